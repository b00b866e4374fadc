import type { AnyRow, Row, TableName } from '../../store/rows.ts';
import type { Database } from '../../store/tables.ts';
import type { SqlTest } from '../../store/where.ts';
import type { MaybePromise } from '../../support/maybe-promise.ts';
import { ANONYMOUS, type Caller, strangerRecord, type TokenLimits, toCaller, withToken } from '../callers/caller.ts';
import { among, type KnownKeys } from '../conditions/among.ts';
import { all, type Condition, NEVER } from '../conditions/condition.ts';
import { type Predicate, toPredicate } from '../conditions/predicate.ts';
import { simplify } from '../conditions/simplify.ts';
import { toSql } from '../conditions/sql.ts';
import type { Catalogue } from '../rules/catalogue.ts';
import type { Guard } from '../rules/rule.ts';
import type { Permission, PermissionOn, PlatformPermission, TargetType } from '../vocabulary/permission.ts';
import type { Facts } from './facts.ts';
import { type Circumstances, Judge } from './judge.ts';
import type { ConditionsOfCaller } from './remembered-conditions.ts';

/** Who a request speaks for. */
export interface Principal extends TokenLimits {
  readonly userId: string;
  /** Whoever is viewing as this user. Only what both may see is allowed. */
  readonly viewedBy?: Principal;
}

/** What permissions with no target are judged on. Their conditions test no column. */
export const PLATFORM: AnyRow = { id: '' };

interface Decision {
  readonly table: TableName | null;
  readonly condition: Condition;
  /** Compiled on first use, since lists use SQL instead. It is a boolean if the answer is the same for every row. */
  answer: Predicate | boolean | undefined;
  /** The decision for the same guard on another table. */
  readonly other: Decision | undefined;
}

interface Possible {
  readonly permission: Permission;
  readonly answer: Predicate | true;
}

function answerOf(decision: Decision): Predicate | boolean {
  const { condition } = decision;
  decision.answer ??= condition.kind === 'always' || (condition.kind !== 'never' && toPredicate(condition));
  return decision.answer;
}

/** Whether this caller's conditions are the same in every request, and so can be remembered. */
function isSteady({ during, traits, narrowedTo }: Caller): boolean {
  return during === null && traits.length === 0 && narrowedTo === null;
}

/** What a rule shows by a user's address would tell whose it is to a viewer who may not read addresses. */
function seenBy(viewer: Caller, caller: Caller): Caller {
  if (viewer.record.level === 'SUPERADMIN' || viewer.id === caller.id) return caller;
  return { ...caller, record: { ...caller.record, emailKey: null } };
}

/** A caller's decisions, as they stand at one moment. After a write, load another. */
export class Access {
  readonly facts: Facts;
  readonly catalogue: Catalogue;
  readonly judge: Judge;
  readonly circumstances: Circumstances;
  /**
   * What others cache for as long as these decisions stand. A WeakMap by `Access` would do the same, but keeps every
   * request's rows alive until a full garbage collection.
   */
  readonly kept = new Map<object, unknown>();
  /** The rows that are known to be visible, with their tables. */
  readonly admitted = new Map<object, TableName>();
  readonly #judges: readonly Judge[];
  readonly #decisions = new Map<Guard, Decision>();
  /** For each table, the permissions that the caller holds on some rows or on all. */
  readonly #possible = new Map<TableName | null, readonly Possible[]>();
  #remembered: ConditionsOfCaller | undefined;

  /** With further callers, only what all of them may do is allowed. */
  constructor(facts: Facts, circumstances: Circumstances, caller: Caller, ...further: Caller[]) {
    this.facts = facts;
    this.catalogue = facts.catalogue;
    this.circumstances = circumstances;
    this.judge = new Judge(this.catalogue, caller, circumstances);
    const judgeOf = (other: Caller): Judge => new Judge(this.catalogue, other, { ...circumstances, toldTo: undefined });
    this.#judges = [this.judge, ...further.map(judgeOf)];
  }

  static async load(facts: Facts, circumstances: Circumstances, principal: Principal | null): Promise<Access> {
    if (principal === null) return new Access(facts, circumstances, ANONYMOUS);
    const load = async (who: Principal): Promise<Caller> => {
      const sender = facts.sender(who.userId);
      if (sender) return withToken(sender, who);
      // A user who has been deleted holds nothing, like an inactive one.
      const record = (await facts.callerRecord(who.userId)) ?? { ...strangerRecord(who.userId), active: false };
      return toCaller(record, who);
    };
    const [caller, viewer] = await Promise.all([load(principal), principal.viewedBy && load(principal.viewedBy)]);
    if (viewer) {
      const toldTo = viewer.id === caller.id ? undefined : new Judge(facts.catalogue, viewer, circumstances);
      return new Access(facts, { ...circumstances, toldTo }, seenBy(viewer, caller), viewer);
    }
    const access = new Access(facts, circumstances, caller);
    if (facts.sender(principal.userId) && isSteady(caller)) access.#remembered = facts.conditionsOfSender;
    return access;
  }

