import type { ModelVersion } from '../../store/model-version.ts';
import { identifier } from '../../store/quote.ts';
import type { System } from '../../system/assemble.ts';
import { listTable } from '../lower/tables.ts';
import { valueAfter } from '../migrate/findings.ts';
import type { Lineage } from '../migrate/lineage.ts';
import { itemsOfReference, keptList } from '../migrate/statements.ts';
import type { ListField, OwnType } from '../model.ts';
import { domainOf, systemOf } from '../system.ts';
import { columnFields, inheritedColumns, listFields, sqlTypeOf } from '../tables/columns.ts';

function noRows(columns: readonly (readonly [name: string, type: string])[]): string {
  return `SELECT ${columns.map(([name, type]) => `NULL::${type} AS ${identifier(name)}`).join(', ')} WHERE FALSE`;
}

const texts = (names: readonly string[]): [string, string][] => names.map((name) => [name, 'text']);

function rowsOf(lineage: Lineage, type: OwnType): string {
  const was = lineage.types.get(type);
  if (!was) {
    return noRows([
      ...texts(['id', 'organizationId', ...inheritedColumns(type)]),
      ...['createdAt', 'updatedAt'].map((name) => [name, 'timestamptz'] as const),
      ...columnFields(type).map((field) => [field.column, sqlTypeOf(field)] as const),
    ]);
  }
  const values = columnFields(type).map((field) => `${valueAfter(lineage, field)} AS ${identifier(field.column)}`);
  const inherited = inheritedColumns(type).map(identifier);
  const keepsChain = lineage.keepsChain(type);
  const kept = ['"id"', '"organizationId"', '"createdAt"', '"updatedAt"', ...(keepsChain ? inherited : [])];
  const rows = `SELECT ${[...kept, ...values].join(', ')} FROM ${identifier(was.table)}`;
  if (keepsChain || inherited.length === 0) return rows;

  const above = lineage.next.types.find(({ name }) => name === type.parent.type);
  const parents = above ? `(${rowsOf(lineage, above)})` : identifier(type.parent.type);
  return `SELECT child.*, ${inherited.map((name) => `parent.${name}`).join(', ')} FROM (${rows}) child
    JOIN ${parents} parent ON parent."id" = child.${identifier(type.parent.column)}`;
}

function itemsOf(lineage: Lineage, type: OwnType, field: ListField): string {
  const [was, list] = [lineage.types.get(type), keptList(lineage, field)];
  if (list) return `SELECT * FROM ${identifier(list.table)}`;
  return (
    (was && itemsOfReference(lineage, field, was.table)) ?? noRows(texts(['id', 'organizationId', 'rowId', 'itemId']))
  );
}

/** The new model's system, which reads the old model's tables as if they had been changed. So a plan locks nothing. */
export function supposedSystem(lineage: Lineage, version: ModelVersion): System {
  const own = domainOf(lineage.next);
  const sources = new Map(
    lineage.next.types.flatMap((type) => [
      [type.name, rowsOf(lineage, type)] as const,
      ...listFields(type).map((field) => [listTable(type.name, field.name), itemsOf(lineage, type, field)] as const),
    ]),
  );
  const tables = own.tables.map((table) => ({ ...table, source: sources.get(table.name) }));
  return systemOf({ model: lineage.next, version }, { ...own, tables });
}
