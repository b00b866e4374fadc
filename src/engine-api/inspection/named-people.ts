import { STRANGER } from '../../access/callers/caller.ts';
import type { Condition } from '../../access/conditions/condition.ts';
import { toSql } from '../../access/conditions/sql.ts';
import type { Relation, TableName } from '../../store/rows.ts';
import { type At, SqlWriter } from '../../store/sql-writer.ts';
import type { Tables } from '../../store/tables.ts';

/** A column in which a condition looks for the caller's key. */
export interface Mention {
  readonly table: TableName;
  readonly column: string;
  /** The path from the target to that table. It is null if no plain path exists, as in a recursive rule. */
  readonly path: readonly Relation[] | null;
}

const KEY = STRANGER.record.id;

/** Follows a condition as it is written as SQL, which works for every kind of condition that there is. */
class MentionFinder extends SqlWriter {
  readonly mentions: Mention[] = [];
  /** The key was used in some other way than to compare a column with it. */
  lostTrack = false;
  #way: { readonly at: At; readonly path: readonly Relation[] | null };

  constructor(tables: Tables, root: At) {
    super(tables);
    this.#way = { at: root, path: [] };
  }

  override parameter(text: string): string {
    this.lostTrack ||= text.includes(KEY);
    return super.parameter(text);
  }

  override equals(at: At, name: string, value: unknown): string {
    return this.oneOf(at, name, [value]);
  }

  override oneOf(at: At, column: string, values: readonly unknown[]): string {
    if (values.includes(KEY)) this.mentions.push({ table: at.table, column, path: this.#pathTo(at) });
    return 'TRUE';
  }

  override exists(near: At, relation: Relation, test: (far: At) => string): string {
    const [outer, path] = [this.#way, this.#pathTo(near)];
    return super.exists(near, relation, (far) => {
      this.#way = { at: far, path: path && [...path, relation] };
      const sql = test(far);
      this.#way = outer;
      return sql;
    });
  }

  #pathTo({ table, depth }: At): readonly Relation[] | null {
    const { at, path } = this.#way;
    return at.table === table && at.depth === depth ? path : null;
  }
}

/** Where conditions that were made for `STRANGER`'s key look for it. Null if that cannot be told. */
export function mentionsIn(tables: Tables, table: TableName, conditions: readonly Condition[]): Mention[] | null {
  const root: At = { table, depth: 0, optional: false };
  const finder = new MentionFinder(tables, root);
  for (const condition of conditions) toSql(condition).write(finder, root);
  const distinct = new Map(
    finder.mentions.map((one) => [JSON.stringify([one.table, one.column, one.path?.map(({ name }) => name)]), one]),
  );
  return finder.lostTrack ? null : [...distinct.values()];
}

/** A SELECT of the keys in a mention's column: along its path from the target, or else in the whole organization. */
export function selectMentioned(
  writer: SqlWriter,
  { table, column, path }: Mention,
  target: { readonly key: string; readonly organizationId: string },
): string {
  const select = (from: TableName, selected: string, tested: string, keys: string): string => {
    const at = { table: from, depth: 1 };
    return `SELECT ${writer.column(at, selected)} FROM ${writer.table(from, 1)} WHERE ${writer.column(at, tested)} IN (${keys})`;
  };
  if (path === null) {
    return select(
      table,
      column,
      table === 'Organization' ? 'id' : 'organizationId',
      `${writer.parameter(target.organizationId)}::text`,
    );
  }
  // The rows reached so far are those whose `tested` is among `keys`. A stored list's rows have no key of their own.
  let [tested, keys] = ['id', `${writer.parameter(target.key)}::text`];
  for (const { from, many, key } of path) {
    [tested, keys] = many ? [key, select(from, 'id', tested, keys)] : ['id', select(from, key, tested, keys)];
  }
  return select(table, column, tested, keys);
}
