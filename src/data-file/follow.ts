import { closeInvitations, isRemovedOrBanned } from '../identity/by-address.ts';
import { reapplySanctions } from '../identity/sanctions.ts';
import type { TableName, Transaction } from '../store/rows.ts';
import type { Writer } from '../store/writer.ts';
import { groupBy } from '../support/cached.ts';
import { type Collection, linksOf, nestingsOf, withNested } from './collection.ts';
import type { Draft } from './draft.ts';
import type { KnownRows } from './known-rows.ts';

interface Derivation {
  readonly child: TableName;
  readonly parent: TableName;
  readonly key: string;
  readonly columns: readonly string[];
}

function derivationsOf(collection: Collection): Derivation[] {
  return withNested(collection).flatMap((part) => [
    ...linksOf(part).map(({ link: { relation, inherit } }) => ({
      child: relation.from,
      parent: relation.to,
      key: relation.key,
      columns: inherit,
    })),
    ...nestingsOf(part).map(({ relation, inherit }) => ({
      child: relation.to,
      parent: relation.from,
      key: relation.key,
      columns: inherit,
    })),
  ]);
}

/** Copies derived columns down from the rows that an import moved. `collections` are in dependency order. */
export async function followMoves(
  db: Transaction,
  collections: readonly Collection[],
  known: KnownRows,
): Promise<void> {
  const touched = new Set<TableName>();
  for (const { child, parent, key, columns } of collections.flatMap(derivationsOf)) {
    if (columns.length === 0) continue;
    const moved = known.drafts
      .get(parent)
      ?.some(({ stored, values }) => columns.some((c) => stored && values[c] !== undefined && values[c] !== stored[c]));
    if (!moved && !touched.has(parent)) continue;
    const copies = columns.map((column) => `"${column}" = parent."${column}"`);
    const differs = columns.map((column) => `child."${column}" IS DISTINCT FROM parent."${column}"`).join(' OR ');
    const count = await db.$executeRawUnsafe(
      `UPDATE ${known.tables.sqlName(child)} child SET ${copies} FROM ${known.tables.sqlName(parent)} parent
       WHERE parent.id = child."${key}" AND (${differs})`,
    );
    if (count > 0) touched.add(child);
  }
}

/**
 * Applies erased people's bans to the users that an import creates, or gives an address or an OpenID subject. Statuses
 * and sanctions that the file states are kept, so that a restored export is unchanged.
 */
export function followArrivals(writer: Writer, known: KnownRows): Promise<void> {
  const drafts = (table: TableName): readonly Draft[] => known.drafts.get(table) ?? [];
  const users = drafts('User').filter(({ stored, row }) => !stored || stored.emailKey !== row.emailKey);
  const links = drafts('OpenIdLink').filter(({ stored }) => !stored);
  const userIds = [...users.map(({ row }) => row.id), ...links.map(({ row }) => row.userId)] as string[];
  const states = (table: TableName, column: string, key: string, userId: string): boolean =>
    drafts(table).some(({ values }) => values.userId === userId && values[column] === key && 'status' in values);
  return reapplySanctions(writer, [...new Set(userIds)], {
    except: new Set(drafts('CarriedSanction').map(({ row }) => row.id as string)),
    overruled: ({ kind, organizationId, worldId }, userId) =>
      worldId === null
        ? ['BANNED', 'PAUSED'].includes(kind) && states('Member', 'organizationId', organizationId, userId)
        : states('WorldUser', 'worldId', worldId, userId),
  });
}

/** When a file puts a member out, this closes the stored invitations to their address, but not the file's own. */
export async function followDepartures(writer: Writer, known: KnownRows): Promise<void> {
  const members = known.drafts.get('Member') ?? [];
  const putOut = members.filter(({ stored, row }) => isRemovedOrBanned(row.status) && stored?.status !== row.status);
  const brought = (known.drafts.get('EmailInvitation') ?? []).map(({ row }) => row.id as string);
  for (const [organizationId, drafts] of groupBy(putOut, ({ row }) => row.organizationId as string)) {
    const userIds = drafts.map(({ row }) => row.userId as string);
    await closeInvitations(writer, { organizationId }, userIds, new Set(brought));
  }
}
