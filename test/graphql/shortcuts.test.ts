import { getNamedType, isLeafType } from 'graphql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Access } from '../../src/access/access.ts';
import { guardedModels } from '../../src/access/catalogue.ts';
import { Facts } from '../../src/access/facts.ts';
import { schema } from '../../src/domains/schema.ts';
import { unusedColumns } from '../../src/graphql/unused-columns.ts';
import { signLocalToken } from '../../src/identity/local-token.ts';
import { selectRows } from '../../src/store/select.ts';
import { useApi } from '../support/api.ts';
import { randomData } from '../support/random-data.ts';
import { startTestServer, TEST_SECRET } from '../support/server.ts';

// What the server leaves out for speed must not change an answer.

const api = useApi();
const data = randomData(1);
let production;
beforeAll(async () => {
  await api.load(data);
  production = await startTestServer(api.store, { recheckRows: false });
});
afterAll(() => production.close());

test('admitted rows give the same values and denials as rows that take every step of scope-auth', async () => {
  const values = (type) =>
    Object.values(schema.getType(type).getFields())
      .filter((field) => field.args.length === 0 && isLeafType(getNamedType(field.type)))
      .map((field) => field.name)
      .join(' ');
  const query = `{ organizations(first: 3) { nodes { ${values('Organization')} owner { id }
    events(first: 4) { nodes { ${values('Event')} tickets(first: 2) { nodes { ${values('Ticket')} } } } } } } }`;
  const answerOf = async (server, as) => {
    const { extensions, ...rest } = await server.request(query, { as });
    return { ...rest, denied: extensions?.denied.map((denial) => JSON.stringify(denial)).sort() ?? [] };
  };
  const notes = new Set();
  for (const as of ['anonymous', ...data.users.filter(({ active }) => active !== false).map(({ id }) => id)]) {
    const answer = await answerOf(production, as);
    expect(answer.errors).toBeUndefined();
    expect(answer).toEqual(await answerOf(api, as));
    const paths = answer.denied.map((denial) => JSON.parse(denial).path.join('.'));
    if (answer.data.organizations.nodes.length > 0) notes.add(paths.includes('organizations.nodes.0.notes'));
  }
  expect(notes).toEqual(new Set([true, false]));
});

test('a row that no filter admitted is still stopped by its type', async () => {
  const access = await Access.load(new Facts(api.store.db), { now: new Date(), banScope: 'organization' }, null);
  const context = { access, settings: production.services.settings, denied: [] };
  const type = schema.getType('Event');
  const hidden = await api.store.db.event.findFirstOrThrow({ where: { status: 'DRAFT' } });
  const read = async () => type.getFields().name.resolve(hidden, {}, context, { parentType: type, fieldName: 'name' });
  await expect(read()).rejects.toThrow('Not authorized to read fields for Event');
});

test('a list leaves out the texts and times that nothing reads, unless a field may read any', async () => {
  const columnsOf = async (fields) => {
    const statements = await api.store.statementsOf(() =>
      api.data(`{ events(orderBy: NAME_ASC) { nodes { ${fields} } } }`),
    );
    return ['name', 'description', 'place', 'deadline'].filter((column) => statements[0].includes(`t0."${column}",`));
  };
  expect(await columnsOf('id permissions')).toEqual(['name']);
  expect(await columnsOf('...on Event { where: place }')).toEqual(['name', 'place']);
  expect(await columnsOf('placesLeft')).toEqual(['name', 'description', 'place', 'deadline']);
});

test("what is left of a row is enough for every caller's permissions on it", async () => {
  const facts = new Facts(api.store.db);
  const circumstances = { now: new Date(), banScope: 'organization' };
  const callers = await Promise.all(data.users.map(({ id }) => Access.load(facts, circumstances, { userId: id })));
  const info = { schema, operation: { kind: 'OperationDefinition' }, fragments: {} };
  for (const model of guardedModels().filter((name) => schema.getType(name))) {
    const selection = { where: {}, order: { column: 'id', descending: false }, take: 3 };
    const whole = await selectRows(api.store.db, model, selection);
    const narrow = await selectRows(api.store.db, model, { ...selection, without: unusedColumns(info, model) });
    const judge = (rows) =>
      Promise.all(
        callers.flatMap((one) => rows.flatMap((row) => [one.sees(model, row), one.permissionsOn(model, row)])),
      );
    expect(await judge(narrow), model).toEqual(await judge(whole));
  }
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
