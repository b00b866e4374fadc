import pg from 'pg';
import { isUntrustedCertificate } from './outage.ts';

const OWN_CERTIFICATE =
  'Doorlist checks the certificate, which psql does not under sslmode=require. To trust one that is self-signed, or ' +
  'an authority of your own, end the URL with ?sslmode=verify-ca&sslrootcert=/path/to/that.crt. psql takes that URL too.';

const TRANSACTION_MODE =
  'DATABASE_URL leads to a connection pooler, such as PgBouncer, in transaction mode or statement mode. Doorlist ' +
  'needs sessions of its own, for its settings, prepared statements and LISTEN. Set pool_mode = session for this ' +
  'database, or connect to PostgreSQL directly.';

/** Reads the server's process id. The settings are local, so a pooler's other clients do not inherit them. */
const BACKEND = `SET LOCAL statement_timeout = 0; SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
  SELECT pg_backend_pid() AS pid`;
const PROBES = 5;
const PROBE_MS = 2000;

/** One connection outside the pool. */
export async function connect(connection: pg.ClientConfig): Promise<pg.Client> {
  try {
    const client = new pg.Client(connection);
    // The statement that was running fails with the same error.
    client.on('error', () => {});
    await client.connect();
    return client;
  } catch (cause) {
    const { message, code } = cause as NodeJS.ErrnoException;
    const advice = isUntrustedCertificate(cause) ? `\n${OWN_CERTIFICATE}` : '';
    throw new Error(`Cannot connect to the database at DATABASE_URL: ${message || code}${advice}`, { cause });
  }
}

async function backendOf(client: pg.Client): Promise<number> {
  const results = (await client.query(BACKEND)) as unknown as pg.QueryResult[];
  return results.at(-1)?.rows[0].pid;
}

/** A session has one server process to itself: no other client gets that, and it never changes. */
async function sharesBackend(client: pg.Client, backend: number, other: pg.Client): Promise<boolean> {
  for (let probe = 0; probe < PROBES; probe++) {
    // A pooler in session mode may have no second connection to give, and then lets the other client wait.
    const theirs = await backendOf(other).catch(() => undefined);
    if (theirs === undefined) return false;
    if (theirs === backend || (await backendOf(client)) !== backend) return true;
  }
  return false;
}

/** Under such a pooler `SELECT 1` works and most other statements fail, so it is found out before anything is served. */
export async function refuseTransactionPooling(client: pg.Client, connection: pg.ClientConfig): Promise<void> {
  const backend = await backendOf(client);
  // PostgreSQL itself greets a client with the id of its process. A pooler makes one up.
  if (backend === (client as { processID?: number }).processID) return;
  const other = await connect({ ...connection, query_timeout: PROBE_MS });
  try {
    if (await sharesBackend(client, backend, other)) throw new Error(TRANSACTION_MODE);
  } finally {
    await other.end();
  }
}
