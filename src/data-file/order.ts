import type { TableName } from '../store/rows.ts';
import { groupBy } from '../support/cached.ts';
import { type Collection, type Collections, linksOf, withNested } from './collection.ts';

/** Collections after those that they refer to. A cycle is broken at a reference that may be null. */
export function inDependencyOrder(collections: Collections): [string, Collection][] {
  const entries = Object.entries(collections);
  const held = entries.flatMap(([name, one]) => withNested(one).map(({ table }) => ({ name, table })));
  const holders = groupBy(held, ({ table }): TableName => table);
  const needs = (one: Collection, optional: boolean): string[] =>
    withNested(one)
      .flatMap((part) => linksOf(part).map(({ link }) => ({ link, nested: part !== one })))
      .filter(({ link, nested }) => optional || link.inherit.length > 0 || !(link.relation.nullable || nested))
      .flatMap(({ link }) => (holders.get(link.relation.to) ?? []).map(({ name }) => name));

  const waiting = new Map(entries.map(([name, one]) => [name, { all: needs(one, true), firm: needs(one, false) }]));
  const first = (kind: 'all' | 'firm'): string | undefined =>
    [...waiting].find(([name, needed]) => needed[kind].every((other) => other === name || !waiting.has(other)))?.[0];
  const ordered: [string, Collection][] = [];
  while (waiting.size > 0) {
    const name = first('all') ?? first('firm');
    if (name === undefined) throw new Error(`These collections require each other: ${[...waiting.keys()].join(', ')}`);
    waiting.delete(name);
    ordered.push([name, collections[name] as Collection]);
  }
  return ordered;
}
