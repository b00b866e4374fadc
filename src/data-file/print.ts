import { dump } from 'js-yaml';
import type { Transaction } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import type { DataFormat, FileRow } from './collection.ts';
import { exportPages } from './export.ts';
import { FIRST_LINE, LAST_LINE } from './export-marks.ts';

type Printed = 'nothing' | 'model' | 'rows';

/** Both formats put a row on a line, so that two exports can be compared. */
interface Format {
  model(text: string): string;
  /** `after` is what has been printed last. */
  heading(name: string, after: Printed): string;
  rows(rows: FileRow[], first: boolean): string;
  end(after: Printed): string;
}

const FORMATS = {
  yaml: {
    model: (model) => dump({ model }, { lineWidth: -1 }),
    heading: (name) => `${name}:\n`,
    rows: (rows) =>
      dump(rows, { flowLevel: 1, lineWidth: -1, noRefs: true, flowBracketPadding: true }).replace(/^(?=- )/gm, '  '),
    end: (after) => (after === 'nothing' ? '{}\n' : ''),
  },
  json: {
    model: (text) => `{\n  "model": ${JSON.stringify(text)}`,
    heading: (name, after) => `${{ nothing: '{', model: ',', rows: '\n  ],' }[after]}\n  "${name}": [`,
    rows: (rows, first) => `${first ? '' : ','}${rows.map((row) => `\n    ${JSON.stringify(row)}`)}`,
    end: (after) => ({ nothing: '{}\n', model: '\n}\n', rows: '\n  ]\n}\n' })[after],
  },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

/** Writes the export a page at a time, so that its size does not matter. */
export async function printExport(
  store: Pick<Store, 'db'>,
  system: DataFormat,
  formatName: FormatName,
  write: (text: string) => void | Promise<void>,
  onStart?: (db: Transaction) => Promise<void>,
): Promise<void> {
  const format: Format = FORMATS[formatName];
  const { modelText } = system;
  let printed: Printed = modelText ? 'model' : 'nothing';
  let current: string | undefined;
  const marked = formatName === 'yaml';
  if (marked) await write(FIRST_LINE);
  if (modelText) await write(format.model(modelText));
  const onPage = (name: string, rows: FileRow[]): void | Promise<void> => {
    const heading = name === current ? '' : format.heading(name, printed);
    [current, printed] = [name, 'rows'];
    return write(heading + format.rows(rows, heading !== ''));
  };
  await exportPages(store, system, onPage, onStart);
  await write(format.end(printed));
  if (marked) await write(LAST_LINE);
}
