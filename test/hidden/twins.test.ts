import { beforeAll, describe, expect, test } from 'vitest';
import { PRISMA_TABLES } from '../../src/store/rows.ts';
import { filesOf } from '../files/club.ts';
import { accessOf, loadWithModel } from '../model/rules/support.ts';
import { apply, useModelApi } from '../model/tables/support.ts';
import { clear, keepRows } from '../support/database.ts';
import { Random } from '../support/random.ts';
import { CHANNELS } from './channels.ts';
import { club, FILES, STAND_INS, WRITES } from './club.ts';
import { twinFor } from './twin.ts';

// Two databases that differ only in what a caller may not read give that caller the same answers.
// DOORLIST_TEST_SEEDS=20 searches further.
const SEEDS = Array.from({ length: Number(process.env.DOORLIST_TEST_SEEDS ?? 1) }, (_, index) => index + 1);
const limits = { maxAliases: 1e4, maxRepeats: 1e4, maxTokens: 1e6, maxCost: 2e9, maxBodyBytes: 1e7, compileAfter: 1e9 };
const api = useModelApi({ ...limits, webhookAllow: ['127.0.0.1'] });

/** For whom the databases differ, and who asks: somebody who may read no more than they. */
const CALLERS = [
  ['pat', { as: 'pat' }],
  ['dev', { as: 'dev' }],
  ['olga', { as: 'olga' }],
  ['root', { as: 'root' }, { as: 'root', headers: { 'Doorlist-View-As': 'ada' } }],
];

