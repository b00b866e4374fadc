import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { BUILT_IN_ROLES } from '../../../src/access/rules/roles.ts';
import { parsePermission } from '../../../src/access/rules/spellings.ts';
import { organizationIdOf } from '../../../src/access/vocabulary/scopes.ts';
import { STAFF_FLAG_NAMES } from '../../../src/access/vocabulary/staff-map.ts';
import { groupBy } from '../../../src/support/cached.ts';
import { useApi } from '../../support/api.ts';
import { tableOf } from '../../support/database.ts';
import { Random } from '../../support/random.ts';
import { randomData } from '../../support/random-data.ts';
import { catalogue } from '../../support/system.ts';

// Every way of asking gives the same answer, through HTTP. DOORLIST_TEST_SEEDS=20 searches further.
const SEEDS = Array.from({ length: Number(process.env.DOORLIST_TEST_SEEDS ?? 1) }, (_, index) => index + 1);
const api = useApi({ maxAliases: 1e4, maxTokens: 1e6, maxCost: 1e9, compileAfter: 1e9 });
afterEach(() => api.setClock());

const AUDITOR = { id: 'auditor', level: 'SUPERADMIN' };
// In each reader's own language.
const ALLOWED = /^(Allowed|Erlaubt|Tillatt): .+\.$/;
const DENIED = /^(Denied|Verweigert|Avslått): .+\.$/;
const text = JSON.stringify;
const keyOf = ({ permission, on }) => `${permission} ${on}`;
const argumentsOf = ({ permission, on }) => `permission: ${text(permission)}, on: ${text(on)}`;
const inOrder = (items) => items.toSorted();

/** The answers to one field for each item, from one request. */
async function batch(sender, items, field) {
  if (items.length === 0) return [];
  const data = await api.data(`{ ${items.map((item, index) => `a${index}: ${field(item)}`).join(' ')} }`, sender);
  return items.map((_, index) => data[`a${index}`]);
}

/** The keys of the questions that `check` allows. */
async function allowed(sender, questions) {
  const keys = new Set();
  for (let start = 0; start < questions.length; start += 1000) {
    const checks = questions.slice(start, start + 1000).map(({ permission, on }) => ({ permission, on }));
    const query = 'query ($checks: [CheckInput!]!) { check(checks: $checks) { allowed } }';
    const { check } = await api.data(query, { ...sender, variables: { checks } });
    for (const [index, answer] of check.entries()) if (answer.allowed) keys.add(keyOf(checks[index]));
  }
  return keys;
}

async function storedTargets() {
  const lists = catalogue.targetTypes.map(async (type) => {
    const rows = await tableOf(api.store.db, type).findMany({ orderBy: { id: 'asc' } });
    return rows.map((row) => ({ type, on: `${type}:${row.id}`, organization: organizationIdOf(type, row) }));
  });
  return (await Promise.all(lists)).flat().filter(({ on }) => on !== `User:${AUDITOR.id}`);
}

const questionsOn = (targets) =>
  targets.flatMap((target) => catalogue.permissionsOn(target.type).map((permission) => ({ ...target, permission })));

/** Neither an inactive user nor the bearer of a world token can send a local one, so a SUPERADMIN views as them. */
function senderFor({ id, active = true, world }, traits) {
  return active && !world ? { as: id, traits } : { as: AUDITOR.id, headers: { 'Doorlist-View-As': id } };
}

