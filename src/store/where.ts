import { anyKeys, fewestKeys, keysIn, type RowKeys } from './key-list.ts';
import type { Search } from './names.ts';
import type { ColumnName, ListName, ParentName, PrismaWhere, Related, TableName } from './rows.ts';
import type { At, SqlWriter } from './sql-writer.ts';

/** A test that writes its own SQL, as a rule's condition does. Prisma refuses it, so only `select.ts` applies one. */
export class SqlTest {
  readonly write: (writer: SqlWriter, at: At) => string;
  /** Tests that together pick the same rows, where a page is found sooner from each of them than from the whole. */
  readonly alternatives: (() => readonly SqlTest[]) | undefined;
  /** Keys of which every row that passes has one. */
  readonly keys: (() => RowKeys) | undefined;

  constructor(write: SqlTest['write'], alternatives?: SqlTest['alternatives'], keys?: SqlTest['keys']) {
    this.keys = keys;
    this.write = write;
    this.alternatives = alternatives;
  }
}

/** The filter itself, or one for each alternative of the first test in it that has several. */
export function alternativesOf(where: AnyWhere): readonly AnyWhere[] {
  if (where instanceof SqlTest) return where.alternatives?.() ?? [where];
  const parts: readonly AnyWhere[] = Array.isArray(where.AND) ? where.AND : [];
  for (const [index, part] of parts.entries()) {
    const several = part instanceof SqlTest || part?.AND ? alternativesOf(part) : [];
    if (several.length > 1) return several.map((one) => ({ ...where, AND: parts.with(index, one) }));
  }
  return [where];
}

/** Keys of which every row that passes the filter has one. It also reads a filter that is meant for Prisma. */
export function keysOfWhere(where: object): RowKeys {
  if (where instanceof SqlTest) return where.keys?.();
  const keysOfPart = ([name, value]: [string, unknown]): RowKeys => {
    if (typeof value !== 'object' || value === null) return keysIn(name, [value]);
    if (name === 'AND') return fewestKeys([value].flat().map(keysOfWhere));
    if (name === 'OR') return anyKeys([value].flat().map(keysOfWhere));
    const { equals, in: listed = [equals], mode } = value as { equals?: unknown; in?: unknown[]; mode?: unknown };
    return Array.isArray(listed) && !mode ? keysIn(name, listed) : undefined;
  };
  return fewestKeys(Object.entries(where).map(keysOfPart));
}

type Joined<M extends TableName> = { readonly [Word in 'AND' | 'OR' | 'NOT']?: Where<M> | readonly Where<M>[] };
type OnColumns<M extends TableName> = {
  readonly [C in ColumnName<M> & keyof PrismaWhere<M>]?: PrismaWhere<M>[C] | Search;
};
type OnParents<M extends TableName> = {
  readonly [R in ParentName<M>]?:
    | Where<Related<M, R>>
    | { readonly [Word in 'is' | 'isNot']?: Where<Related<M, R>> | null };
};
type OnLists<M extends TableName> = {
  readonly [R in ListName<M>]?: { readonly [Word in 'some' | 'none' | 'every']?: Where<Related<M, R>> };
};

/** Picks rows. It is spelt as Prisma spells a filter, and a `SqlTest` may stand for any part. */
export type Where<M extends TableName> = SqlTest | (Joined<M> & OnColumns<M> & OnParents<M> & OnLists<M>);

/** For a table that is only known at run time. */
export type AnyWhere = SqlTest | Readonly<Record<string, unknown>>;

/** A column that counts as empty on the rows that fail `readable`. */
export interface Masked {
  readonly column: string;
  readonly readable?: AnyWhere | undefined;
  /** Set for a derived column: the request's time. */
  readonly now?: Date | undefined;
}
