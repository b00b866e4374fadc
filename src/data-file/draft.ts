import type { AnyRow } from '../store/rows.ts';
import { Invalid, type Path, relocated, unknown } from '../values/invalid.ts';
import { expected, givenTwice, inAnyCase, isMap } from '../values/readers.ts';
import { type Collection, type Columns, identifyingFields, type Nesting, withNested } from './collection.ts';
import type { Place, Problems, Source } from './problems.ts';

/** A list of rows in a file. */
export interface Listing extends Place {
  readonly rows: readonly unknown[];
  /** The file has these rows in another shape, so no path leads into them. */
  readonly reshaped?: boolean;
  /** Columns that the rows take from their parent. */
  readonly preset?: Columns;
}

/** One row on its way from a file to the database. There can be millions, so it holds little. */
export class Draft implements Place {
  readonly listing: Listing;
  readonly index: number;
  /** The columns that the import sets. */
  values: Columns;
  stored: AnyRow | undefined;
  nested: Map<Nesting, { readonly name: string; readonly rows: readonly unknown[] }> | undefined;
  /** A problem has been reported for this row, so further ones that it causes are not. */
  broken = false;
  written = false;

  constructor(listing: Listing, index: number, values: Columns = { ...listing.preset }) {
    this.listing = listing;
    this.index = index;
    this.values = values;
  }

  get source(): Source {
    return this.listing.source;
  }

  get path(): Path {
    return this.listing.reshaped ? this.listing.path : [...this.listing.path, this.index];
  }

  /** The row as it will be. */
  get row(): Columns {
    return this.stored ? { ...this.stored, ...this.values } : this.values;
  }

  refuse(problems: Problems, error: unknown, field?: string): void {
    this.broken = true;
    const { source, path, listing } = this;
    if (listing.reshaped && error instanceof Invalid)
      problems.add(
        this,
        relocated(error, () => []),
      );
    else problems.add({ source, path: field === undefined || listing.reshaped ? path : [...path, field] }, error);
  }
}

/** Reads each row's fields. A row that cannot be told from others is reported and left out. */
export function readDrafts(collection: Collection, listing: Listing, problems: Problems, into: Draft[]): void {
  const { fields, oneOf } = collection;
  const names = [...fields.keys()];
  const needed = identifyingFields(collection);
  const isSet = (draft: Draft, name: string): boolean => draft.values[fields.get(name)?.columns[0] as string] != null;

  for (const [index, row] of listing.rows.entries()) {
    const draft = new Draft(listing, index);
    if (!isMap(row)) {
      draft.refuse(problems, expected('a row, which is a map of fields', row));
      continue;
    }
    for (const written of Object.keys(row)) {
      if (row[written] === undefined) continue;
      const name = fields.has(written) ? written : inAnyCase(written, names);
      try {
        if (name === undefined) throw unknown('field', written, names);
        if (name !== written && Object.keys(row).some((other) => other !== written && inAnyCase(other, [name]))) {
          throw givenTwice(name);
        }
        fields.get(name)?.read(row[written], {
          values: draft.values,
          nest(nesting, rows) {
            draft.nested = (draft.nested ?? new Map()).set(nesting, { name: written, rows });
          },
        });
      } catch (error) {
        draft.refuse(problems, error, written);
        const lost = fields.get(name ?? '')?.nestings?.flatMap((nesting) => withNested(nesting.collection)) ?? [];
        for (const { table } of lost) problems.unread.add(table);
      }
    }

    const owners = oneOf.filter((name) => isSet(draft, name));
    if (owners.length > 1) draft.refuse(problems, new Invalid(`Give only one of ${owners.join(' and ')}.`));
    else if (owners.length === 1) clearOthers(collection, draft, owners[0] as string);

    const missing = needed.find((name) => !isSet(draft, name));
    if (missing === undefined) into.push(draft);
    else if (!draft.broken) draft.refuse(problems, new Invalid(`The field ${missing} is required.`));
  }
}

/** Clears the other owners' columns when a row names a new owner. */
function clearOthers({ fields, oneOf }: Collection, { values }: Draft, owner: string): void {
  for (const name of oneOf.filter((other) => other !== owner)) {
    for (const column of fields.get(name)?.columns ?? [])
      values[column] = column === 'organizationId' ? undefined : null;
  }
}

/** Fills in what a new row omits, and reports what it cannot do without. */
export function completeDraft({ fields, oneOf }: Collection, draft: Draft, problems: Problems): void {
  const { values, stored } = draft;
  if (stored) values.id = stored.id;
  const row = oneOf.length > 0 ? draft.row : values;
  if (oneOf.length > 0 && !draft.broken && oneOf.every((name) => row[fields.get(name)?.columns[0] as string] == null)) {
    draft.refuse(problems, new Invalid(`One of the fields ${oneOf.join(', ')} is required.`));
  }
  if (stored) return;
  const broken = draft.broken;
  for (const [name, field] of fields) {
    if (field.columns.length === 0 || values[field.columns[0] as string] !== undefined) continue;
    if (!field.required || oneOf.includes(name)) field.fill?.(values);
    else if (!broken) draft.refuse(problems, new Invalid(`The field ${name} is required.`));
  }
}
