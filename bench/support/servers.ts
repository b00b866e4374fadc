import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { request } from 'undici';
import { freePort } from '../../test/support/services.ts';
import type { Database } from '../data/databases.ts';

export const SECRET = 'signs the tokens of fictional people';

export const CONTENDERS = {
  doorlist: 'Doorlist',
  sessions: 'Doorlist, signed in by links',
  forgetful: 'Doorlist, remembering no callers',
  earlier: 'An earlier commit',
  postgraphile: 'PostGraphile with row-level security',
  zenstack: 'ZenStack 3, with no GraphQL',
  prisma: 'No authorization, Prisma',
  unguarded: "No authorization, Doorlist's reads",
  sql: 'One SQL statement',
} as const;

export type Contender = keyof typeof CONTENDERS;

export interface Server {
  readonly origin: string;
  readonly pid: number;
  stop(): Promise<void>;
}

const LONGEST_START_MS = 120_000;
const pathOf = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const DOORLIST = pathOf('../dist/cli/main.js');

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
  zenstack: () => [built('zenstack', 'node_modules')],
  prisma: () => [built('unguarded', '../node_modules'), 'prisma'],
  unguarded: () => [built('unguarded', '../node_modules'), 'direct'],
  sql: () => [built('sql', '../node_modules')],
};

export async function startServer(contender: Contender, database: Database): Promise<Server> {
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
    await exited;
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

export async function withServer<T>(
  contender: Contender,
  database: Database,
  use: (server: Server) => Promise<T>,
): Promise<T> {
  const server = await startServer(contender, database);
  return use(server).finally(server.stop);
}
