import { addAuditEntry } from '../store/audit.ts';
import { arrayLiteral, keyIn } from '../store/key-list.ts';
import type { Db, Row } from '../store/rows.ts';
import { inTransaction, type Writer } from '../store/writer.ts';
import { formatId } from '../support/ids.ts';
import { refusedToken, shown } from './credential.ts';
import { reapplySanctions } from './sanctions.ts';

type Link = Row<'OpenIdLink'>;

/** What somebody is called until they say. It must not be made from their address, which only they may read. */
export const UNNAMED = 'New user';

export interface Holder extends Row<'User'> {
  /** They sign in with an OpenID provider. */
  readonly linked: boolean;
}

/** Until the transaction ends, nobody else signs in with this address. */
export async function lockAddress(db: Db, emailKey: string): Promise<void> {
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

export function isRemovedOrBanned(status: unknown): boolean {
  return status === 'CANCELLED' || status === 'BANNED';
}

/**
 * Closes the invitations to people who are removed or banned, so that they cannot rejoin. Deleting one would show the
 * inviter who has its address. `to` selects those of an organization and its events, or of just one of these.
 */
export async function closeInvitations(
  writer: Writer,
  to: { readonly organizationId: string; readonly eventId?: string | null },
  userIds: readonly string[],
  except: ReadonlySet<string> = new Set(),
): Promise<void> {
  const found = await writer.db.$queryRaw<Pick<Row<'EmailInvitation'>, 'id' | 'eventId'>[]>`
    SELECT i.id, i."eventId" FROM "User" u JOIN "EmailInvitation" i USING ("emailKey")
    WHERE u.id = ANY(${arrayLiteral(userIds)}::text::text[]) AND i."organizationId" = ${to.organizationId}
      AND i."closedAt" IS NULL`;
  const open = found.filter(
    ({ id, eventId }) => !except.has(id) && (to.eventId === undefined || to.eventId === eventId),
  );
  await writer.updateMany('EmailInvitation', { id: keyIn(open.map(({ id }) => id)) }, { closedAt: writer.now });
}

/**
 * Links a provider's new subject to the one ordinary user who has its verified address. Undefined if there is none. A
 * user who has platform rights or another link must be linked by an operator.
 */
export function linkByAddress(
  db: Db,
  subject: Pick<Link, 'issuer' | 'subject'>,
  emailKey: string,
): Promise<Link | undefined> {
  return inTransaction(db, async (writer) => {
    await lockAddress(writer.db, emailKey);
    await writer.db.$queryRaw`SELECT true FROM "User" WHERE "emailKey" = ${emailKey} FOR SHARE`;
    const user = await holderOf(writer.db, emailKey);
    if (typeof user === 'string' || user.level !== 'USER' || user.permissions.length > 0 || user.linked)
      return undefined;
    if (!user.active) throw refusedToken(`the user ${shown(user.id)}, who has the token's address, is inactive`);
    const about = { actorId: user.id, subjectId: user.id, target: formatId('User', user.id) };
    addAuditEntry(writer, { action: 'linkByAddress', ...about, after: { issuer: subject.issuer } });
    const link = await writer.create('OpenIdLink', { ...subject, userId: user.id });
    await reapplySanctions(writer, [user.id]);
    return link;
  });
}
