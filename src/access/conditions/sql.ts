import type { RowKeys } from '../../store/key-list.ts';
import type { Relation } from '../../store/rows.ts';
import { type At, byIndex, joined, type SqlWriter } from '../../store/sql-writer.ts';
import { SqlTest } from '../../store/where.ts';
import { hasChain, outside } from './among.ts';
import { amongKeys, keysHolding } from './chain-sql.ts';
import { type Anchor, all, type ColumnTest, type Condition, type Operand, partsOf } from './condition.ts';
import { keysOfCondition } from './keys.ts';
import { simplify } from './simplify.ts';

/** Where a part stands in the whole. */
interface Setting {
  /** The row that the whole is about. */
  readonly root: At;
  readonly negated: boolean;
  /** Nothing above it is an OR or a NOT, so PostgreSQL can find the rows from it. */
  readonly drives: boolean;
  /** The relations above it. */
  readonly nesting: number;
  /** It guards a step of a chain, so it is tested anew for each row on the way. */
  readonly guardsStep?: boolean;
}

/** PostgreSQL plans an EXISTS under an OR in two ways, so each one inside another doubles the time that it takes. */
const MOST_PLANNED_TWICE = 4;

/** Compiles a condition to SQL. Every read that applies a rule goes through this. */
export function toSql(condition: Condition): SqlTest {
  return new SqlTest(
    (writer, at) =>
      write(writer, at, condition, { root: at, negated: false, drives: at.depth === 0 && !at.optional, nesting: 0 }),
    () => {
      const parts = takenApart(condition);
      return (parts.length > MOST_ALTERNATIVES || countChains(parts) > MOST_CHAINS ? [condition] : parts).map(toSql);
    },
    () => keysOfCondition(condition),
  );
}

function write(writer: SqlWriter, at: At, condition: Condition, setting: Setting): string {
  switch (condition.kind) {
    case 'always':
      return 'TRUE';
    case 'never':
      return 'FALSE';
    case 'all': {
      const organizations =
        writer.organizationsAt(at) ?? writer.observer?.organizationsOf(at.table, keysOfCondition(condition));
      const confined = organizations ? { ...at, organizations } : at;
      return joined(
        condition.conditions.map((part) => write(writer, confined, part, setting)),
        'AND',
      );
    }
    case 'any': {
      const [below, optional] = [
        { ...at, optional: true },
        { ...setting, drives: false },
      ];
      return joined(
        alternatives(condition.conditions).map((part) => write(writer, below, part, optional)),
        'OR',
      );
    }
    case 'not':
      return `NOT (${write(writer, { ...at, optional: true }, condition.condition, { ...setting, negated: true, drives: false })})`;
    case 'because':
      return write(writer, at, condition.condition, setting);
    case 'relation': {
      const inside = { ...setting, negated: false, nesting: setting.nesting + 1, guardsStep: false };
      const test = (far: At): string => write(writer, far, condition.condition, inside);
      const { relation } = condition;
      const keys = writer.observer && keysOfCondition(condition.condition);
      if (isAboutTraits(relation)) return writer.exists(at, relation, (far) => `${test(far)} OFFSET 0`, keys);
      if (setting.guardsStep && setting.nesting < MOST_PLANNED_TWICE && relation.many)
        return amongOwnRows(writer, at, relation, test, keys);
      return setting.nesting < MOST_PLANNED_TWICE
        ? writer.exists(at, relation, test, keys)
        : plannedOnce(writer, at, relation, test, keys);
    }
    case 'chain': {
      const keys = keysHolding(
        writer,
        at.depth + 1,
        condition.cycle,
        condition.stage,
        writer.organizationsAt(at),
        (inner, part, drives) =>
          write(writer, inner, part, { ...setting, negated: false, drives, guardsStep: !drives }),
      );
      return amongKeys(writer.column(at, condition.column), keys, setting.drives);
    }
    case 'on':
      return write(writer, anchored(setting, condition.anchor), condition.condition, { ...setting, drives: false });
    case 'compare': {
      const { comparison, operands } = condition;
      const [left, right] = operands.map((operand) => operandSql(writer, at, operand, setting.root));
      if (comparison !== '==' && comparison !== '!=') return `((${left} ${comparison} ${right}) IS TRUE)`;
      return `(${left} IS ${comparison === '==' ? 'NOT ' : ''}DISTINCT FROM ${right})`;
    }
    case 'column': {
      const { column, test } = condition;
      const sql = compare(writer, at, column, test);
      // In SQL a test of NULL is unknown, and so is its negation. This makes it plainly false.
      const nullable = at.depth === OLD_DEPTH || writer.tables.column(at.table, column).nullable;
      const mayBeUnknown = setting.negated && test.op !== 'isNull' && nullable;
      return mayBeUnknown ? `(${writer.column(at, column)} IS NOT NULL AND ${sql})` : sql;
    }
  }
}

/** Where a statement has the row as it was. Any column of it is null if the row is new. */
export const OLD_DEPTH = 1000;

function anchored({ root }: Pick<Setting, 'root'>, anchor: Anchor): At {
  return { table: root.table, depth: anchor === 'old' ? OLD_DEPTH : root.depth, optional: true };
}

