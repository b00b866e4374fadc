import type { TableName } from '../store/rows.ts';
import type { Tables } from '../store/tables.ts';
import { quote } from '../support/suggest.ts';
import { Invalid, unknown } from '../values/invalid.ts';
import { inBatches } from './batches.ts';
import type { Columns, Link } from './collection.ts';
import type { Draft } from './draft.ts';
import type { KnownRows } from './known-rows.ts';
import type { Problems } from './problems.ts';

/** `TicketTier` is "ticket tier". */
export function inWords(table: TableName): string {
  return table.replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();
}

/** One reference of a collection, in the rows of one import. */
export interface LinkUse {
  readonly name: string;
  readonly link: Link;
  readonly drafts: readonly Draft[];
}

/** Replaces each name by the key of the row that has it. */
export async function resolveNames(
  { name, link, drafts }: LinkUse,
  known: KnownRows,
  problems: Problems,
): Promise<void> {
  const { named, relation } = link;
  if (!named) return;
  for (const batch of inBatches(drafts.filter(({ values }) => values[relation.key] != null))) {
    const choices: Columns[][] = await Promise.all(
      batch.map(({ values }) => known.rows(relation.to, named.within, (values[named.within] ?? '') as string)),
    );
    for (const [index, draft] of batch.entries()) {
      const written = draft.values[relation.key] as string;
      const found = choices[index]?.find((row) => row[named.by] === written);
      if (found) draft.values[relation.key] = found.id;
      else if (problems.unread.has(relation.to)) draft.broken = true;
      else if (!draft.broken) {
        const names = (choices[index] ?? []).map((row) => row[named.by] as string);
        draft.refuse(problems, unknown(inWords(relation.to), written, names), name);
      }
    }
  }
}

/** Checks that each reference names a row of the same organization, and copies what is derived from that row. */
export async function followLink({ name, link, drafts }: LinkUse, known: KnownRows, problems: Problems): Promise<void> {
  const { to, key } = link.relation;
  // A row that keeps its reference cannot contradict what follows from it.
  for (const { values, stored } of drafts) {
    if (stored && values[key] === undefined && link.inherit.some((column) => column in values))
      values[key] = stored[key];
  }
  const referring = drafts.filter(({ values, broken }) => values[key] != null && !(link.named && broken));
  await known.load(
    to,
    referring.map(({ values }) => values[key] as string),
  );
  for (const draft of referring) {
    const written = draft.values[key] as string;
    const other = known.get(to, written);
    if (!other && problems.unread.has(to)) {
      draft.broken = true;
      continue;
    }
    const problem = other
      ? inheritFrom(known.tables, draft, link, other)
      : unknown(inWords(to), written, await known.someKeys(to));
    if (problem) draft.refuse(problems, problem, name);
    else if (known.draft(to, written)?.broken) draft.broken = true;
  }
}

function inheritFrom(
  tables: Tables,
  { values, stored }: Draft,
  { relation, inherit, fixed }: Link,
  other: Columns,
): Invalid | undefined {
  const what = (): string => `The ${inWords(relation.to)} ${quote(other.id as string)}`;
  const theirs = other.organizationId as string | null | undefined;
  if (theirs != null && tables.of(relation.from).columns.has('organizationId')) {
    const ours = (values.organizationId ?? stored?.organizationId ?? theirs) as string;
    if (ours !== theirs) {
      const rule = stored ? "A stored row's organization cannot change." : 'A reference cannot cross organizations.';
      return new Invalid(`${what()} belongs to ${quote(theirs)}, but this row belongs to ${quote(ours)}. ${rule}`);
    }
    values.organizationId = ours;
  }
  if (fixed && stored && stored[relation.key] !== other.id) {
    return new Invalid(`The ${relation.name} of a stored ${inWords(relation.from)} cannot change.`);
  }
  for (const column of inherit) {
    const inherited = other[column] ?? null;
    if (values[column] != null && inherited !== null && values[column] !== inherited) {
      const owner = column.replace(/Id$/, '');
      return new Invalid(`${what()} belongs to the ${owner} ${quote(String(inherited))}, but this row does not.`);
    }
    values[column] = inherited ?? values[column] ?? null;
  }
  return undefined;
}
