import { v7 } from 'uuid';
import type { Facts } from '../../access/decisions/facts.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { releaseAllowance, scheduleMails } from '../../mail/allowance.ts';
import type { Mailer } from '../../mail/mailer.ts';
import { enqueue } from '../../queue/jobs.ts';
import { keyIn } from '../../store/key-list.ts';
import type { Row } from '../../store/rows.ts';
import { selectRows } from '../../store/select.ts';
import { newCode } from '../../support/codes.ts';
import { foldEmail } from '../../support/email.ts';
import { later } from '../../support/time.ts';
import { type Destination, LIFETIME } from './any-invitation.ts';

// Nothing here looks at users, so nothing that an inviter gets back can depend on who has an address.

type Invitee = Pick<Row<'EmailInvitation'>, 'email' | 'name' | 'tierId'>;

export interface Issued extends Row<'EmailInvitation'> {
  /** Null where it is mailed. */
  readonly url: string | null;
}

/** The invitations that are stored for these addresses, live or not. */
export async function storedFor(
  facts: Facts,
  to: Destination,
  addresses: readonly string[],
): Promise<Row<'EmailInvitation'>[]> {
  const where = { ...to, emailKey: keyIn(addresses.map(foldEmail)) };
  return (await selectRows(facts, 'EmailInvitation', { where })) as Row<'EmailInvitation'>[];
}

/** Deletes invitations, along with any mail for them that has not been sent. */
export async function withdraw(change: Change, invitations: readonly Row<'EmailInvitation'>[]): Promise<void> {
  if (invitations.length === 0) return;
  await change.deleteMany('EmailInvitation', { id: keyIn(invitations.map(({ id }) => id)) });
  await releaseAllowance(change, invitations);
}

/** A stored invitation that has no name gets it from a later list. */
export async function nameInvitees(
  change: Change,
  to: Destination,
  people: readonly { readonly email: string | null; readonly name: string | null }[],
): Promise<void> {
  const names = new Map(people.flatMap(({ email, name }) => (email && name ? [[foldEmail(email), name]] : [])));
  const unnamed = (await storedFor(change.access.facts, to, [...names.keys()])).filter(({ name }) => name === null);
  await change.updateEach(
    'EmailInvitation',
    unnamed.map(({ id, emailKey }) => ({ id, name: names.get(emailKey) as string })),
  );
}

/** Invites each address. One that has an invitation keeps its id and gets a new code, which ends the old one. */
export async function issue(
  change: Change,
  mailer: Mailer,
  to: Destination,
  invitees: readonly Invitee[],
): Promise<Issued[]> {
  const { db, now, actorId } = change;
  const earlier = await storedFor(
    change.access.facts,
    to,
    invitees.map(({ email }) => email),
  );
  const earlierIds = new Map(earlier.map(({ emailKey, id }) => [emailKey, id]));
  await withdraw(change, earlier);
  const schedule = await scheduleMails(db, to.organizationId, invitees.length, mailer.invitationsPerDay, now);
  await schedule.confirm(change);

  const made = invitees.map(({ email, name, tierId }, index) => {
    const { code, hash } = newCode();
    const [emailKey, waitsUntil] = [foldEmail(email), schedule.waits[index] ?? null];
    const times = { waitsUntil, closedAt: null, createdAt: now, expiresAt: later(waitsUntil ?? now, LIFETIME) };
    const id = earlierIds.get(emailKey) ?? v7();
    const row = { id, ...to, authorId: actorId, formerAuthorId: null, tierId, hash, email, emailKey, name, ...times };
    return { row, url: mailer.linkTo('invitation', { code }) };
  });
  await change.createMany(
    'EmailInvitation',
    made.map(({ row }) => row),
  );

  const shared = { ...to, kind: 'INVITATION', language: mailer.language } as const;
  const mails = (mailer.queues ? made : []).map(({ row, url }) => ({
    ...shared,
    invitationId: row.id,
    sealed: mailer.seal(url),
    sendAt: row.waitsUntil ?? now,
  }));
  await enqueue(change, 'OutgoingMail', mails);
  return made.map(({ row, url }) => ({ ...row, url: mailer.sends ? null : url }));
}
