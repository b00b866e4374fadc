import assert from 'node:assert/strict';
import { AbilityBuilder, createMongoAbility, type MongoAbility } from '@casl/ability';
import { type Caller, hasLevel, toCaller } from '../../src/access/callers/caller.ts';
import type { CallerRecord } from '../../src/access/callers/caller-record.ts';
import { Access } from '../../src/access/decisions/access.ts';
import { Facts } from '../../src/access/decisions/facts.ts';
import { grantGives } from '../../src/access/rules/roles.ts';
import type { Permission } from '../../src/access/vocabulary/permission.ts';
import { flagFor, STAFF_FLAGS, type StaffFlag } from '../../src/access/vocabulary/staff-map.ts';
import { builtInSystem } from '../../src/domains/built-in.ts';
import { keyIn } from '../../src/store/key-list.ts';
import { openPostgres } from '../../src/store/postgres.ts';
import type { AnyRow } from '../../src/store/rows.ts';
import { selectRows } from '../../src/store/select.ts';
import { key, visitors } from '../data/layout.ts';
import type { Setting } from '../setting.ts';
import { alternate, ratioOf, spreadOf, table, withSpread } from '../support/spread.ts';
import { baseDatabase } from './throughput.ts';

/** These need nothing but the event's own row. `event:view` can need a ticket, which CASL has no way to load. */
const PERMISSIONS = ['event:update', 'event:manage', 'event:delete', 'ticket:check_in'] as const satisfies Permission[];

/** The same rules. In CASL a later rule overrides an earlier one, and a rule that can match nothing is left out. */
function abilityOf(caller: Caller): MongoAbility {
  const { can, cannot, build } = new AbilityBuilder<MongoAbility>(createMongoAbility);
  const within = (add: typeof can, actions: string[], column: string, keys: string[]): void => {
    if (keys.length > 0) add(actions, 'Event', { [column]: { $in: keys } });
  };
  for (const permission of PERMISSIONS) {
    const flag = flagFor(permission) as StaffFlag;
    const grants = caller.grants.filter((grant) => grantGives(builtInSystem().catalogue, grant, permission));
    const overrides = caller.staff
      .flatMap((record) => record.overrides)
      .filter(({ flags }) => Object.keys(flags).length > 0);
    const staffed = caller.staff.filter(({ flags }) => flags[flag] ?? STAFF_FLAGS[flag].stock);
    within(
      can,
      [permission],
      'organizationId',
      staffed.map((record) => record.organizationId),
    );
    within(
      cannot,
      [permission],
      'id',
      overrides.map((override) => override.eventId),
    );
    const events = [...overrides.filter(({ flags }) => flags[flag]), ...grants].flatMap(({ eventId }) => eventId ?? []);
    within(can, [permission], 'id', events);
    const whole = grants.filter(({ scope }) => scope.startsWith('Organization:')).map((grant) => grant.organizationId);
    within(can, [permission], 'organizationId', [...whole, ...caller.superuserOf]);
    if (caller.record.permissions.includes(permission)) can(permission, 'Event');
  }
  within(cannot, [...PERMISSIONS], 'organizationId', [...caller.bannedIn]);
  within(can, [...PERMISSIONS], 'organizationId', [...caller.owns]);
  if (hasLevel(caller, 'ADMIN')) can([...PERMISSIONS], 'Event');
  return build({ detectSubjectType: () => 'Event' });
}

/** Makes every decision of one caller, and gives a number that depends on each answer. */
type Sweep = () => number;

// Each library has a loop of its own. Behind a shared one, the indirect call would take as long as a decision.

function sweepOfDoorlist(access: Access, rows: readonly AnyRow[]): Sweep {
  return () => {
    let digest = 0;
    for (const row of rows) {
      for (const name of PERMISSIONS) digest = (digest * 3 + (access.passes(name, 'Event', row) === true ? 1 : 0)) | 0;
    }
    return digest;
  };
}

function sweepOfCasl(ability: MongoAbility, rows: readonly AnyRow[]): Sweep {
  return () => {
    let digest = 0;
    for (const row of rows) {
      for (const name of PERMISSIONS) digest = (digest * 3 + (ability.can(name, row) === true ? 1 : 0)) | 0;
    }
    return digest;
  };
}

/** In millions of decisions a second. */
function rate(sweeps: readonly Sweep[], rows: readonly AnyRow[], seconds: number): number {
  const started = performance.now();
  let [decisions, digests] = [0, 0];
  do {
    for (const sweep of sweeps) digests |= sweep();
    decisions += sweeps.length * rows.length * PERMISSIONS.length;
  } while (performance.now() - started < seconds * 1000);
  assert(digests !== 0, 'Nothing was allowed');
  return decisions / (performance.now() - started) / 1000;
}

export async function decisions(setting: Setting): Promise<string> {
  const { env, organizations } = await baseDatabase(setting);
  assert('DATABASE_URL' in env);
  const store = await openPostgres({ url: env.DATABASE_URL });
  const facts = new Facts(store.db, builtInSystem().catalogue);
  const people = visitors(organizations).filter(({ organization }) => organization < 10);
  const records = await Promise.all(people.map(({ userId }) => facts.callerRecord(userId)));
  const where = { organizationId: keyIn(Array.from({ length: 10 }, (_, n) => key('org', n))) };
  const rows = await selectRows(facts, 'Event', { where });
  await store.close();

  const everybody = records.map((record) => toCaller(record as CallerRecord));
  const withRules = everybody.filter((caller) => abilityOf(caller).rules.length > 0);
  const report: string[][] = [];
  for (const [title, callers] of [
    ['All callers', everybody],
    ['Callers with a right or a ban', withRules],
  ] as const) {
    const circumstances = { now: new Date(), banScope: 'organization' } as const;
    const ours = callers.map((caller) => sweepOfDoorlist(new Access(facts, circumstances, caller), rows));
    const theirs = callers.map((caller) => sweepOfCasl(abilityOf(caller), rows));
    const digestsOf = (sweeps: Sweep[]): number[] => sweeps.map((sweep) => sweep());
    assert.deepEqual(digestsOf(ours), digestsOf(theirs));

    const tasks = [ours, theirs].map((sweeps) => async () => rate(sweeps, rows, setting.seconds / 3));
    await alternate(1, tasks);
    const [doorlist = [], casl = []] = await alternate(setting.rounds, tasks);
    report.push([title, ...[spreadOf(doorlist), spreadOf(casl), ratioOf(doorlist, casl)].map(withSpread)]);
  }
  return table(['Million decisions a second', 'Doorlist', 'CASL', 'Doorlist ÷ CASL'], report);
}
