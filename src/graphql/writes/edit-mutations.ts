import type { InputObjectRef } from '@pothos/core';
import type { Guard } from '../../access/rules/rule.ts';
import { keyColumn, organizationIdOf } from '../../access/vocabulary/scopes.ts';
import type { Feature } from '../../generated/prisma/enums.ts';
import type { AnyRow, ColumnName, ModelName, ParentName, Related, Row } from '../../store/models.ts';
import type { Builder, Types } from '../schema/builder.ts';
import { tablesOf } from '../schema/builder.ts';
import type { Change } from './change.ts';
import { mutation } from './mutation.ts';

// The plain create, update and delete that most types have. Anything more is written with `mutation`.

interface Basics<M extends ModelName> {
  readonly description: string;
  readonly guard: Guard<M>;
  readonly feature?: Feature;
}

interface Edit<M extends ModelName> {
  /** Its fields are named after the model's columns and parents: see `Change.values`. */
  // biome-ignore lint/suspicious/noExplicitAny: InputObjectRef is invariant in its shape
  readonly input: InputObjectRef<Types, any>;
  /** Judges the row as it was written. Throwing undoes the write. */
  readonly check?: (change: Change, row: Row<M>) => Promise<void> | void;
}

/** `create<Model>(<parent>: ID!, input:)`. The guard is judged on the parent, or on the platform if there is none. */
export function createMutation<M extends ModelName, P extends ParentName<M> = never>(
  builder: Builder,
  model: M,
  { input, check, parent, ...basics }: Basics<NoInfer<Related<M, P>>> & Edit<NoInfer<M>> & { readonly parent?: P },
): void {
  const relation = parent && tablesOf(builder).relation(model, parent);
  mutation(builder, `create${model}`, {
    ...(basics as Basics<ModelName>),
    target: relation && { type: relation.to, arg: relation.name },
    args: (arg) => ({ input: arg({ type: input, required: true }) }),
    returns: model as ModelName,
    async run(change, target, args) {
      const home = relation &&
        keyColumn(tablesOf(builder), model, 'Organization') && {
          organizationId: organizationIdOf(relation.to, target),
        };
      const data = {
        ...(await change.values(model, args.input)),
        ...home,
        ...(relation && { [relation.key]: target.id }),
      };
      const row = await change.create(model, data as never);
      await check?.(change, row);
      return row;
    },
  });
}

/** `update<Model>(id: ID!, input:)`. `audited` lists the columns that decide who holds what. */
export function updateMutation<M extends ModelName>(
  builder: Builder,
  model: M,
  {
    input,
    check,
    audited = [],
    ...basics
  }: Basics<NoInfer<M>> & Edit<NoInfer<M>> & { readonly audited?: readonly ColumnName<NoInfer<M>>[] },
): void {
  mutation(builder, `update${model}`, {
    ...(basics as Basics<ModelName>),
    target: { type: model as ModelName, arg: 'id' },
    args: (arg) => ({ input: arg({ type: input, required: true }) }),
    returns: model as ModelName,
    async run(change, target, args) {
      const data = await change.values(model, args.input);
      const row = await change.update(model, target, data as never);
      await check?.(change, row as Row<M>);
      change.auditChanged(target as AnyRow, row, audited);
      return row as Row<M>;
    },
  });
}

interface Removal<M extends ModelName> {
  /** Runs first, and throws if the row must stay. */
  readonly check?: (change: Change, row: Row<M>) => Promise<void> | void;
  /** Rights go with the row. */
  readonly audited?: boolean;
}

/** `delete<Model>(id: ID!)`. */
export function deleteMutation<M extends ModelName>(
  builder: Builder,
  model: M,
  { check, audited, ...basics }: Basics<NoInfer<M>> & Removal<NoInfer<M>>,
): void {
  mutation(builder, `delete${model}`, {
    ...(basics as Basics<ModelName>),
    target: { type: model as ModelName, arg: 'id' },
    returns: 'Boolean',
    async run(change, target) {
      await check?.(change, target as Row<M>);
      await change.delete(model, target);
      if (audited) change.audit();
      return true;
    },
  });
}
