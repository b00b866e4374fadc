import { arrayLiteral, literalOfKeyList } from './key-list.ts';
import { type AnyWhere, type Column, MODELS, type ModelName, type Relation, relationOf } from './models.ts';

/** In characters. Under a kept plan `= ANY` reads its list from the start for every row, so a longer one is hashed. */
const LONG_LIST = 1000;

const MANY_RELATIONS = 8;

const COMPARISONS = new Map([
  ['lt', '<'],
  ['lte', '<='],
  ['gt', '>'],
  ['gte', '>='],
]);

const PATTERNS = new Map<string, (text: string) => string>([
  ['contains', (text) => `%${text}%`],
  ['startsWith', (text) => `${text}%`],
  ['endsWith', (text) => `%${text}`],
]);

const SQL_TYPES = new Map([
  ['String', 'text'],
  ['Int', 'int'],
  ['Float', 'float8'],
  ['Boolean', 'boolean'],
  ['DateTime', 'timestamptz'],
]);

function unreadable(what: string): Error {
  return new Error(`A filter has ${what}, which cannot be written as SQL`);
}

function joined(parts: readonly string[], operator: 'AND' | 'OR'): string {
  if (parts.length <= 1) return parts[0] ?? (operator === 'AND' ? 'TRUE' : 'FALSE');
  return `(${parts.join(` ${operator} `)})`;
}

