import { say } from '../messages/say.ts';
import { badInput } from '../support/errors.ts';
import { isStorableText, isStorableTime, LONGEST_NAME } from '../support/storable.ts';
import { DECIMAL_SPELLING, readDecimal } from './decimals.ts';
import { describeFile, FILE_SCHEMA, readFileDescription } from './files.ts';
import { Invalid } from './invalid.ts';
import {
  expected,
  LARGEST_INTEGER,
  readBoolean,
  readChoice,
  readInteger,
  readJson,
  readKey,
  readNumber,
  readText,
} from './readers.ts';
import { isDate, readDate, readTime } from './times.ts';

export type JsonSchema = Readonly<Record<string, unknown>>;

/** How one value of a data file is described, read and exported. */
export interface Codec {
  readonly schema: JsonSchema;
  read(value: unknown): unknown;
  write?(stored: never): unknown;
}

/** What one filter asks of a column. */
export interface Test {
  /** The words that follow the field's name in the filter's description. */
  readonly words: string;
  readonly takesList?: boolean;
  readonly where: (given: never) => unknown;
}

/** All that the store, the API and data files know about one kind of value. */
export interface Kind {
  /** The type of its columns in Prisma's schema. */
  readonly prisma: string;
  readonly graphql: string;
  /** `graphql` names one of the model's enums, and no type of Doorlist's. */
  readonly ownEnum?: boolean;
  readonly sql: string;
  /** The SQL type of what a rule compares it with, where that is wider. */
  readonly sqlOfBound?: string;
  /** It has few values, which statements spell out so that PostgreSQL can judge a plan that it keeps. */
  readonly few?: boolean;
  /** A row travels as texts. These two write a column as one and read it back, where a cast to text is not enough. */
  readonly select?: (column: string) => string;
  readonly parse?: (text: string) => unknown;
  /** A row keeps its text, which is parsed as JSON when the value is first read. */
  readonly lazy?: boolean;
  /** Checks a value of an input, and returns what is stored. `path` names it in errors. */
  readonly check?: (value: never, path: string) => unknown;
  readonly codec: Codec;
  /** For a new row of a data file that leaves it out. */
  readonly initial?: (row: { readonly id?: unknown }) => unknown;
  /** The filter that has the field's own name. A kind without one cannot be compared or sorted. */
  readonly filter?: Test;
  /** Further filters, by their names. */
  readonly ranges?: (field: string) => Readonly<Record<string, Test>>;
  /** The value that JSON stands for, in a cursor or a default. Undefined if it is not of this kind. */
  readonly fromJson?: (written: unknown) => unknown;
  /** Explanations and the audit log call a row by it. */
  readonly namesRow?: boolean;
}

export function checkName(text: string, path: string): string {
  const name = text.trim();
  if (name.length > 0 && name.length <= LONGEST_NAME) return name;
  throw badInput(path, say('expectedName', LONGEST_NAME));
}

/** Clients show these as links, so other schemes, `javascript:` above all, are refused. */
export function checkUrl(text: string, path: string): string {
  const url = text.trim();
  if (/^https?:\/\/\S+$/i.test(url) && URL.canParse(url)) return url;
  throw badInput(path, say('expectedUrl'));
}

/** Old data may have links with no scheme at all, so a file may too. */
function readUrl(value: unknown): string {
  const link = readText(value);
  if (!URL.canParse(link) || /^https?:$/.test(new URL(link).protocol)) return link;
  throw expected('an http or https address', value);
}

const HASH = /^[0-9a-f]{64}$/;

function readHash(value: unknown): string {
  const digits = readText(value).toLowerCase();
  if (HASH.test(digits)) return digits;
  throw new Invalid('Expected the SHA-256 of the token or code, as 64 hexadecimal digits.');
}

const IS: Test = { words: 'is this', where: (value) => value };

