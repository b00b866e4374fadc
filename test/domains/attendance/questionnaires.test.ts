import { describe, expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';
import { answer, calls, choir } from './fixture.ts';

const api = useApi();
const { act, refused, read } = calls(api);

const QUIZ = 'Questionnaire:quiz';
const options = (names, right) => names.map((id) => ({ id, text: id, correct: right.includes(id) }));

function quiz(settings, more) {
  const questions = [
    { id: 'one', text: 'Piano?', kind: 'SINGLE_CHOICE', options: options(['soft', 'slow'], ['soft']) },
    {
      id: 'many',
      text: 'Voices?',
      kind: 'MULTIPLE_CHOICE',
      options: options(['alto', 'oboe', 'bass'], ['alto', 'bass']),
    },
    { id: 'free', text: 'Why?', required: false },
  ];
  const editing = { default: { edit_questionnaire: true, evaluate_questionnaire: false } };
  return choir({
    gala: { questionnaires: ['quiz'] },
    staff: [{ organization: 'choir', user: 'ivy', permissions: editing }],
    questionnaires: [{ id: 'quiz', organization: 'choir', questions, ...settings }],
    ...more,
  });
}

const pick = (question, ...ids) =>
  `{ question: "Question:${question}", options: ${JSON.stringify(ids.map((id) => `QuestionOption:${id}`))} }`;
const RIGHT = [pick('one', 'soft'), pick('many', 'bass', 'alto')];
const HALF = [pick('one', 'soft'), pick('many', 'alto')];
const WRONG = [pick('one', 'slow'), pick('many', 'alto', 'oboe')];
const submit = (answers, fields = 'id') =>
  `submitQuestionnaire(questionnaire: "${QUIZ}", answers: [${answers}]) { ${fields} }`;
const evaluate = (id, input) => `evaluateSubmission(id: "${id}", input: { ${input} }) { status score notes }`;
const edit = (input, fields = 'id') => `updateQuestionnaire(id: "${QUIZ}", input: { ${input} }) { ${fields} }`;
const latest = async (fields) =>
  (await read('sam', QUIZ, `submissions { nodes { ${fields} } }`)).submissions.nodes.at(-1);

test('an organizer writes and requires one, a guest answers, and an evaluator lets them in', async () => {
  await api.load(choir());
  const questions = `[{ text: "Who invited you?" },
    { text: "Over 18?", kind: SINGLE_CHOICE, options: [{ text: "Yes", correct: true }, { text: "No" }] }]`;
  const { id } = await act(
    'olga',
    `createQuestionnaire(organization: "Organization:choir", input: { name: "Vetting", questions: ${questions} }) { id }`,
  );
  expect(await read('gus', id, 'id')).toBeNull();
  for (const _ of [1, 2]) await act('sam', `requireQuestionnaire(event: "Event:gala", questionnaire: "${id}") { id }`);

  const { questionnaires } = await read('gus', 'Event:gala', 'questionnaires { questions { id options { id } } }');
  const [who, age] = questionnaires[0].questions;
  const answers = `{ question: "${age.id}", options: ["${age.options[0].id}"] }, { question: "${who.id}", text: "<b>Mia</b>" }`;
  const submission = await act('gus', `submitQuestionnaire(questionnaire: "${id}", answers: [${answers}]) { id }`);
  expect(await refused('gus', answer('YES'))).toEqual({ code: 'NOT_ELIGIBLE', reason: 'QUESTIONNAIRE_PENDING' });
  await act('sam', evaluate(submission.id, 'approved: true, score: 80, notes: "Known to us."'));
  expect(await act('gus', answer('YES'))).toEqual({ status: 'YES' });

  const fields =
    'submissions { nodes { status score automaticScore notes evaluator { name } answers { question chosen text correct } } }';
  const seen = (guarded, correct) => ({
    submissions: {
      nodes: [
        {
          ...{ status: 'APPROVED', score: 80, ...guarded },
          answers: [
            { question: 'Who invited you?', chosen: [], text: '<b>Mia</b>', correct: null },
            { question: 'Over 18?', chosen: ['Yes'], text: null, correct },
          ],
        },
      ],
    },
  });
  expect(await read('sam', id, fields)).toEqual(
    seen({ automaticScore: 100, notes: 'Known to us.', evaluator: { name: 'sam' } }, true),
  );
  expect(await read('gus', id, fields)).toEqual(seen({ automaticScore: null, notes: null, evaluator: null }, null));
  expect(await read('mia', id, `${fields} requiredBy { nodes { event { name } } }`)).toEqual({
    submissions: { nodes: [] },
    requiredBy: { nodes: [{ event: { name: 'gala' } }] },
  });
});

describe('right answers', () => {
  test('are shown with questionnaire:evaluate alone', async () => {
    await api.load(quiz({ passScore: 60 }));
    const rightFor = async (as) => {
      const { passScore, questions } = await read(as, QUIZ, 'passScore questions { options { correct } }');
      return [passScore, ...questions[0].options.map((option) => option.correct)];
    };
    expect(await rightFor('sam')).toEqual([60, true, false]);
    for (const as of ['gus', 'ivy']) expect(await rightFor(as)).toEqual([null, null, null]);
  });

  test('cannot be told from the reply to a submission that does not pass', async () => {
    await api.load(quiz({ passScore: 100 }));
    const fields = 'status score automaticScore evaluatedAt answers { correct }';
    const reply = (as, answers) => api.request(`mutation { ${submit(answers, fields)} }`, { as });
    const half = await reply('gus', HALF);
    expect(half.data.submitQuestionnaire.status).toBe('PENDING');
    expect(await reply('mia', WRONG)).toEqual(half);
    expect(await refused('gus', submit(RIGHT))).toEqual({ code: 'CONFLICT', reason: 'ALREADY_SUBMITTED' });
  });

  test.each([
    [RIGHT, 100, 'APPROVED'],
    [HALF, 50, 'APPROVED'],
    [[pick('one', 'slow'), pick('many', 'alto', 'oboe', 'bass')], 0, 'PENDING'],
    [WRONG, 0, 'PENDING'],
  ])('give the automatic score: %#', async (answers, automaticScore, status) => {
    await api.load(quiz({ passScore: 50 }));
    await act('gus', submit(answers));
    expect(await latest('automaticScore status')).toEqual({ automaticScore, status });
  });

  test('are needed for an approval without an evaluator', async () => {
    await api.load(quiz({ passScore: 0, questions: [] }));
    expect(await act('gus', submit([], 'status'))).toEqual({ status: 'PENDING' });
  });

  test('are kept by an editor who cannot read or set them', async () => {
    await api.load(quiz());
    const withOptions = (list) => `questions: [{ id: "Question:one", options: [${list}] }]`;
    for (const input of ['passScore: 0', withOptions('{ id: "QuestionOption:slow", correct: true }, { text: "x" }')]) {
      expect(await refused('ivy', edit(input))).toEqual({ code: 'FORBIDDEN', permission: 'questionnaire:evaluate' });
    }
    await act('ivy', edit(withOptions('{ text: "loud" }, { id: "QuestionOption:soft", text: "softly" }')));
    expect(await read('sam', QUIZ, 'questions { id text kind options { text correct } }')).toEqual({
      questions: [
        {
          ...{ id: 'Question:one', text: 'Piano?', kind: 'SINGLE_CHOICE' },
          options: [
            { text: 'loud', correct: false },
            { text: 'softly', correct: true },
          ],
        },
      ],
    });
  });
});

test('after a rejection comes a new attempt, up to the limit, and the earlier one stays', async () => {
  await api.load(quiz({ maxAttempts: 2 }));
  const first = await act('gus', submit(WRONG));
  await act('sam', evaluate(first.id, 'approved: true, notes: "Hm."'));
  expect(await refused('gus', submit(RIGHT))).toEqual({ code: 'CONFLICT', reason: 'ALREADY_SUBMITTED' });
  expect(await act('sam', evaluate(first.id, 'approved: false'))).toEqual({
    status: 'REJECTED',
    score: null,
    notes: 'Hm.',
  });

  const second = await act('gus', submit(HALF));
  expect(await refused('sam', evaluate(first.id, 'approved: true'))).toEqual({ code: 'CONFLICT' });
  expect(await refused('sam', evaluate(second.id, 'approved: true, score: 101'))).toEqual({
    code: 'BAD_USER_INPUT',
    field: 'input.score',
  });
  await act('sam', evaluate(second.id, 'approved: false'));
  expect(await refused('gus', submit(RIGHT))).toEqual({ code: 'CONFLICT', reason: 'NO_ATTEMPTS_LEFT' });
  expect(await read('gus', QUIZ, 'viewerSubmission { id } submissions { nodes { attempt } }')).toEqual({
    viewerSubmission: second,
    submissions: { nodes: [{ attempt: 1 }, { attempt: 2 }] },
  });
});

test('an edit changes no submission', async () => {
  await api.load(quiz({ passScore: 100 }));
  await act('gus', submit(RIGHT));
  const fields = 'status automaticScore answers { question chosen text correct }';
  const before = await latest(fields);
  const questions = 'questions: [{ text: "New?" }, { id: "Question:many", text: "Instruments?" }]';
  expect(await act('olga', edit(questions, 'questions { text options { text } }'))).toEqual({
    questions: [
      { text: 'New?', options: [] },
      { text: 'Instruments?', options: [{ text: 'alto' }, { text: 'oboe' }, { text: 'bass' }] },
    ],
  });
  expect(await latest(fields)).toEqual(before);
  expect(await refused('mia', submit(RIGHT))).toEqual({ code: 'BAD_USER_INPUT', field: 'answers.0.question' });
});

test('deleting one neither opens an event nor loses submissions by accident', async () => {
  await api.load(quiz());
  await act('gus', submit(RIGHT));
  const remove = (more = '') => `deleteQuestionnaire(id: "${QUIZ}" ${more})`;
  expect(await refused('olga', remove('withSubmissions: true'))).toEqual({ code: 'CONFLICT' });
  await act('olga', `dropQuestionnaire(event: "Event:gala", questionnaire: "${QUIZ}") { id }`);
  expect(await refused('olga', remove())).toEqual({ code: 'CONFLICT' });

  const own = () => api.data('{ submissions { nodes { questionnaire { id } answers { chosen } } } }', { as: 'gus' });
  const answers = [{ chosen: ['soft'] }, { chosen: ['alto', 'bass'] }, { chosen: [] }];
  expect(await own()).toEqual({ submissions: { nodes: [{ questionnaire: null, answers }] } });
  await act('olga', remove('withSubmissions: true'));
  expect(await own()).toEqual({ submissions: { nodes: [] } });
});

test('an event requires at most ten, all of its own organization', async () => {
  const ids = Array.from({ length: 10 }, (_, index) => `q${index}`);
  await api.load(
    choir({
      gala: { questionnaires: ids },
      organizations: [{ id: 'band', owner: 'olga' }],
      questionnaires: [
        ...[...ids, 'more'].map((id) => ({ id, organization: 'choir' })),
        { id: 'theirs', organization: 'band' },
      ],
    }),
  );
  const require = (key) => `requireQuestionnaire(event: "Event:gala", questionnaire: "Questionnaire:${key}") { id }`;
  expect(await refused('olga', require('more'))).toEqual({ code: 'CONFLICT' });
  expect(await refused('olga', require('theirs'))).toEqual({ code: 'BAD_USER_INPUT', field: 'questionnaire' });
  expect(await refused('sam', require('theirs'))).toEqual({ code: 'NOT_FOUND', field: 'questionnaire' });
});

test('bad answers name their place', async () => {
  await api.load(quiz());
  for (const [answers, field] of [
    [[pick('one', 'soft')], 'answers'],
    [[pick('one', 'soft'), pick('many')], 'answers'],
    [[...RIGHT, pick('one', 'slow')], 'answers'],
    [[pick('one', 'soft', 'slow')], 'answers.0.options'],
    [[pick('one', 'alto')], 'answers.0.options'],
    [[pick('many', 'alto', 'alto')], 'answers.0.options'],
    [[...RIGHT, pick('free', 'alto')], 'answers.2.options'],
    [['{ question: "Question:one", text: "soft" }'], 'answers.0.text'],
    [[pick('none')], 'answers.0.question'],
  ]) {
    expect(await refused('gus', submit(answers))).toEqual({ code: 'BAD_USER_INPUT', field });
  }
});

test('bad questions name their place', async () => {
  await api.load(quiz());
  for (const [input, field] of [
    ['maxAttempts: 0', 'maxAttempts'],
    ['passScore: 101', 'passScore'],
    ['questions: null', 'questions'],
    [`questions: [${Array(101).fill('{ text: "?" }')}]`, 'questions'],
    ['questions: [{ id: "Question:one" }, { id: "Question:one" }]', 'questions'],
    ['questions: [{ id: "Question:elsewhere" }]', 'questions.0.id'],
    ['questions: [{ text: " " }]', 'questions.0.text'],
    ['questions: [{ id: "Question:one", required: null }]', 'questions.0.required'],
    ['questions: [{ id: "Question:one", kind: FREE_TEXT }]', 'questions.0.options'],
    ['questions: [{ id: "Question:free", kind: SINGLE_CHOICE }]', 'questions.0.options'],
    ['questions: [{ id: "Question:one", options: [{ text: "a" }, { text: "a " }] }]', 'questions.0.options'],
    [
      'questions: [{ id: "Question:one", options: [{ text: "a" }, { id: "QuestionOption:alto" }] }]',
      'questions.0.options.1.id',
    ],
  ]) {
    expect(await refused('olga', edit(input))).toEqual({ code: 'BAD_USER_INPUT', field: `input.${field}` });
  }
});
