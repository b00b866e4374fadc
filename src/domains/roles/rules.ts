import {
  type AnyRule,
  both,
  byType,
  either,
  holds,
  named,
  own,
  type Rule,
  some,
  through,
  where,
} from '../../access/rules/rule.ts';
import type { RuleSet } from '../../access/rules/rule-set.ts';
import type { PermissionTable } from '../../access/vocabulary/permission.ts';
import { anyoneWhoSeesTheOrganization } from '../organizations/rules.ts';

const permissions = {
  Organization: ['role:manage', 'role:grant', 'gang:create'],
  Gang: ['role:grant', 'gang:view', 'gang:update', 'gang:delete', 'section:create'],
  Section: ['role:grant', 'section:view', 'section:update', 'section:delete'],
  Event: ['role:grant'],
} as const satisfies PermissionTable;

declare module '../../access/vocabulary/permission.ts' {
  interface PermissionTargets extends Declared<typeof permissions> {}
}

/** The one role that `room:invite` gives out. */
export const INVITED_ROLE = 'participant';

const grantsRoles = holds('role:grant');
const managesWorldUsers = holds('world:users.manage');

// World comes first, because a refusal on a room names the first permission here.
export const managesGrants: AnyRule = named(
  'holds role:grant on the scope, or world:users.manage if it is a world or a room',
  byType({
    World: managesWorldUsers,
    Room: managesWorldUsers,
    Organization: grantsRoles,
    Gang: grantsRoles,
    Section: grantsRoles,
    Event: grantsRoles,
  }),
);

export const managesGrantsOrInvites: AnyRule = either(managesGrants, byType({ Room: holds('room:invite') }));

const inspects = holds('access:inspect');
const oversees = either(grantsRoles, inspects);
const overseesWorld = either(managesWorldUsers, inspects);

/** A grant tells that its scope exists, so all but the grantee must see that scope. */
const grantSeenByOthers: Rule<'Grant'> = either(
  both(
    where('it is on the organization', { gangId: null, eventId: null, worldId: null }),
    through('organization', both(holds('organization:view'), oversees)),
  ),
  both(where('it is on no section', { sectionId: null }), through('gang', both(holds('gang:view'), oversees))),
  through('section', both(holds('section:view'), oversees)),
  through('event', both(holds('event:view'), oversees)),
  both(where('it is on no room', { roomId: null }), through('world', both(holds('world:view'), overseesWorld))),
  through('room', both(holds('room:view'), overseesWorld)),
  both(
    where(`its role is ${INVITED_ROLE}`, { role: INVITED_ROLE }),
    through('room', both(holds('room:view'), holds('room:invite'))),
  ),
);

/** A world's role definitions are for those who may edit them. */
export const readsItsRole: Rule<'Grant'> = either(
  where('it is on no world or room', { worldId: null }),
  through('world', holds('world:update')),
);

export const grantsRolesSomewhere: Rule<'Organization'> = named(
  'holds role:grant on the organization or on one of its gangs, sections or events',
  either(grantsRoles, some('gangs', grantsRoles), some('sections', grantsRoles), some('events', grantsRoles)),
);

export const rolesRules: RuleSet = {
  permissions,
  targets: { Gang: ['Organization'], Section: ['Organization', 'Gang'] },
  policies: {
    'gang:view': { also: [anyoneWhoSeesTheOrganization] },
    'section:view': { also: [anyoneWhoSeesTheOrganization] },
  },
  visibility: {
    Gang: 'gang:view',
    Section: 'section:view',
    Role: either(holds('role:manage'), inspects, through('organization', grantsRolesSomewhere)),
    Grant: either(
      own('is the grantee', 'userId'),
      named('sees its scope, and may grant it there or holds access:inspect', grantSeenByOthers),
    ),
  },
};
