import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { hasPostgres, startPostgres } from '../support/postgres.ts';
import { useProcesses } from '../support/processes.ts';
import { findProgram } from '../support/services.ts';
import { expectChoir, expectExport } from './choir.ts';
import { pinned, pinnedJson, RELEASES, unpackEmbedded } from './pinned.ts';
import { expectSameDecisions, expectSameRows, stored } from './stored.ts';

const { run, directory } = useProcesses();

async function expectWholeImport(format, env) {
  expect(await run(['import', '-'], env, pinned('0.1.0', `export.${format}`))).toMatchObject({ status: 0 });
  const again = JSON.parse((await run(['export', '--format', 'json'], env)).stdout);
  const exported = pinnedJson('0.1.0', 'export');
  // The import itself is audited.
  again.auditEntries = again.auditEntries.filter(({ id }) => exported.auditEntries.some((entry) => entry.id === id));
  expect(again).toMatchObject(exported);
}

it('loads an export of release 0.1.0 into the embedded database', async () => {
  const dataDir = join(directory, 'imported');
  await expectWholeImport('yaml', { DOORLIST_DATA_DIR: dataDir });
  await expectSameDecisions({ dataDir }, [stored.tokens.api]);
});

it('exports all that a data directory of release 0.2.0 holds', async () => {
  await expectExport(run, { DOORLIST_DATA_DIR: unpackEmbedded('0.2.0', join(directory, 'opened')) }, 'embedded');
});

it('loads an export of release 0.2.0 into the embedded database', async () => {
  const dataDir = join(directory, 'choir');
  const env = { DOORLIST_DATA_DIR: dataDir };
  expect(await run(['import', '-'], env, pinned('0.2.0', 'postgres-export.yaml'))).toMatchObject({ status: 0 });
  await expectExport(run, env, 'postgres');
  await expectChoir({ dataDir }, 'postgres', { imported: true });
});

it.each(RELEASES)('still exports every type of release %s', (release) => {
  const project = join(directory, `project-${release}`);
  mkdirSync(join(project, 'node_modules'), { recursive: true });
  symlinkSync(resolve('.'), join(project, 'node_modules/doorlist'));
  const lines = Object.entries(pinnedJson(release, 'surface').types).map(
    ([from, names]) => `export type { ${names} } from '${from}';`,
  );
  writeFileSync(join(project, 'types.mts'), lines.join('\n'));
  const flags = ['--noEmit', '--skipLibCheck', '--module', 'nodenext', 'types.mts'];
  const { status, stdout } = spawnSync(resolve('node_modules/.bin/tsc'), flags, { cwd: project, encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

describe.skipIf(!hasPostgres)('on PostgreSQL', () => {
  let postgres;
  let client;
  beforeAll(async () => {
    postgres = await startPostgres();
    client = new pg.Client(postgres.url);
    await client.connect();
  });
  afterAll(async () => {
    await client.end();
    await postgres.remove();
  });

  it('a dump of release 0.1.0 opens whole, decides the same and takes the tokens of then', async () => {
    execFileSync(findProgram('pg_restore'), ['--no-owner', '--dbname', postgres.url], {
      input: pinned('0.1.0', 'postgres.dump'),
    });
    await expectSameDecisions({ databaseUrl: postgres.url }, [stored.tokens.postgres, stored.tokens.api]);
    await expectSameRows(client, stored.rows.postgres);
  });

  it('an export of release 0.1.0 loads', async () => {
    await client.query('CREATE DATABASE imported');
    const databaseUrl = postgres.url.replace(/postgres$/, 'imported');
    await expectWholeImport('json', { DATABASE_URL: databaseUrl });
    await expectSameDecisions({ databaseUrl }, [stored.tokens.api]);
  });

  it('a dump of release 0.2.0 opens whole, and all in it still works', async () => {
    await client.query('CREATE DATABASE restored');
    const databaseUrl = postgres.url.replace(/postgres$/, 'restored');
    execFileSync(findProgram('pg_restore'), ['--no-owner', '--dbname', databaseUrl], {
      input: pinned('0.2.0', 'postgres.dump'),
    });
    await expectExport(run, { DATABASE_URL: databaseUrl }, 'postgres');
    await expectChoir({ databaseUrl }, 'postgres');
  });

  it('an export of release 0.2.0 loads', async () => {
    await client.query('CREATE DATABASE choir');
    const env = { DATABASE_URL: postgres.url.replace(/postgres$/, 'choir') };
    expect(await run(['import', '-'], env, pinned('0.2.0', 'embedded-export.json'))).toMatchObject({ status: 0 });
    await expectExport(run, env, 'embedded');
    await expectChoir({ databaseUrl: env.DATABASE_URL }, 'embedded', { imported: true });
  });
});
