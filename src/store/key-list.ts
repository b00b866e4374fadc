import type { SqlQuery } from '@prisma/driver-adapter-utils';

// Prisma sends `in: [...]` as one parameter for each item. That fails past the parameter limit, and gives
// every length of list a statement of its own to prepare. So a list of keys travels through Prisma as one
// marked string, and becomes `= ANY($n)` at the driver. No stored or accepted text can carry the mark,
// because PostgreSQL text has no NUL.
const MARK = '\0';

/** A Prisma filter on a text column that matches any of `keys`, however many. */
export function keyIn(keys: Iterable<string>): { in: string[] } {
  const list = [...keys];
  return { in: list.length === 0 ? [] : [MARK + arrayLiteral(list)] };
}

/** The text of a PostgreSQL array. */
export function arrayLiteral(items: readonly string[]): string {
  const json = JSON.stringify(items);
  // The two are written alike, until something needs escaping.
  if (!json.includes('\\')) return `{${json.slice(1, -1)}}`;
  return `{${items.map((item) => `"${item.replace(/["\\]/g, '\\$&')}"`).join()}}`;
}

/** The array that `keyIn` packed into `values`, if it did. */
export function literalOfKeyList(values: readonly unknown[]): string | undefined {
  return values.length === 1 && isKeyList(values[0]) ? values[0].slice(MARK.length) : undefined;
}

function isKeyList(arg: unknown): arg is string {
  return typeof arg === 'string' && arg.startsWith(MARK);
}

export function expandKeyLists(query: SqlQuery): SqlQuery {
  if (!query.args.some(isKeyList)) return query;
  const args = [...query.args];
  const sql = query.sql.replace(/ IN \(\$(\d+)\)/g, (text, position: string) => {
    const arg = query.args[Number(position) - 1];
    if (!isKeyList(arg)) return text;
    args[Number(position) - 1] = arg.slice(MARK.length);
    return ` = ANY($${position}::text[])`;
  });
  return { ...query, sql, args };
}
