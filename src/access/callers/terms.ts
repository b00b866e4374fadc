import type { CallerRecord, Termed } from './caller-record.ts';

// Terms of office. A term holds from its start until just before its end, and outside it a row is as good as none.
// Moments are milliseconds since 1970, so that "no start" and "no end" are numbers too.

export const FOR_GOOD = Infinity;

export interface Span {
  readonly from: number;
  readonly until: number;
}

/** A term as the tables have it. */
export interface Term {
  readonly startsAt: Date | null;
  readonly endsAt: Date | null;
}

export const NO_TERM: Term = { startsAt: null, endsAt: null };

export function spanOf(term: Term | Termed['term']): Span {
  return { from: Number(term?.startsAt ?? -Infinity), until: Number(term?.endsAt ?? FOR_GOOD) };
}

export function endAt(moment: number): Date | null {
  return moment === FOR_GOOD ? null : new Date(moment);
}

export function isWithin({ from, until }: Span, moment: Date | number): boolean {
  return from <= Number(moment) && Number(moment) < until;
}

export function hasEnded({ term }: Termed, now: Date): boolean {
  return spanOf(term).until <= now.getTime();
}

/** Every moment at which one of these terms starts or ends, the earliest first. */
export function turningPoints({ staff, grants }: Pick<CallerRecord, 'staff' | 'grants'>): number[] {
  const terms = [...staff, ...grants].flatMap(({ term }) => (term ? [term.startsAt, term.endsAt] : []));
  return [...new Set(terms.filter((moment) => moment !== null))].sort((one, other) => one - other);
}

/** The record with only the staff records and grants that are in force then. */
export function recordAt(record: CallerRecord, moment: Date | number): CallerRecord {
  const holds = ({ term }: Termed): boolean => !term || isWithin(spanOf(term), moment);
  return { ...record, staff: record.staff.filter(holds), grants: record.grants.filter(holds) };
}

/** The staff records and grants that have ended or are yet to start. */
export function dormantAt({ staff, grants }: CallerRecord, now: Date): Pick<CallerRecord, 'staff' | 'grants'> {
  const sleeps = ({ term }: Termed): boolean => !isWithin(spanOf(term), now);
  return { staff: staff.filter(sleeps), grants: grants.filter(sleeps) };
}

/** The record as if all that is running or yet to start were in force. Cover over a person is judged on this. */
export function withComingTerms(record: CallerRecord, now: Date): CallerRecord {
  const coming = <T extends Termed>(rows: readonly T[]): T[] =>
    rows.filter((row) => !hasEnded(row, now)).map((row) => ({ ...row, term: null }));
  return { ...record, staff: coming(record.staff), grants: coming(record.grants) };
}

/** When somebody who is in good standing only by a staff record with an end will stop being so. Else never. */
export function endOfStanding(record: CallerRecord, organizationId: string, now: Date): number {
  if (record.activeIn.includes(organizationId)) return FOR_GOOD;
  const terms = record.staff.filter((staff) => staff.organizationId === organizationId).map(({ term }) => spanOf(term));
  return terms.some((span) => isWithin(span, now)) ? Math.max(...terms.map(({ until }) => until)) : FOR_GOOD;
}

type OfEnd = { OR: ({ endsAt: null } | { endsAt: { gt: Date } })[] };
type OfStart = { OR: ({ startsAt: null } | { startsAt: { lte: Date } })[] };

/** Picks the grants or staff records that are running or yet to start. */
export function notEnded(now: Date): { AND: OfEnd[] } {
  return { AND: [{ OR: [{ endsAt: null }, { endsAt: { gt: now } }] }] };
}

/** Picks the grants or staff records whose term is running. */
export function inForce(now: Date): { AND: (OfEnd | OfStart)[] } {
  return { AND: [...notEnded(now).AND, { OR: [{ startsAt: null }, { startsAt: { lte: now } }] }] };
}
