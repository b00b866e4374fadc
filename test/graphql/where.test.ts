import { getNamedType, isLeafType, parse } from 'graphql';
import { beforeAll, describe, expect, test } from 'vitest';
import * as enums from '../../src/generated/prisma/enums.ts';
import { decodeCursor } from '../../src/graphql/lists/cursor.ts';
import { orderName } from '../../src/graphql/lists/queryable.ts';
import { servableSystem } from '../../src/model/apply.ts';
import { readModel } from '../../src/model/system.ts';
import { costEstimator } from '../../src/server/limits/cost.ts';
import { outlineOperations } from '../../src/server/limits/outline.ts';
import { loadWithModel } from '../model/rules/support.ts';
import { useModelApi } from '../model/tables/support.ts';
import { Random } from '../support/random.ts';
import { randomData } from '../support/random-data.ts';
import { groupsOf, matches, sorted, totalsOf } from './where-naive.ts';

// DOORLIST_TEST_SEEDS=20 searches further.
const SEEDS = Array.from({ length: Number(process.env.DOORLIST_TEST_SEEDS ?? 1) }, (_, index) => index + 1);
const api = useModelApi({ compileAfter: 1, maxCost: 1e7 });

const STATES = ['SUBMITTED', 'APPROVED', 'DRAFT'];
const PEOPLE = ['ada', 'bob', 'eva'];
const TEXTS = ['', 'Émile', 'emile', 'EMILE', 'Zoë', 'a%b', 'a_b', "it's", 'back\\slash', ' mile'];
const FRAGMENTS = ['', 'MIL', 'é', '%', '_', '\\', 'a'];

const model = `
enum State { ${STATES} }
type Budget @model(parent: "organization")
  @tie(name: "under", when: "self.keeper == caller || under(self.above)")
  @rule(permission: "budget:view", allow: "self.open", anonymous: true)
  @rule(permission: "budget:view", allow: "under(self)")
  @rule(permission: "budget:audit", allow: "under(self) || self.rank > 1") {
  organization: Organization! @inherited
  name: String @authenticated
  open: Boolean! @inherited @writable(requires: "budget:update")
  rank: Int @permission(requires: "budget:audit") @writable(requires: "budget:update")
  keeper: Profile @permission(requires: "budget:audit") @writable(requires: "budget:update")
  above: Budget @inherited @writable(requires: "budget:update")
  event: Event @inherited
  events: [Event!]! @inherited
  auditors: [Profile!]! @permission(requires: "budget:audit")
  watched: [Claim!]! @permission(requires: "budget:audit")
  claims: [Claim!]! @inherited @inverse(of: "budget")
  fallbackOf: [Claim!]! @inherited @inverse(of: "fallback")
}
type Claim @model(parent: "budget")
  @rule(permission: "claim:view", allow: "self.state != 'DRAFT'", anonymous: true)
  @rule(permission: "claim:view", allow: "self.claimant == caller")
  @rule(permission: "claim:read", allow: "self.claimant == caller || self.urgent == true") {
  budget: Budget! @inherited
  claimant: Profile @permission(requires: "claim:read") @writable(requires: "claim:update")
  state: State! @inherited @writable(requires: "claim:update")
  verdict: State @permission(requires: "budget:audit")
  urgent: Boolean @permission(requires: "claim:read") @writable(requires: "claim:update")
  title: String @inherited
  reason: String! @permission(requires: "claim:read")
  items: Int! @permission(requires: "claim:read")
  weight: Float @permission(requires: "budget:audit")
  paidAt: DateTime @permission(requires: "claim:read")
  amount: Decimal @permission(requires: "claim:read")
  day: Date @permission(requires: "claim:read")
  tags: [String!]! @permission(requires: "claim:read")
  stages: [State!]! @inherited
  receipt: JSON @permission(requires: "claim:read")
  fallback: Budget @permission(requires: "claim:read")
  watchers: [Budget!]! @inherited @inverse(of: "watched")
}`;

