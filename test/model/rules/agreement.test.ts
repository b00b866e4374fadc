import { expect, test } from 'vitest';
import { STRANGER } from '../../../src/access/callers/caller.ts';
import { among, hasChain } from '../../../src/access/conditions/among.ts';
import { toSql } from '../../../src/access/conditions/sql.ts';
import { Judge } from '../../../src/access/decisions/judge.ts';
import { explainVerdict } from '../../../src/access/explanations/explanation.ts';
import { Reader } from '../../../src/access/explanations/reader.ts';
import { reachVerdict } from '../../../src/access/explanations/verdict.ts';
import { Audience } from '../../../src/engine-api/inspection/holders.ts';
import { BY_KEY, selectRows } from '../../../src/store/select.ts';
import { Random } from '../../support/random.ts';
import { useModelApi } from '../tables/support.ts';
import { naiveReading } from './naive.ts';
import { OWN_TRAITS, randomModel } from './random-model.ts';
import { NOW, pluralOf, randomRows } from './random-rows.ts';
import { accessOf, loadWithModel } from './support.ts';

// DOORLIST_TEST_SEEDS=50 searches further.
const SEEDS = Array.from({ length: Number(process.env.DOORLIST_TEST_SEEDS ?? 4) }, (_, index) => index + 1);

const api = useModelApi();
const keysOf = (rows) => rows.map(({ id }) => id).sort();
const seen = { longestChain: 0, chainsTold: 0, outsidersFound: 0, viewedExactly: 0 };

function isRecursive({ admin }, permission) {
  const [target] = admin.catalogue.entryOf(permission).targets;
  return hasChain(new Judge(admin.catalogue, STRANGER, admin.circumstances).condition(permission, target));
}

async function those(rows, test) {
  const answers = await Promise.all(rows.map(test));
  return keysOf(rows.filter((_, index) => answers[index]));
}

/** A page is found in another way than a whole list. */
async function inPages(facts, type, where, after = undefined) {
  const rows = await selectRows(facts, type, { where: { AND: [where] }, order: BY_KEY, take: 5, after });
  const rest = rows.length === 5 ? await inPages(facts, type, where, { id: rows[4].id }) : [];
  return [...keysOf(rows), ...rest].sort();
}

async function trialOf(seed) {
  const random = new Random(`own types ${seed}`);
  const model = randomModel(random);
  const data = randomRows(random, model);
  const system = await loadWithModel(api.store, data);
  const as = (principal) => accessOf(api.store, system, principal, NOW);
  const admin = await as('admin');
  const naive = new Map([null, 'stranger', ...keysOf(data.users)].map((id) => [id, naiveReading(model, data, id)]));
  seen.longestChain = Math.max(seen.longestChain, ...[...naive.values()].map(({ rounds }) => rounds - 1));
  return {
    random,
    model,
    data,
    as,
    admin,
    ownTypes: Object.values(model.types).filter(({ own }) => own),
    questions: model.groups.flat().filter(({ permission }) => permission),
    rowsOf: (type) => Promise.all(data[pluralOf(type)].map(({ id }) => admin.facts.row(type, id))),
    held: (userId, permission) => naive.get(userId).keysOf(permission),
  };
}

/** Each with the keys on which they should hold a permission. */
function callersOf({ random, model, data, questions, held }) {
  const narrowedTo = random.some(questions).map(({ permission }) => permission);
  return [
    ...[null, ...keysOf(data.users)].map((userId) => [userId, (name) => held(userId, name)]),
    [{ userId: 'ada', traits: OWN_TRAITS }, naiveReading(model, data, 'ada', { traits: OWN_TRAITS }).keysOf],
    [{ userId: 'bo', narrowedTo }, (name) => (narrowedTo.includes(name) ? held('bo', name) : [])],
    [
      { userId: 'cy', viewedBy: { userId: 'di' } },
      (name) => held('cy', name).filter((key) => held('di', name).includes(key)),
    ],
    [
      { userId: 'bo', viewedBy: { userId: 'admin' } },
      (name) => held('bo', name).filter((key) => held('admin', name).includes(key)),
    ],
  ];
}

/** An admin reads every field of the rows that no `only` hides. */
function readsEverything({ ownTypes, data, held }, userId) {
  const seesAll = ({ name, resource }) => held(userId, `${resource}:view`).length === data[pluralOf(name)].length;
  return userId === 'admin' && ownTypes.every(seesAll);
}

async function compareDecisions(trial) {
  for (const [principal, expectedKeys] of callersOf(trial)) {
    const access = await trial.as(principal);
    for (const { permission, type } of trial.questions) {
      const rows = await trial.rowsOf(type);
      const select = async (where) => keysOf(await selectRows(access.facts, type, { where, order: BY_KEY }));
      const verdict = (row) => reachVerdict(access, { permission, target: type, row });
      const readings = {
        sql: await select(access.filter(permission, type)),
        pages: await inPages(access.facts, type, access.filter(permission, type)),
        predicate: await those(rows, (row) => access.passes(permission, type, row)),
        verdict: await those(rows, async (row) => (await verdict(row)).allowed),
      };
      // A field that the viewer may not read names nobody, which the naive reading does not know. test/hidden compares that.
      const viewer = principal?.viewedBy?.userId;
      const readsPeople = access.catalogue.entryOf(permission).personFields().length > 0;
      const isVeiled = viewer && readsPeople && !readsEverything(trial, viewer);
      if (viewer && readsPeople && !isVeiled) seen.viewedExactly++;
      const expected = isVeiled
        ? readings.sql.filter((key) => trial.held(viewer, permission).includes(key))
        : expectedKeys(permission);
      const about = `${permission} for ${JSON.stringify(principal)} under\n${trial.model.text}`;
      expect(readings, about).toEqual({ sql: expected, pages: expected, predicate: expected, verdict: expected });

      if (type === 'Organization' || !trial.random.chance(0.3)) continue;
      const inNorth = toSql(among(access.condition(permission, type), new Map([['organizationId', ['north']]])));
      const found = await select({ AND: [{ organizationId: 'north' }, inNorth] });
      expect(found, `in one organization, ${about}`).toEqual(expected.filter((key) => key.startsWith('north')));
    }
  }
}

