import { rowsField } from '../../graphql/fields/row-fields.ts';
import { personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { conflict } from '../../support/errors.ts';
import { rowsOf, table } from '../../tables/table.ts';
import { checkRange, FULL_SCORE } from './limits.ts';
import { answersOf } from './loaders.ts';
import { EVALUATOR } from './rules.ts';

export const answerTable = table('Answer', {
  description: 'A question as it was worded at the time, and what was answered.',
  fields: (f) => ({
    question: f.text(),
    chosen: f.text({ description: 'The texts of the chosen options.' }),
    text: f.text(),
    correct: f.boolean({ description: 'Null if the question had no right answer.', read: 'questionnaire:evaluate' }),
  }),
});

export const submissionTable = table('Submission', {
  description: "One attempt at a questionnaire. A person's latest attempt is the one that counts.",
  collection: 'submissions',
  fields: (f) => ({
    questionnaire: f.parent(),
    user: f.profile({ description: 'Its author.', erasure: 'erased', told: 'theirs', withChildren: ['answers'] }),
    attempt: f.integer({ description: 'Counted from 1.', min: 1 }),
    status: f.choice(),
    // An author who saw this could work out the right answers from it.
    automaticScore: f.integer({
      description: 'The share of right answers in percent, rounded down. Null if no question has a right answer.',
      read: 'questionnaire:evaluate',
      max: FULL_SCORE,
    }),
    score: f.integer({ description: "The evaluator's, in percent.", max: FULL_SCORE }),
    notes: f.text({ read: 'questionnaire:evaluate' }),
    evaluator: f.profile({ read: EVALUATOR.guard, erasure: 'kept' }),
    evaluatedAt: f.time(),
    createdAt: f.stamp(),
    answers: f.inFile(rowsOf(answerTable, { position: 'position' })),
  }),
  computed: (t) => ({
    answers: rowsField(t, 'Answer', {
      guard: 'inherited',
      find: ({ id }, _args, { access }) => answersOf(access, id),
    }),
  }),
  filters: ['status', 'questionnaire', 'user', { name: personNamed('user') }],
  orders: ['createdAt', 'status'],
  lists: {
    'Viewer.submissions': { of: 'userId' },
    'Query.submissions': {
      description: 'The submissions that the caller sees, whether or not they see their questionnaires.',
      read: 'authenticated',
    },
  },
});

export function evaluateSubmissionSchema(builder: Builder): void {
  const EvaluationInput = builder.inputType('EvaluationInput', {
    description: 'A field that is left out keeps its value. Null clears it.',
    fields: (t) => ({
      approved: t.boolean({ required: true }),
      score: t.int({ description: 'In percent. The author sees it.' }),
      notes: t.string({ description: 'For evaluators only.' }),
    }),
  });

  mutation(builder, 'evaluateSubmission', {
    description: "Approves or rejects a person's latest attempt, or changes that decision. Places that they hold stay.",
    guard: 'questionnaire:evaluate',
    target: { type: 'Submission', arg: 'id' },
    feature: 'EVENTS',
    args: (arg) => ({ input: arg({ type: EvaluationInput, required: true }) }),
    returns: 'Submission',
    async run(change, submission, { input: { approved, ...input } }) {
      checkRange(input.score, 0, FULL_SCORE, 'input.score');
      const { id, questionnaireId, userId, attempt } = submission;
      if (await change.db.submission.findFirst({ where: { questionnaireId, userId, attempt: { gt: attempt } } })) {
        throw conflict(say('laterAttemptExists'));
      }
      const evaluated = await change.update(
        'Submission',
        { id },
        {
          ...(await change.values('Submission', input)),
          status: approved ? 'APPROVED' : 'REJECTED',
          evaluatorId: change.actorId,
          evaluatedAt: change.now,
        },
      );
      change.auditChanged(submission, evaluated, ['status'], { subjectId: userId });
      return evaluated;
    },
  });
}
