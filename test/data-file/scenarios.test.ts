import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { Access, PLATFORM } from '../../src/access/access.ts';
import { Facts } from '../../src/access/facts.ts';
import { parsePermission } from '../../src/access/spellings.ts';
import { moduleLevel } from '../../src/domains/conventions/levels.ts';
import { exportData, importData } from '../../src/domains/data.ts';
import { openTestDatabase } from '../support/database.ts';

let store;
beforeAll(async () => {
  store = await openTestDatabase();
});
afterAll(() => store.close());

test.each(readdirSync('test/scenarios'))('%s holds, also after an export and import', async (file) => {
  const scenario = parse(readFileSync(`test/scenarios/${file}`, 'utf8'));
  await store.clear();
  await importData(store, scenario.data);
  const exported = await exportData(store);
  expect(await importData(store, exported)).toMatchObject({ created: 0, updated: 0, removed: 0 });
  await store.clear();
  await importData(store, exported);
  expect(await exportData(store)).toEqual(exported);

  const facts = new Facts(store.db);
  for (const { as, on, traits, allow = [], deny = [], levels = {} } of scenario.expect) {
    for (const userId of [as].flat()) {
      const principal = userId === 'anonymous' ? null : { userId, traits };
      const access = await Access.load(facts, { now: new Date(), banScope: 'organization' }, principal);
      for (const id of [on].flat()) {
        const [type = null, key] = id?.split(':') ?? [];
        const row = type ? await facts.row(type, key) : PLATFORM;
        for (const name of [...allow, ...deny]) {
          expect(await access.passes(parsePermission(name), type, row), `${userId} ${name} ${id}`).toBe(
            allow.includes(name),
          );
        }
        for (const [module, level] of Object.entries(levels)) {
          expect(await moduleLevel(access, row, module.toUpperCase())).toBe(level);
        }
      }
    }
  }
});
