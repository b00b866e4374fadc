import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { ANYTHING_CHANGED, CHANNEL_SQL, LISTENING_AGAIN, type NoticeEmitter, rightsChanged } from './notices.ts';
import { prepareSession } from './pool.ts';
import type { StoreOptions } from './store.ts';

const HEARTBEAT_MS = 10_000;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 2000;

interface Listening {
  readonly client: pg.Client;
  readonly lost: Promise<unknown>;
}

async function listen(connection: pg.ClientConfig, schema: string, notices: NoticeEmitter): Promise<Listening> {
  const client = new pg.Client({ ...connection, query_timeout: HEARTBEAT_MS, application_name: 'doorlist listener' });
  const hangUp = (): void => void client.connection.stream.destroy();
  const lost = new Promise((resolve) => client.once('end', resolve));
  client.on('error', hangUp);
  client.on('notification', ({ payload }) => notices.receive(payload));
  try {
    await client.connect();
    await prepareSession(client, { schema });
    const { rows } = await client.query(`SELECT ${CHANNEL_SQL} AS channel`);
    await client.query(`LISTEN ${rows[0].channel}`);
  } catch (error) {
    hangUp();
    throw error;
  }
  // A connection that only listens would never notice that the network has gone silent.
  const heartbeat = setInterval(() => client.query('SELECT 1').catch(hangUp), HEARTBEAT_MS);
  return { client, lost: lost.finally(() => clearInterval(heartbeat)) };
}

/**
 * Passes the database's notices to `notices`, until the returned function is called. Any notice can be missed while
 * the connection is down, so both its loss and its return are announced as a change of rights everywhere.
 */
export async function keepListening(
  connection: pg.ClientConfig,
  schema: string,
  notices: NoticeEmitter,
  report: StoreOptions['report'],
): Promise<() => Promise<void>> {
  const stopping = new AbortController();
  const { signal } = stopping;
  let current = await listen(connection, schema, notices);

  async function reconnect(): Promise<Listening | undefined> {
    for (let delay = FIRST_RETRY_MS; ; delay = Math.min(delay * 2, LONGEST_RETRY_MS)) {
      await sleep(delay, undefined, { signal }).catch(() => {});
      if (signal.aborted) return undefined;
      const next = await listen(connection, schema, notices).catch(() => undefined);
      if (next) return next;
    }
  }

  async function watch(): Promise<void> {
    const stopped = once(signal, 'abort');
    while (!signal.aborted) {
      await Promise.race([current.lost, stopped]);
      if (signal.aborted) break;
      report?.('lost the connection that listens to the database');
      notices.deliver(rightsChanged(null));
      const next = await reconnect();
      if (!next) break;
      current = next;
      report?.('listening to the database again');
      notices.deliver(LISTENING_AGAIN);
      notices.deliver(rightsChanged(null));
      notices.deliver(ANYTHING_CHANGED);
    }
    await current.client.end();
  }

  const watching = watch();
  return () => {
    stopping.abort();
    return watching;
  };
}
