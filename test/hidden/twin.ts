import { getNamedType } from 'graphql';
import { declaredOn, isGuard } from '../../src/graphql/guards/declaration.ts';
import { PRISMA_TABLES } from '../../src/store/rows.ts';
import { BY_KEY, selectRows } from '../../src/store/select.ts';
import { STAND_INS, WRITTEN } from './club.ts';

// How a second database differs from the first: in all that one caller may not read, but for what docs/security.md
// lists under "What is not secret". Each exception here is one of that list.

/** What follows from rights: these rows give the caller theirs, whether or not they see them. */
const GIVING_RIGHTS = ['User', 'Role', 'WorldRole', 'TraitGrant', 'Department', 'BlacklistEntry', 'AuditEntry'];
/** A person's name, and the names and texts by which rules find rows. */
const OPEN_TEXTS = /^(User\.(name|email)|\w*Role\.name|\w*Grant\.role|\w*(Entry|Invitation)\.email|AuditEntry\..*)$/;

/** For the values of own types. Numbers and dates change their order too. */
const OTHER_VALUES = {
  Int: (column) => `-${column}`,
  Decimal: (column) => `-${column}`,
  Date: (column) => `date '2000-01-01' - (${column} - date '2000-01-01')`,
  Stage: () => "'SENT'",
};

const isBuiltIn = (table) => Object.hasOwn(PRISMA_TABLES, table);

/** Every row that has a rule for who sees it, with what the caller may do with it. */
async function rowsFor(access) {
  const lists = access.catalogue.guardedTables.map(async (table) => {
    const rows = await selectRows(access.facts, table, { where: {}, order: BY_KEY });
    return Promise.all(
      rows.map(async (row) => {
        const [seen, held] = await Promise.all([access.sees(table, row), access.permissionsOn(table, row)]);
        return { table, row, id: `${table}:${row.id}`, seen, holdsAny: held.length > 0 };
      }),
    );
  });
  return (await Promise.all(lists)).flat();
}

/** The hidden rows that can go without taking anything else along. */
function removable(access, rows, inspects) {
  const parentsOf = ({ table, row }) =>
    [...access.catalogue.tables.of(table).relations.values()]
      .filter(({ many, key }) => !many && row[key] !== null)
      .map(({ to, key }) => `${to}:${row[key]}`);
  const stays = (one) => {
    const people = parentsOf(one).filter((id) => id.startsWith('User:'));
    const tiesSomebody = isBuiltIn(one.table) && people.length > 0 && inspects(one.row.organizationId);
    if (one.seen || one.holdsAny || tiesSomebody || people.includes(`User:${access.caller.id}`)) return true;
    return GIVING_RIGHTS.includes(one.table) || WRITTEN.includes(one.id);
  };
  const byId = new Map(rows.map((one) => [one.id, one]));
  const kept = new Set(rows.filter(stays));
  for (const one of kept) for (const id of parentsOf(one)) if (byId.has(id)) kept.add(byId.get(id));
  return rows.filter((one) => !kept.has(one));
}

/** For one field: the statement that gives it other values on the rows in `$1`. */
function alteration({ tables }, table, field) {
  const [type, relation] = [getNamedType(field.type).name, tables.of(table).relations.get(field.name)];
  const update = (table, column, value, key = 'id') =>
    `UPDATE ${tables.sqlName(table)} SET "${column}" = ${value} WHERE "${key}" = ANY($1) AND "${column}" IS NOT NULL`;
  const standIn = (column, otherwise) =>
    `coalesce('${JSON.stringify(STAND_INS)}'::jsonb ->> "${column}", ${otherwise ?? `"${column}"`})`;
  const { doorlistColumn: column } = field.extensions;

  if (type === 'String' && column && !tables.column(table, column).list && !OPEN_TEXTS.test(`${table}.${column}`))
    return update(table, column, `'other ' || "${column}"`);
  if (isBuiltIn(table)) {
    const isSecret = type === 'Profile' && isGuard(declaredOn(field).declaration) && field.name !== 'owner';
    return isSecret && relation ? update(table, relation.key, "'yan'") : undefined;
  }
  if (column && tables.column(table, column).list) return update(table, column, "'{}'");
  if (column && Object.hasOwn(OTHER_VALUES, type)) return update(table, column, OTHER_VALUES[type](`"${column}"`));
  if (type === 'File') return update(table, field.extensions.doorlistFile, 'NULL');
  if (type === 'Profile') return update(table, relation.key, standIn(relation.key));
  // The unique index is checked row by row, so the items of a list cannot trade places in one UPDATE.
  if (type === 'ProfileConnection')
    return `WITH gone AS (DELETE FROM ${tables.sqlName(relation.to)} WHERE "rowId" = ANY($1) RETURNING *)
      INSERT INTO ${tables.sqlName(relation.to)} ("organizationId", "rowId", "itemId")
      SELECT "organizationId", "rowId", ${standIn('itemId')} FROM (SELECT * FROM gone ORDER BY id) items`;
  if (!relation || !isGuard(declaredOn(field).declaration)) return undefined;
  return relation.many
    ? `DELETE FROM ${tables.sqlName(relation.to)} WHERE "rowId" = ANY($1)`
    : update(table, relation.key, 'NULL');
}

/** Works out the differences for a caller. `apply` then makes them, in a database that has the same rows as now. */
export async function twinFor(access, { schema, catalogue }) {
  const rows = await rowsFor(access);
  const inspected = new Set();
  for (const { row } of rows.filter(({ table }) => table === 'Organization'))
    if (await access.passes('access:inspect', 'Organization', row)) inspected.add(row.id);
  const removed = removable(access, rows, (key) => inspected.has(key));

  const statements = [];
  const altered = new Set();
  for (const table of catalogue.guardedTables) {
    const ofModel = rows.filter((one) => one.table === table);
    for (const field of Object.values(schema.getType(table)?.getFields() ?? {})) {
      const sql = alteration(catalogue, table, field);
      if (!sql) continue;
      const { declaration } = declaredOn(field);
      const reads = await Promise.all(
        ofModel.map(({ seen, row }) => seen && (!isGuard(declaration) || access.passes(declaration, table, row))),
      );
      const unread = ofModel.filter((_, index) => !reads[index]);
      for (const one of unread) altered.add(one);
      if (unread.length > 0) statements.push([sql, unread.map(({ row }) => row.id)]);
    }
  }
  const models = [...new Set(removed.map(({ table }) => table))];
  const deletes = models.map(
    (table, index) => `t${index} AS (DELETE FROM ${catalogue.tables.sqlName(table)} WHERE id = ANY($${index + 1}))`,
  );
  const keys = models.map((table) => removed.filter((one) => one.table === table).map(({ row }) => row.id));
  statements.push([`WITH ${deletes} SELECT`, ...keys]);

  return {
    rows,
    removed,
    altered: [...altered],
    async apply({ db }) {
      for (const statement of statements) await db.$executeRawUnsafe(...statement);
    },
  };
}
