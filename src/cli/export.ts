import { Command, Option } from 'commander';
import type { FormatName } from '../data-file/export.ts';
import { fileDirectory } from './files.ts';
import { print } from './print.ts';
import { withStore } from './with-store.ts';

async function run({ format, files }: { format: FormatName; files?: string }): Promise<void> {
  const { exportAll } = await import('../model/data/transfer.ts');
  await withStore(async (store, config) => exportAll(store, format, print, await fileDirectory(files, config)));
}

export const exportCommand = new Command('export')
  .summary('print the database as a data file')
  .description('Prints a data file that imports to the same state. It holds addresses and secrets: keep it private.')
  .addOption(new Option('--format <format>', 'the format to print').choices(['yaml', 'json']).default('yaml'))
  .option('--files <dir>', 'write the bytes of uploaded files here; needed if any row has a file')
  .action(run);
