import { groupBy } from '../support/cached.ts';
import type { AnyRow, TableName } from './rows.ts';
import type { ChangedRow } from './writer.ts';

/**
 * One entry for each row of these tables, from how it was before the first write to how it is after the last. A row that
 * came and went is left out.
 */
export function netRows(
  changed: readonly ChangedRow[],
  tables: Iterable<TableName>,
  keyOf = ({ id }: AnyRow): string => id,
): ChangedRow[] {
  const wanted = new Set(tables);
  const writes = groupBy(
    changed.filter(({ table }) => wanted.has(table)),
    ({ table, before, after }) => `${table} ${keyOf((before ?? after) as AnyRow)}`,
  );
  return [...writes.values()]
    .map((all) => ({ ...(all.at(-1) as ChangedRow), before: (all[0] as ChangedRow).before }))
    .filter(({ before, after }) => before ?? after);
}
