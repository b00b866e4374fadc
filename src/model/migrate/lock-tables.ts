import { setTimeout as sleep } from 'node:timers/promises';
import { codesOf } from '../../store/outage.ts';
import { identifier } from '../../store/quote.ts';
import type { Transaction } from '../../store/rows.ts';

/** Readers queue behind a lock that is waited for, and one of them could end as the victim of a deadlock. */
const WAIT = '200ms';
const PAUSE_MS = 50;
const PATIENCE_MS = 60_000;
const LOCK_NOT_AVAILABLE = '55P03';

/** Takes the tables all at once or not at all, in short attempts between which requests go on. */
export async function lockTables(db: Transaction, tables: readonly string[]): Promise<void> {
  if (tables.length === 0) return;
  const end = Date.now() + PATIENCE_MS;
  await db.$executeRawUnsafe(`SET LOCAL lock_timeout = '${WAIT}'`);
  await db.$executeRawUnsafe('SAVEPOINT locking');
  for (;;) {
    try {
      await db.$executeRawUnsafe(`LOCK TABLE ${tables.map(identifier).join(', ')} IN ACCESS EXCLUSIVE MODE`);
      break;
    } catch (error) {
      if (!codesOf(error).includes(LOCK_NOT_AVAILABLE)) throw error;
      if (Date.now() > end) {
        throw new Error('The tables have been in use for a minute, perhaps by an export or a backup. Try again later.');
      }
      await db.$executeRawUnsafe('ROLLBACK TO SAVEPOINT locking');
      await sleep(PAUSE_MS);
    }
  }
  await db.$executeRawUnsafe('RELEASE SAVEPOINT locking');
  await db.$executeRawUnsafe('SET LOCAL lock_timeout = 0');
}
