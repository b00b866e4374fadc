import { getNamedType, graphql, isLeafType, isRequiredArgument, parse } from 'graphql';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { keysOfChildren } from '../../src/access/conditions/among.ts';
import { Access } from '../../src/access/decisions/access.ts';
import { BUILT_IN } from '../../src/domains/built-in.ts';
import { filteredField } from '../../src/graphql/fields/row-fields.ts';
import { nodeInterface } from '../../src/graphql/fields/row-type.ts';
import { declaredOn, isGuard } from '../../src/graphql/guards/declaration.ts';
import { typeOf } from '../../src/graphql/lists/listing.ts';
import { columnsIn, unusedColumns } from '../../src/graphql/lists/unused-columns.ts';
import { signLocalToken } from '../../src/identity/local-token.ts';
import { PRISMA_TABLES } from '../../src/store/rows.ts';
import { selectChildren, selectRows } from '../../src/store/select.ts';
import { assemble } from '../../src/system/assemble.ts';
import { useApi } from '../support/api.ts';
import { Random } from '../support/random.ts';
import { randomData } from '../support/random-data.ts';
import { queueRandomMail } from '../support/random-mail.ts';
import { startTestServer, TEST_SECRET } from '../support/server.ts';
import { catalogue, factsOf, schema, sqlOf } from '../support/system.ts';

// What the server leaves out for speed must not change an answer.

const api = useApi();
const data = randomData(1);
const circumstances = { now: new Date(), banScope: 'organization' };
let production;
beforeAll(async () => {
  await api.load(data);
  await queueRandomMail(api.store.db, data);
  production = await startTestServer(api.store, { recheckRows: false });
});
afterAll(() => production.close());

const accessOf = (userId, facts = factsOf(api.store.db)) => Access.load(facts, circumstances, userId && { userId });
const valuesOf = (type) =>
  Object.values(schema.getType(type).getFields())
    .filter((field) => field.args.length === 0 && isLeafType(getNamedType(field.type)))
    .map((field) => field.name);

test('trusting the filter gives the same values and denials as judging every row again', async () => {
  // A calendar file says when it was made.
  production.setClock(circumstances.now);
  onTestFinished(() => production.setClock());
  const values = (type) => valuesOf(type).join(' ');
  const source = `{ organizations(first: 3) { nodes { ${values('Organization')} owner { id }
    events(first: 4) { nodes { ${values('Event')} tickets(first: 2) { nodes { ${values('Ticket')} } } } } } } }`;
  const sorted = (denied = []) => denied.map((denial) => JSON.stringify(denial)).sort();
  const notes = new Set();
  for (const as of [null, ...data.users.filter(({ active }) => active !== false).map(({ id }) => id)]) {
    const { extensions, ...answer } = await production.request(source, { as: as ?? 'anonymous' });
    const contextValue = { catalogue, access: await accessOf(as), settings: api.services.settings, denied: [] };
    expect(answer.errors).toBeUndefined();
    expect(answer).toEqual(await graphql({ schema, source, contextValue }));
    expect(sorted(extensions?.denied)).toEqual(sorted(contextValue.denied));
    const paths = contextValue.denied.map(({ path }) => path.join('.'));
    if (answer.data.organizations.nodes.length > 0) notes.add(paths.includes('organizations.nodes.0.notes'));
  }
  expect(notes).toEqual(new Set([true, false]));
});

test('leaving out a column that the caller may read on no row gives the same values and denials', async () => {
  const guardedColumns = (type) =>
    Object.values(type?.getFields?.() ?? {})
      .filter((field) => field.extensions.doorlistColumn && isGuard(declaredOn(field).declaration))
      .map((field) => field.name);
  const lists = Object.values(schema.getType('Organization').getFields())
    .map(({ name, type }) => [
      name,
      guardedColumns(schema.getType(getNamedType(type).name.split(/Connection$/)[0])),
      type,
    ])
    .filter(([, columns, type]) => columns.length > 0 && getNamedType(type).name.endsWith('Connection'))
    .map(([name, columns]) => `${name}(first: 2) { nodes { ${columns.join(' ')} } }`);
  const own = guardedColumns(schema.getType('Organization'));
  const source = `{ organizations(first: 2) { nodes { ${[...own, ...lists].join(' ')} } } }`;
  const answerOf = async (access) => {
    const contextValue = { catalogue, access, settings: production.services.settings, denied: [] };
    const result = await graphql({ schema, source, contextValue });
    return { ...result, denied: contextValue.denied.map((denial) => JSON.stringify(denial)).sort() };
  };
  const counts = new Set();
  for (const as of [null, ...data.users.map(({ id }) => id)]) {
    const plain = await answerOf(Object.assign(await accessOf(as), { passesNowhere: () => false }));
    expect(plain.errors).toBeUndefined();
    expect(await answerOf(await accessOf(as))).toEqual(plain);
    counts.add(plain.denied.length);
  }
  expect(counts.size).toBeGreaterThan(2);
});

