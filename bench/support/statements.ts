import { setTimeout as sleep } from 'node:timers/promises';
import { withClient } from '../data/databases.ts';

/** Tracking is on only while statements are counted, so that it slows no timed round. */
export const STATEMENT_SETTINGS = ['shared_preload_libraries=pg_stat_statements'];

const RELOAD_MS = 100;

export function trackStatements(server: string, track: 'top' | 'none'): Promise<void> {
  return withClient(server, async (admin) => {
    await admin.query('CREATE EXTENSION IF NOT EXISTS pg_stat_statements');
    await admin.query(`ALTER SYSTEM SET pg_stat_statements.track = '${track}'`);
    await admin.query('SELECT pg_reload_conf()');
    await sleep(RELOAD_MS);
    await admin.query('SELECT pg_stat_statements_reset()');
  });
}

/** The statements that PostgreSQL itself ran during `action`, BEGIN and COMMIT included, but not a new connection's SETs. */
export async function countStatements(server: string, action: () => Promise<unknown>): Promise<number> {
  await trackStatements(server, 'top');
  await action();
  const { rows } = await withClient(server, (admin) =>
    admin.query(`SELECT coalesce(sum(calls), 0)::int AS calls FROM pg_stat_statements
      WHERE dbid <> (SELECT oid FROM pg_database WHERE datname = current_database()) AND query NOT LIKE 'SET %'`),
  );
  await trackStatements(server, 'none');
  return rows[0].calls;
}
