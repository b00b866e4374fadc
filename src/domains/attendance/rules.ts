import { all, any, columnIs, columnTest } from '../../access/conditions/condition.ts';
import {
  anyoneWhoHolds,
  both,
  either,
  type GuardedField,
  holds,
  named,
  not,
  own,
  type Rule,
  rule,
  some,
  through,
  where,
} from '../../access/rules/rule.ts';
import type { RuleSet } from '../../access/rules/rule-set.ts';
import { activeMember, everyone, staff } from '../../access/rules/standings.ts';
import type { PermissionTable } from '../../access/vocabulary/permission.ts';
import { attendee, invited } from '../events/rules.ts';

const permissions = {
  Organization: ['questionnaire:create'],
  Event: ['event:rsvp', 'ticket:manage', 'ticket:check_in', 'potluck:create'],
  TicketTier: ['ticket_tier:view', 'ticket:purchase'],
  Ticket: ['ticket:view'],
  PotluckItem: ['potluck:view', 'potluck:claim', 'potluck:manage'],
  Questionnaire: ['questionnaire:view', 'questionnaire:update', 'questionnaire:delete', 'questionnaire:evaluate'],
} as const satisfies PermissionTable;

declare module '../../access/vocabulary/permission.ts' {
  interface PermissionTargets extends Declared<typeof permissions> {}
}

const isOpen: Rule<'Event'> = where('its status is OPEN', { status: 'OPEN' });

const onSale: Rule<'TicketTier'> = rule('its sale window is open', ({ now }) =>
  all([
    any([columnIs('salesStart', null), columnTest('salesStart', { op: '<=', bound: now })]),
    any([columnIs('salesEnd', null), columnTest('salesEnd', { op: '>=', bound: now })]),
  ]),
);

const onAListedTier: Rule<'TicketTier'> = either(
  not('it lists no membership tiers', some('membershipTiers', everyone)),
  some(
    'membershipTiers',
    through('membershipTier', some('members', own('is on one of its membership tiers', 'userId'))),
  ),
);

const inItsAudience: Rule<'TicketTier'> = either(
  where('it is sold to the PUBLIC', { purchasableBy: 'PUBLIC' }),
  both(
    where('it is sold to members', { purchasableBy: ['MEMBERS', 'INVITED_AND_MEMBERS'] }),
    activeMember,
    onAListedTier,
  ),
  both(
    where('it is sold to invitees', { purchasableBy: ['INVITED', 'INVITED_AND_MEMBERS'] }),
    through('event', invited),
  ),
);

const attendsItsEvent: Rule<'PotluckItem'> = through('event', attendee);
const creator: Rule<'PotluckItem'> = own('created it', 'creatorId');
const authorOrEvaluator: Rule<'Submission'> = either(holds('questionnaire:evaluate'), own('wrote it', 'userId'));

export const authorOrManager: Rule<'Rsvp'> = either(holds('event:manage'), own('wrote it', 'userId'));
export const holderOrManager: Rule<'Ticket'> = either(holds('ticket:manage'), own('is its holder', 'userId'));

export const EVALUATOR = {
  table: 'Submission',
  name: 'evaluator',
  guard: 'questionnaire:evaluate',
  onTarget: true,
} as const satisfies GuardedField;

export const attendanceRules: RuleSet = {
  feature: 'EVENTS',
  permissions,
  targets: {
    TicketTier: ['Organization', 'Event'],
    Ticket: ['Organization', 'Event'],
    PotluckItem: ['Organization', 'Event'],
    Questionnaire: ['Organization'],
  },
  policies: {
    'event:rsvp': { also: [holds('event:view')], only: isOpen },
    'ticket_tier:view': { also: [anyoneWhoHolds('event:view')] },
    'ticket:purchase': {
      also: [staff, both(holds('event:view'), inItsAudience)],
      only: both(through('event', named('its event is OPEN', isOpen)), onSale),
    },
    'ticket:view': { also: [own('is its holder', 'userId'), holds('ticket:manage'), holds('ticket:check_in')] },
    'potluck:create': { also: [staff, both(where('its potluck is open', { potluckOpen: true }), attendee)] },
    'potluck:view': { also: [staff, attendsItsEvent, creator] },
    'potluck:claim': { also: [staff, attendsItsEvent] },
    'potluck:manage': { also: [creator] },
    'questionnaire:view': {
      also: [staff, named('sees an event that requires it', some('events', through('event', holds('event:view'))))],
    },
  },
  visibility: {
    TicketTier: 'ticket_tier:view',
    Ticket: 'ticket:view',
    PotluckItem: 'potluck:view',
    Questionnaire: 'questionnaire:view',
    Question: 'questionnaire:view',
    QuestionOption: 'questionnaire:view',
    EventQuestionnaire: both(holds('event:view'), holds('questionnaire:view')),
    Submission: authorOrEvaluator,
    Answer: through('submission', authorOrEvaluator),
    Rsvp: authorOrManager,
  },
  personFields: [EVALUATOR],
  auditGuards: [{ hides: 'actor', entries: { action: 'evaluateSubmission', outcome: 'CHANGED' }, fields: [EVALUATOR] }],
};
