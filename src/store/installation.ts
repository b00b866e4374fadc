import pg from 'pg';
import { type Connection, migrate, pendingMigrations } from './migrate.ts';
import type { StoreOptions } from './store.ts';

// Where in a PostgreSQL database Doorlist's tables are, or are to be.

const OWN_SCHEMA = 'Give Doorlist a schema of its own: end DATABASE_URL with ?schema=doorlist.';

const NOT_ALLOWED = '42501';
const READ_ONLY = '25006';
const NAME_TAKEN = ['42P07', '42710'];

/** Lists the schemas that hold Doorlist's tables, and that this role may use. */
const INSTALLED = `
  SELECT nspname AS name FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relname = 'RightsStamp' AND has_schema_privilege(n.oid, 'USAGE') AND has_table_privilege(c.oid, 'SELECT')`;

/** The schemas of the `search_path` that exist, or else its first name. */
const ON_PATH = `
  SELECT unnest(current_schemas(false))::text AS name
  UNION ALL
  SELECT (parse_ident(entry))[1] FROM unnest(string_to_array(current_setting('search_path'), ',')) entry
  WHERE current_schema() IS NULL AND btrim(entry) NOT IN ('', '""', '"$user"', '$user')`;

async function namesOf(client: pg.Client, sql: string): Promise<string[]> {
  return (await client.query(sql)).rows.map(({ name }) => name);
}

async function chooseSchema(client: pg.Client, named: string | undefined, { report }: StoreOptions): Promise<string> {
  const installed = await namesOf(client, INSTALLED);
  const wanted = named === undefined ? await namesOf(client, ON_PATH) : [named];
  const found = wanted.find((schema) => installed.includes(schema));
  if (found !== undefined) return found;
  const [first = 'public'] = wanted;
  if (!installed.includes('public')) return first;
  // Release 0.1.0 read from `public` whatever it was told. Starting empty beside its tables would look like their loss.
  if (first !== 'public') report?.(`Doorlist's tables are in the schema public, so that is used instead of ${first}`);
  return 'public';
}

async function refuseOthersHistory(client: pg.Client, schema: string): Promise<void> {
  const tables = await namesOf(client, 'SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema()');
  if (tables.includes('RightsStamp') || !tables.includes('_prisma_migrations')) return;
  if ((await client.query('SELECT FROM "_prisma_migrations" LIMIT 1')).rowCount === 0) return;
  throw new Error(`The schema ${schema} holds the migrations of another Prisma application. ${OWN_SCHEMA}`);
}

function explain(cause: pg.DatabaseError, schema: string, pending: readonly string[]): Error {
  const { code = '', message } = cause;
  const failed = `Cannot apply the migration${pending.length > 1 ? 's' : ''} ${pending.join(', ')} in the schema ${schema}: ${message}.`;
  if (code === NOT_ALLOWED) {
    const advice = 'Run doorlist migrate as a role that owns the tables and has USAGE and CREATE on that schema.';
    return new Error(`${failed} ${advice}`, { cause });
  }
  if (code === READ_ONLY) return new Error(`${failed} Run doorlist migrate on the primary.`, { cause });
  return NAME_TAKEN.includes(code) ? new Error(`${failed} ${OWN_SCHEMA}`, { cause }) : cause;
}

/** Chooses the schema, brings it up to date, and gives its name. `named` is the URL's own choice. */
export async function install(client: pg.Client, named: string | undefined, options: StoreOptions): Promise<string> {
  const schema = await chooseSchema(client, named, options);
  await client.query(`SET search_path = ${pg.escapeIdentifier(schema)}`);
  await refuseOthersHistory(client, schema);
  const [encoding] = await namesOf(client, `SELECT current_setting('server_encoding') AS name`);
  if (encoding !== 'UTF8')
    options.report?.(`the database's encoding is ${encoding}: create it as UTF8 for names in any script`);

  const connection: Connection = {
    exec: (script) => client.query(script),
    query: (sql, values) => client.query(sql, values),
  };
  const pending = await pendingMigrations(connection);
  if (pending.length === 0) return schema;
  const prepare = async (): Promise<void> => {
    const { rowCount } = await client.query('SELECT FROM pg_namespace WHERE nspname = $1', [schema]);
    if (rowCount === 0) await client.query(`CREATE SCHEMA ${pg.escapeIdentifier(schema)}`);
    // Without USAGE, PostgreSQL would only say that no schema is selected.
    await client.query(`SELECT to_regclass(format('%I.%I', $1::text, 'User'))`, [schema]);
  };
  const applied = await migrate(connection, { prepare, report: options.report }).catch((error) =>
    Promise.reject(explain(error, schema, pending)),
  );
  if (applied.length > 0) options.onMigrated?.(applied);
  return schema;
}
