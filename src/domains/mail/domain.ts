import type { Domain } from '../../system/domain.ts';
import { table } from '../../tables/table.ts';
import { failuresSchema, mailTextTable, outgoingMailTable } from './failures.ts';
import { messageAttendeesSchema } from './mailing.ts';
import { mailOptOutTable, optOutSchema } from './opt-out.ts';
import { mailRules } from './rules.ts';

export const mail: Domain = {
  tables: [outgoingMailTable, mailTextTable, table('MailAllowance'), mailOptOutTable],
  rules: mailRules,
  schema: [failuresSchema, messageAttendeesSchema, optOutSchema],
};
