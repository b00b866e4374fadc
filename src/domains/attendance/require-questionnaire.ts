import { rowsField } from '../../graphql/fields/row-fields.ts';
import { rowFields } from '../../graphql/fields/row-type.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { conflict } from '../../support/errors.ts';
import { table } from '../../tables/table.ts';
import { MOST_REQUIRED_QUESTIONNAIRES as MOST } from './limits.ts';
import { questionnairesOf } from './loaders.ts';

export const eventQuestionnaireTable = table('EventQuestionnaire', {
  description: 'An event requires a questionnaire.',
  fields: (f) => ({
    event: f.reference(),
    questionnaire: f.reference(),
  }),
});

export function requireQuestionnaireSchema(builder: Builder): void {
  rowFields(builder, 'Event', (t) => ({
    questionnaires: rowsField(t, 'Questionnaire', {
      description: 'Each needs an approved submission before a ticket or a YES. An anonymous caller sees none.',
      guard: 'inherited',
      find: ({ id }, _args, { access }) => questionnairesOf(access, id),
    }),
  }));

  mutation(builder, 'requireQuestionnaire', {
    description:
      'Makes an event require a questionnaire, which shows it to whoever sees the event. People who hold a place keep it.',
    guard: 'event:update',
    target: { type: 'Event', arg: 'event' },
    feature: 'EVENTS',
    args: (arg) => ({ questionnaire: arg.id({ required: true }) }),
    returns: 'Event',
    async run(change, event, args) {
      const { id: questionnaireId } = await change.reference('Questionnaire', args.questionnaire, 'questionnaire');
      const required = await questionnairesOf(change.access, event.id);
      if (required.some(({ id }) => id === questionnaireId)) return event;
      if (required.length >= MOST) {
        throw conflict(say('tooManyQuestionnaires', MOST));
      }
      const { id: eventId, organizationId } = event;
      await change.create('EventQuestionnaire', { organizationId, eventId, questionnaireId });
      change.audit({ after: { requires: args.questionnaire } });
      return event;
    },
  });

  mutation(builder, 'dropQuestionnaire', {
    description: 'Stops an event from requiring a questionnaire. The questionnaire and its submissions stay.',
    guard: 'event:update',
    target: { type: 'Event', arg: 'event' },
    feature: 'EVENTS',
    args: (arg) => ({ questionnaire: arg.id({ required: true }) }),
    returns: 'Event',
    async run(change, event, args) {
      const { id: questionnaireId } = await change.reference('Questionnaire', args.questionnaire, 'questionnaire');
      const count = await change.deleteMany('EventQuestionnaire', { eventId: event.id, questionnaireId });
      if (count > 0) change.audit({ before: { requires: args.questionnaire } });
      return event;
    },
  });
}
