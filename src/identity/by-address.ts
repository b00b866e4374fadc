import { addAuditEntry } from '../store/audit.ts';
import type { Db, Row } from '../store/models.ts';
import { inTransaction } from '../store/writer.ts';
import { formatId } from '../support/ids.ts';
import { refusedToken, shown } from './refusal.ts';
import { followSanctions } from './sanctions.ts';

type Link = Row<'OpenIdLink'>;

/** What somebody is called until they say. It must not be made from their address, which only they may read. */
export const UNNAMED = 'New user';

export interface Holder extends Row<'User'> {
  /** They sign in with an OpenID provider. */
  readonly linked: boolean;
}

/** Until the transaction ends, nobody else signs in with this address. */
export async function holdAddress(db: Db, emailKey: string): Promise<void> {
  await db.$queryRaw`SELECT true FROM pg_advisory_xact_lock(hashtextextended(${`doorlist address ${emailKey}`}, 0))`;
}

/** Addresses need not be unique, and one that several users have stands for none of them. */
export async function holderOf(db: Db, emailKey: string): Promise<Holder | 'nobody' | 'several'> {
  const include = { openIdLinks: { select: { id: true }, take: 1 } };
  const [found, another] = await db.user.findMany({ where: { emailKey, worldId: null }, include, take: 2 });
  if (!found) return 'nobody';
  const { openIdLinks, ...user } = found;
  return another ? 'several' : { ...user, linked: openIdLinks.length > 0 };
}

/**
 * Makes a provider's new subject the one plain user who has their verified address. Undefined where there is none:
 * whoever holds more than a plain user, or has a link already, is linked by an operator.
 */
export function linkByAddress(
  db: Db,
  subject: Pick<Link, 'issuer' | 'subject'>,
  emailKey: string,
): Promise<Link | undefined> {
  return inTransaction(db, async (writer) => {
    await holdAddress(writer.db, emailKey);
    await writer.db.$queryRaw`SELECT true FROM "User" WHERE "emailKey" = ${emailKey} FOR SHARE`;
    const user = await holderOf(writer.db, emailKey);
    if (typeof user === 'string' || user.level !== 'USER' || user.permissions.length > 0 || user.linked)
      return undefined;
    if (!user.active) throw refusedToken(`the user ${shown(user.id)}, who has the token's address, is inactive`);
    const about = { actorId: user.id, subjectId: user.id, target: formatId('User', user.id) };
    addAuditEntry(writer, { action: 'linkByAddress', ...about, after: { issuer: subject.issuer } });
    const link = await writer.create('OpenIdLink', { ...subject, userId: user.id });
    await followSanctions(writer, [user.id]);
    return link;
  });
}
