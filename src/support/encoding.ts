import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** By the byte-order mark, or as YAML does without one: by the zero bytes of a first character that is ASCII. */
export function unicodeEncoding(bytes: Uint8Array): UnicodeEncoding | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0 && second === 0) return 'utf-32be';
  if ((first === 0xff && second === 0xfe) || second === 0) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

/** The text of a file, without byte-order marks at its start and with every line ending in `\n`. */
export function textOf(bytes: Uint8Array, encoding: string): string {
  return iconv
    .decode(bytes, encoding)
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n');
}
