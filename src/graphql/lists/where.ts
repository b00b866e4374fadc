import type { InputType } from '@pothos/core';
import type { Access } from '../../access/decisions/access.ts';
import { say } from '../../messages/say.ts';
import type { TableName } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import type { AnyWhere } from '../../store/where.ts';
import { asOf, isFilled, negated } from '../../store/where-sql.ts';
import { cached } from '../../support/cached.ts';
import { badInput, DoorlistError } from '../../support/errors.ts';
import { parseKey } from '../../support/ids.ts';
import { FILE, type Kind } from '../../values/kinds.ts';
import { type Builder, perSchema, type Types, tablesOf } from '../schema/builder.ts';
import { typeOfKind } from '../schema/enums.ts';
import {
  type ColumnField,
  type ListField,
  masked,
  passing,
  type QueryableField,
  queryableFields,
  related,
} from './queryable.ts';

// A list's `where`: its input types, and what a value of them asks of the rows.

const WHERE_LIMITS = {
  /** Tests, and the parts of `AND`, `OR` and `NOT`. */
  tests: 200,
  /** Of `is`, `some`, `none` and `every`. */
  relations: 20,
  /** Of those inside each other. */
  depth: 5,
  /** In one `in`. */
  values: 1000,
} as const;

/** The tests that take another type's `where`. */
export const RELATION_TESTS: readonly string[] = ['is', 'some', 'none', 'every'];

const DESCRIPTIONS = {
  equals: 'It is exactly this.',
  in: 'It is one of these.',
  isNull: 'Whether it is empty. What the caller may not read is empty.',
  lt: 'It is less, or earlier.',
  lte: 'It is this, less or earlier.',
  gt: 'It is more, or later.',
  gte: 'It is this, more or later.',
  contains: 'It contains this, ignoring case and accents.',
  startsWith: 'It starts with this, ignoring case and accents.',
  has: 'This is one of its items.',
  is: 'The caller sees the row that it names, and that row matches.',
  some: 'An item that the caller sees matches.',
  none: 'No item that the caller sees matches.',
  every: 'Every item that the caller sees matches. That is true if there are none.',
} as const;

type Test = keyof typeof DESCRIPTIONS;
type Input = InputType<Types>;
type InputFields = Record<string, { readonly type: Input | [Input]; readonly description: string }>;

const EQUALITY: readonly Test[] = ['equals', 'in', 'isNull'];

const ID = { name: 'id', guard: 'inherited', is: 'id', column: 'id' } as const;

/** What `AND`, `OR` or `NOT` is called. A model's field keeps its name. */
function wordIn(fields: ReadonlyMap<string, unknown>, word: string): string {
  return fields.has(word) ? wordIn(fields, `${word}_`) : word;
}

function fieldsOf(tables: Tables, table: TableName): ReadonlyMap<string, QueryableField> {
  return queryableFields(tables, table) ?? new Map();
}

function testsOf(kind: Kind): readonly Test[] {
  if (!kind.filter) return ['isNull'];
  if (kind.ranges) return [...EQUALITY, 'lt', 'lte', 'gt', 'gte'];
  return kind.graphql === 'String' ? [...EQUALITY, 'contains', 'startsWith'] : EQUALITY;
}

const inputsOf = perSchema(() => new Map<unknown, Map<string, Input>>());

/** Made once for each `subject`, whose name a type of the model can share. Its fields may lead back to it. */
function inputFor(
  builder: Builder,
  subject: unknown,
  name: string,
  description: string,
  fields: () => InputFields,
): Input {
  const made = cached(inputsOf(builder), subject, () => new Map());
  const found = made.get(name);
  if (found) return found;
  const input = builder.inputRef<object>(name);
  made.set(name, input);
  return input.implement({
    description,
    fields: (t) => Object.fromEntries(Object.entries(fields()).map(([key, field]) => [key, t.field(field as never)])),
  });
}

/** `operand` is what the tests compare with, and `rows` the table whose `where` they take. */
function testsInput(builder: Builder, name: string, tests: readonly Test[], operand: Input, rows?: TableName): Input {
  const typeOf = (test: Test): Input | [Input] => {
    if (rows && RELATION_TESTS.includes(test)) return whereInput(builder, rows);
    return test === 'isNull' ? 'Boolean' : test === 'in' ? [operand] : operand;
  };
  const description = 'Every test that is given must hold. Only `isNull` holds of an empty value.';
  return inputFor(builder, operand, name, description, () =>
    Object.fromEntries(tests.map((test) => [test, { type: typeOf(test), description: DESCRIPTIONS[test] }])),
  );
}

function inputOfField(builder: Builder, field: QueryableField | typeof ID): Input {
  const tables = tablesOf(builder);
  if ('kind' in field) {
    const { kind } = field;
    if (kind.prisma === FILE.prisma) return testsInput(builder, 'FileWhere', ['isNull'], 'ID');
    if (field.is === 'values')
      return testsInput(builder, `${kind.graphql}ListWhere`, ['has'], typeOfKind(builder, kind));
    return testsInput(builder, `${kind.graphql}Where`, testsOf(kind), typeOfKind(builder, kind));
  }
  if (field.is === 'list') {
    const { to } = field.relation(tables);
    if (tables.isPrisma(to)) return testsInput(builder, 'IDListWhere', ['has'], 'ID');
    return testsInput(builder, `${to}ListWhere`, ['some', 'none', 'every'], 'ID', to);
  }
  if (field.is !== 'reference' || tables.isPrisma(field.relation.to))
    return testsInput(builder, 'IDWhere', EQUALITY, 'ID');
  return testsInput(builder, `${field.relation.to}ReferenceWhere`, [...EQUALITY, 'is'], 'ID', field.relation.to);
}

