import type { AnyRow, TableName } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';

/** What a role can be granted on, and the column in which a row carries each. */
export const SCOPE_COLUMNS = {
  Organization: 'organizationId',
  Gang: 'gangId',
  Section: 'sectionId',
  Event: 'eventId',
  World: 'worldId',
  Room: 'roomId',
} as const;

export type ScopeType = keyof typeof SCOPE_COLUMNS;
export const SCOPE_TYPES = Object.keys(SCOPE_COLUMNS) as ScopeType[];

/** A scope, as the keys of its whole chain: a section has its gang's key too, and a room its world's. */
export interface ScopeKeys {
  readonly organizationId: string;
  readonly gangId: string | null;
  readonly sectionId: string | null;
  readonly eventId: string | null;
  readonly worldId: string | null;
  readonly roomId: string | null;
}

export function organizationScope(organizationId: string): ScopeKeys {
  return { organizationId, gangId: null, sectionId: null, eventId: null, worldId: null, roomId: null };
}

export function scopeOf(type: ScopeType, row: AnyRow): ScopeKeys {
  return {
    ...organizationScope(row.organizationId as string),
    gangId: type === 'Section' ? (row.gangId as string) : null,
    worldId: type === 'Room' ? (row.worldId as string) : null,
    [SCOPE_COLUMNS[type]]: row.id,
  };
}

/** The innermost link of the chain, which is the scope itself. */
export function innermost(scope: ScopeKeys): { readonly type: ScopeType; readonly key: string } {
  const type = SCOPE_TYPES.findLast((candidate) => scope[SCOPE_COLUMNS[candidate]] !== null) ?? 'Organization';
  return { type, key: scope[SCOPE_COLUMNS[type]] as string };
}

/** The column of `table` that names a scope of this type, if it has one. */
export function keyColumn(tables: Tables, table: TableName | null, type: ScopeType): string | undefined {
  if (table === type) return 'id';
  return table !== null && tables.of(table).columns.has(SCOPE_COLUMNS[type]) ? SCOPE_COLUMNS[type] : undefined;
}

export function organizationIdOf(table: TableName, row: AnyRow): string | null {
  return table === 'Organization' ? row.id : ((row.organizationId as string | null | undefined) ?? null);
}
