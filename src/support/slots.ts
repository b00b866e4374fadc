/**
 * A set for what comes and goes with every request. A Map's outgrown tables point to their successors, and so keep
 * deleted entries alive until a full garbage collection.
 */
export class Slots<Item> {
  readonly #items: (Item | undefined)[] = [];
  readonly #free: number[] = [];

  /** Gives the slot, for `delete`. */
  add(item: Item): number {
    const slot = this.#free.pop() ?? this.#items.length;
    this.#items[slot] = item;
    return slot;
  }

  delete(slot: number): void {
    this.#items[slot] = undefined;
    this.#free.push(slot);
  }

  values(): Item[] {
    return this.#items.filter((item) => item !== undefined);
  }
}
