import { getNamedType, isLeafType } from 'graphql';
import { expect, test } from 'vitest';
import { Access } from '../../../src/access/decisions/access.ts';
import { Feature } from '../../../src/generated/prisma/enums.ts';
import { countRows } from '../../../src/store/select.ts';
import { useApi } from '../../support/api.ts';
import { randomData } from '../../support/random-data.ts';
import { catalogue, factsOf, schema } from '../../support/system.ts';

const api = useApi();
const mutations = schema.getMutationType().getFields();
const tables = import.meta.glob('../../mutations/cases/*.ts', { eager: true });
const FEATURES = Object.values(Feature);

/** The files of test/mutations/cases whose mutations a feature turns off, or after a dot one of their mutations. */
const DOMAINS = {
  EVENTS: ['events', 'attendance', 'people.messageAttendees'],
  RECRUITMENT: ['recruitment'],
  CONVENTIONS: ['conventions'],
  WORLDS: ['worlds'],
  COMPETITIONS: ['competitions'],
};

function tableOf(name) {
  const [file, only] = name.split('.');
  const table = tables[`../../mutations/cases/${file}.ts`];
  return only ? { ...table, cases: { [only]: table.cases[only] } } : table;
}

/** What works while its feature is off. */
const ALWAYS_ON = [
  // These take rights away. Lifting a status in a world is refused by `setWorldUserStatus` itself.
  ...['revokeInvitation', 'revokeRacerVerification', 'deleteDepartment', 'removeSeat', 'unassignModule'],
  ...['deleteWorldRole', 'removeTraitGrant', 'rotateWorldSecret', 'setWorldUserStatus'],
  ...['cancelTicket', 'deleteRsvp'],
  // People can still leave, and moderators can still take words down.
  ...['leaveRoom', 'deleteMessage', 'deleteWorldAnnouncement'],
  // Venues belong to no organization.
  ...['createVenue', 'updateVenue', 'deleteVenue'],
];

test.each(FEATURES)('%s, turned off, refuses every write of its domain', async (feature) => {
  const answers = {};
  const expected = {};
  for (const file of DOMAINS[feature]) {
    const { data, cases, prepare } = tableOf(file);
    await api.load(data);
    const prepared = await prepare?.(api);
    await api.store.db.organization.updateMany({ data: { disabledFeatures: [feature] } });
    const before = await api.store.contents();
    for (const [name, { args, may }] of Object.entries(cases)) {
      if (ALWAYS_ON.includes(name)) continue;
      const given = typeof args === 'function' ? args(prepared) : args;
      const selection = isLeafType(getNamedType(mutations[name].type)) ? '' : '{ __typename }';
      const { errors } = await api.request(`mutation { ${name}(${given}) ${selection} }`, { as: may });
      answers[name] = errors?.[0].extensions;
      expected[name] = { code: 'CONFLICT', feature };
    }
    expect(answers).toEqual(expected);
    expect(await api.store.contents()).toEqual(before);
  }
});

test('no other mutation depends on a feature', () => {
  const owners = Object.fromEntries(
    Object.entries(DOMAINS).flatMap(([feature, files]) =>
      files.flatMap((file) => Object.keys(tableOf(file).cases).map((name) => [name, feature])),
    ),
  );
  const stray = Object.values(mutations).filter(
    ({ name, extensions }) => extensions.doorlistFeature !== (ALWAYS_ON.includes(name) ? undefined : owners[name]),
  );
  expect(stray.map(({ name }) => name)).toEqual([]);
});

test('features that are off hide no row', async () => {
  await api.load(randomData('features'));
  const { db } = api.store;
  const seen = async () => {
    const counts = {};
    for (const userId of ['user0', 'user4']) {
      const access = await Access.load(factsOf(db), { now: new Date(), banScope: 'organization' }, { userId });
      for (const table of catalogue.guardedTables) {
        counts[`${userId} ${table}`] = await countRows(access.facts, table, access.visible(table));
      }
    }
    return counts;
  };
  await db.organization.updateMany({ data: { disabledFeatures: [] } });
  const whileOn = await seen();
  expect(whileOn['user0 Event']).toBeGreaterThan(0);
  await db.organization.updateMany({ data: { disabledFeatures: FEATURES } });
  expect(await seen()).toEqual(whileOn);
});

test('a flag holds at once, for one feature of one organization, and binds a SUPERADMIN too', async () => {
  await api.load({
    users: [{ id: 'root', level: 'SUPERADMIN' }],
    organizations: ['league', 'rival'].map((id) => ({ id, owner: 'root' })),
    tasks: [{ id: 'nightly', organization: 'league' }],
  });
  const set = (enabled) =>
    `setFeature(organization: "Organization:league", feature: COMPETITIONS, enabled: ${enabled})
      { features tasks { totalCount } }`;
  const create = (type, key) => `create${type}(organization: "Organization:${key}", input: { name: "New" }) { name }`;
  const { data, errors } = await api.request(
    `mutation {
      off: ${set(false)}
      refused: ${create('Task', 'league')}
      otherFeature: ${create('Series', 'league')}
      elsewhere: ${create('Task', 'rival')}
      on: ${set(true)}
      again: ${create('Task', 'league')}
    }`,
    { as: 'root' },
  );
  const made = { name: 'New' };
  expect(data).toEqual({
    off: { features: FEATURES.filter((feature) => feature !== 'COMPETITIONS'), tasks: { totalCount: 1 } },
    refused: null,
    otherFeature: made,
    elsewhere: made,
    on: { features: FEATURES, tasks: { totalCount: 1 } },
    again: made,
  });
  expect(errors.map(({ extensions }) => extensions)).toEqual([{ code: 'CONFLICT', feature: 'COMPETITIONS' }]);
});
