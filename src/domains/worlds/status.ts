import { type Caller, toCaller } from '../../access/callers/caller.ts';
import type { CallerRecord } from '../../access/callers/caller-record.ts';
import { withComingTerms } from '../../access/callers/terms.ts';
import { type Entitlement, entitlements, revived } from '../../access/decisions/cover.ts';
import { isLeftToTheSilenced } from '../../access/decisions/decision.ts';
import { sourcesOf } from '../../access/decisions/sources.ts';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import { innermost, type ScopeKeys, scopeOf } from '../../access/vocabulary/scopes.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { requireCoverUntil, rightsMayExpire } from '../../graphql/writes/delegation.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { forbidden } from '../../support/errors.ts';
import { WORLD_PERMISSIONS } from './rules.ts';

/** What a person's stored sources give on a world as a whole. Grants on single rooms are left out, and traits are not stored. */
function rightsInWorld(catalogue: Catalogue, world: Row<'World'>, person: Caller): Entitlement[] {
  const spansWorld = (scope: ScopeKeys | null): boolean => {
    if (scope === null) return true;
    const { type, key } = innermost(scope);
    return type === 'Organization' ? key === world.organizationId : type === 'World' && key === world.id;
  };
  const given = WORLD_PERMISSIONS.filter((permission) =>
    sourcesOf(catalogue, person, permission).some(({ scope }) => spansWorld(scope)),
  );
  return entitlements(given, scopeOf('World', world));
}

/** The rights that a milder status restores must not outlast the caller's own. */
async function requireCoverOfRevival(change: Change, world: Row<'World'>, before: CallerRecord): Promise<void> {
  const { facts, catalogue } = change.access;
  const rightsOf = (person: Caller): Entitlement[] => {
    const rights = person.bannedWorlds.has(world.id) ? [] : rightsInWorld(catalogue, world, person);
    return rights.filter(({ permission }) => !person.silencedWorlds.has(world.id) || isLeftToTheSilenced(permission));
  };
  const after = (await facts.anew().callerRecord(before.id)) as CallerRecord;
  const given = revived(before, after, change.now, rightsOf);
  await requireCoverUntil(change, given, (then) => then.require('world:users.manage', 'World', world));
}

export function statusSchema(builder: Builder): void {
  mutation(builder, 'setWorldUserStatus', {
    description:
      "Silences or bans a person in a world, or lifts that. The caller must cover what the person's grants, flags and " +
      'direct permissions give on the whole world. Nobody sets their own status.',
    guard: 'world:users.manage',
    target: { type: 'World', arg: 'world' },
    args: (arg) => ({
      user: arg.id({ required: true }),
      status: arg({ type: enumOf(builder, 'WorldUserStatus'), required: true }),
    }),
    returns: 'Boolean',
    async run(change, world, { user, status }) {
      const { id: userId } = await change.person(user, 'user', world.id);
      if (userId === change.actorId) {
        throw forbidden(null, say('ownWorldStatusIsFixed'));
      }
      const record = (await change.access.facts.callerRecord(userId)) as CallerRecord;
      await change.requireCover(
        rightsInWorld(change.access.catalogue, world, toCaller(withComingTerms(record, change.now))),
      );

      const before = record.worldStatuses.find(({ worldId }) => worldId === world.id)?.status ?? 'NORMAL';
      if (before === status) return true;
      if (status === 'NORMAL' || before === 'BANNED') await change.requireFeature('WORLDS');
      const key = { organizationId: world.organizationId, worldId: world.id, userId };
      await change.upsert('WorldUser', key, { status });
      if (rightsMayExpire(change)) await requireCoverOfRevival(change, world, record);
      change.audit({ subjectId: userId, before: { status: before }, after: { status } });
      return true;
    },
  });
}
