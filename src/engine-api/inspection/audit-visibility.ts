import { toSql } from '../../access/conditions/sql.ts';
import type { Access } from '../../access/decisions/access.ts';
import { nameRow, Reader } from '../../access/explanations/reader.ts';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { GuardedField } from '../../access/rules/rule.ts';
import type { AuditGuard } from '../../access/rules/rule-set.ts';
import { batched, perRequest } from '../../graphql/request/per-request.ts';
import { DELETED_NAME } from '../../store/audit.ts';
import { selectJson } from '../../store/client.ts';
import { arrayLiteral, keyIn } from '../../store/key-list.ts';
import { containsSql } from '../../store/names.ts';
import type { AnyRow, Row, TableName } from '../../store/rows.ts';
import { selectRows } from '../../store/select.ts';
import type { At, SqlWriter } from '../../store/sql-writer.ts';
import { type AnyWhere, SqlTest, type Where } from '../../store/where.ts';
import { whereSql } from '../../store/where-sql.ts';
import { formatId, isKey } from '../../support/ids.ts';
import { organizationsWith } from './inspector.ts';

// An entry about something that exists and is hidden from its reader says only who did what, and when, and a refusal
// there is not listed at all. What has been deleted is hidden from nobody: the log is all that is left of it.

interface Reference {
  readonly table: TableName;
  readonly key: string;
}

export function referenceIn(catalogue: Catalogue, id: string | null): Reference | null {
  const colon = id?.indexOf(':') ?? -1;
  if (id === null || colon < 0) return null;
  const [table, key] = [id.slice(0, colon) as TableName, id.slice(colon + 1)];
  return catalogue.guardedTables.includes(table) && isKey(key) ? { table, key } : null;
}

/** Whether a full id names a row that exists and that the reader does not see. */
export async function isHidden(access: Access, id: string | null): Promise<boolean> {
  const named = referenceIn(access.catalogue, id);
  const row = named && (await access.facts.row(named.table, named.key));
  return named !== null && row !== null && !(await access.sees(named.table, row));
}

/** Null for what is hidden, gone or has no name. */
export async function nameOfTarget(access: Access, id: string | null): Promise<string | null> {
  const named = referenceIn(access.catalogue, id);
  const row: AnyRow | null = named && (await access.facts.row(named.table, named.key));
  if (named === null || row === null || !(await access.sees(named.table, row))) return null;
  const { name } = nameRow(access.facts.tables, named.table, row);
  return name === id ? null : name;
}

/** One test for each type that a target can have. `test` gives null where it cannot be true. */
function onTarget(tableNames: readonly TableName[], test: (writer: SqlWriter, far: At) => string | null): SqlTest {
  return new SqlTest((writer, at) => {
    const target = writer.column(at, 'target');
    const cases = tableNames.flatMap((table) => {
      const far: At = { table, depth: at.depth + 1, optional: true };
      const sql = test(writer, far);
      if (sql === null) return [];
      const link = `${writer.column(far, 'id')} = substr(${target}, ${table.length + 2})`;
      // Without OFFSET, PostgreSQL plans each of these a second time, as a hash of the whole table.
      return `WHEN '${table}' THEN EXISTS (SELECT FROM ${writer.table(table, far.depth)} WHERE ${link} AND ${sql} OFFSET 0)`;
    });
    return cases.length === 0 ? 'FALSE' : `CASE split_part(${target}, ':', 1) ${cases.join(' ')} ELSE FALSE END`;
  });
}

/** Each type is one look-up in the index of targets. */
const LOGGED_TYPES = `SELECT to_json(name)::text AS json FROM unnest($1::text::text[]) name
  WHERE (SELECT min(target) FROM "AuditEntry" WHERE target > name || ':' COLLATE "C") < name || ';' COLLATE "C"`;

