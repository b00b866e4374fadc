import { type Condition, negate } from '../../access/conditions/condition.ts';
import { type Predicate, type RelatedRows, toPredicate } from '../../access/conditions/predicate.ts';
import { simplify } from '../../access/conditions/simplify.ts';
import { operandSql, toSql } from '../../access/conditions/sql.ts';
import type { RowCheck } from '../../data-file/collection.ts';
import { type SchemaPart, tablesOf } from '../../graphql/schema/builder.ts';
import { listenersOf } from '../../graphql/writes/listeners.ts';
import { selectJson } from '../../store/client.ts';
import { keyIn } from '../../store/key-list.ts';
import { netRows } from '../../store/net-rows.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { selectKeys } from '../../store/select.ts';
import { type At, SqlWriter, unionAll } from '../../store/sql-writer.ts';
import type { Database, Tables } from '../../store/tables.ts';
import { type AnyWhere, SqlTest } from '../../store/where.ts';
import { conditionOn, whereSql } from '../../store/where-sql.ts';
import { givenRows } from '../../store/write-sql.ts';
import type { ChangedRow } from '../../store/writer.ts';
import type { DoorlistError } from '../../support/errors.ts';
import { isStandIn } from '../../support/stand-ins.ts';
import { type Conditions, conditionsOf, nobody } from '../lower/conditions.ts';
import type { Check, Model, OwnType } from '../model.ts';
import { overlapKeys, type RangeFields, rangeFields } from '../tables/ranges.ts';
import { affectedBy, changesTo, type Dependency, dependenciesOf } from './dependencies.ts';
import { messageOf, refusalOf } from './messages.ts';

/** Reads the tables as they were before some changes. */
class EarlierTables extends SqlWriter {
  readonly #changed: readonly ChangedRow[];

  constructor(tables: Tables, changed: readonly ChangedRow[]) {
    super(tables);
    this.#changed = changed;
  }

  override table(table: TableName, depth: number): string {
    const changes = this.#changed.filter((one) => one.table === table);
    if (changes.length === 0) return super.table(table, depth);
    const keys = changes.map(({ before, after }) => (before ?? after)?.id);
    const isChanged = this.oneOf({ table, depth, optional: true }, 'id', keys);
    const earlier = givenRows(
      this,
      table,
      changes.flatMap(({ before }) => before ?? []),
    );
    return `(SELECT * FROM ${super.table(table, depth)} WHERE NOT (${isChanged}) UNION ALL SELECT * FROM ${earlier}) t${depth}`;
  }
}

/** A `@check` or a `@noOverlap`, on one system's tables. */
export class TableCheck implements RowCheck {
  readonly table: TableName;
  readonly name: string;
  readonly reads: ReadonlySet<TableName>;
  /** It reads only the values of its own row. */
  readonly isLocal: boolean;
  readonly #check: Check;
  readonly #conditions: Conditions;
  readonly #tables: Tables;
  readonly #dependencies: readonly [Dependency, ...Dependency[]];
  /** Of a `@noOverlap`, this is its `when`. */
  readonly #condition: Condition;
  readonly #predicate: Predicate | undefined;
  readonly #range: RangeFields | undefined;

