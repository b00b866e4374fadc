import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmdirSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openEmbedded } from '../../src/store/embedded.ts';
import { unpackEmbedded } from '../release/pinned.ts';
import { useProcesses } from '../support/processes.ts';

const MB = 2 ** 20;
const { directory, run, serve } = useProcesses();
const megabytesOf = (path) => Number.parseInt(execFileSync('du', ['-sm', path]).toString(), 10);
const incompressible = (length) => randomBytes(length / 2).toString('hex');

test('the directory levels off however much is edited, and statistics follow what is stored', async () => {
  const database = join(unpackEmbedded('0.1.0', join(directory, 'edited')), 'database');
  const { db, close } = await openEmbedded({ directory: database });
  onTestFinished(close);
  const sizes = [megabytesOf(database)];
  for (let edit = 1; edit <= 400; edit++) {
    const change = (client) =>
      client.event.update({ where: { id: 'zumba' }, data: { notes: incompressible(100_000) } });
    await (edit > 200 ? db.$transaction(change) : change(db));
    if (edit % 50 === 0) sizes.push(megabytesOf(database));
  }
  // 40 MB were written, and as much again to the log.
  expect(Math.max(...sizes) - sizes[0]).toBeLessThan(45);

  await db.user.createMany({ data: Array.from({ length: 5000 }, (_, n) => ({ name: `User ${n}` })) });
  const [{ rows }] = await db.$queryRaw`SELECT reltuples::int AS rows FROM pg_class WHERE relname = 'User'`;
  expect(rows).toBe(await db.user.count());
});

test('a log file that cannot be written ends the process with the cause, and nothing is lost', async () => {
  const env = { DOORLIST_DATA_DIR: unpackEmbedded('0.1.0', join(directory, 'limited')) };
  const limited = ['-c', 'ulimit -f 2048; exec "$@"', 'sh', process.execPath, resolve('dist/cli/main.js'), 'migrate'];
  const { status, stderr } = spawnSync('sh', limited, {
    env,
    cwd: directory,
    encoding: 'utf8',
    timeout: 60_000,
    killSignal: 'SIGKILL',
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/The disk that holds .* is full/)]);
  expect((await run(['token', 'zoe'], env)).status).toBe(0);
});

test('on a full disk writes are refused by name, reads go on, and room brings writes back', async ({ skip }) => {
  const disk = mkdtempSync(join(tmpdir(), 'doorlist-disk-'));
  onTestFinished(() => rmdirSync(disk));
  if (spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=100m', 'tmpfs', disk]).status !== 0) skip('mounting needs root');
  onTestFinished(() => void execFileSync('umount', ['--lazy', disk]));
  const env = {
    DOORLIST_DATA_DIR: unpackEmbedded('0.1.0', join(disk, 'data')),
    DOORLIST_JWT_SECRET: incompressible(32),
  };
  const fill = (left) => {
    rmSync(join(disk, 'filler'), { force: true });
    const { bavail, bsize } = statfsSync(disk);
    writeFileSync(join(disk, 'filler'), Buffer.alloc(bavail * bsize - left));
  };
  const server = await serve(env);
  const rename = async (name) =>
    (await server.request(`mutation { updateViewer(input: { name: "${name}" }) { id } }`, { as: 'zoe' })).errors;

  fill(MB);
  expect(await rename('Refused')).toMatchObject([{ extensions: { code: 'UNAVAILABLE' } }]);
  await server.printed(/the disk that holds .* is full/);
  expect((await server.request('{ viewer { name } }', { as: 'zoe' })).data.viewer.name).toBe('Zoé Núñez');
  expect((await run(['import', '-'], env, 'users: [{ id: eve }]')).stderr).toMatch(/disk .* is full/);
  fill(21 * MB);
  expect(await rename('Kept')).toBeUndefined();

  // One statement that, with its log, is larger than all the room there is.
  const events = Array.from({ length: 800 }, (_, n) => ({
    id: `e${n}`,
    organization: 'cafe',
    notes: incompressible(19_000),
  }));
  const imported = await run(['import', '-'], env, JSON.stringify({ events }));
  // The server lives if a table's file was the first not to fit, and exits if the log's was.
  const { stderr } = await server.stop();
  expect([imported.status, imported.stderr + stderr]).toEqual([1, expect.stringMatching(/disk .* is full/)]);

  rmSync(join(disk, 'filler'));
  const exported = JSON.parse((await run(['export', '--format', 'json'], env)).stdout);
  expect(exported.users.find(({ id }) => id === 'zoe').name).toBe('Kept');
  expect(exported.events.filter(({ id }) => /^e\d/.test(id))).toEqual([]);
});
