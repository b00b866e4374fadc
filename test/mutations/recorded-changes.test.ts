import { getNamedType, getNullableType, isEnumType, isInputObjectType, isLeafType, isListType } from 'graphql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { importData } from '../../src/domains/data.ts';
import { listenersOf } from '../../src/graphql/writes/listeners.ts';
import { applyWithin } from '../../src/model/apply.ts';
import { domainOf, readModel, systemOf } from '../../src/model/system.ts';
import { rowFormat } from '../../src/store/row-format.ts';
import { openTestDatabase } from '../support/database.ts';
import { Random } from '../support/random.ts';
import { randomData } from '../support/random-data.ts';
import { startTestServer } from '../support/server.ts';

// DOORLIST_TEST_SEEDS=20 searches further.
const SEEDS = Array.from({ length: Number(process.env.DOORLIST_TEST_SEEDS ?? 1) }, (_, index) => index + 1);

const model = readModel(`
  type Box @model(parent: "event", plural: "boxes") @rule(permission: "box:view", allow: "caller in self.keepers") {
    event: Event! @inherited
    label: String @inherited
    up: Box @inherited
    keepers: [Profile!]! @inherited @writable(requires: "box:update")
  }
  type Note @model(parent: "box") {
    box: Box! @inherited
    by: Profile! @inherited @creator
    series: Series @inherited
    seeAlso: [Box!]! @inherited
    extra: JSON @inherited
    due: DateTime @inherited
  }
  type Shelf @model(parent: "section", plural: "shelves") { section: Section! @inherited, depth: Float @inherited }`);

/** The rows that the last mutation recorded. */
let recorded = [];
const own = domainOf(model);
const listen = (builder) =>
  listenersOf(builder).add(tables.names, (writer) => {
    recorded = writer.changed;
  });
const system = systemOf({ model, version: 'recorded' }, { ...own, schema: [...own.schema, listen] });
const { tables } = system.catalogue;
const mutations = system.schema.getMutationType().getFields();

const api = {};
beforeAll(async () => {
  api.store = await openTestDatabase();
  await api.store.db.$transaction((db) => applyWithin(db, model, system, { unaudited: true }));
  Object.assign(api, await startTestServer(api.store, { system }));
  api.data = async (query, options) => (await api.request(query, options)).data;
});
afterAll(async () => {
  await api.close();
  await api.store.close();
});

async function load(data) {
  const deletes = tables.names.map((name) => `DELETE FROM ${tables.sqlName(name)};`).join(' ');
  await api.store.db.$executeRawUnsafe(`DO $$ BEGIN SET LOCAL session_replication_role = replica; ${deletes} END $$`);
  await importData(api.store, system, data);
}

const lastRead = new Map();

/** Every row of every table as text, by its id. Only tables whose content has changed are parsed again. */
async function snapshot() {
  const select = (name) => `ARRAY(SELECT ${rowFormat(tables.of(name)).sql} FROM ${tables.sqlName(name)} t0)`;
  const all = tables.names.map((name) => `array_to_json(${select(name)})::text AS "${name}"`);
  const [texts] = await api.store.db.$queryRawUnsafe(`SELECT ${all}`);
  for (const [name, text] of Object.entries(texts)) {
    if (lastRead.get(name)?.text === text) continue;
    const rows = JSON.parse(text).map(rowFormat(tables.of(name)).read);
    lastRead.set(name, { text, entries: rows.map((row) => [`${name}:${row.id}`, textOf(row)]) });
  }
  return new Map([...lastRead.values()].flatMap(({ entries }) => entries));
}

