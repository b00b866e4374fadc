import { inOrganizations } from '../../store/key-list.ts';
import { type At, byIndex, type SqlWriter, unionAll } from '../../store/sql-writer.ts';
import type { Condition, Cycle, Link } from './condition.ts';

/** Writes a condition. `drives` says that the rows are best found from it, and not tested against it one by one. */
export type WriteCondition = (at: At, condition: Condition, drives: boolean) => string;

type Step = Link & { readonly guard: Condition };

/**
 * The links that this caller can take. A stage that only hands each row on to another is left out, since the query would
 * hold every row once more for it. A permission that calls itself has one.
 */
function stepsOf({ route, ends, guards }: Cycle, wanted: number): Step[] {
  let steps = route.links
    .map((link, index) => ({ ...link, guard: guards[index] as Condition }))
    .filter(({ guard }) => guard.kind !== 'never');
  for (const [stage, end] of ends.entries()) {
    const [only, ...others] = steps.filter(({ from }) => from === stage);
    const handsOn = only && others.length === 0 && !only.edge && only.guard.kind === 'always';
    if (!handsOn || stage === wanted || end.kind !== 'never') continue;
    steps = steps.filter((step) => step !== only).map((step) => (step.to === stage ? { ...step, to: only.to } : step));
  }
  return steps;
}

/**
 * An array with the key of every row that holds at a stage. It starts at the rows where a chain can end and follows
 * the links backwards, so its cost grows with what the caller reaches and not with the table. UNION ends cycles.
 */
export function keysHolding(
  writer: SqlWriter,
  depth: number,
  cycle: Cycle,
  stage: number,
  organizations: At['organizations'],
  write: WriteCondition,
): string {
  const { route, ends } = cycle;
  const found = `r${depth}`;
  const at = (index: number, below = 0): At => ({
    table: route.stages[index] as At['table'],
    depth: depth + below,
    optional: false,
    organizations,
  });
  // A chain stays in the organization of the row that it is asked of.
  const named = (table: At['table'], level: number): string =>
    writer.table(table, level, inOrganizations(table, organizations));

  // Each alternative is a query of its own, so that each can use an index.
  const starts = ends.flatMap((end, index) =>
    (end.kind === 'any' ? end.conditions : end.kind === 'never' ? [] : [end]).map((part) => {
      if (part.kind === 'chain' && part.column === 'id') {
        return `SELECT ${index}, unnest(${keysHolding(writer, depth + 1, part.cycle, part.stage, organizations, write)})`;
      }
      const from = named(at(index).table, depth);
      return `SELECT ${index}, ${writer.column(at(index), 'id')} FROM ${from} WHERE ${write(at(index), part, true)}`;
    }),
  );

  const stepBack = ({ from, to, edge, guard }: Step): string => {
    const guarded = (key: string): string => {
      if (guard.kind === 'always') return 'TRUE';
      const near = at(from, 1);
      const where = `${writer.column(near, 'id')} = ${key} AND ${write(near, guard, false)}`;
      return `EXISTS (SELECT FROM ${named(near.table, near.depth)} WHERE ${where} OFFSET 0)`;
    };
    if (!edge) return `SELECT ${from}, ${found}.id WHERE ${found}.stage = ${to} AND ${guarded(`${found}.id`)}`;
    const [near, far] = [edge.near, edge.far].map((name) => writer.column({ table: edge.table, depth }, name));
    const test = edge.near === 'id' ? write(at(from), guard, false) : `${near} IS NOT NULL AND ${guarded(`${near}`)}`;
    const linked = `FROM ${named(edge.table, depth)} WHERE ${found}.stage = ${to} AND ${byIndex(`${far}`, `${found}.id`)}`;
    if (guard.kind === 'always') return `SELECT ${from}, ${near} ${linked} AND ${test}`;
    // OFFSET keeps PostgreSQL from starting at an index of the guard, which would give the same rows at every step.
    return `SELECT ${from}, ${near} FROM (SELECT * ${linked} OFFSET 0) t${depth} WHERE ${test}`;
  };
  const steps = stepsOf(cycle, stage).map(stepBack);

  if (starts.length === 0) return 'ARRAY[]::text[] COLLATE "C"';
  // Without OFFSET, PostgreSQL may join the whole table again at every level, in place of one look-up for each row.
  const onwards = steps.length ? ` UNION SELECT step.* FROM ${found}, LATERAL (${unionAll(steps)} OFFSET 0) step` : '';
  const all = `${found}(stage, id) AS ((${unionAll(starts)})${onwards})`;
  return `ARRAY(WITH RECURSIVE ${all} SELECT id FROM ${found} WHERE stage = ${stage})`;
}

/**
 * The column has one of the keys. PostgreSQL takes any such array for a short one. So it starts from the keys where it
 * can, and elsewhere hashes them once: it would read a subquery that it thinks large anew for every row.
 */
export function amongKeys(column: string, keys: string, drives: boolean): string {
  return drives ? `${column} = ANY(${keys})` : `(${column} IN (SELECT unnest(${keys}))) IS TRUE`;
}
