import { type GraphQLField, type GraphQLSchema, isObjectType } from 'graphql';
import type { Access } from '../../access/decisions/access.ts';
import { Reader } from '../../access/explanations/reader.ts';
import { declaredOn, isGuard } from '../../graphql/guards/declaration.ts';
import type { AnyRow, Relation, TableName } from '../../store/rows.ts';
import { selectGroups } from '../../store/select.ts';
import { holdJson } from '../../store/stored-json.ts';
import { formatId } from '../../support/ids.ts';
import type { Erasure } from '../../tables/fields.ts';

type Told = Record<string, unknown>;
type Extras = Pick<Erasure, 'withColumns' | 'withChildren'>;

/** What a row has that is worth telling, where the API has no type for it. */
const WITHOUT_A_TYPE: Readonly<Record<string, Extras>> = { StaffOverride: { withColumns: ['flags' as never] } };

/** Writes rows as JSON for one reader. It asks the API's own fields, so a guard there is a guard here. */
export class RowTeller {
  readonly #access: Access;
  readonly #schema: GraphQLSchema;
  readonly #reader: Reader;

  constructor(access: Access, schema: GraphQLSchema) {
    this.#access = access;
    this.#schema = schema;
    this.#reader = new Reader(access.facts, access);
  }

  /** Whether the reader may read this field of a row. True where there is no such field. */
  async reads(table: TableName, row: AnyRow, name: string): Promise<boolean> {
    const field = this.#fieldsOf(table)[name];
    const declaration = (field && declaredOn(field)?.declaration) ?? 'inherited';
    return !isGuard(declaration) || this.#access.passes(declaration, table, row);
  }

  async tell(table: TableName, rows: readonly AnyRow[], extras: Extras = {}): Promise<Told[]> {
    const told = await Promise.all(rows.map((row) => this.#tellOne(table, row, extras.withColumns ?? [])));
    for (const name of rows.length > 0 ? (extras.withChildren ?? []) : []) {
      const { to, key } = this.#access.facts.tables.relation(table, name);
      // A child that is no target of permissions is a part of its parent, and is seen with it.
      const where = this.#access.catalogue.isTargetType(to) ? this.#access.visible(to) : {};
      const ids = rows.map(({ id }) => id);
      const groups = (await selectGroups(this.#access.database, to, key as never, ids, { where })) as AnyRow[][];
      const children = await Promise.all(groups.map((group) => this.tell(to, group, WITHOUT_A_TYPE[to])));
      for (const [index, one] of told.entries()) one[name] = children[index];
    }
    return told;
  }

  #fieldsOf(table: TableName): Readonly<Record<string, GraphQLField<unknown, unknown>>> {
    const type = this.#schema.getType(table);
    return isObjectType(type) ? type.getFields() : {};
  }

  async #tellOne(table: TableName, row: AnyRow, columns: readonly string[]): Promise<Told> {
    const exposed = Object.values(this.#fieldsOf(table)).flatMap(({ name, extensions: { doorlistColumn } }) =>
      typeof doorlistColumn === 'string' ? [[name, async () => this.#value(table, row, doorlistColumn)] as const] : [],
    );
    const parents = [...this.#access.facts.tables.of(table).relations.values()]
      .filter(({ many }) => !many)
      .map((relation) => [relation.name, () => this.#name(relation, row)] as const);
    const entries = await Promise.all(
      [...exposed, ...parents].map(async ([name, read]) =>
        (await this.reads(table, row, name)) ? [[name, await read()]] : [],
      ),
    );
    const forced = columns.map((column) => [column, row[column]]);
    return { id: formatId(table, row.id), ...Object.fromEntries([...entries.flat(), ...forced]) };
  }

  #value(table: TableName, row: AnyRow, column: string): unknown {
    const { tables, budget } = this.#access.database;
    if (tables.of(table).columns.get(column)?.kind.lazy) holdJson(budget, row, column);
    return row[column];
  }

  /** Null for what the reader does not see, as in the API. */
  async #name({ to, key }: Relation, row: AnyRow): Promise<unknown> {
    const id = row[key] as string | null;
    const { facts, catalogue } = this.#access;
    if (id === null) return null;
    if (to === 'User') return { id: formatId(to, id), name: (await facts.profile(id))?.name };
    return catalogue.guardedTables.includes(to) ? this.#reader.named(to, id) : null;
  }
}