  /** The same callers, as if they held every own permission in these organizations. Nothing of it is remembered. */
  trusting(trustedIn: ReadonlySet<string>): Access {
    const [caller, ...further] = this.#judges.map((judge): Caller => ({ ...judge.caller, trustedIn }));
    return new Access(this.facts, this.circumstances, caller as Caller, ...further);
  }

  get caller(): Caller {
    return this.judge.caller;
  }

  /** For lists, which count against the request's budget even where its facts are shared with others. */
  get database(): Database {
    return { db: this.facts.db, tables: this.facts.tables, budget: this.circumstances.budget };
  }

  /** When a term next starts or ends, and these decisions stop standing though nothing was written. */
  get standsUntil(): number {
    return Math.min(...this.#judges.map(({ caller }) => caller.during?.until ?? Infinity));
  }

  condition(guard: Guard, table: TableName | null): Condition {
    return this.#decision(guard, table).condition;
  }

  /** Asked for every guarded field of every row, so it is one look-up. */
  #decision(guard: Guard, table: TableName | null): Decision {
    let found = this.#decisions.get(guard);
    while (found !== undefined && found.table !== table) found = found.other;
    return found ?? this.#decide(guard, table);
  }

  #decide(guard: Guard, table: TableName | null): Decision {
    const condition = this.#remembered?.get(guard, table) ?? this.#build(guard, table);
    const decision = { table, condition, answer: undefined, other: this.#decisions.get(guard) };
    this.#decisions.set(guard, decision);
    return decision;
  }

  #build(guard: Guard, table: TableName | null): Condition {
    const condition = simplify(all(this.#judges.map((judge) => judge.condition(guard, table))));
    // Any other rule may have been made for this request alone.
    if (this.#remembered && this.catalogue.declares(guard, table)) this.#remembered.keep(guard, table, condition);
    return condition;
  }

  /** For code that serves every type. Where the type is known, `can` checks that the permission fits it. */
  passes(guard: Guard, table: TableName | null, row: AnyRow): MaybePromise<boolean> {
    const answer = answerOf(this.#decision(guard, table));
    return typeof answer === 'boolean' ? answer : answer(row, this.facts);
  }

  /** Whether the guard fails whatever the row holds. It does not look at stored rows. */
  passesNowhere(guard: Guard, table: TableName | null): boolean {
    return this.#decision(guard, table).condition === NEVER;
  }

  can<T extends TargetType>(
    permission: PermissionOn<NoInfer<T>>,
    type: T,
    row: Row<NoInfer<T>>,
  ): MaybePromise<boolean> {
    return this.passes(permission, type, row);
  }

  canOnPlatform(permission: PlatformPermission): boolean {
    return this.condition(permission, null).kind === 'always';
  }

  sees<M extends TableName>(table: M, row: Row<NoInfer<M>> | AnyRow): MaybePromise<boolean> {
    return this.passes(this.catalogue.visibilityOf(table), table, row);
  }

  /** The rows that pass a guard. */
  filter<M extends TableName>(guard: Guard<NoInfer<M>>, table: M): SqlTest {
    return toSql(this.condition(guard, table));
  }

  /** With `known`, the test is right only for rows that have those keys. */
  visible(table: TableName, known?: KnownKeys): SqlTest {
    const condition = this.condition(this.catalogue.visibilityOf(table), table);
    return toSql(known ? among(condition, known) : condition);
  }

  #possibleOn(table: TableName | null): readonly Possible[] {
    const possible: Possible[] = [];
    for (const permission of this.catalogue.permissionsOn(table)) {
      const answer = answerOf(this.#decision(permission, table));
      if (answer !== false) possible.push({ permission, answer });
    }
    this.#possible.set(table, possible);
    return possible;
  }

  permissionsOn(table: TableName | null, row: AnyRow): MaybePromise<Permission[]> {
    const held: Permission[] = [];
    let pending: Promise<unknown>[] | undefined;
    for (const { permission, answer } of this.#possible.get(table) ?? this.#possibleOn(table)) {
      const holds = answer === true || answer(row, this.facts);
      if (holds === true) held.push(permission);
      else if (holds !== false) pending = [...(pending ?? []), holds.then((late) => late && held.push(permission))];
    }
    // The catalogue's order is that of the names.
    return pending ? Promise.all(pending).then(() => held.sort()) : held;
  }
}
