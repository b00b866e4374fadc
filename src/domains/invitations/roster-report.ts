import type { ObjectRef } from '@pothos/core';
import { mailerOf } from '../../graphql/request/context.ts';
import type { Builder, Types } from '../../graphql/schema/builder.ts';
import { foldWord } from '../../rosters/cells.ts';
import type { ColumnUse, Field, SheetUse } from '../../rosters/table.ts';
import { OUTCOMES, type PlannedRow, type RosterPlan } from './roster-plan.ts';

interface ReportedRow extends PlannedRow {
  readonly url?: string | null;
}

export interface RosterReport extends RosterPlan {
  readonly rows: readonly ReportedRow[];
  /** For each invitation, the day that its mail waits for, or null. */
  readonly waits: readonly (Date | null)[];
}

const FIELD_VALUES = {
  EMAIL: { value: 'email' },
  NAME: { value: 'name' },
  FIRST_NAME: { value: 'firstName' },
  MIDDLE_NAME: { value: 'middleName' },
  LAST_NAME: { value: 'lastName' },
  TIER: { value: 'tier' },
  STATUS: { value: 'status' },
} as const satisfies Record<string, { value: Field }>;

/** Each word once, whatever its letter case. */
function distinct(words: readonly (string | undefined)[]): string[] {
  return [...new Map(words.flatMap((word) => (word === undefined ? [] : [[foldWord(word), word] as const]))).values()];
}

export function rosterReportType(builder: Builder): ObjectRef<Types, RosterReport> {
  const guard = 'inherited';
  const RosterOutcome = builder.enumType('RosterOutcome', {
    description:
      'LEFT is for a row whose status is CANCELLED or BANNED. One INVALID row makes a bad file, unless bad rows are skipped.',
    values: OUTCOMES,
  });

  const RosterReportRow = builder.objectRef<ReportedRow>('RosterReportRow').implement({
    description: 'A row of a member list, as it was read. Nothing in it says whether the address has an account.',
    guard,
    fields: (t) => ({
      line: t.exposeInt('line', { description: "The file's line, or the sheet's row.", guard }),
      email: t.exposeString('email', { guard, nullable: true }),
      name: t.exposeString('name', { guard, nullable: true }),
      tier: t.exposeString('tier', { guard, nullable: true }),
      outcome: t.expose('outcome', { type: RosterOutcome, guard }),
      problem: t.string({
        description: 'Why it is skipped or invalid.',
        guard,
        nullable: true,
        resolve: ({ problem }, _args, context) => problem?.[mailerOf(context).language],
      }),
      url: t.exposeString('url', {
        description: 'Its link, once the invitation is made, where no mail is set up.',
        guard,
        nullable: true,
      }),
    }),
  });

  const RosterField = builder.enumType('RosterField', {
    description: 'What a column of a member list can be read as.',
    values: FIELD_VALUES,
  });

  const RosterColumn = builder.objectRef<ColumnUse>('RosterColumn').implement({
    description: 'A column of a member list.',
    guard,
    fields: (t) => ({
      number: t.exposeInt('number', { description: 'From 1.', guard }),
      title: t.exposeString('title', { description: 'Empty where it has none.', guard }),
      example: t.exposeString('example', { description: 'The start of its first value.', guard, nullable: true }),
      fits: t.field({
        description: 'What it could be read as.',
        type: [RosterField],
        guard,
        resolve: ({ fits }) => fits,
      }),
      takenAs: t.field({ type: RosterField, guard, nullable: true, resolve: ({ takenAs }) => takenAs }),
    }),
  });

  const RosterSheet = builder.objectRef<SheetUse>('RosterSheet').implement({
    description: 'A sheet of a workbook, or one of several lists in a zip.',
    guard,
    fields: (t) => ({
      name: t.exposeString('name', { guard }),
      hidden: t.exposeBoolean('hidden', { guard }),
      fits: t.exposeBoolean('fits', { description: 'Whether it could be the member list.', guard }),
      taken: t.exposeBoolean('taken', { guard }),
    }),
  });

  return builder.objectRef<RosterReport>('RosterReport').implement({
    description: 'What uploading a member list would do, or has done.',
    guard,
    fields: (t) => ({
      rows: t.field({
        description: 'All but the blank ones.',
        type: [RosterReportRow],
        guard,
        resolve: ({ rows }) => rows,
      }),
      question: t.string({
        description: 'Set where several sheets or columns fit. There are no rows until `choices` answers it.',
        guard,
        nullable: true,
        resolve: ({ question }, _args, context) => question?.[mailerOf(context).language],
      }),
      encoding: t.string({
        description: 'What a text file was read as.',
        guard,
        nullable: true,
        resolve: ({ layout }) => layout.encoding,
      }),
      sheets: t.field({ type: [RosterSheet], guard, resolve: ({ layout }) => layout.sheets }),
      columns: t.field({
        description: 'All but the blank ones.',
        type: [RosterColumn],
        guard,
        resolve: ({ layout }) => layout.columns,
      }),
      unknownStatuses: t.stringList({
        description: 'The words that need a meaning in `choices.statuses`.',
        guard,
        resolve: ({ rows }) => distinct(rows.map(({ unknownStatus }) => unknownStatus)),
      }),
      unknownTiers: t.stringList({
        description: 'The words that need a meaning in `choices.tiers`.',
        guard,
        resolve: ({ rows }) => distinct(rows.map(({ unknownTier }) => unknownTier)),
      }),
      skippedColumns: t.stringList({ guard, resolve: ({ skippedColumns }) => skippedColumns }),
      notes: t.stringList({
        description: 'What was assumed in reading the file.',
        guard,
        resolve: ({ notes }, _args, context) => notes.map((note) => note[mailerOf(context).language]),
      }),
      valid: t.boolean({
        description:
          'False if there is a `question`, or an INVALID row that is not skipped. Then `inviteRoster` refuses the file.',
        guard,
        resolve: ({ refusal }) => refusal === undefined,
      }),
      invited: t.int({ description: 'The number of new invitations.', guard, resolve: ({ waits }) => waits.length }),
      mailed: t.boolean({
        description: 'False where no mail is set up.',
        guard,
        resolve: (_report, _args, context) => mailerOf(context).sends,
      }),
      waiting: t.int({
        description: "How many of the mails are over the organization's daily allowance, and wait.",
        guard,
        resolve: ({ waits }) => waits.filter((day) => day !== null).length,
      }),
      waitsUntil: t.field({
        description: 'When the last of those goes out.',
        type: 'DateTime',
        guard,
        nullable: true,
        resolve: ({ waits }) => waits.at(-1),
      }),
    }),
  });
}
