import type { Budget } from './budget.ts';
import type { ModelVersion } from './model-version.ts';
import { type Column, type Db, MODELS, type Model, type ModelName, type Relation, type Transaction } from './models.ts';
import { identifier } from './quote.ts';

/**
 * One system's tables. A later part with the name of an earlier one adds its columns and relations to that. A relation
 * to a table that the system lacks is left out.
 */
export class Tables {
  readonly #models = new Map<string, Model>();

  /** Of the stored model that some of them come from. */
  readonly version: ModelVersion;

  constructor(parts: readonly (readonly [string, Model])[], version: ModelVersion = null) {
    this.version = version;
    const names = new Set(parts.map(([name]) => name));
    for (const [name, part] of parts) {
      const earlier = this.#models.get(name);
      const relations = [...part.relations].filter(([, relation]) => names.has(relation.to));
      this.#models.set(name, {
        ...part,
        ...earlier,
        columns: new Map([...(earlier?.columns ?? []), ...part.columns]),
        relations: new Map([...(earlier?.relations ?? []), ...relations]),
      });
    }
  }

  get names(): ModelName[] {
    return [...this.#models.keys()] as ModelName[];
  }

  has(name: string): name is ModelName {
    return this.#models.has(name);
  }

  /** The name alone does not say: an own type can have that of a model which Prisma's schema has gained since. */
  isPrisma(name: string): boolean {
    return Object.hasOwn(MODELS, name) && this.#models.get(name)?.table === undefined;
  }

  of(name: ModelName): Model {
    const model = this.#models.get(name);
    if (!model) throw new Error(`No domain of this system has the table ${name}`);
    return model;
  }

  /** Quoted. */
  sqlName(model: ModelName): string {
    return identifier(this.of(model).table ?? model);
  }

  column(model: ModelName, name: string): Column {
    const column = this.of(model).columns.get(name);
    if (!column) throw new Error(`${model}.${name} does not exist`);
    return column;
  }

  relation(model: ModelName, name: string): Relation {
    const relation = this.of(model).relations.get(name);
    if (!relation) throw new Error(`${model} has no relation ${name} that is kept in a column of its own`);
    return relation;
  }
}

export const BUILT_IN_TABLES = new Tables(Object.entries(MODELS));

/** A connection or a transaction, with the description of what it holds. */
export interface Database {
  readonly db: Db;
  readonly tables: Tables;
  /** That of the request for which it is read. */
  readonly budget?: Budget | undefined;
}

/** For an import or a change of the model, which write SQL of their own. */
export interface Writable extends Database {
  readonly db: Transaction;
}
