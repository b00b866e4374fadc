import {
  all,
  any,
  type Condition,
  type Cycle,
  chain,
  columnIn,
  columnIs,
  columnTest,
  constant,
  type Link,
  NEVER,
  negate,
  type Route,
  related,
} from '../../access/conditions/condition.ts';
import type { GuardedField, RuleContext } from '../../access/rules/rule.ts';
import { activeMember, everyone, insider, member, officer, staff } from '../../access/rules/standings.ts';
import type { Permission, TargetType } from '../../access/vocabulary/permission.ts';
import type { Relation, TableName } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import { cached, groupBy } from '../../support/cached.ts';
import type { Expression } from '../expression.ts';
import type { Model, ValueField } from '../model.ts';
import { type Definition, Definitions, expressionsOf } from './definitions.ts';
import { Fields } from './fields.ts';
import { type Stage, type Stages, stagesOf } from './stages.ts';
import { relationsOver } from './tables.ts';

const STANDINGS = { staff, member, activeMember, officer, insider };

function whereDisclosed({ disclosed }: RuleContext, fields: readonly GuardedField[], condition: Condition): Condition {
  return disclosed && fields.length > 0 ? all([condition, ...fields.map(disclosed)]) : condition;
}

/** Turns a model's expressions into the conditions that built-in rules make too. */
export class Conditions {
  readonly fields: Fields;
  readonly definitions: Definitions;
  readonly #stages: ReadonlyMap<number | undefined, Stages>;
  readonly #routes = new Map<Stages, Route>();
  /** One caller's cycle is one object, so that a request follows its chains once. */
  readonly #cycles = new WeakMap<RuleContext, Map<Stages, Cycle>>();

  constructor(model: Model) {
    this.fields = new Fields(model);
    this.definitions = new Definitions(model);
    const recursive = this.definitions.all.filter(({ cycle }) => cycle !== undefined);
    const cycles = [...groupBy(recursive, ({ cycle }) => cycle)];
    this.#stages = new Map(cycles.map(([cycle, members]) => [cycle, stagesOf(this.definitions, members)]));
  }

  /** Undefined unless it is recursive. */
  stagesOf({ cycle }: Definition): Stages | undefined {
    return this.#stages.get(cycle);
  }

  ofDefinition(context: RuleContext, definition: Definition): Condition {
    const stages = this.stagesOf(definition);
    if (!stages) return this.of(context, definition.expression, definition.type);
    return chain(this.cycleOf(context, stages), stages.entries.get(definition.key) as number);
  }

