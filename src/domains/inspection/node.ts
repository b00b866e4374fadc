import { brandWithType } from '@pothos/core';
import { targetTypes } from '../../access/catalogue.ts';
import { findVisible } from '../../graphql/admitted.ts';
import { builder } from '../../graphql/builder.ts';
import type { Context } from '../../graphql/context.ts';
import { typeOf } from '../../graphql/listing.ts';
import { NodeInterface } from '../../graphql/model-type.ts';
import { filteredField } from '../../graphql/row-fields.ts';
import { parseId } from '../../support/ids.ts';

builder.queryField('node', (t) =>
  filteredField(t, {
    description: 'Null if there is no such object, or the caller does not see it.',
    guard: 'public',
    type: NodeInterface,
    nullable: true,
    args: { id: t.arg.id({ required: true }) },
    async resolve(_root: unknown, { id }: { id: string }, { access }: Context) {
      const { type, key } = parseId(id, targetTypes(), 'id');
      const row = await findVisible(access, type, key);
      if (row) brandWithType(row, typeOf(type));
      return row;
    },
  }),
);
