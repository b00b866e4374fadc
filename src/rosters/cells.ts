import { stripVTControlCharacters } from 'node:util';
import type { MemberStatus } from '../generated/prisma/enums.ts';
import { isMailable } from '../support/email.ts';

const STATUS_WORDS: Readonly<Record<MemberStatus, readonly string[]>> = {
  ACTIVE: ['active', 'aktiv'],
  PAUSED: ['paused', 'pausiert', 'ruhend', 'pauset', 'på pause', 'pause'],
  CANCELLED: ['cancelled', 'canceled', 'ausgetreten', 'gekündigt', 'utmeldt', 'avsluttet'],
  BANNED: ['banned', 'gesperrt', 'utestengt'],
};

/** What stands in the address column for "has none", in a row of totals, or in the fence round a pasted list. */
const NO_ADDRESS =
  /^([-–—?]*|0|n\/a|none|keine|ingen|(total|totalt|sum|summe|gesamt|count|anzahl|antall):?( \d+)?|```\w*)$/;

/** What a spreadsheet shows for a formula that failed, in its own language: `#N/A`, `#NV`, `#I/T`, `#REF!`. */
export function isFormulaError(cell: string): boolean {
  return /^#(N\/A|NV|I\/T|[\p{Lu}/0]+[!?])$/u.test(cell);
}

export function saysNoAddress(cell: string): boolean {
  return NO_ADDRESS.test(cell.toLowerCase()) || isFormulaError(cell);
}

/** A cell as one line of text, without what is invisible in a spreadsheet. */
export function tidy(cell = ''): string {
  return stripVTControlCharacters(cell)
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff\p{Cs}]/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** For comparing what somebody typed with a name or a keyword. */
export function foldWord(text: string): string {
  return tidy(text).normalize('NFKC').toLowerCase();
}

export function statusOf(word: string): MemberStatus | undefined {
  const folded = foldWord(word);
  return (Object.keys(STATUS_WORDS) as MemberStatus[]).find((status) => STATUS_WORDS[status].includes(folded));
}

/**
 * The address in a tidy cell, which may be a `mailto:` link or `Ada <ada@example.org>`. Google Contacts puts ` ::: `
 * between a person's addresses. A domain with no dot is a slip of the keyboard far more often than a host.
 */
export function addressIn(cell: string): string | undefined {
  // Copying from a mail program's list of recipients brings a separator along.
  const first = (cell.split(' ::: ', 1)[0] ?? '').replace(/^[;,] ?| ?[;,]$/g, '');
  const address = (/^[^<@]*<([^<>]*)>$/.exec(first)?.[1] ?? first).replace(/^mailto:/i, '');
  return isMailable(address) && address.includes('.', address.indexOf('@')) ? address : undefined;
}

/** Unlike `addressIn`, this is safe to call on an untidied cell of any length. */
export function isAddress(cell = ''): boolean {
  return cell.length < 500 && cell.includes('@') && addressIn(tidy(cell)) !== undefined;
}

/** The name in `"Ada Example" <ada@example.org>`, as a mail program copies it. */
export function nameBeforeAddress(cell: string): string {
  const [, name = ''] = /^([^<@]*)</.exec(cell) ?? [];
  return name.trim().replace(/^"(.*)"$/, '$1');
}
