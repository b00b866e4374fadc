import { say } from '../messages/say.ts';
import { quote } from '../support/suggest.ts';
import { foldWord, isAddress } from './cells.ts';
import { columnsIn, listed } from './columns.ts';
import { findHeader } from './header.ts';
import {
  type Choices,
  type RosterLimits,
  type SheetUse,
  type Table,
  tooManyRows,
  UndecidedRoster,
  UnreadableRoster,
} from './table.ts';
import type { Sheet } from './workbook.ts';

type Offered = Omit<SheetUse, 'taken'>;

/** Marks the sheet that was chosen, or else the `obvious` one. With neither, it asks. */
export function takeSheet(offered: readonly Offered[], choice: string | undefined, obvious?: Offered): SheetUse[] {
  const namesOf = (sheets: readonly Offered[]): string => listed(sheets.map(({ name }) => quote(name)));
  const taken =
    choice === undefined
      ? obvious
      : (offered.find(({ name }) => name === choice) ??
        offered.find(({ name }) => foldWord(name) === foldWord(choice)));
  const sheets = offered.map((sheet) => ({
    name: sheet.name,
    hidden: sheet.hidden,
    fits: sheet.fits,
    taken: sheet === taken,
  }));
  if (taken) return sheets;
  if (choice !== undefined) throw new UnreadableRoster(say('rosterNoSuchSheet', quote(choice), namesOf(offered)));
  const question = say('rosterWhichSheet', namesOf(offered.filter(({ fits }) => fits)));
  throw new UndecidedRoster(question, { encoding: null, sheets, columns: [] });
}

function survey(sheet: Sheet, choices: Choices): Sheet & { fits: boolean; listLike: boolean; named: boolean } {
  const header = findHeader(sheet.lines, choices);
  const columns = columnsIn(header);
  const holders = columns.filter(({ hasAddresses }) => hasAddresses);
  return {
    ...sheet,
    fits: holders.length > 0,
    // A cover sheet may give one address, beside or below a label.
    listLike: header.known > 1 || holders.some(({ sample }) => sample.filter(isAddress).length > 1),
    named: columns.some(({ meaning }) => /name/i.test(meaning?.field ?? '')),
  };
}

/** The list in a workbook: its only visible sheet with addresses, or the first of those if no other has names. */
export function chooseSheet(all: readonly Sheet[], limits: RosterLimits, choices: Choices): Table {
  const offered = all.map((sheet) => survey(sheet, choices));
  const visible = offered.filter(({ hidden }) => !hidden);
  const fitting = visible.filter(({ fits }) => fits);
  const lists = fitting.filter(({ listLike }) => listLike);
  const [first, ...others] = lists.length > 0 ? lists : fitting;
  const clear = others.length === 0 || (first?.named && !others.some(({ named }) => named));
  // With no address anywhere, the sheet that comes closest gives the most telling refusal.
  const closest =
    visible.find(({ listLike }) => listLike) ?? visible.find(({ lines }) => lines.length > 0) ?? offered[0];
  if (closest === undefined) throw new UnreadableRoster(say('rosterEmpty'));
  const obvious = offered.some(({ fits }) => fits) ? (clear ? first : undefined) : closest;

  const sheets = takeSheet(offered, choices.sheet, obvious);
  const { lines, tooLong } = all[sheets.findIndex(({ taken }) => taken)] as Sheet;
  if (tooLong) throw tooManyRows(limits);
  const notes = sheets
    .filter(({ fits, taken }) => fits && !taken)
    .map(({ name }) => say('rosterSkippedSheet', quote(name)));
  return { lines, delimited: false, notes, encoding: null, sheets };
}
