import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';
import { clientOf } from './client.ts';

const MAIN = resolve('dist/cli/main.js');

/** Runs the built command line, away from the checkout and its environment. What is left running is killed at the end. */
export function useProcesses() {
  const directory = mkdtempSync(join(tmpdir(), 'doorlist-processes-'));
  const started = [];
  afterAll(async () => {
    await Promise.all(started.map(({ stop }) => stop('SIGKILL')));
    rmSync(directory, { recursive: true, force: true });
  });

  function launch(args, env = {}) {
    const child = spawn(process.execPath, [MAIN, ...args], { cwd: directory, env: { PORT: '0', ...env } });
    const output = { stdout: '', stderr: '' };
    for (const name of Object.keys(output))
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
    const stop = (signal = 'SIGTERM') => {
      child.kill(signal);
      return ended;
    };
    /** The first match on standard output, once there is one. */
    const printed = (pattern) =>
      new Promise((found, failed) => {
        const look = () => pattern.test(output.stdout) && found(pattern.exec(output.stdout));
        child.stdout.on('data', look);
        look();
        ended.then(() => failed(new Error(`doorlist ${args.join(' ')} ended: ${output.stderr}`)));
      });
    started.push({ child, output, ended, stop, printed });
    return started.at(-1);
  }

  return {
    directory,
    launch,
    /** Gives `{ status, stdout, stderr }`. */
    run(args, env, input = '') {
      const { child, ended } = launch(args, env);
      child.stdin.end(input);
      return ended;
    },
    /** A server that is listening, with the members of `clientOf`. `as` needs DOORLIST_JWT_SECRET. */
    async serve(env = {}, args = []) {
      const server = launch(['serve', ...args], { DOORLIST_RATE_LIMIT: '0', DOORLIST_WRITE_LIMIT: '0', ...env });
      const [, origin] = await server.printed(/"url":"(.*?)\/graphql"/);
      return { ...server, ...clientOf(origin, env.DOORLIST_JWT_SECRET) };
    },
  };
}
