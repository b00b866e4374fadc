import type { GraphQLSchema } from 'graphql';
import type { Catalogue } from '../access/rules/catalogue.ts';
import type { Permission, TargetType } from '../access/vocabulary/permission.ts';
import { Module } from '../generated/prisma/enums.ts';
import type { ParsedId } from '../support/ids.ts';
import { Invalid, type Path, under } from '../values/invalid.ts';
import { readChoice, readFields, readId, readKey, readList, readMap, readText } from '../values/readers.ts';
import { readTime } from '../values/times.ts';
import { readPermission } from './fields.ts';
import type { Data } from './import.ts';
import { type Place, Problems, type Source } from './problems.ts';
import { readStep, type Step } from './steps.ts';

export const ANONYMOUS_NAME = 'anonymous';

export type Outcome =
  { readonly permission: Permission; readonly allowed: boolean } | { readonly module: Module; readonly level: string };

/** One thing that must be true of one caller and one target. Its place is that of the permission or level. */
export type Check = Place &
  Outcome & {
    /** Null for an anonymous caller. */
    readonly user: string | null;
    readonly traits: readonly string[];
    /** When it must be true. Null for the time of the run. */
    readonly at: Date | null;
    /** Null for a permission with no target. */
    readonly target: ParsedId<TargetType> | null;
    /** The entry of `expect` that it comes from. */
    readonly expectation: Place;
  };

export interface Scenario {
  readonly name: string;
  readonly data: Data;
  readonly checks: readonly Check[];
  readonly steps: readonly Step[];
}

function oneOrMore<T>(value: unknown, read: (item: unknown) => T): T[] {
  if (!Array.isArray(value)) return [read(value)];
  if (value.length === 0) throw new Invalid('The list is empty, so this expectation checks nothing.');
  return readList(value, read);
}

function readFitting(catalogue: Catalogue, value: unknown, targets: readonly Check['target'][]): Permission {
  const permission = readPermission(catalogue, value);
  const fitting = catalogue.entryOf(permission).targets;
  for (const target of targets) {
    if (target ? fitting.includes(target.type) : fitting.length === 0) continue;
    if (fitting.length === 0) throw new Invalid(`${permission} has no target. Check it with no \`on\`.`);
    const given = target ? `not on ${target.type}` : 'so it needs `on`';
    throw new Invalid(`${permission} is held on ${fitting.join(' or ')}, ${given}.`);
  }
  return permission;
}

function readExpectation(
  catalogue: Catalogue,
  value: unknown,
  expectation: Place,
  levelNames: readonly string[],
): Check[] {
  const fields = readFields(value, ['as', 'on', 'traits', 'at', 'allow', 'deny', 'levels'], (item) => item);
  const field = <T>(name: string, read: (item: unknown) => T, absent: T): T =>
    fields.has(name) ? under(name, () => read(fields.get(name))) : absent;
  if (!fields.has('as')) throw new Invalid(`The field as is required: a user's key, ${ANONYMOUS_NAME}, or a list.`);

  const users = field('as', (as) => oneOrMore(as, readKey), []);
  const targets = field<Check['target'][]>('on', (on) => oneOrMore(on, (id) => readId(id, catalogue.targetTypes)), [
    null,
  ]);
  const traits = field('traits', (list) => readList(list, readKey), []);
  const at = field<Date | null>('at', readTime, null);
  const outcomes: [Path, Outcome][] = [];
  for (const verdict of ['allow', 'deny']) {
    const readAll = (list: unknown): Permission[] =>
      readList([list].flat(), (item) => readFitting(catalogue, item, targets));
    for (const [index, permission] of field(verdict, readAll, []).entries()) {
      outcomes.push([[verdict, index], { permission, allowed: verdict === 'allow' }]);
    }
  }
  const readLevel = (level: unknown, module: string): Outcome => {
    if (targets.some((target) => target?.type !== 'Event')) throw new Invalid('A level is held on an Event.');
    return {
      module: readChoice(module, Object.values(Module), 'module'),
      level: readChoice(level, levelNames, 'level'),
    };
  };
  for (const [module, outcome] of field('levels', (levels) => readMap(levels, readLevel), [])) {
    outcomes.push([['levels', module], outcome]);
  }
  if (outcomes.length === 0) throw new Invalid('This expectation checks nothing. Give it allow, deny or levels.');

  return users.flatMap((name) =>
    targets.flatMap((target) =>
      outcomes.map(([path, outcome]) => ({
        ...outcome,
        user: name === ANONYMOUS_NAME ? null : name,
        traits,
        at,
        target,
        expectation,
        source: expectation.source,
        path: [...expectation.path, ...path],
      })),
    ),
  );
}

/** Reads the expectations and the steps. The data, and the users and targets that they name, are checked when it runs. */
export function parseScenario(
  { catalogue, schema }: { readonly catalogue: Catalogue; readonly schema: GraphQLSchema },
  source: Source,
  levelNames: readonly string[],
): Scenario {
  const problems = new Problems();
  const at = (...path: Path): Place => ({ source, path });
  const fields = problems.attempt(at(), () =>
    readFields(source.content, ['name', 'modelFile', 'data', 'expect', 'steps', '$schema'], (item) => item),
  );
  problems.throwIfAny();

  const name = problems.attempt(at('name'), () => readText(fields?.get('name') ?? source.name)) ?? '';
  const [listed, listedSteps] = ['expect', 'steps'].map((key) =>
    problems.attempt(at(key), () => readList(fields?.get(key) ?? [], (entry) => entry)),
  );
  if (listed?.length === 0 && listedSteps?.length === 0)
    problems.add(at('expect'), new Invalid('A scenario needs at least one expectation or step.'));
  const steps = (listedSteps ?? []).flatMap((entry, index) => {
    const place = at('steps', index);
    return problems.attempt(place, () => readStep(schema, entry, place)) ?? [];
  });
  const checks = (listed ?? []).flatMap((entry, index) => {
    const place = at('expect', index);
    return problems.attempt(place, () => readExpectation(catalogue, entry, place, levelNames)) ?? [];
  });
  problems.throwIfAny();
  return { name, data: { ...at('data'), content: fields?.get('data') ?? {} }, checks, steps };
}
