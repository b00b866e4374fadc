import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram, freePort } from './services.ts';

const program = findProgram('rclone');
export const hasS3 =
  program !== undefined && spawnSync(program, ['serve', 's3', '--help']).stdout.includes('--auth-key');
if (!hasS3 && process.env.CI === 'true') throw new Error('This rclone cannot serve S3, and CI may not skip its tests');

const SECRET = 'a/secret+for=tests';

/** A throwaway S3 server on loopback, which checks signatures. It serves a local directory, and has no other remote. */
export async function startS3() {
  const directory = mkdtempSync(join(tmpdir(), 'doorlist-s3-'));
  mkdirSync(join(directory, 'data/bucket'), { recursive: true });
  const port = await freePort();
  const options = ['--addr', `127.0.0.1:${port}`, '--auth-key', `key,${SECRET}`, '--config', '', '--etag-hash', ''];
  let child;
  const s3 = {
    url: `http://key:${encodeURIComponent(SECRET)}@127.0.0.1:${port}/bucket/club?region=us-east-1`,
    objects: () => readdirSync(join(directory, 'data/bucket'), { recursive: true }).filter((name) => name !== 'club'),
    start: () =>
      new Promise((resolve, reject) => {
        child = spawn(program, ['serve', 's3', join(directory, 'data'), ...options], { env: { HOME: directory } });
        let said = '';
        child.stderr.on('data', (output) => {
          said += output;
          if (/Starting s3 server/i.test(said)) resolve();
        });
        child.on('exit', () => reject(new Error(`rclone did not start: ${said}`)));
      }),
    async stop() {
      if (child.kill('SIGKILL')) await once(child, 'exit');
    },
    close: () => s3.stop().then(() => rmSync(directory, { recursive: true, force: true })),
  };
  await s3.start();
  return s3;
}
