import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { Relation, TableName } from '../../store/rows.ts';
import type { Erasure } from '../../tables/fields.ts';
import { descriptionIn } from '../../tables/table.ts';

// Erasure and `personalData` find the columns that name a person in the tables' relations, so that none is missed. Each
// field's description says what to do with its column, and a test fails if one does not.

/** The tables that hold an address in `emailKey`, and whether their rows are erased with the user who has it. */
export const BY_ADDRESS = { EmailInvitation: 'erased', SignInCode: 'erased', BlacklistEntry: 'kept' } as const;

export interface PersonColumn extends Erasure {
  readonly relation: Relation;
}

export function erasureOf({ tables }: Catalogue, table: TableName, column: string): Erasure | undefined {
  return descriptionIn(tables, table).fields.find((field) => field.column === column && field.erasure) as
    | Erasure
    | undefined;
}

/** Rows are erased unless their field's description says otherwise. */
export function personColumnsIn(catalogue: Catalogue): PersonColumn[] {
  const { tables } = catalogue;
  return tables.names
    .flatMap((table) => [...tables.of(table).relations.values()])
    .filter(({ to, many }) => to === 'User' && !many)
    .map((relation) => ({ erasure: 'erased', ...erasureOf(catalogue, relation.from, relation.key), relation }));
}
