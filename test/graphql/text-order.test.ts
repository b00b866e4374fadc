import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { encodeCursor } from '../../src/graphql/lists/cursor.ts';
import { useModelApi } from '../model/tables/support.ts';

// On the `unfriendly` database, whose collation is en-US, these keys have another order by default.
const KEYS = ['A', 'B-2', 'B1', 'Z', '_x', 'a', 'b', 'é'];
const LONG = '𠮷é'.repeat(5000);
const TEXTS = KEYS.map((_, index) => (index === 0 ? 'first' : `${LONG}${9 - index}`));

const api = useModelApi();

beforeAll(() =>
  api.load({
    model: `type Note @model(parent: "organization") {
      organization: Organization! @inherited  text: String @inherited  rank: Int @inherited  seenBy: [Profile!]! @inherited }`,
    users: [{ id: 'olga' }],
    organizations: [{ id: 'club', owner: 'olga' }],
    events: KEYS.map((id) => ({ id, organization: 'club', name: 'Same' })),
    notes: KEYS.map((id, index) => ({ id, organization: 'club', rank: 1, text: TEXTS[index] })),
  }),
);

async function page(list, order, { backward, cursor }) {
  const paging = backward ? 'last: 2, before: $cursor' : 'first: 2, after: $cursor';
  const query = `query ($cursor: String) { list: ${list}(orderBy: ${order}, ${paging}) { edges { cursor node { id } } } }`;
  const { edges } = (await api.data(query, 'olga', { cursor })).list;
  if (backward) edges.reverse();
  return { keys: edges.map(({ node }) => node.id.split(':')[1]), cursor: edges.at(-1)?.cursor };
}

async function walk(list, order, from = {}) {
  const { keys, cursor } = await page(list, order, from);
  return cursor ? [...keys, ...(await walk(list, order, { ...from, cursor }))] : [];
}

function columnsNotInC() {
  return api.store.db.$queryRaw`
    SELECT table_name || '.' || column_name AS name FROM information_schema.columns
    WHERE table_schema = current_schema() AND data_type = 'text' AND table_name <> '_prisma_migrations'
      AND collation_name IS DISTINCT FROM 'C'`;
}

test('every text column has the collation C, and an own type of an earlier release gets it', async () => {
  expect(await columnsNotInC()).toEqual([]);
  await api.store.db.$executeRawUnsafe('ALTER TABLE "own_Note" ALTER id TYPE text, ALTER text TYPE text');
  expect(await columnsNotInC()).toHaveLength(2);
  await api.store.db.$executeRawUnsafe(readFileSync('prisma/migrations/0018_collation/migration.sql', 'utf8'));
  expect(await columnsNotInC()).toEqual([]);
});

test.each([
  ['events', null],
  ['events', 'STATUS_ASC'],
  ['events', 'STARTS_AT_ASC'],
  ['notes', 'RANK_ASC'],
  ['notes', 'TEXT_ASC'],
])('ties among %s in the order %s go by code point, from either end', async (list, order) => {
  expect(await walk(list, order)).toEqual(KEYS);
  expect(await walk(list, order, { backward: true })).toEqual(KEYS.toReversed());
});

test.each([
  ['events', null, (key) => ['Event+id', key]],
  ['notes', 'RANK_ASC', (key) => ['Note+rank', key, 1]],
])('a released cursor of %s loses no row that came after it then', async (list, order, partsOf) => {
  const rows = await api.store.db.$queryRaw`SELECT id FROM "Event" ORDER BY id COLLATE "default"`;
  const then = rows.map(({ id }) => id);
  for (const [index, key] of then.entries()) {
    const rest = await walk(list, order, { cursor: encodeCursor(partsOf(key)) });
    expect(rest).toEqual(expect.arrayContaining(then.slice(index + 1)));
  }
});

test('a cursor on a long text is short, and outlasts its row', async () => {
  const { cursor } = await page('notes', 'TEXT_ASC', {});
  expect(cursor.length).toBeLessThan(1500);
  const released = encodeCursor(['Note+text', KEYS[1], TEXTS[1]]);
  for (const change of ['updateNote(id: "Note:B-2", input: { text: "edited" }) { id }', 'deleteNote(id: "Note:B-2")']) {
    await api.data(`mutation { ${change} }`, 'olga');
    expect(await walk('notes', 'TEXT_ASC', { cursor })).toEqual(KEYS.slice(2));
    expect(await walk('notes', 'TEXT_ASC', { cursor: released })).toEqual(KEYS.slice(2));
  }
  expect(await walk('notes', 'TEXT_ASC', { cursor, backward: true })).toEqual(['A']);
});
