import { type GraphQLSchema, specifiedDirectives } from 'graphql';
import { collection, type DataFormat, type RowCheck } from '../data-file/collection.ts';
import { createBuilder } from '../graphql/schema/builder.ts';
import { withDescriptions } from '../graphql/schema/descriptions.ts';
import { renamedIn, yieldToModel } from '../graphql/schema/yielding.ts';
import { atomicDirective } from '../graphql/writes/atomic.ts';
import type { ModelVersion } from '../store/model-version.ts';
import { Tables } from '../store/tables.ts';
import { once } from '../support/cached.ts';
import { addMutations } from '../tables/mutations.ts';
import { addType } from '../tables/schema.ts';
import type { Domain } from './domain.ts';
import { catalogueFor, makeRoom, renamedNote } from './yielding.ts';

/** All that follows from a list of domains. A process can hold any number of these. */
export interface System extends DataFormat {
  readonly checks: readonly RowCheck[];
  /** Built when it is first read, since most commands have no use for it. */
  readonly schema: GraphQLSchema;
  /** A sentence for each of Doorlist's names that has yielded to the model's. Reading it builds the schema. */
  readonly yielded: readonly string[];
  /** The model's fields that need code, such as `Booking.label`. */
  readonly resolved: readonly string[];
}

/** `model` is the stored one that a domain was made from. */
export function assemble(
  wanted: readonly Domain[],
  model?: { readonly version: ModelVersion; readonly text: string; readonly resolved?: readonly string[] },
): System {
  const { domains, notes } = makeRoom(wanted);
  const described = domains.flatMap((domain) => domain.tables);
  const tables = new Tables(
    described.map((table) => [table.name, table]),
    model?.version,
  );
  const catalogue = catalogueFor(domains, tables);
  const collections = Object.fromEntries(
    described.flatMap((table) =>
      table.collection ? [[table.collection, collection(table.name, table.file, catalogue)]] : [],
    ),
  );
  const built = once(() => {
    const taken = domains.find((domain) => domain.names)?.names;
    const builder = createBuilder(catalogue, taken && ((empty) => yieldToModel(empty, new Set(taken))));
    for (const domain of domains) {
      for (const table of domain.tables) {
        addType(builder, table);
        addMutations(builder, table);
      }
      for (const addPart of domain.schema) addPart(builder);
    }
    const schema = builder.toSchema({ directives: [...specifiedDirectives, atomicDirective] });
    return { schema: withDescriptions(schema), renamed: renamedIn(builder) };
  });
  return {
    catalogue,
    collections,
    checks: domains.flatMap((domain) => domain.checks?.(tables) ?? []),
    modelText: model?.text,
    resolved: model?.resolved ?? [],
    get schema() {
      return built().schema;
    },
    get yielded() {
      return [...notes, ...[...built().renamed].map(([name, free]) => renamedNote(name, free)).sort()];
    },
  };
}
