import type { TableName } from '../../store/rows.ts';
import { quote } from '../../support/suggest.ts';
import type { System } from '../../system/assemble.ts';
import { descriptionIn } from '../../tables/table.ts';
import type { Hooks, Resolver } from '../host/code.ts';

/** An operator's functions. Maps, since a type or a field can have a name that every object has. */
export interface Registry {
  /** By names such as `Booking.label`. */
  readonly resolvers: ReadonlyMap<string, Resolver>;
  readonly hooks: ReadonlyMap<string, Hooks>;
}

const HOOKS = ['onWrite', 'afterWrite'] as const;

function entriesOf(value: unknown, place: string): [string, unknown][] {
  if (value === undefined) return [];
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new Error(`${place} must be an object.`);
  return Object.entries(value).filter(([, inner]) => inner !== undefined);
}

function functionsOf(value: unknown, place: string): [string, never][] {
  return entriesOf(value, place).map(([name, one]) => {
    if (typeof one !== 'function') throw new Error(`${place}.${name} must be a function.`);
    return [name, one.bind(value) as never];
  });
}

/** Throws for what has the wrong shape, whatever the model is. */
export function registryOf(given: { readonly resolvers?: unknown; readonly hooks?: unknown }): Registry {
  const resolvers = entriesOf(given.resolvers, 'resolvers').flatMap(([type, fields]) =>
    functionsOf(fields, `resolvers.${type}`).map(([field, one]) => [`${type}.${field}`, one] as const),
  );
  const hooks = entriesOf(given.hooks, 'hooks').map(([type, ofType]) => {
    const functions = functionsOf(ofType, `hooks.${type}`);
    const [unknown] = functions.find(([name]) => !HOOKS.some((hook) => hook === name)) ?? [];
    if (unknown) throw new Error(`hooks.${type} has ${quote(unknown)}, and the hooks are ${HOOKS.join(' and ')}.`);
    return [type, Object.fromEntries(functions)] as const;
  });
  return { resolvers: new Map(resolvers), hooks: new Map(hooks) };
}

/** A sentence for each field that lacks its code, and for each function that lacks its field or type. */
export function mismatchesOf({ resolvers, hooks }: Registry, { resolved, catalogue: { tables } }: System): string[] {
  const isType = (name: string): boolean =>
    tables.has(name) && descriptionIn(tables, name as TableName).description !== undefined;
  return [
    ...resolved.filter((name) => !resolvers.has(name)).map((name) => `${name} is @resolved, and has no resolver.`),
    ...[...resolvers.keys()]
      .filter((name) => !resolved.includes(name))
      .map((name) => `There is a resolver for ${name}, but the model has no such @resolved field.`),
    ...[...hooks.keys()]
      .filter((name) => !isType(name))
      .map((name) => `There are hooks for ${name}, but no type of that name has rows.`),
  ];
}

export function requireMatch(registry: Registry, system: System): void {
  const mismatches = mismatchesOf(registry, system);
  if (mismatches.length > 0) throw new Error(['The code does not fit the model.', ...mismatches].join('\n'));
}
