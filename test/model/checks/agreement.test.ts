import { expect, test } from 'vitest';
import { storedSystem } from '../../../src/model/system.ts';
import { Random } from '../../support/random.ts';
import { naiveReading } from '../rules/naive.ts';
import { Expressions, print, randomTypes, source } from '../rules/random-model.ts';
import { pluralOf, randomRows, VALUES } from '../rules/random-rows.ts';
import { useModelApi } from '../tables/support.ts';

// DOORLIST_TEST_SEEDS=50 searches further.
const SEEDS = Array.from({ length: Number(process.env.DOORLIST_TEST_SEEDS ?? 3) }, (_, index) => index + 1);
const WRITES = 40;

const api = useModelApi();
const seen = { accepted: 0, BAD_USER_INPUT: 0, CONFLICT: 0, deletions: 0, groups: 0, ofAnotherType: 0 };

function randomChecks(random) {
  const types = randomTypes(random);
  const own = Object.values(types).filter((type) => type.own);
  for (const { fields } of own) fields.push(...['low', 'high'].map((name) => ({ name, kind: 'value', type: 'Int' })));
  const expressions = Object.assign(new Expressions(random, types), { impersonal: true });
  expressions.addComputed();
  const ties = own.map(({ name }) => ({ tie: 'rooted', type: name }));
  for (const tie of ties) tie.when = expressions.handedDown(tie.type, ties);
  expressions.earlier = ties;
  const checks = [...own, ...own, types.Event].map(({ name: type }, index) => {
    expressions.root = type;
    const [name, tree] = [`c${index}`, expressions.any(type, random.integer(0, 2), { negated: true })];
    const text = JSON.stringify(source(tree));
    if (index > 0) return { name, type, tree, directive: `@check(name: "${name}", that: ${text})` };
    const per = random.some(['owner'], 0.3);
    const directive = `@noOverlap(name: "${name}", from: "low", to: "high", per: ${JSON.stringify(per)}, when: ${text})`;
    return { name, type, tree, per, directive };
  });
  return { types, own, checks, groups: [ties], text: print(types, [...ties, ...checks]) };
}

/** Each row that fails a check, found by reading the whole database. */
function failures(model, data) {
  const { isTrue } = naiveReading(model, data, null);
  return model.checks.flatMap(({ name, type, tree, per }) => {
    const rows = data[pluralOf(type)];
    const meeting = rows.filter((row) => isTrue(tree, type, row));
    const overlap = (a, b) =>
      a !== b &&
      ['home', ...per].every((field) => a[field] !== undefined && a[field] === b[field]) &&
      Math.max(a.low ?? -Infinity, b.low ?? -Infinity) < Math.min(a.high ?? Infinity, b.high ?? Infinity);
    const failing = per
      ? meeting.filter((a) => meeting.some((b) => overlap(a, b)))
      : rows.filter((row) => !meeting.includes(row));
    return failing.map(({ id }) => `${name} ${id}`);
  });
}

function remove({ types }, data, type, id) {
  data[pluralOf(type)] = data[pluralOf(type)].filter((row) => row.id !== id);
  for (const { name: other, fields } of Object.values(types)) {
    for (const { name, kind, parent } of fields.filter((field) => field.type === type && field.kind !== 'inverse')) {
      for (const row of data[pluralOf(other)].filter((one) => [one[name]].flat().includes(id))) {
        if (parent) remove({ types }, data, other, row.id);
        else row[name] = kind === 'list' ? row[name].filter((item) => item !== id) : undefined;
      }
    }
  }
}

const idOf = (type, key) => `${type === 'Profile' ? 'User' : type}:${key}`;
const inGraphql = (value) =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? `{ ${Object.entries(value).map(([name, one]) => `${name}: ${inGraphql(one)}`)} }`
    : JSON.stringify(value ?? null);

