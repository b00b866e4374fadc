import type { Budget } from './budget.ts';
import type { ModelVersion } from './model-version.ts';
import { type Column, type Db, MODELS, type Model, type ModelName, type Relation } from './models.ts';
import { identifier } from './quote.ts';

/** Tables by the name of their model. One that another domain has adds its columns and relations to it. */
export type TableDescriptions = Readonly<Record<string, Model>>;

/** The tables of models in Prisma's schema. */
export function prismaTables(...names: ModelName[]): TableDescriptions {
  return Object.fromEntries(names.map((name) => [name, MODELS[name]]));
}

/** The description of one system's tables. A relation to a table that the system lacks is left out. */
export class Tables {
  readonly #models = new Map<string, Model>();

  /** Of the stored model that some of them come from. */
  readonly version: ModelVersion;

  constructor(descriptions: readonly TableDescriptions[], version: ModelVersion = null) {
    this.version = version;
    const parts = descriptions.flatMap((description) => Object.entries(description));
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

/** A connection or a transaction, with the description of what it holds. */
export interface Database {
  readonly db: Db;
  readonly tables: Tables;
  /** That of the request for which it is read. */
  readonly budget?: Budget | undefined;
}
