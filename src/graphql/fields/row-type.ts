import type { FieldMap, ObjectRef } from '@pothos/core';
import type { AnyRow, Row, TableName } from '../../store/rows.ts';
import { formatId } from '../../support/ids.ts';
import { uncapitalized } from '../../support/texts.ts';
import { defineListing, type Listing, typeOf } from '../lists/listing.ts';
import { READS_KEYS_ONLY } from '../lists/unused-columns.ts';
import { type Builder, catalogueOf, perSchema, type Types, tablesOf } from '../schema/builder.ts';
import { RelationFields } from './relation-fields.ts';
import { rowField } from './row-fields.ts';

export const PERMISSIONS = 'What the caller holds on this object, so that a client shows only the buttons that work.';
const NO_PERMISSIONS = 'Always empty: no permission has this type as its target.';

export const nodeInterface = perSchema((builder) => {
  const node = builder.nodeInterfaceRef();
  const description = `${PERMISSIONS} On a Role or a WorldRole it is what that role gives.`;
  builder.interfaceField(node, 'permissions', (t) => t.field({ type: ['Permission'], description }));
  return node;
});

/** For each table that has a type, the Node that its ids lead to. */
export const nodeTypesOf = perSchema(() => new Map<TableName, ObjectRef<Types, never> | ObjectRef<Types, AnyRow>>());

/** Wraps a type that cannot be a Node, because its own `permissions` field does not fit the interface. */
function nodeWrapperFor(builder: Builder, table: TableName): ObjectRef<Types, AnyRow> {
  const field = uncapitalized(table);
  return builder.objectRef<AnyRow>(`${table}Node`).implement({
    description: `What \`node\` gives for the id of a ${table}, whose own \`permissions\` keeps it from being a Node.`,
    guard: 'inherited',
    interfaces: [nodeInterface(builder) as never],
    fields: (t) => ({
      id: t.id({ guard: 'inherited', resolve: (row) => formatId(table, row.id) }),
      permissions: t.field({
        type: ['Permission'],
        guard: 'inherited',
        description: NO_PERMISSIONS,
        resolve: () => [],
      }),
      [field]: rowField(t, table, { guard: 'inherited', find: (row) => row as never }),
    }),
  });
}

export type FieldsOf<M extends TableName> = (
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, Row<M>>,
  related: RelationFields<M>,
) => FieldMap;

interface RowTypeOptions {
  readonly description: string;
  readonly listing: Listing<TableName>;
  /** It gets a `permissions` of its own: a `list` as a Node's is, or some `other` type. */
  readonly ownPermissions?: 'list' | 'other';
}

/** The GraphQL type of a table: a Node, with `id` and `permissions`. Its guard is the table's entry in `visibility`. */
export function rowType(
  builder: Builder,
  table: TableName,
  { description, listing, ownPermissions }: RowTypeOptions,
): void {
  const isNode = ownPermissions !== 'other';
  nodeTypesOf(builder).set(table, isNode ? typeOf(builder, table) : nodeWrapperFor(builder, table));
  const options = {
    description,
    interfaces: isNode ? [nodeInterface(builder)] : [],
    extensions: { doorlistListedBy: defineListing(builder, table, listing) },
  };
  if (tablesOf(builder).isPrisma(table)) builder.prismaObject(table, options as never);
  else builder.objectType(typeOf(builder, table), options as never);

  rowFields<TableName>(builder, table, (t) => ({
    id: t.id({ guard: 'inherited', extensions: READS_KEYS_ONLY, resolve: (row) => formatId(table, row.id) }),
    ...(!ownPermissions && {
      permissions: t.field({
        type: ['Permission'],
        guard: 'inherited',
        description: catalogueOf(builder).isTargetType(table) ? PERMISSIONS : NO_PERMISSIONS,
        extensions: READS_KEYS_ONLY,
        resolve: (row, _args, { access }) => access.permissionsOn(table, row as AnyRow),
      }),
    }),
  }));
}

/** Adds fields to a table's type, which may be another domain's. */
export function rowFields<M extends TableName>(builder: Builder, table: M, fields: FieldsOf<NoInfer<M>>): void {
  builder.objectFields(typeOf(builder, table), (t) => fields(t as never, new RelationFields(t as never, table)));
}
