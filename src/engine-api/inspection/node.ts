import { brandWithType } from '@pothos/core';
import { filteredField } from '../../graphql/fields/row-fields.ts';
import { nodeInterface, nodeTypesOf } from '../../graphql/fields/row-type.ts';
import { LARGEST_PAGE_SIZE } from '../../graphql/lists/page.ts';
import { findVisible } from '../../graphql/request/admitted.ts';
import type { Context } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { say } from '../../messages/say.ts';
import type { TableName } from '../../store/rows.ts';
import { once } from '../../support/cached.ts';
import { badInput } from '../../support/errors.ts';
import { type ParsedId, parseId } from '../../support/ids.ts';

export function nodeSchema(builder: Builder): void {
  const types = nodeTypesOf(builder);
  const tables = once(() => [...types.keys()]);

  async function find({ access }: Context, { type, key }: ParsedId<TableName>): Promise<object | null> {
    const row = await findVisible(access, type, key);
    if (row) brandWithType(row, types.get(type) as never);
    return row;
  }

  builder.queryFields((t) => ({
    node: filteredField(t, {
      description: 'Null if there is no such object, or the caller does not see it.',
      guard: 'public',
      type: nodeInterface(builder),
      nullable: true,
      args: { id: t.arg.id({ required: true, description: 'Of an object of any type, such as `Event:gala`.' }) },
      resolve: (_root: unknown, { id }: { id: string }, context: Context) => find(context, parseId(id, tables(), 'id')),
    }),
    nodes: filteredField(t, {
      description: 'What `node` gives for each id, in their order.',
      guard: 'public',
      type: [nodeInterface(builder)],
      nullable: { list: false, items: true },
      args: { ids: t.arg.idList({ required: true, description: `Up to ${LARGEST_PAGE_SIZE}, of any types.` }) },
      resolve(_root: unknown, { ids }: { ids: string[] }, context: Context) {
        if (ids.length > LARGEST_PAGE_SIZE) throw badInput('ids', say('tooManyIds', LARGEST_PAGE_SIZE));
        return Promise.all(ids.map((id) => parseId(id, tables(), 'ids')).map((id) => find(context, id)));
      },
    }),
  }));
}