const text: Kind = {
  prisma: 'String',
  graphql: 'String',
  sql: 'text',
  codec: { schema: { $ref: '#/definitions/text' }, read: readText },
  filter: { words: 'contains this text, ignoring case and accents', where: (containsFolded) => ({ containsFolded }) },
  fromJson: (written) => (typeof written === 'string' && isStorableText(written) ? written : undefined),
};

const title: Kind = { ...text, check: checkName, namesRow: true };

const float: Kind = {
  prisma: 'Float',
  graphql: 'Float',
  sql: 'double precision',
  parse: Number,
  codec: { schema: { type: 'number' }, read: readNumber },
  filter: IS,
  ranges: (field) => ({
    [`${field}From`]: { words: 'is this or more', where: (gte) => ({ gte }) },
    [`${field}To`]: { words: 'is this or less', where: (lte) => ({ lte }) },
  }),
  fromJson: (written) => (typeof written === 'number' ? written : undefined),
};

/** A data file must keep to the range. An input is only refused a negative number, and only where the range has none. */
export function integer(min = 0, max = LARGEST_INTEGER): Kind {
  return {
    ...float,
    prisma: 'Int',
    graphql: 'Int',
    sql: 'integer',
    // A bound may be a fraction, or larger than any integer.
    sqlOfBound: float.sql,
    check(value: number, path) {
      if (value < 0 && min >= 0) throw badInput(path, say('negativeNumber'));
      return value;
    },
    codec: { schema: { type: 'integer', minimum: min, maximum: max }, read: (value) => readInteger(value, min, max) },
    fromJson: (written) => (typeof written === 'number' && (written | 0) === written ? written : undefined),
  };
}

const boolean: Kind = {
  prisma: 'Boolean',
  graphql: 'Boolean',
  sql: 'boolean',
  few: true,
  parse: (stored) => stored === 'true',
  codec: { schema: { type: 'boolean' }, read: readBoolean },
  filter: IS,
  fromJson: (written) => (typeof written === 'boolean' ? written : undefined),
};

/** PostgreSQL's times go further, to infinity. As an invalid Date, one would be neither before nor after anything. */
const LAST_TIME = 8.64e15;

const time: Kind = {
  prisma: 'DateTime',
  graphql: 'DateTime',
  sql: 'timestamptz(3)',
  select: (column) => `date_part('epoch', ${column})::text`,
  parse: (seconds) =>
    new Date(Math.max(-LAST_TIME, Math.min(Math.round(Number.parseFloat(seconds) * 1000), LAST_TIME))),
  codec: {
    schema: { type: 'string', description: 'A time, such as 2030-05-17T19:30:00Z' },
    read: readTime,
    write: (stored: Date) => stored.toISOString(),
  },
  filter: IS,
  // `startsAt` gives `startsFrom` and `startsBefore`.
  ranges(field) {
    const stem = field.replace(/(?<=.)At$/, '');
    return {
      [`${stem}From`]: { words: 'is this time or later', where: (gte) => ({ gte }) },
      [`${stem}Before`]: { words: 'is before this time', where: (lt) => ({ lt }) },
    };
  },
  fromJson: (written) =>
    typeof written === 'string' && isStorableText(written) && isStorableTime(new Date(written))
      ? new Date(written)
      : undefined,
};

/** A row has it as the text 2030-05-17, whose order is that of the days. */
const date: Kind = {
  prisma: 'Date',
  graphql: 'Date',
  sql: 'date',
  // A cast to text would follow the server's DateStyle.
  select: (column) => `to_char((${column})::timestamp, 'YYYY-MM-DD')`,
  codec: { schema: { type: 'string', description: 'A date, such as 2030-05-17' }, read: readDate },
  filter: IS,
  ranges: (field) => ({
    [`${field}From`]: { words: 'is this day or later', where: (gte) => ({ gte }) },
    [`${field}To`]: { words: 'is this day or earlier', where: (lte) => ({ lte }) },
  }),
  fromJson: (written) => (isDate(written) ? written : undefined),
};

