import type { Domain } from '../../system/domain.ts';
import { acceptSchema, invitationUseTable } from './accept.ts';
import { emailInvitationSchema, emailInvitationTable } from './email-invitation.ts';
import { invitationLinkTable, linkSchema } from './link.ts';
import { rosterSchema } from './roster.ts';
import { invitationsRules } from './rules.ts';
import { previewEndedInvitations } from './succession.ts';

export const invitations: Domain = {
  tables: [invitationLinkTable, emailInvitationTable, invitationUseTable],
  rules: invitationsRules,
  schema: [linkSchema, emailInvitationSchema, acceptSchema, rosterSchema, previewEndedInvitations],
};
