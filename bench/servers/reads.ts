import { builtInSystem } from '../../src/domains/built-in.ts';
import { type AnyRow, type Db, PRISMA_TABLES, relationOf, type TableName } from '../../src/store/rows.ts';
import { countChildren, type Selection, selectByKeys, selectChildren, selectRows } from '../../src/store/select.ts';

/** What the server with no authorization asks of the database. Children are an organization's. */
export interface Reads {
  rows(table: TableName, keys: readonly string[]): Promise<(AnyRow | null)[]>;
  page(table: TableName, take: number): Promise<AnyRow[]>;
  children(relation: string, parents: readonly string[], take: number): Promise<AnyRow[][]>;
  count(relation: string, parent: string): Promise<number>;
}

function allBut(table: TableName, ...asked: string[]): string[] {
  return [...PRISMA_TABLES[table].columns.keys()].filter((name) => !/^id$|Id$/.test(name) && !asked.includes(name));
}

/** What the workloads do not ask for. Keys are always read. */
const UNUSED: Partial<Record<TableName, readonly string[]>> = {
  Organization: allBut('Organization', 'name', 'notes', 'paymentAccount'),
  Event: allBut('Event', 'name', 'status', 'startsAt', 'notes'),
  Member: allBut('Member', 'status'),
  User: allBut('User', 'name'),
};

/** As in Doorlist, an event or an organization that is looked up by its key is read whole. */
function unusedByKey(table: TableName): readonly string[] | undefined {
  return table === 'User' ? UNUSED.User : undefined;
}

/** As Doorlist reads, so that what is left between the two is authorization and the server's limits and log. */
export function directReads(db: Db): Reads {
  const database = { db, tables: builtInSystem().catalogue.tables };
  const listOf = (table: TableName, take: number): Selection => ({
    where: {},
    order: { column: 'id', descending: false },
    take,
    without: UNUSED[table],
  });
  return {
    rows: (table, keys) => selectByKeys(database, table, keys, unusedByKey(table)),
    page: (table, take) => selectRows(database, table, listOf(table, take)),
    children: (name, parents, take) => {
      const relation = relationOf('Organization', name);
      return selectChildren(database, relation, parents, listOf(relation.to, take));
    },
    count: async (relation, parent) =>
      (await countChildren(database, relationOf('Organization', relation), [parent], {}))[0] ?? 0,
  };
}
