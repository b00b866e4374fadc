import { FOR_GOOD } from '../../access/callers/terms.ts';
import { entitlements } from '../../access/decisions/cover.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { organizationScope } from '../../access/vocabulary/scopes.ts';
import type { SchemaPart } from '../../graphql/schema/builder.ts';
import { Change } from '../../graphql/writes/change.ts';
import { delegations, requireCoverUntil } from '../../graphql/writes/delegation.ts';
import { listenersOf } from '../../graphql/writes/listeners.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import type { ChangedRow } from '../../store/writer.ts';
import { cached } from '../../support/cached.ts';
import { formatId } from '../../support/ids.ts';
import { conditionsOf } from '../lower/conditions.ts';
import type { Model } from '../model.ts';
import { isNeverRefused } from './checks.ts';

/** An invitation sets the tier of whoever accepts it. */
const SETTING_A_TIER: readonly TableName[] = ['Member', 'MembershipInvitation', 'EmailInvitation', 'InvitationLink'];

/** The permissions whose rules ask for each tier, by its name. */
function permissionsByTier(model: Model): Map<string, Permission[]> {
  const { definitions } = conditionsOf(model);
  const byTier = new Map<string, Permission[]>();
  for (const { name } of model.permissions) {
    for (const tier of new Set(definitions.tiersIn(definitions.of(name))))
      cached(byTier, tier, () => []).push(name as Permission);
  }
  // Being on such a tier spares somebody the permission that the write would need.
  for (const { type, expression, requires } of model.writeRules) {
    for (const tier of definitions.tiersIn({ key: '', type, expression, cycle: undefined }))
      cached(byTier, tier, () => []).push(...(requires ? [requires as Permission] : []));
  }
  return byTier;
}

/** The names of the tiers that one changed row takes away and gives. It audits what no mutation does by itself. */
async function tiersMoved(change: Change, { table, before, after }: ChangedRow): Promise<[unknown?, unknown?]> {
  if (table === 'MembershipTier') {
    if (!before || before.name === after?.name) return [];
    const target = formatId(table, before.id);
    if (after) change.audit({ target, before: { name: before.name }, after: { name: after.name } });
    return [before.name, after?.name];
  }
  if (!SETTING_A_TIER.includes(table) || !after || after.status === 'CANCELLED') return [];
  const was = before?.status === 'CANCELLED' ? null : before;
  if ((was?.tierId ?? null) === after.tierId) return [];
  if (table === 'Member' && !was) {
    change.audit({ subjectId: after.userId as string, before: { tierId: null }, after: { tierId: after.tierId } });
    // They have accepted an invitation, whose author was judged.
    if (after.userId === change.actorId) return [];
  }
  const nameOf = async (row: AnyRow | null): Promise<string | undefined> =>
    row?.tierId ? (await change.access.facts.row('MembershipTier', row.tierId as string))?.name : undefined;
  return Promise.all([nameOf(was), nameOf(after)]);
}

/** Where rules ask `caller.hasTier`, whoever sets, renames or deletes a tier must cover the permissions of those rules. */
export function guardTiers(model: Model): SchemaPart {
  return (builder) => {
    const byTier = permissionsByTier(model);
    if (byTier.size === 0) return;
    listenersOf(builder).add([], async (change) => {
      if (!(change instanceof Change) || change.changed.some(isNeverRefused)) return;
      const judged = new Set<string>();
      for (const changed of change.changed) {
        const names = await tiersMoved(change, changed);
        const { organizationId } = (changed.after ?? changed.before) as AnyRow;
        const key = JSON.stringify([organizationId, names]);
        if (names.length === 0 || judged.has(key)) continue;
        judged.add(key);
        const scope = organizationScope(organizationId as string);
        const [taken = [], given = []] = names.map((name) => entitlements(byTier.get(name as string) ?? [], scope));
        await change.requireCover([...taken, ...given]);
        if (given.length > 0) await requireCoverUntil(change, delegations(given, FOR_GOOD), async () => {});
      }
    });
  };
}
