import { execFile } from 'node:child_process';
import { createWriteStream, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { DOORLIST, emptyDatabase } from '../data/databases.ts';
import { eventNumber, key, person } from '../data/layout.ts';
import type { Setting } from '../setting.ts';
import { progress } from '../support/progress.ts';
import { figure, table } from '../support/spread.ts';

const LONGEST_IMPORT_MS = 30 * 60_000;

function* yamlOf(organizations: number): Generator<string> {
  const lines = (count: number, row: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => `  - { ${row(index)} }\n`).join('');
  const collections: Record<string, (o: number) => string> = {
    users: (o) => lines(50, (n) => `id: ${key('user', o * 50 + n)}, name: Person ${o * 50 + n}`),
    organizations: (o) =>
      lines(1, () => `id: ${key('org', o)}, name: Organization ${o}, owner: ${person(organizations, o, 0)}`),
    members: (o) => lines(200, (place) => `organization: ${key('org', o)}, user: ${person(organizations, o, place)}`),
    events: (o) =>
      lines(
        20,
        (slot) =>
          `id: ${key('event', eventNumber(organizations, o, slot))}, organization: ${key('org', o)}, status: OPEN`,
      ),
  };
  for (const [name, rowsOf] of Object.entries(collections)) {
    yield `${name}:\n`;
    for (let o = 0; o < organizations; o++) yield rowsOf(o);
  }
}

interface Run {
  readonly cells: string[];
  readonly seconds: number;
}

async function run({ postgres, directory }: Setting, organizations: number): Promise<Run> {
  progress(`importing ${organizations} organizations`);
  const file = join(directory, 'import.yaml');
  await pipeline(yamlOf(organizations), createWriteStream(file));
  const env = { DATABASE_URL: await emptyDatabase(postgres, 'imported') };
  const started = performance.now();
  const command = [DOORLIST, 'import', file];
  const { stdout } = await promisify(execFile)(process.execPath, command, { env, timeout: LONGEST_IMPORT_MS });
  const seconds = (performance.now() - started) / 1000;
  const cells = [/([\d,]+) created/.exec(stdout)?.[1] ?? stdout, figure(statSync(file).size / 1e6), figure(seconds)];
  rmSync(file);
  await emptyDatabase(postgres, 'imported');
  return { cells, seconds };
}

/** `doorlist import` into an empty database. The small one runs before and after the large one, for a spread. */
export async function importing(setting: Setting): Promise<void> {
  const before = await run(setting, setting.organizations);
  const large = await run(setting, setting.organizations * 10);
  const after = await run(setting, setting.organizations);
  const ratios = [before, after].map(({ seconds }) => figure(large.seconds / seconds)).join(' and ');
  const rows = [before, large, after].map(({ cells }) => cells);
  setting.report.print(
    table(['Rows', 'YAML, MB', 'Seconds'], rows),
    `Ten times the rows took ${ratios} times as long.`,
  );
}
