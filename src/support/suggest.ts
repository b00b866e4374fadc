import { distance } from 'fastest-levenshtein';
import { inEveryLanguage, type Localized } from '../messages/say.ts';
import { DoorlistError } from './errors.ts';

const LONGEST_ECHO = 80;

/** A user's text, shortened and escaped for use in a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_ECHO ? `${text.slice(0, LONGEST_ECHO)}…` : text);
}

const LONGEST_NAME = 200;
const MOST_COMPARED = 2000;
const MOST_TYPOS = 3;

/** `inactive` is two letters from `ACTIVE`, and its opposite. */
const NEGATION = /^(un|in|non?|not|de|dis)[ _-]?$/;

/** The number of typos between two words, or Infinity if they are too different. */
function typosBetween(word: string, known: string): number {
  const allowed = word.length <= 3 ? 1 : word.length <= 8 ? 2 : MOST_TYPOS;
  if (Math.abs(word.length - known.length) > allowed) return Infinity;
  if (word.endsWith(known) && NEGATION.test(word.slice(0, -known.length))) return Infinity;
  const apart = distance(word, known);
  if (apart <= allowed && apart * 2 < word.length) return apart;
  return apart <= 2 && [...word].sort().join('') === [...known].sort().join('') ? apart : Infinity;
}

/** What two permissions have in common says nothing of how close the rest is, so each half is compared by itself. */
function typosBetweenNames(name: string, known: string): number {
  const [halves, knownHalves] = [name.split(':'), known.split(':')];
  if (halves.length !== knownHalves.length) return typosBetween(name, known);
  return halves.reduce((sum, half, index) => sum + typosBetween(half, knownHalves[index] as string), 0);
}

/** The name that was probably meant: the same in another letter case, or with a few typos. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const written = name.normalize('NFKC').trim().toLowerCase();
  let [best, fewest, compared]: [string | undefined, number, number] = [undefined, MOST_TYPOS + 1, 0];
  for (const other of known) {
    if (compared++ >= MOST_COMPARED) break;
    const typos = other === name ? Infinity : typosBetweenNames(written, other.toLowerCase());
    if (typos < fewest) [best, fewest] = [other, typos];
  }
  return best;
}

/** For a name outside a closed set. `unknown` is the start of the sentence, such as "Unknown role". */
export function unknownName(field: string, unknown: Localized, name: string, known: readonly string[]): DoorlistError {
  const near = nearest(name, known);
  const message = inEveryLanguage((language, { didYouMean }) => {
    const hint = near === undefined ? '' : ` ${didYouMean(quote(near))}`;
    return `${unknown[language]} ${quote(name)}.${hint}`;
  });
  return new DoorlistError('BAD_USER_INPUT', message, { field });
}