/** The types that need a test. PostgreSQL takes long to plan the rules of all, so `listedEntries` narrows them to those in the log. */
const targetTypes = perRequest(({ catalogue }) => ({ names: catalogue.guardedTables as readonly TableName[] }));

const narrowTargetTypes = perRequest(async (access): Promise<void> => {
  const { db, budget } = access.database;
  const logged = await selectJson(db, LOGGED_TYPES, [arrayLiteral(access.catalogue.guardedTables)], budget);
  targetTypes(access).names = logged as TableName[];
});

/** The entries of which `isHidden` is true. With `target`, the test is right only for the entries that have it. */
export function hiddenEntries(access: Access, target?: string): SqlTest {
  const { catalogue } = access;
  const hiddenIn = (tableNames: readonly TableName[]): SqlTest =>
    onTarget(tableNames, (writer, far) => {
      const visible = access.visible(far.table).write(writer, far);
      return visible === 'TRUE' ? null : `(${visible}) IS NOT TRUE`;
    });
  if (target !== undefined) return hiddenIn([referenceIn(catalogue, target)?.table ?? []].flat());
  return new SqlTest((writer, at) => {
    const { names } = targetTypes(access);
    // The first entry about a type may have been added since. It counts as hidden.
    const untested = writer.parameter(arrayLiteral(catalogue.guardedTables.filter((name) => !names.includes(name))));
    const isUntested = `(split_part(${writer.column(at, 'target')}, ':', 1) = ANY(${untested}::text::text[])) IS TRUE`;
    return `(${isUntested} OR ${hiddenIn(names).write(writer, at)})`;
  });
}

/** In SQL a test of NULL is unknown, and so is its negation. This makes it plainly false. */
function surely(where: AnyWhere): SqlTest {
  return new SqlTest((writer, at) => `(${whereSql(writer, { ...at, optional: true }, where)}) IS TRUE`);
}

/** The entries from which the catalogue's audit guards keep this much. */
function guardedEntries(access: Access, hidden: AuditGuard['hides']): AnyWhere[] {
  const reader = new Reader(access.facts, access);
  const organizations = organizationsWith(access, reader, 'audit:view');
  const lacking = (field: GuardedField): AnyWhere => {
    const throughout = { organizationId: keyIn(organizations.filter((key) => reader.readsThroughout(field, key))) };
    const onRow = onTarget(field.onTarget ? [field.table] : [], toSql(reader.reading(field)).write);
    return { NOT: surely({ OR: [throughout, onRow] }) };
  };
  return access.catalogue.auditGuards.flatMap(({ hides, entries, fields }) => {
    const doubtful = hides === hidden ? fields.filter((field) => !reader.readsThroughout(field, null)) : [];
    const distinct = new Map(doubtful.map((one) => [`${one.table} ${one.guard} ${!!one.onTarget}`, one]));
    return distinct.size === 0 ? [] : [{ AND: [surely(entries), { OR: [...distinct.values()].map(lacking) }] }];
  });
}

/** A missing id leaves no entry, so a refusal on a hidden one must show only to those who know that it exists. */
export async function listedEntries(access: Access): Promise<Where<'AuditEntry'>> {
  await narrowTargetTypes(access);
  const refusedOnHidden = { AND: [{ outcome: 'DENIED' }, hiddenEntries(access)] };
  return { NOT: [refusedOnHidden, ...guardedEntries(access, 'entry')] } as Where<'AuditEntry'>;
}

const guardedActors = perRequest((access) => guardedEntries(access, 'actor'));

/** The entries whose actor may be a person whom a field names that the reader may not read. */
export function entriesWithHiddenActor(access: Access): AnyWhere {
  // People know what they did themselves. Whoever views as them does not.
  const own = access.circumstances.toldTo ? [] : [{ NOT: surely({ actorId: access.caller.record.id }) }];
  return { AND: [{ OR: guardedActors(access) }, ...own] };
}

