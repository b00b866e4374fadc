import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import pg from 'pg';

// The floor: no token, no rules and no GraphQL. PostgreSQL writes the whole answer in one prepared statement.

const EVENT = `SELECT 'Event:' || id AS id, name, status, "startsAt", notes FROM "Event" e`;

const LIST = `
  SELECT json_build_object('organizations', json_build_object('nodes', json_agg(page)))::text AS data FROM (
    SELECT 'Organization:' || id AS id, name, notes, "paymentAccount", (
      SELECT json_build_object('nodes', json_agg(events))
      FROM (${EVENT} WHERE "organizationId" = o.id ORDER BY e.id LIMIT 10) events) AS events
    FROM "Organization" o ORDER BY o.id LIMIT 20) page`;

const ONE = `SELECT json_build_object('node', (SELECT event FROM (${EVENT} WHERE e.id = $1) event))::text AS data`;

// The caller reads the amounts of their own claims, and the owner reads all.
const totalsOf = (filter: string): string => `json_build_object('count', count(*),
  'sum', json_build_object('amount', coalesce(sum(amount) ${filter}, 0)), 'filled', json_build_object('amount', count(amount) ${filter}))`;
const OWN = 'FILTER (WHERE "claimantId" = $2)';
const CLAIMS = 'FROM "own_Claim" WHERE "organizationId" = $1';
const claims = (field: string, value: string, from: string): string =>
  `SELECT json_build_object('claims', json_build_object('${field}', ${value}))::text AS data ${from}`;

/** By the name of the operation: its statement, and the variables that it takes. */
const STATEMENTS: Record<string, readonly [string, ...string[]]> = {
  list: [LIST],
  event: [ONE, 'key'],
  allTotals: [claims('totals', totalsOf(''), CLAIMS), 'organization'],
  ownTotals: [claims('totals', totalsOf(OWN), CLAIMS), 'organization', 'user'],
  ownGroups: [
    claims(
      'groups',
      `json_agg(json_build_object('key', json_build_object('category', category), 'totals', totals) ORDER BY category)`,
      `FROM (SELECT category, ${totalsOf(OWN)} AS totals ${CLAIMS} GROUP BY category) groups`,
    ),
    'organization',
    'user',
  ],
};

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, options: '-c jit=off', idleTimeoutMillis: 0 });

createServer(async (request, response) => {
  if (request.method !== 'POST') return void response.end();
  const { query, variables } = (await json(request)) as { query: string; variables: Record<string, string> };
  const name = /^query (\w+)/.exec(query)?.[1] as string;
  const [text, ...parameters] = STATEMENTS[name] as [string, ...string[]];
  const { rows } = await pool.query({ name, text, values: parameters.map((parameter) => variables[parameter]) });
  response.setHeader('Content-Type', 'application/json').end(`{"data":${rows[0].data}}`);
}).listen(Number(process.env.PORT), '127.0.0.1');
