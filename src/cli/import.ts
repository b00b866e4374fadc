import { Command } from 'commander';
import type { Progress } from '../data-file/import.ts';
import { fileError } from '../data-file/problems.ts';
import { counted } from '../support/texts.ts';
import { reportingBadFiles } from './failure.ts';
import { fileDirectory } from './files.ts';
import type { RosterOptions } from './import-roster.ts';
import { withStore } from './with-store.ts';

const count = (rows: number): string => rows.toLocaleString('en');

/** One line that rewrites itself. Pipes and logs get none of it. */
function showStatus(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

function showProgress({ stage, done, total }: Progress): void {
  showStatus(`${stage === 'checking' ? 'Checking' : 'Writing'} rows: ${count(done)} of ${count(total)}`);
}

function warn(line: string): void {
  showStatus('');
  console.error(`Warning: ${line}`);
}

async function run(paths: string[], directory: string | undefined): Promise<void> {
  const [{ readConfig }, { readImportFiles }, { importFiles }] = await Promise.all([
    import('../server/config.ts'),
    import('../model/data/files.ts'),
    import('../model/data/transfer.ts'),
  ]);
  const load = async (): ReturnType<typeof importFiles> => {
    showStatus('Reading');
    // A file that cannot be parsed is refused before any database is opened, or created.
    const files = await readImportFiles(paths, readConfig().maxFileBytes);
    showStatus('');
    return withStore(async (store, config) =>
      importFiles(store, files, {
        onProgress: showProgress,
        onWarning: warn,
        files: await fileDirectory(directory, config),
      }),
    );
  };
  const { created, updated, unchanged, removed, changes } = await load().finally(() => showStatus(''));
  if (changes.length > 0) console.log(`Applied ${counted(changes.length, 'change')} to the model.`);
  const dropped = removed > 0 ? `, ${count(removed)} removed` : '';
  console.log(
    `Imported: ${count(created)} created, ${count(updated)} updated, ${count(unchanged)} unchanged${dropped}.`,
  );
}

type Options = Partial<RosterOptions> & { readonly files?: string };

async function runEither(paths: string[], { files, ...options }: Options): Promise<void> {
  const { organization, ...forLists } = options;
  const [file = '', another] = paths;
  if (organization !== undefined) {
    if (files !== undefined) throw fileError(file, '--files is for a data file, without --organization.');
    if (another !== undefined) throw fileError(another, 'With --organization, give one member list at a time.');
    return (await import('./import-roster.ts')).runRosterImport(file, { ...options, organization });
  }
  const list = paths.find((path) => /\.(csv|tsv|xlsx)$/i.test(path));
  if (list !== undefined) throw fileError(list, 'A member list needs --organization and the key of one.');
  const [flag] = Object.keys(forLists).map((name) => name.replace(/[A-Z]/g, '-$&').toLowerCase());
  if (flag !== undefined) throw fileError(file, `--${flag} is for a member list, with --organization.`);
  return run(paths, files);
}

const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export const importCommand = new Command('import')
  .summary('load data files, or a member list')
  .description(
    'Loads data files in one transaction, all or nothing. A row whose key exists is updated in place. ' +
      'Exits 2 on a bad file.',
  )
  .argument('<file...>', 'YAML or JSON files, a model in a .graphql file, directories of them, or - for standard input')
  .option('--files <dir>', 'the directory that export --files wrote')
  .option('--organization <key>', 'the file is a member list in CSV, TSV or xlsx: make its people members of this')
  .option('--dry-run', 'check a member list and count what it would change, but write nothing')
  .option('--encoding <name>', 'of a member list whose code page is not recognized, such as windows-1250')
  .option('--sheet <name>', 'the sheet of a workbook that has the members')
  .option(
    '--column <field=column>',
    'the title or number of the column for a field, such as email=3; repeatable',
    collect,
  )
  .option('--status <word=status>', 'what a status in the list means, such as Alumni=CANCELLED; repeatable', collect)
  .option('--tier <word=tier>', 'the name or key of the tier that a word in the list means; repeatable', collect)
  .option('--skip-bad-rows', 'name the bad rows of a member list, and import the others')
  .action(async (paths: string[], options: Options) => {
    if (await reportingBadFiles(() => runEither(paths, options))) console.error('Nothing was imported.');
  });
