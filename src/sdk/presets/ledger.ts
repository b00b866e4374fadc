import { type Denial, fieldOf, markField, ownerAt, rememberDenials, type Withheld } from '../denials.ts';
import type { Body } from '../result.ts';
import type { Selection } from './selections.ts';

type Owner = Record<string, unknown>;
type Path = readonly (string | number)[];

/** `places` name the field from each object above it that has an id, and last from the root. */
type Visitor = (owner: Owner, key: string, places: readonly string[], path: Path) => void;

/** A denied field is null, or a connection with nothing in it. */
function isBlank(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return !value;
  return Object.entries(value).every(([key, member]) => key === '__typename' || isBlank(member));
}

const placeOf = (owner: string, step: string | number): string => `${owner}\n${step}`;

function visitFields(
  value: unknown,
  selections: readonly Selection[],
  above: readonly string[],
  path: Path,
  visit: Visitor,
): void {
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) {
    value.forEach((item, index) => {
      visitFields(
        item,
        selections,
        above.map((place) => placeOf(place, index)),
        [...path, index],
        visit,
      );
    });
    return;
  }
  const owner = value as Owner;
  const owners = typeof owner.id === 'string' ? [owner.id, ...above] : above;
  for (const { key, slot, children } of selections) {
    const member = owner[key];
    if (member === undefined) continue;
    const places = owners.map((place) => placeOf(place, slot));
    visit(owner, key, places, [...path, key]);
    // What is below `live` is the root of queries again, and the caches keep it there.
    visitFields(member, children, slot === 'live' && owners[0] === '' ? owners : places, [...path, key], visit);
  }
}

/** A client's cache keeps a null and drops its reason. This keeps the reasons, by object and field as the cache does. */
export class Ledger {
  #withheld = new Map<string, Withheld>();
  #used = false;

  /** Takes note of an answer from the server. */
  record(selections: readonly Selection[], { data, extensions }: Body): void {
    const denied = extensions?.denied ?? [];
    this.#used ||= denied.length > 0;
    if (!this.#used) return;
    rememberDenials(data, denied);
    visitFields(data, selections, [''], [], (owner, key, places) => {
      const found = fieldOf(owner, key);
      for (const place of places) {
        if (found.state === 'denied' || found.state === 'unknown') this.#withheld.set(place, found);
        else this.#withheld.delete(place);
      }
    });
  }

  /**
   * Makes `fieldOf` work on data from a cache, and lists its denials. `rootId` is that of a fragment's object, and
   * `withIds` gives the same data with the ids that were not selected.
   */
  recall(selections: () => readonly Selection[], data: unknown, rootId = '', withIds?: () => unknown): Denial[] {
    if (!this.#used) return [];
    const denied = new Map<string, Denial>();
    visitFields(withIds?.() ?? data, selections(), [rootId], [], (found, key, [nearest], path) => {
      const owner = withIds ? ownerAt(data, path) : found;
      if (!owner) return;
      const withheld = isBlank(owner[key]) ? this.#withheld.get(nearest as string) : undefined;
      markField(owner, key, withheld);
      if (withheld?.state === 'denied') denied.set(path.join(), { path, permission: withheld.permission });
    });
    return [...denied.values()];
  }

  withholds(id: string, field: string): boolean {
    return this.#withheld.has(placeOf(id, field));
  }

  extract(): Record<string, Withheld> {
    return Object.fromEntries(this.#withheld);
  }

  restore(extracted: Record<string, Withheld> = {}): void {
    this.#withheld = new Map(Object.entries(extracted));
    this.#used ||= this.#withheld.size > 0;
  }
}
