import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Access } from '../../../src/access/decisions/access.ts';
import { Facts } from '../../../src/access/decisions/facts.ts';
import { explain } from '../../../src/access/explanations/explanation.ts';
import { countRows } from '../../../src/store/select.ts';
import { newJournal, Writer } from '../../../src/store/writer.ts';
import { openTestDatabase } from '../../support/database.ts';
import { chainOf, folderWith, people } from './folders.ts';
import { accessOf, loadWithModel } from './support.ts';

let store;
beforeAll(async () => {
  store = await openTestDatabase();
});
afterAll(() => store.close());

describe('a rule that calls itself through a tie and holds', () => {
  let system;
  beforeAll(async () => {
    const model = folderWith(`
      @tie(name: "inherits", when: "holds('folder:view', self.within) || self.links.exists(link, inherits(link))")
      @rule(permission: "folder:view", allow: "self.owner == caller || inherits(self)")`);
    system = await loadWithModel(store, {
      ...people,
      model,
      folders: [...chainOf('short', 3), ...chainOf('long', 1200)],
    });
  }, 60_000);

  async function statements(key, action) {
    const access = await accessOf(store, system, 'ada');
    const row = await access.facts.row('Folder', key);
    return (await store.statementsOf(() => action(access, row))).length;
  }

  test('takes as many statements at any depth', async () => {
    const decide = async (access, row) => expect(await access.passes('folder:view', 'Folder', row)).toBe(true);
    expect(await statements('long1199', decide)).toBe(await statements('short2', decide));
    const tell = (access, row) => explain(access, 'folder:view', 'Folder', row);
    expect(await statements('long1199', tell)).toBe(await statements('short2', tell));
    const count = async (access) =>
      expect(await countRows(access.facts, 'Folder', access.visible('Folder'))).toBe(1203);
    expect(await statements('short2', count)).toBe(1);
  }, 60_000);

  test('is explained by both ends of a long chain', async () => {
    const access = await accessOf(store, system, 'ada');
    const { summary } = await explain(access, 'folder:view', 'Folder', await access.facts.row('Folder', 'long1199'));
    expect(summary).toMatch(/^Allowed: ada is the owner of Folder:long0, which Folder:long1 is within, /);
    expect(summary).toContain('Folder:long5 is within, and so on through 1188 more to Folder:long1194, which');
    expect(summary).toMatch(/which Folder:long1199 is within\.$/);
  });

  test('judges a row that is not stored yet by its own columns', async () => {
    const access = await accessOf(store, system, 'ada');
    const passes = (withinId) =>
      access.passes('folder:view', 'Folder', { id: 'new', organizationId: 'choir', ownerId: null, withinId });
    expect(await Promise.all([passes('short2'), passes(null), passes('missing')])).toEqual([true, false, false]);
  });
});

