import { createHmac, randomBytes } from 'node:crypto';
import { addAuditEntry } from '../store/audit.ts';
import { keyIn } from '../store/key-list.ts';
import { rightsChanged } from '../store/notices.ts';
import type { Db, Row } from '../store/rows.ts';
import type { Writer } from '../store/writer.ts';
import { spellingsOf } from '../support/email.ts';
import { formatId } from '../support/ids.ts';

// Erasing an account must be no way out of a ban. What stood against the person is kept under keyed hashes of the ways
// in which they signed in, and is put on whoever next comes in one of those ways. So is their wish for no mail.

type Sanction = Row<'CarriedSanction'>;
type Standing = Pick<Sanction, 'organizationId' | 'worldId' | 'kind'>;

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
      const ways = [
        // A stored hash can be of any spelling, and cannot be made anew.
        ...(email === null ? [] : spellingsOf(email)).map((address) => ['address', address]),
        ...(worldId === null ? [] : [['world', worldId, uid]]),
        ...openIdLinks.map(({ issuer, subject }) => ['subject', issuer, subject]),
        ...(byKey ? [['key', id]] : []),
      ];
      const hashed = (key: string, way: unknown): string =>
        createHmac('sha256', key).update(JSON.stringify(way)).digest('hex');
      return [id, keys.flatMap((key) => ways.map((way) => hashed(key, way)))];
    }),
  );
}

async function standingAgainst(db: Db, userId: string): Promise<Standing[]> {
  const members = await db.member.findMany({ where: { userId, status: { in: ['BANNED', 'PAUSED'] } } });
  const listed = await db.blacklistEntry.findMany({ where: { userId } });
  const inWorlds = await db.worldUser.findMany({ where: { userId, status: { not: 'NORMAL' } } });
  const optOuts = await db.mailOptOut.findMany({ where: { userId } });
  return [
    ...optOuts.map(({ organizationId }) => ({ organizationId, worldId: null, kind: 'UNSUBSCRIBED' })),
    ...members.map(({ organizationId, status }) => ({ organizationId, worldId: null, kind: status })),
    ...listed.map(({ organizationId }) => ({ organizationId, worldId: null, kind: 'BLACKLISTED' })),
    ...inWorlds.map(({ organizationId, worldId, status }) => ({ organizationId, worldId, kind: `${status}_IN_WORLD` })),
  ] as Standing[];
}

/** For a user who is about to be erased. */
export async function carrySanctions(writer: Writer, userId: string): Promise<void> {
  const { db } = writer;
  const standing = await standingAgainst(db, userId);
  if (standing.length === 0) return;
  const [stored] = await keysOf(db);
  const key = stored ?? (await writer.create('ErasureKey', { value: randomBytes(32).toString('hex') })).value;
  const own = (await hashesOf(db, [key], [userId], true)).get(userId) ?? [];
  // If this is their second life, the ways of the first that they have not used again are still theirs.
  const earlier = await db.carriedSanction.findMany({ where: { followedId: userId } });
  const hashes = [...new Set([...own, ...earlier.flatMap((one) => one.hashes)])].sort();
  await writer.createMany(
    'CarriedSanction',
    standing.map((one) => ({ ...one, hashes })),
  );
}

/** Makes it the ordinary entry that it was. It never softens one that the user has. */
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

export interface Following {
  /** The users' keys are the subjects under which a host application knows them. */
  readonly byKey?: boolean;
  /** The operator has just said what this user's status is, and that holds. */
  readonly overruled?: (sanction: Sanction, userId: string) => boolean;
  /** The keys of sanctions that are not for these users. */
  readonly except?: ReadonlySet<string>;
}

/** Call it in the transaction that makes these users, or gives them an address or a subject. */
export async function followSanctions(
  writer: Writer,
  userIds: readonly string[],
  following: Following = {},
): Promise<void> {
  const { db } = writer;
  const keys = userIds.length > 0 ? await keysOf(db) : [];
  for (let start = 0; keys.length > 0 && start < userIds.length; start += USERS_AT_ONCE) {
    const hashes = await hashesOf(db, keys, userIds.slice(start, start + USERS_AT_ONCE), following.byKey ?? false);
    const found = await db.carriedSanction.findMany({ where: { hashes: { hasSome: [...hashes.values()].flat() } } });
    for (const sanction of found.filter(({ id }) => !following.except?.has(id))) {
      const returned = [...hashes].filter(([, theirs]) => theirs.some((hash) => sanction.hashes.includes(hash)));
      for (const [userId] of returned) {
        if (userId === sanction.followedId || following.overruled?.(sanction, userId)) continue;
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
