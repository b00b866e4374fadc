import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { Relation, TableName } from '../../store/rows.ts';
import type { Erasure } from '../../tables/fields.ts';
import { descriptionIn } from '../../tables/table.ts';

// Every column that names a person. Erasure and `personalData` find the columns in the tables' relations, so none can be
// passed over, and read what to do with each from its field's description. A test fails for one that does not say.

/** The rows that hold an address in `emailKey`, and whether they go with whoever has it. */
export const BY_ADDRESS = { EmailInvitation: 'erased', SignInCode: 'erased', BlacklistEntry: 'kept' } as const;

export interface Mention extends Erasure {
  /** From the row to the person. */
  readonly relation: Relation;
}

export function treatmentOf({ tables }: Catalogue, table: TableName, column: string): Erasure | undefined {
  return descriptionIn(tables, table).fields.find((field) => field.column === column && field.erasure) as
    | Erasure
    | undefined;
}

/** A row whose description says nothing goes. */
export function mentionsIn(catalogue: Catalogue): Mention[] {
  const { tables } = catalogue;
  return tables.names
    .flatMap((table) => [...tables.of(table).relations.values()])
    .filter(({ to, many }) => to === 'User' && !many)
    .map((relation) => ({ erasure: 'erased', ...treatmentOf(catalogue, relation.from, relation.key), relation }));
}