  of(context: RuleContext, expression: Expression, type: string): Condition {
    const { caller } = context;
    switch (expression.kind) {
      case 'constant':
        return constant(expression.value);
      case 'not':
        return negate(this.of(context, expression.inner, type));
      case 'and':
      case 'or':
        return (expression.kind === 'and' ? all : any)(expression.parts.map((part) => this.of(context, part, type)));
      case 'described':
        return this.of(context, expression.inner, type);
      case 'signedIn':
        return context.signedIn ? this.of(context, expression.inner, type) : NEVER;
      case 'through':
      case 'exists':
        return this.#over(context, type, expression, this.of(context, expression.inner, expression.type));
      case 'all':
        return negate(
          this.#over(context, type, expression, negate(this.of(context, expression.inner, expression.type))),
        );
      case 'empty':
        return columnIs(this.#column(type, expression.field), null);
      case 'oneOf':
        return columnIn(this.#column(type, expression.field), new Set(expression.values));
      case 'number':
        return columnTest(this.#column(type, expression.field), { op: expression.comparison, bound: expression.value });
      case 'time': {
        const bound = new Date(context.now.getTime() + expression.offset);
        return columnTest(this.#column(type, expression.field), { op: expression.comparison, bound });
      }
      case 'namesCaller': {
        if (caller.id === null) return NEVER;
        const field = this.fields.of(type, expression.field);
        const names =
          field.kind === 'reference'
            ? columnIs(field.column, caller.id)
            : related(context.tables.relation(type as TableName, field.name), columnIs('itemId', caller.id));
        return context.disclosed ? whereDisclosed(context, [this.fields.guarded(type, field.name)], names) : names;
      }
      case 'standing':
        return STANDINGS[expression.standing].build(context, type as TableName);
      case 'trait':
        return constant(caller.id !== null && caller.traits.includes(expression.trait));
      case 'tie':
        return this.ofDefinition(context, this.definitions.calledBy(expression) as Definition);
      case 'holds':
        return context.holds(expression.permission as Permission, type as TableName);
    }
  }

  #column(type: string, field: string): string {
    return (this.fields.of(type, field) as ValueField).column;
  }

  /** A field on the way to a person tells of that person, as the field that names them does. */
  #over(
    context: RuleContext,
    type: string,
    over: Expression & { readonly field: string },
    condition: Condition,
  ): Condition {
    const relations = relationsOver(context.tables, type, this.fields.of(type, over.field));
    const follow = (far: Condition): Condition => relations.reduceRight((inner, one) => related(one, inner), far);
    if (!context.disclosed || !this.definitions.findsPeople(over)) return follow(condition);
    const far = whereDisclosed(context, this.fields.behind(type, over.field), condition);
    return whereDisclosed(context, [this.fields.guarded(type, over.field)], follow(far));
  }

  cycleOf(context: RuleContext, stages: Stages): Cycle {
    const ofAsker = cached(this.#cycles, context, () => new Map<Stages, Cycle>());
    return cached(ofAsker, stages, () => {
      const cycle = {
        route: cached(this.#routes, stages, () => this.#routeOf(context.tables, stages)),
        ends: stages.stages.map(
          (stage) => this.#decision(context, stage, false) ?? this.of(context, stage.end, stage.type),
        ),
        guards: stages.steps.map(({ from, guard }) => {
          const stage = stages.stages[from] as Stage;
          return this.#decision(context, stage, true) ?? this.of(context, guard, stage.type);
        }),
      };
      return context.disclosed ? this.#disclosedCycle(context, stages, cycle) : cycle;
    });
  }

  /** As `#over`, for the links of a chain. What an inverse list asks of its items is asked at the stage that it leads to. */
  #disclosedCycle(context: RuleContext, { stages, steps, entries }: Stages, cycle: Cycle): Cycle {
    const members = [...entries.keys()].flatMap((key) => expressionsOf(this.definitions.of(key)));
    if (!members.some((expression) => this.definitions.findsPeople(expression))) return cycle;
    const typeAt = (stage: number): string => (stages[stage] as Stage).type;
    const arriving = (stage: number): GuardedField[] =>
      steps.flatMap(({ from, to, field }) => (to === stage && field ? this.fields.behind(typeAt(from), field) : []));
    return {
      route: cycle.route,
      ends: cycle.ends.map((end, stage) => whereDisclosed(context, arriving(stage), end)),
      guards: steps.map(({ from, field }, link) => {
        const followed = field ? [this.fields.guarded(typeAt(from), field)] : [];
        return whereDisclosed(context, [...arriving(from), ...followed], cycle.guards[link] as Condition);
      }),
    };
  }

  /** A permission is held where it would be with no `allow`, or where `allow` is true and it would be with any. */
  #decision(context: RuleContext, { type, decides }: Stage, allowed: boolean): Condition | undefined {
    if (decides === undefined) return undefined;
    return context.wouldHold(decides as Permission, type as TargetType, allowed ? [everyone] : []);
  }

  #routeOf(tables: Tables, { stages, steps }: Stages): Route {
    const links = steps.map(({ from, to, field }): Link => {
      if (field === undefined) return { from, to };
      const { type } = stages[from] as Stage;
      const [first, second] = relationsOver(tables, type, this.fields.of(type, field)) as [Relation, Relation?];
      const edge = first.many
        ? { table: first.to, near: first.key, far: second?.key ?? 'id' }
        : { table: first.from, near: 'id', far: first.key };
      return { from, to, edge };
    });
    return { stages: stages.map(({ type }) => type as TableName), links };
  }
}
