import { rowField, rowsField } from '../../graphql/fields/row-fields.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { conflict } from '../../support/errors.ts';
import { LEFT_OUT_STAYS } from '../../tables/schema.ts';
import { rowsOf, table } from '../../tables/table.ts';
import type { Kind } from '../../values/kinds.ts';
import { checkRange, FULL_SCORE, MOST_ATTEMPTS } from './limits.ts';
import { latestSubmission, optionsOf, questionsOf } from './loaders.ts';
import { questionInput, replaceQuestions } from './questions.ts';

function within(min: number, max: number): Kind['check'] {
  return (value: number, path) => {
    checkRange(value, min, max, path);
    return value;
  };
}

export const questionOptionTable = table('QuestionOption', {
  description: 'Something to choose as the answer to a question.',
  fields: (f) => ({
    text: f.text(),
    correct: f.boolean({ description: 'It is a right answer.', read: 'questionnaire:evaluate' }),
  }),
});

export const questionTable = table('Question', {
  description: 'One question of a questionnaire.',
  fields: (f) => ({
    text: f.text(),
    kind: f.choice(),
    required: f.boolean(),
    options: f.inFile(rowsOf(questionOptionTable, { position: 'position' })),
  }),
  computed: (t) => ({
    options: rowsField(t, 'QuestionOption', {
      guard: 'inherited',
      find: ({ id }, _args, { access }) => optionsOf(access, id),
    }),
  }),
});

export const questionnaireTable = table('Questionnaire', {
  description: 'Questions that an event can require. One approved submission serves every event that does.',
  collection: 'questionnaires',
  fields: (f) => ({
    organization: f.parent(),
    name: f.name(),
    description: f.text(),
    maxAttempts: f.integer({
      description: 'How often one person may submit it. Null for no limit.',
      input: 'How often one person may submit it. 1 makes a rejection final.',
      min: 1,
      check: within(1, MOST_ATTEMPTS),
    }),
    passScore: f.integer({
      description: 'The automatic score from which a submission is approved at once.',
      read: 'questionnaire:evaluate',
      write: 'questionnaire:evaluate',
      input: 'The automatic score, in percent, from which a submission is approved at once.',
      max: FULL_SCORE,
      check: within(0, FULL_SCORE),
    }),
    questions: f.rows({
      type: (builder) => [questionInput(builder)],
      input: 'The whole list, in order.',
      async replace(change, questionnaire, questions, old) {
        // Whoever cannot read the questions would replace them without knowing it.
        if (old) await change.require('questionnaire:view', 'Questionnaire', old);
        await replaceQuestions(change, questionnaire, questions);
      },
      file: rowsOf(questionTable, { position: 'position' }),
    }),
    submissions: f.children({ description: "All of them with `questionnaire:evaluate`, else only the caller's own." }),
  }),
  computed: (t, related) => ({
    questions: rowsField(t, 'Question', {
      guard: 'inherited',
      find: ({ id }, _args, { access }) => questionsOf(access, id),
    }),
    viewerSubmission: rowField(t, 'Submission', {
      description: "The caller's latest attempt, which is the one that counts.",
      guard: 'inherited',
      find: ({ id }, _args, { access }) => latestSubmission(access, id),
    }),
    requiredBy: related.children('events', { guard: 'inherited' }),
  }),
  filters: ['name'],
  orders: ['name'],
  lists: { 'Organization.questionnaires': {} },
  feature: 'EVENTS',
  create: { description: 'Creates a questionnaire with its questions.', guard: 'questionnaire:create' },
  update: {
    description:
      'Edits a questionnaire. Submissions keep the wording that they answered, their scores and their status.',
    guard: 'questionnaire:update',
    input: LEFT_OUT_STAYS,
  },
});

export function questionnaireSchema(builder: Builder): void {
  mutation(builder, 'deleteQuestionnaire', {
    description: 'Deletes a questionnaire that no event requires.',
    guard: 'questionnaire:delete',
    target: { type: 'Questionnaire', arg: 'id' },
    feature: 'EVENTS',
    args: (arg) => ({
      withSubmissions: arg.boolean({ description: 'Without this, a questionnaire that has submissions stays.' }),
    }),
    returns: 'Boolean',
    async run(change, { id }, { withSubmissions }) {
      const any = { where: { questionnaireId: id }, select: { id: true } };
      if (await change.db.eventQuestionnaire.findFirst(any)) {
        throw conflict(say('questionnaireInUse'));
      }
      if (!withSubmissions && (await change.db.submission.findFirst(any))) {
        throw conflict(say('questionnaireHasSubmissions'));
      }
      await change.delete('Questionnaire', { id });
      return true;
    },
  });
}
