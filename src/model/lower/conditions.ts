import { ANONYMOUS } from '../../access/callers/caller.ts';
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
  type Operand,
  type Route,
  related,
} from '../../access/conditions/condition.ts';
import { simplify } from '../../access/conditions/simplify.ts';
import type { GuardedField, RuleContext } from '../../access/rules/rule.ts';
import { activeMember, everyone, insider, member, officer, staff } from '../../access/rules/standings.ts';
import type { Permission, TargetType } from '../../access/vocabulary/permission.ts';
import { attendee } from '../../domains/events/rules.ts';
import type { Relation, TableName } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import { cached, groupBy } from '../../support/cached.ts';
import { type Expression, partsOf } from '../expression.ts';
import type { Model, ValueField } from '../model.ts';
import { type Definition, Definitions, expressionsOf } from './definitions.ts';
import { Fields } from './fields.ts';
import { type Stage, type Stages, stagesOf } from './stages.ts';
import { relationsOver } from './tables.ts';

const STANDINGS = { staff, member, activeMember, officer, insider };

function whereDisclosed({ disclosed }: RuleContext, fields: readonly GuardedField[], condition: Condition): Condition {
  return disclosed && fields.length > 0 ? all([condition, ...fields.map(disclosed)]) : condition;
}

/** Of an `@onWrite`, it also says whether the row is new. */
type Context = RuleContext & { readonly creating?: boolean };

/** For checks and computed fields, which are the same for everybody. */
export function nobody(tables: Tables, now = new Date(0)): RuleContext {
  const [holds, wouldHold] = [() => NEVER, () => NEVER];
  return { caller: ANONYMOUS, signedIn: false, now, banScope: 'organization', tables, holds, wouldHold };
}

function number(value: number | string, isNow = false): Operand {
  return { kind: 'constant', value: String(value), isNumber: true, isNow };
}

function either(condition: Condition, ifSo: Operand, ifNot: Operand): Operand {
  return { kind: 'if', condition, operands: [ifSo, ifNot] };
}

/** For each path in a value, a test that none of its references is empty. */
function pathsIn(term: Expression): Expression[] {
  if (term.kind === '+' || term.kind === '-') return partsOf(term).flatMap(pathsIn);
  if (term.kind !== 'through' && term.kind !== 'on') return [];
  return [{ ...term, inner: { kind: 'and', parts: pathsIn(term.inner) } }];
}

function onTier(context: RuleContext, type: TableName, name: string): Condition {
  const { caller, tables } = context;
  if (caller.id === null) return NEVER;
  const theirs = all([
    columnIs('userId', caller.id),
    related(tables.relation('Member', 'tier'), columnIs('name', name)),
  ]);
  const members = related(tables.relation('Organization', 'members'), theirs);
  const organization: Relation = {
    ...{ name: 'organizationId', from: type, to: 'Organization', key: 'organizationId' },
    ...{ many: false, nullable: false, sameOrganization: false },
  };
  return all([activeMember.build(context, type), type === 'Organization' ? members : related(organization, members)]);
}

const ofModels = new WeakMap<Model, Conditions>();

export function conditionsOf(model: Model): Conditions {
  return cached(ofModels, model, () => new Conditions(model));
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

  of(context: Context, expression: Expression, type: string): Condition {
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
      case 'tier':
        return onTier(context, type as TableName, expression.tier);
      case 'attends':
        return attendee.build(context, 'Event');
      case 'has':
        return columnTest(this.#column(type, expression.field), { op: 'overlaps', values: [expression.value] });
      case 'compare': {
        const { comparison, parts } = expression;
        const operands = parts.map((part) => this.operandOf(context, part, type)) as [Operand, Operand];
        const paths = parts.flatMap(pathsIn).map((path) => this.of(context, path, type));
        return all([...paths, { kind: 'compare', comparison, operands }]);
      }
      case 'creating':
        return constant(context.creating === true);
      case 'on': {
        const { anchor, inner } = expression;
        // Before a row is created, even its parent is empty.
        if (anchor === 'old' && context.creating && inner.kind === 'through') return NEVER;
        return { kind: 'on', anchor, condition: this.of(context, inner, expression.type) };
      }
      default:
        throw new Error(`A value of the kind ${expression.kind} stands for a test, which check refuses`);
    }
  }

  operandOf(context: Context, term: Expression, type: string): Operand {
    switch (term.kind) {
      case 'literal':
        if (!term.scale) return { kind: 'constant', value: term.value };
        return number(term.scale === 'day' ? Date.parse(term.value as string) : (term.value as string));
      case 'now':
        return number(context.now.getTime(), true);
      case 'today':
        return number(new Date(context.now.getTime()).setUTCHours(0, 0, 0, 0), true);
      case 'row':
        return { kind: 'column', column: 'id' };
      case 'field':
        return { kind: 'column', column: this.#column(type, term.field), scale: term.scale as 'number' | undefined };
      case 'length':
        return { kind: 'length', column: this.#column(type, term.field) };
      case 'computed': {
        const { expression } = this.definitions.calledBy(term) as Definition;
        if (this.fields.of(type, term.field).type !== 'Boolean') return this.operandOf(context, expression, type);
        const [yes, no] = [true, false].map((value): Operand => ({ kind: 'constant', value })) as [Operand, Operand];
        return either(this.of(context, expression, type), yes, no);
      }
      case '+':
      case '-':
        return {
          kind: term.kind,
          operands: term.parts.map((part) => this.operandOf(context, part, type)) as [Operand, Operand],
        };
      case 'on':
        return { kind: 'on', anchor: term.anchor, operand: this.operandOf(context, term.inner, term.type) };
      case 'through':
      case 'total': {
        const operand = this.#operandOver(context, term, type);
        if (!context.disclosed || !this.definitions.findsPeople(term)) return operand;
        const ofNobody = this.#operandOver(
          { ...context, caller: { ...context.caller, id: null }, disclosed: undefined },
          term,
          type,
        );
        return either(context.disclosed(this.fields.guarded(type, term.field)), operand, ofNobody);
      }
      default:
        throw new Error(`A test of the kind ${term.kind} stands for a value, which check refuses`);
    }
  }

  #operandOver(context: Context, term: Extract<Expression, { field: string; inner: unknown }>, type: string): Operand {
    const [relation, toItem] = relationsOver(context.tables, type, this.fields.of(type, term.field)) as [
      Relation,
      Relation?,
    ];
    if (term.kind !== 'total')
      return { kind: 'parent', relation, operand: this.operandOf(context, term.inner, term.type) };
    const hidden = context.disclosed && this.definitions.findsPeople(term) ? this.fields.behind(type, term.field) : [];
    const filter = whereDisclosed(context, hidden, this.of(context, term.inner, term.type));
    const summed = term.summed && this.operandOf(context, term.summed, term.type);
    const operand: Operand =
      summed && toItem ? { kind: 'parent', relation: toItem, operand: summed } : (summed ?? number(1));
    return { kind: 'sum', relation, condition: simplify(toItem ? related(toItem, filter) : filter), operand };
  }

  #column(type: string, field: string): string {
    return (this.fields.of(type, field) as ValueField).column;
  }

  /** A field on the way to a person tells of that person, as the field that names them does. */
  #over(
    context: Context,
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
