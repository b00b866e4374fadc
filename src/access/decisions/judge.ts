import type { Budget } from '../../store/budget.ts';
import type { TableName } from '../../store/rows.ts';
import { cached } from '../../support/cached.ts';
import { ANONYMOUS, type Caller, callerAt } from '../callers/caller.ts';
import { ALWAYS, all, any, type Condition, columnIs, NEVER, negate, related } from '../conditions/condition.ts';
import type { Catalogue } from '../rules/catalogue.ts';
import type { BanScope, Guard, Rule, RuleContext } from '../rules/rule.ts';
import { banned, exemptFromBans } from '../rules/standings.ts';
import type { Permission, TargetType } from '../vocabulary/permission.ts';
import { keyColumn } from '../vocabulary/scopes.ts';
import { decisionSteps, foldSteps, narrowingStep, otherWorldStep, type Step } from './decision.ts';

export interface Circumstances {
  readonly now: Date;
  readonly banScope: BanScope;
  /** The budget of the request that asks. */
  readonly budget?: Budget | undefined;
  /** Somebody else, to whom the decisions are told. A field that they may not read then names nobody. */
  readonly toldTo?: Pick<Judge, 'condition'> | undefined;
}

/** Builds one caller's conditions, within what their token allows. */
export class Judge {
  readonly caller: Caller;
  /** Answers for the user, whatever the token is narrowed to. */
  readonly user: RuleContext;
  readonly #token: RuleContext;
  readonly #anonymous: RuleContext;

  readonly #catalogue: Catalogue;
  readonly #decisions = new Map<TargetType | null, Map<Permission, Condition>>();

  constructor(catalogue: Catalogue, given: Caller, { now, banScope, toldTo }: Circumstances) {
    const caller = callerAt(given, now);
    const holds: RuleContext['holds'] = (permission, table) => this.#holds(permission, table);
    const wouldHold: RuleContext['wouldHold'] = (...asked) => foldSteps(this.#userSteps(...asked));
    this.#catalogue = catalogue;
    this.caller = caller;
    const disclosed: RuleContext['disclosed'] =
      toldTo && ((field) => all(catalogue.guardsOf(field).map((guard) => toldTo.condition(guard, field.table))));
    const { tables } = catalogue;
    const { trustedIn } = caller;
    this.user = { caller, signedIn: caller.id !== null, now, banScope, tables, holds, wouldHold, disclosed };
    this.#anonymous = { ...this.user, caller: trustedIn ? { ...ANONYMOUS, trustedIn } : ANONYMOUS, signedIn: false };
    // A narrowed token does nothing that needs no permission, so to a rule it is nobody in particular.
    this.#token = caller.narrowedTo
      ? {
          ...this.user,
          caller: ANONYMOUS,
          narrowedBy: caller.narrowedBy,
          holds: (name, on) => (caller.narrowedTo?.has(name) ? holds(name, on) : NEVER),
        }
      : this.user;
  }

  /** For whom the rules of a permission outside any world are built: the bearer of a world token is anonymous there. */
  get outsideWorlds(): RuleContext {
    return this.caller.record.worldId === null ? this.user : this.#anonymous;
  }

  /** With `also`, as if those were the permission's rules. */
  steps(permission: Permission, target: TargetType | null, also?: readonly Rule[]): Step[] {
    return [narrowingStep(this.caller.narrowedTo, permission), ...this.#userSteps(permission, target, also)];
  }

  condition(guard: Guard, table: TableName | null): Condition {
    return typeof guard === 'string' ? this.#token.holds(guard, table) : this.#ruleCondition(guard, table);
  }

  #holds(permission: Permission, table: TableName | null): Condition {
    const onPlatform = this.#catalogue.entryOf(permission).targets.length === 0;
    const path = onPlatform ? [] : this.#catalogue.pathToTarget(permission, table);
    const target = onPlatform ? null : ((path.at(-1)?.to ?? table) as TargetType);
    const onTarget = cached(this.#decisions, target, () => new Map());
    const decision = cached(onTarget, permission, () => foldSteps(this.#userSteps(permission, target)));
    return path.reduceRight((condition, relation) => related(relation, condition), decision);
  }

  #userSteps(permission: Permission, target: TargetType | null, also?: readonly Rule[]): Step[] {
    const { worldId, active } = this.caller.record;
    if (worldId === null || !active) return decisionSteps(this.#catalogue, this.user, permission, target, also);
    // Outside their world, the bearer of a world token is anonymous.
    if (target !== 'World' && target !== 'Room')
      return decisionSteps(this.#catalogue, this.#anonymous, permission, target, also);
    return [
      otherWorldStep(worldId, keyColumn(this.#catalogue.tables, target, 'World') as string),
      ...decisionSteps(this.#catalogue, this.user, permission, target, also),
    ];
  }

  /** A rule that stands alone as a guard is bound by the same deactivation, bans and world as a permission. */
  #ruleCondition(rule: Rule, table: TableName | null): Condition {
    const { worldId, active } = this.caller.record;
    const worldColumn = keyColumn(this.#catalogue.tables, table, 'World');
    const reach = worldId === null ? ALWAYS : worldColumn === undefined ? NEVER : columnIs(worldColumn, worldId);
    return all([
      this.user.signedIn && active ? reach : NEVER,
      rule.admitsBanned
        ? ALWAYS
        : any([exemptFromBans.build(this.user, table), negate(banned.build(this.user, table))]),
      rule.build(this.#token, table),
    ]);
  }
}
