import { randomInt } from 'node:crypto';
import type { Db, Row } from '../../store/rows.ts';

/** Crockford's base 32, which has no letters that are mistaken for digits. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** 100 random bits. */
export const CODE_LENGTH = 20;

export function newTicketCode(): string {
  return Array.from({ length: CODE_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
}

/** Codes are typed at the door, so letter case, spaces and hyphens do not count. */
export function normalizeTicketCode(text: string): string {
  return text.replace(/[\s-]/g, '').toUpperCase();
}

export function findByCode(db: Db, typed: string): Promise<Row<'Ticket'> | null> {
  return db.ticket.findUnique({ where: { code: normalizeTicketCode(typed) } });
}