async function compareHolders({ admin, held, model }, question, holders) {
  const { permission, row } = question;
  const audience = new Audience(admin, new Reader(admin.facts), question);
  const listed = [];
  for await (const batch of audience.holders()) listed.push(...batch.map(({ user }) => user.id));
  const [everyone, signedIn] = [null, 'stranger'].map((userId) => held(userId, permission).includes(row.id));
  // Somebody whom no row names is not listed for holding what every stranger does.
  const users = signedIn ? holders.filter((id) => listed.includes(id)) : holders;
  const found = { everyone: await audience.everyone(), signedIn: await audience.signedIn(), users: listed.sort() };
  expect(found, `${permission} on ${row.id} under\n${model.text}`).toEqual({ everyone, signedIn, users });
  if (listed.includes('outsider') && !signedIn) seen.outsidersFound++;
}

async function compareExplanation({ random, as, held, data, ownTypes }, question, userId) {
  const [subject, readerId] = [await as(userId), random.pick(['admin', userId, 'ed'])];
  const telling = { reader: new Reader(subject.facts, await as(readerId)), person: userId };
  const told = await explainVerdict(subject, question, await reachVerdict(subject, question), telling);
  expect(told.allowed).toBe(held(userId, question.permission).includes(question.row.id));
  expect(told.summary).not.toMatch(/: \.|undefined|unless ?[.;]|\(\)| {2}/);
  const hidden = ownTypes.flatMap(({ name, resource }) =>
    keysOf(data[pluralOf(name)]).filter((key) => !held(readerId, `${resource}:view`).includes(key)),
  );
  const revealed = hidden.filter((key) => JSON.stringify(told).includes(key));
  expect(revealed, `${told.summary} told to ${readerId}`).toEqual([]);
  if (/, which is/.test(told.summary)) seen.chainsTold++;
}

/** These lists leave out every column that no rule reads. */
async function compareLists({ random, model, data, ownTypes }) {
  const userId = random.pick(data.users.filter(({ active }) => active)).id;
  const { keysOf: held, worthOf } = naiveReading(model, data, userId, { now: new Date() });
  for (const { name, resource } of ownTypes) {
    const query = `{ list: ${pluralOf(name)} (orderBy: NAME_DESC) { totalCount nodes { id permissions worth } }
      accessible(permission: "${resource}:update") { totalCount } }`;
    const { list, accessible } = await api.data(query, userId);
    const [visible, editable] = ['view', 'update'].map((action) => held(`${resource}:${action}`));
    const found = list.nodes.map(({ id, permissions, worth }) => [
      id,
      permissions.includes(`${resource}:update`),
      worth,
    ]);
    const worth = (key) => {
      const row = data[pluralOf(name)].find(({ id }) => id === key);
      return worthOf({ term: 'field', field: 'worth' }, name, row)?.toFixed() ?? null;
    };
    expect(
      { rows: found.sort(), counts: [list.totalCount, accessible.totalCount] },
      `${userId} under\n${model.text}`,
    ).toEqual({
      rows: visible.map((key) => [`${name}:${key}`, editable.includes(key), worth(key)]),
      counts: [visible.length, editable.filter((key) => visible.includes(key)).length],
    });
  }
}

test.each(SEEDS)(
  'every reading of the random model of seed %i agrees with a naive one',
  { timeout: 60_000 },
  async (seed) => {
    const trial = await trialOf(seed);
    const { random, data, held } = trial;
    await compareDecisions(trial);
    await compareLists(trial);
    for (const { permission, type } of trial.questions) {
      const rows = await trial.rowsOf(type);
      const namesOutsider = ({ id }) =>
        held('outsider', permission).includes(id) && !held('stranger', permission).includes(id);
      const question = { permission, target: type, row: rows.find(namesOutsider) ?? random.pick(rows) };
      const holders = keysOf(data.users).filter((id) => held(id, permission).includes(question.row.id));
      await compareHolders(trial, question, holders);
      await compareExplanation(trial, question, random.pick(holders) ?? 'ada');
      await compareExplanation(trial, question, random.pick(data.users).id);
      // Few decisions rest on a chain, so they are gone through until one has been told.
      for (const row of rows) {
        for (const id of keysOf(data.users).filter((one) => held(one, permission).includes(row.id)))
          if (seen.chainsTold === 0 && isRecursive(trial, permission))
            await compareExplanation(trial, { ...question, row }, id);
      }
    }
  },
);

test('the random models had what the comparison is about', () => {
  expect(seen.longestChain).toBeGreaterThan(2);
  expect(seen.chainsTold).toBeGreaterThan(0);
  expect(seen.outsidersFound).toBeGreaterThan(0);
  expect(seen.viewedExactly).toBeGreaterThan(0);
});
