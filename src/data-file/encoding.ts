import { isUtf8 } from 'node:buffer';
import { textOf, unicodeEncoding } from '../support/encoding.ts';
import { fileError } from './problems.ts';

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
