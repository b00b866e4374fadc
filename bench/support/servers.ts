import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { request } from 'undici';
import { freePort } from '../../test/support/services.ts';
import { type Database, DOORLIST } from '../data/databases.ts';
import type { Options } from '../setting.ts';

export const SECRET = 'signs the tokens of fictional people';

export const CONTENDERS = {
  doorlist: 'Doorlist',
  sessions: 'Doorlist, signed in by links',
  forgetful: 'Doorlist, remembering no callers',
  earlier: 'An earlier commit',
  postgraphile: 'PostGraphile with row-level security',
  unguarded: 'The same stack with no authorization',
  sql: 'One SQL statement',
} as const;

export type Contender = keyof typeof CONTENDERS;

/** Doorlist, and those of `rivals` that this run is to time. */
export function contendersOf({ rivals: chosen, commit }: Options, rivals: readonly Contender[]): Contender[] {
  return ['doorlist', ...rivals.filter((rival) => (rival === 'earlier' ? commit : chosen.includes(rival)))];
}

export interface Server {
  readonly origin: string;
  readonly pid: number;
  stop(): Promise<void>;
}

const LONGEST_START_MS = 120_000;
const LONGEST_STOP_MS = 20_000;
const pathOf = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

/**
 * Doorlist runs as built JavaScript, so the others do too: stripping types costs memory. The place of the output
 * decides whose packages it finds, and PostGraphile has a `graphql` of its own.
 */
function built(name: string, modules: string): string {
  const outfile = pathOf(`${modules}/.cache/bench/${name}.mjs`);
  const entryPoints = [pathOf(`servers/${name}.ts`)];
  buildSync({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
  return outfile;
}

const COMMANDS: Record<Contender, (database: Database) => string[]> = {
  doorlist: () => [DOORLIST, 'serve'],
  sessions: () => [DOORLIST, 'serve'],
  forgetful: () => [DOORLIST, 'serve'],
  earlier: ({ checkout }) => [`${checkout}/dist/cli/main.js`, 'serve'],
  postgraphile: () => [built('postgraphile', 'node_modules')],
  unguarded: () => [built('unguarded', '../node_modules')],
  sql: () => [built('sql', '../node_modules')],
};

async function startServer(contender: Contender, database: Database): Promise<Server> {
  const port = await freePort();
  const env = {
    ...database.env,
    PORT: String(port),
    NODE_ENV: 'production',
    GRAPHILE_ENV: 'production',
    DOORLIST_JWT_SECRET: SECRET,
    // Requests are counted as ever, but never refused.
    DOORLIST_RATE_LIMIT: '1000000000',
    DOORLIST_WRITE_LIMIT: '1000000000',
    DOORLIST_REMEMBERED_CALLERS: contender === 'forgetful' ? '0' : '',
  };
  const profile = process.env.BENCH_PROFILE ? ['--cpu-prof', `--cpu-prof-dir=${process.env.BENCH_PROFILE}`] : [];
  const child = spawn(process.execPath, [...profile, ...COMMANDS[contender](database)], {
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(child, 'exit');
  const kill = (): void => void child.kill();
  process.once('exit', kill);
  async function stop(): Promise<void> {
    process.off('exit', kill);
    kill();
    const forcing = setTimeout(() => child.kill('SIGKILL'), LONGEST_STOP_MS);
    await exited.finally(() => clearTimeout(forcing));
  }

  const origin = `http://127.0.0.1:${port}`;
  for (const end = Date.now() + LONGEST_START_MS; Date.now() < end && child.exitCode === null; await sleep(100)) {
    const answer = await request(`${origin}/`).catch(() => undefined);
    if (!answer) continue;
    await answer.body.dump();
    return { origin, pid: child.pid as number, stop };
  }
  await stop();
  throw new Error(`${CONTENDERS[contender]} did not start`);
}

/** Starts them side by side, and stops those that started whatever happens. */
export async function withServers<T>(
  wanted: readonly (readonly [Contender, Database])[],
  use: (servers: Server[]) => Promise<T>,
): Promise<T> {
  const starting = wanted.map(([contender, database]) => startServer(contender, database));
  try {
    return await use(await Promise.all(starting));
  } finally {
    await Promise.allSettled(starting.map(async (server) => (await server).stop()));
  }
}

export async function withServer<T>(
  contender: Contender,
  database: Database,
  use: (server: Server) => Promise<T>,
): Promise<T> {
  const server = await startServer(contender, database);
  return use(server).finally(server.stop);
}
