import type { InputFieldMap, InputShapeFromFields, ObjectRef } from '@pothos/core';
import type { GraphQLResolveInfo } from 'graphql';
import type { Facts } from '../../access/decisions/facts.ts';
import type { Guard } from '../../access/rules/rule.ts';
import { signedIn } from '../../access/rules/standings.ts';
import type { Feature } from '../../generated/prisma/enums.ts';
import type { Action } from '../../store/audit.ts';
import type { AnyRow, Db, Row, TableName } from '../../store/rows.ts';
import type { Turn } from '../../store/turns.ts';
import { parseId } from '../../support/ids.ts';
import { isStandIn } from '../../support/stand-ins.ts';
import { onlyVisible } from '../fields/row-fields.ts';
import { NO_TARGET, permissionsForInputs, type Target } from '../guards/authorize.ts';
import { SELF_GUARDING } from '../guards/declaration.ts';
import { assertFits } from '../guards/scopes.ts';
import { typeOf } from '../lists/listing.ts';
import type { Arguments } from '../lists/page.ts';
import { ifVisible } from '../request/admitted.ts';
import type { Context } from '../request/context.ts';
import { type Builder, catalogueOf, perSchema, type Types } from '../schema/builder.ts';
import type { Change } from './change.ts';
import { listenersOf } from './listeners.ts';
import type { Together } from './together.ts';
import { type Attempt, transact } from './transact.ts';

// biome-ignore lint/suspicious/noExplicitAny: ObjectRef is invariant in its shape
type Returns = 'Boolean' | TableName | readonly [TableName] | ObjectRef<Types, any>;

type ResultOf<R> = R extends TableName
  ? Row<R> | null
  : R extends readonly [infer M extends TableName]
    ? Row<M>[]
    : R extends { $inferType: infer Shape }
      ? Shape
      : boolean;

/** A mutation does not get the store, with which it could write outside its transaction. */
type WithoutStore = Omit<Context, 'store'>;

type TargetOptions<M extends TableName, Given> =
  /** Adds the `ID!` argument `arg`, which names the target. */
  | { readonly type: M | readonly M[]; readonly arg: string }
  /** For a target that is named some other way. */
  | { readonly type: M; readonly find: (db: Db, args: Given, context: WithoutStore) => Promise<Row<M> | null> };

export interface MutationOptions<M extends TableName, Args extends InputFieldMap, R extends Returns> {
  readonly description: string;
  /** Judged on the target. `authenticated` is for what needs no permission, which a narrowed token may not do. */
  readonly guard: Guard<NoInfer<M>> | 'authenticated';
  /** For a call whose arguments need more than `guard`: what it needs instead, so that a refusal names that. */
  readonly stricterGuard?: (args: InputShapeFromFields<NoInfer<Args>>) => Guard<NoInfer<M>> | null;
  /** The same where it depends on the row that `arg` names. */
  readonly guardOn?: (target: AnyRow, args: InputShapeFromFields<NoInfer<Args>>) => Guard<NoInfer<M>> | undefined;
  /** Left out for what is done on the platform. */
  readonly target?: TargetOptions<M, InputShapeFromFields<NoInfer<Args>>>;
  /** The caller must see the target as well as pass the guard. */
  readonly mustSee?: boolean;
  /** The id that the audit log names in place of the target's, also for a refusal. */
  readonly auditedOn?: (target: Row<NoInfer<M>>) => string;
  /** Refused while the target's organization has this turned off. */
  readonly feature?: Feature;
  /** By default it runs alone in its organization, and alone everywhere if its target is a user. */
  readonly turn?: Turn | ((context: Context) => Turn);
  /** Replaces `turn` for a mutation that many callers send at once. */
  readonly together?: Together<Row<NoInfer<M>>>;
  /** It is counted against the allowance for check-ins, in place of the others. */
  readonly atTheDoor?: boolean;
  readonly args?: (arg: Arguments) => Args;
  /** Rows are returned only if the caller sees them after the change. */
  readonly returns: R;
  /** For a type that `returns` cannot say: the field's options, and what makes its value of the result of `run`. */
  readonly output?: { options(): object; answer(result: never, context: Context): Promise<unknown> };
  readonly run: (
    change: Change,
    target: Row<M>,
    args: InputShapeFromFields<Args>,
    type: M,
    context: WithoutStore,
  ) => Promise<ResultOf<R>>;
}

