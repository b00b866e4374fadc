import type { MemberStatus } from '../generated/prisma/enums.ts';
import { type Localized, say } from '../messages/say.ts';

/** A row that is not blank, with the line of the file, or the row of the sheet, where it starts. */
export interface Line {
  readonly number: number;
  readonly cells: readonly string[];
  /** The row is hidden in the sheet, by a filter or by hand. */
  readonly hidden?: boolean;
}

export interface Table {
  readonly lines: readonly Line[];
  /** The cells were split at a separator, so one that lacks its quotes spills into the next. */
  readonly delimited: boolean;
  /** What was assumed in reading it. */
  readonly notes: readonly Localized[];
  /** Null for a workbook. */
  readonly encoding: string | null;
  readonly sheets: readonly SheetUse[];
}

export const FIELDS = ['email', 'name', 'firstName', 'middleName', 'lastName', 'tier', 'status'] as const;
export type Field = (typeof FIELDS)[number];

/** What the person who brings a list says about it. The rest is found out from the file. */
export interface Choices {
  readonly encoding?: string | undefined;
  readonly sheet?: string | undefined;
  /** A column's title, or its number from 1. An empty text stands for no column. */
  readonly columns?: Readonly<Partial<Record<Field, string | null | undefined>>> | undefined;
  /** What words of the file mean. Null is the same as an empty cell. */
  readonly statuses?: readonly (readonly [word: string, status: MemberStatus | null])[] | undefined;
  readonly tiers?: readonly (readonly [word: string, tier: string | null])[] | undefined;
}

/** A sheet of a workbook, or one of the files in a zip. */
export interface SheetUse {
  readonly name: string;
  readonly hidden: boolean;
  /** It could be the list. */
  readonly fits: boolean;
  readonly taken: boolean;
}

export interface ColumnUse {
  /** From 1. */
  readonly number: number;
  readonly title: string;
  /** Its first cell that is not empty. */
  readonly example: string | null;
  /** What it could be read as. */
  readonly fits: readonly Field[];
  readonly takenAs: Field | null;
}

/** What a file has to choose from, and what was taken. */
export interface Layout extends Pick<Table, 'encoding' | 'sheets'> {
  readonly columns: readonly ColumnUse[];
}

export interface RosterLimits {
  /** People, not counting the header and what stands above it. */
  readonly rows: number;
  /** This limits both the file and what it unpacks to. */
  readonly bytes: number;
}

/** The header is looked for among this many rows that are not blank. */
export const HEADER_WITHIN = 50;

/** The file as a whole cannot be read as a member list. */
export class UnreadableRoster extends Error {
  override readonly name: string = 'UnreadableRoster';
  readonly messages: Localized;
  readonly line: number | undefined;

  constructor(messages: Localized, line?: number) {
    super(messages.en);
    this.messages = messages;
    this.line = line;
  }
}

/** Several sheets or columns fit equally well, so a person has to choose. */
export class UndecidedRoster extends UnreadableRoster {
  override readonly name = 'UndecidedRoster';
  readonly layout: Layout;

  constructor(question: Localized, layout: Layout) {
    super(question);
    this.layout = layout;
  }
}

const MEGABYTE = 2 ** 20;

export const UPLOAD_LIMITS: RosterLimits = { rows: 5000, bytes: 16 * MEGABYTE };
export const IMPORT_LIMITS: RosterLimits = { rows: 50_000, bytes: 64 * MEGABYTE };

export function tooLarge({ bytes }: RosterLimits): UnreadableRoster {
  return new UnreadableRoster(say('rosterTooLarge', bytes / MEGABYTE));
}

export function tooManyRows({ rows }: RosterLimits): UnreadableRoster {
  return new UnreadableRoster(say('rosterTooLong', rows));
}
