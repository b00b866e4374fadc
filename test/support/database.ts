import { randomUUID } from 'node:crypto';
import { inject } from 'vitest';
import { openPostgres } from '../../src/store/postgres.ts';
import { PRISMA_TABLES } from '../../src/store/rows.ts';
import { withWriter } from '../../src/store/writer.ts';
import { borrowEmbedded } from './embedded-pool.ts';
import { asAdmin } from './postgres.ts';
import { unfriendlyUrl } from './unfriendly.ts';

const TABLES = Object.keys(PRISMA_TABLES).sort();

export const loadsCaller = (sql = '') => sql.includes('"listedByAddress"');
/** Every server looks for files to remove, on a timer. */
const looksForFiles = (sql) => sql.includes('FROM "LooseFile" WHERE status');
const asksForStamp = (sql) => sql.includes('"RightsStamp"') && !loadsCaller(sql);

async function openCopy(onStatement) {
  const url = inject('postgresUrl');
  if (!url) return borrowEmbedded(onStatement);
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await asAdmin(url, `CREATE DATABASE ${name} TEMPLATE migrated`);
  const copy = url.replace(/postgres$/, name);
  return openPostgres({ url: inject('unfriendly') ? unfriendlyUrl(copy) : copy, onStatement });
}

async function tablesInUse({ db }, tables) {
  const selects = tables.map((table) => `(SELECT '${table}' FROM "${table}" LIMIT 1)`);
  return (await db.$queryRawUnsafe(`SELECT name FROM (${selects.join(' UNION ALL ')}) used(name)`)).map(
    ({ name }) => name,
  );
}

export async function clear(store, tables = TABLES) {
  const deletes = (await tablesInUse(store, tables)).map((table) => `DELETE FROM "${table}";`).join(' ');
  await store.db.$executeRawUnsafe(`DO $$ BEGIN SET LOCAL session_replication_role = replica; ${deletes} END $$`);
}

/** Gives the function that puts today's rows into the emptied database, in one statement. */
export async function keepRows(store, among = TABLES) {
  const { db } = store;
  const tables = await tablesInUse(store, among);
  if (tables.length === 0) return async () => {};
  const texts = tables.map((table) => `(SELECT array_agg(t)::text FROM "${table}" t) AS "${table}"`);
  const [rows] = await db.$queryRawUnsafe(`SELECT ${texts}`);
  const inserts = tables.map(
    (table, index) => `t${index} AS (INSERT INTO "${table}" SELECT * FROM unnest($${index + 1}::text::"${table}"[]))`,
  );
  return () => db.$executeRawUnsafe(`WITH ${inserts} SELECT`, ...tables.map((table) => rows[table]));
}

/** An empty, migrated database: PGlite, or PostgreSQL with DOORLIST_TEST_DATABASE=postgres or unfriendly. */
export async function openTestDatabase() {
  let recording;
  const store = await openCopy((sql) => looksForFiles(sql) || recording?.push(sql));
  return {
    ...store,
    /** The SQL statements that `action` sends. */
    async statementsOf(action) {
      const statements = [];
      recording = statements;
      await Promise.resolve(action()).finally(() => {
        recording = undefined;
      });
      // Whether a changed stamp is found out before the caller is read depends on when a notice arrives.
      return statements.filter((sql, index) => !(asksForStamp(sql) && loadsCaller(statements[index + 1])));
    },
    clear: () => clear(store),
    /** Every row of every table but the audit log, to show that a refusal wrote nothing. */
    async contents() {
      const columns = TABLES.filter((table) => table !== 'AuditEntry').map(
        (table) => `(SELECT json_agg(t ORDER BY t.id) FROM "${table}" t) AS "${table}"`,
      );
      const [{ json }] = await store.db.$queryRawUnsafe(
        `SELECT row_to_json(r)::text AS json FROM (SELECT ${columns}) r`,
      );
      return JSON.parse(json);
    },
  };
}

/** Prisma's delegate for a model that is only known at run time. */
export const tableOf = (db, model) => db[`${model.charAt(0).toLowerCase()}${model.slice(1)}`];

export const publish = (db, notice) => withWriter(db, (writer) => writer.publish(notice));
