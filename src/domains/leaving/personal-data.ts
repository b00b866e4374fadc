import { type GraphQLField, type GraphQLSchema, isObjectType } from 'graphql';
import type { Access } from '../../access/decisions/access.ts';
import { Reader } from '../../access/explanations/reader.ts';
import { hiddenEntries, listedEntries } from '../../engine-api/inspection/audit-visibility.ts';
import { declaredOn, isGuard, working } from '../../graphql/guards/declaration.ts';
import { recordDenial } from '../../graphql/guards/scopes.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import { isInPerson } from '../../identity/credential.ts';
import { keyIn } from '../../store/key-list.ts';
import type { AnyRow, Relation, Row, TableName } from '../../store/rows.ts';
import { BY_KEY, selectChildren, selectGroups, selectRows } from '../../store/select.ts';
import { holdJson } from '../../store/stored-json.ts';
import type { AnyWhere } from '../../store/where.ts';
import { cached } from '../../support/cached.ts';
import { formatId } from '../../support/ids.ts';
import type { Erasure } from '../../tables/fields.ts';
import { descriptionIn } from '../../tables/table.ts';
import { describeFile, type FileValue } from '../../values/files.ts';
import { type PersonColumn, personColumnsIn } from './person-columns.ts';

type ExportedRow = Record<string, unknown>;
type Extras = Pick<Erasure, 'withColumns' | 'withChildren'>;

/** The columns to export from tables that have no GraphQL type. */
const WITHOUT_A_TYPE: Readonly<Record<string, Extras>> = { StaffOverride: { withColumns: ['flags' as never] } };

/** Exports rows as JSON for one reader, applying the guards of the API's own fields. */
class RowExporter {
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

  async whereReadable(table: TableName, rows: readonly AnyRow[], name: string): Promise<AnyRow[]> {
    const readable = await Promise.all(rows.map((row) => this.reads(table, row, name)));
    return rows.filter((_, index) => readable[index]);
  }

