import type { ObjectRef } from '@pothos/core';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { formatId } from '../../support/ids.ts';
import { type Builder, perSchema, type Types } from '../schema/builder.ts';
import { rowField } from './row-fields.ts';

export const PERMISSIONS = 'What the caller holds on this object, so that a client shows only the buttons that work.';
export const NO_PERMISSIONS = 'Always empty: no permission has this type as its target.';

export const nodeInterface = perSchema((builder) => {
  const node = builder.nodeInterfaceRef();
  const description = `${PERMISSIONS} On a Role or a WorldRole it is what that role gives.`;
  builder.interfaceField(node, 'permissions', (t) => t.field({ type: ['Permission'], description }));
  return node;
});

/** For each model that has a type, the Node that its ids lead to. */
export const nodeTypesOf = perSchema(() => new Map<TableName, ObjectRef<Types, never> | ObjectRef<Types, AnyRow>>());

/** A type whose own `permissions` does not fit the interface cannot be a Node. This one leads to it. */
export function standInFor(builder: Builder, table: TableName): ObjectRef<Types, AnyRow> {
  const field = table.replace(/^./, (letter) => letter.toLowerCase());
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
