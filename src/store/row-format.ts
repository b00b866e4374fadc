import { LRUCache } from 'lru-cache';
import { cached } from '../support/cached.ts';
import type { AnyRow, Column, Model } from './models.ts';
import { parseLazily } from './stored-json.ts';

// A row travels as an array of texts. PostgreSQL takes a third longer to write it as a JSON object.

export type Texts = readonly (string | null)[];

export interface RowFormat {
  /** An expression over the table `t0`. */
  readonly sql: string;
  /** Gives the row as Prisma would. */
  read(texts: Texts): AnyRow;
}

interface Codec {
  readonly sql: (column: string) => string;
  readonly read?: (text: string) => unknown;
}

/** PostgreSQL's times go further, to infinity. As an invalid Date, one would be neither before nor after anything. */
const LAST_TIME = 8.64e15;

const asText = (column: string): string => `${column}::text`;

const LIST: Codec = { sql: (column) => `coalesce(to_json(${column})::text, '[]')`, read: JSON.parse };
const NUMBER: Codec = { sql: asText, read: Number };

/** Texts and enums need none, and JSON is parsed later. */
const CODECS: Readonly<Record<string, Codec>> = {
  Int: NUMBER,
  Float: NUMBER,
  Boolean: { sql: asText, read: (text) => text === 'true' },
  DateTime: {
    sql: (column) => `date_part('epoch', ${column})::text`,
    read: (seconds) =>
      new Date(Math.max(-LAST_TIME, Math.min(Math.round(Number.parseFloat(seconds) * 1000), LAST_TIME))),
  },
};

function codecOf({ type, list }: Column): Codec {
  return list ? LIST : (CODECS[type] ?? { sql: asText });
}

type Named = Codec & { readonly name: string };

/** Compiled to an object literal: one loop that fills rows of every shape is several times slower. */
function readerOf(columns: readonly Named[]): RowFormat['read'] {
  const properties = columns.map(({ name, read }, index) => {
    const text = `texts[${index}]`;
    return `${JSON.stringify(name)}: ${read ? `${text} === null ? null : reads[${index}](${text})` : text}`;
  });
  return new Function('reads', `return (texts) => ({ ${properties} })`)(columns.map(({ read }) => read));
}

function createFormat(model: Model, without: readonly string[]): RowFormat {
  const columns = [...model.columns]
    .filter(([name]) => !without.includes(name))
    .map(([name, column]) => ({ name, ...codecOf(column) }));
  const json = columns.map(({ name }) => name).filter((name) => model.columns.get(name)?.type === 'Json');
  const read = readerOf(columns);
  return {
    sql: `ARRAY[${columns.map(({ name, sql }) => sql(`t0."${name}"`)).join(', ')}]`,
    read: json.length === 0 ? read : (texts) => parseLazily(read(texts), json),
  };
}

const MOST_FORMATS_OF_A_MODEL = 50;
const formats = new WeakMap<Model, LRUCache<string, RowFormat>>();

export function rowFormat(model: Model, without: readonly string[] = []): RowFormat {
  const ofModel = cached(formats, model, () => new LRUCache<string, RowFormat>({ max: MOST_FORMATS_OF_A_MODEL }));
  return cached<string, RowFormat>(ofModel, without.join(), () => createFormat(model, without));
}