  async exportRows(table: TableName, rows: readonly AnyRow[], extras: Extras = {}): Promise<ExportedRow[]> {
    const exported = await Promise.all(rows.map((row) => this.#exportRow(table, row, extras.withColumns ?? [])));
    for (const name of rows.length > 0 ? (extras.withChildren ?? []) : []) {
      const { to, key } = this.#access.facts.tables.relation(table, name);
      // A child that is no target of permissions is a part of its parent, and is seen with it.
      const where = this.#access.catalogue.isTargetType(to) ? this.#access.visible(to) : {};
      const ids = rows.map(({ id }) => id);
      const groups = (await selectGroups(this.#access.database, to, key as never, ids, { where })) as AnyRow[][];
      const children = await Promise.all(groups.map((group) => this.exportRows(to, group, WITHOUT_A_TYPE[to])));
      for (const [index, one] of exported.entries()) one[name] = children[index];
    }
    return exported;
  }

  #fieldsOf(table: TableName): Readonly<Record<string, GraphQLField<unknown, unknown>>> {
    const type = this.#schema.getType(table);
    return isObjectType(type) ? type.getFields() : {};
  }

  async #exportRow(table: TableName, row: AnyRow, columns: readonly string[]): Promise<ExportedRow> {
    const exposed = Object.values(this.#fieldsOf(table)).flatMap(({ name, extensions: { doorlistColumn } }) =>
      typeof doorlistColumn === 'string' ? [[name, async () => this.#value(table, row, doorlistColumn)] as const] : [],
    );
    const files = Object.values(this.#fieldsOf(table)).flatMap(({ name, extensions: { doorlistFile } }) => {
      const file = typeof doorlistFile === 'string' && (row[doorlistFile] as FileValue | null);
      return file === false ? [] : [[name, async () => file && describeFile(file)] as const];
    });
    const parents = [...this.#access.facts.tables.of(table).relations.values()]
      .filter(({ many }) => !many)
      .map((relation) => [relation.name, () => this.#name(relation, row)] as const);
    const entries = await Promise.all(
      [...exposed, ...files, ...parents].map(async ([name, read]) =>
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

/** The cost of `personalData`, which reads every table that can name a person. */
const PERSONAL_DATA_COST = 30_000;

type Section = readonly [table: TableName, rows: readonly Record<string, unknown>[]];

function rowsOf(access: Access, table: TableName, ...tests: AnyWhere[]): Promise<AnyRow[]> {
  return selectRows(access.database, table, { where: { AND: tests }, order: BY_KEY });
}

/** The rows that name the caller in one column. Being named is itself a value, which the field's guard may hide. */
async function rowsNaming(
  access: Access,
  exporter: RowExporter,
  userId: string,
  column: PersonColumn,
): Promise<Section[]> {
  const { from, key, name } = column.relation;
  const naming = { [key]: userId };
  if (column.told === 'theirs')
    return [[from, await exporter.exportRows(from, await rowsOf(access, from, naming), column)]];

  // A stored list of an own type is a table of its own, named `Type.field`.
  const [table, list] = from.split('.') as [TableName, string?];
  if (!access.catalogue.guardedTables.includes(table)) return [];
  const rows = await rowsOf(access, table, list ? { [list]: { some: naming } } : naming, access.visible(table));
  const theirs = await exporter.whereReadable(table, rows, list ?? name);
  if (column.withAllThatBelongs) return withAllThatBelongs(access, exporter, table, theirs);
  const exported = await exporter.exportRows(table, theirs, column);
  return [[table, list ? exported.map((row) => ({ ...row, [list]: [formatId('User', userId)] })) : exported]];
}

/** Rows of an own type with their stored lists, and then the rows below them. */
async function withAllThatBelongs(
  access: Access,
  exporter: RowExporter,
  table: TableName,
  rows: readonly AnyRow[],
): Promise<Section[]> {
  if (rows.length === 0) return [];
  const { tables } = access.facts;
  const exported = await exporter.exportRows(table, rows);
  for (const { name, items, acceptRows } of descriptionIn(tables, table).fields) {
    if (!items || !acceptRows) continue;
    const relation = items.relation(tables);
    const where = relation.to === 'User' ? {} : access.visible(relation.to);
    const readable = await exporter.whereReadable(table, rows, name);
    const lists = await selectChildren(
      access.database,
      relation,
      readable.map(({ id }) => id),
      { where, order: BY_KEY },
    );
    for (const [index, row] of readable.entries())
      (exported[rows.indexOf(row)] as ExportedRow)[name] = lists[index]?.map(({ id }) => formatId(relation.to, id));
  }
  const sections: Section[] = [[table, exported]];
  for (const child of tables.names) {
    const parent = descriptionIn(tables, child).fields.find((one) => one.isParent && one.relation?.to === table);
    if (!parent) continue;
    const below = await rowsOf(
      access,
      child,
      { [parent.column as string]: keyIn(rows.map(({ id }) => id)) },
      access.visible(child),
    );
    sections.push(
      ...(await withAllThatBelongs(access, exporter, child, await exporter.whereReadable(child, below, parent.name))),
    );
  }
  return sections;
}

async function otherSections(access: Access, exporter: RowExporter, { id, emailKey }: Row<'User'>): Promise<Section[]> {
  const invitations =
    emailKey === null ? [] : await rowsOf(access, 'EmailInvitation', { emailKey }, access.visible('EmailInvitation'));
  const about = { OR: [{ actorId: id }, { subjectId: id, NOT: hiddenEntries(access) }] };
  const entries = await rowsOf(access, 'AuditEntry', about, access.visible('AuditEntry'), await listedEntries(access));
  return [
    ['EmailInvitation', await exporter.exportRows('EmailInvitation', invitations)],
    ['AuditEntry', await exporter.exportRows('AuditEntry', entries)],
  ];
}

async function personalData(access: Access, exporter: RowExporter, userId: string): Promise<object> {
  const user = (await access.facts.row('User', userId)) as Row<'User'>;
  const sections: Section[] = [];
  // A whole list comes last, and so replaces one that has only the person.
  const isWhole = (column: PersonColumn): number => Number(column.withAllThatBelongs === true);
  for (const column of personColumnsIn(access.catalogue).sort((one, other) => isWhole(one) - isWhole(other))) {
    if (column.told !== 'never') sections.push(...(await rowsNaming(access, exporter, userId, column)));
  }
  // A row can name a person in several columns, but is exported once.
  const byTable = new Map<TableName, Map<unknown, object>>();
  for (const [table, rows] of [...sections, ...(await otherSections(access, exporter, user))]) {
    for (const row of rows) {
      const exported = cached(byTable, table, () => new Map());
      exported.set(row.id, { ...exported.get(row.id), ...row });
    }
  }
  const { name, email, level, language, rateLimit, permissions, createdAt } = user;
  const data = {
    user: { id: formatId('User', userId), name, email, level, language, rateLimit, permissions, createdAt },
    ...Object.fromEntries([...byTable].map(([table, rows]) => [table, [...rows.values()]])),
  };
  // Times become text.
  return JSON.parse(JSON.stringify(data));
}

export function personalDataSchema(builder: Builder): void {
  builder.objectField(viewerType(builder), 'personalData', (t) =>
    t.field({
      description:
        'What is stored about the caller and they wrote or may read: `user`, and a list of rows under the name of each ' +
        'type. Null for an API token or a world token, and while viewing as somebody.',
      type: 'JSON',
      nullable: true,
      guard: 'inherited',
      extensions: working(PERSONAL_DATA_COST),
      resolve(viewer, _args, context, info) {
        const { access, credential, principal } = context;
        if (principal?.viewedBy || !isInPerson(credential)) return recordDenial(context, info, null);
        return personalData(access, new RowExporter(access, info.schema), viewer.id);
      },
    }),
  );
}
