import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { Command } from 'commander';
import type { Config } from '../server/config.ts';
import { tuneHeap } from '../server/v8.ts';
import { configOption, findConfig } from './config-file.ts';

/** Longer than load balancers keep an idle connection, so that it is they who close it. */
const KEEP_ALIVE_MS = 75_000;
const RECEIVE_MS = 60_000;
const RECEIVE_UPLOAD_MS = 15 * RECEIVE_MS;
/** A token with 1,000 traits of 36 characters has 52 kB, and Node's own limit is 16. */
const MOST_HEADER_BYTES = 128 * 1024;

async function listen(server: Server, { host, port }: Config): Promise<string> {
  await once(server.listen(port, host), 'listening').catch(({ code, message }: NodeJS.ErrnoException) => {
    const why = code === 'EADDRINUSE' ? 'something else listens there' : message;
    throw new Error(`Cannot listen on HOST ${host} and PORT ${port}: ${why}.`);
  });
  return `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}

/** Node has one limit for all requests, which must be long enough for an upload. Any other body gets less time. */
function receiveSoon(request: IncomingMessage): void {
  setImmediate(() => {
    if (request.complete) return;
    const timer = setTimeout(() => request.complete || request.socket.destroy(), RECEIVE_MS).unref();
    request.once('close', () => clearTimeout(timer));
  });
}

/** The listeners stay: under npm, one Ctrl-C arrives twice, and the second must not cut the shutdown short. */
function stopSignal(): Promise<string> {
  return new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
}

async function run(options: {
  readonly demo?: boolean;
  readonly watch?: string;
  readonly config?: string;
}): Promise<void> {
  const config = (await import('../server/config.ts')).readConfig();
  tuneHeap(config.databaseUrl === undefined ? 'embedded' : 'postgres');
  const [{ openInstance }, { createLog }, { describeDatabase }, { frontPage }, demo] = await Promise.all([
    import('../server/instance.ts'),
    import('../server/log.ts'),
    import('../store/open.ts'),
    import('../server/routes/pages.ts'),
    options.demo ? import('./demo.ts').then(({ createDemo }) => createDemo(config)) : undefined,
  ]);
  const log = createLog(config.logLevel);
  const code = await (await import('./serve-code.ts')).loadCode(
    findConfig(options.config),
    options.watch !== undefined,
    log,
  );
  const instance = await openInstance(config, log, {
    plugins: code.plugins,
    populate: demo?.load,
    routes: (services, secret) => [frontPage(services), ...(demo?.routes(services, secret) ?? [])],
  });
  const limits = {
    keepAliveTimeout: KEEP_ALIVE_MS,
    requestTimeout: RECEIVE_UPLOAD_MS,
    maxHeaderSize: MOST_HEADER_BYTES,
  };
  const server = createServer(limits, instance.handler);
  server.on('request', (request) => request.url?.startsWith(`${config.basePath}/files?`) || receiveSoon(request));
  instance.handler.serveWebSockets(server);
  let stopWatching: (() => Promise<void>) | undefined;
  try {
    if (options.watch !== undefined) {
      stopWatching = await (await import('./watch-model.ts')).watchModel(
        instance.store,
        options.watch,
        log,
        code.check,
      );
    }
    await code.serve(instance);
    const origin = `${await listen(server, config)}${config.basePath}`;
    const stopping = stopSignal();
    if (demo) console.log(await demo.introduce(instance.store, origin));
    log.info({ url: `${origin}/graphql`, database: instance.store.kind, using: describeDatabase(config) }, 'listening');
    log.info({ signal: await stopping }, 'shutting down');
  } finally {
    server.close();
    await Promise.all([stopWatching?.(), code.stop()]);
    const finished = await instance.close();
    server.closeAllConnections();
    if (!finished) {
      log.error('requests were still running after DOORLIST_SHUTDOWN_TIMEOUT_MS, and were cut off');
      // Their statements may still hold connections, which would keep the process alive.
      process.exit(1);
    }
  }
}

export const serveCommand = new Command('serve')
  .summary('serve the API')
  .description('Applies migrations and serves, until SIGTERM or SIGINT. Settings come from the environment and .env.')
  .option('--demo', 'load the demo if the embedded database is new, and print the address that signs in to it')
  .option(
    '--watch <file>',
    'for development: apply this model whenever it is saved, unless it is bad or would lose data, and reload the code',
  )
  .addOption(configOption())
  .addHelpText(
    'after',
    `
The main settings (docs/operators/settings.md has the others):
  PORT, HOST           where to listen (4000, 127.0.0.1)
  DATABASE_URL         PostgreSQL; without it, the embedded database
  DOORLIST_DATA_DIR    the embedded database and its secret (.doorlist)
  DOORLIST_JWT_SECRET  signs local tokens; at least 32 bytes (generated)`,
  )
  .action(run);
