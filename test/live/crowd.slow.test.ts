import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { asLive } from '../../src/sdk/watch.ts';
import { openPostgres } from '../../src/store/postgres.ts';
import { clientOf } from '../support/client.ts';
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
/** The crowd comes through a socket file. On loopback TCP, the kernel would take megabytes for each before it is full. */
const HOST = `
  import { createServer } from 'node:http';
  import { createDoorlist } from './dist/index.js';
  const doorlist = await createDoorlist({});
  const [file, tcp] = [createServer(doorlist.handler), createServer(doorlist.handler)];
  doorlist.serveWebSockets(file);
  file.listen(process.argv[1], () => tcp.listen(0, '127.0.0.1', () => process.send(tcp.address().port)));`;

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
    const socketPath = join(processes.directory, 'api.sock');
    const env = {
      DATABASE_URL: postgres.url,
      DOORLIST_JWT_SECRET: TEST_SECRET,
      DOORLIST_METRICS_TOKEN: METRICS_TOKEN,
      DOORLIST_RATE_LIMIT: '0',
      DOORLIST_WRITE_LIMIT: '0',
    };
    const args = ['--max-old-space-size=512', '--input-type=module', '--eval', HOST, socketPath];
    const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    onTestFinished(() => child.kill('SIGKILL'));
    const [port] = await once(child, 'message');
    const server = clientOf(`http://127.0.0.1:${port}`, TEST_SECRET);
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
    const payload = { query: asLive(QUERY) };
    async function overEvents(token) {
      const socket = connect(socketPath).pause();
      const headers = `Host: localhost\r\nAuthorization: Bearer ${token}\r\nAccept: text/event-stream`;
      socket.write(`GET /graphql?${new URLSearchParams(payload)} HTTP/1.1\r\n${headers}\r\n\r\n`);
      sockets.push(socket.on('error', () => {}));
      await once(socket, 'connect');
    }
    async function overWebSocket(token) {
      const socket = new WebSocket(`ws+unix:${socketPath}:/graphql`, 'graphql-transport-ws').on('error', () => {});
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
  });
});
