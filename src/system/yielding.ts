import { Catalogue } from '../access/rules/catalogue.ts';
import type { Model } from '../store/models.ts';
import { Tables } from '../store/tables.ts';
import { once } from '../support/cached.ts';
import type { Domain } from './domain.ts';

export interface Yielded {
  readonly domains: readonly Domain[];
  /** A sentence for each thing that was renamed or left out. */
  readonly notes: readonly string[];
}

export function renamedNote(name: string, free: string): string {
  return `The model has ${name}, so Doorlist's own is called ${free} here.`;
}

export function catalogueFor(
  domains: readonly Domain[],
  tables = new Tables(domains.map((one) => one.tables)),
): Catalogue {
  return new Catalogue(
    tables,
    domains.flatMap((domain) => domain.rules ?? []),
  );
}

const permissionsOf = ({ rules }: Domain): string[] => Object.values(rules?.permissions ?? {}).flat();

/**
 * Makes room for the model's domain among the others, in all but the schema. Code names its permissions and tables,
 * so those cannot be renamed, and sharing one would give the model's holders Doorlist's rights. They are left out.
 */
export function makeRoom(domains: readonly Domain[]): Yielded {
  const own = domains.find((domain) => domain.names);
  if (!own) return { domains, notes: [] };
  const taken = new Set([...(own.names ?? []), ...permissionsOf(own)]);
  const builtIn = once(() => catalogueFor(domains.filter((domain) => domain !== own)));
  const notes: string[] = [];

  function stays(domain: Domain): boolean {
    const guarded = [...Object.keys(domain.rules?.visibility ?? {}), ...new Set(permissionsOf(domain))];
    const clashing = guarded.filter((name) => taken.has(name));
    if (clashing.length === 0) return true;
    const feature = `Doorlist's feature with ${guarded.join(', ')}`;
    notes.push(`The model has ${clashing.join(', ')}, so ${feature} is left out of the API and of exports.`);
    return false;
  }

  function tablesOf({ tables }: Domain): [string, Model][] {
    return Object.entries(tables).flatMap(([name, table]) => {
      const relations = new Map([...table.relations].filter(([, { to }]) => !taken.has(to)));
      return taken.has(name) ? [] : [[name, { ...table, relations }]];
    });
  }

  function dataOf({ tables, data = {} }: Domain): Domain['data'] {
    const losesTable = Object.keys(tables).some((name) => taken.has(name));
    const kept = Object.entries(data).flatMap(([name, kind]) => {
      const table = losesTable && kind(builtIn()).model;
      if (table && taken.has(table)) {
        notes.push(`The model has ${table}, so Doorlist's collection ${name} is left out of data files and exports.`);
        return [];
      }
      let free = name;
      while (Object.hasOwn(own?.data ?? {}, free)) free += '_';
      if (free !== name) notes.push(renamedNote(`the collection ${name}`, free));
      return [[free, kind]];
    });
    return Object.fromEntries(kept);
  }

  const fitted = (domain: Domain): Domain[] =>
    stays(domain) ? [{ ...domain, tables: Object.fromEntries(tablesOf(domain)), data: dataOf(domain) }] : [];
  return { domains: domains.flatMap((domain) => (domain === own ? own : fitted(domain))), notes };
}
