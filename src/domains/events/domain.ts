import type { Domain } from '../../system/domain.ts';
import { calendarSchema } from './calendar.ts';
import { duplicateEventSchema } from './duplicate-event.ts';
import { eventTable } from './event.ts';
import { eventStatusSchema } from './event-status.ts';
import { invitationSchema, invitationTable } from './invitation.ts';
import { eventsRules } from './rules.ts';
import { seriesTable } from './series.ts';

export const events: Domain = {
  tables: [seriesTable, eventTable, invitationTable],
  rules: eventsRules,
  schema: [calendarSchema, duplicateEventSchema, eventStatusSchema, invitationSchema],
};
