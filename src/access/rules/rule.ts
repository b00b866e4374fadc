import type { ColumnName, ListName, ParentName, Related, Row, TableName } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import type { Caller } from '../callers/caller.ts';
import {
  ALWAYS,
  all,
  any,
  because,
  type Condition,
  columnIs,
  NEVER,
  negate,
  related,
  type Scalar,
} from '../conditions/condition.ts';
import type { Permission, TargetType } from '../vocabulary/permission.ts';

export type BanScope = 'organization' | 'platform';

/** Whoever reads a field sees its row, and passes its guard if it has one. */
export interface GuardedField {
  readonly table: TableName;
  readonly name: string;
  readonly guard?: Guard | undefined;
  /** It matters only on the target row, and not on other rows of its table. */
  readonly onTarget?: boolean;
}

/** What a rule may ask while it builds its condition. */
export interface RuleContext {
  readonly caller: Caller;
  readonly signedIn: boolean;
  /** Set where `caller` is nobody in particular, because this API token is narrowed. */
  readonly narrowedBy?: string | undefined;
  /** Only for the bound of a test: a condition with no such bound is remembered. */
  readonly now: Date;
  readonly banScope: BanScope;
  readonly tables: Tables;
  /** The whole decision on a permission, for rows of this table or for the parent that is its target. */
  holds(permission: Permission, table: TableName | null): Condition;
  /** The decision on its own target, if these were the rules of its "also". A recursive rule is taken apart with it. */
  wouldHold(permission: Permission, target: TargetType, also: readonly Rule[]): Condition;
  /** Set where the decision is told to somebody else: the rows on which they may read a field. */
  readonly disclosed?: ((field: GuardedField) => Condition) | undefined;
}

/** Turns a caller into a condition on rows of `M`. `Rule<TableName>` fits every table. */
export interface Rule<M extends TableName = never> {
  /** Continues "the caller…", or speaks of the row as "it". Docs and explanations are made of these. */
  readonly text: string;
  /** The permissions that the rule asks about. */
  readonly permissions: readonly Permission[];
  /** As a guard, it also admits callers who are banned in the row's organization. */
  readonly admitsBanned?: boolean;
  readonly build: (context: RuleContext, table: TableName | null) => Condition;
  /** This is never set. It makes using a rule on the wrong table a type error. */
  readonly appliesTo?: (table: M) => void;
}

export type AnyRule = Rule<TableName>;

/** A permission, on the row or on the parent that is its target; or a rule, for signed-in callers only. */
export type Guard<M extends TableName = never> = Permission | Rule<M>;

/** A rule that explanations treat as one fact. */
export function rule<M extends TableName = TableName>(text: string, build: Rule['build']): Rule<M> {
  const reason = { kind: 'rule', text } as const;
  return { text, permissions: [], build: (context, table) => because(reason, build(context, table)) };
}

function compose<M extends TableName>(text: string, parts: readonly Rule[], build: Rule['build']): Rule<M> {
  return { text, permissions: [...new Set(parts.flatMap((part) => part.permissions))], build };
}

/** Gives a composed rule one name, for docs and explanations. */
export function named<M extends TableName>(text: string, inner: Rule<M>): Rule<M> {
  return { ...inner, text, build: (context, table) => because(text, inner.build(context, table)) };
}

export function either<M extends TableName>(...rules: Rule<NoInfer<M>>[]): Rule<M> {
  const text = rules.map((part) => part.text).join(', or ');
  return compose(text, rules, (context, table) => any(rules.map((part) => part.build(context, table))));
}

export function both<M extends TableName>(...rules: Rule<NoInfer<M>>[]): Rule<M> {
  const text = rules.map((part) => (part.text.includes(', or ') ? `(${part.text})` : part.text)).join(' and ');
  return compose(text, rules, (context, table) => all(rules.map((part) => part.build(context, table))));
}

export function not<M extends TableName>(text: string, inner: Rule<NoInfer<M>>): Rule<M> {
  return compose(text, [inner], (context, table) => because(text, negate(inner.build(context, table))));
}

type Values<M extends TableName> = { readonly [C in ColumnName<M>]?: Row<M>[C] | readonly Row<M>[C][] };

/** Each column has the given value, or one of the given values. */
export function where<M extends TableName>(text: string, values: Values<NoInfer<M>>): Rule<M> {
  const tests = Object.entries(values).map(([column, value]) =>
    any(([value].flat() as (Scalar | null)[]).map((one) => columnIs(column, one))),
  );
  const condition = all(tests);
  return rule(text, () => condition);
}

/** The column names the caller. */
export function own<M extends TableName>(text: string, column: ColumnName<NoInfer<M>>): Rule<M> {
  return rule(text, ({ caller }) => (caller.id === null ? NEVER : columnIs(column, caller.id)));
}

function across<M extends TableName>(name: string, inner: Rule): Rule<M> {
  return compose(inner.text, [inner], (context, table) => {
    const relation = context.tables.relation(table as TableName, name);
    return related(relation, inner.build(context, relation.to));
  });
}

/** The row's parent meets the rule. */
export function through<M extends TableName, R extends ParentName<M>>(
  relation: R,
  inner: Rule<NoInfer<Related<M, R>>>,
): Rule<M> {
  return across(relation, inner);
}

/** At least one of the row's children meets the rule. */
export function some<M extends TableName, R extends ListName<M>>(
  relation: R,
  inner: Rule<NoInfer<Related<M, R>>>,
): Rule<M> {
  return across(relation, inner);
}

/** For a guard on several types at once. It is false on the types that it leaves out. */
export function byType(rules: { readonly [M in TableName]?: Rule<M> }): AnyRule {
  const parts = Object.entries(rules) as [TableName, Rule][];
  const text = parts.map(([table, part]) => `${part.text} (${table})`).join(', or ');
  return compose(
    text,
    Object.values(rules),
    (context, table) => (table && rules[table]?.build(context, table)) ?? NEVER,
  );
}

/** Holds the permission on the row, or on the parent that is its target. Anonymous callers never do. */
export function holds(permission: Permission): AnyRule {
  const open = anyoneWhoHolds(permission);
  return { ...open, build: (context, table) => all([open.build(context, table), context.signedIn ? ALWAYS : NEVER]) };
}

/** As `holds`, for the entries of the catalogue that say "everyone". */
export function anyoneWhoHolds(permission: Permission): AnyRule {
  const text = `holds ${permission}`;
  const reason = { kind: 'rule', text, asks: permission } as const;
  return {
    text,
    permissions: [permission],
    build: (context, table) => because(reason, context.holds(permission, table)),
  };
}

export function evenIfBanned<M extends TableName>(inner: Rule<M>): Rule<M> {
  return { ...inner, admitsBanned: true };
}