describe('the rows that a recursive rule visits', () => {
  const SIZE = 1000;
  let system;
  beforeAll(load, 60_000);

  async function load() {
    const model = folderWith(`
      @tie(name: "below", when: "self.owner == caller || below(self.within)")
      @tie(name: "linked", when: "self.owner == caller || self.links.exists(link, linked(link))")
      @tie(name: "above", when: "self.owner == caller || self.inside.exists(one, above(one))")
      @tie(name: "guarded", when: "self.owner == caller || (self.open && !self.inside.exists(one, !one.open) && guarded(self.within))")
      @rule(permission: "folder:below", allow: "below(self)")
      @rule(permission: "folder:linked", allow: "linked(self)")
      @rule(permission: "folder:above", allow: "above(self)")
      @rule(permission: "folder:guarded", allow: "guarded(self)")`).replace(
      /within: Folder .*/,
      `within: Folder @inherited @writable(requires: "folder:update", ofValue: "folder:update")
      inside: [Folder!]! @inherited @inverse(of: "within")
      open: Boolean! @inherited @default(value: true) @writable(requires: "folder:update")`,
    );
    system = await loadWithModel(store, { ...people, model });
  }

  const ownTables = () => ['Folder', 'Folder.links'].map((model) => system.catalogue.tables.sqlName(model));

  /** `parent` is SQL over the number `n`. It is each folder's `within`, and its one link. */
  async function plant(parent) {
    const [folders, links] = ownTables();
    for (const sql of [
      `TRUNCATE ${folders}, ${links}`,
      `INSERT INTO ${folders} (id, "organizationId", "ownerId", "withinId")
       SELECT 'f' || n, 'choir', CASE n WHEN 0 THEN 'ada' END, 'f' || (${parent}) FROM generate_series(0, ${SIZE - 1}) n`,
      `INSERT INTO ${links} SELECT id, 'choir', id, "withinId" FROM ${folders} WHERE "withinId" IS NOT NULL`,
    ])
      await store.db.$executeRawUnsafe(sql);
  }

  const visitedBy = ({ Plans = [], ...node }) =>
    (node['Actual Rows'] + (node['Rows Removed by Filter'] ?? 0)) * (node['Relation Name'] ? node['Actual Loops'] : 0) +
    Plans.reduce((sum, inner) => sum + visitedBy(inner), 0);

  /** What `action` gives, and the rows of tables that its statements read. */
  async function visiting(action) {
    const { caller, circumstances } = await accessOf(store, system, 'ada');
    let visited = 0;
    const db = {
      async $queryRawUnsafe(sql, ...args) {
        const [row] = await store.db.$queryRawUnsafe(`EXPLAIN (ANALYZE, TIMING OFF, FORMAT JSON) ${sql}`, ...args);
        visited += visitedBy(row['QUERY PLAN'][0].Plan);
        return store.db.$queryRawUnsafe(sql, ...args);
      },
    };
    return [await action(new Access(new Facts(db, system.catalogue), circumstances, caller)), visited];
  }

  test.each([
    ['flat', 'CASE WHEN n > 0 THEN 0 END', 1],
    ['deep', 'nullif(n, 0) - 1', 1],
    ['bushy', 'nullif(n, 0) / 300', 1],
    ['cyclic', `(n + ${SIZE - 1}) % ${SIZE}`, SIZE],
  ])(
    'are a few for each row of a %s tree',
    async (_shape, parent, above) => {
      await plant(parent);
      await store.db.$executeRawUnsafe(`ANALYZE ${ownTables()}`);
      const count = (name) => (access) => countRows(access.facts, 'Folder', access.filter(`folder:${name}`, 'Folder'));
      const decide = async (access) => access.passes('folder:above', 'Folder', await access.facts.row('Folder', 'f0'));
      for (const [name, action, expected] of [
        ['below', count('below'), SIZE],
        ['linked', count('linked'), SIZE],
        ['guarded', count('guarded'), SIZE],
        ['above', count('above'), above],
        ['one decision', decide, true],
      ]) {
        const [answer, visited] = await visiting(action);
        expect.soft(answer, name).toBe(expected);
        expect.soft(visited, name).toBeLessThan(10 * SIZE);
      }
    },
    60_000,
  );

  test('and the pages that deleting their organization reads are a few for each row too', async () => {
    // New tables have no statistics.
    await load();
    await plant('n % 5');
    const pages = await store.db.$transaction(async (db) => {
      await new Writer(newJournal(db, system.catalogue.tables), new Date()).prepareToDelete('Organization', {
        id: 'choir',
      });
      const read = async () => {
        const [{ sum }] = await db.$queryRaw`SELECT
          sum(pg_stat_get_xact_blocks_fetched(oid) + pg_stat_get_xact_tuples_returned(oid))::int
          FROM pg_class WHERE relname LIKE 'own%'`;
        return sum;
      };
      const before = await read();
      await db.organization.delete({ where: { id: 'choir' } });
      return (await read()) - before;
    });
    expect(pages).toBeGreaterThan(SIZE);
    expect(pages).toBeLessThan(25 * SIZE);
  });
});
