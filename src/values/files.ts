import { Invalid } from './invalid.ts';
import { expected, isMap, readInteger, readText } from './readers.ts';

/** What tells one file's bytes from any other's. */
export interface Content {
  readonly size: number;
  readonly sha256: string;
}

/** A file as a data file has it. */
export interface FileDescription extends Content {
  readonly name: string;
  readonly type: string;
}

/** What the column of a `File` field holds. `id` is that of its `StoredFile`. */
export interface FileValue extends FileDescription {
  readonly id: string;
}

/** What `@accept` says. */
export interface Accepted {
  readonly types?: readonly string[];
  readonly maxBytes?: number;
}

export const LONGEST_FILE_NAME = 255;
export const MEDIA_TYPE = /^[a-z]+\/[\w.+-]+$/i;

export function isAccepted(patterns: readonly string[], type: string): boolean {
  const [found, family] = [type.toLowerCase(), `${type.split('/')[0]}/*`];
  // An SVG can hold a script, so it is no plain picture.
  return patterns.some((pattern) => pattern === found || (pattern === family && found !== 'image/svg+xml'));
}

/** Without its folders, and without the unseen characters that can disguise an extension. Undefined if that is no name. */
export function fileNameOf(given: string): string | undefined {
  const name = (given.split(/[/\\]/).at(-1) as string).replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, '').trim();
  return name.length > 0 && name.length <= LONGEST_FILE_NAME ? name : undefined;
}

const PARTS = ['name', 'type', 'size', 'sha256'] as const;

export const FILE_SCHEMA = {
  type: 'object',
  description: 'A file, whose bytes are in the directory of --files under the name of its sha256',
  properties: {
    name: { type: 'string' },
    type: { type: 'string' },
    size: { type: 'integer', minimum: 0 },
    sha256: { type: 'string' },
  },
  required: PARTS,
  additionalProperties: false,
};

export function readFileDescription(value: unknown): FileDescription {
  if (!isMap(value) || Object.keys(value).length !== PARTS.length || PARTS.some((part) => value[part] == null)) {
    throw expected('a file, which is a map of name, type, size and sha256', value);
  }
  const [name, type, sha256] = [readText(value.name), readText(value.type), readText(value.sha256)];
  if (fileNameOf(name) !== name) throw expected("a file's name, without folders", name);
  if (!MEDIA_TYPE.test(type)) throw expected('a type such as image/png', type);
  if (!/^[0-9a-f]{64}$/.test(sha256)) throw new Invalid("Expected the file's SHA-256, as 64 hexadecimal digits.");
  return { name, type, size: readInteger(value.size, 0, 2 ** 31 - 1), sha256 };
}

export function describeFile({ name, type, size, sha256 }: FileDescription): FileDescription {
  return { name, type, size, sha256 };
}
