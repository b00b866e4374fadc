import { isUtf8 } from 'node:buffer';
import { fileError } from './problems.ts';

/** By the byte-order mark, or as YAML does without one: by the zero bytes of a first character that is ASCII. */
function encodingOf([first, second, third, fourth]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' {
  const littleEndian = (first === 0xff && second === 0xfe) || second === 0;
  if ((first === 0 && second === 0) || (littleEndian && third === 0 && fourth === 0)) return 'utf-32';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return littleEndian ? 'utf-16le' : 'utf-8';
}

function firstBadLine(bytes: Uint8Array): number {
  let line = 1;
  for (let start = 0; ; line++) {
    const end = bytes.indexOf(0x0a, start);
    if (end < 0 || !isUtf8(bytes.subarray(start, end))) return line;
    start = end + 1;
  }
}

/** The text of a file, without byte-order marks at its start and with every line ending in `\n`. */
export function decode(name: string, bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw fileError(name, 'The file is UTF-32, or is not text. Save it as UTF-8.');
  if (encoding === 'utf-8' && !isUtf8(bytes)) {
    const cause =
      'This line is not valid UTF-8. The file may be in a code page such as Windows-1252: save it as UTF-8.';
    throw fileError(name, cause, firstBadLine(bytes));
  }
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw fileError(name, 'The file starts as UTF-16, but is cut off or has a lone surrogate. Save it as UTF-8.');
  }
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}
