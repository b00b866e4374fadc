import type { Db, Transaction } from './rows.ts';

/**
 * How a write takes turns with others, until its transaction ends:
 * - `organization`: alone in its organization, so that what it checked still holds when it commits;
 * - `shared`: beside other shared writes, but never beside a change of rights there;
 * - `platform`: alone everywhere, for changes of rights that reach across organizations.
 */
export type Turn = 'organization' | 'shared' | 'platform';

interface Lock {
  readonly name: string;
  readonly shared: boolean;
}

/** Outermost first. Rows that belong to no organization share one turn, under a null `organizationId`. */
export function locksOf(turn: Turn, organizationId: string | null, part?: string): Lock[] {
  const platform = { name: 'doorlist platform', shared: turn !== 'platform' };
  if (turn === 'platform') return [platform];
  const organization = { name: `doorlist organization ${organizationId ?? ''}`, shared: turn === 'shared' };
  return [platform, organization, ...(part === undefined ? [] : [{ name: `doorlist part ${part}`, shared: false }])];
}

function calls(locks: readonly Lock[], lockFunction: string): string[] {
  return locks.map(
    ({ shared }, index) => `${lockFunction}${shared ? '_shared' : ''}(hashtextextended($${index + 1}, 0))`,
  );
}

/** Waits on its connection for as long as it takes, so it is for commands. A request uses `inTurn`. */
export async function takeTurn(db: Db, turn: Turn, organizationId: string | null): Promise<void> {
  const locks = locksOf(turn, organizationId);
  const sql = `SELECT true FROM (SELECT ${calls(locks, 'pg_advisory_xact_lock')}) held`;
  await db.$queryRawUnsafe(sql, ...locks.map(({ name }) => name));
}

/** False if somebody else has one of them. With `waitMs` it waits in line so long, and then fails as a lock timeout. */
export async function tryLocks(db: Transaction, locks: readonly Lock[], waitMs: number): Promise<boolean> {
  const names = locks.map(({ name }) => name);
  if (waitMs === 0) {
    const all = calls(locks, 'pg_try_advisory_xact_lock').join(' AND ');
    // The embedded database gives no count of the rows of a SELECT.
    return (await db.$queryRawUnsafe<unknown[]>(`SELECT true WHERE ${all}`, ...names)).length === 1;
  }
  await db.$executeRawUnsafe(
    `SELECT set_config('lock_timeout', '${waitMs}', true), ${calls(locks, 'pg_advisory_xact_lock')},
      set_config('lock_timeout', usual, true) FROM current_setting('lock_timeout') usual`,
    ...names,
  );
  return true;
}