/** Compares `node` on every target, and `explain` and `accessible` on some questions, with what `check` gave. */
async function compareFields(sender, held, targets, closely) {
  const holds = (question) => held.has(keyOf(question));
  const label = text(sender);

  const rows = targets.filter(({ on }) => on !== null);
  const nodes = await batch(sender, rows, ({ on }) => `node(id: ${text(on)}) { permissions }`);
  const seen = new Set(rows.filter((_, index) => nodes[index]).map(({ on }) => on));
  for (const [index, { type, on }] of rows.entries()) {
    const permissions = catalogue.permissionsOn(type).filter((permission) => holds({ permission, on }));
    const sees = permissions.includes(catalogue.visibilityOf(type));
    expect(nodes[index], `${label} node ${on}`).toEqual(sees ? { permissions } : null);
  }

  const explained = await batch(sender, closely, (one) => `explain(${argumentsOf(one)}) { allowed summary }`);
  for (const [index, question] of closely.entries()) {
    const summary = expect.stringMatching(holds(question) ? ALLOWED : DENIED);
    expect(explained[index], `${label} ${keyOf(question)}`).toEqual({ allowed: holds(question), summary });
  }

  const listed = [...new Set(closely.map(({ permission }) => permission))].filter(
    (one) => catalogue.entryOf(one).targets.length,
  );
  const lists = await batch(
    sender,
    listed,
    (one) => `accessible(permission: ${text(one)}, first: 100) { nodes { id } }`,
  );
  for (const [index, permission] of listed.entries()) {
    const found = lists[index].nodes.map(({ id }) => id).filter((id) => rows.some(({ on }) => on === id));
    const expected = [...seen].filter((on) => holds({ permission, on }));
    expect(inOrder(found), `${label} accessible ${permission}`).toEqual(inOrder(expected));
  }
}

/** A scenario's expectations, one for each caller and target. */
function expectationsOf(scenario) {
  return (scenario.expect ?? []).flatMap(({ as, on = null, at, traits, allow = [], deny = [], levels = {} }) =>
    [as].flat().flatMap((user) =>
      [on].flat().map((id) => ({
        user,
        traits,
        at,
        on: id,
        levels,
        questions: [...allow, ...deny].map((name) => ({
          permission: parsePermission(catalogue, name),
          on: id,
          allowed: allow.includes(name),
        })),
      })),
    ),
  );
}

const scenarios = readdirSync('test/scenarios')
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => [file, parse(readFileSync(`test/scenarios/${file}`, 'utf8'))]);
const generated = SEEDS.map((seed) => [`seed ${seed}`, { data: randomData(seed), dense: true }]);
const previewed = { gains: 0, losses: 0, kinds: new Set() };

