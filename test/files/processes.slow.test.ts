import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { asAdmin, hasPostgres, startPostgres } from '../support/postgres.ts';
import { useProcesses } from '../support/processes.ts';
import { hasS3, startS3 } from '../support/s3.ts';
import { TEST_SECRET } from '../support/server.ts';
import { bytesOf, CLUB, filesOf, noise, PNG } from './club.ts';

const MB = 2 ** 20;
const CROWD = Array.from({ length: 20 }, (_, index) => `singer${index}`);

async function hashOf(parts) {
  const hash = createHash('sha256');
  for await (const part of parts) hash.update(part);
  return hash.digest('hex');
}

describe.skipIf(!hasPostgres || !hasS3)('files, in processes', () => {
  const processes = useProcesses();
  let postgres;
  let s3;

  async function succeed(args, env) {
    const { status, stdout, stderr } = await processes.run(args, env);
    expect(status, stderr).toBe(0);
    return stdout;
  }

  async function settingsFor(name, store) {
    await asAdmin(postgres.url, `CREATE DATABASE ${name}`);
    const files = store === 'S3' && { DOORLIST_FILES_URL: s3.url };
    return { DATABASE_URL: postgres.url.replace(/postgres$/, name), DOORLIST_JWT_SECRET: TEST_SECRET, ...files };
  }

  async function serve(env) {
    const server = await processes.serve(env);
    onTestFinished(() => server.stop());
    return server;
  }

  beforeAll(async () => {
    [postgres, s3] = await Promise.all([startPostgres(), startS3()]);
    const club = {
      ...CLUB,
      users: [...CLUB.users, ...CROWD.map((id) => ({ id }))],
      members: [...CLUB.members, ...CROWD.map((user) => ({ organization: 'choir', user }))],
      claims: [...CLUB.claims, ...CROWD.map((id) => ({ id, organization: 'choir', claimant: id }))],
    };
    writeFileSync(join(processes.directory, 'club.json'), JSON.stringify(club));
  });
  afterAll(() => Promise.all([postgres.remove(), s3.close()]));

  test('a backup restores whole from the database into S3, and from there into the embedded database', async () => {
    const [first, second] = [await settingsFor('first', 'database'), await settingsFor('second', 'S3')];
    const third = { DOORLIST_JWT_SECRET: TEST_SECRET };
    const bytes = noise(MB + 1);
    await succeed(['import', 'club.json'], first);
    const files = filesOf(await serve(first));
    await files.attach('receipt', PNG, 'Kvittering på båt.png');
    await files.attach('extra', bytes);
    expect(await processes.run(['export'], first)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('--files'),
    });

    async function carry(from, to, name) {
      const text = await succeed(['export', '--files', name], from);
      writeFileSync(join(processes.directory, `${name}.yaml`), text);
      await succeed(['import', '--files', name, `${name}.yaml`], to);
      return text;
    }
    const original = await carry(first, second, 'one');
    expect(s3.objects()).toHaveLength(2);
    expect(await carry(second, third, 'two')).toBe(original);
    const restored = filesOf(await serve(third));
    const [receipt, extra] = [await restored.read('receipt'), await restored.read('extra')];
    expect([receipt.name, await bytesOf(await fetch(receipt.url))]).toEqual(['Kvittering på båt.png', PNG]);
    expect((await bytesOf(await fetch(extra.url))).equals(bytes)).toBe(true);

    expect(await succeed(['files', 'move', '--to', 'database'], second)).toBe('Moved 2 files to the database.\n');
    expect(s3.objects()).toEqual([]);
  });

  test.each(['database', 'S3'])(
    'twenty uploads and downloads of 25 MB at once fit in 512 MB, with the %s store',
    async (store) => {
      const env = await settingsFor(`crowd_${store.toLowerCase()}`, store);
      await succeed(['import', 'club.json'], env);
      const server = await serve({ ...env, NODE_OPTIONS: '--max-old-space-size=512' });
      const files = filesOf(server);
      const blob = new Blob([noise(25 * MB)]);
      const ids = await Promise.all(CROWD.map((user) => files.upload(blob, user)));
      const urls = [];
      for (const [index, user] of CROWD.entries()) {
        await files.give({ extra: ids[index] }, user, `Claim:${user}`);
        urls.push((await files.read('extra', user, `Claim:${user}`)).url);
      }
      const hashes = await Promise.all(urls.map(async (url) => hashOf((await fetch(url)).body)));
      expect(hashes).toEqual(Array(20).fill(await hashOf(blob.stream())));

      // Buffers are outside the heap, so the whole process is measured too, where the system tells.
      if (process.platform !== 'linux') return;
      const [, peak] = /VmHWM:\s*(\d+) kB/.exec(readFileSync(`/proc/${server.child.pid}/status`, 'utf8'));
      expect(peak * 1024).toBeLessThan(512 * MB);
    },
    300_000,
  );
});