  constructor(model: Model, conditions: Conditions, tables: Tables, check: Check) {
    const { name, type, expression, range } = check;
    const owner = model.types.find((one) => one.name === type) as OwnType;
    this.table = type as TableName;
    this.name = name;
    this.#check = check;
    this.#conditions = conditions;
    this.#tables = tables;
    this.#range = range && rangeFields(owner, range, (field) => conditions.fields.of(type, field));
    this.#dependencies = dependenciesOf(conditions, tables, type, expression);
    for (const { column } of this.#range ? [this.#range.from, this.#range.to, ...this.#range.per] : [])
      this.#dependencies[0].columns.add(column);
    this.reads = new Set(this.#dependencies.map(({ table }) => table));
    this.isLocal = !range && this.#dependencies.length === 1;
    this.#condition = simplify(conditions.of(nobody(tables), expression, type));
    this.#predicate = this.isLocal ? toPredicate(this.#condition) : undefined;
  }

  get message(): string {
    return messageOf(this.#conditions, this.#check).en;
  }

  /** The tables in which a deletion's cascade matters. For its own row, that is where it can clear a reference. */
  get watched(): TableName[] {
    const [{ columns }, ...others] = this.#dependencies;
    const relations = [...this.#tables.of(this.table).relations.values()];
    const isCleared = relations.some(({ many, nullable, key }) => !many && nullable && columns.has(key));
    return [...(isCleared ? [this.table] : []), ...others.map(({ table }) => table)];
  }

  affectedBy(changed: readonly ChangedRow[]): SqlTest | undefined {
    return affectedBy(this.#dependencies, changed);
  }

  /** The keys of all rows that fail it. */
  failing(database: Database): Promise<string[]> {
    return selectKeys(database, this.table, this.#range ? this.#allOverlapping(this.#range) : this.#fails());
  }

  get refusal(): DoorlistError {
    return refusalOf(this.#conditions, this.#check, this.isLocal);
  }

  /** For a local check: whether a changed row fails it that did not before. The rows are at hand, so it takes no statement. */
  isBrokenIn(changed: readonly ChangedRow[]): boolean {
    const meets = (row: AnyRow): boolean => this.#predicate?.(row, {} as RelatedRows) === true;
    const changes = changesTo(this.#dependencies[0], changed);
    return changes.some(({ before, after }) => after && !meets(after) && (!before || meets(before)));
  }

  /** The rows that these changes affect and that now fail it. Undefined if they affect none. */
  failingAfter(changed: readonly ChangedRow[]): AnyWhere | undefined {
    const affected = this.affectedBy(changed);
    return affected && { AND: [affected, this.#fails()] };
  }

  /** Whether the changes are to blame for the rows that `failingAfter` found. Those may have failed since an erasure. */
  async isBrokenBy(database: Database, changed: readonly ChangedRow[], failing: readonly string[]): Promise<boolean> {
    if (await this.#anyPassed(database, changed, failing)) return true;
    // A row that overlapped already may not make another one do so.
    const range = this.#range;
    if (!range) return false;
    const overlapped = this.#overlaps(range, { id: keyIn(failing) });
    const shared = new SqlTest((sql, at) => {
      const far = { ...at, depth: at.depth + 1 };
      const [mine, theirs] = [at, far].map((one) => sql.column(one, range.per[0]?.column as string));
      return `${mine} IN (SELECT ${theirs} FROM ${sql.table(far.table, far.depth)} WHERE ${sql.oneOf(far, 'id', failing)})`;
    });
    return this.#anyPassed(database, changed, await selectKeys(database, this.table, { AND: [shared, overlapped] }));
  }

  /** Whether one of these rows met the check before the changes, or did not exist. */
  async #anyPassed({ db }: Database, changed: readonly ChangedRow[], keys: readonly string[]): Promise<boolean> {
    if (keys.length === 0) return false;
    const created = new Set(
      changed.flatMap(({ table, before, after }) => (table === this.table && !before ? after?.id : [])),
    );
    if (keys.some((key) => created.has(key))) return true;
    const sql = new EarlierTables(this.#tables, changed);
    const where = conditionOn(sql, this.table, { AND: [{ id: keyIn(keys) }, this.#fails()] });
    const count = `SELECT count(*)::text AS json FROM ${sql.table(this.table, 0)} WHERE ${where}`;
    return ((await selectJson(db, count, sql.parameters))[0] as number) < keys.length;
  }

  /** IS TRUE keeps PostgreSQL from joining whole tables, so each row is tested by itself. */
  #fails(): SqlTest {
    if (this.#range) return this.#overlaps(this.#range, {});
    const fails = toSql(simplify(negate(this.#condition)));
    return new SqlTest((sql, at) => `(${fails.write(sql, { ...at, optional: true })}) IS TRUE`);
  }

  /** It overlaps one of `others`. IS TRUE leaves PostgreSQL no index but that of the ranges. */
  #overlaps(range: RangeFields, others: AnyWhere): SqlTest {
    const when = toSql(this.#condition);
    return new SqlTest((sql, at) => {
      const near: At = { ...at, optional: true };
      const far: At = { ...near, depth: at.depth + 1 };
      const keysAt = (row: At): string[] => overlapKeys(range, (column) => sql.column(row, column));
      const [mine, theirs] = [keysAt(near), keysAt(far)];
      const rival = [
        `${sql.column(far, 'id')} <> ${sql.column(near, 'id')}`,
        ...range.per.map(({ column }) => `${sql.column(far, column)} = ${sql.column(near, column)}`),
        whereSql(sql, far, { AND: [when, others] }),
      ];
      const tests = [...theirs.map((key, index) => `${key} && ${mine[index]}`), `(${rival.join(' AND ')}) IS TRUE`];
      const exists = `EXISTS (SELECT FROM ${sql.table(far.table, far.depth)} WHERE ${tests.join(' AND ')} OFFSET 0)`;
      return `(${when.write(sql, near)} AND ${exists}) IS TRUE`;
    });
  }

  /** Sorts the table once, since a check that is about to be applied has no index yet. */
  #allOverlapping({ from, to, per }: RangeFields): SqlTest {
    return new SqlTest((sql, outer) => {
      const at: At = { ...outer, depth: outer.depth + 1 };
      const scale = from.type === 'DateTime' ? 'time' : from.type === 'Date' ? 'day' : 'number';
      const bound = (field: string, open: string): string => {
        const operand = this.#conditions.operandOf(nobody(this.#tables), { kind: 'field', field, scale }, this.table);
        return `coalesce(${operandSql(sql, at, operand)}, '${open}')`;
      };
      const [start, end, id] = [bound(from.name, '-Infinity'), bound(to.name, 'Infinity'), sql.column(at, 'id')];
      const shared = per.map(({ column }) => sql.column(at, column));
      const counts = [
        `${start} < ${end}`,
        ...shared.map((one) => `${one} IS NOT NULL`),
        toSql(this.#condition).write(sql, at),
      ];
      const latestEnd = `max(${end}) OVER (sorted ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)`;
      return `${sql.column(outer, 'id')} IN (SELECT id FROM (
        SELECT ${id}, ${latestEnd} > ${start} OR lead(${start}) OVER sorted < ${end} AS clashes
        FROM ${sql.table(at.table, at.depth)} WHERE ${counts.join(' AND ')}
        WINDOW sorted AS (PARTITION BY ${shared} ORDER BY ${start}, ${id})) ranges WHERE clashes)`;
    });
  }
}

export function checksOf(model: Model, tables: Tables): TableCheck[] {
  return model.checks.map((check) => new TableCheck(model, conditionsOf(model), tables, check));
}

/** Erasing a person, which leaves a stand-in, and deleting an organization. */
export function isNeverRefused({ table, before, after }: ChangedRow): boolean {
  return table === 'Organization' ? !after : table === 'User' && !before && !!after && isStandIn(after);
}

/** All checks are asked in one statement, and only a failure takes more. */
async function firstBroken(
  database: Database,
  checks: readonly TableCheck[],
  changed: readonly ChangedRow[],
): Promise<TableCheck | undefined> {
  const sql = new SqlWriter(database.tables);
  const selects = checks.flatMap((check, place) => {
    const where = check.failingAfter(changed);
    const from = where && `FROM ${sql.table(check.table, 0)} WHERE ${conditionOn(sql, check.table, where)}`;
    return from ? `SELECT json_build_array(${place}, t0.id)::text AS json ${from}` : [];
  });
  if (selects.length === 0) return undefined;
  const failures = (await selectJson(database.db, unionAll(selects), sql.parameters)) as [number, string][];
  for (const [place, check] of checks.entries()) {
    const keys = failures.flatMap(([of, key]) => (of === place ? key : []));
    if (keys.length > 0 && (await check.isBrokenBy(database, changed, keys))) return check;
  }
  return undefined;
}

/**
 * All that a check can read is written only in its organization's turn, so nothing changes between this and the commit.
 * Writes that share a turn, such as purchases and chat, write only what is out of an expression's reach.
 */
export function enforceChecks(model: Model): SchemaPart {
  return (builder) => {
    const [listeners, all] = [listenersOf(builder), checksOf(model, tablesOf(builder))];
    if (all.length === 0) return;
    const read = new Set(all.flatMap(({ reads }) => [...reads]));
    const judged = (changed: readonly ChangedRow[]): ChangedRow[] =>
      changed.some(isNeverRefused) ? [] : netRows(changed, read);
    const [local, acrossRows] = [all.filter(({ isLocal }) => isLocal), all.filter(({ isLocal }) => !isLocal)];
    listeners.add(
      local.flatMap(({ watched }) => watched),
      (writer) => {
        const changes = judged(writer.changed);
        const broken = local.find((check) => check.isBrokenIn(changes));
        if (broken) throw broken.refusal;
      },
    );
    listeners.atEnd(
      acrossRows.flatMap(({ watched }) => watched),
      async (writer, changed) => {
        const broken = await firstBroken(writer, acrossRows, judged(changed));
        if (broken) throw broken.refusal;
      },
    );
  };
}
