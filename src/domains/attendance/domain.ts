import type { Domain } from '../../system/domain.ts';
import { table } from '../../tables/table.ts';
import { freePlacesOnBan } from './bans.ts';
import { checkInSchema } from './check-in.ts';
import { checkInGuestSchema } from './check-in-guest.ts';
import { eligibilitySchema } from './eligibility.ts';
import { guestsSchema } from './guests.ts';
import { potluckItemSchema, potluckItemTable } from './potluck-item.ts';
import { purchaseTicketSchema } from './purchase-ticket.ts';
import { questionnaireSchema, questionnaireTable, questionOptionTable, questionTable } from './questionnaire.ts';
import { eventQuestionnaireTable, requireQuestionnaireSchema } from './require-questionnaire.ts';
import { rsvpSchema, rsvpTable } from './rsvp.ts';
import { attendanceRules } from './rules.ts';
import { answerTable, evaluateSubmissionSchema, submissionTable } from './submission.ts';
import { submitQuestionnaireSchema } from './submit-questionnaire.ts';
import { ticketSchema, ticketTable } from './ticket.ts';
import { ticketStatusSchema } from './ticket-status.ts';
import { ticketTierSchema, ticketTierTable } from './ticket-tier.ts';

export const attendance: Domain = {
  tables: [
    rsvpTable,
    ticketTierTable,
    table('TicketTierAudience'),
    ticketTable,
    potluckItemTable,
    questionnaireTable,
    eventQuestionnaireTable,
    questionTable,
    questionOptionTable,
    submissionTable,
    answerTable,
  ],
  rules: attendanceRules,
  schema: [
    checkInSchema,
    checkInGuestSchema,
    guestsSchema,
    eligibilitySchema,
    evaluateSubmissionSchema,
    freePlacesOnBan,
    potluckItemSchema,
    purchaseTicketSchema,
    questionnaireSchema,
    requireQuestionnaireSchema,
    rsvpSchema,
    submitQuestionnaireSchema,
    ticketStatusSchema,
    ticketTierSchema,
    ticketSchema,
  ],
};
