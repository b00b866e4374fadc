/** A filter on a text column that matches any of `keys`. Doorlist's own reads send them as one parameter. */
export function keyIn(keys: Iterable<string>): { in: string[] } {
  return { in: [...keys] };
}

/** The text of a PostgreSQL array. */
export function arrayLiteral(items: readonly string[]): string {
  const json = JSON.stringify(items);
  // The two are written alike, until something needs escaping.
  if (!json.includes('\\')) return `{${json.slice(1, -1)}}`;
  return `{${items.map((item) => `"${item.replace(/["\\]/g, '\\$&')}"`).join()}}`;
}

/** Columns and values, of which each row in question has at least one. Undefined where it may be any row. */
export type RowKeys = readonly (readonly [column: string, value: string])[] | undefined;

export function isKeyColumn(name: string): boolean {
  return name === 'id' || name.endsWith('Id') || name === 'emailKey';
}

export function keysIn(column: string, values: readonly unknown[]): RowKeys {
  const areKeys = isKeyColumn(column) && values.every((value) => typeof value === 'string');
  return areKeys ? values.map((value) => [column, value as string]) : undefined;
}

export function inOrganizations(table: string, organizations: readonly string[] | undefined): RowKeys {
  return organizations?.map((key) => [table === 'Organization' ? 'id' : 'organizationId', key]);
}

/** For rows that meet any of several tests. */
export function anyKeys(alternatives: readonly RowKeys[]): RowKeys {
  return alternatives.includes(undefined) ? undefined : alternatives.flatMap((keys) => keys ?? []);
}

/** For rows that meet all of several tests. Organizations are preferred, since they also confine the related rows. */
export function fewestKeys(candidates: readonly RowKeys[]): RowKeys {
  const others = (keys: NonNullable<RowKeys>): number => keys.filter(([column]) => column !== 'organizationId').length;
  return candidates
    .filter((keys) => keys !== undefined)
    .sort((one, other) => others(one) - others(other) || one.length - other.length)[0];
}