/** Changes `data`, and returns the mutation that does the same. A new row is named "new" until its key is known. */
function randomWrite(random, model, data, mayCreate) {
  const rowsOf = (type) => data[pluralOf(type)].filter(({ id }) => id.startsWith('north'));
  const action = random.pick(['update', 'update', 'update', 'update', 'create', 'create', 'delete', 'event']);
  if (action === 'event') {
    const [event, capacity] = [random.pick(rowsOf('Event')), random.maybe(random.pick([2, 7]))];
    Object.assign(event, { capacity, potluckOpen: random.chance() });
    return {
      type: 'Event',
      field: `updateEvent(id: "Event:${event.id}", input: ${inGraphql({ capacity, potluckOpen: event.potluckOpen })}) { id }`,
    };
  }
  const { name: type, parent, fields } = random.pick(model.own);
  const [home, stored] = [random.pick(rowsOf(parent.type)), random.pick(rowsOf(type))];
  if (action === 'delete' && stored) {
    remove(model, data, type, stored.id);
    return { type, deletes: true, field: `delete${type}(id: "${type}:${stored.id}")` };
  }
  const creates = (action === 'create' || !stored) && mayCreate && home;
  if (!creates && !stored) return undefined;
  const row = creates ? { id: 'north-new', home: home.id, people: [], items: [], tags: [] } : stored;
  const input = { name: 'edited' };
  const writable = fields.filter((one) => !one.parent && !one.formula && one.kind !== 'inverse' && one.type !== 'JSON');
  for (const { name, kind, type: of } of random.some(writable, 0.35)) {
    const choices = VALUES[of] ?? (of === 'Profile' ? ['admin'] : rowsOf(of).map(({ id }) => id));
    const given = (value) => (VALUES[of] || value === undefined ? value : idOf(of, value));
    const was = row[name];
    row[name] =
      kind === 'list' || kind === 'values' ? random.some(choices, 0.3) : random.maybe(random.pick(choices), 0.8);
    if (kind !== 'list') input[name] = given(row[name]);
    else if (creates) input[name] = row[name].map(given);
    else input[name] = { add: row[name].map(given), remove: was.filter((one) => !row[name].includes(one)).map(given) };
  }
  if (creates) data[pluralOf(type)].push(row);
  const target = creates ? `create${type}(home: "${parent.type}:${home.id}"` : `update${type}(id: "${type}:${row.id}"`;
  return {
    type,
    creates,
    field: `${target}, input: ${inGraphql(input).replace(/state: "(\w+)"/, 'state: $1')}) { id }`,
  };
}

test.each(SEEDS)(
  'the checks of seed %i refuse just the writes that make a row fail one',
  { timeout: 60_000 },
  async (seed) => {
    const random = new Random(`checks ${seed}`);
    const model = randomChecks(random);
    let data = randomRows(random, model);
    for (const type of model.own) {
      for (const row of data[pluralOf(type.name)]) Object.assign(row, { people: [], owner: random.maybe('admin') });
    }
    // As a restore, so that some rows fail from the start.
    await api.load({ ...data, auditEntries: [] });
    const { checks, catalogue } = await storedSystem(api.store.db);
    const isLocal = (failure) => checks.find(({ name }) => failure.startsWith(`${name} `)).isLocal;
    const stored = await Promise.all(
      checks.map(async (check) =>
        (await check.failing({ db: api.store.db, tables: catalogue.tables })).map((key) => `${check.name} ${key}`),
      ),
    );
    expect(stored.flat().sort(), model.text).toEqual(failures(model, data).sort());

    const keys = new Map();
    for (let count = 0; count < WRITES; count++) {
      const next = structuredClone(data);
      const atStart = failures(model, data);
      let [writes, before, broken] = [[], atStart, []];
      for (let left = random.pick([1, 1, 2, 3]); left > 0 && broken.length === 0; left--) {
        writes = writes.concat(randomWrite(random, model, next, left === 1) ?? []);
        const after = failures(model, next);
        broken = after.filter((failure) => isLocal(failure) && !before.includes(failure));
        before = after;
      }
      if (writes.length === 0) continue;
      const code = broken.length > 0 ? 'BAD_USER_INPUT' : 'CONFLICT';
      if (broken.length === 0) broken = before.filter((failure) => !isLocal(failure) && !atStart.includes(failure));

      const fields = writes.map(
        ({ field }, index) => `w${index}: ${field.replace(/north-made\d+/g, (key) => keys.get(key))}`,
      );
      const query = `mutation ${writes.length > 1 ? '@atomic' : ''} { ${fields.join('\n')} }`;
      const answer = await api.request(query, { as: 'admin' });
      const [error] = answer.errors ?? [];
      const about = `${query}\n${error?.message}\nbreaks ${broken} under\n${model.text}`;
      if (broken.length > 0) {
        expect(error?.extensions.code, about).toBe(code);
        expect(
          broken.map((failure) => failure.split(' ')[0]),
          about,
        ).toContain(error.extensions.check);
        expect(error.message).not.toMatch(/undefined|north| {2}/);
        const { type } = model.checks.find(({ name }) => name === error.extensions.check);
        seen[code]++;
        if (writes.every((write) => write.type !== type)) seen.ofAnotherType++;
        continue;
      }
      expect(error, about).toBeUndefined();
      if (writes.at(-1).creates) keys.set(`north-made${count}`, Object.values(answer.data).at(-1).id.split(':')[1]);
      for (const row of next[pluralOf(writes.at(-1).type)]) if (row.id === 'north-new') row.id = `north-made${count}`;
      data = next;
      seen.accepted++;
      if (writes.length > 1) seen.groups++;
      if (writes.some(({ deletes }) => deletes)) seen.deletions++;
    }
  },
);

test('the random writes had what the comparison is about', () => {
  for (const [what, count] of Object.entries(seen)) expect(count, what).toBeGreaterThan(0);
});
