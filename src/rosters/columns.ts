import { inEveryLanguage, type Localized, say } from '../messages/say.ts';
import { quote } from '../support/suggest.ts';
import { foldWord, isAddress, saysNoAddress, tidy } from './cells.ts';
import { type Header, type Meaning, MOST_COLUMNS, meaningOf, REMARKED } from './header.ts';
import { type Choices, type ColumnUse, FIELDS, type Field, UnreadableRoster } from './table.ts';

/** The place of each field's column, from 0. */
export type Columns = Readonly<Partial<Record<Field, number>>>;

export interface Column {
  readonly place: number;
  readonly title: string;
  readonly meaning: Meaning | undefined;
  /** Its first cells that are not empty. */
  readonly sample: readonly string[];
  readonly hasAddresses: boolean;
}

export interface ColumnChoice {
  readonly columns: Columns;
  readonly uses: readonly ColumnUse[];
  /** The question to ask about the first field for which several columns fit. */
  readonly question: Localized | undefined;
}

const SAMPLE = 100;
const MOST_LISTED = 20;
const LONGEST_TITLE = 1000;
const LONGEST_EXAMPLE = 60;

const CONTENTS = {
  email: 'rosterAddresses',
  name: 'rosterNames',
  firstName: 'rosterFirstNames',
  middleName: 'rosterMiddleNames',
  lastName: 'rosterLastNames',
  tier: 'rosterTiers',
  status: 'rosterStatuses',
} as const;

/** Lists only the first items, to keep a message short. */
export function listed(items: readonly (string | number)[]): string {
  return [...items.slice(0, MOST_LISTED), ...(items.length > MOST_LISTED ? ['…'] : [])].join(', ');
}

function labelOf({ place, title }: Column): string {
  return title ? `${quote(title)} (${place + 1})` : String(place + 1);
}

/** The columns that have a title or a value. */
export function columnsIn({ titles, rows }: Header): Column[] {
  const samples = titles.slice(0, MOST_COLUMNS).map((): string[] => []);
  for (const { cells } of rows) {
    for (let place = 0; place < Math.min(cells.length, MOST_COLUMNS); place++) {
      const cell = cells[place]?.trim();
      if (!cell) continue;
      samples[place] ??= [];
      if ((samples[place] as string[]).length < SAMPLE) samples[place]?.push(cell);
    }
  }
  return samples.flatMap((sample, place) => {
    const [title, stated] = [
      tidy(titles[place]?.slice(0, LONGEST_TITLE)),
      sample.filter((cell) => !saysNoAddress(cell)),
    ];
    const hasAddresses =
      stated.filter((cell) => cell.includes('@')).length * 2 >= stated.length && stated.some(isAddress);
    return title || sample.length > 0 ? [{ place, title, meaning: meaningOf(title), sample, hasAddresses }] : [];
  });
}

function bestTitled(columns: readonly Column[], field: Field): Column[] {
  const titled = columns.filter(({ meaning }) => meaning?.field === field);
  const best = Math.min(...titled.map(({ meaning }) => meaning?.rank ?? 0));
  return titled.filter(({ meaning }) => meaning?.rank === best);
}

/** The cells say which column has the addresses, and the titles decide between several. */
function fittingAddresses(columns: readonly Column[]): Column[] {
  const holders = columns.filter(({ hasAddresses }) => hasAddresses);
  if (holders.length === 0) return bestTitled(columns, 'email').slice(0, 1);
  // A column of plain words, such as "anonymous" from a form or "yes" for a newsletter, holds no addresses.
  const hasOnlyWords = ({ sample }: Column): boolean =>
    sample.length > 0 && sample.every((cell) => /^[\p{L} ]{1,30}$/u.test(cell) && !saysNoAddress(cell));
  const titled = bestTitled(
    columns.filter((column) => !hasOnlyWords(column)),
    'email',
  );
  const both = titled.filter(({ hasAddresses }) => hasAddresses);
  // Where the members' own column is empty or faulty, the other may be their parents', so both are offered.
  return both.length > 0 ? both : [...titled, ...holders];
}

function fitting(columns: readonly Column[], field: Field): Column[] {
  if (field === 'email') return fittingAddresses(columns);
  // An empty "Name" gives way to "Name2", but not to "Name (parent)".
  const plain = columns.filter(({ meaning }) => meaning?.field === field && meaning.rank < REMARKED);
  const has = (part: Field): boolean => columns.some(({ meaning }) => meaning?.field === part);
  // Beside a first and a last name, "Name (company)" is somebody else's.
  const rivals = plain.length > 0 || (field === 'name' && has('firstName') && has('lastName')) ? plain : columns;
  const filled = bestTitled(
    rivals.filter(({ sample }) => sample.length > 0),
    field,
  );
  return filled.length > 0 ? filled : bestTitled(rivals, field).slice(0, 1);
}

function named(columns: readonly Column[], choice: string): Column[] {
  const folded = foldWord(choice);
  const found = columns.filter(({ place, title }) =>
    /^\d+$/.test(folded) ? place + 1 === Number(folded) : foldWord(title) === folded,
  );
  if (found.length > 0) return found;
  throw new UnreadableRoster(say('rosterNoSuchColumn', quote(choice), listed(columns.map(labelOf))));
}

/** Takes a column for a field where it was chosen, or is the only one that fits. */
export function chooseColumns(header: Header, { columns: given = {} }: Choices): ColumnChoice {
  const all = columnsIn(header);
  const chosen = new Map(
    FIELDS.flatMap((field) => {
      const choice = given[field]?.trim();
      return choice === undefined ? [] : [[field, choice === '' ? [] : named(all, choice)] as const];
    }),
  );
  // A name that was chosen is not mixed with parts that were not, nor the other way round.
  const overruled: readonly Field[] = given.name
    ? ['firstName', 'middleName', 'lastName']
    : given.firstName && given.lastName
      ? ['name']
      : [];
  const agree = (a: Column, b: Column): boolean =>
    header.rows.every(({ cells }) => (cells[a.place] ?? '') === (cells[b.place] ?? ''));

  const taken = new Map<Column, Field>();
  const reserved = new Set([...chosen.values()].flat());
  let question: Localized | undefined;
  for (const field of FIELDS) {
    const free = all.filter((column) => !reserved.has(column) && !taken.has(column));
    const candidates = chosen.get(field) ?? (overruled.includes(field) ? [] : fitting(free, field));
    const [first, ...others] = candidates;
    if (first === undefined) continue;
    if (others.every((other) => agree(first, other))) {
      if (taken.has(first)) throw new UnreadableRoster(say('rosterColumnTwice', labelOf(first)));
      taken.set(first, field);
    } else {
      const labels = listed(candidates.map(labelOf));
      question ??= inEveryLanguage((_, messages) => messages.rosterWhichColumn(messages[CONTENTS[field]], labels));
    }
  }

  const uses = all.map((column) => ({
    number: column.place + 1,
    title: column.title,
    example: tidy(column.sample[0]?.slice(0, LONGEST_EXAMPLE)) || null,
    fits: FIELDS.filter((field) => column.meaning?.field === field || (field === 'email' && column.hasAddresses)),
    takenAs: taken.get(column) ?? null,
  }));
  return { columns: Object.fromEntries([...taken].map(([{ place }, field]) => [field, place])), uses, question };
}
