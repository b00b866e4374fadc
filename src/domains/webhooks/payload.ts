import { execute, type GraphQLError, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import type { Access } from '../../access/decisions/access.ts';
import { declaredOn, isGuard } from '../../graphql/guards/declaration.ts';
import { findVisible } from '../../graphql/request/admitted.ts';
import type { Context } from '../../graphql/request/context.ts';
import type { AnyRow, Row, TableName } from '../../store/rows.ts';
import { formatId } from '../../support/ids.ts';
import { queryOf } from './selection.ts';

type Delivery = Row<'WebhookDelivery'>;

export type Composed =
  | { readonly payload: object }
  | { readonly errors: readonly GraphQLError[] }
  /** The author may not be told of it. */
  | 'withdrawn';

async function readableOf(access: Access, schema: GraphQLSchema, delivery: Delivery, row: AnyRow): Promise<string[]> {
  const fields = (schema.getType(delivery.type) as GraphQLObjectType).getFields();
  const names = delivery.changed.map(async (name) => {
    const declaration = fields[name] && declaredOn(fields[name])?.declaration;
    if (!declaration) return [];
    return !isGuard(declaration) || (await access.passes(declaration, delivery.type as TableName, row)) ? [name] : [];
  });
  return (await Promise.all(names)).flat();
}

/** What a delivery says now. `context` is that of the webhook's author. */
export async function composePayload(
  context: Context,
  schema: GraphQLSchema,
  webhook: Row<'Webhook'>,
  delivery: Delivery,
): Promise<Composed> {
  const { type, action, rowKey, createdAt } = delivery;
  if (type !== webhook.type) return 'withdrawn';
  const id = formatId(type, rowKey);
  const heading = { type: `${type}.${action.toLowerCase()}`, timestamp: createdAt.toISOString() };
  if (action === 'DELETED') return { payload: { ...heading, data: { id } } };

  const row = (await findVisible(context.access, type as TableName, rowKey)) as AnyRow | null;
  if (row?.organizationId !== webhook.organizationId) return 'withdrawn';
  const changed = action === 'UPDATED' ? await readableOf(context.access, schema, delivery, row) : undefined;
  if (changed?.length === 0) return 'withdrawn';

  const document = queryOf(schema, webhook);
  const { data, errors } = await execute({ schema, document, contextValue: context, variableValues: { nodeId: id } });
  if (errors) return { errors };
  const answer = data?.node as { wrapped?: object } | null;
  const isNode = (schema.getType(type) as GraphQLObjectType).getInterfaces().length > 0;
  const node = isNode ? answer : answer?.wrapped;
  return node ? { payload: { ...heading, data: { id, changed, node } } } : 'withdrawn';
}
