import { LRUCache } from 'lru-cache';
import { cached } from '../support/cached.ts';
import type { Kind } from '../values/kinds.ts';
import type { AnyRow, TableShape } from './rows.ts';
import { parseLazily } from './stored-json.ts';

// A row travels as an array of texts. PostgreSQL takes a third longer to write it as a JSON object.

export type Texts = readonly (string | null)[];

export interface RowFormat {
  /** An expression over the table `t0`. */
  readonly sql: string;
  /** Gives the row as Prisma would. */
  read(texts: Texts): AnyRow;
}

type Codec = Pick<Kind, 'select' | 'parse' | 'lazy'>;

const LIST: Codec = { select: (column) => `coalesce(to_json(${column})::text, '[]')`, parse: JSON.parse };

const asText = (column: string): string => `${column}::text`;

type Named = Codec & { readonly name: string };

/** Compiled to an object literal: one loop that fills rows of every shape is several times slower. */
function readerOf(columns: readonly Named[]): RowFormat['read'] {
  const properties = columns.map(({ name, parse }, index) => {
    const text = `texts[${index}]`;
    return `${JSON.stringify(name)}: ${parse ? `${text} === null ? null : reads[${index}](${text})` : text}`;
  });
  return new Function('reads', `return (texts) => ({ ${properties} })`)(columns.map(({ parse }) => parse));
}

function createFormat(shape: TableShape, without: readonly string[]): RowFormat {
  const columns = [...shape.columns]
    .filter(([name]) => !without.includes(name))
    .map(([name, column]): Named => ({ name, ...(column.list ? LIST : column.kind) }));
  const selected = columns.map(({ name, select = asText }) => select(`t0."${name}"`));
  const lazy = columns.filter((column) => column.lazy).map(({ name }) => name);
  const read = readerOf(columns);
  return {
    sql: `ARRAY[${selected.join(', ')}]`,
    read: lazy.length === 0 ? read : (texts) => parseLazily(read(texts), lazy),
  };
}

const MOST_FORMATS_OF_A_TABLE = 50;
const formats = new WeakMap<TableShape, LRUCache<string, RowFormat>>();

export function rowFormat(shape: TableShape, without: readonly string[] = []): RowFormat {
  const ofTable = cached(formats, shape, () => new LRUCache<string, RowFormat>({ max: MOST_FORMATS_OF_A_TABLE }));
  return cached<string, RowFormat>(ofTable, without.join(), () => createFormat(shape, without));
}
