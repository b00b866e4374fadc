import { both, holds } from '../../access/rules/rule.ts';
import { signedIn } from '../../access/rules/standings.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { conflict } from '../../support/errors.ts';
import { latestSubmission } from './loaders.ts';
import { markAnswers, scoreOf } from './mark-answers.ts';
import { questionsWithOptions } from './questions.ts';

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
        createdAt: now,
      });
      await change.createMany(
        'Answer',
        answers.map((answer) => ({ ...answer, organizationId, submissionId: submission.id })),
      );
      return submission;
    },
  });
}
