import DataLoader from 'dataloader';
import { paced } from '../../store/budget.ts';
import { selectJson } from '../../store/client.ts';
import { arrayLiteral, inOrganizations } from '../../store/key-list.ts';
import { readsOf } from '../../store/reads.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { byIndex, SqlWriter, unionAll } from '../../store/sql-writer.ts';
import type { Database } from '../../store/tables.ts';
import { cached, groupBy, once } from '../../support/cached.ts';
import { allOf } from '../../support/maybe-promise.ts';
import type { Cycle, Link, Route } from '../conditions/condition.ts';
import {
  type ChainNode,
  type ChainStart,
  type Predicate,
  type RelatedRows,
  read,
  toPredicate,
} from '../conditions/predicate.ts';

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
export class ChainLoader {
  readonly #rows: Rows;
  readonly #route: Route;
  readonly #asked = new Map<number, Map<ChainStart, Asked>>();
  readonly #loader = new DataLoader<Asked, ChainNode | null>((asked) => this.#load(asked));

  constructor(rows: Rows, route: Route) {
    this.#rows = rows;
    this.#route = route;
  }

  at(stage: number, start: ChainStart): Promise<ChainNode | null> {
    const ofStage = cached(this.#asked, stage, () => new Map());
    return this.#loader.load(cached(ofStage, start, () => ({ stage, start })));
  }

  /** One statement for the edges and one for each type of row, however long the chains are. */
  async #load(asked: readonly Asked[]): Promise<(ChainNode | null)[]> {
    const { stages, links } = this.#route;
    const starts = asked.flatMap(({ stage, start }): Place[] =>
      typeof start === 'string' ? [[stage, start]] : this.#storedBeyond(stage, start),
    );
    const edges = starts.length > 0 ? await selectEdges(this.#rows, this.#route, starts) : [];
    this.#rows.budget?.hold(edges.length * BYTES_OF_AN_EDGE);
    const places = [...starts, ...edges.map(([link, , far]): Place => [(links[link] as Link).to, far])];
    const rows = await Promise.all(places.map(([stage, id]) => this.#rows.row(stages[stage] as TableName, id)));
    const reads = starts.length > 0 && readsOf(this.#rows.db);
    if (reads) {
      // A chain stays in its organization.
      const known = [...rows, ...asked.map(({ start }) => (typeof start === 'string' ? null : start))];
      const homes = [...new Set(known.flatMap((row) => (row ? String(row.organizationId ?? row.id) : [])))];
      for (const { edge } of links) if (edge) reads.add(edge.table, inOrganizations(edge.table, homes));
    }

    const stored = stages.map(() => new Map<unknown, ChainNode>());
    places.forEach(([stage, id], index) => {
      const row = rows[index];
      if (row) stored[stage]?.set(id, { stage, row, next: [] });
    });
    for (const [link, near, far] of edges) {
      const { from, to } = links[link] as Link;
      const node = stored[to]?.get(far);
      if (node) stored[from]?.get(near)?.next.push({ link, node });
    }
    return asked.map(({ stage, start }) =>
      typeof start === 'string' ? (stored[stage]?.get(start) ?? null) : this.#given(stage, start, stored),
    );
  }

  /** The stages that can be reached from this one without moving to another row. */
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
  #given(stage: number, row: AnyRow, stored: readonly ReadonlyMap<unknown, ChainNode>[]): ChainNode {
    const own = new Map(
      [...this.#onTheSameRow(stage)].map((one): [number, ChainNode] => [one, { stage: one, row, next: [] }]),
    );
    this.#route.links.forEach(({ from, to, edge }, link) => {
      const next = own.get(from)?.next;
      if (!next) return;
      if (edge && edge.near !== 'id') {
        for (const step of stored[from]?.get(row.id)?.next ?? []) if (step.link === link) next.push(step);
        return;
      }
      const node = edge ? stored[to]?.get(row[edge.far]) : own.get(to);
      if (node) next.push({ link, node });
    });
    return own.get(stage) as ChainNode;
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
  return (
    await selectJson(readsOf(db)?.unrecorded ?? db, writer.statement(sql), writer.parameters, budget)
  )[0] as Edge[];
}

/** Returns these nodes and every node that they lead to. */
export function reachedFrom(starts: readonly ChainNode[]): ChainNode[] {
  const reached = new Set(starts);
  for (const { next } of reached) for (const { node } of next) reached.add(node);
  return [...reached];
}

/** The approximate memory that testing one node takes while it waits for a fact. */
const BYTES_OF_A_NODE = 200;

/** Returns the nodes, reachable from `starts`, from which a chain leads to a row where it can end. */
export function holdingFrom(cycle: Cycle, starts: readonly ChainNode[], facts: RelatedRows): Promise<Set<ChainNode>> {
  const nodes = once(() => reachedFrom(starts));
  return paced(facts.budget, {
    kind: cycle.route,
    bytes: () => nodes().length * BYTES_OF_A_NODE,
    run: () => holdingAmong(cycle, nodes(), facts),
  });
}

/** Tests all nodes at once, so that their reads are batched. */
async function holdingAmong(cycle: Cycle, nodes: readonly ChainNode[], facts: RelatedRows): Promise<Set<ChainNode>> {
  const [ends, guards] = [cycle.ends.map(toPredicate), cycle.guards.map(toPredicate)];
  const steps = nodes.flatMap((from) => from.next.map(({ link, node }) => ({ from, link, to: node })));
  const [ending, passing] = await Promise.all([
    allOf(nodes.map(({ stage, row }) => (ends[stage] as Predicate)(row, facts))),
    allOf(steps.map(({ from, link }) => (guards[link] as Predicate)(from.row, facts))),
  ]);

  const leadingTo = new Map<ChainNode, ChainNode[]>();
  steps.forEach(({ from, to }, index) => {
    if (passing[index]) cached(leadingTo, to, () => []).push(from);
  });
  const holding = new Set(nodes.filter((_, index) => ending[index]));
  for (const node of holding) for (const from of leadingTo.get(node) ?? []) holding.add(from);
  return holding;
}
