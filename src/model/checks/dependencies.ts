import { isDeepStrictEqual } from 'node:util';
import { organizationIdOf } from '../../access/vocabulary/scopes.ts';
import { arrayLiteral } from '../../store/key-list.ts';
import type { AnyRow, Relation, TableName } from '../../store/rows.ts';
import type { SqlWriter } from '../../store/sql-writer.ts';
import type { Tables } from '../../store/tables.ts';
import { SqlTest } from '../../store/where.ts';
import type { ChangedRow } from '../../store/writer.ts';
import { cached } from '../../support/cached.ts';
import { type Expression, partsOf } from '../expression.ts';
import type { Conditions } from '../lower/conditions.ts';
import type { Definition } from '../lower/definitions.ts';
import { relationsOver } from '../lower/tables.ts';

/** The columns that an expression reads of the rows at the end of one path. */
export interface Dependency {
  readonly table: TableName;
  /** From the row that the expression is about. Null inside a recursive tie, which can lead anywhere in the organization. */
  readonly path: readonly Relation[] | null;
  readonly columns: Set<string>;
}

/** The first is the row itself. */
export function dependenciesOf(
  { fields, definitions }: Conditions,
  tables: Tables,
  type: string,
  expression: Expression,
): [Dependency, ...Dependency[]] {
  const found = new Map<string, Dependency>();
  const at = (table: TableName, path: Dependency['path']): Dependency =>
    cached(found, JSON.stringify([table, path?.map(({ name }) => name)]), () => ({
      table,
      path,
      columns: new Set<string>(),
    }));
  const root = at(type as TableName, []);
  const recursive = new Set<Definition>();

  const follow = (from: Dependency, relation: Relation): Dependency => {
    if (relation.to === 'User') return from;
    const to = at(relation.to, from.path && [...from.path, relation]);
    (relation.many ? to : from).columns.add(relation.key);
    return to;
  };
  const walk = (part: Expression, here: Dependency): void => {
    const called = definitions.calledBy(part);
    if (called) {
      if (recursive.has(called)) return;
      if (called.cycle !== undefined) recursive.add(called);
      walk(called.expression, called.cycle === undefined ? here : at(here.table, null));
      return;
    }
    let next = part.kind === 'on' ? root : here;
    if ('field' in part) {
      const field = fields.of(here.table, part.field);
      if ('column' in field && !('inner' in part)) here.columns.add(field.column);
      else next = relationsOver(tables, here.table, field).reduce(follow, here);
    }
    for (const inner of partsOf(part)) walk(inner, next);
  };
  walk(expression, root);
  return [...found.values()] as [Dependency, ...Dependency[]];
}

export function changesTo({ table, columns }: Dependency, changed: readonly ChangedRow[]): ChangedRow[] {
  const differ = (before: AnyRow, after: AnyRow): boolean =>
    [...columns].some((column) => !isDeepStrictEqual(before[column], after[column]));
  return changed.filter((one) => one.table === table && (!one.before || !one.after || differ(one.before, one.after)));
}

type Step = Pick<Relation, 'from' | 'to' | 'many' | 'key'>;

/** The keys from which a path is followed backwards, and the part of it that is left. */
function startOf(
  root: TableName,
  dependency: Dependency,
  changed: readonly ChangedRow[],
): [unknown[], readonly Step[]] {
  const { table, path } = dependency;
  const changes = changesTo(dependency, changed);
  const versions = changes.flatMap(({ before, after }) => [before, after].filter((row) => row !== null));
  if (path === null) {
    const key = root === 'Organization' ? 'id' : 'organizationId';
    return [
      versions.map((row) => organizationIdOf(table, row)),
      [{ from: root, to: 'Organization', many: false, key }],
    ];
  }
  const last = path.at(-1);
  if (last?.many) return [versions.map((row) => row[last.key]), path.slice(0, -1)];
  // A reference to a row that comes or goes has changed too.
  return [changes.map(({ before, after }) => (before || !last) && after?.id), path];
}

/** PostgreSQL expects ten items of a list, and would plan the statement anew for each write of a single row. */
function listOf(sql: SqlWriter, keys: readonly string[]): string {
  return keys.length === 1
    ? `ARRAY[${sql.parameter(keys[0] as string)}::text]`
    : `${sql.parameter(arrayLiteral(keys))}::text[]`;
}

/**
 * The rows for which these changes can have changed the expression's value, or undefined if there are none. A path is
 * followed backwards as it now is. Where it has changed, the changed link nearest to the row finds it.
 */
export function affectedBy(dependencies: readonly Dependency[], changed: readonly ChangedRow[]): SqlTest | undefined {
  const root = (dependencies[0] as Dependency).table;
  const starts = dependencies.flatMap((dependency) => {
    const [found, steps] = startOf(root, dependency, changed);
    const keys = [...new Set(found)].filter((key) => typeof key === 'string');
    return keys.length > 0 ? [{ keys, steps }] : [];
  });
  if (starts.length === 0) return undefined;
  const back = (sql: SqlWriter, keys: string, { from, to, many, key }: Step): string => {
    const at = { table: many ? to : from, depth: 1 };
    const [wanted, known] = (many ? [key, 'id'] : ['id', key]).map((column) => sql.column(at, column));
    return `ARRAY(SELECT ${wanted} FROM ${sql.table(at.table, at.depth)} WHERE ${known} = ANY(${keys}))`;
  };
  return new SqlTest((sql, at) => {
    const arrays = starts.map(({ keys, steps }) =>
      steps.reduceRight((inner, step) => back(sql, inner, step), listOf(sql, keys)),
    );
    return `${sql.column(at, 'id')} = ANY(${arrays.join(' || ')})`;
  });
}
