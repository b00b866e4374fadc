import { columnIn } from '../../access/conditions/condition.ts';
import { both, either, holds, named, own, type Rule, rule, some, where } from '../../access/rules/rule.ts';
import type { RuleSet } from '../../access/rules/rule-set.ts';
import { member, staff } from '../../access/rules/standings.ts';
import type { PermissionTable } from '../../access/vocabulary/permission.ts';
import { anyoneWhoSeesTheOrganization } from '../organizations/rules.ts';

const permissions = {
  Organization: ['series:create', 'event:create'],
  Series: ['series:view', 'series:update', 'series:delete'],
  Event: ['event:view', 'event:update', 'event:delete', 'event:open', 'event:close', 'event:manage', 'event:invite'],
} as const satisfies PermissionTable;

declare module '../../access/vocabulary/permission.ts' {
  interface PermissionTargets extends Declared<typeof permissions> {}
}

const published: Rule<'Event'> = where('it is not a DRAFT', { status: ['OPEN', 'CLOSED', 'CANCELLED'] });
const isPublic: Rule<'Event'> = where('it is PUBLIC', { visibility: 'PUBLIC' });
const isMembersOnly: Rule<'Event'> = where('it is MEMBERS_ONLY', { visibility: 'MEMBERS_ONLY' });

export const invited: Rule<'Event'> = some('invitations', own('is invited', 'userId'));

const attends: Rule<'Event'> = either(
  named(
    'holds a ticket',
    some(
      'tickets',
      both(own('holds it', 'userId'), where('it is live', { status: ['ACTIVE', 'PENDING', 'CHECKED_IN'] })),
    ),
  ),
  named('has answered YES', some('rsvps', both(own('wrote it', 'userId'), where('it is a YES', { status: 'YES' })))),
);

export const attendee: Rule<'Event'> = named('is an attendee', both(published, attends));

const grantedOnIt: Rule<'Event'> = rule('has a role on that event', ({ caller }) =>
  columnIn('id', new Set(caller.grants.flatMap((grant) => grant.eventId ?? []))),
);

export const seatedAtIt: Rule<'Event'> = rule('has a seat at that event', ({ caller }) =>
  columnIn('id', new Set(caller.seats.map((seat) => seat.eventId))),
);

export const eventsRules: RuleSet = {
  feature: 'EVENTS',
  permissions,
  targets: { Series: ['Organization'], Event: ['Organization'] },
  policies: {
    'series:view': { also: [anyoneWhoSeesTheOrganization] },
    'event:view': {
      also: [
        staff,
        grantedOnIt,
        seatedAtIt,
        both(published, either(isPublic, both(isMembersOnly, member), invited, attends)),
      ],
    },
  },
  visibility: {
    Series: 'series:view',
    Event: 'event:view',
    Invitation: either(holds('event:invite'), own('is the invitee', 'userId')),
  },
};
