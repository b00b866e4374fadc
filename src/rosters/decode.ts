import iconv from 'iconv-lite';
import { chardet } from 'jschardet';
import { type Localized, say } from '../messages/say.ts';
import { textOf, unicodeEncoding } from '../support/encoding.ts';
import { quote } from '../support/suggest.ts';
import { UnreadableRoster } from './table.ts';

interface Decoded {
  readonly text: string;
  readonly encoding: string;
  readonly notes: readonly Localized[];
}

/** What Excel saves as CSV in Western Europe: on Windows, on a Mac, and as "MS-DOS". */
const NAMES: Readonly<Record<string, string>> = {
  'Windows-1252': 'windows-1252',
  MacRoman: 'macintosh',
  cp850: 'cp850',
};
const CODE_PAGES = Object.values(NAMES);
/** In bytes: enough names to tell code pages apart. */
const SAMPLE = 200_000;

/** What text in the wrong code page looks like. */
const GARBLED = new RegExp(
  [
    '\\ufffd',
    '(?<=\\p{Ll})(?![A-Z])\\p{Lu}',
    '(?<=\\p{L})[^\\p{L}\\p{ASCII}’‘´–—·\\u00a0\\u00ad](?=\\p{L})',
    '[^\\p{L}\\p{ASCII}’‘´–—·„“”«»\\u00a0\\u00ad](?=\\p{Ll}{2})',
    '[^\\p{ASCII}]{4}',
  ].join('|'),
  'gu',
);

/** Possible in a text, but not in a name: a sign in a word, or an accented letter in the wrong case. */
const UNLIKELY = new RegExp(
  [
    '[ƒˆ\\u2500-\\u25ff]',
    '\\p{L}[^\\p{L}\\p{ASCII}’´“”»]',
    '[^\\p{L}\\p{ASCII}’´„“«]\\p{L}',
    '\\p{Lu}[^\\P{Lu}A-Z]\\p{Ll}',
    '\\p{Lu}[^\\P{Ll}a-zß]\\p{Lu}',
  ].join('|'),
  'gu',
);
const SMALL_INITIAL = /(?<![\p{L}’])[^\P{Ll}a-z]/gu;

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** A file that is UTF-8 but for a few bytes would have every other accent garbled by a code page. */
function refuseMixture(bytes: Buffer): void {
  const text = bytes.toString('utf8');
  const sample = text.slice(0, SAMPLE);
  const sound = count(sample, /[\u00a0-\u017f\u2010-\u20ff\ufeff]/g);
  if (sound === 0 || sound * 10 < count(sample, /\ufffd/g)) return;
  throw new UnreadableRoster(say('rosterMixedEncodings'), lineAt(text, text.indexOf('\ufffd')));
}

/** The detector is made for prose and can guess badly on a few names, so it is offered only plausible code pages. */
function plausible(sample: Buffer): string[] {
  const oddities = CODE_PAGES.map((name) => {
    const text = textOf(sample, name);
    return { name, odd: count(text, GARBLED) + count(text, UNLIKELY), small: count(text, SMALL_INITIAL) };
  });
  // Nearly every such file is from Windows, and people do type their names in small letters.
  if (oddities[0]?.odd === 0) return CODE_PAGES.slice(0, 1);
  const fewest = Math.min(...oddities.map(({ odd, small }) => odd * 2 + small));
  return oddities.filter(({ odd, small }) => odd * 2 + small === fewest).map(({ name }) => name);
}

function guessCodePage(bytes: Buffer): string {
  refuseMixture(bytes);
  const sample = bytes.subarray(0, SAMPLE);
  const includeEncodings = plausible(sample);
  const detected = chardet.detect(sample, { includeEncodings, noMatchEncoding: includeEncodings[0] as string });
  const name = NAMES[detected.encoding ?? ''] ?? 'windows-1252';
  const text = textOf(sample, name);
  if (count(text, GARBLED) * 10 <= count(text, /(?![A-Za-z])\p{L}|’/gu)) return name;
  throw new UnreadableRoster(say('rosterUnknownEncoding'), lineAt(text, text.search(GARBLED)));
}

/** `encoding` is for a file that is not Unicode. */
export function decode(bytes: Buffer, encoding?: string): Decoded {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new UnreadableRoster(say('rosterNoSuchEncoding', quote(encoding)));
  }
  const known = unicodeEncoding(bytes) ?? encoding;
  const used = known ?? guessCodePage(bytes);
  return { text: textOf(bytes, used), encoding: used, notes: known ? [] : [say('rosterGuessedEncoding', used)] };
}
