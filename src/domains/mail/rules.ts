import { both, either, evenIfBanned, holds, own, type Rule, through, where } from '../../access/rules/rule.ts';
import type { RuleSet } from '../../access/rules/rule-set.ts';
import { atLevel } from '../../access/rules/standings.ts';
import { managesInvitation } from '../invitations/rules.ts';

/** Mail for signing in goes only where there is an account or an invitation, so even its count is for SUPERADMINs. */
const couldHaveSentIt: Rule<'OutgoingMail'> = either<'OutgoingMail'>(
  through('invitation', managesInvitation),
  both(where('it is an announcement', { kind: 'ANNOUNCEMENT' }), through('organization', holds('announcement:send'))),
  both(where('it is to attendees', { kind: 'ATTENDEES' }), through('event', holds('event:manage'))),
  both(where('it is for signing in', { kind: 'SIGN_IN' }), holds('platform:admin'), atLevel('SUPERADMIN')),
);

export const mailRules: RuleSet = {
  visibility: { OutgoingMail: couldHaveSentIt, MailOptOut: evenIfBanned(own<'MailOptOut'>('chose it', 'userId')) },
};
