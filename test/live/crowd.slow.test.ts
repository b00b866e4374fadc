import { once } from 'node:events';
import { connect } from 'node:net';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { asLive } from '../../src/sdk/watch.ts';
import { openPostgres } from '../../src/store/postgres.ts';
import { watch } from '../support/live.ts';
import { hasPostgres, startPostgres } from '../support/postgres.ts';
import { useProcesses } from '../support/processes.ts';
import { TEST_SECRET } from '../support/server.ts';
import { importData } from '../support/system.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const METRICS_TOKEN = 'm'.repeat(32);
/** About 200 kB. */
const QUERY = `{ node(id: "Event:gala") { ... on Event { name ${times(10, (n) => `d${n}: description`)} } } }`;
const WATCHERS = 1000;

describe.skipIf(!hasPostgres)('a server with a heap of 512 MB', () => {
  const processes = useProcesses();

  test('holds 1,000 watchers who do not read, runs nothing for them, and keeps one who reads current', async () => {
    const postgres = await startPostgres();
    onTestFinished(() => postgres.remove());
    const store = await openPostgres({ url: postgres.url });
    await importData(store, {
      users: [{ id: 'olga' }, ...times(100, (n) => ({ id: `u${n}` }))],
      organizations: [{ id: 'choir', owner: 'olga', visibility: 'PUBLIC' }],
      events: [
        { id: 'gala', organization: 'choir', status: 'OPEN', visibility: 'PUBLIC', description: 'x'.repeat(20_000) },
      ],
    }).finally(() => store.close());
    const server = await processes.serve({
      DATABASE_URL: postgres.url,
      DOORLIST_JWT_SECRET: TEST_SECRET,
      DOORLIST_METRICS_TOKEN: METRICS_TOKEN,
      NODE_OPTIONS: '--max-old-space-size=512',
    });
    onTestFinished(() => server.stop('SIGKILL'));
    async function metric(name) {
      const response = await fetch(`${server.origin}/metrics`, {
        headers: { authorization: `Bearer ${METRICS_TOKEN}` },
      });
      const line = (await response.text()).split('\n').find((one) => one.startsWith(`${name} `));
      return Number(line.split(' ').at(-1));
    }
    const sent = () => metric('doorlist_live_runs_total{outcome="sent"}');
    const patiently = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });

    const sockets = [];
    onTestFinished(() => {
      for (const socket of sockets) socket.destroy();
    });
    const { hostname, port } = new URL(server.origin);
    const payload = { query: asLive(QUERY) };
    async function overEvents(token) {
      const socket = connect(Number(port), hostname).pause();
      const headers = `Host: ${hostname}\r\nAuthorization: Bearer ${token}\r\nAccept: text/event-stream`;
      socket.write(`GET /graphql?${new URLSearchParams(payload)} HTTP/1.1\r\n${headers}\r\n\r\n`);
      sockets.push(socket.on('error', () => {}));
      await once(socket, 'connect');
    }
    async function overWebSocket(token) {
      const socket = new WebSocket(server.url.replace('http', 'ws'), 'graphql-transport-ws').on('error', () => {});
      await once(socket, 'open');
      socket.send(JSON.stringify({ type: 'connection_init', payload: { token } }));
      await once(socket, 'message');
      socket.pause();
      socket.send(JSON.stringify({ type: 'subscribe', id: 'a', payload }));
      // The server hangs up on a peer who does not answer its pings.
      const pongs = setInterval(() => socket.pong(), 3000);
      const destroy = () => {
        clearInterval(pongs);
        socket.terminate();
      };
      sockets.push({ destroy });
    }
    for (let n = 0; n < 100; n++) {
      const token = await server.token(`u${n}`);
      await Promise.all(times(WATCHERS / 100, (index) => (index % 2 ? overEvents : overWebSocket)(token)));
    }
    await patiently(async () => expect(await sent()).toBe(WATCHERS));

    // The kernel takes some messages for each socket. Once it is full, a change runs the reader's query alone.
    const reader = await watch(server, QUERY, { as: 'olga' });
    let quiet = 0;
    for (let round = 0; quiet < 3; round++) {
      expect(round).toBeLessThan(200);
      const before = await sent();
      await server.request(`mutation { updateEvent(id: "Event:gala", input: { name: "${round}" }) { id } }`, {
        as: 'olga',
      });
      await patiently(() => expect(reader.latest().data.live.node.name).toBe(`${round}`));
      quiet = (await sent()) === before + 1 ? quiet + 1 : 0;
    }
    expect(await metric('doorlist_live_queries')).toBe(WATCHERS + 1);
    console.log(
      'HEAP',
      await metric('nodejs_heap_size_used_bytes'),
      await metric('process_resident_memory_bytes'),
      await sent(),
      await metric('process_cpu_seconds_total'),
    );
  }, 230_000);
});