describe.each([...scenarios, ...generated])('%s', (name, scenario) => {
  const { users } = scenario.data;
  const random = new Random(name);
  const auditor = { as: AUDITOR.id };
  const expectations = expectationsOf(scenario);
  const held = new Map();
  let stored;
  let targets;
  let questions;

  beforeAll(async () => {
    await api.load({ ...scenario.data, users: [...users, AUDITOR] });
    stored = await storedTargets();
    const oneOfEach = [...groupBy(stored, ({ type }) => type).values()].map((rows) => random.pick(rows));
    targets = [...(scenario.dense ? oneOfEach : stored), { type: null, on: null }];
    questions = questionsOn(targets);
    for (const user of [...users, { id: 'anonymous' }]) held.set(user.id, await allowed(senderFor(user), questions));
  });

  test('check, node, permissions, explain and accessible agree, with each other and with what is expected', async () => {
    const callers = groupBy(
      [...users.map(({ id }) => ({ user: id })), { user: 'anonymous' }, ...expectations],
      ({ user, traits, at }) => text([user, traits, at]),
    );
    for (const group of callers.values()) {
      const [{ user, traits, at }] = group;
      api.setClock(at);
      const sender = senderFor(users.find(({ id }) => id === user) ?? { id: user }, traits);
      const expected = group.flatMap((one) => one.questions ?? []);
      const keys = traits || at ? await allowed(sender, questions) : held.get(user);
      await compareFields(sender, keys, targets, [...expected, ...random.some(questions, 8 / questions.length)]);
      for (const question of expected)
        expect(keys.has(keyOf(question)), `${user} ${keyOf(question)}`).toBe(question.allowed);

      const levels = group.flatMap(({ on, levels = {} }) =>
        Object.entries(levels).map(([module, level]) => ({ on, module, level })),
      );
      const level = ({ on, module }) =>
        `node(id: ${text(on)}) { ... on Event { level(module: ${module.toUpperCase()}) } }`;
      const events = await batch(sender, levels, level);
      expect(
        events.map((event) => event?.level ?? 'NONE'),
        `${user} levels`,
      ).toEqual(levels.map((one) => one.level));
    }
  });

  test("whoCan, the matrix and explain for another user agree with each user's own check", async () => {
    const select = '{ everyone signedIn users(first: 100) { totalCount nodes { user { id } } } }';
    const audiences = await batch(auditor, questions, (one) => `whoCan(${argumentsOf(one)}) ${select}`);
    for (const [index, { everyone, signedIn, users: page }] of audiences.entries()) {
      const key = keyOf(questions[index]);
      const listed = page.nodes.map(({ user }) => user.id.slice('User:'.length)).filter((id) => id !== AUDITOR.id);
      const holders = users.map(({ id }) => id).filter((id) => held.get(id).has(key));
      // Where strangers hold it, holders with no tie are not listed.
      const expected = signedIn ? holders.filter((id) => listed.includes(id)) : holders;
      expect([everyone, inOrder(listed), page.totalCount], key).toEqual([
        held.get('anonymous').has(key),
        inOrder(expected),
        page.nodes.length,
      ]);
    }

    const some = random.some(targets, 5 / targets.length);
    const matrices = await batch(
      auditor,
      some,
      ({ on }) => `accessMatrix(on: ${text(on)}) { people(first: 100) { nodes { user { id } permissions } } }`,
    );
    for (const [index, { type, on }] of some.entries()) {
      for (const { user, permissions } of matrices[index].people.nodes.filter(
        ({ user }) => user.id !== `User:${AUDITOR.id}`,
      )) {
        const keys = held.get(user.id.slice('User:'.length));
        expect(permissions, `${user.id} ${on}`).toEqual(
          catalogue.permissionsOn(type).filter((permission) => keys.has(keyOf({ permission, on }))),
        );
      }
    }

    const asked = expectations.flatMap(({ user, traits = [], at, questions: own }) =>
      own.map((one) => ({ ...one, user, traits, at })),
    );
    for (const question of questions) {
      const user = random.pick(users).id;
      asked.push({ ...question, user, traits: [], allowed: held.get(user).has(keyOf(question)) });
    }
    const as = (user) => (user === 'anonymous' ? user : `User:${user}`);
    const explain = (one) =>
      `explain(${argumentsOf(one)}, as: ${text(as(one.user))}, traits: ${text(one.traits)}) { allowed }`;
    for (const [at, then] of groupBy(asked, (one) => one.at)) {
      api.setClock(at);
      const answers = await batch(auditor, then, explain);
      expect(then.filter((one, index) => answers[index].allowed !== one.allowed)).toEqual([]);
    }
  });

  /** One change of each kind, with the users whom it may affect. */
  async function changesIn(organization) {
    const { db } = api.store;
    const where = { organizationId: organization };
    const here = stored.filter((target) => target.organization === organization);
    const { ownerId } = await db.organization.findUnique({ where: { id: organization } });
    const pick = async (table, filter = {}) =>
      random.pick(await db[table].findMany({ where: { ...where, ...filter }, orderBy: { id: 'asc' } }));
    const person = { user: { worldId: null, id: { not: ownerId } } };
    const [member, other] = [await pick('member', { status: 'ACTIVE', ...person }), await pick('member', person)];
    const grant = await pick('grant');
    const counted = { worldId: null, user: { memberships: { some: { ...where, status: 'ACTIVE' } } } };
    const granted = (await db.grant.findMany({ where: { ...where, ...counted } })).map((one) => one.role);
    const role = await pick('role', { name: { in: granted } });
    const toEveryone = { traitGrants: { some: { clauses: { none: {} } } }, name: 'participant' };
    const worldRole = (await pick('worldRole', toEveryone)) ?? (await pick('worldRole', { grants: { some: {} } }));
    const scope = random.pick(here.filter(({ type }) => ['Organization', 'Gang', 'Section', 'Event'].includes(type)));
    const event = here.find(({ type }) => type === 'Event');
    const flags = () => Object.fromEntries(random.some(STAFF_FLAG_NAMES).map((flag) => [flag, random.chance()]));
    const map = { default: flags(), event_overrides: event ? { [event.on]: flags() } : {} };
    const inIt = ({ userId }) => `organization: "Organization:${organization}", user: "User:${userId}"`;
    const list = text(
      random.some(
        [...new Set(questionsOn(here).map((one) => one.permission))].filter((one) => catalogue.isGrantable(one)),
        0.1,
      ),
    );
    return [
      member && [
        'grantRole',
        `user: "User:${member.userId}", role: "${random.pick(BUILT_IN_ROLES)}", on: "${scope.on}"`,
        member,
      ],
      grant && ['revokeRole', `user: "User:${grant.userId}", role: ${text(grant.role)}, on: "${grant.scope}"`, grant],
      role && ['updateRole', `id: "Role:${role.id}", input: { permissions: ${list} }`],
      worldRole && [
        'setWorldRole',
        `world: "World:${worldRole.worldId}", name: "${worldRole.name}", permissions: ["room:view", "room:update"]`,
      ],
      member && ['setStaff', `${inIt(member)}, permissions: $map`, member, { map }],
      other && [
        'setMemberStatus',
        `${inIt(other)}, status: ${other.status === 'ACTIVE' ? random.pick(['PAUSED', 'CANCELLED', 'BANNED']) : 'ACTIVE'}`,
        other,
      ],
    ].filter(Boolean);
  }

  test('a preview equals the difference that the change then makes', async () => {
    const organization = scenario.data.organizations[0].id;
    const all = questionsOn(stored.filter((target) => target.organization === organization));
    for (const [mutation, args, subject, variables] of await changesIn(organization)) {
      const people = users.filter(({ id }) => !subject || id === subject.userId);
      const holdings = async () => {
        const lists = people.map(async (user) =>
          [...(await allowed(senderFor(user), all))].map((key) => `User:${user.id} ${key}`),
        );
        return new Set((await Promise.all(lists)).flat());
      };
      const declared = variables ? '($map: JSON)' : '';
      const field = `preview${mutation[0].toUpperCase()}${mutation.slice(1)}`;
      const select = '{ complete changes { user { id } permission gained targets(first: 100) { id } } }';
      const { preview } = await api.data(`query ${declared} { preview: ${field}(${args}) ${select} }`, {
        ...auditor,
        variables,
      });
      const before = await holdings();
      await api.data(
        `mutation ${declared} { ${mutation}(${args}) ${mutation === 'revokeRole' ? '' : '{ __typename }'} }`,
        { ...auditor, variables },
      );
      const after = await holdings();

      const foretold = (gained) =>
        preview.changes
          .filter((change) => change.gained === gained && change.user.id !== `User:${AUDITOR.id}`)
          .flatMap(({ user, permission, targets: on }) => on.map(({ id }) => `${user.id} ${permission} ${id}`));
      // A world's role can reach people with no tie through a trait grant, and the preview then says that it is not complete.
      const tied = new Set(preview.changes.map(({ user }) => user.id));
      const only = (one, other) =>
        [...one].filter((key) => !other.has(key) && (preview.complete || tied.has(key.split(' ')[0])));
      expect(preview.complete || mutation === 'setWorldRole').toBe(true);
      expect([inOrder(foretold(true)), inOrder(foretold(false))], `${mutation}(${args})`).toEqual([
        inOrder(only(after, before)),
        inOrder(only(before, after)),
      ]);
      previewed.gains += foretold(true).length;
      previewed.losses += foretold(false).length;
      if (preview.changes.length > 0) previewed.kinds.add(mutation);
    }
  });
});

test('the previews had gains and losses, and each kind of change had some', () => {
  expect(Math.min(previewed.gains, previewed.losses)).toBeGreaterThan(0);
  expect(inOrder([...previewed.kinds])).toEqual([
    'grantRole',
    'revokeRole',
    'setMemberStatus',
    'setStaff',
    'setWorldRole',
    'updateRole',
  ]);
});
