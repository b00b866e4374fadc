import { toCaller } from '../../src/access/callers/caller.ts';
import { any } from '../../src/access/conditions/condition.ts';
import { matches } from '../../src/access/conditions/predicate.ts';
import { simplify } from '../../src/access/conditions/simplify.ts';
import { Access, PLATFORM } from '../../src/access/decisions/access.ts';
import { cached } from '../../src/support/cached.ts';
import { tableOf } from '../support/database.ts';
import { catalogue, factsOf } from '../support/system.ts';
import { BYSTANDER, TRAITS } from './league.ts';

// The oracle. It asks the engine's decisions row by row, and uses nothing of cover, which is what is under test.

const CIRCUMSTANCES = { now: new Date(), banScope: 'organization' };

/** Keys made by the server differ from run to run, so rows are ordered by what the seed decides. */
function inSeededOrder(rows) {
  return rows.sort((one, other) =>
    (one.name ?? one.userId ?? one.emailKey).localeCompare(other.name ?? other.userId ?? other.emailKey),
  );
}

/** What holds then, as if it had no term. So the oracle does not rest on how the engine tells the time either. */
function inForceOn(record, moment) {
  const inForce = (rows) =>
    rows
      .filter(({ term }) => (term?.startsAt ?? moment) <= moment && moment < (term?.endsAt ?? Infinity))
      .map((row) => ({ ...row, term: null }));
  return { ...record, staff: inForce(record.staff), grants: inForce(record.grants) };
}

/** The database at one moment. Holdings are read on demand, so ask for them before the next write. */
export async function takeSnapshot(db, earlier) {
  const facts = factsOf(db);
  const types = earlier?.types ?? catalogue.targetTypes;
  const read = async (table) => [table, await tableOf(db, table).findMany({ orderBy: { id: 'asc' } })];
  const rows = Object.fromEntries(await Promise.all([...types, 'WorldRole', 'TraitGrant'].map(read)));
  const records = new Map(await Promise.all(rows.User.map(async ({ id }) => [id, await facts.callerRecord(id)])));
  // As a target, a user who never acts: some permissions are never held on oneself.
  rows.User = rows.User.filter(({ id }) => id === BYSTANDER);

  const setting = JSON.stringify(rows);
  const known = setting === earlier?.setting ? earlier.known : new Map();
  const present = types.filter((type) => rows[type].length > 0);
  const targets = [
    { type: null, row: PLATFORM, id: 'the platform' },
    ...present.flatMap((type) => rows[type].map((row) => ({ type, row, id: `${type}:${row.id}` }))),
  ];
  return {
    types: present,
    setting,
    known,
    records,
    owner: rows.Organization[0].ownerId,
    targetIds: new Set(targets.map(({ id }) => id)),
    rowsOf: async (table) => inSeededOrder([...(rows[table] ?? (await read(table))[1])]),
    holdingsOf(stored, day) {
      const record = inForceOn(stored, Date.parse(day));
      return cached(known, JSON.stringify(record), () => measure(facts, targets, record));
    },
  };
}

/**
 * From `permission on target` to whether a tie (the catalogue's "also") gives it. Losing `world:view` only
 * suspends a person's other rights in a world, so those are measured as if they had it.
 */
async function measure(facts, targets, record) {
  const traits = record.id === BYSTANDER ? TRAITS : [];
  const accessOf = (permissions) => new Access(facts, CIRCUMSTANCES, toCaller({ ...record, permissions }, { traits }));
  const plain = accessOf(record.permissions);
  const admitted = accessOf([...record.permissions, 'world:view']);

  const holdings = new Map();
  const ties = new Map();
  const ask = async (permission, { type, row, id }) => {
    const access = permission === 'world:view' ? plain : admitted;
    if (!(await access.passes(permission, type, row))) return;
    const tie = cached(ties, `${permission} ${type}`, () =>
      simplify(any((catalogue.entryOf(permission).also ?? []).map((rule) => rule.build(access.judge.user, type)))),
    );
    holdings.set(`${permission} on ${id}`, { target: id, byTie: await matches(tie, row, facts) });
  };
  await Promise.all(
    targets.flatMap((target) => catalogue.permissionsOn(target.type).map((permission) => ask(permission, target))),
  );
  return holdings;
}