export function whereInput(builder: Builder, table: TableName): Input {
  const description = `Picks ${table} objects by what the caller may read of them. Every field that is given must match.`;
  return inputFor(builder, whereInput, `${table}Where`, description, () => {
    const [fields, self] = [fieldsOf(tablesOf(builder), table), whereInput(builder, table)];
    const tested = [ID, ...fields.values()].map((field) => [
      field.name,
      { type: inputOfField(builder, field), description: `Tests \`${field.name}\`.` },
    ]);
    return {
      ...Object.fromEntries(tested),
      [wordIn(fields, 'AND')]: { type: [self], description: 'All of these match. That is true of an empty list.' },
      [wordIn(fields, 'OR')]: { type: [self], description: 'One of these matches. That is false of an empty list.' },
      [wordIn(fields, 'NOT')]: { type: self, description: 'This does not match.' },
    };
  });
}

/** The names that the store has for these tests. */
const IN_STORE: Readonly<Record<string, string>> = { contains: 'containsFolded', startsWith: 'startsFolded' };

/** A place in a `where`. */
interface Place {
  readonly table: TableName;
  /** Names it in errors. */
  readonly path: string;
  readonly depth: number;
}

/** Turns one `where` into the store's, within the limits. */
class WhereReader {
  readonly #access: Access;
  #tests = 0;
  #relations = 0;

  constructor(access: Access) {
    this.#access = access;
  }

  rows(given: unknown, at: Place): AnyWhere {
    const fields = fieldsOf(this.#access.facts.tables, at.table);
    return this.#each(given, at, (name, value, inner) => {
      const field = name === 'id' ? ID : fields.get(name);
      if (field) {
        return this.#each(value, inner, (test, operand, place) => {
          this.#count();
          return field.is === 'list'
            ? this.#list(field, test, operand, place)
            : this.#column(field, test, operand, place);
        });
      }
      const part = (one: unknown, path: string): AnyWhere => {
        this.#count();
        return this.rows(one, { ...at, path });
      };
      if (name === wordIn(fields, 'NOT')) return negated(part(value, inner.path));
      const parts = (value as unknown[]).map((one, index) => part(one, `${inner.path}.${index}`));
      return name === wordIn(fields, 'AND') ? { AND: parts } : { OR: parts };
    });
  }

  /** All that is given must hold. A null could be meant as "is empty" or as "any", so it is refused. */
  #each(given: unknown, at: Place, read: (name: string, value: unknown, place: Place) => AnyWhere): AnyWhere {
    const parts = Object.entries(given as object).flatMap(([name, value]) => {
      const path = `${at.path}.${name}`;
      if (value === null) throw badInput(path, say('nullInWhere'));
      return value === undefined ? [] : [read(name, value, { ...at, path })];
    });
    return { AND: parts };
  }

  #count(): void {
    within('tests', ++this.#tests, 'tooManyTests');
  }

  /** The rows of `table` that the caller sees, and that match. */
  #seen(table: TableName, given: unknown, { path, depth }: Place, matching = true): AnyWhere {
    within('relations', ++this.#relations, 'tooManyRelations');
    within('depth', depth + 1, 'relationsTooDeep');
    const where = this.rows(given, { table, path, depth: depth + 1 });
    return { AND: [this.#access.visible(table), matching ? where : negated(where)] };
  }

  #column(field: ColumnField | typeof ID, test: string, operand: unknown, at: Place): AnyWhere {
    const { table, path } = at;
    if (field.is === 'reference' && test === 'is') {
      const named = related(field.relation, this.#seen(field.relation.to, operand, at));
      return { AND: [passing(this.#access, table, field.guard) ?? {}, named] };
    }
    const { column, readable = {}, now } = field.is === 'id' ? { column: 'id' } : masked(this.#access, table, field);
    const whereReadable = (where: AnyWhere): AnyWhere => ({ AND: [readable, now ? asOf(now, where) : where] });
    if (test === 'isNull') {
      const filled = whereReadable(isFilled(column));
      return operand ? negated(filled) : filled;
    }
    const stored = (value: unknown): unknown =>
      'kind' in field ? value : parseKey(value as string, field.is === 'id' ? table : field.relation.to, path);
    if (test === 'in') within('values', (operand as unknown[]).length, 'tooManyValues');
    const value = test === 'in' ? [...new Set(operand as unknown[])].map(stored) : stored(operand);
    return whereReadable({ [column]: { [IN_STORE[test] ?? test]: value } });
  }

  #list(field: ListField, test: string, operand: unknown, at: Place): AnyWhere {
    const access = this.#access;
    const relation = field.relation(access.facts.tables);
    const { to } = relation;
    const wanted =
      test === 'has'
        ? { AND: [{ id: parseKey(operand as string, to, at.path) }, to === 'User' ? {} : access.visible(to)] }
        : this.#seen(to, operand, at, test !== 'every');
    const item = related(relation, { AND: [field.where?.(access) ?? {}, wanted] });
    const found = { AND: [passing(access, at.table, field.guard) ?? {}, item] };
    return test === 'none' || test === 'every' ? negated(found) : found;
  }
}

function within(
  limit: keyof typeof WHERE_LIMITS,
  count: number,
  message: 'tooManyTests' | 'tooManyRelations' | 'relationsTooDeep' | 'tooManyValues',
): void {
  const maximum = WHERE_LIMITS[limit];
  if (count > maximum) throw new DoorlistError('QUERY_TOO_COMPLEX', say(message, maximum), { field: 'where', maximum });
}

/** What a list's `where` asks of its rows, besides that the caller sees them. */
export function readWhere(access: Access, table: TableName, given: object): AnyWhere {
  return new WhereReader(access).rows(given, { table, path: 'where', depth: 0 });
}