function club(seed) {
  const [random, data] = [new Random(`where ${seed}`), randomData(seed)];
  const keys = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index}`);
  const [budgets, claims] = [keys('b', 8), keys('c', 40)];
  const events = data.events.filter(({ organization }) => organization === 'org0').map(({ id }) => id);
  const maybe = (choices) => random.maybe(random.pick(choices), 0.75);
  return {
    model,
    ...data,
    users: [...data.users, ...PEOPLE.map((id) => ({ id })), { id: 'root', level: 'SUPERADMIN' }],
    members: [...data.members, ...PEOPLE.map((user) => ({ organization: 'org0', user }))],
    budgets: budgets.map((id) => ({
      id,
      organization: 'org0',
      name: maybe(TEXTS),
      open: random.chance(0.6),
      rank: maybe([0, 1, 2]),
      keeper: maybe(PEOPLE),
      above: random.maybe(random.pick(budgets), 0.4),
      event: maybe(events),
      events: random.some(events),
      auditors: random.some(PEOPLE),
      watched: random.some(claims, 0.1),
    })),
    claims: claims.map((id) => ({
      id,
      budget: random.pick(budgets),
      claimant: maybe(PEOPLE),
      state: random.pick(STATES),
      verdict: maybe(STATES),
      urgent: maybe([true, false, false]),
      title: maybe(TEXTS),
      reason: random.pick(TEXTS),
      items: random.pick([-3, 0, 1, 7, 2 ** 31 - 1]),
      weight: maybe([0.1, 0.2, -2.5, 1e3]),
      paidAt: maybe(['2030-01-01T00:00:00.000Z', '2030-01-01T00:00:00.001Z', '2020-05-17T12:00:00.000Z']),
      amount: maybe(['0', '0.1', '-12.345', '9', '10', `1${'0'.repeat(30)}.000001`]),
      day: maybe(['2030-05-17', '2030-05-18', '1999-12-31']),
      tags: random.some(TEXTS, 0.2),
      stages: random.some(STATES),
      receipt: maybe([{ paid: true }, 0, []]),
      fallback: maybe(budgets),
    })),
  };
}

/** The type of a list's rows, the root list of its parents if it has any, and its name. */
const LISTS = [
  ['Budget', null, 'budgets'],
  ['Claim', null, 'claims'],
  ['Claim', 'budgets', 'claims'],
  ['Claim', 'budgets', 'watched'],
  ['Claim', 'budgets', 'fallbackOf'],
  ['Budget', 'claims', 'watchers'],
  ['Event', null, 'events'],
  ['Event', 'budgets', 'events'],
  ['Ticket', 'events', 'tickets'],
  ['Rsvp', 'events', 'rsvps'],
  ['Member', 'organizations', 'members'],
];

const CALLERS = [{}, { as: 'ada' }, { as: 'user1' }, { as: 'root', headers: { 'Doorlist-View-As': 'bob' } }];

describe.each(SEEDS)('seed %i', (seed) => {
  let schema;
  /** Every row, hidden or not, by type. The values that are asked for come from these. */
  const everything = {};
  const scene = {
    enums: {
      ...Object.fromEntries(Object.entries(enums).map(([name, one]) => [name, Object.keys(one)])),
      State: STATES,
    },
    typeOf: (table, name) => getNamedType(schema.getType(table).getFields()[name].type),
    closeTo: (number) => expect.closeTo(number, 4),
  };
  const namesIn = (type) => Object.keys(getNamedType(type).getFields());
  const testedIn = (table) => namesIn(schema.getType(`${table}Where`)).filter((name) => !/^(AND|OR|NOT)$/.test(name));

  function selecting(table, name) {
    const type = scene.typeOf(table, name);
    if (isLeafType(type)) return name;
    return type.name.endsWith('Connection') ? `${name}(first: 15) { nodes { id } }` : `${name} { id }`;
  }

  /** The list of each parent, or null where it is denied. */
  async function ask([table, parents, name], sender, args, selection, where = {}) {
    const list = `list: ${name}(where: $where, ${args}) { ${selection} }`;
    const query = `query ($where: ${table}Where) { ${parents ? `parents: ${parents}(first: 12) { nodes { ${list} } }` : list} }`;
    const { data, errors } = await api.request(query, { ...sender, variables: { where } });
    expect(errors, query).toBeUndefined();
    return parents ? data.parents.nodes.map((parent) => parent.list) : [data.list];
  }

  async function rowsIn(list, sender) {
    const fields = testedIn(list[0]).map((name) => selecting(list[0], name));
    const pages = await ask(list, sender, 'first: 50', `totalCount nodes { __typename ${fields} }`);
    const nested = pages.flatMap((page) => page?.nodes ?? []).flatMap(Object.values);
    // A list that was cut off would not be all that the caller can read.
    expect(pages.filter((page) => page?.totalCount > 50)).toEqual([]);
    expect(nested.filter((value) => value?.nodes?.length === 15)).toEqual([]);
    return pages.map((page) => page?.nodes);
  }

  function randomWhere(random, table, depth = 0) {
    const inner = (of = table) => randomWhere(random, of, depth + 1);
    const some = (make) => Array.from({ length: random.pick([0, 1, 2, 2, 3]) }, () => make());
    const part = () => {
      const word = depth < 3 && random.chance(0.35) && random.pick(['AND', 'OR', 'OR', 'NOT', 'NOT']);
      if (word) return [word, word === 'NOT' ? inner() : some(inner)];
      const name = random.pick(testedIn(table));
      const input = getNamedType(schema.getType(`${table}Where`).getFields()[name].type);
      const test = random.pick(namesIn(input));
      const values = everything[table].flatMap((row) => row[name]?.nodes ?? row[name] ?? []);
      const value = () => random.pick(values.map((one) => one.id ?? one));
      const operand = getNamedType(input.getFields()[test].type).name;
      if (operand.endsWith('Where')) return [name, { [test]: depth < 3 ? inner(operand.slice(0, -5)) : {} }];
      if (test === 'isNull') return [name, { isNull: random.chance() }];
      if (test === 'contains' || test === 'startsWith') return [name, { [test]: random.pick(FRAGMENTS) }];
      return [name, values.length === 0 ? {} : { [test]: test === 'in' ? some(value) : value() }];
    };
    return Object.fromEntries(Array.from({ length: random.pick([0, 1, 1, 1, 1, 1, 2]) }, part));
  }

  beforeAll(async () => {
    ({ schema } = await loadWithModel(api.store, club(seed)));
    for (const list of LISTS) everything[list[0]] ??= (await rowsIn(list, { as: 'root' })).flat();
    const values = Object.values(everything).flat().flatMap(Object.values);
    const texts = await api.store.db.$queryRawUnsafe(
      'SELECT one, doorlist_fold(one) AS folded, doorlist_sort_key(one) AS key FROM unnest($1::text[]) one',
      [...new Set([...FRAGMENTS, ...values.filter((value) => typeof value === 'string')])],
    );
    scene.folded = new Map(texts.map(({ one, folded }) => [one, folded]));
    scene.sortKey = new Map(texts.map(({ one, key }) => [one, key]));
  });

  test.each(CALLERS)('%j gets what they could work out by reading every row', async (sender) => {
    const random = new Random(`${seed} ${sender.as}`);
    const read = [];
    for (const list of LISTS) read.push(await rowsIn(list, sender));
    scene.rows = new Map(
      read
        .slice(0, 2)
        .flat(2)
        .map((row) => [row.id, row]),
    );
    let narrowed = 0;

    for (const [index, list] of LISTS.entries()) {
      const [table, parents] = list;
      const { count: _, ...aggregates } = schema.getType(`${table}Totals`).getFields();
      const offered = Object.fromEntries(Object.entries(aggregates).map(([how, { type }]) => [how, namesIn(type)]));
      const totals = `totals { count ${Object.entries(offered).map(([how, names]) => `${how} { ${names} }`)} }`;
      const orders = testedIn(table).filter((name) =>
        schema.getType(`${table}Order`).getValue(`${orderName(name)}_ASC`),
      );

      for (let round = 0; round < (index < 2 ? 14 : 3); round++) {
        // Most tests of a guarded field match all rows or none, so every other round looks for one that tells rows apart.
        const tried = Array.from({ length: round % 2 === 0 ? 8 : 1 }, () => randomWhere(random, table));
        const splits = (one) =>
          read[index].some((all) => new Set(all?.map((row) => matches(scene, row, one))).size > 1);
        const where = tried.find(splits) ?? tried[0];
        const [order, sign] = [random.pick(orders), random.pick([1, -1])];
        const orderBy = `orderBy: ${orderName(order)}_${sign > 0 ? 'ASC' : 'DESC'}`;
        const keys = namesIn(schema.getType(`${table}GroupKey`));
        const by = [...new Set([random.pick(keys), ...random.some(keys, 0.1)])];
        const groups = `groups(by: [${by.map(orderName)}]) { key { ${by.map((name) => selecting(table, name))} } ${totals} }`;
        const selection = `totalCount edges { cursor node { id } } ${totals} ${groups}`;
        const answers = await ask(list, sender, `first: 50, ${orderBy}`, selection, where);

        const expected = read[index].map((all) => {
          if (!all) return null;
          const rows = all.filter((row) => matches(scene, row, where));
          if (rows.length > 0 && rows.length < all.length) narrowed++;
          return {
            totalCount: rows.length,
            edges: sorted(scene, table, rows, order, sign).map((row) => ({ node: { id: row.id }, cursor: row[order] })),
            totals: totalsOf(scene, table, rows, offered),
            groups: groupsOf(scene, table, rows, by, offered),
          };
        });
        // A cursor holds the value as the caller reads it.
        const opened = (edge) => ({ ...edge, cursor: decodeCursor(edge.cursor)[2] });
        const asked = `${list} ${JSON.stringify(where)} ${orderBy} by ${by}`;
        expect(
          answers.map((page) => page && { ...page, edges: page.edges.map(opened) }),
          asked,
        ).toEqual(expected);

        const edges = parents ? [] : answers[0].edges;
        if (edges.length === 0) continue;
        const at = random.integer(0, edges.length - 1);
        const [args, rest] = random.chance()
          ? ['first: 4, after', edges.slice(at + 1, at + 5)]
          : ['last: 4, before', edges.slice(0, at).slice(-4)];
        const paged = await ask(
          list,
          sender,
          `${orderBy}, ${args}: "${edges[at].cursor}"`,
          'edges { cursor node { id } }',
          where,
        );
        expect(paged, `${asked} ${args} ${at}`).toEqual([{ edges: rest }]);
      }
    }
    expect(narrowed).toBeGreaterThan(5);
    // The rights of this one are random, and may reach every claim.
    if (sender.as === 'user1') return;
    expect(read[1][0].length).toBeLessThan(everything.Claim.length);
    expect(new Set(read[1][0].map(({ items }) => items === null)).size).toBe(sender.as ? 2 : 1);
  });

  test('a level takes one statement for each of its rows, count, totals and groups, however many parents it has', async () => {
    const statements = async (first) => {
      const where = '{ OR: [{ items: { gt: 0 } }, { fallback: { is: { watched: { some: {} } } } }] }';
      const query = `{ budgets(first: ${first}) { nodes { claims(where: ${where}, orderBy: REASON_ASC) {
        nodes { id } totalCount totals { sum { items } max { weight } } groups(by: [VERDICT]) { key { verdict } totals { count } } } } } }`;
      await api.data(query, 'root');
      return (await api.store.statementsOf(() => api.data(query, 'root'))).filter((sql) => sql.includes('own_')).length;
    };
    expect([await statements(1), await statements(8)]).toEqual([5, 5]);
  });
});

describe('at the edges', () => {
  const HOME = 'organization: Organization! @inherited';
  const edgeModel = `
    enum ThingWhere { ONE }
    type ThingTotals @model(parent: "organization") { ${HOME} }
    type ThingList @model(parent: "organization") { ${HOME} }
    type Thing @model(parent: "organization") { ${HOME}
      OR: Int @inherited  constructor: String @inherited  size: Float @inherited  totals: ThingWhere @inherited
      nextOne: Thing @inherited  next_one: Int @inherited  parts: [Thing!]! @inherited  _Odd: Int @authenticated }`;
  const refusal = (args, selection = 'totalCount', variables = undefined) =>
    api.refusal(
      `query ${variables ? '($where: ThingWhere_)' : ''} { things${args} { ${selection} } }`,
      'olga',
      variables,
    );
  const things = async (args, selection = 'totalCount') =>
    (await api.data(`{ things${args} { ${selection} } }`, 'olga')).things;

  beforeAll(async () => {
    await api.load({
      model: edgeModel,
      users: [{ id: 'olga' }],
      organizations: [{ id: 'club', owner: 'olga' }],
      things: Array.from({ length: 1001 }, (_, OR) => ({
        id: `thing${OR}`,
        organization: 'club',
        OR,
        size: OR < 2 ? 1.5e308 : 0.1,
      })),
    });
  });

  test("a model's names stay its own, and those that are made yield", async () => {
    const { schema, yielded } = servableSystem(readModel(edgeModel));
    const typeOf = (type, field) => String(schema.getType(type).getFields()[field].type);
    expect([
      typeOf('ThingWhere_', 'totals'),
      typeOf('ThingWhere_', 'parts'),
      typeOf('ThingConnection', 'totals'),
    ]).toEqual(['ThingWhereWhere', 'ThingListWhere_', 'ThingTotals_!']);
    expect(yielded).toContain("The model has ThingWhere, so Doorlist's own is called ThingWhere_ here.");
    expect(schema.getType('ThingGroupBy').getValue('NEXT_ONE_').value).toBe('nextOne');
    const query = 'query ($where: ThingWhere_) { things(where: $where) { totals { count filled { constructor } } } }';
    const where = { OR_: [{ OR: { equals: 1 } }, { OR: { equals: 2 }, constructor: { isNull: true } }] };
    expect((await api.data(query, 'olga', { where })).things.totals).toEqual({ count: 2, filled: { constructor: 0 } });
  });

  test('both `filter` and `where` must hold, and a variable that is not given is no test', async () => {
    const query =
      'query ($least: Int) { things(filter: { ORTo: 9 }, where: { OR: { gte: $least, lt: 20 } }) { totalCount } }';
    for (const [variables, totalCount] of [
      [{ least: 7 }, 3],
      [{}, 10],
    ])
      expect(await api.data(query, 'olga', variables)).toEqual({ things: { totalCount } });
    expect(await things('(where: null)')).toEqual({ totalCount: 1001 });
  });

  test('totals are found through aliases and fragments', async () => {
    const selection = `totals { __typename a: sum { __typename b: OR } ... { ...Most } } totals { min { OR } }`;
    const query = `{ things(first: 1, where: { OR: { lt: 4 } }) { ${selection} } } fragment Most on ThingTotals_ { max { OR } }`;
    expect((await api.data(query, 'olga')).things.totals).toMatchObject({
      a: { b: 6 },
      max: { OR: 3 },
      min: { OR: 0 },
    });
  });

  test.each([
    ['{ size: null }', 'where.size'],
    ['{ size: { equals: null } }', 'where.size.equals'],
    ['{ NOT: null }', 'where.NOT'],
    ['{ AND: [{}, { parts: { some: { nextOne: { is: null } } } }] }', 'where.AND.1.parts.some.nextOne.is'],
    ['{ nextOne: { in: ["Event:gala"] } }', 'where.nextOne.in'],
    [String.raw`{ constructor: { contains: "\u0000" } }`, 'where.constructor.contains'],
  ])('%s is bad input', async (where, field) => {
    expect(await refusal(`(where: ${where})`)).toMatchObject({ code: 'BAD_USER_INPUT', field });
  });

  const times = (length, make) => Array.from({ length }, (_, index) => make(index));
  const nested = (depth) => (depth === 0 ? {} : { parts: { every: nested(depth - 1) } });
  test.each([
    [200, (size) => ({ AND: times(size, () => ({})) })],
    [20, (size) => ({ OR_: times(size, () => ({ nextOne: { is: {} } })) })],
    [5, nested],
    [1000, (size) => ({ OR: { in: times(size, (index) => index) } })],
  ])('a where may reach the limit of %i, and not pass it', async (maximum, make) => {
    await api.data('query ($where: ThingWhere_) { things(where: $where) { totalCount } }', 'olga', {
      where: make(maximum),
    });
    expect(await refusal('(where: $where)', 'totalCount', { where: make(maximum + 1) })).toMatchObject({
      code: 'QUERY_TOO_COMPLEX',
      maximum,
    });
  });

  test('there can be 1,000 groups', async () => {
    const groups = 'groups(by: [_O_R]) { key { OR } }';
    expect((await things('(where: { OR: { gt: 0 } })', groups)).groups).toHaveLength(1000);
    expect(await refusal('', groups)).toMatchObject({ code: 'QUERY_TOO_COMPLEX', maximum: 1000 });
    expect(await things('(where: { OR_: [] })', 'groups(by: []) { totals { count } }')).toEqual({ groups: [] });
  });

  test('Floats are added exactly, and a sum that no Float can hold says so', async () => {
    const totals = 'totals { sum { size } avg { size } }';
    expect((await things('(where: { size: { lt: 1 } })', totals)).totals).toEqual({
      sum: { size: 99.9 },
      avg: { size: 0.1 },
    });
    expect((await things('(where: { size: { gt: 1 } })', 'totals { avg { size } }')).totals.avg.size).toBe(1.5e308);
    expect(await refusal('', totals)).toMatchObject({ code: 'BAD_USER_INPUT', field: 'sum.size' });
  });

  test('each has a cost, which follows from the operation alone', () => {
    const { config, systems } = api.services;
    const { schema } = systems.current;
    const costOf = (list, variables = {}) => {
      const [outline] = outlineOperations(schema, parse(`query ($where: ThingWhere_) { things${list} }`), config);
      return costEstimator(schema, config.maxCost)(outline, variables);
    };
    const count = costOf('{ totalCount }');
    expect(costOf('(where: { size: { gt: 1 } }) { totalCount }')).toBe(count + 10);
    expect(costOf('(where: $where) { totalCount }', { where: { parts: { some: {} } } })).toBe(count + 115);
    expect(costOf('{ totalCount totals { count } }')).toBe(count + 106);
    expect(costOf('{ totalCount groups(by: [TOTALS]) { totals { count } } }')).toBe(count + 100 + 1 + 50 * 11);
  });
});