export const isActorHidden = batched<boolean>(async (access, keys) => {
  if (guardedActors(access).length === 0) return keys.map(() => false);
  const where = { AND: [{ id: keyIn(keys) }, entriesWithHiddenActor(access)] };
  const found = await selectRows(access.database, 'AuditEntry', { where, without: ['before', 'after'] });
  const hidden = new Set(found.map(({ id }) => id));
  return keys.map((key) => hidden.has(key));
});

/** The entries whose target has a name that contains `text`, hidden or not. */
export function entriesWithTargetNamed(access: Access, text: string): SqlTest {
  return new SqlTest((writer, at) => {
    const part = writer.parameter(text);
    return onTarget(targetTypes(access).names, (_writer, far) => {
      const { namedBy } = writer.tables.of(far.table);
      return namedBy ? containsSql(writer.column(far, namedBy), part) : null;
    }).write(writer, at);
  });
}

/** The id that a value of `before` or `after` stands for: it is one, or the key in a column such as `gangId`. */
function idIn({ facts }: Access, about: TableName | undefined, name: string, value: unknown): string | null {
  if (typeof value !== 'string') return null;
  const relations = about ? [...facts.tables.of(about).relations.values()] : [];
  const parent = relations.find(({ many, key }) => !many && key === name);
  const id = parent ? formatId(parent.to, value) : value;
  // Inside an organization, anybody is shown as a profile.
  return id.startsWith('User:') ? null : id;
}

/** The fields of a deleted row that name people, unless the reader may read them on any row that there could be. */
async function peopleOfDeleted(access: Access, { target, organizationId }: Row<'AuditEntry'>): Promise<string[]> {
  const named = referenceIn(access.catalogue, target);
  const fields = access.catalogue.personFields.filter(({ table }) => table === named?.table);
  if (!named || fields.length === 0 || (await access.facts.row(named.table, named.key))) return [];
  const reader = new Reader(access.facts, access);
  return fields.filter((field) => !reader.readsThroughout(field, organizationId)).map(({ name }) => name);
}

function withoutDeletedName(details: unknown): unknown {
  if (typeof details !== 'object' || details === null || !(DELETED_NAME in details)) return details;
  const { [DELETED_NAME]: _name, ...rest } = details;
  return Object.keys(rest).length > 0 ? rest : null;
}

/**
 * `before` or `after` of an entry, or null where that is hidden. An entry about something else can still mention a
 * hidden row, as a staff map's override or a removed member's roles do. Those parts are left out.
 */
export async function shownDetails(
  access: Access,
  entry: Row<'AuditEntry'>,
  side: 'before' | 'after',
): Promise<unknown> {
  const { target } = entry;
  const details = withoutDeletedName(entry[side]);
  if (details === null || (await isHidden(access, target))) return null;
  const people = await peopleOfDeleted(access, entry);
  const about = referenceIn(access.catalogue, target)?.table;
  const hides = (name: string, value: unknown): Promise<boolean> => isHidden(access, idIn(access, about, name, value));
  const mentionsHidden = async (item: unknown): Promise<boolean> => {
    const parts = typeof item === 'object' && item !== null ? Object.entries(item) : [['', item] as const];
    return (await Promise.all(parts.map(([name, value]) => hides(name, value)))).includes(true);
  };

  const show = async (value: unknown, parent: string): Promise<unknown> => {
    if (typeof value !== 'object' || value === null) return value;
    const shown = await Promise.all(
      Object.entries(value).map(async ([name, item]): Promise<[string, unknown][]> => {
        if (value === details && people.includes(name)) return [];
        const hidden = await (Array.isArray(value)
          ? mentionsHidden(item)
          : parent === 'event_overrides'
            ? isHidden(access, formatId('Event', name))
            : hides(name, item));
        return hidden ? [] : [[name, await show(item, name)]];
      }),
    );
    return Array.isArray(value) ? shown.flat().map(([, item]) => item) : Object.fromEntries(shown.flat());
  };
  return show(details, '');
}