describe.each(SEEDS)('seed %i', (seed) => {
  let system;
  let restore;

  beforeAll(async () => {
    api.setClock('2030-01-01');
    system = await loadWithModel(api.store, club(seed));
    for (const [as, id, field] of FILES) {
      const input = `{ ${field}: "${await filesOf(api).upload(`The ${field}`, as)}" }`;
      await api.data(`mutation { update${id.split(':')[0]}(id: "${id}", input: ${input}) { id } }`, as);
    }
    const { tables } = system.catalogue;
    const own = tables.names.flatMap((name) => tables.of(name).sqlName ?? []);
    const names = [...Object.keys(PRISMA_TABLES), ...own];
    const putBack = await keepRows(api.store, names);
    restore = () => clear(api.store, names).then(putBack);
  });

  async function write(actorOf = (person) => person) {
    let made;
    for (const [person, mutation, secretFrom] of WRITES) {
      const query = `mutation { result: ${mutation.replace('$made', JSON.stringify(made))} }`;
      const { data, errors } = await api.request(query, { as: actorOf(person, secretFrom) });
      expect(errors?.[0].extensions.code, query).toBe(query.includes('Refused') ? 'FORBIDDEN' : undefined);
      made = data.result?.id ?? made;
    }
  }

  /** The keys that the server makes differ from run to run. */
  async function answers(senders, twin) {
    const found = {};
    const asking = Object.entries(CHANNELS).flatMap((entry) => senders.map((sender) => [sender, ...entry]));
    for (const [sender, name, channel] of asking) {
      const given = await channel({ api, sender, twin, ...system, random: new Random(`${seed} ${name}`) });
      for (const [asked, answer] of Object.entries(given))
        found[`${senders.indexOf(sender)} ${name}: ${asked}`] = JSON.stringify(answer).replace(
          /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/g,
          'key',
        );
    }
    return found;
  }

  test.each(CALLERS)('what %s may not read changes no answer', async (user, ...senders) => {
    await restore();
    const twin = await twinFor(await accessOf(api.store, system, user, new Date('2030-01-01')), system);
    expect([twin.removed.length, twin.altered.length]).not.toContain(0);
    await write();
    const first = await answers(senders, twin);

    await restore();
    await twin.apply(api.store);
    await write((person, secretFrom) => (secretFrom.includes(user) ? STAND_INS[person] : person));
    const second = await answers(senders, twin);

    const differences = Object.keys(first).flatMap((asked) => {
      const [one, other] = [first[asked], second[asked] ?? ''];
      if (one === other) return [];
      const from = Math.max(0, [...Array(one.length).keys()].findIndex((at) => one[at] !== other[at]) - 80);
      return `${asked.slice(0, 150)}\n  ${one.slice(from, from + 160)}\n  ${other.slice(from, from + 160)}\n`;
    });
    expect(differences.join('')).toBe('');
  });

  // Equal answers could both be empty. These say what is still told, and that an answer admits what it leaves out.
  describe('after the writes', () => {
    beforeAll(() => restore().then(() => write()));

    const holders = async (as, permission, on) => {
      const query = `{ whoCan(permission: "${permission}", on: "${on}") { omitsGuardedPeople users(first: 100) { nodes { user { name } } } } }`;
      const { omitsGuardedPeople, users } = (await api.data(query, as)).whoCan;
      return [
        omitsGuardedPeople,
        ...users.nodes.map(({ user }) => user.name).filter((name) => /^(ada|bob|pat|zed)$/.test(name)),
      ];
    };
    const log = async (as, filter) => {
      const query = `{ node(id: "Organization:org0") { ... on Organization {
        auditLog(filter: { ${filter} }) { nodes { actorHidden actor { name } } } } } }`;
      return (await api.data(query, as)).node.auditLog.nodes.map(
        ({ actorHidden, actor }) => actor?.name ?? actorHidden,
      );
    };

    test.each([
      ['olga', 'note:own', 'Note:adas', [true]],
      ['olga', 'note:keep', 'Note:adas', [false, 'pat']],
      ['olga', 'team:meet', 'Team:choir', [false, 'ada']],
      ['dev', 'team:meet', 'Team:board', [true, 'bob']],
    ])('%s asks who holds %s on %s', async (as, permission, on, expected) => {
      expect(await holders(as, permission, on)).toEqual(expected);
    });

    test('every answer that leaves somebody out says so', async () => {
      const asked = 'permission: "note:own", as: "User:ada"';
      const query = `{ explain(${asked}, on: "Note:adas") { allowed summary omitsGuardedPeople }
        accessible(${asked}) { totalCount omitsGuardedPeople } accessMatrix(on: "Note:adas") { omitsGuardedPeople }
        previewRemoveMember(organization: "Organization:org0", user: "User:ada") { omitsGuardedPeople } }`;
      const { explain, ...others } = await api.data(query, 'olga');
      expect(explain).toMatchObject({ allowed: false, omitsGuardedPeople: true });
      expect(explain.summary).toContain('fields that you may not read are taken to name nobody');
      expect(Object.values(others).map((one) => one.omitsGuardedPeople)).toEqual([true, true, true]);
      expect(await api.data(`{ explain(${asked}, on: "Note:adas") { allowed omitsGuardedPeople } }`, 'ada')).toEqual({
        explain: { allowed: true, omitsGuardedPeople: false },
      });
    });

    test('the log names an actor to whoever may read the field', async () => {
      expect(await log('olga', 'action: "createNote"')).toEqual([true]);
      expect(await log('olga', 'action: "evaluateSubmission"')).toEqual(['eva']);
      expect(await log('dev', 'action: "evaluateSubmission"')).toEqual([true]);
      expect(await log('dev', 'action: "grantRole"')).toEqual(['olga']);
    });

    test('a refusal on a hidden row is listed only for those who see the row', async () => {
      expect(await api.refusal('mutation { deleteTeam(id: "Team:cabal") }', 'dev')).toMatchObject({
        code: 'NOT_FOUND',
      });
      expect(await log('dev', 'action: "deleteTeam"')).toEqual([]);
      expect(await log('olga', 'action: "deleteTeam"')).toEqual(['dev']);
    });

    test('of a hidden row, explain tells what check does and no more', async () => {
      const asked = 'permission: "doc:update", on: "Doc:minutes"';
      const query = `{ node(id: "Doc:minutes") { id } check(checks: [{ ${asked} }]) { allowed }
        explain(${asked}) { allowed summary reasons { text } steps { number } } }`;
      const summary = 'Allowed: pat holds doc:update on this doc, but does not see it.';
      expect(await api.data(query, 'pat')).toEqual({
        node: null,
        check: [{ allowed: true }],
        explain: { allowed: true, summary, reasons: [], steps: [{ number: 0 }] },
      });
    });

    test('dropping a guarded field does not bring its people to light', async () => {
      const { model } = club(seed);
      const lines = model.split('\n').filter((line) => !line.startsWith('  by:'));
      await apply(api.store, lines.join('\n').replaceAll('self.by', 'self.keeper'), { allowDataLoss: true });
      const actors = await api.store.db.auditEntry.findMany({ where: { action: 'createNote' } });
      expect(actors.map(({ actorId }) => actorId)).toEqual([null]);
    });
  });
});
