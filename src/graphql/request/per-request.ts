import DataLoader from 'dataloader';
import type { Access } from '../../access/decisions/access.ts';
import type { Facts } from '../../access/decisions/facts.ts';
import { cached } from '../../support/cached.ts';

/** A value that is made once for a request, and again after each of its mutations. */
export function perRequest<Value>(create: (access: Access) => Value): (access: Access) => Value {
  const key = {};
  return (access) => cached(access.kept, key, () => create(access)) as Value;
}

/** For a computed field that needs a statement: one for all rows of a list. `load` answers in the order of its keys. */
export function batched<Value>(
  load: (access: Access, keys: readonly string[]) => Promise<Value[]>,
): (access: Access, key: string) => Promise<Value> {
  const loaderOf = perRequest((access) => new DataLoader<string, Value>((keys) => load(access, keys)));
  return (access, key) => loaderOf(access).load(key);
}

/** A value that all callers who read through the same facts share, as the buyers of one transaction do. */
export function perFacts<Value>(create: (facts: Facts) => Value): (facts: Facts) => Value {
  const key = {};
  return (facts) => cached(facts.kept, key, () => create(facts)) as Value;
}

/** As `batched`, for what does not depend on the caller. */
export function batchedForAll<Value>(
  load: (facts: Facts, keys: readonly string[]) => Promise<Value[]>,
): (reader: Pick<Access, 'facts'>, key: string) => Promise<Value> {
  const loaderOf = perFacts((facts) => new DataLoader<string, Value>((keys) => load(facts, keys)));
  return ({ facts }, key) => loaderOf(facts).load(key);
}

/** Keeps one value for each set of a field's arguments in a request, so that its parents are loaded together. */
export function perArguments<Value>(): (access: Access, args: object, create: () => Value) => Value {
  const valuesOf = perRequest(() => new Map<string, Value>());
  return (access, args, create) => cached(valuesOf(access), JSON.stringify(args), create);
}
