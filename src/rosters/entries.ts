import type { MemberStatus } from '../generated/prisma/enums.ts';
import { type Localized, say } from '../messages/say.ts';
import { foldEmail, nameWithoutAddress } from '../support/email.ts';
import { LONGEST_NAME } from '../support/storable.ts';
import { quote } from '../support/suggest.ts';
import { addressIn, foldWord, isFormulaError, nameBeforeAddress, saysNoAddress, statusOf, tidy } from './cells.ts';
import type { Columns } from './columns.ts';
import type { Header } from './header.ts';
import type { Choices, Field, Line, Table } from './table.ts';

/** One row of a member list. A null stands for an empty cell, or a column that the file lacks. */
export interface Entry {
  readonly line: number;
  /** As the file has it, if it is malformed. */
  readonly email: string | null;
  readonly name: string | null;
  readonly tier: string | null;
  /** The key or name that `tier` was said to mean. */
  readonly tierMeant?: string | undefined;
  readonly status: MemberStatus | null;
  /** A word in the status column that has no meaning yet. */
  readonly unknownStatus?: string;
  /** Any but PERSON has a `problem`. INVALID makes a bad file, and the other two are skipped. */
  readonly kind: 'PERSON' | 'NO_ADDRESS' | 'REPEATED' | 'INVALID';
  readonly problem: Localized | null;
}

interface Reading {
  readonly columns: Columns;
  readonly statuses: ReadonlyMap<string, MemberStatus | null>;
  readonly tiers: ReadonlyMap<string, string | null>;
}

export function invalid(entry: Entry, problem: Localized): Entry {
  return { ...entry, kind: 'INVALID', problem };
}

/** Compares whole words in any letter case. Every name includes an empty part. */
function includesPart(name: string, part: string): boolean {
  const spaced = (text: string): string => ` ${foldWord(text.replaceAll(',', ' '))} `;
  return part === '' || spaced(name).includes(spaced(part));
}

function nameIn(cell: (field: Field) => string, columns: Columns): string {
  const part = (field: Field): string => (isFormulaError(cell(field)) ? '' : cell(field));
  const [whole, first, middle, last] = [part('name'), part('firstName'), part('middleName'), part('lastName')];
  const split = columns.firstName !== undefined && columns.lastName !== undefined;
  if (whole && (split || includesPart(whole, first || last))) return whole;
  // "Name" is the last name beside "Vorname", and the first beside "Surname".
  const parts = last ? [first || whole, middle, last] : [first, middle, whole];
  return parts.filter(Boolean).join(' ') || nameBeforeAddress(cell('email'));
}

/** A missing or stray quote moves text into other cells, or swallows the rows that follow. */
function misquoting({ cells }: Line, columns: Columns, width: number): Localized | undefined {
  if (cells.slice(width).some((cell) => cell.trim() !== '')) return say('rosterTooManyCells');
  const swallowed = Object.values(columns).some((place) => /\n.*@/.test(cells[place]?.slice(0, 1000) ?? ''));
  return swallowed ? say('rosterOpenQuote') : undefined;
}

function readEntry(line: Line, { columns, statuses, tiers }: Reading, misquoted: Localized | undefined): Entry {
  const cell = (field: Field): string => tidy(line.cells[columns[field] ?? -1]);
  const [written, status] = [cell('email'), cell('status')];
  const email = addressIn(written);
  const [statusMeant, tierMeant] = [statuses.get(foldWord(status)), tiers.get(foldWord(cell('tier')))];
  const entry: Entry = {
    line: line.number,
    email: email ?? (written.slice(0, LONGEST_NAME) || null),
    name: nameWithoutAddress(nameIn(cell, columns)),
    tier: tierMeant === null ? null : cell('tier') || null,
    tierMeant: tierMeant ?? undefined,
    status: statusMeant === undefined ? (statusOf(status) ?? null) : statusMeant,
    kind: 'PERSON',
    problem: null,
  };
  if (misquoted) return invalid(entry, misquoted);
  if (saysNoAddress(written)) return { ...entry, email: null, kind: 'NO_ADDRESS', problem: say('rosterNoAddress') };
  if (email === undefined) return invalid(entry, say('rosterMalformedAddress', quote(written)));
  if (status !== '' && entry.status === null && statusMeant === undefined) {
    return invalid({ ...entry, unknownStatus: status }, say('rosterUnknownStatus', quote(status)));
  }
  if ((entry.name?.length ?? 0) <= LONGEST_NAME) return entry;
  return invalid({ ...entry, name: null }, say('rosterLongName', LONGEST_NAME));
}

/** Of several rows with one address the first counts, unless it is CANCELLED and a later one is not. */
function withoutRepeats(entries: readonly Entry[]): Entry[] {
  const keyOf = ({ email }: Entry): string => foldEmail(email ?? '');
  const counted = new Map<string, Entry>();
  for (const entry of entries.filter(({ kind }) => kind === 'PERSON')) {
    const earlier = counted.get(keyOf(entry));
    if (!earlier || (earlier.status === 'CANCELLED' && entry.status !== 'CANCELLED')) counted.set(keyOf(entry), entry);
  }
  return entries.map((entry) => {
    const other = entry.kind === 'PERSON' ? counted.get(keyOf(entry)) : undefined;
    if (other === undefined || other === entry) return entry;
    const problem = say(other.line < entry.line ? 'rosterRepeated' : 'rosterSuperseded', other.line);
    return { ...entry, kind: 'REPEATED', problem };
  });
}

function byWord<Meaning>(meanings: readonly (readonly [string, Meaning])[] = []): Map<string, Meaning> {
  return new Map(meanings.map(([word, meaning]) => [foldWord(word), meaning]));
}

export function readEntries({ delimited }: Table, header: Header, columns: Columns, choices: Choices): Entry[] {
  const reading = { columns, statuses: byWord(choices.statuses), tiers: byWord(choices.tiers) };
  const address = columns.email ?? 0;
  const title = header.titles[address];
  // Where lists were pasted together, the header comes again.
  const rows = header.rows.filter(({ cells }) => !title || cells[address] !== title);
  return withoutRepeats(
    rows.map((line) =>
      readEntry(line, reading, delimited ? misquoting(line, columns, header.titles.length) : undefined),
    ),
  );
}
