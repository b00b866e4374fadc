import { domainToASCII, domainToUnicode } from 'node:url';
import { say } from '../messages/say.ts';
import { badInput } from './errors.ts';

const LONGEST_ADDRESS = 254;

export interface EmailColumns {
  readonly email: string | null;
  readonly emailKey: string | null;
}

function mapLabels(address: string, map: (label: string) => string): string {
  const domainAt = address.lastIndexOf('@') + 1;
  return address.slice(0, domainAt) + address.slice(domainAt).split('.').map(map).join('.');
}

/** A label that only looks encoded stays as it is. Else `xn--example-` would pass for `example`. */
function decodeLabel(label: string): string {
  const decoded = label.startsWith('xn--') && domainToUnicode(label);
  return decoded && domainToASCII(decoded) === label ? decoded : label;
}

/** An address, or part of one, as `emailKey` holds it: in lower case, and with its domain in Unicode. */
export function foldEmail(text: string): string {
  return mapLabels(text.trim().normalize('NFC').toLowerCase(), decodeLabel);
}

/** An address in lower case: as it is given, and with its domain in Unicode and in ASCII. */
export function spellingsOf(address: string): string[] {
  const key = foldEmail(address);
  const encoded = mapLabels(key, (label) => (/\P{ASCII}/u.test(label) && domainToASCII(label)) || label);
  const given = address.trim().normalize('NFC').toLowerCase();
  return [...new Set([key, encoded, given])].filter((spelling) => spelling === key || foldEmail(spelling) === key);
}

/** The two columns to write for an address: as given, and folded for matching in any letter case. */
export function emailColumns(address: string | null, field = 'email'): EmailColumns {
  if (address === null) return { email: null, emailKey: null };
  const email = address.trim();
  if (email.length > LONGEST_ADDRESS || !/^[^\s@]+@[^\s@]+$/.test(email)) {
    throw badInput(field, say('expectedAddress'));
  }
  return { email, emailKey: foldEmail(email) };
}

const ATOM = "[\\p{L}\\p{M}\\p{N}!#$%&'*+/=?^_`{|}~-]+";
const LABEL = '[\\p{L}\\p{M}\\p{N}_-]+';
const MAILABLE = new RegExp(`^${ATOM}(\\.${ATOM})*@${LABEL}(\\.${LABEL})*$`, 'u');

/** Stricter than what may be stored: no mail server can read it as a list, a name or another address. */
export function isMailable(address: string): boolean {
  return address.length <= LONGEST_ADDRESS && MAILABLE.test(address);
}

/** Lists often have the address where they know no name. Others read a name, so it must not become one. */
export function nameWithoutAddress(name: string): string | null {
  const words = name.split(/\s+/).filter((word) => !/.@./.test(word));
  return words.join(' ').trim() || null;
}

/** For an address that was typed in order to be written to. */
export function mailableAddress(typed: string, field: string): string {
  const address = typed.trim();
  if (isMailable(address)) return address;
  throw badInput(field, say('expectedAddress'));
}
