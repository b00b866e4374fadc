import type { Permission } from './generated/vocabulary.ts';

/** An entry of a response's `extensions.denied`. `permission` is null where signing in is what is missing. */
export interface Denial {
  readonly path: readonly (string | number)[];
  readonly permission: Permission | null;
}

export type FieldState<Value> =
  | { readonly state: 'present'; readonly value: Value }
  /** Null, and not for want of a permission. An object that the caller does not see is empty, like a missing one. */
  | { readonly state: 'empty' }
  | { readonly state: 'denied'; readonly permission: Permission | null }
  /** Null, in a response with more denials than the server lists. Ask for a smaller page to find out. */
  | { readonly state: 'unknown' };

const MOST_DENIALS_LISTED = 100;

// Kept by object and not by path, so that an object can be asked about wherever it has been passed.
const deniedFields = new WeakMap<object, Map<PropertyKey, Denial>>();
const partlyListed = new WeakSet<object>();

function markPartlyListed(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  partlyListed.add(value);
  Object.values(value).forEach(markPartlyListed);
}

export function rememberDenials(data: unknown, denied: readonly Denial[]): void {
  if (denied.length >= MOST_DENIALS_LISTED) markPartlyListed(data);
  for (const denial of denied) {
    const steps = denial.path.slice(0, -1);
    const owner = steps.reduce((value, step) => (value as Record<PropertyKey, unknown> | null)?.[step], data);
    if (typeof owner !== 'object' || owner === null) continue;
    deniedFields.set(owner, (deniedFields.get(owner) ?? new Map()).set(denial.path.at(-1), denial));
  }
}

/** Tells a denied field from an empty one. `owner` is an object of a result as it came, not a copy of one. */
export function fieldOf<Owner extends object, Key extends keyof Owner>(
  owner: Owner,
  key: Key,
): FieldState<NonNullable<Owner[Key]>> {
  const denial = deniedFields.get(owner)?.get(key);
  if (denial) return { state: 'denied', permission: denial.permission };
  const value = owner[key];
  if (value !== null && value !== undefined) return { state: 'present', value };
  return { state: partlyListed.has(owner) ? 'unknown' : 'empty' };
}
