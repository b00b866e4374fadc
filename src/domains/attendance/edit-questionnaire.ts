import type { InputFieldBuilder } from '@pothos/core';
import type { Builder, Types } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { conflict } from '../../support/errors.ts';
import { questionInput, replaceQuestions } from './edit-questions.ts';
import { checkRange, FULL_SCORE, MOST_ATTEMPTS } from './limits.ts';

function checkNumbers({ maxAttempts, passScore }: { maxAttempts?: number | null; passScore?: number | null }): void {
  checkRange(maxAttempts, 1, MOST_ATTEMPTS, 'input.maxAttempts');
  checkRange(passScore, 0, FULL_SCORE, 'input.passScore');
}

export function editQuestionnaireSchema(builder: Builder): void {
  const details = (t: InputFieldBuilder<Types, 'InputObject'>) => ({
    description: t.string(),
    maxAttempts: t.int({ description: 'How often one person may submit it. 1 makes a rejection final.' }),
    passScore: t.int({
      description: 'The automatic score, in percent, from which a submission is approved at once.',
      guard: 'questionnaire:evaluate',
    }),
    questions: t.field({ type: [questionInput(builder)], description: 'The whole list, in order.' }),
  });

  const CreateQuestionnaireInput = builder.inputType('CreateQuestionnaireInput', {
    fields: (t) => ({ name: t.string({ required: true }), ...details(t) }),
  });

  const UpdateQuestionnaireInput = builder.inputType('UpdateQuestionnaireInput', {
    description: 'A field that is left out keeps its value. Null clears it.',
    fields: (t) => ({ name: t.string(), ...details(t) }),
  });

  mutation(builder, 'createQuestionnaire', {
    description: 'Creates a questionnaire with its questions.',
    guard: 'questionnaire:create',
    target: { type: 'Organization', arg: 'organization' },
    feature: 'EVENTS',
    args: (arg) => ({ input: arg({ type: CreateQuestionnaireInput, required: true }) }),
    returns: 'Questionnaire',
    async run(change, organization, { input: { questions, ...input } }) {
      checkNumbers(input);
      const data = { ...(await change.values('Questionnaire', input)), organizationId: organization.id };
      const questionnaire = await change.create('Questionnaire', data);
      if (questions !== undefined) await replaceQuestions(change, questionnaire, questions);
      return questionnaire;
    },
  });

  mutation(builder, 'updateQuestionnaire', {
    description:
      'Edits a questionnaire. Submissions keep the wording that they answered, their scores and their status.',
    guard: 'questionnaire:update',
    target: { type: 'Questionnaire', arg: 'id' },
    feature: 'EVENTS',
    args: (arg) => ({ input: arg({ type: UpdateQuestionnaireInput, required: true }) }),
    returns: 'Questionnaire',
    async run(change, questionnaire, { input: { questions, ...input } }) {
      checkNumbers(input);
      if (questions !== undefined) {
        // Whoever cannot read the questions would replace them without knowing it.
        await change.require('questionnaire:view', 'Questionnaire', questionnaire);
        await replaceQuestions(change, questionnaire, questions);
      }
      const data = await change.values('Questionnaire', input);
      return change.update('Questionnaire', questionnaire, data);
    },
  });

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
