import { expect, inject, test, vi } from 'vitest';
import { RequestBudget } from '../../../src/server/limits/budget.ts';
import { locksOf, tryLocks } from '../../../src/store/turns.ts';
import { useApi } from '../../support/api.ts';
import { Random } from '../../support/random.ts';

const api = useApi({ recheckRows: false });
const users = Array.from({ length: 30 }, (_, n) => ({ id: `u${n}` }));
const buy = (tier) => `mutation { purchaseTicket(tier: "TicketTier:${tier}") { id status } }`;
const outcomeOf = ({ errors }) => errors?.[0].extensions.reason ?? errors?.[0].extensions.code ?? 'sold';

function load({ capacity, quantities, ...further }) {
  return api.load({
    users: [{ id: 'olga' }, ...users],
    organizations: [{ id: 'o', owner: 'olga' }],
    events: [{ id: 'e', organization: 'o', status: 'OPEN', visibility: 'PUBLIC', capacity }],
    ticketTiers: quantities.map((quantity, n) => ({ id: `t${n}`, event: 'e', quantity })),
    ...further,
  });
}

test('a purchase takes at most eight statements, and each of a crowd is audited', async () => {
  await load({ capacity: 100, quantities: [100] });
  const alone = await api.store.statementsOf(() => api.data(buy('t0'), { as: 'u0' }));
  // BEGIN is sent by the driver, unseen.
  expect(alone.length + 1, alone.map((sql) => sql.slice(0, 80)).join('\n')).toBeLessThanOrEqual(8);
  await Promise.all(users.slice(1).map(({ id }) => api.data(buy('t0'), { as: id })));
  expect(await api.store.db.auditEntry.count({ where: { action: 'purchaseTicket', outcome: 'CHANGED' } })).toBe(
    users.length,
  );
});

test.each([1, 2, 3, 4])('buyers who come at once get what they would get one by one, with seed %i', async (seed) => {
  const random = new Random(`rush ${seed}`);
  const setting = {
    capacity: random.pick([6, 12, 20]),
    quantities: [random.pick([3, 8]), random.pick([5, null])],
    rsvps: random.some(users, 0.15).map(({ id }) => ({ event: 'e', user: id })),
    blacklist: random.some(users, 0.1).map(({ id }) => ({ organization: 'o', user: id })),
  };
  const orders = Array.from({ length: 40 }, () => ({ as: random.pick(users).id, tier: random.pick(['t0', 't1']) }));
  const send = async ({ as, tier }) => outcomeOf(await api.request(buy(tier), { as }));
  const stored = () =>
    api.store.db.ticket.findMany({ select: { userId: true, tierId: true, status: true }, orderBy: { userId: 'asc' } });

  await load(setting);
  const outcomes = await Promise.all(orders.map(send));
  const sold = await stored();
  expect(sold).toHaveLength(outcomes.filter((one) => one === 'sold').length);

  // One by one, the winners win, and nobody else can after them.
  await load(setting);
  for (const order of orders.filter((_, index) => outcomes[index] === 'sold')) expect(await send(order)).toBe('sold');
  for (const order of orders.filter((_, index) => outcomes[index] !== 'sold')) {
    expect(['ALREADY_HAS_TICKET', 'EVENT_FULL', 'SOLD_OUT', 'NOT_FOUND']).toContain(await send(order));
  }
  expect(await stored()).toEqual(sold);
});

const TWO_EVENTS = ['e', 'other'].map((id) => ({ id, organization: 'o', status: 'OPEN', visibility: 'PUBLIC' }));

// The embedded database has one connection.
test.runIf(inject('postgresUrl'))("a sale waits for its own event's turn, and for no other's", async () => {
  await load({ quantities: [], events: TWO_EVENTS, ticketTiers: TWO_EVENTS.map(({ id }) => ({ id, event: id })) });
  const { db } = api.store;
  const waiters = `SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND NOT granted
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
  let waiting;
  await db.$transaction(async (holder) => {
    expect(await tryLocks(holder, locksOf('shared', 'o', 'Event:e'), 0)).toBe(true);
    waiting = api.request(buy('e'), { as: 'u0' });
    await vi.waitFor(async () => expect(await db.$queryRawUnsafe(waiters)).toHaveLength(1), { timeout: 10_000 });
    expect(outcomeOf(await api.request(buy('other'), { as: 'u1' }))).toBe('sold');
    expect(await db.ticket.findMany()).toMatchObject([{ eventId: 'other' }]);
  });
  expect(outcomeOf(await waiting)).toBe('sold');
});

test("a tier that moves while its buyer waits is not sold in its old event's turn", async () => {
  await load({ quantities: [5], events: TWO_EVENTS });
  const { db } = api.store;
  // A write asks for its share of the pool after it has been screened, and before it takes its turn.
  const { inShare } = RequestBudget.prototype;
  const moveFirst = vi.spyOn(RequestBudget.prototype, 'inShare').mockImplementation(async function (use, run) {
    if (use === 'writes') await db.ticketTier.updateMany({ data: { eventId: 'other' } });
    return inShare.call(this, use, run);
  });
  const attempt = async () => outcomeOf(await api.request(buy('t0'), { as: 'u0' }));
  const outcomes = [await attempt(), await db.ticket.count(), await attempt()];
  moveFirst.mockRestore();
  expect(outcomes).toEqual(['UNAVAILABLE', 0, 'sold']);
  expect(await db.ticket.findMany()).toMatchObject([{ eventId: 'other' }]);
});
