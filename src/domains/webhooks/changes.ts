import { isDeepStrictEqual } from 'node:util';
import type { WebhookAction } from '../../generated/prisma/enums.ts';
import { netRows } from '../../store/net-rows.ts';
import type { AnyRow, Relation, TableName } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import type { ChangedRow } from '../../store/writer.ts';
import { cached } from '../../support/cached.ts';
import { descriptionIn } from '../../tables/table.ts';

// From the rows that a transaction wrote to what a webhook is told: one change for each row of a type.

export interface Reference {
  readonly table: TableName;
  readonly key: string;
}

export interface WebhookChange {
  readonly organizationId: string;
  readonly key: string;
  readonly action: WebhookAction;
  /** Each field that an update changed. One that names rows has those that came or went, and any other has null. */
  readonly fields: Map<string, Reference[] | null>;
}

/** The relations to the tables that hold a type's stored lists, by the name of the field. */
function listsOf(tables: Tables, type: TableName): [string, Relation][] {
  const { fields, relations } = descriptionIn(tables, type);
  return fields.flatMap(({ name, acceptRows }) => {
    const relation = acceptRows && relations.get(name);
    return relation?.many ? [[name, relation]] : [];
  });
}

/** The tables in which a change can change a row of this type, or what it shows of the rows that it names. */
export function tablesBehind(tables: Tables, type: TableName): TableName[] {
  const lists = listsOf(tables, type).map(([, { to }]) => to);
  const references = descriptionIn(tables, type).fields.flatMap((field) =>
    field.isParent ? [] : (field.relation ?? []),
  );
  const items = lists.flatMap((list) => tables.of(list).relations.get('item') ?? []);
  const named = [...references, ...items].map(({ to }) => to);
  return [type, ...lists, ...named.filter((table) => table !== 'User' && table !== 'Organization')];
}

/** Anybody is shown as a profile, so a person who comes or goes always shows. */
function namedBy(relation: Relation | undefined, rows: readonly (AnyRow | null)[]): Reference[] | null {
  if (!relation || relation.to === 'User') return null;
  const keys = rows.flatMap((row) => (row?.[relation.key] as string | null | undefined) ?? []);
  return keys.map((key) => ({ table: relation.to, key }));
}

function changedFields(tables: Tables, type: TableName, before: AnyRow, after: AnyRow): WebhookChange['fields'] {
  const { fields, columns } = descriptionIn(tables, type);
  const changed: WebhookChange['fields'] = new Map();
  for (const column of columns.keys()) {
    if (column === 'updatedAt' || isDeepStrictEqual(before[column], after[column])) continue;
    const field = fields.find((one) => one.column === column);
    changed.set(field?.name ?? column, namedBy(field?.relation, [before, after]));
  }
  return changed;
}

export function webhookChanges(tables: Tables, changed: readonly ChangedRow[], type: TableName): WebhookChange[] {
  const changes = new Map<string, WebhookChange>();
  const changeOf = (row: AnyRow, key: string, action: WebhookAction, fields = new Map()): WebhookChange =>
    cached(changes, key, () => ({ organizationId: row.organizationId as string, key, action, fields }));

  for (const { before, after } of netRows(changed, [type])) {
    if (before && after) changeOf(after, after.id, 'UPDATED', changedFields(tables, type, before, after));
    else if (after) changeOf(after, after.id, 'CREATED');
    else if (before) changeOf(before, before.id, 'DELETED');
  }
  for (const [name, { to, key }] of listsOf(tables, type)) {
    const item = tables.of(to).relations.get('item');
    for (const { before, after } of netRows(changed, [to])) {
      if (before && after && before.itemId === after.itemId) continue;
      const entry = (before ?? after) as AnyRow;
      const { action, fields } = changeOf(entry, entry[key] as string, 'UPDATED');
      const named = namedBy(item, [before, after]);
      if (action === 'UPDATED') fields.set(name, named && [...(fields.get(name) ?? []), ...named]);
    }
  }
  return [...changes.values()].filter(
    ({ organizationId, action, fields }) => organizationId && (action !== 'UPDATED' || fields.size > 0),
  );
}
