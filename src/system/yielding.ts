import { Catalogue } from '../access/rules/catalogue.ts';
import { Tables } from '../store/tables.ts';
import type { Table } from '../tables/table.ts';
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
  tables = new Tables(domains.flatMap((one) => one.tables).map((table) => [table.name, table])),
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
  const collections = new Set(own.tables.map((table) => table.collection));
  const notes: string[] = [];

  function stays(domain: Domain): boolean {
    const guarded = [...Object.keys(domain.rules?.visibility ?? {}), ...new Set(permissionsOf(domain))];
    const clashing = guarded.filter((name) => taken.has(name));
    if (clashing.length === 0) return true;
    const feature = `Doorlist's feature with ${guarded.join(', ')}`;
    notes.push(`The model has ${clashing.join(', ')}, so ${feature} is left out of the API and of exports.`);
    return false;
  }

  function fit(table: Table): Table[] {
    const name = table.collection;
    if (taken.has(table.name)) {
      if (name)
        notes.push(
          `The model has ${table.name}, so Doorlist's collection ${name} is left out of data files and exports.`,
        );
      return [];
    }
    let free = name;
    while (free && collections.has(free)) free += '_';
    if (free && free !== name) notes.push(renamedNote(`the collection ${name}`, free));
    const relations = new Map([...table.relations].filter(([, { to }]) => !taken.has(to)));
    return [{ ...table, relations, collection: free }];
  }

  const fitted = (domain: Domain): Domain[] =>
    stays(domain) ? [{ ...domain, tables: domain.tables.flatMap(fit) }] : [];
  return { domains: domains.flatMap((domain) => (domain === own ? own : fitted(domain))), notes };
}
