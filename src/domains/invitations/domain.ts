import { prismaTables } from '../../store/tables.ts';
import type { Domain } from '../../system/domain.ts';
import { acceptSchema } from './accept.ts';
import { invitationsData } from './data.ts';
import { emailInvitationSchema } from './email-invitation.ts';
import { inviteByEmailSchema } from './invite-by-email.ts';
import { linkSchema } from './link.ts';
import { rosterSchema } from './roster.ts';
import { invitationsRules } from './rules.ts';
import { previewEndedInvitations } from './succession.ts';

export const invitations: Domain = {
  tables: prismaTables('InvitationLink', 'EmailInvitation', 'InvitationUse'),
  rules: invitationsRules,
  data: invitationsData,
  schema: [linkSchema, emailInvitationSchema, inviteByEmailSchema, acceptSchema, rosterSchema, previewEndedInvitations],
};