test('a hidden row that no filter admitted is still stopped', async () => {
  const hidden = await api.store.db.event.findFirstOrThrow({ where: { status: 'DRAFT' } });
  const leaks = (builder) =>
    builder.queryFields((t) => {
      const leak = (type, resolve) => filteredField(t, { guard: 'public', nullable: true, type, resolve });
      return {
        one: leak(typeOf(builder, 'Event'), () => hidden),
        many: leak([typeOf(builder, 'Event')], async () => [hidden]),
        any: leak(nodeInterface(builder), () => ({ ...hidden, __typename: 'Event' })),
      };
    });
  const leaky = assemble([...BUILT_IN, { tables: [], schema: [leaks] }]).schema;
  const contextValue = { catalogue, access: await accessOf(null), settings: production.services.settings, denied: [] };
  const result = await graphql({ schema: leaky, source: '{ one { id } many { id } any { id } }', contextValue });
  expect(JSON.stringify(result)).not.toContain(`Event:${hidden.id}`);
  expect(result.errors.map(({ message }) => message).sort()).toEqual(
    ['any', 'many', 'one'].map((field) => `Query.${field} returned a hidden row`),
  );
});

test('a list leaves out the columns that nothing reads, unless a field may read any', async () => {
  const columnsOf = async (fields) => {
    const sent = await api.store.statementsOf(() => api.data(`{ events(orderBy: NAME_ASC) { nodes { ${fields} } } }`));
    const sql = sent.find((one) => one.includes('FROM "Event" t0'));
    const selected = sql.slice(0, sql.indexOf(' FROM '));
    return ['name', 'place', 'deadline', 'potluckOpen'].filter((column) => selected.includes(`t0."${column}"`));
  };
  expect(await columnsOf('id')).toEqual(['name']);
  expect(await columnsOf('id permissions')).toEqual(['name', 'potluckOpen']);
  expect(await columnsOf('...on Event { where: place }')).toEqual(['name', 'place']);
  expect(await columnsOf('placesLeft')).toEqual(['name', 'place', 'deadline', 'potluckOpen']);
});

test('a query reads neither what only the filter tests, nor a column that the caller may read on no row', async () => {
  const columnsOf = async (server, as) => {
    const sent = await api.store.statementsOf(() => server.request('{ events { nodes { id notes } } }', { as }));
    const sql = sent.find((one) => one.includes('FROM "Event" t0'));
    return ['visibility', 'notes'].filter((column) => sql.split(' FROM ')[0].includes(`t0."${column}"`));
  };
  const { owner } = data.organizations.find((one) => data.users.find(({ id }) => id === one.owner).active !== false);
  expect(await columnsOf(production, 'anonymous')).toEqual([]);
  expect(await columnsOf(production, owner)).toEqual(['notes']);
  expect(await columnsOf(api, 'anonymous')).toEqual(['visibility', 'notes']);
});

test.each([true, false])(
  "no caller's decisions on a field test a column that asking for it leaves out, with recheckRows %s",
  async (recheckRows) => {
    const facts = factsOf(api.store.db);
    const callers = await Promise.all(data.users.map(({ id }) => accessOf(id, facts)));
    for (const table of catalogue.guardedTables.filter((name) => schema.getType(name))) {
      for (const field of Object.values(schema.getType(table).getFields())) {
        const info = { schema, operation: parse(`{ ${field.name} }`).definitions[0], fragments: {} };
        const own =
          field.name === 'permissions'
            ? catalogue.permissionsOn(table)
            : [declaredOn(field).declaration].filter(isGuard);
        const guards = recheckRows ? [catalogue.visibilityOf(table), ...own] : own;
        const missing = callers.flatMap((access) => {
          const tested = guards.flatMap((guard) => columnsIn(access.condition(guard, table)));
          return unusedColumns({ access, settings: { recheckRows } }, info, table).filter((name) =>
            tested.includes(name),
          );
        });
        expect(missing, `${table}.${field.name}`).toEqual([]);
      }
    }
  },
);

test('random lists give what they give when every column is read', async () => {
  const random = new Random('columns');
  const lists = Object.values(schema.getType('Organization').getFields())
    .map((field) => ({ name: field.name, type: getNamedType(field.type).name.replace(/Connection$/, ''), field }))
    .filter(({ type, field }) => catalogue.tables.has(type) && field.args.some(({ name }) => name === 'first'));
  const users = data.users.filter(({ active }) => active !== false).map(({ id }) => id);
  let compared = 0;
  for (const { name, type } of lists) {
    // A field with a resolver of its own may read any column, so naming one keeps them all, even where it is skipped.
    const fields = Object.values(schema.getType(type).getFields());
    const isPlain = ({ extensions }) => extensions.doorlistColumn || extensions.doorlistReadsKeysOnly;
    const keeper = fields.find((field) => !isPlain(field) && !field.args.some(isRequiredArgument));
    if (!keeper) continue;
    const inner = isLeafType(getNamedType(keeper.type)) ? '' : '{ __typename }';
    const plain = fields
      .filter((field) => isPlain(field) && valuesOf(type).includes(field.name))
      .map((field) => field.name);
    for (const as of [random.pick(users), random.pick(data.organizations).owner]) {
      const asked = ['id', ...random.some(plain, 0.4)].join(' ');
      const source = (more) => `{ organizations { nodes { ${name} { nodes { ${asked} ${more} } } } } }`;
      const whole = await api.request(source(`${keeper.name} @skip(if: true) ${inner}`), { as });
      for (const server of [api, production])
        expect(await server.request(source(''), { as }), `${name} { ${asked} }`).toEqual(whole);
      compared += Number(JSON.stringify(whole.data ?? null).includes(`"${type}:`));
    }
  }
  expect(compared).toBeGreaterThan(5);
});

