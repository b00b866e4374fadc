import { isObjectType } from 'graphql';
import { beforeAll, expect, test } from 'vitest';
import { Access } from '../../src/access/decisions/access.ts';
import { selectRows } from '../../src/store/select.ts';
import { useApi } from '../support/api.ts';
import { randomData } from '../support/random-data.ts';
import { catalogue, factsOf, schema } from '../support/system.ts';

const api = useApi();
const data = randomData(1);
beforeAll(() => api.load(data));

const NODES = 'query ($ids: [ID!]!) { nodes(ids: $ids) { id } }';
const withIds = Object.values(schema.getTypeMap()).filter((type) => isObjectType(type) && type.getFields().id);
const models = withIds.map(String).filter((name) => catalogue.guardedTables.includes(name));

test('nodes gives exactly the rows that lists do, of every type', async () => {
  const facts = factsOf(api.store.db);
  const idsOf = async (whereOf) => {
    const rows = models.map(async (table) =>
      (await selectRows(facts, table, { where: whereOf(table) })).map(({ id }) => `${table}:${id}`),
    );
    return Promise.all(rows);
  };
  const ids = (await idsOf(() => ({}))).flatMap((ofModel) => ofModel.slice(0, 3));
  const found = new Set();
  const active = data.users.filter((user) => user.active !== false).map(({ id }) => id);
  for (const as of ['anonymous', ...active.slice(0, 3), data.organizations[0].owner].filter(
    (id) => id === 'anonymous' || active.includes(id),
  )) {
    const access = await Access.load(
      facts,
      { now: new Date(), banScope: 'organization' },
      as === 'anonymous' ? null : { userId: as },
    );
    const visible = new Set((await idsOf((table) => access.visible(table))).flat());
    for (let start = 0; start < ids.length; start += 100) {
      const asked = ids.slice(start, start + 100);
      const { nodes } = await api.data(NODES, { as, variables: { ids: asked } });
      expect(nodes, as).toEqual(asked.map((id) => (visible.has(id) ? { id } : null)));
      for (const node of nodes) if (node) found.add(node.id.split(':')[0]);
    }
  }
  expect(found.size).toBeGreaterThan(35);
});

test('a Member is a Node, and a Staff record has one that leads to it', async () => {
  await api.load({
    users: [{ id: 'olga' }, { id: 'sam' }],
    organizations: [{ id: 'choir', owner: 'olga' }],
    members: [{ organization: 'choir', user: 'sam' }],
    staff: [{ organization: 'choir', user: 'sam' }],
  });
  const { viewer } = await api.data('{ viewer { memberships { nodes { id } } staffRecords { nodes { id } } } }', {
    as: 'sam',
  });
  const ids = [viewer.memberships.nodes[0].id, viewer.staffRecords.nodes[0].id, 'Member:missing'];
  const query =
    'query ($ids: [ID!]!) { nodes(ids: $ids) { permissions ... on Member { status } ... on StaffNode { staff { id } } } }';
  expect((await api.data(query, { as: 'olga', variables: { ids } })).nodes).toEqual([
    { permissions: [], status: 'ACTIVE' },
    { permissions: [], staff: { id: ids[1] } },
    null,
  ]);
  expect((await api.data(query, { variables: { ids } })).nodes).toEqual([null, null, null]);
});

test.each([[['Profile:sam']], [['OpenIdLink:1']], [Array(101).fill('Event:gala')]])(
  'bad ids are refused (%#)',
  async (ids) => {
    expect(await api.refusal(NODES, { variables: { ids } })).toEqual({ code: 'BAD_USER_INPUT', field: 'ids' });
  },
);
