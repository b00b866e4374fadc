import type { FieldMap } from '@pothos/core';
import type { AnyRow, ModelName, Row } from '../../store/models.ts';
import { formatId } from '../../support/ids.ts';
import { defineListing, type Listing, typeOf } from '../lists/listing.ts';
import { READS_KEYS_ONLY } from '../lists/unused-columns.ts';
import { type Builder, catalogueOf, type Types, tablesOf } from '../schema/builder.ts';
import { NO_PERMISSIONS, nodeInterface, nodeTypesOf, PERMISSIONS, standInFor } from './node-types.ts';
import { RelationFields } from './relation-fields.ts';

export type FieldsOf<M extends ModelName> = (
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, Row<M>>,
  related: RelationFields<M>,
) => FieldMap;

interface ModelTypeOptions {
  readonly description: string;
  readonly listing: Listing<ModelName>;
  /** It gets a `permissions` of its own: a `list` as a Node's is, or some `other` type. */
  readonly ownPermissions?: 'list' | 'other';
}

/** The GraphQL type of a model: a Node, with `id` and `permissions`. Its guard is the model's entry in `visibility`. */
export function modelType(
  builder: Builder,
  model: ModelName,
  { description, listing, ownPermissions }: ModelTypeOptions,
): void {
  const isNode = ownPermissions !== 'other';
  nodeTypesOf(builder).set(model, isNode ? typeOf(builder, model) : standInFor(builder, model));
  const options = {
    description,
    interfaces: isNode ? [nodeInterface(builder)] : [],
    extensions: { doorlistListedBy: defineListing(builder, model, listing) },
  };
  if (tablesOf(builder).isPrisma(model)) builder.prismaObject(model, options as never);
  else builder.objectType(typeOf(builder, model), options as never);

  modelFields<ModelName>(builder, model, (t) => ({
    id: t.id({ guard: 'inherited', extensions: READS_KEYS_ONLY, resolve: (row) => formatId(model, row.id) }),
    ...(!ownPermissions && {
      permissions: t.field({
        type: ['Permission'],
        guard: 'inherited',
        description: catalogueOf(builder).isTargetType(model) ? PERMISSIONS : NO_PERMISSIONS,
        extensions: READS_KEYS_ONLY,
        resolve: (row, _args, { access }) => access.permissionsOn(model, row as AnyRow),
      }),
    }),
  }));
}

/** Adds fields to a model's type, which may be another domain's. */
export function modelFields<M extends ModelName>(builder: Builder, model: M, fields: FieldsOf<NoInfer<M>>): void {
  builder.objectFields(typeOf(builder, model), (t) => fields(t as never, new RelationFields(t as never, model)));
}
