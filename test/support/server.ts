import { once } from 'node:events';
import { createServer } from 'node:http';
import { schema as doorlistSchema } from '../../src/domains/schema.ts';
import { signLocalToken } from '../../src/identity/local-token.ts';
import { readConfig } from '../../src/server/config.ts';
import { createHandler } from '../../src/server/handler.ts';
import { createLog } from '../../src/server/log.ts';
import { createServices } from '../../src/server/services.ts';

export const TEST_SECRET = 'a secret for tests, and long enough';

/**
 * The real handler on a free loopback port. `overrides` are settings by their names in src/server/config.ts,
 * and `schema`, `clock`, `log` or `recheckRows`.
 */
export async function startTestServer(
  store,
  { schema = doorlistSchema, clock, log, recheckRows = true, ...overrides } = {},
) {
  let fixedTime;
  const now = () => fixedTime ?? clock?.() ?? new Date();
  const config = readConfig({}, { rateLimit: 0, writeLimit: 0, logLevel: 'debug', ...overrides });
  const secret = config.jwtSecret ?? TEST_SECRET;
  const services = createServices({ schema, store, config, secret, clock: now, recheckRows, log: log ?? faultsOnly() });
  const server = createServer(createHandler(services));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const url = `${origin}/graphql`;

  const token = (userKey, { traits, expiresIn = 3600 } = {}) =>
    signLocalToken(secret, userKey, { traits, expiresIn, now: now() });

  async function headersFor({ as = 'anonymous', traits, token: given, headers } = {}) {
    const bearer = given ?? (as === 'anonymous' ? undefined : await token(as, { traits }));
    return { ...(bearer !== undefined && { authorization: `Bearer ${bearer}` }), ...headers };
  }

  async function post(query, { variables, operationName, signal, ...sender } = {}) {
    const headers = { 'content-type': 'application/json', ...(await headersFor(sender)) };
    return fetch(url, { method: 'POST', headers, signal, body: JSON.stringify({ query, variables, operationName }) });
  }

  return {
    origin,
    /** Of the GraphQL endpoint. */
    url,
    services,
    token,
    headersFor,
    /** Like `request`, but gives the whole HTTP response. */
    post,
    /** `as` is a user's key. Without it, or as 'anonymous', no token is sent. */
    request: async (query, options) => (await post(query, options)).json(),
    /** Stops the server's clock at `time`. With no argument it runs again. */
    setClock(time) {
      fixedTime = time === undefined ? undefined : new Date(time);
    },
    async close() {
      await services.close();
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}

/** A response says nothing about an unexpected error, so a failing test needs it printed. */
function faultsOnly() {
  return createLog('debug', {
    write(line) {
      const { level, fault } = JSON.parse(line);
      if (level === 'error') console.error([fault?.message ?? line, ...(fault?.stack ?? [])].join('\n    at '));
    },
  });
}
