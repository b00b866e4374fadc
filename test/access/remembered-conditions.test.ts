import { beforeAll, expect, test } from 'vitest';
import { STRANGER, strangerRecord, toCaller } from '../../src/access/callers/caller.ts';
import { loadCallerRecords } from '../../src/access/callers/caller-record.ts';
import { Access } from '../../src/access/decisions/access.ts';
import { Facts } from '../../src/access/decisions/facts.ts';
import { RememberedConditions } from '../../src/access/decisions/remembered-conditions.ts';
import { rule } from '../../src/access/rules/rule.ts';
import { everyone } from '../../src/access/rules/standings.ts';
import { BUILT_IN } from '../../src/domains/built-in.ts';
import { readModel, systemOf } from '../../src/model/system.ts';
import { assemble } from '../../src/system/assemble.ts';
import { randomModel } from '../model/rules/random-model.ts';
import { useApi } from '../support/api.ts';
import { Random } from '../support/random.ts';
import { randomData } from '../support/random-data.ts';
import { catalogue, sqlOf } from '../support/system.ts';

const api = useApi();
const data = randomData(2);
beforeAll(() => api.load(data));

const NOON = Date.UTC(2030, 0, 1, 12);
const HOUR = 3_600_000;

function accessOf(caller, remembered, { token = {}, now = NOON, rules = catalogue } = {}) {
  const facts = new Facts(api.store.db, rules);
  facts.knowSender(caller, remembered?.of(rules, caller));
  return Access.load(facts, { now: new Date(now), banScope: 'organization' }, { userId: caller.id, ...token });
}

test.each([3, 1000])('with %i places, every request decides as if nothing were remembered', async (places) => {
  const random = new Random(`conditions ${places}`);
  const ids = data.users.map(({ id }) => id);
  const records = await loadCallerRecords(api.store.db, ids);
  const withTerm = (record, term) => {
    const give = (rows) => rows.map((row) => ({ ...row, term }));
    return toCaller({ ...record, staff: give(record.staff), grants: give(record.grants) });
  };
  const callers = records.flatMap((one) => [
    withTerm(one, null),
    withTerm(one, { startsAt: NOON, endsAt: NOON + HOUR }),
  ]);
  const questions = catalogue.guardedTables.flatMap((table) =>
    [catalogue.visibilityOf(table), ...catalogue.permissionsOn(table)].map((guard) => [guard, table]),
  );
  const tokens = [{}, {}, {}, { traits: ['a'] }, { narrowedTo: ['event:view'] }, { viewedBy: { userId: ids[0] } }];
  const remembered = new RememberedConditions(places);
  const seen = new Set();
  let reused = 0;
  for (const caller of [...callers, ...callers]) {
    for (let turn = 0; turn < 5; turn++) {
      const request = { token: random.pick(tokens), now: NOON + random.pick([-HOUR, 0, 1, HOUR]) };
      const [quick, plain] = [await accessOf(caller, remembered, request), await accessOf(caller, undefined, request)];
      const asked = random.some(questions, 0.3);
      const decide = (access) => asked.map(([guard, table]) => sqlOf(table, access.filter(guard, table)));
      expect(decide(quick)).toEqual(decide(plain));
      const conditions = asked.map((one) => quick.condition(...one)).filter(({ kind }) => kind === 'any');
      reused += conditions.filter((one) => seen.has(one)).length;
      for (const one of conditions) seen.add(one);
    }
  }
  expect(reused).toBeGreaterThan(places > 3 ? 100 : 0);
});

const EXPIRING_FOLDERS = {
  groups: [[{ permission: 'folder:view', type: 'Folder' }]],
  text: `type Folder @model(parent: "organization")
    @tie(name: "reader", when: "self.owner == caller || (self.until > now && reader(self.within))")
    @rule(permission: "folder:view", allow: "reader(self)") {
    organization: Organization! @inherited
    owner: Profile @inherited @writable(requires: "folder:update")
    within: Folder @inherited @writable(requires: "folder:update")
    until: DateTime @inherited @writable(requires: "folder:update")
  }`,
};

test("random models' rules are remembered with their chains, but not where they ask the time", async () => {
  const caller = toCaller({ ...strangerRecord('ada'), activeIn: ['north'] });
  const found = new Set();
  const models = [1, 2, 3, 4].map((seed) => randomModel(new Random(`remembered ${seed}`)));
  const reckoning = { ...EXPIRING_FOLDERS, text: EXPIRING_FOLDERS.text.replace('until >', "until + duration('1h') >") };
  for (const model of [...models, EXPIRING_FOLDERS, reckoning]) {
    const rules = systemOf({ model: readModel(model.text), version: 'one' }).catalogue;
    const remembered = new RememberedConditions(100);
    const questions = model.groups.flat().filter(({ permission }) => permission);
    const early = await accessOf(caller, remembered, { rules });
    const before = questions.map(({ permission, type }) => early.condition(permission, type));
    const later = { rules, now: NOON + HOUR };
    const [quick, plain] = [await accessOf(caller, remembered, later), await accessOf(caller, undefined, later)];
    for (const [index, { permission, type }] of questions.entries()) {
      const sqlFor = (access) => sqlOf(type, access.filter(permission, type), rules);
      const sql = sqlFor(quick);
      expect(sql, `${permission} under\n${model.text}`).toBe(sqlFor(plain));
      if (!sql.includes('RECURSIVE')) continue;
      if (sql !== sqlFor(early)) found.add('a chain that asks the time');
      if (quick.condition(permission, type) === before[index]) found.add('a remembered chain');
    }
  }
  expect([...found].sort()).toEqual(['a chain that asks the time', 'a remembered chain']);
});

const viewOf = async (...given) => (await accessOf(...given)).condition('event:view', 'Event');

test('the conditions that were used longest ago make room', async () => {
  const remembered = new RememberedConditions(4);
  const [first, regular, ...others] = Array.from({ length: 20 }, (_, n) => toCaller(strangerRecord(`user ${n}`)));
  const before = [await viewOf(first, remembered), await viewOf(regular, remembered)];
  expect(await viewOf(first, remembered)).toBe(before[0]);
  for (const other of others) {
    await viewOf(other, remembered);
    expect(await viewOf(regular, remembered)).toBe(before[1]);
  }
  expect(await viewOf(first, remembered)).not.toBe(before[0]);
});

test('one caller with very many ties pushes nobody out', async () => {
  const remembered = new RememberedConditions(100);
  const joiner = toCaller({ ...strangerRecord('joiner'), activeIn: Array.from({ length: 11_950 }, (_, n) => `${n}`) });
  const before = await viewOf(STRANGER, remembered);
  expect(await viewOf(joiner, remembered)).not.toBe(await viewOf(joiner, remembered));
  expect(await viewOf(STRANGER, remembered)).toBe(before);
});

test("nothing is used under another system's rules, and a rule that no type declares is not kept", async () => {
  const remembered = new RememberedConditions(10);
  const rules = assemble(BUILT_IN).catalogue;
  expect(await viewOf(STRANGER, remembered, { rules })).not.toBe(await viewOf(STRANGER, remembered));
  let built = 0;
  const passing = rule('is counted', (...given) => {
    built++;
    return everyone.build(...given);
  });
  for (const _ of [1, 2]) (await accessOf(STRANGER, remembered)).condition(passing, 'Event');
  expect(built).toBe(2);
});
