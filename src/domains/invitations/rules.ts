import { all, columnIs, NEVER } from '../../access/conditions/condition.ts';
import { type AnyRule, both, byType, either, holds, type Rule, rule, through, where } from '../../access/rules/rule.ts';
import type { RuleSet } from '../../access/rules/rule-set.ts';

/** This is checked on the organization or event that the invitation is to. */
export const mayInvite: AnyRule = byType({ Organization: holds('member:invite'), Event: holds('event:invite') });

export const managesInvitation: Rule<'InvitationLink' | 'EmailInvitation'> = either(
  both(where('it is to the organization', { eventId: null }), holds('member:invite')),
  through('event', holds('event:invite')),
);

export const addressee: Rule<'EmailInvitation'> = rule('has its address', ({ caller: { record } }) =>
  record.emailKey === null ? NEVER : all([columnIs('emailKey', record.emailKey), columnIs('closedAt', null)]),
);

export const invitationsRules: RuleSet = {
  visibility: { InvitationLink: managesInvitation, EmailInvitation: either(managesInvitation, addressee) },
  // These are logged on what the invitation is to, so a refusal would tell anybody there that the invitation exists.
  auditGuards: [
    {
      hides: 'entry',
      entries: {
        outcome: 'DENIED',
        action: { in: ['acceptEmailInvitation', 'declineEmailInvitation', 'revokeEmailInvitation'] },
      },
      fields: [
        { table: 'Organization', name: 'emailInvitations', guard: 'member:invite' },
        { table: 'Event', name: 'emailInvitations', guard: 'event:invite' },
      ],
    },
  ],
};
