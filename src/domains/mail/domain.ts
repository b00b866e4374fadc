import { collection } from '../../data-file/collection.ts';
import { time } from '../../data-file/fields.ts';
import { reference } from '../../data-file/references.ts';
import { prismaTables } from '../../store/tables.ts';
import type { Domain } from '../../system/domain.ts';
import { failuresSchema } from './failures.ts';
import { messageAttendeesSchema } from './mailing.ts';
import { optOutSchema } from './opt-out.ts';
import { mailRules } from './rules.ts';

export const mail: Domain = {
  tables: prismaTables('OutgoingMail', 'MailText', 'MailAllowance', 'MailOptOut'),
  rules: mailRules,
  data: {
    mailOptOuts: collection('MailOptOut', {
      identity: ['organization', 'user'],
      fields: { organization: reference(), user: reference(), createdAt: time() },
    }),
  },
  schema: [failuresSchema, messageAttendeesSchema, optOutSchema],
};
