import { quote } from '../support/suggest.ts';
import type { Collection } from './collection.ts';
import type { Draft } from './draft.ts';
import { describeAt, formatPlace } from './problems.ts';

const MOST_WARNINGS = 25;

/** White space at either end, or a character that is never seen. */
const UNSEEN = /^\s|\s$|[\u00ad\u200b\u2060\ufeff]/;

/** What is probably a slip, but is imported as it stands, since an earlier export may hold it. */
export class Warnings {
  readonly #lines: string[] = [];
  #more = 0;

  /** Looks at what the file gave, so it comes before anything is filled in. */
  check({ identity, fields }: Collection, draft: Draft): void {
    for (const field of ['id', 'name', 'title']) {
      const value = fields.has(field) ? draft.values[field] : undefined;
      if (typeof value !== 'string') continue;
      if (field !== 'id' && value.trim() === '') {
        this.#add(draft, field, `The ${field} is empty.`);
      } else if ((field === 'id' || identity.includes(field)) && UNSEEN.test(value)) {
        const plain = value.replace(new RegExp(UNSEEN, 'g'), '').trim();
        this.#add(draft, field, `${quote(value)} has a space or an unseen character, so it is not ${quote(plain)}.`);
      }
    }
  }

  /** True for a row that repeats an earlier one with the domain of its address in the other spelling. */
  skipsOtherSpelling(draft: Draft, earlier: Draft): boolean {
    const isEncoded = ({ values }: Draft): boolean => /xn--/i.test(String(values.email));
    if (isEncoded(draft) === isEncoded(earlier)) return false;
    this.#add(draft, 'email', `Skipped: the same address is at ${formatPlace(earlier)}, in another spelling.`);
    return true;
  }

  /** Each names its file and line. */
  get lines(): string[] {
    return this.#more > 0 ? [...this.#lines, `There are ${this.#more} more.`] : this.#lines;
  }

  #add({ source, path, listing }: Draft, field: string, message: string): void {
    if (this.#lines.length === MOST_WARNINGS) this.#more++;
    else this.#lines.push(describeAt({ source, path: listing.reshaped ? path : [...path, field] }, message));
  }
}
