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

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, options: '-c jit=off', idleTimeoutMillis: 0 });

createServer(async (request, response) => {
  if (request.method !== 'POST') return void response.end();
  const { variables } = (await json(request)) as { variables?: { key: string } };
  const { rows } = await pool.query(
    variables ? { name: 'one', text: ONE, values: [variables.key] } : { name: 'list', text: LIST },
  );
  response.setHeader('Content-Type', 'application/json').end(`{"data":${rows[0].data}}`);
}).listen(Number(process.env.PORT), '127.0.0.1');
