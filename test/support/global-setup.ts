import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { migrate } from '../../src/store/migrate.ts';
import { openPostgres } from '../../src/store/postgres.ts';
import { asAdmin, startPostgres } from './postgres.ts';
import { createUnfriendlyDatabase, unfriendlyUrl } from './unfriendly.ts';

/** Migrates one database for the whole run. Test files work on copies of it. */
export default async function setup(project) {
  const kind = process.env.DOORLIST_TEST_DATABASE;
  project.provide('snapshot', await embeddedSnapshot());
  if (kind !== 'postgres' && kind !== 'unfriendly') return;
  const server = await startPostgres();
  const template = server.url.replace(/postgres$/, 'migrated');
  if (kind === 'unfriendly') await createUnfriendlyDatabase(server.url, 'migrated');
  else await asAdmin(server.url, 'CREATE DATABASE migrated');
  await (await openPostgres({ url: kind === 'unfriendly' ? unfriendlyUrl(template) : template })).close();
  project.provide('postgresUrl', server.url);
  project.provide('unfriendly', kind === 'unfriendly');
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