/** Every number is a `numeric`, so that no sum overflows or depends on the order of its rows. */
export function operandSql(writer: SqlWriter, at: At, operand: Operand, root: At = at): string {
  const of = (inner: Operand, on: At = at): string => operandSql(writer, on, inner, root);
  const test = (condition: Condition, on: At): string =>
    write(writer, { ...on, optional: true }, simplify(condition), { root, negated: false, drives: false, nesting: 1 });
  switch (operand.kind) {
    case 'constant': {
      const { value, isNumber } = operand;
      if (typeof value !== 'string') return String(value).toUpperCase();
      return `${writer.parameter(value)}::text${isNumber ? '::numeric' : ''}`;
    }
    case 'column': {
      const [{ kind }, column] = [writer.tables.column(at.table, operand.column), writer.column(at, operand.column)];
      if (operand.scale === undefined) return kind.sql === 'boolean' ? column : `${column}::text`;
      if (operand.scale !== 'number') return `(extract(epoch FROM ${column}) * 1000)`;
      // A Float counts as the digits that it is shown with. A plain cast would round it to 15.
      return `${column}${kind.sql === 'double precision' ? '::text' : ''}::numeric`;
    }
    case 'length': {
      const { list } = writer.tables.column(at.table, operand.column);
      return `${list ? 'cardinality' : 'char_length'}(${writer.column(at, operand.column)})::numeric`;
    }
    case '+':
    case '-':
      return `(${operand.operands.map((side) => of(side)).join(` ${operand.kind} `)})`;
    case 'if':
      return `(CASE WHEN ${test(operand.condition, at)} THEN ${of(operand.operands[0])} ELSE ${of(operand.operands[1])} END)`;
    case 'on':
      return of(operand.operand, anchored({ root }, operand.anchor));
    default: {
      const { to, key } = operand.relation;
      const [far, keys] = writer.follow(at, operand.relation, undefined);
      const [value, from] = [of(operand.operand, far), writer.table(to, far.depth, keys)];
      if (operand.kind === 'parent')
        return `(SELECT ${value} FROM ${from} WHERE ${writer.column(far, 'id')} = ${writer.column(at, key)})`;
      const own = byIndex(writer.column(far, key), writer.column(at, 'id'));
      // In a subquery of its own, since PostgreSQL takes a sum that reads only outer rows for one of the outer query.
      const values = `SELECT ${value} AS value FROM ${from} WHERE ${own} AND ${test(operand.condition, far)}`;
      return `(SELECT coalesce(sum(value), 0) FROM (${values}) summed)`;
    }
  }
}

/**
 * No index finds the trait grants that a token matches. Left to itself PostgreSQL tries all of the platform's before
 * the first row; `OFFSET 0` makes it ask for each world or room in turn.
 */
function isAboutTraits({ from, to }: Relation): boolean {
  return from === 'TraitGrant' || to === 'TraitGrant' || to === 'World';
}

const MOST_ALTERNATIVES = 8;
/** Each alternative repeats what it shares with the others, and the time to plan grows with the cube of the subqueries. */
const MOST_CHAINS = 24;

function countChains(conditions: readonly Condition[]): number {
  const inOne = (one: Condition): number =>
    one.kind === 'chain' ? 1 + countChains([...one.cycle.ends, ...one.cycle.guards]) : countChains(partsOf(one));
  return conditions.reduce((sum, one) => sum + inOne(one), 0);
}

/** Under an OR, a chain's keys could only be tested against every row in turn, until a page is full. */
function takenApart(condition: Condition): readonly Condition[] {
  if (!('conditions' in condition) || !hasChain(condition)) return [condition];
  const { kind, conditions } = condition;
  if (kind === 'any') return alternatives(conditions).flatMap(takenApart);
  const index = conditions.findIndex((part) => part.kind === 'any' && hasChain(part));
  if (index < 0 || conditions.some((part) => part.kind === 'chain')) return [condition];
  return takenApart(conditions[index] as Condition).map((part) => all(conditions.with(index, part)));
}

/** If one alternative matches whole organizations, the chains in the others can skip those organizations. */
function alternatives(parts: readonly Condition[]): readonly Condition[] {
  const whole = parts.find((part) => part.kind === 'column' && part.column === 'organizationId');
  if (whole?.kind !== 'column' || whole.test.op !== 'in') return parts;
  const { values } = whole.test;
  return parts.map((part) => (hasChain(part) ? simplify(outside(part, values)) : part));
}

/** Reads the list of this one row, and never the whole table in search of it. */
function amongOwnRows(
  writer: SqlWriter,
  near: At,
  relation: Relation,
  test: (far: At) => string,
  asked: RowKeys,
): string {
  const { to, key } = relation;
  const [far, keys] = writer.follow(near, relation, asked);
  const own = byIndex(writer.column(far, key), writer.column(near, 'id'));
  return `EXISTS (SELECT FROM ${writer.table(to, far.depth, keys)} WHERE ${own} AND ${test(far)} OFFSET 0)`;
}

/** A list is also read once, and not again on each of the many ways that can lead to a row. */
function plannedOnce(
  writer: SqlWriter,
  near: At,
  relation: Relation,
  test: (far: At) => string,
  asked: RowKeys,
): string {
  const { to, many, key } = relation;
  const [far, keys] = writer.follow(near, relation, asked);
  const from = `FROM ${writer.table(to, far.depth, keys)} WHERE ${test(far)}`;
  return many
    ? amongKeys(writer.column(near, 'id'), `ARRAY(SELECT ${writer.column(far, key)} ${from})`, false)
    : `EXISTS (SELECT ${from} AND ${writer.column(far, 'id')} = ${writer.column(near, key)} OFFSET 0)`;
}

function compare(writer: SqlWriter, at: At, name: string, test: ColumnTest): string {
  const [column, tested] = [writer.tables.column(at.table, name), writer.column(at, name)];
  switch (test.op) {
    case 'isNull':
      return `${tested} IS NULL`;
    case 'overlaps':
      return `${tested} && ${writer.list(column, test.values)}`;
    case 'in': {
      const values = [...test.values];
      return values.length === 1 ? writer.equals(at, name, values[0]) : writer.oneOf(at, name, values);
    }
    default:
      return `${tested} ${test.op} ${writer.value(column, test.bound, column.kind.sqlOfBound)}`;
  }
}