/** What a field needs to take a mutation's arguments and rehearse it, or to repeat it within a write. */
export interface MutationParts {
  readonly description: string;
  readonly guard: Guard;
  /** The argument that names its target, if one does, and the types that the target can have. */
  readonly target: { readonly arg: string | undefined; readonly types: readonly TableName[] };
  /** Runs the mutation without checking its guard, which the calling code must do. */
  readonly run: (change: Change, target: AnyRow, args: object, type: TableName) => Promise<unknown>;
  readonly args: (arg: Arguments) => InputFieldMap;
  readonly attempt: (args: Record<string, unknown>, context: Context, info: GraphQLResolveInfo) => Attempt<unknown>;
}

const mutationsOf = perSchema((builder) => {
  builder.mutationType({ guard: 'public' });
  return new Map<string, MutationParts>();
});

/** Ask while the schema is built, when every mutation has been added. */
export function partsOfMutation(builder: Builder, name: string): MutationParts | undefined {
  return mutationsOf(builder).get(name);
}

/** The only way to add a mutation: see `transact` for what happens around `run`. */
export function mutation<
  const R extends Returns,
  M extends TableName = never,
  Args extends InputFieldMap = Record<never, never>,
>(builder: Builder, name: Action, options: MutationOptions<M, Args, R>): void {
  const { description, target, returns, turn, feature } = options;
  const guard = (options.guard === 'authenticated' ? signedIn : options.guard) as Guard;
  const targetTypes: TableName[] = target ? ([target.type].flat() as TableName[]) : [];
  const one = typeof returns === 'string' && returns !== 'Boolean' ? (returns as TableName) : undefined;
  const many = Array.isArray(returns) ? (returns[0] as TableName) : undefined;

  const findTarget = async (facts: Facts, args: Record<string, unknown>, context: Context): Promise<Target> => {
    if (!target) return NO_TARGET;
    if ('find' in target) return { type: target.type, row: await target.find(facts.db, args as never, context) };
    const { type, key } = parseId(args[target.arg] as string, targetTypes, target.arg);
    const row = await facts.row(type, key);
    if (row === null || (type === 'User' && isStandIn(row))) return { type, row: null };
    return { type, row, guard: options.guardOn?.(row, args as never) as Guard | undefined };
  };

  const turnIn = (context: Context): Turn =>
    (typeof turn === 'function' ? turn(context) : turn) ?? (targetTypes.includes('User') ? 'platform' : 'organization');

  const attempt: MutationParts['attempt'] = (args, context, info) => ({
    action: name,
    guard: (options.stricterGuard?.(args as never) as Guard | null) ?? guard,
    mustSee: options.mustSee ?? false,
    auditedOn: options.auditedOn as Attempt<unknown>['auditedOn'],
    feature,
    turn: turnIn(context),
    together: options.together as Together | undefined,
    inputPermissions: permissionsForInputs(info, args),
    creates: one,
    findTarget: (facts) => findTarget(facts, args, context),
    listeners: listenersOf(builder),
    run: (change, row, type, inside = context) => options.run(change, row as Row<M>, args as never, type as M, inside),
  });
  const argumentsOf: MutationParts['args'] = (arg) => ({
    ...(target &&
      'arg' in target && {
        [target.arg]: arg.id({ required: true, description: `The id of the ${targetTypes.join(' or ')}.` }),
      }),
    ...options.args?.(arg),
  });
  // Built-in code asks by name, and never means a model's mutation of the same name, which is added later.
  if (!mutationsOf(builder).has(name))
    mutationsOf(builder).set(name, {
      description,
      guard,
      target: { arg: target && 'arg' in target ? target.arg : undefined, types: targetTypes },
      attempt,
      args: argumentsOf,
      run: options.run as never,
    });

  const resolve = async (
    _root: unknown,
    args: Record<string, unknown>,
    context: Context,
    info: GraphQLResolveInfo,
  ): Promise<unknown> => {
    const result = await transact(context, attempt(args, context, info));
    if (options.output) return options.output.answer(result as never, context);
    if (one) return ifVisible(context.access, one, result as AnyRow | null);
    return many ? onlyVisible(context, many, result as Row<TableName>[]) : result;
  };

  builder.mutationField(name, (t) => {
    for (const type of target ? targetTypes : [null]) assertFits(catalogueOf(builder), guard, type);
    return t.field({
      description: feature ? `${description} Refused while the feature ${feature} is off.` : description,
      guard: options.guard,
      type: one ? typeOf(builder, one) : many ? [typeOf(builder, many)] : returns,
      args: argumentsOf(t.arg),
      extensions: { ...SELF_GUARDING, doorlistFeature: feature, doorlistAtTheDoor: options.atTheDoor },
      resolve,
      ...options.output?.options(),
    } as never);
  });
}
