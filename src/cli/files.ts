import { Command, Option } from 'commander';
import type { FileDirectory } from '../data-file/attached-files.ts';
import type { Config } from '../server/config.ts';
import { counted } from '../support/texts.ts';
import { withStore } from './with-store.ts';

/** What `--files` names, with the stores that the settings give. */
export async function fileDirectory(
  path: string | undefined,
  { filesUrl }: Config,
): Promise<FileDirectory | undefined> {
  const { FileStorage } = await import('../files/storage.ts');
  return path === undefined ? undefined : { path, storage: new FileStorage(filesUrl) };
}

async function move({ to }: { readonly to: 'database' | 's3' }): Promise<void> {
  const [{ moveFiles }, { FileStorage }] = await Promise.all([
    import('../files/move.ts'),
    import('../files/storage.ts'),
  ]);
  const moved = await withStore(({ db }, { filesUrl }) => {
    if (filesUrl === undefined) throw new Error('Set DOORLIST_FILES_URL to the S3 store that files move to or from.');
    return moveFiles(db, new FileStorage(filesUrl), to === 's3' ? 'S3' : 'DATABASE');
  });
  console.log(`Moved ${counted(moved, 'file')} to ${to === 's3' ? 'the S3 store' : 'the database'}.`);
}

export const filesCommand = new Command('files').summary('move files between the database and S3').addCommand(
  new Command('move')
    .summary('move every file to one store')
    .description(
      'Moves files to or from the store of DOORLIST_FILES_URL. Servers may run meanwhile, and it can be repeated.',
    )
    .addOption(new Option('--to <store>', 'where the files go').choices(['database', 's3']).makeOptionMandatory())
    .action(move),
);
