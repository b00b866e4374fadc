import type { NewRow, Row, Transaction } from '../store/models.ts';
import type { Writer } from '../store/writer.ts';
import { DAY, later, SECOND } from '../support/time.ts';
import type { Setback } from './transport.ts';

export const MAIL_QUEUED = { topic: 'mail' } as const;

/** For how long a mail is one instance's. That renews it while it sends, so only a crash lets it run out. */
export const LEASE = 30 * SECOND;

/** As a `sendAt`, it puts a mail ahead of any backlog. */
export const AT_ONCE = new Date(0);

/** The wait after each attempt, in seconds. The last one repeats. */
const RETRY_AFTER = [5, 10, 15, 30, 30, 60, 60, 120, 300, 600, 1800];
/** About three days. */
const MOST_ATTEMPTS = 150;
const FAILURES_KEPT = 30 * DAY;

/** The mails are sent once the transaction has committed, and never if it rolls back. */
export async function enqueue(writer: Writer, mails: readonly NewRow<'OutgoingMail'>[]): Promise<void> {
  if ((await writer.createMany('OutgoingMail', mails)).length > 0) writer.publish(MAIL_QUEUED);
}

/** Takes up to `most` of the mails that are due. No two instances get the same one. */
export async function claim(db: Transaction, now: Date, most: number): Promise<string[]> {
  const rows = await db.$queryRaw<{ id: string }[]>`
    WITH due AS (
      SELECT id FROM "OutgoingMail" WHERE status = 'QUEUED' AND "sendAt" <= ${now.toISOString()}::text::timestamptz
      ORDER BY "sendAt" LIMIT ${most} FOR UPDATE SKIP LOCKED)
    UPDATE "OutgoingMail" SET "sendAt" = ${later(now, LEASE).toISOString()}::text::timestamptz
    FROM due WHERE "OutgoingMail".id = due.id RETURNING "OutgoingMail".id`;
  return rows.map(({ id }) => id);
}

export async function renew(db: Transaction, ids: readonly string[], now: Date): Promise<void> {
  await db.outgoingMail.updateMany({ where: { id: { in: [...ids] } }, data: { sendAt: later(now, LEASE) } });
}

export async function remove(db: Transaction, { id }: Row<'OutgoingMail'>): Promise<void> {
  await db.outgoingMail.deleteMany({ where: { id } });
}

/** Keeps it as a failure, without its link. */
export async function giveUp(db: Transaction, { id }: Row<'OutgoingMail'>): Promise<void> {
  await db.outgoingMail.updateMany({ where: { id }, data: { status: 'FAILED', sealed: null } });
}

/** Has it tried again later, unless that is hopeless. */
export async function recordSetback(
  db: Transaction,
  mail: Row<'OutgoingMail'>,
  { problem, replyCode }: Setback,
  now: Date,
): Promise<void> {
  const attempts = mail.attempts + 1;
  const final = problem === 'REFUSED' || problem === 'UNREADABLE' || attempts >= MOST_ATTEMPTS;
  const wait = RETRY_AFTER[Math.min(mail.attempts, RETRY_AFTER.length - 1)] as number;
  const next = final ? ({ status: 'FAILED', sealed: null } as const) : { sendAt: later(now, wait * SECOND) };
  await db.outgoingMail.updateMany({ where: { id: mail.id }, data: { attempts, problem, replyCode, ...next } });
}

/** Deletes what has served its purpose, so that addresses and texts are not kept for longer than that. */
export async function sweep(db: Transaction, now: Date): Promise<void> {
  await db.outgoingMail.deleteMany({ where: { status: 'FAILED', createdAt: { lt: later(now, -FAILURES_KEPT) } } });
  await db.mailText.deleteMany({ where: { mails: { none: {} } } });
  await db.mailAllowance.deleteMany({ where: { day: { lt: later(now, -2 * DAY) } } });
  await db.signInCode.deleteMany({ where: { createdAt: { lt: later(now, -DAY) } } });
  await db.signInSession.deleteMany({ where: { expiresAt: { lt: now } } });
}
