import type { Db, Row } from '../store/rows.ts';
import type { Writer } from '../store/writer.ts';
import { groupBy } from '../support/cached.ts';
import { DAY } from '../support/time.ts';

type Waiting = Pick<Row<'EmailInvitation'>, 'organizationId' | 'waitsUntil'>;

function startOfDay(time: Date): number {
  return Math.floor(time.getTime() / DAY) * DAY;
}

interface MailSchedule {
  /** For each mail, the day that it waits for, or null if it goes now. */
  readonly waits: readonly (Date | null)[];
  /** Counts the mails against their days' allowances. It needs the organization's lock. */
  confirm(writer: Writer): Promise<void>;
}

/** Schedules `count` invitation mails, each on the first UTC day with allowance left. A `perDay` of 0 is no limit. */
export async function scheduleMails(
  db: Db,
  organizationId: string,
  count: number,
  perDay: number,
  now: Date,
): Promise<MailSchedule> {
  if (perDay === 0) return { waits: Array(count).fill(null), confirm: async () => {} };
  const today = startOfDay(now);
  const stored = await db.mailAllowance.findMany({ where: { organizationId, day: { gte: new Date(today) } } });
  const usedOn = new Map(stored.map(({ day, used }) => [day.getTime(), used]));

  const waits: (Date | null)[] = [];
  const totals: { day: Date; used: number }[] = [];
  for (let day = today; waits.length < count; day += DAY) {
    const used = usedOn.get(day) ?? 0;
    const taken = Math.min(perDay - used, count - waits.length);
    if (taken <= 0) continue;
    totals.push({ day: new Date(day), used: used + taken });
    waits.push(...Array(taken).fill(day === today ? null : new Date(day)));
  }

  async function confirm(writer: Writer): Promise<void> {
    await writer.deleteMany('MailAllowance', { organizationId, day: { in: totals.map(({ day }) => day) } });
    await writer.createMany(
      'MailAllowance',
      totals.map((total) => ({ organizationId, ...total })),
    );
  }
  return { waits, confirm };
}

/** Gives back the places of one organization's mails that are withdrawn while they wait. What went out stays counted. */
export async function releaseAllowance(writer: Writer, withdrawn: readonly Waiting[]): Promise<void> {
  const waiting = withdrawn.filter(({ waitsUntil }) => waitsUntil !== null && waitsUntil > writer.now);
  for (const [day, alike] of groupBy(waiting, ({ waitsUntil }) => Number(waitsUntil))) {
    const where = { organizationId: alike[0]?.organizationId ?? '', day: new Date(day), used: { gte: alike.length } };
    const booked = await writer.db.mailAllowance.findFirst({ where });
    if (booked) await writer.update('MailAllowance', booked, { used: booked.used - alike.length });
  }
}