function isObject(value: unknown): value is AnyWhere {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function areManyRelations(model: ModelName, items: readonly unknown[]): boolean {
  const isRelation = (name: string): boolean => MODELS[model].relations.has(name);
  return items.length >= MANY_RELATIONS && items.every((item) => isObject(item) && Object.keys(item).every(isRelation));
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return String(value);
  throw unreadable(`a value of the type ${value === null ? 'null' : typeof value}`);
}

/**
 * Writes Prisma filters as SQL, for one statement. The table at each depth is called `t0`, `t1` and so on. Names are
 * checked against the models, and whatever is not understood throws: leaving it out would widen the filter.
 */
export class WhereWriter {
  readonly parameters: string[] = [];

  parameter(text: string): string {
    return `$${this.parameters.push(text)}`;
  }

  /** A value of one of the model's columns. */
  value(model: ModelName, name: string, value: unknown): string {
    return this.#value(MODELS[model].columns.get(name) as Column, value);
  }

  /** `optional` is true below an OR or a NOT, where a test does not narrow the rows by itself. */
  where(model: ModelName, where: unknown, depth = 0, optional = false): string {
    if (!isObject(where)) throw unreadable(`a condition on ${model} that is no object`);
    const parts: string[] = [];
    for (const name in where) {
      const value = where[name];
      if (name === 'AND' || name === 'OR' || name === 'NOT') {
        const items: unknown[] = Array.isArray(value) ? value : [value];
        if (name === 'OR' && areManyRelations(model, items)) {
          parts.push(this.#union(model, items, depth));
          continue;
        }
        const inner = items.map((item) => this.where(model, item, depth, optional || name !== 'AND'));
        parts.push(name === 'NOT' ? `NOT (${joined(inner, 'OR')})` : joined(inner, name));
        continue;
      }
      const column = MODELS[model].columns.get(name);
      parts.push(
        column
          ? this.#column(`t${depth}."${name}"`, column, value, optional)
          : this.#relation(relationOf(model, name), value, depth),
      );
    }
    return joined(parts, 'AND');
  }

  /** Finds the rows from their relations. Under an OR, PostgreSQL would try each relation on every row of the table. */
  #union(model: ModelName, items: readonly unknown[], depth: number): string {
    const inner = `t${depth + 1}`;
    const selects = items.map(
      (item) => `SELECT ${inner}.id FROM "${model}" ${inner} WHERE ${this.where(model, item, depth + 1)}`,
    );
    return `t${depth}.id IN (${selects.join(' UNION ALL ')})`;
  }

  #relation(relation: Relation, filter: unknown, depth: number): string {
    const { to, many, key } = relation;
    const [near, far] = [`t${depth}`, `t${depth + 1}`];
    const link = many ? `${far}."${key}" = ${near}.id` : `${far}.id = ${near}."${key}"`;
    const exists = (where: unknown): string =>
      where === null && !many
        ? `${near}."${key}" IS NULL`
        : `EXISTS (SELECT FROM "${to}" ${far} WHERE ${link} AND ${this.where(to, where, depth + 1)})`;

    if (!many && !(isObject(filter) && ('is' in filter || 'isNot' in filter))) return exists(filter);
    if (!isObject(filter)) throw unreadable(`a condition on ${relation.name} that is no object`);
    const parts = Object.entries(filter).map(([operator, where]) => {
      if (operator === (many ? 'some' : 'is')) return exists(where);
      if (operator === (many ? 'none' : 'isNot')) return `NOT (${exists(where)})`;
      if (operator === 'every' && many) return `NOT (${exists({ NOT: where })})`;
      throw unreadable(`${operator} on ${relation.name}`);
    });
    return joined(parts, 'AND');
  }

  #column(name: string, column: Column, filter: unknown, optional: boolean): string {
    if (column.type === 'Json') throw unreadable('a test of JSON');
    if (!isObject(filter)) return this.#test(name, column, 'equals', filter, optional);
    const parts: string[] = [];
    for (const operator in filter) {
      if (operator === 'mode') continue;
      const pattern = PATTERNS.get(operator);
      const insensitive = filter.mode === 'insensitive';
      if (insensitive && !pattern) throw unreadable(`${operator} in any letter case`);
      parts.push(
        pattern
          ? `${name} ${insensitive ? 'ILIKE' : 'LIKE'} ${this.parameter(pattern(textOf(filter[operator])))}`
          : this.#test(name, column, operator, filter[operator], optional),
      );
    }
    return joined(parts, 'AND');
  }

  #test(name: string, column: Column, operator: string, value: unknown, optional: boolean): string {
    switch (operator) {
      case 'equals':
        if (value === null) return `${name} IS NULL`;
        // Written like a list, a caller with one tie shares a prepared statement with those who have several.
        if (optional && column.type === 'String' && !column.list) return this.#in(name, column, [value], optional);
        return `${name} = ${column.list ? this.#list(column, value) : this.#value(column, value)}`;
      case 'not':
        return `NOT (${this.#column(name, column, value, true)})`;
      case 'in':
        return this.#in(name, column, value, optional);
      case 'notIn':
        return `NOT (${this.#in(name, column, value, true)})`;
      case 'has':
        return `${name} @> ${this.#list(column, [value])}`;
      case 'hasEvery':
        return `${name} @> ${this.#list(column, value)}`;
      case 'hasSome':
        return `${name} && ${this.#list(column, value)}`;
      case 'isEmpty':
        return `coalesce(cardinality(${name}), 0) ${value ? '=' : '>'} 0`;
    }
    const comparison = COMPARISONS.get(operator);
    if (!comparison) throw unreadable(`the test ${operator}`);
    return `${name} ${comparison} ${this.#value(column, value)}`;
  }

  #in(name: string, column: Column, values: unknown, optional: boolean): string {
    if (!Array.isArray(values)) throw unreadable('a list that is none');
    if (values.length === 0) return 'FALSE';
    if (column.type !== 'String') return `${name} IN (${values.map((value) => this.#value(column, value)).join(', ')})`;
    const literal = literalOfKeyList(values) ?? arrayLiteral(values.map(textOf));
    const list = `${this.parameter(literal)}::text[]`;
    return optional && literal.length > LONG_LIST ? `${name} IN (SELECT unnest(${list}))` : `${name} = ANY(${list})`;
  }

  /** Booleans and the values of enums are few, and written out they let PostgreSQL judge a plan that it keeps. */
  #value({ type }: Column, value: unknown): string {
    const text = textOf(value);
    if (type !== 'Boolean' && SQL_TYPES.has(type)) return `${this.parameter(text)}::${SQL_TYPES.get(type)}`;
    if (!/^\w+$/.test(text)) throw unreadable(`a value that is no ${type}`);
    return `'${text}'`;
  }

  #list({ type }: Column, values: unknown): string {
    if (!Array.isArray(values)) throw unreadable('a list that is none');
    return `${this.parameter(arrayLiteral(values.map(textOf)))}::text[]::${SQL_TYPES.get(type) ?? `"${type}"`}[]`;
  }
}
