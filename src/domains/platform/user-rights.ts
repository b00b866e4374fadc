import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { requireRankOver } from '../../graphql/writes/delegation.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput, conflict } from '../../support/errors.ts';

/** Whoever holds a world's secret can act as its users, and would hold whatever they were given. */
function requireAccount(user: Row<'User'>): void {
  if (user.worldId === null) return;
  throw conflict(say('bearerCannotHaveRights'));
}

type Rights = Partial<Pick<Row<'User'>, 'level' | 'permissions' | 'active'>>;

async function setRights(change: Change, user: Row<'User'>, data: Rights): Promise<Row<'User'>> {
  const updated = await change.update('User', user, data);
  change.auditChanged(user, updated, ['level', 'permissions', 'active'], { subjectId: user.id });
  return updated;
}

export function userRightsSchema(builder: Builder): void {
  mutation(builder, 'setUserLevel', {
    description: "Sets somebody else's platform level.",
    guard: 'user:set_level',
    target: { type: 'User', arg: 'user' },
    args: (arg) => ({ level: arg({ type: enumOf(builder, 'Level'), required: true }) }),
    returns: 'User',
    run(change, user, { level }) {
      if (level !== 'USER') requireAccount(user);
      return setRights(change, user, { level });
    },
  });

  mutation(builder, 'setDirectPermissions', {
    description: "Replaces somebody else's direct permissions, each of which holds everywhere.",
    guard: 'user:set_level',
    target: { type: 'User', arg: 'user' },
    args: (arg) => ({ permissions: arg({ type: ['Permission'], required: true }) }),
    returns: 'User',
    run(change, user, { permissions }) {
      if (permissions.length > 0) requireAccount(user);
      const reserved = permissions.find((permission) => change.access.catalogue.entryOf(permission).mark);
      if (reserved) {
        throw badInput('permissions', say('reservedPermission', reserved));
      }
      return setRights(change, user, { permissions: [...new Set(permissions)].sort() });
    },
  });

  mutation(builder, 'setUserActive', {
    description:
      'Deactivates or reactivates a user. An inactive user keeps their records, and their tokens are refused.',
    guard: 'user:manage',
    target: { type: 'User', arg: 'user' },
    args: (arg) => ({ active: arg.boolean({ required: true }) }),
    returns: 'User',
    async run(change, user, { active }) {
      requireRankOver(change, user);
      const updated = await setRights(change, user, { active });
      // `setUserLevel` needs no such test: its caller is a SUPERADMIN, and never its target.
      const superadmins = { level: 'SUPERADMIN', active: true, worldId: null } as const;
      if (user.level === 'SUPERADMIN' && (await change.db.user.count({ where: superadmins })) === 0) {
        throw conflict(say('lastSuperadmin'));
      }
      return updated;
    },
  });
}
