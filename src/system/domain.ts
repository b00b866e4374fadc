import type { RuleSet } from '../access/rules/rule-set.ts';
import type { RowCheck } from '../data-file/collection.ts';
import type { SchemaPart } from '../graphql/schema/builder.ts';
import type { Tables } from '../store/tables.ts';
import type { Table } from '../tables/table.ts';

/** One subject, such as events: its tables, who may do what with them, and the rest of its API. */
export interface Domain {
  /** In the order of an export. */
  readonly tables: readonly Table[];
  readonly rules?: RuleSet;
  readonly schema: readonly SchemaPart[];
  /** What an import must keep true. The domain's schema holds mutations to the same. */
  readonly checks?: (tables: Tables) => readonly RowCheck[];
  /** Of a model's domain: the names that it has in the schema, to which all other domains yield. */
  readonly names?: readonly string[];
}
