import { closeInvitations, isRemovedOrBanned } from '../identity/by-address.ts';
import { reapplySanctions } from '../identity/sanctions.ts';
import type { TableName } from '../store/rows.ts';
import type { Writer } from '../store/writer.ts';
import { groupBy } from '../support/cached.ts';
import type { Draft } from './draft.ts';
import type { KnownRows } from './known-rows.ts';

/**
 * The bans of erased people follow the users that an import makes, or gives an address or a subject. A status that the
 * file states holds, and so do sanctions that it brings: a restored export is as it was.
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

/** A file that puts somebody out closes the stored invitations to their address. Those that it brings are as it says. */
export async function followDepartures(writer: Writer, known: KnownRows): Promise<void> {
  const members = known.drafts.get('Member') ?? [];
  const putOut = members.filter(({ stored, row }) => isRemovedOrBanned(row.status) && stored?.status !== row.status);
  const brought = (known.drafts.get('EmailInvitation') ?? []).map(({ row }) => row.id as string);
  for (const [organizationId, drafts] of groupBy(putOut, ({ row }) => row.organizationId as string)) {
    const userIds = drafts.map(({ row }) => row.userId as string);
    await closeInvitations(writer, { organizationId }, userIds, new Set(brought));
  }
}
