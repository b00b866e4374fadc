import { createHmac, randomBytes } from 'node:crypto';
import { addAuditEntry } from '../store/audit.ts';
import { keyIn } from '../store/key-list.ts';
import { rightsChanged } from '../store/notices.ts';
import type { Db, Row } from '../store/rows.ts';
import type { Writer } from '../store/writer.ts';
import { spellingsOf } from '../support/email.ts';
import { formatId } from '../support/ids.ts';

// Erasing an account must not lift a ban. So a person's sanctions and mail opt-outs are kept under keyed hashes of
// their sign-in identifiers, and are applied again to whoever next signs in with one of those.

type Sanction = Row<'CarriedSanction'>;
type SanctionValues = Pick<Sanction, 'organizationId' | 'worldId' | 'kind'>;

const USERS_AT_ONCE = 1000;

async function keysOf(db: Db): Promise<string[]> {
  return (await db.erasureKey.findMany({ orderBy: { id: 'asc' } })).map(({ value }) => value);
}

/** For each of these users, the hashes of their address, their subjects and, with `byKey`, their own key. */
async function hashesOf(
  db: Db,
  keys: readonly string[],
  userIds: readonly string[],
  byKey: boolean,
): Promise<Map<string, string[]>> {
  const users = await db.user.findMany({ where: { id: keyIn(userIds) }, include: { openIdLinks: true } });
  return new Map(
    users.map(({ id, email, worldId, uid, openIdLinks }) => {
      const identifiers = [
        // A stored hash may be of any spelling of the address, and cannot be recomputed, so every spelling is hashed.
        ...(email === null ? [] : spellingsOf(email)).map((address) => ['address', address]),
        ...(worldId === null ? [] : [['world', worldId, uid]]),
        ...openIdLinks.map(({ issuer, subject }) => ['subject', issuer, subject]),
        ...(byKey ? [['key', id]] : []),
      ];
      const hashed = (key: string, identifier: unknown): string =>
        createHmac('sha256', key).update(JSON.stringify(identifier)).digest('hex');
      return [id, keys.flatMap((key) => identifiers.map((identifier) => hashed(key, identifier)))];
    }),
  );
}

async function sanctionsOf(db: Db, userId: string): Promise<SanctionValues[]> {
  const members = await db.member.findMany({ where: { userId, status: { in: ['BANNED', 'PAUSED'] } } });
  const listed = await db.blacklistEntry.findMany({ where: { userId } });
  const inWorlds = await db.worldUser.findMany({ where: { userId, status: { not: 'NORMAL' } } });
  const optOuts = await db.mailOptOut.findMany({ where: { userId } });
  return [
    ...optOuts.map(({ organizationId }) => ({ organizationId, worldId: null, kind: 'UNSUBSCRIBED' })),
    ...members.map(({ organizationId, status }) => ({ organizationId, worldId: null, kind: status })),
    ...listed.map(({ organizationId }) => ({ organizationId, worldId: null, kind: 'BLACKLISTED' })),
    ...inWorlds.map(({ organizationId, worldId, status }) => ({ organizationId, worldId, kind: `${status}_IN_WORLD` })),
  ] as SanctionValues[];
}

/** Stores the sanctions of a user who is about to be erased. */
export async function carrySanctions(writer: Writer, userId: string): Promise<void> {
  const { db } = writer;
  const sanctions = await sanctionsOf(db, userId);
  if (sanctions.length === 0) return;
  const [stored] = await keysOf(db);
  const key = stored ?? (await writer.create('ErasureKey', { value: randomBytes(32).toString('hex') })).value;
  const own = (await hashesOf(db, [key], [userId], true)).get(userId) ?? [];
  // If they were erased once before, keep the hashes of the earlier identifiers that they have not used again.
  const earlier = await db.carriedSanction.findMany({ where: { followedId: userId } });
  const hashes = [...new Set([...own, ...earlier.flatMap((one) => one.hashes)])].sort();
  await writer.createMany(
    'CarriedSanction',
    sanctions.map((one) => ({ ...one, hashes })),
  );
}

/** Turns a carried sanction back into an ordinary ban, pause or opt-out. It never softens one that the user has. */
async function impose(writer: Writer, { organizationId, worldId, kind }: Sanction, userId: string): Promise<void> {
  const person = { organizationId, userId };
  if (kind === 'UNSUBSCRIBED') {
    // It is not audited, since an organization does not learn who has opted out.
    await writer.createMissing('MailOptOut', [person]);
    return;
  }
  if (kind === 'BLACKLISTED') {
    await writer.createMissing('BlacklistEntry', [person]);
  } else if (worldId !== null) {
    const status = kind === 'BANNED_IN_WORLD' ? 'BANNED' : 'SILENCED';
    await writer.createMissing('WorldUser', [{ ...person, worldId, status }]);
    await writer.updateMany('WorldUser', { worldId, userId, status: { not: 'BANNED' } }, { status });
  } else {
    const status = kind === 'BANNED' ? 'BANNED' : 'PAUSED';
    await writer.createMissing('Member', [{ ...person, status }]);
    await writer.updateMany('Member', { ...person, status: { not: 'BANNED' } }, { status });
  }
  const target = worldId === null ? formatId('Organization', organizationId) : formatId('World', worldId);
  const about = { organizationId, target, subjectId: userId, after: { carried: kind } };
  addAuditEntry(writer, { action: 'carrySanction', ...about });
  writer.publish(rightsChanged(null));
}

interface ReapplyOptions {
  /** The users' keys are the subjects under which a host application knows them. */
  readonly byKey?: boolean;
  /** The operator has just said what this user's status is, and that holds. */
  readonly overruled?: (sanction: Sanction, userId: string) => boolean;
  /** The keys of sanctions that are not for these users. */
  readonly except?: ReadonlySet<string>;
}

/** Call it in the transaction that makes these users, or gives them an address or a subject. */
export async function reapplySanctions(
  writer: Writer,
  userIds: readonly string[],
  options: ReapplyOptions = {},
): Promise<void> {
  const { db } = writer;
  const keys = userIds.length > 0 ? await keysOf(db) : [];
  for (let start = 0; keys.length > 0 && start < userIds.length; start += USERS_AT_ONCE) {
    const hashes = await hashesOf(db, keys, userIds.slice(start, start + USERS_AT_ONCE), options.byKey ?? false);
    const found = await db.carriedSanction.findMany({ where: { hashes: { hasSome: [...hashes.values()].flat() } } });
    for (const sanction of found.filter(({ id }) => !options.except?.has(id))) {
      const returned = [...hashes].filter(([, theirs]) => theirs.some((hash) => sanction.hashes.includes(hash)));
      for (const [userId] of returned) {
        if (userId === sanction.followedId || options.overruled?.(sanction, userId)) continue;
        await impose(writer, sanction, userId);
      }
      const used = returned.flatMap(([, theirs]) => theirs);
      const data = {
        hashes: sanction.hashes.filter((hash) => !used.includes(hash)),
        followedId: returned[0]?.[0] ?? null,
      };
      const where = { id: sanction.id };
      await (data.hashes.length > 0
        ? writer.updateMany('CarriedSanction', where, data)
        : writer.deleteMany('CarriedSanction', where));
    }
  }
}
