// Texts are searched and sorted without case and accents, by two functions of the migration `0009_names`.
// Indexes hold their results, so a change to either needs a migration that builds those again.

/** The test of a text column that `whereSql` writes as `containsSql`. Prisma refuses it. */
export interface Search {
  readonly containsFolded: string;
}

/** `text` and `part` are SQL expressions. As a subquery, `part` is folded once and not for each row. */
export function containsSql(text: string, part: string): string {
  return `strpos(doorlist_fold(${text}) COLLATE "C", (SELECT doorlist_fold(${part}::text))) > 0`;
}

export function startsWithSql(text: string, start: string): string {
  return `starts_with(doorlist_fold(${text}) COLLATE "C", (SELECT doorlist_fold(${start}::text)))`;
}

/** `doorlist_sort_key` reads no further than this. */
const SORTED_START = /^.{0,250}/su;

/** The start of a text, which has the same place in an order as all of it. */
export function sortedPart(text: string): string {
  return SORTED_START.exec(text)?.[0] ?? '';
}

/** What a text is sorted by. An index that serves such an order has this, and then `"id" COLLATE "C"`. */
export function sortKeySql(text: string): string {
  return `doorlist_sort_key(${text}) COLLATE "C"`;
}