test('random pages hold the same rows whether or not pageInfo makes them read one more', async () => {
  const random = new Random('page sizes');
  const users = data.users.filter(({ active }) => active !== false).map(({ id }) => id);
  const { edges } = (await api.data('{ events(first: 100) { edges { cursor } } }')).events;
  let rows = 0;
  for (let round = 0; round < 25; round++) {
    const size = () => `${random.pick(['first', 'last'])}: ${random.integer(0, 4)}`;
    const from = random.maybe(`, ${random.pick(['after', 'before'])}: "${random.pick(edges).cursor}"`) ?? '';
    const [outer, inner, flat, as] = [size(), size(), size() + from, random.pick(users)];
    const source = (more) => `{ events(${flat}) { edges { cursor node { id } } ${more} }
      organizations(${outer}) { nodes { events(${inner}) { totalCount nodes { id } } } } }`;
    const whole = await production.request(source('pageInfo @skip(if: true) { hasNextPage }'), { as });
    expect(whole.errors).toBeUndefined();
    expect(await production.request(source(''), { as }), source('')).toEqual(whole);
    rows += whole.data.events.edges.length;
  }
  expect(rows).toBeGreaterThan(15);
});

test('a page reads one more row only where pageInfo is named, in a fragment too', async () => {
  const limitOf = async (source) =>
    (await api.store.statementsOf(() => api.data(source))).join().match(/LIMIT (\d+)/)[1];
  expect(await limitOf('{ events(first: 7) { nodes { id } } }')).toBe('7');
  expect(
    await limitOf('{ events(first: 7) { ...F } } fragment F on EventConnection { more: pageInfo { hasNextPage } }'),
  ).toBe('8');
});

test('a filter that is cut down to some parents picks the same of their children, over every relation', async () => {
  const { db } = api.store;
  const facts = factsOf(db);
  const random = new Random(1);
  const relations = Object.values(PRISMA_TABLES)
    .flatMap((model) => [...model.relations.values()])
    .filter(({ many, to }) => many && catalogue.guardedTables.includes(to));
  const selection = (where) => ({ where, order: { column: 'id', descending: false } });
  let shortened = 0;
  for (const relation of relations) {
    const everyParent = await selectRows(factsOf(db), relation.from, selection({}));
    expect(everyParent.length, `random data has no ${relation.from}`).toBeGreaterThan(0);
    for (const parents of [everyParent, [random.pick(everyParent)], [random.pick(everyParent)]]) {
      const access = await accessOf(random.pick(data.users).id, facts);
      const [whole, cut] = [
        access.visible(relation.to),
        access.visible(relation.to, keysOfChildren(relation, parents)),
      ];
      if (sqlOf(relation.to, cut) === sqlOf(relation.to, whole)) continue;
      shortened++;
      const keys = parents.map(({ id }) => id);
      const childrenBy = (where) => selectChildren(factsOf(db), relation, keys, selection(where));
      expect(await childrenBy(cut), `${relation.from}.${relation.name}`).toEqual(await childrenBy(whole));
    }
  }
  expect(shortened).toBeGreaterThan(relations.length / 2);
});

test('a token that was verified before follows a change of rights at once on every instance, and still expires', async () => {
  await api.store.db.user.create({ data: { id: 'regular', name: 'Regular' } });
  const now = new Date();
  const token = await signLocalToken(TEST_SECRET, 'regular', { expiresIn: 600, now });
  const query = '{ check(checks: [{ permission: "user:list" }]) { allowed } }';
  const answers = () =>
    Promise.all(
      [api, production].map(async (server) => {
        const { data: found, errors } = await server.request(query, { token });
        return errors?.[0].message ?? found.check[0].allowed;
      }),
    );
  const change = (values) => api.store.db.user.update({ where: { id: 'regular' }, data: values });

  expect(await answers()).toEqual([false, false]);
  await change({ level: 'ADMIN' });
  expect(await answers()).toEqual([true, true]);
  production.setClock(now.getTime() + 600_000);
  expect(await answers()).toEqual([true, 'The token has expired.']);
  production.setClock();
  await change({ active: false });
  expect(await answers()).toEqual(['The token is not valid.', 'The token is not valid.']);
});
