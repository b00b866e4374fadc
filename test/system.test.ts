import { afterAll, beforeAll, expect, test } from 'vitest';
import { BUILT_IN } from '../src/domains/built-in.ts';
import { competitions } from '../src/domains/competitions/domain.ts';
import { importData } from '../src/domains/data.ts';
import { recruitment } from '../src/domains/recruitment/domain.ts';
import { PRISMA_TABLES } from '../src/store/rows.ts';
import { assemble } from '../src/system/assemble.ts';
import { openTestDatabase } from './support/database.ts';
import { startTestServer } from './support/server.ts';
import { system } from './support/system.ts';

const without = (left) => assemble(BUILT_IN.filter((domain) => domain !== left));
const systems = { league: without(recruitment), society: without(competitions) };
const servers = {};
let store;

beforeAll(async () => {
  store = await openTestDatabase();
  await importData(store, system, {
    users: [{ id: 'olga' }],
    organizations: [{ id: 'club', owner: 'olga' }],
    tournaments: [{ id: 'cup', organization: 'club' }],
    recruitments: [{ id: 'autumn', organization: 'club' }],
  });
  for (const [name, one] of Object.entries(systems)) servers[name] = await startTestServer(store, { system: one });
});
afterAll(async () => {
  for (const server of Object.values(servers)) await server.close();
  await store.close();
});

const TOURNAMENTS = { list: 'tournaments', id: 'Tournament:cup', permission: 'tournament:create' };
const RECRUITMENTS = { list: 'recruitments', id: 'Recruitment:autumn', permission: 'recruitment:create' };

test.each([
  ['league', TOURNAMENTS, RECRUITMENTS],
  ['society', RECRUITMENTS, TOURNAMENTS],
])('the %s serves its own types and permissions, and not those of the other', async (name, own, other) => {
  const ask = (query) => servers[name].request(query, { as: 'olga' });
  const refusalOf = async (query) => (await ask(query)).errors[0].message;
  const listing = ({ list }) => `{ organizations { nodes { permissions list: ${list} { nodes { id } } } } }`;

  const [club] = (await ask(listing(own))).data.organizations.nodes;
  expect(club.list.nodes).toEqual([{ id: own.id }]);
  expect(club.permissions).toContain(own.permission);
  expect(club.permissions).not.toContain(other.permission);
  expect((await ask(`{ node(id: "${own.id}") { id } }`)).data.node).toEqual({ id: own.id });

  expect(await refusalOf(listing(other))).toMatch(/Cannot query field/);
  expect(await refusalOf(`{ node(id: "${other.id}") { id } }`)).toMatch(/not an id that fits/);
  expect(await refusalOf(`{ accessible(permission: "${other.permission}") { totalCount } }`)).toMatch(
    /Unknown permission/,
  );
  await expect(importData(store, systems[name], { [other.list]: [] })).rejects.toThrow(/Unknown collection/);
});

test("each of Prisma's models belongs to one domain", () => {
  const named = BUILT_IN.flatMap((domain) => domain.tables.map(({ name: table }) => table));
  expect(named.sort()).toEqual(Object.keys(PRISMA_TABLES).sort());
});
