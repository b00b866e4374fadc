import { afterAll, beforeAll, expect, test } from 'vitest';
import { matches } from '../../src/access/conditions/predicate.ts';
import { simplify } from '../../src/access/conditions/simplify.ts';
import { Access, PLATFORM } from '../../src/access/decisions/access.ts';
import { explain } from '../../src/access/explanations/explanation.ts';
import { takeSteps } from '../../src/access/explanations/verdict.ts';
import { BY_KEY, selectRows } from '../../src/store/select.ts';
import { cached } from '../../src/support/cached.ts';
import { openTestDatabase, tableOf } from '../support/database.ts';
import { Random, TRAITS } from '../support/random.ts';
import { randomData } from '../support/random-data.ts';
import { queueRandomMail } from '../support/random-mail.ts';
import { catalogue, factsOf, importData, sqlOf } from '../support/system.ts';

// DOORLIST_TEST_SEEDS=50 searches further.
const SEEDS = Array.from({ length: Number(process.env.DOORLIST_TEST_SEEDS ?? 3) }, (_, index) => index + 1);

const questions = [
  ...catalogue.permissions.flatMap((guard) => {
    const { targets } = catalogue.entryOf(guard);
    return (targets.length > 0 ? targets : [null]).map((table) => ({
      name: `${guard} on ${table}`,
      guard,
      table,
      ofCatalogue: true,
    }));
  }),
  ...catalogue.guardedTables.map((table) => ({ name: `seeing ${table}`, guard: catalogue.visibilityOf(table), table })),
];

function tiesOf({ name, guard, ofCatalogue }) {
  const also = ofCatalogue ? (catalogue.entryOf(guard).also ?? []) : [];
  return also.map((rule) => ({ rule, outcome: `${name}: ${rule.text}` }));
}

/** What the data has to bring about for the comparison to mean anything. */
const unseen = new Set(
  questions.flatMap((question) => [
    `${question.name}: allowed`,
    `${question.name}: denied`,
    ...tiesOf(question).map(({ outcome }) => outcome),
  ]),
);

unseen.add('a caller under platform bans');

function principalsOf(random, users) {
  const one = ({ id }) => ({ userId: id, traits: random.some(TRAITS) });
  const narrowed = () => ({ ...one(random.pick(users)), narrowedTo: random.some(catalogue.permissions) });
  const viewedAs = { ...one(random.pick(users)), viewedBy: one(random.pick(users)) };
  return [null, ...users.map(one), narrowed(), narrowed(), viewedAs];
}

let store;
beforeAll(async () => {
  store = await openTestDatabase();
});
afterAll(() => store.close());

test.each(SEEDS)('the predicate, the filter and the explanation agree on the data of seed %i', async (seed) => {
  const random = new Random(seed);
  const data = randomData(seed);
  await store.clear();
  await importData(store, data);
  await queueRandomMail(store.db, data);

  const facts = factsOf(store.db);
  const selections = new Map();
  // Many permissions come to the same filter for one caller, which then runs once.
  const select = (table, where) =>
    cached(selections, sqlOf(table, where), () => selectRows(facts, table, { where, order: BY_KEY }));

  const everyRow = (table) =>
    cached(selections, table, () => tableOf(store.db, table).findMany({ orderBy: { id: 'asc' } }));

  async function compare(access, principal, question) {
    // Drawn before any await, so that the order in which queries finish cannot change the choices.
    const [share, worded] = [random.next(), random.chance(0.05)];
    const { name, guard, table } = question;
    const label = `${name} for ${JSON.stringify(principal)}, bans by ${access.circumstances.banScope}`;
    const rows = table ? await everyRow(table) : [PLATFORM];
    const answers = await Promise.all(rows.map((row) => access.passes(guard, table, row)));
    for (const allowed of answers) unseen.delete(`${name}: ${allowed ? 'allowed' : 'denied'}`);

    if (table) {
      const filtered = await select(table, access.filter(guard, table));
      const passed = rows.filter((_, index) => answers[index]);
      expect(filtered.map(({ id }) => id).join(), label).toBe(passed.map(({ id }) => id).join());
    } else {
      expect(access.canOnPlatform(guard), label).toBe(answers[0]);
    }

    if (question.ofCatalogue && !principal?.viewedBy && rows.length > 0) {
      const index = Math.floor(share * rows.length);
      const [row, allowed] = [rows[index], answers[index]];
      const { deciding } = await takeSteps(access.judge.steps(guard, table), row, facts);
      expect(deciding.allows, `${label}, ${row.id}`).toBe(allowed);
      // Putting a denial into words includes a search for remedies, which is too slow for every question.
      if (worded) {
        const { summary } = await explain(access, guard, table, row);
        expect(summary, `${label}, ${row.id}`).toMatch(allowed ? /^Allowed: .+\.$/s : /^Denied: .+\.$/s);
      }
    }

    for (const { rule, outcome } of tiesOf(question).filter((tie) => unseen.has(tie.outcome))) {
      const tie = simplify(rule.build(access.judge.user, table));
      const met = await Promise.all(rows.map((row) => matches(tie, row, facts)));
      if (met.some((tied, index) => tied && answers[index])) unseen.delete(outcome);
    }
  }

  const now = new Date();
  for (const principal of principalsOf(random, data.users)) {
    for (const banScope of ['organization', 'platform']) {
      const access = await Access.load(facts, { now, banScope }, principal);
      // The ban scope is only read for a caller with a BANNED membership.
      if (banScope === 'platform' && !access.caller.hasBannedMembership) continue;
      unseen.delete(`a caller under ${banScope} bans`);
      await Promise.all(questions.map((question) => compare(access, principal, question)));
    }
  }
});

test('the data had rows of every guarded model, allowed and denied each permission, and met each tie', () => {
  expect([...unseen], 'extend the generators in test/support/generators').toEqual([]);
});

test('rows are read with the values that Prisma gives them', async () => {
  for (const table of catalogue.tables.names) {
    const rows = await selectRows(factsOf(store.db), table, { where: {}, order: BY_KEY });
    expect(rows, table).toEqual(await tableOf(store.db, table).findMany({ orderBy: { id: 'asc' } }));
  }
});