const sorted = (_key, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
const textOf = (row) => (row === null ? undefined : JSON.stringify(row, sorted));

const seen = { succeeded: new Set(), cascaded: new Set() };

/** Replaying the record on the database as it was must give the database as it is. Returns the latter. */
async function expectRecorded(before, name, args, options) {
  const selection = isLeafType(getNamedType(mutations[name].type)) ? '' : '{ __typename }';
  const query = `mutation { ${name}${args ? `(${args})` : ''} ${selection} }`;
  recorded = [];
  const { errors } = await api.request(query, options);
  expect(errors?.[0].extensions?.code, `${query}: ${errors?.[0].message}`).not.toBe('INTERNAL_SERVER_ERROR');
  const after = await snapshot();
  if (errors) return after;

  const replayed = new Map(before);
  for (const { table, before: was, after: is } of recorded) {
    const id = `${table}:${(was ?? is).id}`;
    expect(textOf(was), `${query}: ${id} as it was`).toBe(replayed.get(id));
    if (is) replayed.set(id, textOf(is));
    else replayed.delete(id);
    if (name.startsWith('delete') && was) seen.cascaded.add(`${name} ${is ? 'clears' : 'deletes'} ${table}`);
  }
  const ids = new Set([...after.keys(), ...replayed.keys()]);
  const unrecorded = [...ids].filter((id) => after.get(id) !== replayed.get(id));
  expect(unrecorded, query).toEqual([]);
  seen.succeeded.add(name);
  return after;
}

const shuffled = (random, items) =>
  items
    .map((item) => [random.next(), item])
    .sort(([one], [other]) => one - other)
    .map(([, item]) => item);

test.each(SEEDS)("each domain's mutations, in the order of seed %i, record what they change", async (seed) => {
  const random = new Random(`recorded cases ${seed}`);
  for (const { data, cases, prepare } of Object.values(import.meta.glob('./cases/*.ts', { eager: true }))) {
    // One mutation can take away what the next needs, so the refused ones get another start.
    for (let left = shuffled(random, Object.keys(cases)); left.length > 0; ) {
      await load(data);
      const prepared = await prepare?.(api);
      let rows = await snapshot();
      for (const name of left) {
        const { args, may, token } = cases[name];
        rows = await expectRecorded(rows, name, typeof args === 'function' ? args(prepared) : args, { as: may, token });
      }
      expect(seen.succeeded).toContain(left[0]);
      left = left.filter((name) => !seen.succeeded.has(name));
    }
  }
});

/** A literal of the type. An id is that of a random row of the table that the description names. */
function randomValue(random, ids, { type, description }) {
  const nullable = getNullableType(type);
  if (isListType(nullable)) return `[${randomValue(random, ids, { type: nullable.ofType, description })}]`;
  if (isInputObjectType(nullable)) return `{ ${randomArguments(random, ids, Object.values(nullable.getFields()))} }`;
  if (isEnumType(nullable)) return random.pick(nullable.getValues()).name;
  if (nullable.name === 'ID') {
    const named = description?.match(/[A-Z]\w+/g)?.filter((word) => tables.has(word)) ?? [];
    const among = named.length > 0 ? named : ['Box', 'User'];
    return JSON.stringify(random.pick(ids.filter((id) => among.includes(id.split(':')[0]))) ?? 'none');
  }
  const values = { Boolean: random.chance(), Int: random.integer(0, 9), Float: random.next(), DateTime: random.time() };
  return JSON.stringify(values[nullable.name] ?? random.text());
}

function randomArguments(random, ids, fields) {
  const given = fields.filter(({ type }) => type !== getNullableType(type) || random.chance(0.4));
  return given.map((field) => `${field.name}: ${randomValue(random, ids, field)}`).join(', ');
}

test.each(SEEDS)('random mutations of random rows record what they change and take along (%i)', async (seed) => {
  const random = new Random(`recorded ${seed}`);
  const data = randomData(seed);
  const rowsOf = (parents, key, make) =>
    random.under(parents, key, 2, (parent) => make(parent, `${parent.id}-${key}0`, random.pick(data.users).id));
  const boxes = rowsOf(data.events, 'box', (event, up, user) => ({ event: event.id, up, keepers: [user] }));
  const seriesOf = (box) => data.events.find(({ id }) => id === box.event).series;
  const notes = rowsOf(boxes, 'note', (box, _, by) => ({ box: box.id, by, series: seriesOf(box), seeAlso: [box.up] }));
  const shelves = rowsOf(data.sections, 'shelf', (section) => ({ section: section.id }));
  const organizations = data.organizations.map((one) => ({ ...one, disabledFeatures: [] }));
  const users = [...data.users, { id: 'root', level: 'SUPERADMIN' }];
  await load({ ...data, organizations, users, boxes, notes, shelves });

  // What takes most along comes last, so that the others still find rows.
  const last = ['deleteSeries', 'deleteBox', 'deleteEvent', 'deleteWorld', 'deleteUser', 'deleteOrganization'];
  const others = Object.keys(mutations).filter((name) => ![...last, 'deleteAccount'].includes(name));
  let rows = await snapshot();
  const loaded = rows;
  for (const name of [...shuffled(random, others), ...last.flatMap((one) => [one, one])]) {
    // Random ids seldom fit together, and no case covers the own types, so those get further tries.
    for (
      let tries = 0;
      tries === 0 || (tries < 30 && !seen.succeeded.has(name) && /Box|Note|Shelf/.test(name));
      tries++
    ) {
      // A row that this run has made has little to take along.
      const ids = [...rows.keys()]
        .filter((id) => id !== 'User:root' && (loaded.has(id) || !last.includes(name)))
        .sort();
      rows = await expectRecorded(rows, name, randomArguments(random, ids, mutations[name].args), { as: 'root' });
    }
  }
});

test('those runs reached every mutation, and cascades of each kind', () => {
  // These two need a mail server: see test/domains/people.
  const missed = Object.keys(mutations).filter((name) => !seen.succeeded.has(name));
  expect(missed).toEqual(['requestSignIn', 'signIn']);
  expect([...seen.cascaded]).toEqual(
    expect.arrayContaining([
      'deleteBox deletes Note.seeAlso',
      'deleteEvent deletes Note',
      'deleteSeries clears Event',
      'deleteSeries clears Note',
      'deleteOrganization clears AuditEntry',
      'deleteOrganization deletes Shelf',
    ]),
  );
});
