import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { type Connection, migrate, shippedMigrations } from '../../src/store/migrate.ts';
import type { Setting } from '../setting.ts';
import { progress } from '../support/progress.ts';
import { SMALL_ORGANIZATIONS } from './layout.ts';

export interface Database {
  readonly organizations: number;
  /** The built checkout of the earlier commit that made it, and that must serve it. */
  readonly checkout?: string | undefined;
  /** How a server is told to use it. */
  readonly env: { readonly DATABASE_URL: string } | { readonly DOORLIST_DATA_DIR: string };
}

const pathOf = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const DOORLIST = pathOf('../dist/cli/main.js');

export function fileOf(path: string): string {
  return readFileSync(pathOf(path), 'utf8');
}

export async function withClient<T>(url: string, use: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client(url);
  await client.connect();
  return use(client).finally(() => client.end());
}

function serverUrl({ env }: Database): string {
  if (!('DATABASE_URL' in env)) throw new Error('Only its server can open an embedded database');
  return env.DATABASE_URL;
}

/** Runs each statement by itself, and gives the rows of the last. */
export function run(database: Database, ...statements: string[]): Promise<Record<string, unknown>[]> {
  return withClient(serverUrl(database), async (client) => {
    let rows: Record<string, unknown>[] = [];
    for (const statement of statements) ({ rows } = await client.query(statement));
    return rows;
  });
}

interface Recipe {
  readonly name: string;
  readonly scripts: readonly string[];
}

/** The name changes with the migrations and the seed, so a database that was kept is reused only while it is right. */
function recipeOf(label: string, scripts: readonly string[], checkout?: string, sources: string[] = []): Recipe {
  const migrations = checkout
    ? [basename(checkout)]
    : shippedMigrations().map((name) => fileOf(`../prisma/migrations/${name}/migration.sql`));
  const digest = createHash('sha1')
    .update([...migrations, ...sources, ...scripts].join())
    .digest('hex');
  return { name: `${label}_${digest.slice(0, 8)}`, scripts: [...scripts, 'VACUUM ANALYZE'] };
}

function seedOf(organizations: number, extra: readonly string[]): string[] {
  return [`SET bench.organizations = ${organizations}`, ...['data/seed.sql', ...extra].map(fileOf)];
}

async function fill(
  connection: Connection,
  { name, scripts }: Recipe,
  migrating: () => Promise<unknown> = () => migrate(connection),
): Promise<void> {
  progress(`seeding ${name}`);
  await migrating();
  for (const script of scripts) await connection.exec(script);
}

export function urlOf(server: string, name: string): string {
  return server.replace(/postgres$/, name);
}

export async function emptyDatabase(server: string, name: string): Promise<string> {
  await withClient(server, async (admin) => {
    await admin.query(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
    await admin.query(`CREATE DATABASE ${name}`);
  });
  return urlOf(server, name);
}

/** `command` is one of Doorlist's, and makes the tables: any command applies its own commit's migrations. */
async function keptOrFilled(server: string, recipe: Recipe, command?: readonly string[]): Promise<string> {
  const found = await withClient(server, (admin) =>
    admin.query('SELECT FROM pg_database WHERE datname = $1', [recipe.name]),
  );
  if (found.rowCount === 0) {
    const unfinished = `${recipe.name}_unfinished`;
    const url = await emptyDatabase(server, unfinished);
    await withClient(url, (client) =>
      fill(
        { exec: (script) => client.query(script), query: (sql, values) => client.query(sql, values) },
        recipe,
        command && (async () => execFileSync(process.execPath, command, { env: { DATABASE_URL: url } })),
      ),
    );
    await withClient(server, async (admin) => {
      await admin.query(`ALTER DATABASE ${unfinished} RENAME TO ${recipe.name}`);
      await admin.query('CHECKPOINT');
    });
  }
  return urlOf(server, recipe.name);
}

const programOf = (checkout?: string): string => (checkout ? join(checkout, 'dist/cli/main.js') : DOORLIST);

export async function seededPostgres(
  server: string,
  organizations: number,
  extra: readonly string[] = [],
  checkout?: string,
): Promise<Database> {
  const recipe = recipeOf(`bench_${organizations}`, seedOf(organizations, extra), checkout);
  const url = await keptOrFilled(server, recipe, checkout ? [programOf(checkout), 'export'] : undefined);
  return { organizations, checkout, env: { DATABASE_URL: url } };
}

export interface OwnTypes {
  readonly label: string;
  readonly model: string;
  readonly scripts: readonly string[];
  readonly checkout?: string | undefined;
}

/** The scripts of a small seed, and then those in the files `extra`. */
export const smallSeed = (...extra: string[]): string[] => seedOf(SMALL_ORGANIZATIONS, extra);

/** The code that decides which tables and indexes a model gets. */
const TABLE_SOURCES = ['../src/model/tables', '../src/model/migrate'];

export async function withOwnTypes({ postgres, directory }: Setting, own: OwnTypes): Promise<Database> {
  const { label, model, scripts, checkout } = own;
  const sources = (checkout ? [] : TABLE_SOURCES).flatMap((folder) =>
    readdirSync(pathOf(folder)).map((name) => fileOf(`${folder}/${name}`)),
  );
  const file = join(directory, `${label}.graphql`);
  writeFileSync(file, model);
  const recipe = recipeOf(label, scripts, checkout, [model, ...sources]);
  const url = await keptOrFilled(postgres, recipe, [programOf(checkout), 'model', 'apply', file]);
  return { organizations: SMALL_ORGANIZATIONS, checkout, env: { DATABASE_URL: url } };
}

/** For a measure that writes, so that the database that is kept stays as it was seeded. */
export async function copyOf(server: string, database: Database, name: string): Promise<Database> {
  await withClient(server, async (admin) => {
    await admin.query(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
    await admin.query(`CREATE DATABASE ${name} TEMPLATE ${basename(serverUrl(database))} STRATEGY file_copy`);
  });
  return { ...database, env: { DATABASE_URL: urlOf(server, name) } };
}

export async function seededEmbedded(
  parent: string,
  organizations: number,
  extra: readonly string[] = [],
): Promise<Database> {
  const recipe = recipeOf(`bench_${organizations}`, seedOf(organizations, extra));
  const directory = join(parent, recipe.name);
  if (!existsSync(directory)) {
    const unfinished = `${directory}_unfinished`;
    rmSync(unfinished, { recursive: true, force: true });
    mkdirSync(unfinished);
    const pglite = await PGlite.create({ dataDir: join(unfinished, 'database') });
    await fill(pglite, recipe).finally(() => pglite.close());
    renameSync(unfinished, directory);
  }
  return { organizations, env: { DOORLIST_DATA_DIR: directory } };
}

/** Deletes the rows that were made since the seed, and gives their number. */
export async function clear(database: Database, table: string): Promise<number> {
  const deleting = `WITH gone AS (DELETE FROM ${table} WHERE id NOT LIKE 'seeded-%' RETURNING id) SELECT count(*) FROM gone`;
  const [gone] = await run(database, deleting);
  await run(database, `VACUUM (TRUNCATE false) ${table}`);
  return Number(gone?.count);
}
