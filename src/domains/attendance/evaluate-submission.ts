import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { conflict } from '../../support/errors.ts';
import { checkRange, FULL_SCORE } from './limits.ts';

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
