import DataLoader from 'dataloader';
import { selectJson } from '../../store/client.ts';
import { arrayLiteral } from '../../store/key-list.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { byIndex, SqlWriter, unionAll } from '../../store/sql-writer.ts';
import type { Database } from '../../store/tables.ts';
import { cached, groupBy } from '../../support/cached.ts';
import type { Link, Route } from '../conditions/condition.ts';
import { type ChainStart, read, type Stop } from '../conditions/predicate.ts';

interface Rows extends Database {
  row(table: TableName, id: string): Promise<AnyRow | null>;
}

type Place = readonly [stage: number, id: string];
/** A link's index, and the keys of the rows at its two ends. */
type Edge = readonly [link: number, near: string, far: string];

const BYTES_OF_AN_EDGE = 100;

interface Asked {
  readonly stage: number;
  readonly start: ChainStart;
}

/** Loads all that a route leads to from some rows. That is the same for every caller, so all of them share it. */
export class Stops {
  readonly #rows: Rows;
  readonly #route: Route;
  readonly #asked = new Map<number, Map<ChainStart, Asked>>();
  readonly #loader = new DataLoader<Asked, Stop | null>((asked) => this.#load(asked));

  constructor(rows: Rows, route: Route) {
    this.#rows = rows;
    this.#route = route;
  }

  at(stage: number, start: ChainStart): Promise<Stop | null> {
    const ofStage = cached(this.#asked, stage, () => new Map());
    return this.#loader.load(cached(ofStage, start, () => ({ stage, start })));
  }

  /** One statement for the edges and one for each type of row, however long the chains are. */
  async #load(asked: readonly Asked[]): Promise<(Stop | null)[]> {
    const { stages, links } = this.#route;
    const starts = asked.flatMap(({ stage, start }): Place[] =>
      typeof start === 'string' ? [[stage, start]] : this.#storedBeyond(stage, start),
    );
    const edges = starts.length > 0 ? await selectEdges(this.#rows, this.#route, starts) : [];
    this.#rows.budget?.hold(edges.length * BYTES_OF_AN_EDGE);
    const places = [...starts, ...edges.map(([link, , far]): Place => [(links[link] as Link).to, far])];
    const rows = await Promise.all(places.map(([stage, id]) => this.#rows.row(stages[stage] as TableName, id)));

    const stored = stages.map(() => new Map<unknown, Stop>());
    places.forEach(([stage, id], index) => {
      const row = rows[index];
      if (row) stored[stage]?.set(id, { stage, row, next: [] });
    });
    for (const [link, near, far] of edges) {
      const { from, to } = links[link] as Link;
      const stop = stored[to]?.get(far);
      if (stop) stored[from]?.get(near)?.next.push({ link, stop });
    }
    return asked.map(({ stage, start }) =>
      typeof start === 'string' ? (stored[stage]?.get(start) ?? null) : this.#given(stage, start, stored),
    );
  }

  /** The stages that a row passes without leaving it. */
  #onTheSameRow(stage: number): Set<number> {
    const passed = new Set([stage]);
    for (const one of passed)
      for (const { from, to, edge } of this.#route.links) if (from === one && !edge) passed.add(to);
    return passed;
  }

  #storedBeyond(stage: number, row: AnyRow): Place[] {
    const passed = this.#onTheSameRow(stage);
    return this.#route.links.flatMap(({ from, to, edge }): Place[] => {
      if (!edge || !passed.has(from)) return [];
      if (edge.near !== 'id') return [[from, row.id]];
      const key = read(row, edge.far) as string | null;
      return key === null ? [] : [[to, key]];
    });
  }

  /** A row that is given may be one as it would be, so its own columns count and not the stored ones. */
  #given(stage: number, row: AnyRow, stored: readonly ReadonlyMap<unknown, Stop>[]): Stop {
    const own = new Map(
      [...this.#onTheSameRow(stage)].map((one): [number, Stop] => [one, { stage: one, row, next: [] }]),
    );
    this.#route.links.forEach(({ from, to, edge }, link) => {
      const next = own.get(from)?.next;
      if (!next) return;
      if (edge && edge.near !== 'id') {
        for (const step of stored[from]?.get(row.id)?.next ?? []) if (step.link === link) next.push(step);
        return;
      }
      const stop = edge ? stored[to]?.get(row[edge.far]) : own.get(to);
      if (stop) next.push({ link, stop });
    });
    return own.get(stage) as Stop;
  }
}

async function selectEdges(
  { db, tables, budget }: Database,
  { links }: Route,
  starts: readonly Place[],
): Promise<Edge[]> {
  const writer = new SqlWriter(tables);
  // Both halves of a recursive query must have one collation, which is that of the key columns.
  const seeds = [...groupBy(starts, ([stage]) => stage)].map(([stage, places]) => {
    return `SELECT ${stage}, unnest(${writer.parameter(arrayLiteral(places.map(([, id]) => id)))}::text[]) COLLATE "C"`;
  });
  const steps = links.map(({ from, to, edge }, link) => {
    if (!edge) return `SELECT ${link}, ${to}, r.id WHERE r.stage = ${from}`;
    const [near, far] = [edge.near, edge.far].map((name) => writer.column({ table: edge.table, depth: 0 }, name));
    const where = `r.stage = ${from} AND ${byIndex(`${near}`, 'r.id')} AND ${far} IS NOT NULL`;
    return `SELECT ${link}, ${to}, ${far} FROM ${writer.table(edge.table, 0)} WHERE ${where}`;
  });
  const onwards = `r, LATERAL (${unionAll(steps)} OFFSET 0) step(link, stage, id)`;
  const sql = `WITH RECURSIVE r(stage, id) AS ((${unionAll(seeds)}) UNION SELECT step.stage, step.id FROM ${onwards})
    SELECT coalesce(json_agg(json_build_array(step.link, r.id, step.id) ORDER BY step.link, step.id), '[]')::text AS json FROM ${onwards}`;
  return (await selectJson(db, writer.statement(sql), writer.parameters, budget))[0] as Edge[];
}
