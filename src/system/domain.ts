import type { RuleSet } from '../access/rules/rule-set.ts';
import type { CollectionKinds } from '../data-file/collection.ts';
import type { SchemaPart } from '../graphql/schema/builder.ts';
import type { TableDescriptions } from '../store/tables.ts';

/** One subject, such as events: its tables, who may do what with them, its API and its part of the data file. */
export interface Domain {
  readonly tables: TableDescriptions;
  readonly rules?: RuleSet;
  readonly schema: readonly SchemaPart[];
  readonly data?: CollectionKinds;
  /** Of a model's domain: the names that it has in the schema, to which all other domains yield. */
  readonly names?: readonly string[];
}
