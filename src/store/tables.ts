import type { Budget } from './budget.ts';
import type { ModelVersion } from './model-version.ts';
import { identifier } from './quote.ts';
import {
  type Column,
  type Db,
  PRISMA_TABLES,
  type Relation,
  type TableName,
  type TableShape,
  type Transaction,
} from './rows.ts';

/**
 * One system's tables. A later part with the name of an earlier one adds its columns and relations to that. A relation
 * to a table that the system lacks is left out.
 */
export class Tables {
  readonly #shapes = new Map<string, TableShape>();

  /** The version of the stored model that the own types come from. */
  readonly version: ModelVersion;

  constructor(parts: readonly (readonly [string, TableShape])[], version: ModelVersion = null) {
    this.version = version;
    const names = new Set(parts.map(([name]) => name));
    for (const [name, part] of parts) {
      const earlier = this.#shapes.get(name);
      const relations = [...part.relations].filter(([, relation]) => names.has(relation.to));
      this.#shapes.set(name, {
        ...part,
        ...earlier,
        columns: new Map([...(earlier?.columns ?? []), ...part.columns]),
        relations: new Map([...(earlier?.relations ?? []), ...relations]),
      });
    }
  }

  get names(): TableName[] {
    return [...this.#shapes.keys()] as TableName[];
  }

  has(name: string): name is TableName {
    return this.#shapes.has(name);
  }

  /** True for a built-in table. The name is not enough: an own type may have one that Doorlist has added since. */
  isPrisma(name: string): boolean {
    return Object.hasOwn(PRISMA_TABLES, name) && this.#shapes.get(name)?.sqlName === undefined;
  }

  of(name: TableName): TableShape {
    const shape = this.#shapes.get(name);
    if (!shape) throw new Error(`No domain of this system has the table ${name}`);
    return shape;
  }

  /** The table's name in SQL, in quotes. */
  sqlName(table: TableName): string {
    return identifier(this.of(table).sqlName ?? table);
  }

  column(table: TableName, name: string): Column {
    const column = this.of(table).columns.get(name) ?? this.of(table).derived?.get(name);
    if (!column) throw new Error(`${table}.${name} does not exist`);
    return column;
  }

  relation(table: TableName, name: string): Relation {
    const relation = this.of(table).relations.get(name);
    if (!relation) throw new Error(`${table} has no relation ${name} that is kept in a column of its own`);
    return relation;
  }
}

export const BUILT_IN_TABLES = new Tables(Object.entries(PRISMA_TABLES));

/** A connection or a transaction, with the description of what it holds. */
export interface Database {
  readonly db: Db;
  readonly tables: Tables;
  /** The budget of the request that is reading. */
  readonly budget?: Budget | undefined;
}

/** For an import or a change of the model, which write SQL of their own. */
export interface Writable extends Database {
  readonly db: Transaction;
}