/** A row has it as a text in the one spelling of decimals.ts. Compare and add those with big.js. */
const decimal: Kind = {
  prisma: 'Decimal',
  graphql: 'Decimal',
  sql: 'numeric',
  select: (column) => `trim_scale(${column})::text`,
  codec: { schema: { type: ['string', 'number'], description: 'An exact number, such as 12.5' }, read: readDecimal },
  filter: IS,
  ranges: float.ranges,
  // A sum can have more digits than a stored value.
  fromJson: (written) =>
    typeof written === 'string' && written.length <= LONGEST_NAME && DECIMAL_SPELLING.test(written)
      ? written
      : undefined,
};

/** A list of values is a column with `list`, and has the kind of its items. This is its filter. */
export const HAS: Test = { words: 'has this value', where: (has) => ({ has }) };

export const MOST_VALUES_IN_A_LIST = 1000;

const json: Kind = {
  prisma: 'Json',
  graphql: 'JSON',
  sql: 'jsonb',
  lazy: true,
  codec: { schema: {}, read: (value) => readJson(value) },
};

/** A row has it as a `FileValue`. An input gives the id of an upload, so the field checks it and not the kind. */
export const FILE: Kind = {
  prisma: 'File',
  graphql: 'File',
  sql: 'jsonb',
  parse: JSON.parse,
  codec: { schema: FILE_SCHEMA, read: readFileDescription, write: describeFile },
};

/** No API and no data file has these. */
const bytes: Kind = { prisma: 'Bytes', graphql: 'String', sql: 'bytea', codec: text.codec };

/** Editors complete the names as listed. A file may have them in any letter case. */
export function choiceCodec(names: readonly string[]): Codec {
  const anyCase = (one: string): string =>
    one.replace(/[a-z]/gi, (c) => `[${c.toUpperCase()}${c.toLowerCase()}]`).replaceAll('_', '[_ -]');
  return {
    schema: { anyOf: [{ enum: names }, { type: 'string', pattern: `^(${names.map(anyCase).join('|')})$` }] },
    read: (value) => readChoice(value, names),
  };
}

/** A value of a model file's enum, which is kept as text. */
export function choice(graphql: string, names: readonly string[]): Kind {
  return {
    ...text,
    graphql,
    ownEnum: true,
    codec: choiceCodec(names),
    filter: { words: 'is one of these', takesList: true, where: (given: string[]) => ({ in: [...new Set(given)] }) },
    fromJson: (written) => names.find((name) => name === written),
  };
}

/** A value of an enum in Prisma's schema, which is a type in the database. */
export function prismaChoice(name: string, names: readonly string[]): Kind {
  return { ...choice(name, names), ownEnum: false, prisma: name, sql: `"${name}"`, few: true };
}

/** Each is a method of the builder that declares a table's fields. */
export const KINDS = {
  text,
  /** What a row is called. It is trimmed, and cannot be blank. */
  title,
  /** A title that a data file may leave out, and that then is the row's key. */
  name: { ...title, initial: (row) => row.id },
  url: { ...text, check: checkUrl, codec: { ...text.codec, read: readUrl } },
  /** Text with the limits of a key. It refers to nothing. */
  key: { ...text, codec: { schema: { $ref: '#/definitions/key' }, read: readKey } },
  /** All that is stored of a token or a code. */
  hash: { ...text, codec: { schema: { type: 'string', pattern: HASH.source }, read: readHash } },
  float,
  boolean,
  time,
  date,
  decimal,
  json,
} as const satisfies Record<string, Kind>;

/** The kinds that a model file can name, by their GraphQL types. Its own `Date` or `Decimal` comes first. */
export const MODEL_KINDS: ReadonlyMap<string, Kind> = new Map(
  [text, integer(-LARGEST_INTEGER - 1), float, decimal, boolean, date, time, json, FILE].map((kind) => [
    kind.graphql,
    kind,
  ]),
);

/** What a column of a Prisma type is until a table's description says more. */
export function plainKind(prisma: string): Kind | undefined {
  return [...MODEL_KINDS.values(), bytes].find((kind) => kind.prisma === prisma);
}
