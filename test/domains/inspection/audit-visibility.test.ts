import { beforeAll, expect, test } from 'vitest';
import { toCaller } from '../../../src/access/callers/caller.ts';
import { Access } from '../../../src/access/decisions/access.ts';
import { hiddenEntries, isHidden, listedEntries } from '../../../src/engine-api/inspection/audit-visibility.ts';
import { selectRows } from '../../../src/store/select.ts';
import { useApi } from '../../support/api.ts';
import { randomData } from '../../support/random-data.ts';
import { catalogue, factsOf } from '../../support/system.ts';

const api = useApi();
const ORG = 'organization: "Organization:o"';
const FIELDS = 'action hidden target targetName subject { name } before after names { name }';

async function log(as, filter) {
  const query = `{ node(id: "Organization:o") { ... on Organization {
    auditLog(filter: { ${filter} }, orderBy: CREATED_AT_ASC) { totalCount nodes { ${FIELDS} } } } } }`;
  const { totalCount, nodes } = (await api.data(query, { as })).node.auditLog;
  expect(totalCount).toBe(nodes.length);
  return nodes;
}

beforeAll(async () => {
  await api.load({
    users: [{ id: 'olga' }, { id: 'dev' }, { id: 'zoe', name: 'Zoé' }, { id: 'sam' }],
    organizations: [{ id: 'o', owner: 'olga', visibility: 'PUBLIC' }],
    members: ['dev', 'zoe', 'sam'].map((user) => ({ organization: 'o', user, developer: user === 'dev' })),
    events: [
      { id: 'secret', name: 'Surprise party', organization: 'o', status: 'OPEN' },
      { id: 'open', name: 'Fête', organization: 'o', status: 'OPEN', visibility: 'PUBLIC' },
      { id: 'gone', organization: 'o' },
    ],
    grants: ['secret', 'open'].map((key) => ({ user: 'sam', role: 'admin_shop', on: `Event:${key}` })),
  });
  await api.data(
    `mutation {
      a: inviteToEvent(event: "Event:secret", user: "User:zoe") { id }
      b: grantRole(on: "Event:secret", user: "User:zoe", role: "admin_event") { id }
      c: inviteToEvent(event: "Event:open", user: "User:zoe") { id }
      d: deleteEvent(id: "Event:gone")
      e: removeMember(${ORG}, user: "User:sam")
      f: setStaff(${ORG}, user: "User:sam", permissions: { event_overrides: { secret: { edit_event: true }, open: { edit_event: true } } }) { id }
    }`,
    { as: 'olga' },
  );
});

test('an entry about a hidden event says only what was done', async () => {
  const nothing = { hidden: true, target: null, targetName: null, subject: null, before: null, after: null, names: [] };
  expect(await log('dev', 'action: "grantRole"')).toEqual([{ action: 'grantRole', ...nothing }]);
  expect(await log('olga', 'action: "grantRole"')).toMatchObject([
    { hidden: false, target: 'Event:secret', targetName: 'Surprise party', subject: { name: 'Zoé' } },
  ]);
  expect(await log('dev', 'action: "deleteEvent"')).toMatchObject([{ target: 'Event:gone', targetName: null }]);
});

test('no other entry mentions it either', async () => {
  const entries = await log('dev', '');
  expect(JSON.stringify(entries)).not.toMatch(/secret|Surprise/);
  expect(entries.find(({ before }) => before?.grants).before.grants).toMatchObject([{ scope: 'Event:open' }]);
  expect(Object.keys(entries.at(-1).after.staff.event_overrides)).toEqual(['open']);
  expect(Object.keys((await log('olga', '')).at(-1).after.staff.event_overrides)).toHaveLength(2);
});

test.each([
  ['target: "Event:secret"', 0, 2],
  ['target: "Event:open"', 1, 1],
  ['target: "Event:gone"', 1, 1],
  ['subject: "User:zoe"', 1, 3],
  ['person: "User:zoe"', 1, 3],
  ['name: "zoe"', 1, 3],
  ['name: "surprise"', 0, 2],
  ['name: "fete"', 1, 1],
])('the filter %s finds %i for a developer, and %i for the owner', async (filter, ...counts) => {
  expect([(await log('dev', filter)).length, (await log('olga', filter)).length]).toEqual(counts);
});

test('only the rules of the types in the log are asked, and the first entry about another counts as hidden', async () => {
  const facts = factsOf(api.store.db);
  const access = await Access.load(facts, { now: new Date(), banScope: 'organization' }, { userId: 'olga' });
  await listedEntries(access);
  const hidden = () => selectRows(facts, 'AuditEntry', { where: { AND: [hiddenEntries(access)] } });
  const sent = await api.store.statementsOf(async () => expect(await hidden()).toEqual([]));
  expect(['Event', 'Tournament'].map((table) => sent.join().includes(`WHEN '${table}'`))).toEqual([true, false]);
  await api.store.db.auditEntry.create({ data: { action: 'x', outcome: 'DENIED', target: 'Tournament:cup' } });
  expect(await hidden()).toMatchObject([{ target: 'Tournament:cup' }]);
});

test('the filters and the fields agree on what is hidden, for every type of target', async () => {
  const data = randomData(7);
  await api.load(data);
  const facts = factsOf(api.store.db);
  const targets = [null, 'Event:missing', 'nonsense'];
  for (const table of catalogue.guardedTables) {
    targets.push(...(await selectRows(facts, table, { where: {}, take: 3 })).map(({ id }) => `${table}:${id}`));
  }
  await api.store.db.auditEntry.createMany({
    data: targets.map((target) => ({ action: 'x', outcome: 'CHANGED', target })),
  });
  const entries = await selectRows(facts, 'AuditEntry', { where: {} });
  for (const { id } of data.users.slice(-3)) {
    const access = new Access(
      facts,
      { now: new Date(), banScope: 'organization' },
      toCaller(await facts.callerRecord(id)),
    );
    const hidden = await Promise.all(entries.map(({ target }) => isHidden(access, target)));
    await listedEntries(access);
    const shown = await selectRows(facts, 'AuditEntry', { where: { NOT: hiddenEntries(access) } });
    expect(new Set(shown.map((row) => row.id))).toEqual(
      new Set(entries.filter((_, at) => !hidden[at]).map((row) => row.id)),
    );
    expect(hidden).toContain(true);
  }
});
