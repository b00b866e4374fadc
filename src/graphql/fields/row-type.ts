import type { FieldMap } from '@pothos/core';
import type { AnyRow, Row, TableName } from '../../store/rows.ts';
import { formatId } from '../../support/ids.ts';
import { defineListing, type Listing, typeOf } from '../lists/listing.ts';
import { READS_KEYS_ONLY } from '../lists/unused-columns.ts';
import { type Builder, catalogueOf, type Types, tablesOf } from '../schema/builder.ts';
import { NO_PERMISSIONS, nodeInterface, nodeTypesOf, PERMISSIONS, standInFor } from './node-types.ts';
import { RelationFields } from './relation-fields.ts';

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

/** The GraphQL type of a model: a Node, with `id` and `permissions`. Its guard is the model's entry in `visibility`. */
export function rowType(
  builder: Builder,
  table: TableName,
  { description, listing, ownPermissions }: RowTypeOptions,
): void {
  const isNode = ownPermissions !== 'other';
  nodeTypesOf(builder).set(table, isNode ? typeOf(builder, table) : standInFor(builder, table));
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

/** Adds fields to a model's type, which may be another domain's. */
export function rowFields<M extends TableName>(builder: Builder, table: M, fields: FieldsOf<NoInfer<M>>): void {
  builder.objectFields(typeOf(builder, table), (t) => fields(t as never, new RelationFields(t as never, table)));
}
