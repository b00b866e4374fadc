import { Access, PLATFORM } from '../access/decisions/access.ts';
import { Facts } from '../access/decisions/facts.ts';
import type { Circumstances } from '../access/decisions/judge.ts';
import { explain } from '../access/explanations/explanation.ts';
import type { Module } from '../generated/prisma/enums.ts';
import type { Row, TableName } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import type { Writer } from '../store/writer.ts';
import { cached } from '../support/cached.ts';
import { formatId } from '../support/ids.ts';
import { Invalid, unknown } from '../values/invalid.ts';
import { WITHOUT_BYTES } from './attached-files.ts';
import type { DataFormat } from './collection.ts';
import { type FormatSource, importParts } from './import.ts';
import type { KnownRows } from './known-rows.ts';
import { inWords } from './links.ts';
import { type Place, Problems } from './problems.ts';
import { ANONYMOUS_NAME, type Check, type Scenario } from './scenario.ts';

export interface Failure {
  /** The check or the step that failed. */
  readonly check: Place;
  /** What was expected, in a sentence. */
  readonly expected: string;
  /** What is the case instead, and why. */
  readonly explanation: string;
}

/** What a scenario needs of the domains. */
export interface ScenarioWorld extends DataFormat {
  levelOf(access: Access, event: Row<'Event'>, module: Module): Promise<{ level: string; why: string }>;
}

/** A check on a user or target that does not exist would pass as a denial, and so hide a typing mistake. */
async function refuseUnknown({ checks, steps }: Scenario, known: KnownRows): Promise<void> {
  const problems = new Problems();
  const seen = new Set<string>();
  const need = async ({ source, path }: Place, field: string, table: TableName, key: string | null): Promise<void> => {
    if (seen.size === seen.add(JSON.stringify([path, field, table, key])).size) return;
    const place = { source, path: [...path, field] };
    const exists = known.draft(table, key ?? ANONYMOUS_NAME) !== undefined;
    if (key !== null && !exists) {
      const others = [...(await known.someKeys(table)), ...(field === 'as' ? [ANONYMOUS_NAME] : [])];
      problems.add(place, unknown(inWords(table), key, others));
    } else if (key === null && exists) {
      problems.add(place, new Invalid(`This is ambiguous: a user has the key ${ANONYMOUS_NAME}. Rename that user.`));
    }
  };
  for (const { expectation, user, target } of checks) {
    await need(expectation, 'as', 'User', user);
    if (target) await need(expectation, 'on', target.type, target.key);
  }
  for (const step of steps) await need(step, 'as', 'User', step.as === ANONYMOUS_NAME ? null : step.as);
  problems.throwIfAny();
}

async function judge(check: Check, access: Access, world: ScenarioWorld): Promise<Failure[]> {
  const { user, traits, at, target } = check;
  const row = (target && (await access.facts.row(target.type, target.key))) ?? PLATFORM;
  const who = `${user ?? ANONYMOUS_NAME}${traits.length > 0 ? ` (traits ${traits.join(', ')})` : ''}`;
  const where = `${target ? ` on ${formatId(target.type, target.key)}` : ''}${at ? ` at ${at.toISOString()}` : ''}`;

  if ('module' in check) {
    const { level, why } = await world.levelOf(access, row as Row<'Event'>, check.module);
    const expected = `${who} should have the level ${check.level} in ${check.module.toLowerCase()}${where}.`;
    return level === check.level ? [] : [{ check, expected, explanation: `The level is ${level}. ${why}` }];
  }
  const type = target?.type ?? null;
  if ((await access.passes(check.permission, type, row)) === check.allowed) return [];
  const expected = `${who} should be ${check.allowed ? 'allowed' : 'denied'} ${check.permission}${where}.`;
  return [{ check, expected, explanation: (await explain(access, check.permission, type, row)).summary }];
}

class RollBack extends Error {}

/** Runs a scenario's checks on an empty database, and leaves it empty. A bad scenario throws `DataFileError`. */
export async function runScenarioIn(
  store: Pick<Store, 'db'>,
  world: ScenarioWorld,
  scenario: Scenario,
  circumstances: Circumstances,
  format: FormatSource = world,
): Promise<Failure[]> {
  const { data, checks } = scenario;
  let failures: Failure[] = [];
  const beforeCommit = async ({ db }: Writer, _tally: unknown, known: KnownRows): Promise<never> => {
    await refuseUnknown(scenario, known);
    const facts = new Facts(db, world.catalogue);
    const callers = new Map<string, Promise<Access>>();
    const accessOf = ({ user, traits, at }: Check): Promise<Access> =>
      cached(callers, JSON.stringify([user, traits, at]), () =>
        Access.load(
          facts,
          { ...circumstances, ...(at && { now: at }) },
          user === null ? null : { userId: user, traits },
        ),
      );
    failures = (await Promise.all(checks.map(async (check) => judge(check, await accessOf(check), world)))).flat();
    throw new RollBack();
  };
  await importParts(store, format, [data], { beforeCommit, files: WITHOUT_BYTES }).catch((error: unknown) => {
    if (!(error instanceof RollBack)) throw error;
  });
  return failures;
}
