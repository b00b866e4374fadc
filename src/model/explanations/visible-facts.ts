import { type Condition, related } from '../../access/conditions/condition.ts';
import { type Predicate, toPredicate } from '../../access/conditions/predicate.ts';
import { simplify } from '../../access/conditions/simplify.ts';
import type { Guard } from '../../access/rules/rule.ts';
import type { Narration } from '../../access/rules/rule-set.ts';
import { signedIn } from '../../access/rules/standings.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { organizationIdOf } from '../../access/vocabulary/scopes.ts';
import type { AnyRow, Relation, TableName } from '../../store/rows.ts';
import { cached } from '../../support/cached.ts';
import { type Expression, partsOf } from '../expression.ts';
import type { Conditions } from '../lower/conditions.ts';
import type { Definition } from '../lower/definitions.ts';
import { relationsOver } from '../lower/tables.ts';

/** A row, with the name of its type. */
export interface TypedRow {
  readonly type: string;
  readonly row: AnyRow;
}

const EVERY_ROW: Expression = { kind: 'constant', value: true };

/** What is the case for the person whom a decision is about, and how much of that its reader may learn. */
export class VisibleFacts {
  readonly #conditions: Conditions;
  readonly #narration: Narration;
  /** Facts batch by condition, so one expression stays one condition. */
  readonly #lowered = new Map<Expression, { readonly condition: Condition; readonly test: Predicate }>();
  readonly #wanted = new Map<Expression, Condition>();
  readonly #open = new Map<Expression, boolean>();

  constructor(conditions: Conditions, narration: Narration) {
    this.#conditions = conditions;
    this.#narration = narration;
  }

  #lower(expression: Expression, type: string): { readonly condition: Condition; readonly test: Predicate } {
    return cached(this.#lowered, expression, () => {
      const condition = simplify(this.#conditions.of(this.#narration.context, expression, type));
      return { condition, test: toPredicate(condition) };
    });
  }

  async isTrue(expression: Expression, { type, row }: TypedRow): Promise<boolean> {
    return this.#lower(expression, type).test(row, this.#narration.facts);
  }

  sees({ type, row }: TypedRow): Promise<boolean> {
    return this.#narration.reader.sees(type as TableName, row);
  }

  async reads(at: TypedRow, field: string): Promise<boolean> {
    const guard = this.#guardOf(at.type, field);
    const passes = guard === undefined || this.#narration.reader.passes(at.type as TableName, at.row, guard);
    return (await Promise.all([this.sees(at), passes])).every(Boolean);
  }

  /** Whether the reader could work out a value, or a test of values. A total also counts the rows that they do not see. */
  async readsAll(part: Expression, at: TypedRow): Promise<boolean> {
    if (!('field' in part)) {
      const parts = partsOf(part).map((inner) => this.readsAll(inner, at));
      return (await Promise.all([this.sees(at), ...parts])).every(Boolean);
    }
    if (!(await this.reads(at, part.field))) return false;
    if (part.kind !== 'through') return part.kind !== 'total' || this.isOpen(part, at);
    const [far] = await this.beyond(at, part.field, EVERY_ROW);
    return !far || this.readsAll(part.inner, far);
  }

  #guardOf(type: string, field: string): Guard | undefined {
    const { read } = this.#conditions.fields.of(type, field);
    if (read.kind === 'permission') return read.requires as Permission;
    return read.kind === 'authenticated' ? signedIn : undefined;
  }

  /** The rows that a field leads to and of which `test` is true, hidden or not, in the order of their keys. */
  async beyond(at: TypedRow, name: string, test: Expression): Promise<TypedRow[]> {
    const { facts, context } = this.#narration;
    const field = this.#conditions.fields.of(at.type, name);
    const [first, second] = relationsOver(context.tables, at.type, field) as [Relation, Relation?];
    const { condition } = this.#lower(test, field.type);
    const wanted = cached(this.#wanted, test, () => (second ? related(second, condition) : condition));
    const near = await facts.relatedRows(first, at.row, wanted);
    const rows = second
      ? (await Promise.all(near.map((item) => facts.relatedRows(second, item, condition)))).flat()
      : near;
    const typed = rows.map((row) => ({ type: field.type, row })).sort((a, b) => (a.row.id < b.row.id ? -1 : 1));
    const fits = await Promise.all(typed.map((one) => this.isTrue(test, one)));
    return typed.filter((_, index) => fits[index]);
  }

  /**
   * The expression's truth, if the reader would see all that it could ever depend on. Otherwise "there is no such row"
   * cannot be said, as it would speak of hidden rows too.
   */
  async truthIfOpen(expression: Expression, at: TypedRow): Promise<boolean | undefined> {
    return this.isOpen(expression, at) && (await this.sees(at)) ? this.isTrue(expression, at) : undefined;
  }

  isOpen(expression: Expression, { type, row }: TypedRow): boolean {
    const organizationId = organizationIdOf(type as TableName, row) as string;
    return cached(this.#open, expression, () => this.#isOpen(expression, type, organizationId, new Set()));
  }

  #isOpen(expression: Expression, type: string, organizationId: string, passed: Set<Expression>): boolean {
    if (passed.has(expression)) return true;
    passed.add(expression);
    const { reader } = this.#narration;
    const guard = 'field' in expression ? this.#guardOf(type, expression.field) : undefined;
    if (guard && !reader.passesThroughout(type as TableName, organizationId, guard)) return false;
    const next = 'type' in expression ? expression.type : type;
    if ('field' in expression && 'inner' in expression && next !== 'Profile') {
      if (!reader.passesThroughout(next as TableName, organizationId)) return false;
    }
    const called = expression.kind === 'tie' && (this.#conditions.definitions.calledBy(expression) as Definition);
    const parts = called ? [called.expression] : partsOf(expression);
    return parts.every((part) => this.#isOpen(part, next, organizationId, passed));
  }
}
