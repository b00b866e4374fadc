import type { PrismaClient } from '../generated/prisma/client.ts';
import { arrayLiteral, keyIn } from '../store/key-list.ts';
import type { Db, Row } from '../store/models.ts';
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
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`doorlist address ${emailKey}`}, 0))`;
}

/** Addresses need not be unique, and one that several users have stands for none of them. */
export async function holderOf(db: Db, emailKey: string): Promise<Holder | 'nobody' | 'several'> {
  const include = { openIdLinks: { select: { id: true }, take: 1 } };
  const [found, another] = await db.user.findMany({ where: { emailKey, worldId: null }, include, take: 2 });
  if (!found) return 'nobody';
  const { openIdLinks, ...user } = found;
  return another ? 'several' : { ...user, linked: openIdLinks.length > 0 };
}

export function isPutOut(status: unknown): boolean {
  return status === 'CANCELLED' || status === 'BANNED';
}

/**
 * An invitation to the address of somebody who is put out must not let them back in. Deleting it would show the inviter
 * whose address it has. `to` picks those of an organization and its events, or of one of them.
 */
export async function closeInvitations(
  db: Db,
  to: { readonly organizationId: string; readonly eventId?: string | null },
  userIds: readonly string[],
  closedAt: Date,
  except: ReadonlySet<string> = new Set(),
): Promise<void> {
  const found = await db.$queryRaw<Pick<Row<'EmailInvitation'>, 'id' | 'eventId'>[]>`
    SELECT i.id, i."eventId" FROM "User" u JOIN "EmailInvitation" i USING ("emailKey")
    WHERE u.id = ANY(${arrayLiteral(userIds)}::text::text[]) AND i."organizationId" = ${to.organizationId}
      AND i."closedAt" IS NULL`;
  const open = found.filter(
    ({ id, eventId }) => !except.has(id) && (to.eventId === undefined || to.eventId === eventId),
  );
  await db.emailInvitation.updateMany({ where: { id: keyIn(open.map(({ id }) => id)) }, data: { closedAt } });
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
  return (db as PrismaClient).$transaction(async (transaction) => {
    await holdAddress(transaction, emailKey);
    await transaction.$executeRaw`SELECT FROM "User" WHERE "emailKey" = ${emailKey} FOR SHARE`;
    const user = await holderOf(transaction, emailKey);
    if (typeof user === 'string' || user.level !== 'USER' || user.permissions.length > 0 || user.linked)
      return undefined;
    if (!user.active) throw refusedToken(`the user ${shown(user.id)}, who has the token's address, is inactive`);
    const about = { actorId: user.id, subjectId: user.id, target: formatId('User', user.id) };
    const after = { issuer: subject.issuer };
    await transaction.auditEntry.create({ data: { action: 'linkByAddress', outcome: 'CHANGED', ...about, after } });
    const link = await transaction.openIdLink.create({ data: { ...subject, userId: user.id } });
    await followSanctions(transaction, [user.id]);
    return link;
  });
}
