import { once } from 'node:events';
import { createServer } from 'node:http';
import { registryOf } from '../../src/server/code/registry.ts';
import { CodeRunner } from '../../src/server/code/runner.ts';
import { readConfig } from '../../src/server/config.ts';
import { createHandler } from '../../src/server/handler.ts';
import { createLog } from '../../src/server/log.ts';
import { createServices } from '../../src/server/services.ts';
import { clientOf } from './client.ts';
import { system as builtIn } from './system.ts';

export const TEST_SECRET = 'a secret for tests, and long enough';

/**
 * The real handler on a free loopback port. `overrides` are settings by their names in src/server/config.ts,
 * and `system`, `clock`, `log`, `demo`, `plugins`, `code` (resolvers and hooks) or `recheckRows`.
 */
export async function startTestServer(
  store,
  { system = builtIn, clock, log, recheckRows = true, demo, plugins, code, ...overrides } = {},
) {
  let fixedTime;
  const now = () => fixedTime ?? clock?.() ?? new Date();
  const config = readConfig({}, { rateLimit: 0, writeLimit: 0, logLevel: 'debug', ...overrides });
  const secret = config.jwtSecret ?? TEST_SECRET;
  const services = createServices({
    system,
    store,
    config,
    secret,
    clock: now,
    recheckRows,
    demo,
    log: log ?? faultsOnly(),
  });
  const runner = new CodeRunner(services);
  runner.use(registryOf(code ?? {}));
  const handler = createHandler(services, [], plugins);
  const server = createServer(handler);
  handler.serveWebSockets(server);
  // `closeAllConnections` leaves out those that have become WebSockets.
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));
  // Client and server share one event loop. After a long pause, the idle timer would close a connection as it is reused.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    ...clientOf(`http://127.0.0.1:${server.address().port}`, secret, now),
    services,
    handler,
    runner,
    /** Stops the server's clock at `time`. With no argument it runs again. */
    setClock(time) {
      fixedTime = time === undefined ? undefined : new Date(time);
    },
    async close() {
      await Promise.all([services.close(), runner.close()]);
      server.close();
      for (const socket of sockets) socket.destroy();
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
