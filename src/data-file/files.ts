import { constants, isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { textOf, unicodeEncoding } from '../support/encoding.ts';
import { DataFileError, fileError, type Source } from './problems.ts';
import { parseSource } from './source.ts';

function firstBadLine(bytes: Uint8Array): number {
  let line = 1;
  for (let start = 0; ; line++) {
    const end = bytes.indexOf(0x0a, start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}

/** A code page is not guessed here: these files hold keys and passwords, and nobody sees a preview of them. */
export function decode(name: string, bytes: Uint8Array): string {
  const encoding = unicodeEncoding(bytes);
  if (encoding === undefined) {
    const cause =
      'This line is not valid UTF-8. The file may be in a code page such as Windows-1252: save it as UTF-8.';
    throw fileError(name, cause, firstBadLine(bytes));
  }
  if (encoding.startsWith('utf-32')) throw fileError(name, 'The file is UTF-32, or is not text. Save it as UTF-8.');
  const text = textOf(bytes, encoding);
  if (encoding === 'utf-8' || (bytes.length % 2 === 0 && !/\p{Cs}/u.test(text))) return text;
  throw fileError(name, 'The file starts as UTF-16, but is cut off or has a lone surrogate. Save it as UTF-8.');
}

const STANDARD_INPUT = '-';

async function naming<T>(path: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    throw cause === undefined ? error : fileError(path, `Cannot read it: ${cause}.`);
  }
}

/** A directory stands for its YAML and JSON files, in name order. */
export async function filesAt(path: string): Promise<string[]> {
  if (path === STANDARD_INPUT || !(await naming(path, () => stat(path))).isDirectory()) return [path];
  const names = (await naming(path, () => readdir(path))).filter((name) => /^[^.].*\.(ya?ml|json)$/i.test(name));
  if (names.length === 0) throw fileError(path, 'The directory has no .yaml, .yml or .json file.');
  return names.sort().map((name) => join(path, name));
}

async function readBytes(path: string, name: string, maxBytes: number): Promise<Buffer> {
  const tooLarge = fileError(name, `The file is larger than DOORLIST_MAX_FILE_BYTES, which is ${maxBytes}.`);
  if (path !== STANDARD_INPUT && (await stat(path)).size > maxBytes) throw tooLarge;
  // A pipe has no size, so the limit also holds while reading.
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === STANDARD_INPUT ? process.stdin : createReadStream(path)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > maxBytes) throw tooLarge;
  }
  return Buffer.concat(chunks);
}

export function readFileBytes(path: string, maxBytes: number, name = path): Promise<Buffer> {
  return naming(name, () => readBytes(path, name, maxBytes));
}

export async function readSource(path: string, maxBytes = constants.MAX_STRING_LENGTH): Promise<Source> {
  const name = path === STANDARD_INPUT ? 'standard input' : path;
  return parseSource(name, decode(name, await readFileBytes(path, maxBytes, name)));
}

/** Reads files and directories, and reports every one that cannot be parsed. */
export async function readSources(paths: readonly string[], maxBytes?: number): Promise<Source[]> {
  const sources: Source[] = [];
  const errors: DataFileError[] = [];
  for (const path of paths) {
    for (const file of await filesAt(path)) {
      try {
        sources.push(await readSource(file, maxBytes));
      } catch (error) {
        if (!(error instanceof DataFileError)) throw error;
        errors.push(error);
      }
    }
  }
  if (errors.length > 0) throw new DataFileError(errors.flatMap((error) => error.problems));
  return sources;
}
