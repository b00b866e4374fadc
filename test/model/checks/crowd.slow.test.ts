import { expect, inject, test } from 'vitest';
import { openPostgres } from '../../../src/store/postgres.ts';
import { startTestServer } from '../../support/server.ts';
import { useModelApi } from '../tables/support.ts';
import { book, claim, club, signUp } from './club.ts';

const api = useModelApi();
const people = Array.from({ length: 200 }, (_, index) => `member-${index}`);

// The embedded database has one connection, so nothing there happens at once.
test.runIf(inject('postgresUrl'))('checks hold under 200 callers on two instances', { timeout: 120_000 }, async () => {
  await api.load(club(people));
  const [{ name }] = await api.store.db.$queryRawUnsafe('SELECT current_database()::text AS name');
  const store = await openPostgres({ url: inject('postgresUrl').replace(/postgres$/, name) });
  const instances = [api, await startTestServer(store)];
  const outcomes = async (field) => {
    const answers = await Promise.all(
      people.map((as, index) => instances[index % 2].request(`mutation { ${field(index)} }`, { as })),
    );
    const counts = {};
    for (const { errors } of answers) {
      const outcome = errors ? (errors[0].extensions.check ?? errors[0].message) : 'written';
      counts[outcome] = (counts[outcome] ?? 0) + 1;
    }
    return counts;
  };
  try {
    // Every one of these ranges includes noon.
    expect(await outcomes((index) => book(12 - (index % 5), 13 + (index % 3)))).toEqual({ written: 1, free: 199 });
    expect(await outcomes(() => signUp('door'))).toEqual({ written: 5, places: 195 });
    expect(await outcomes(() => claim('99.95'))).toEqual({ written: 10, covered: 190 });
    expect(
      await api.data('{ bookings { totalCount } signups { totalCount } budgets { nodes { spent } } }', 'olga'),
    ).toEqual({
      bookings: { totalCount: 1 },
      signups: { totalCount: 5 },
      budgets: { nodes: [{ spent: '999.5' }] },
    });
  } finally {
    await instances[1].close();
    await store.close();
  }
});
