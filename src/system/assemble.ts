import type { GraphQLSchema } from 'graphql';
import { Catalogue } from '../access/rules/catalogue.ts';
import { collection, type DataFormat } from '../data-file/collection.ts';
import { createBuilder } from '../graphql/schema/builder.ts';
import { withDescriptions } from '../graphql/schema/descriptions.ts';
import type { ModelVersion } from '../store/model-version.ts';
import { Tables } from '../store/tables.ts';
import { once } from '../support/cached.ts';
import { addMutations } from '../tables/mutations.ts';
import { addType } from '../tables/schema.ts';
import type { Domain } from './domain.ts';

/** All that follows from a list of domains. A process can hold any number of these. */
export interface System extends DataFormat {
  /** Built when it is first read, since most commands have no use for it. */
  readonly schema: GraphQLSchema;
}

/** `model` is the stored one that a domain was made from. */
export function assemble(
  domains: readonly Domain[],
  model?: { readonly version: ModelVersion; readonly text: string },
): System {
  const described = domains.flatMap((domain) => domain.tables);
  const tables = new Tables(
    described.map((table) => [table.model, table]),
    model?.version,
  );
  const catalogue = new Catalogue(
    tables,
    domains.flatMap((domain) => domain.rules ?? []),
  );
  const collections = Object.fromEntries(
    described.flatMap((table) =>
      table.collection ? [[table.collection, collection(table.model, table.file, catalogue)]] : [],
    ),
  );
  const schema = once(() => {
    const builder = createBuilder(catalogue);
    for (const domain of domains) {
      for (const table of domain.tables) {
        addType(builder, table);
        addMutations(builder, table);
      }
      for (const addPart of domain.schema) addPart(builder);
    }
    return withDescriptions(builder.toSchema());
  });
  return {
    catalogue,
    collections,
    modelText: model?.text,
    get schema() {
      return schema();
    },
  };
}
