import { both, holds } from '../../access/rules/rule.ts';
import { signedIn } from '../../access/rules/standings.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput, conflict } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { quote } from '../../support/suggest.ts';
import { checkDistinct, FULL_SCORE } from './limits.ts';
import { latestSubmission } from './loaders.ts';
import { pickById, type QuestionWithOptions, questionsWithOptions } from './questions.ts';

interface GivenAnswer {
  readonly question: string;
  readonly options?: readonly string[] | null;
  readonly text?: string | null;
}

type MarkedAnswer = Pick<Row<'Answer'>, 'position' | 'question' | 'chosen' | 'text' | 'correct'>;

interface Reply {
  readonly chosen: readonly Row<'QuestionOption'>[];
  readonly text: string | null;
}

const NO_REPLY: Reply = { chosen: [], text: null };

function readReply(question: QuestionWithOptions, given: GivenAnswer, path: string): Reply {
  const text = given.text?.trim() ? given.text : null;
  const ids = given.options ?? [];
  const { kind } = question;
  if (kind === 'FREE_TEXT' ? ids.length > 0 : text !== null) {
    const [wrong, right] = kind === 'FREE_TEXT' ? ['options', 'text'] : ['text', 'options'];
    throw badInput(`${path}.${wrong}`, say('wrongKindOfAnswer', kind, right));
  }
  const field = `${path}.options`;
  if (kind === 'SINGLE_CHOICE' && ids.length > 1) {
    throw badInput(field, say('onlyOneOption'));
  }
  checkDistinct(ids, field);
  const picked = ids.map((id) => pickById(question.options, 'QuestionOption', id, field));
  return { chosen: question.options.filter((option) => picked.includes(option)), text };
}

/** A single choice may be any right option. A multiple choice must be all of them and no other. */
function isRight({ kind, options }: QuestionWithOptions, { chosen }: Reply): boolean | null {
  const right = options.filter((option) => option.correct);
  if (kind === 'FREE_TEXT' || right.length === 0) return null;
  return chosen.length === (kind === 'SINGLE_CHOICE' ? 1 : right.length) && chosen.every((option) => option.correct);
}

/** Checks the answers, and gives one for every question. No error depends on which options are right. */
function markAnswers(questions: readonly QuestionWithOptions[], given: readonly GivenAnswer[]): MarkedAnswer[] {
  checkDistinct(
    given.map((answer) => answer.question),
    'answers',
  );
  const replies = new Map(
    given.map((answer, index) => {
      const question = pickById(questions, 'Question', answer.question, `answers.${index}.question`);
      return [question, readReply(question, answer, `answers.${index}`)];
    }),
  );
  return questions.map((question, position) => {
    const reply = replies.get(question) ?? NO_REPLY;
    if (question.required && reply.text === null && reply.chosen.length === 0) {
      const which = `${quote(question.text)} (${formatId('Question', question.id)})`;
      throw badInput('answers', say('answerNeeded', which));
    }
    const chosen = reply.chosen.map((option) => option.text);
    return { position, question: question.text, chosen, text: reply.text, correct: isRight(question, reply) };
  });
}

/** Null if no question has a right answer. */
function scoreOf(answers: readonly MarkedAnswer[]): number | null {
  const scored = answers.filter((answer) => answer.correct !== null);
  const right = scored.filter((answer) => answer.correct);
  return scored.length === 0 ? null : Math.floor((FULL_SCORE * right.length) / scored.length);
}

function checkNextAttempt({ maxAttempts }: Row<'Questionnaire'>, { status, attempt }: Row<'Submission'>): void {
  if (status !== 'REJECTED') {
    throw conflict(say('alreadySubmitted', status), { reason: 'ALREADY_SUBMITTED' });
  }
  if (maxAttempts === null || attempt < maxAttempts) return;
  throw conflict(say('noQuestionnaireAttemptsLeft'), { reason: 'NO_ATTEMPTS_LEFT' });
}

export function submitQuestionnaireSchema(builder: Builder): void {
  const AnswerInput = builder.inputType('AnswerInput', {
    fields: (t) => ({
      question: t.id({ required: true }),
      options: t.idList({ description: 'For a SINGLE_CHOICE or MULTIPLE_CHOICE question.' }),
      text: t.string({ description: 'For a FREE_TEXT question.' }),
    }),
  });

  mutation(builder, 'submitQuestionnaire', {
    description:
      'Submits answers. They are APPROVED at once if they reach the pass score, and else PENDING. After a rejection it makes a new attempt, and the earlier ones stay.',
    // `signedIn` keeps a token that is narrowed to reading questionnaires from writing.
    guard: both<'Questionnaire'>(signedIn, holds('questionnaire:view')),
    target: { type: 'Questionnaire', arg: 'questionnaire' },
    feature: 'EVENTS',
    args: (arg) => ({ answers: arg({ type: [AnswerInput], required: true }) }),
    returns: 'Submission',
    async run(change, questionnaire, args) {
      const { access, actorId, now } = change;
      const { id: questionnaireId, organizationId, passScore } = questionnaire;
      const earlier = await latestSubmission(access, questionnaireId);
      if (earlier) checkNextAttempt(questionnaire, earlier);

      const answers = markAnswers(await questionsWithOptions(access, questionnaireId), args.answers);
      const automaticScore = scoreOf(answers);
      // Nothing is rejected automatically: one could then try until the right answers were known.
      const passed = passScore !== null && automaticScore !== null && automaticScore >= passScore;
      const submission = await change.create('Submission', {
        ...{ organizationId, questionnaireId, automaticScore },
        userId: actorId,
        attempt: (earlier?.attempt ?? 0) + 1,
        status: passed ? 'APPROVED' : 'PENDING',
        evaluatedAt: passed ? now : null,
      });
      await change.createMany(
        'Answer',
        answers.map((answer) => ({ ...answer, organizationId, submissionId: submission.id })),
      );
      return submission;
    },
  });
}
