import { isDeepStrictEqual } from 'node:util';
import { NO_TERM } from '../../access/callers/terms.ts';
import { SCOPE_TYPES, type ScopeKeys, scopeOf } from '../../access/vocabulary/scopes.ts';
import type { Arguments } from '../../graphql/lists/page.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { resolveTerm, termArguments } from '../../graphql/writes/term-arguments.ts';
import { formatId, parseKey } from '../../support/ids.ts';
import { inAnyCase } from '../../values/readers.ts';
import { type Assignee, giveRoles, mayInviteAs } from './give-roles.ts';
import { requireCoverOfRoles } from './grant-checks.ts';
import { rolesOn, spreadRoleName } from './role-names.ts';
import { INVITED_ROLE, managesGrants, managesGrantsOrInvites } from './rules.ts';
import { findGrants, revokeGrants, scopeId } from './store-grant.ts';

const target = { type: SCOPE_TYPES, arg: 'on' };

const oneRole = (arg: Arguments) => ({
  user: arg.id({ required: true }),
  role: arg.string({ required: true, description: "A role or role group. On a world or room, one of that world's." }),
});

const oneRoleForATerm = (arg: Arguments) => ({ ...oneRole(arg), ...termArguments(arg) });

async function assigneeOf(change: Change, user: string, scope: ScopeKeys): Promise<Assignee> {
  return { userId: parseKey(user, 'User', 'user'), scope, roles: await rolesOn(change, scope) };
}

/** The roles that the caller names and may give or take now. */
async function permittedRoles(
  change: Change,
  { userId, scope, roles }: Assignee,
  role: string,
): Promise<readonly string[]> {
  const invites = await mayInviteAs(change, role, scope);
  // Should the world have deleted the role, an inviter is not told which others it has.
  const names = spreadRoleName(role, invites && !roles.has(role) ? new Map() : roles, scope, 'role');
  if (!invites) await requireCoverOfRoles(change, userId, names, roles, scope);
  return names;
}

const DOOR_DUTY = 'Door duty';

/** The name of the organization's role that only checks guests in. It is made when it is first needed. */
async function doorDutyRole(change: Change, organizationId: string): Promise<string> {
  const roles = await change.db.role.findMany({ where: { organizationId }, orderBy: { name: 'asc' } });
  const permissions = ['ticket:check_in'];
  const found = roles.find(
    (role) => role.name.startsWith(DOOR_DUTY) && isDeepStrictEqual(role.permissions, permissions),
  );
  if (found) return found.name;
  const taken = roles.map((role) => role.name);
  let name = DOOR_DUTY;
  for (let number = 2; inAnyCase(name, taken); number++) name = `${DOOR_DUTY} ${number}`;
  await change.create('Role', { organizationId, name, description: 'Checks guests in, and no more.', permissions });
  change.audit({ target: formatId('Organization', organizationId), after: { role: name, permissions } });
  return name;
}

export function grantRoleSchema(builder: Builder): void {
  mutation(builder, 'grantRole', {
    description:
      'Grants a role, or each role of a group, and returns those grants. The caller must cover what they give, ' +
      'for as long as they give it. ' +
      '`role:grant` alone gives the delegated roles to somebody else, and `room:invite` gives `participant` on its room.',
    guard: managesGrantsOrInvites,
    stricterGuard: ({ role }) => (role === INVITED_ROLE ? null : managesGrants),
    target,
    args: oneRoleForATerm,
    returns: ['Grant'],
    async run(change, row, args, type) {
      const assignee = await assigneeOf(change, args.user, scopeOf(type, row));
      const names = await permittedRoles(change, assignee, args.role);
      return giveRoles(change, assignee, names, (held) => resolveTerm(args, held));
    },
  });

  mutation(builder, 'grantDoorDuty', {
    description:
      'Grants the role "Door duty", which has `ticket:check_in` and no more, as `grantRole` does. ' +
      'It makes that role if the organization has none.',
    guard: managesGrants,
    target: { type: ['Organization', 'Event'], arg: 'on' },
    args: (arg) => ({ user: arg.id({ required: true }), ...termArguments(arg) }),
    returns: ['Grant'],
    async run(change, row, args, type) {
      const scope = scopeOf(type, row);
      const role = await doorDutyRole(change, scope.organizationId);
      const assignee = await assigneeOf(change, args.user, scope);
      const names = await permittedRoles(change, assignee, role);
      return giveRoles(change, assignee, names, (held) => resolveTerm(args, held));
    },
  });

  mutation(builder, 'revokeRole', {
    description:
      'Revokes a role, or each role of a group, on this very scope. It needs what granting needs, but not that the ' +
      'person is in good standing. False if they had none of them. Ended terms stay as history.',
    guard: managesGrantsOrInvites,
    stricterGuard: ({ role }) => (role === INVITED_ROLE ? null : managesGrants),
    target,
    args: oneRole,
    returns: 'Boolean',
    async run(change, row, args, type) {
      const assignee = await assigneeOf(change, args.user, scopeOf(type, row));
      const names = await permittedRoles(change, assignee, args.role);
      const theirs = { userId: assignee.userId, scope: scopeId(assignee.scope), role: { in: [...names] } };
      return (await revokeGrants(change, theirs)) > 0;
    },
  });

  mutation(builder, 'setRoles', {
    description:
      "Makes these a person's roles on this very scope, all or nothing, and returns their grants there. Each role " +
      'that is added or removed needs what `grantRole` or `revokeRole` needs. Those that stay need nothing ' +
      'and keep their terms. New ones have no term, and ended ones are ignored.',
    guard: managesGrants,
    target,
    args: (arg) => ({
      user: arg.id({ required: true }),
      roles: arg.stringList({ required: true, description: 'Roles and role groups. An empty list revokes all.' }),
    }),
    returns: ['Grant'],
    async run(change, row, args, type) {
      const assignee = await assigneeOf(change, args.user, scopeOf(type, row));
      const { userId, scope, roles } = assignee;
      const theirs = { userId, scope: scopeId(scope) };
      const wanted = new Set(args.roles.flatMap((name) => spreadRoleName(name, roles, scope, 'roles')));
      const held = (await findGrants(change, theirs)).map((grant) => grant.role);
      const added = [...wanted].filter((name) => !held.includes(name));
      const removed = held.filter((name) => !wanted.has(name));

      await requireCoverOfRoles(change, userId, [...added, ...removed], roles, scope);
      if (added.length > 0) await giveRoles(change, assignee, added, () => NO_TERM);
      await revokeGrants(change, { ...theirs, role: { in: removed } });
      return findGrants(change, theirs);
    },
  });
}
