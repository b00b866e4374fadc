import { LRUCache } from 'lru-cache';
import { cached } from '../support/cached.ts';
import type { Kind } from '../values/kinds.ts';
import type { AnyRow, Model } from './models.ts';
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

function createFormat(model: Model, without: readonly string[]): RowFormat {
  const columns = [...model.columns]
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

const MOST_FORMATS_OF_A_MODEL = 50;
const formats = new WeakMap<Model, LRUCache<string, RowFormat>>();

export function rowFormat(model: Model, without: readonly string[] = []): RowFormat {
  const ofModel = cached(formats, model, () => new LRUCache<string, RowFormat>({ max: MOST_FORMATS_OF_A_MODEL }));
  return cached<string, RowFormat>(ofModel, without.join(), () => createFormat(model, without));
}
