/** Most of a caller's sets are empty, and even an empty one takes some 200 bytes. */
const EMPTY: ReadonlySet<never> = new Set();

export function setOf<T>(items: readonly T[]): ReadonlySet<T> {
  return items.length === 0 ? EMPTY : new Set(items);
}

export function union<T>(sets: readonly ReadonlySet<T>[]): ReadonlySet<T> {
  const filled = sets.filter((set) => set.size > 0);
  if (filled.length <= 1) return filled[0] ?? EMPTY;
  const merged = new Set<T>();
  for (const set of filled) for (const value of set) merged.add(value);
  return merged;
}
