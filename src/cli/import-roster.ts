import { readFileBytes } from '../data-file/files.ts';
import { fileError } from '../data-file/problems.ts';
import { importRoster } from '../domains/invitations/import-roster.ts';
import { statusOf } from '../rosters/cells.ts';
import { type Roster, readRoster } from '../rosters/read.ts';
import { type Choices, FIELDS, IMPORT_LIMITS, UndecidedRoster, UnreadableRoster } from '../rosters/table.ts';
import { readConfig } from '../server/config.ts';
import { quote } from '../support/suggest.ts';
import { withStore } from './with-store.ts';

export interface RosterOptions {
  readonly organization: string;
  readonly dryRun?: boolean;
  readonly encoding?: string;
  readonly sheet?: string;
  readonly column?: readonly string[];
  readonly status?: readonly string[];
  readonly tier?: readonly string[];
  readonly skipBadRows?: boolean;
}

function choicesOf(file: string, options: RosterOptions): Choices {
  const refuse = (flag: string, given: string, expected: string): never => {
    throw fileError(file, `--${flag} has ${quote(given)}. Expected ${expected}.`);
  };
  const pairs = (flag: 'column' | 'status' | 'tier', form: RegExp, example: string): [string, string][] =>
    (options[flag] ?? []).map((pair) => {
      const [, left = '', right = ''] = form.exec(pair) ?? refuse(flag, pair, `a pair such as ${example}`);
      return [left, right];
    });
  // A column's title, or a word from the list, may itself contain an equals sign.
  const columns = pairs('column', /^([^=]+)=(.*)$/s, 'email=3').map(([name, column]) => [
    FIELDS.find((field) => field.toLowerCase() === name.replace(/[-_ ]/g, '').toLowerCase()) ??
      refuse('column', name, `one of ${FIELDS.join(', ')}`),
    column,
  ]);
  return {
    encoding: options.encoding,
    sheet: options.sheet,
    columns: Object.fromEntries(columns),
    statuses: pairs('status', /^(.*)=([^=]*)$/s, 'Alumni=CANCELLED').map(([word, status]) => [
      word,
      status === '' ? null : (statusOf(status) ?? refuse('status', status, 'ACTIVE, PAUSED, CANCELLED or BANNED')),
    ]),
    tiers: pairs('tier', /^(.*)=([^=]*)$/s, 'Youth=Junior').map(([word, tier]) => [
      word,
      tier.replace(/^MembershipTier:/, '') || null,
    ]),
  };
}

async function read(file: string, choices: Choices): Promise<Roster> {
  const bytes = await readFileBytes(file, readConfig().maxFileBytes);
  return readRoster(bytes, IMPORT_LIMITS, choices).catch((error: unknown) => {
    if (error instanceof UndecidedRoster) {
      const flag =
        error.layout.columns.length > 0 ? `--column FIELD=NUMBER, for one of ${FIELDS.join(', ')}` : '--sheet NAME';
      throw fileError(file, `${error.message} Use ${flag}.`);
    }
    throw error instanceof UnreadableRoster ? fileError(file, error.message, error.line) : error;
  });
}

/** What was taken from the file, and what was left out. */
function summaryOf(file: string, roster: Roster, badRows: ReadonlyMap<number, string>): string[] {
  const { layout, notes, skippedColumns, entries } = roster;
  const sheet = layout.sheets.find(({ taken }) => taken);
  const taken = layout.columns.flatMap(({ number, title, takenAs }) =>
    takenAs ? `${takenAs} from ${title ? quote(title) : `column ${number}`}` : [],
  );
  const general = [
    `Read ${taken.join(', ')}${sheet ? `, in ${quote(sheet.name)}` : ''}.`,
    ...notes.map(({ en }) => en),
    ...(skippedColumns.length > 0 ? [`Skipped the columns ${skippedColumns.map(quote).join(', ')}.`] : []),
  ];
  return [
    ...general.map((note) => `${file}: ${note}`),
    ...entries.flatMap(({ line, problem }) => {
      const cause = badRows.get(line) ?? problem?.en;
      return cause ? `${file}:${line}: Skipped. ${cause}` : [];
    }),
  ];
}

export async function runRosterImport(file: string, options: RosterOptions): Promise<void> {
  const { organization, dryRun = false, skipBadRows } = options;
  const roster = await read(file, choicesOf(file, options));
  const organizationId = organization.replace(/^Organization:/, '');
  const badRows = new Map<number, string>();
  const onBadRow = skipBadRows ? (line: number, problem: string) => void badRows.set(line, problem) : undefined;
  const { users, members } = await withStore((store) =>
    importRoster(store, { file, roster, organizationId, dryRun, onBadRow }),
  );
  const counts = (tally: object): string =>
    Object.entries(tally)
      .map(([what, count]) => `${count.toLocaleString('en')} ${what}`)
      .join(', ');
  const ending = dryRun ? ['This was a dry run. Nothing was written.'] : [];
  console.log(
    [...summaryOf(file, roster, badRows), `Users: ${counts(users)}. Members: ${counts(members)}.`, ...ending].join(
      '\n',
    ),
  );
}
