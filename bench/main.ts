import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { startPostgres } from '../test/support/postgres.ts';
import { withClient } from './data/databases.ts';
import { BASE_ORGANIZATIONS } from './data/layout.ts';
import { folders } from './measures/folders.ts';
import { embeddedGrowth, growth } from './measures/growth.ts';
import { importing } from './measures/import.ts';
import { delivery, watchers } from './measures/live.ts';
import { memory } from './measures/memory.ts';
import { rosters } from './measures/rosters.ts';
import { neighbour, rush } from './measures/rush.ts';
import { statements } from './measures/statements.ts';
import { throughput } from './measures/throughput.ts';
import { totals } from './measures/totals.ts';
import { writes } from './measures/writes.ts';
import type { Measure, Options } from './setting.ts';
import { progress } from './support/progress.ts';
import { Report } from './support/report.ts';
import { STATEMENT_SETTINGS, trackStatements } from './support/statements.ts';
import { WORKLOADS } from './workloads.ts';

/** Those of docs/performance.md. */
const USUAL = { throughput, rush, writes, totals, folders, delivery, watchers };

const MEASURES: Record<string, Measure> = {
  ...USUAL,
  neighbour,
  growth,
  'embedded-growth': embeddedGrowth,
  statements,
  import: importing,
  rosters,
  memory,
};

const RIVALS = ['postgraphile', 'unguarded', 'sql'];

function between(least: number, most: number, step: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (value >= least && value <= most && value % step === 0) return value;
    throw new InvalidArgumentError(`Expected a multiple of ${step} from ${least} to ${most}.`);
  };
}

function some(flags: string, description: string, names: string[], usual: string[]): Option {
  return new Option(flags, description).choices(names).default(usual);
}

/** npm runs this in bench/, and says where it was called. */
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

const { measures, keep, ...options } = new Command('npm run bench --')
  .description('Measures Doorlist on a throwaway PostgreSQL, and prints the figures as Markdown. Needs Linux.')
  .addOption(some('--measures <name...>', 'what to measure', Object.keys(MEASURES), Object.keys(USUAL)))
  .addOption(some('--workloads <name...>', 'for throughput', Object.keys(WORKLOADS), ['list', 'event']))
  .addOption(some('--rivals <name...>', 'what to time beside Doorlist', [...RIVALS, 'sessions'], RIVALS))
  .option(
    '--organizations <n>',
    'the base size; all else is in proportion',
    between(100, 5000, 100),
    BASE_ORGANIZATIONS,
  )
  .option('--embedded-organizations <n>', 'the smaller embedded size', between(100, 5000, 100), 100)
  .option('--commit <revision>', 'build this earlier commit, and time it too')
  .option('--tickets <n>', 'on sale in a rush', between(10, 1500, 10), 1000)
  .option('--writes <n>', 'rows that a round creates', between(20, 1000, 20), 500)
  .option('--rows <n>', 'of the large tables of bookings and claims', between(1000, 1_000_000, 1000), 100_000)
  .option(
    '--watchers <n>',
    'open live queries; a fifth as many are told of one change',
    between(100, 10_000, 100),
    5000,
  )
  .option('--rounds <n>', 'timed rounds', between(1, 99, 1), 5)
  .option('--seconds <n>', 'of each round', between(0.25, 60, 0.25), 1)
  .option('--warm-up <n>', 'seconds of load on each server before it is timed', between(0, 600, 1), 4)
  .option('--connections <n>', 'that send requests at once', between(1, 256, 1), 8)
  .option('--memory-seconds <n>', 'of load while memory is watched', between(10, 7200, 10), 40)
  .option('--output <directory>', 'for the chart', fromCaller, join(import.meta.dirname, 'results'))
  .option('--keep <directory>', 'keep the seeded databases here, and reuse them', fromCaller)
  .parse()
  .opts<Options & { measures: string[]; keep?: string }>();

const directory = keep ?? mkdtempSync(join(tmpdir(), 'doorlist-bench-'));
for (const path of [directory, options.output]) mkdirSync(path, { recursive: true });
const settings = ['shared_buffers=2GB', 'max_wal_size=8GB', ...STATEMENT_SETTINGS];
const postgres = await startPostgres({ settings, directory });

async function cleanUp(): Promise<void> {
  await postgres.stop();
  if (!keep) rmSync(directory, { recursive: true, force: true });
}
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => cleanUp().finally(() => process.exit(1)));

try {
  await trackStatements(postgres.url, 'none');
  const { rows } = await withClient(postgres.url, (admin) => admin.query('SHOW server_version'));
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
  console.log(`${machine}; Node ${process.versions.node}; PostgreSQL ${rows[0].server_version}.`);
  const postmaster = Number.parseInt(readFileSync(join(directory, 'data', 'postmaster.pid'), 'utf8'), 10);
  const report = new Report();
  for (const name of measures) {
    progress(name);
    report.print(`## ${name}`);
    await MEASURES[name]?.({ ...options, postgres: postgres.url, postmaster, directory, report }).catch((error) => {
      console.error(error);
      report.headline(name, 'failed');
      process.exitCode = 1;
    });
  }
  report.summarize();
} finally {
  await cleanUp();
}
