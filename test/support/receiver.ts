import { once } from 'node:events';
import { createServer } from 'node:http';
import { Webhook } from 'standardwebhooks';

/** A receiver of webhooks on a free loopback port. `answer` gets each request, and gives a status or writes the response. */
export async function startReceiver(answer = () => 200) {
  const receiver = { answer, requests: [], connections: 0, down: false };
  const server = createServer(async (request, response) => {
    const chunks = await request.toArray().catch(() => undefined);
    if (!chunks) return;
    const received = { path: request.url, headers: request.headers, body: Buffer.concat(chunks).toString() };
    receiver.requests.push(received);
    const status = await receiver.answer(received, response);
    if (status) response.writeHead(status).end();
  });
  // It keeps its port while it is down, so that nothing else can come to listen there.
  server.on('connection', (socket) => (receiver.down ? socket.destroy() : receiver.connections++));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(receiver, {
    port: server.address().port,
    url: `http://127.0.0.1:${server.address().port}`,
    /** Takes the requests to a path out of the list, and gives their payloads once the library has verified them. */
    take(path, secret) {
      const taken = receiver.requests.filter((one) => one.path === path);
      receiver.requests = receiver.requests.filter((one) => one.path !== path);
      return taken.map(({ body, headers }) => new Webhook(secret).verify(body, headers));
    },
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  });
}
