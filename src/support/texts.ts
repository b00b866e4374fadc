export function capitalized(text: string): string {
  return text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

/** `TicketTier` gives `ticketTier`. */
export function uncapitalized<Name extends string>(name: Name): Uncapitalize<Name> {
  return `${name.charAt(0).toLowerCase()}${name.slice(1)}` as Uncapitalize<Name>;
}

/** Looks up a key that the table may not have, even one such as `constructor`. */
export function entryOf<Value>(table: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** "1 row", "12 rows": for what commands print, which is English. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** English has no rules of its own, so this is Unicode's order, whatever the locale of the process. */
const COLLATOR = new Intl.Collator('en');

/** For short lists that are sorted in memory. Lists that are paged are sorted by the database. */
export function byName(one: { readonly name: string }, other: { readonly name: string }): number {
  return COLLATOR.compare(one.name, other.name);
}
