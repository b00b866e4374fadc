import { exportFiles, type FileDirectory, refuseToLeaveFilesOut } from '../../data-file/attached-files.ts';
import type { DataFormat } from '../../data-file/collection.ts';
import { type FormatName, printExport } from '../../data-file/export.ts';
import type { ImportOptions } from '../../data-file/import.ts';
import type { Tally } from '../../data-file/write.ts';
import { importSources } from '../../domains/data.ts';
import { loadModelVersion } from '../../store/model-version.ts';
import type { Transaction } from '../../store/rows.ts';
import type { Store } from '../../store/store.ts';
import { isMap } from '../../values/readers.ts';
import { applyWithin, servableSystem } from '../apply.ts';
import { storedSystem } from '../system.ts';
import type { ImportFiles } from './files.ts';

export interface Imported extends Tally {
  readonly changes: readonly string[];
}

/** Loads rows under the stored model, or under the one that comes with them, which is applied in the same transaction. */
export async function importFiles(
  store: Pick<Store, 'db'>,
  { sources, model }: ImportFiles,
  { onProgress, onWarning, files }: ImportOptions = {},
): Promise<Imported> {
  const system = model && servableSystem(model);
  let changes: readonly string[] = [];
  const format = async (db: Transaction): Promise<DataFormat> => {
    if (!model || !system) return storedSystem(db);
    const bringsLog = sources.some(({ content }) => isMap(content) && Array.isArray(content.auditEntries));
    const applied = await applyWithin(db, model, system, {
      unaudited: bringsLog && !(await db.auditEntry.findFirst()),
    });
    changes = applied.changes;
    return applied.system;
  };
  return { ...(await importSources(store, format, sources, onProgress, onWarning, files)), changes };
}

/** Prints the stored model and every row, and writes the rows' files to `files`. */
export async function exportAll(
  store: Pick<Store, 'db'>,
  formatName: FormatName,
  write: (text: string) => void | Promise<void>,
  files?: FileDirectory,
): Promise<void> {
  const system = await storedSystem(store.db);
  const { tables } = system.catalogue;
  const own = tables.names.filter((name) => tables.of(name).sqlName !== undefined).map((name) => tables.sqlName(name));
  const pin = async (db: Transaction): Promise<void> => {
    // To a snapshot, a table that a later model rewrites looks empty. So the locks come first, and they take no snapshot.
    if (own.length > 0) await db.$executeRawUnsafe(`LOCK TABLE ${own.join(', ')} IN ACCESS SHARE MODE`);
    if ((await loadModelVersion(db)) !== tables.version) throw new Error('The model has just changed. Export again.');
    await (files ? exportFiles({ db, tables }, files) : refuseToLeaveFilesOut({ db, tables }));
  };
  await printExport(store, system, formatName, write, pin);
}
