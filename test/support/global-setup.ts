import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { migrate } from '../../src/store/migrate.ts';
import { openPostgres } from '../../src/store/postgres.ts';
import { startPostgres } from './postgres.ts';

/** Migrates one database for the whole run. Each test file starts from a copy of it. */
export default async function setup(project) {
  if (process.env.DOORLIST_TEST_DATABASE !== 'postgres') {
    project.provide('snapshot', await embeddedSnapshot());
    return;
  }
  const server = await startPostgres();
  const admin = new pg.Client(server.url);
  await admin.connect();
  await admin.query('CREATE DATABASE migrated');
  await admin.end();
  await (await openPostgres({ url: server.url.replace(/postgres$/, 'migrated') })).close();
  project.provide('postgresUrl', server.url);
  return server.remove;
}

async function embeddedSnapshot() {
  const hash = createHash('sha256').update(readFileSync('package-lock.json'));
  for (const file of readdirSync('prisma/migrations', { recursive: true }).sort()) {
    if (file.endsWith('.sql')) hash.update(readFileSync(join('prisma/migrations', file)));
  }
  mkdirSync('node_modules/.cache', { recursive: true });
  const path = join('node_modules/.cache', `doorlist-${hash.digest('hex').slice(0, 16)}.tar`);
  if (existsSync(path)) return path;

  const pglite = await PGlite.create();
  await migrate(pglite);
  writeFileSync(`${path}.partial`, Buffer.from(await (await pglite.dumpDataDir('none')).arrayBuffer()));
  renameSync(`${path}.partial`, path);
  await pglite.close();
  return path;
}
