import { once } from 'node:events';
import { request } from 'node:http';
import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { answerSize } from '../../src/server/limits/answer-size.ts';
import { RequestBudget } from '../../src/server/limits/budget.ts';
import { useApi } from '../support/api.ts';
import { ACCEPT_EVENTS, eventsOf } from '../support/events.ts';
import { connect, data, SAY_HELLO, useFurtherServers } from './fixture.ts';

const api = useApi();
const serve = useFurtherServers(api);
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const LONG = 'x'.repeat(20_000);

beforeAll(() =>
  api.load({
    ...data,
    messages: times(30, (n) => ({ id: `m${n}`, room: 'lobby', author: 'mia', text: LONG })),
    events: times(30, (n) => ({
      id: `e${n}`,
      organization: 'choir',
      visibility: 'PUBLIC',
      status: 'OPEN',
      description: LONG,
    })),
    ticketTiers: [{ id: 'free', event: 'e0' }],
    tasks: [
      { id: 'hollow', organization: 'choir', name: 'Hollow', parameters: { list: times(10_000, () => ({})) } },
      { id: 'braces', organization: 'choir', name: 'Braces', parameters: { text: '"{['.repeat(6000) } },
    ],
    tickets: [{ id: 'ticket', tier: 'free', user: 'mia' }],
  }),
);

const tooLarge = (maximum) => ({
  data: null,
  errors: [
    {
      message: `The answer would be larger than ${maximum} bytes (DOORLIST_MAX_ANSWER_BYTES).`,
      extensions: { code: 'QUERY_TOO_COMPLEX', limit: 'DOORLIST_MAX_ANSWER_BYTES', maximum },
    },
  ],
});
const messages = (inner) => `messages(first: 30) { nodes { ${inner} } }`;
const inLobby = (inner) => `{ node(id: "Room:lobby") { ... on Room { ${inner} } } }`;

describe('the size of an answer', () => {
  test('is refused past the limit, however few rows it is made of', async () => {
    const nested = inLobby(messages(`room { ${messages(`room { ${messages('text')} }`)} }`));
    expect(await api.request(nested, { as: 'mia' })).toEqual(tooLarge(33_554_432));
    const aliases = times(90, (n) => `d${n}: description`).join(' ');
    expect(await api.request(`{ events(first: 30) { nodes { ${aliases} } } }`)).toEqual(tooLarge(33_554_432));
    const longAlias = `fragment F on Event { ${'a'.repeat(900_000)}: id }`;
    expect(await api.request(`{ events(first: 30) { nodes { ...F } edges { node { ...F } } } } ${longAlias}`)).toEqual(
      tooLarge(33_554_432),
    );
    expect((await api.data(inLobby(messages('text')), { as: 'mia' })).node.messages.nodes).toHaveLength(30);
    await expect.poll(() => api.services.ledger.held).toBe(0);
  });

  test('stops the reading of rows', async () => {
    const server = await serve({ maxAnswerBytes: 500_000 });
    const lists = times(50, (n) => `e${n}: events(first: ${30 + n}) { nodes { description } }`).join(' ');
    const statements = await api.store.statementsOf(async () =>
      expect(await server.request(`{ ${lists} }`)).toEqual(tooLarge(500_000)),
    );
    expect(statements.length).toBeLessThan(8);
  });

  test('keeps a wide read of many parents in the database', async () => {
    const server = await serve({ maxAnswerBytes: 100_000 });
    const query =
      '{ organizations { nodes { events(first: 100) { nodes { description } pageInfo { hasNextPage } } } } }';
    const statements = await api.store.statementsOf(async () =>
      expect(await server.request(query, { as: 'olga' })).toEqual(tooLarge(100_000)),
    );
    expect(statements.at(-1)).toContain('octet_length');
  });

  test("bounds a subscription's event, and each event by itself", async () => {
    const server = await serve({ maxAnswerBytes: 700_000 });
    const follow = async (inner) =>
      eventsOf(
        await server.post(`subscription { messageSent(room: "Room:lobby") { room { ${inner} } } }`, {
          as: 'mia',
          headers: ACCEPT_EVENTS,
        }),
      );
    const [modest, greedy] = [await follow(messages('text')), await follow(messages(`room { ${messages('text')} }`))];
    for (let sent = 0; sent < 4; sent++) {
      await api.data(SAY_HELLO, { as: 'mia' });
      expect((await modest.next()).data.messageSent.room.messages.nodes).toHaveLength(30);
    }
    expect(await greedy.next()).toEqual(tooLarge(700_000));
    expect(await greedy.next()).toBeUndefined();
    await modest.close();
  });

  test('counts what JSON parses to, and only where it is asked for', async () => {
    const server = await serve({ maxAnswerBytes: 200_000 });
    const ask = (key, field) =>
      server.request(`{ node(id: "Task:${key}") { ... on Task { ${field} } } }`, { as: 'olga' });
    // Often enough for the query to be compiled.
    for (let sent = 0; sent < 5; sent++) expect(await ask('hollow', 'parameters')).toEqual(tooLarge(200_000));
    expect((await ask('hollow', 'name')).data.node.name).toBe('Hollow');
    expect((await ask('braces', 'parameters')).data.node.parameters.text).toHaveLength(18_000);
  });

  test('is measured about as JSON has it', () => {
    const answer = {
      data: { list: times(50, (n) => ({ id: `Event:${n}`, text: '\u0001é'.repeat(100), empty: null })) },
    };
    expect(answerSize(answer, Infinity) / Buffer.byteLength(JSON.stringify(answer))).toBeCloseTo(1, 1);
  });
});

describe('a client that stops reading', () => {
  // Each answer has 12 MB, which is more than the buffers on the way hold. The ledger has room for four.
  const LIMITS = { maxAnswerBytes: 13_000_000 };
  const LARGE = `{ events(first: 30) { nodes { ${times(20, (n) => `d${n}: description`).join(' ')} } } }`;
  const USERS = ['mia', 'olga', 'root', 'mia', 'olga', 'root'];
  const PATIENTLY = { timeout: 20_000 };

  /** A server that notes the code of each result, or `held`. */
  async function noting() {
    const results = [];
    const log = { onExecutionResult: ({ context }) => void results.push(context.budget) };
    const server = await serve({ ...LIMITS, plugins: [log] });
    const codes = () => results.map(({ failure }) => failure?.code ?? 'held');
    return { server, codes, held: () => Math.floor(server.services.ledger.held / 12e6) };
  }

  test('keeps its answers on a WebSocket in the ledger, so that further ones are refused', async () => {
    const { server, codes, held } = await noting();
    const clients = [];
    for (let count = 1; count <= 6; count++) {
      const client = await connect(server);
      client.send({ type: 'connection_init', payload: { token: await server.token(USERS[count - 1]) } });
      await client.next();
      client.socket.pause();
      client.subscribe('a', LARGE);
      clients.push(client);
      await expect.poll(() => codes().length, PATIENTLY).toBe(count);
      // Giving the operation up frees nothing while its answer is unsent.
      client.send({ type: 'complete', id: 'a' });
    }
    expect([codes(), held()]).toEqual([[...times(4, () => 'held'), 'UNAVAILABLE', 'UNAVAILABLE'], 4]);
    clients[5].socket.resume();
    expect((await clients[5].next()).payload.errors[0].extensions.code).toBe('UNAVAILABLE');
    clients[0].socket.resume();
    expect((await clients[0].next()).payload.data.events.nodes).toHaveLength(30);
    await expect.poll(held).toBe(3);
    for (const { socket } of clients) socket.terminate();
    await expect.poll(() => server.services.ledger.held, PATIENTLY).toBe(0);
  });

  test.each(['handler', 'fetch'])('keeps its server-sent event in the ledger, through %s', async (transport) => {
    const { server, codes, held } = await noting();
    const query = `subscription { messageSent(room: "Room:lobby") { room { world { organization ${LARGE} } } } }`;
    const url = `${server.url}?${new URLSearchParams({ query })}`;
    const leaving = new AbortController();
    const { signal } = leaving;
    onTestFinished(() => leaving.abort());
    const open = {
      handler: (headers) =>
        once(
          request(url, { headers, signal })
            .on('error', () => {})
            .end(),
          'response',
        ),
      async fetch(headers) {
        const sent = new Request(url, { headers, signal });
        await (await server.handler.fetch(sent, { clientAddress: '192.0.2.1' })).body.getReader().read();
      },
    };
    for (const as of USERS) await open[transport](await server.headersFor({ as, headers: ACCEPT_EVENTS }));
    await api.data(SAY_HELLO, { as: 'mia' });
    const refused = () => codes().filter((code) => code === 'UNAVAILABLE').length;
    await expect.poll(() => [held(), refused()], PATIENTLY).toEqual([4, 2]);
    leaving.abort();
    await expect.poll(() => server.services.ledger.held, PATIENTLY).toBe(0);
  });
});

describe('a budget', () => {
  const open = (ledger = { held: 0 }, caller = undefined) => {
    const response = new PassThrough();
    const budget = new RequestBudget(
      { maxAnswerBytes: 2_000_000, requestTimeoutMs: 0, databasePool: 10, trustedProxies: [] },
      ledger,
      response,
    );
    if (caller) budget.chargeTo({ sender: caller.id ? caller : null, request: { headers: {}, socket: caller } });
    return Object.assign(budget, { leave: () => response.emit('close') });
  };

  test('refuses large answers while others are unfetched, but never small ones', () => {
    const ledger = { held: 0 };
    const large = { text: 'x'.repeat(1_900_000) };
    const slow = times(4, () => open(ledger));
    for (const budget of slow) expect(budget.refusalOf(large)).toBeUndefined();
    expect(open(ledger).refusalOf(large).code).toBe('UNAVAILABLE');
    expect(open(ledger).refusalOf({ text: 'x'.repeat(900_000) })).toBeUndefined();
    for (const budget of slow) budget.leave();
    expect(open(ledger).refusalOf(large)).toBeUndefined();
  });

  test("keeps room for one large answer beside all of one caller's", () => {
    const ledger = { held: 0 };
    const large = { text: 'x'.repeat(1_900_000) };
    const codes = times(5, () => open(ledger, { id: 'mia' }).refusalOf(large)?.code);
    expect(codes).toEqual([undefined, undefined, undefined, 'UNAVAILABLE', 'UNAVAILABLE']);
    expect(open(ledger, { id: 'olga' }).refusalOf(large)).toBeUndefined();
  });

  test.each([
    ['a user', { id: 'mia' }, { id: 'olga' }],
    ['an address', { remoteAddress: '192.0.2.1' }, { remoteAddress: '192.0.2.2' }],
  ])('gives %s a share of the pool, also after their clients have left', async (_name, greedy, other) => {
    const ledger = { held: 0 };
    const [sent, ends] = [[], []];
    const send = (name) => () => new Promise((end) => sent.push(name) && ends.push(() => end([])));
    const waiting = times(9, () => {
      const budget = open(ledger, greedy);
      const started = [budget.read(send('read')), budget.inShare('writes', send('write'))];
      budget.leave();
      return started;
    });
    waiting.push(open(ledger, other).read(send('other')), open(ledger, greedy).read(send('in a transaction'), false));
    await setImmediate();
    expect(sent.sort()).toEqual(['in a transaction', 'other', ...times(4, () => 'read'), ...times(3, () => 'write')]);
    for (; ends.length > 0; await setImmediate()) for (const end of ends.splice(0)) end();
    expect(await Promise.all(waiting.flat())).toHaveLength(20);
  });

  test("runs a caller's small works together, and the large ones one at a time", async () => {
    const [ledger, kind] = [{ held: 0 }, {}];
    const mostAtOnce = async (bytes) => {
      let running = 0;
      const run = async () => {
        const seen = ++running;
        await setImmediate();
        running--;
        return seen;
      };
      const works = times(6, () => open(ledger, { id: 'mia' }).pace({ kind, bytes: () => bytes, run }));
      return Math.max(...(await Promise.all(works)));
    };
    expect([await mostAtOnce(1000), await mostAtOnce(4_000_000), await mostAtOnce(20_000_000)]).toEqual([6, 2, 1]);
  });

  test('sends no further statement of a query whose client has left, but goes on with a write', async () => {
    const [query, write] = [Object.assign(open(), { stoppable: true }), open()];
    let sent = 0;
    const send = async () => [String(++sent)];
    for (const budget of [query, write]) budget.leave();
    await expect(query.read(send)).rejects.toThrow();
    expect(await write.read(send)).toEqual(['1']);
  });
});

test('a query past its deadline is stopped', async () => {
  const server = await serve({ requestTimeoutMs: 1 });
  const lists = times(50, (n) => `e${n}: events(first: ${n + 1}) { nodes { description } }`).join(' ');
  expect((await server.request(`{ ${lists} }`)).errors.map(({ extensions }) => extensions)).toEqual([
    { code: 'QUERY_TOO_COMPLEX', limit: 'DOORLIST_REQUEST_TIMEOUT_MS', maximum: 1 },
  ]);
});

describe('cost', () => {
  test.each([
    ['whoCan', 100, 'whoCan(permission: "event:view", on: "Event:e0") { users(first: 1) { totalCount } }'],
    ['a preview', 10, 'previewRemoveMember(organization: "Organization:choir", user: "User:mia") { complete }'],
  ])('prices %s by its work', async (_name, count, field) => {
    const ask = (aliases) => api.request(`{ ${times(aliases, (n) => `a${n}: ${field}`).join(' ')} }`, { as: 'olga' });
    expect((await ask(count)).errors[0].extensions.limit).toBe('DOORLIST_MAX_COST');
    expect((await ask(3)).errors).toBeUndefined();
  });

  test('lets a usual page through', async () => {
    const tiers = 'ticketTiers { nodes { id name price currency quantity permissions tickets { totalCount } } }';
    const { errors } = await api.request(
      `{ organizations { nodes { id name events { totalCount nodes { id name startsAt ${tiers} } } } } }`,
    );
    expect(errors).toBeUndefined();
  });
});

describe('allowances', () => {
  const CHECK_IN = 'checkInTicket(id: "Ticket:ticket") { id }';
  const limitsOf = async (server, count, query, as) => {
    const limits = [];
    for (let sent = 0; sent < count; sent++)
      limits.push((await server.request(query, { as })).errors?.[0].extensions.limit);
    return limits;
  };

  test('check-ins count against their own, and neither of the others', async () => {
    const server = await serve({ rateLimit: 2, writeLimit: 1, checkInLimit: 6 });
    expect(await limitsOf(server, 4, `mutation { ${CHECK_IN} }`, 'olga')).toEqual(times(4, () => undefined));
    expect(await limitsOf(server, 1, SAY_HELLO, 'olga')).toEqual([undefined]);
    expect(await limitsOf(server, 2, '{ __typename }', 'olga')).toEqual([undefined, 'DOORLIST_RATE_LIMIT']);
    expect(await limitsOf(server, 2, `mutation { a: ${CHECK_IN} b: ${CHECK_IN} }`, 'olga')).toEqual([
      undefined,
      'DOORLIST_CHECK_IN_LIMIT',
    ]);
  });

  test('a request that only mentions a check-in gains nothing', async () => {
    const server = await serve({ rateLimit: 1 });
    for (const as of ['olga', 'anonymous']) {
      expect(await limitsOf(server, 2, `{ __typename } # ${CHECK_IN}`, as)).toEqual([undefined, 'DOORLIST_RATE_LIMIT']);
    }
  });

  test('anonymous callers can have one of their own', async () => {
    const server = await serve({ rateLimit: 1, anonymousLimit: 2 });
    expect(await limitsOf(server, 3, '{ __typename }')).toEqual([undefined, undefined, 'DOORLIST_ANONYMOUS_LIMIT']);
    expect(await limitsOf(server, 2, '{ __typename }', 'mia')).toEqual([undefined, 'DOORLIST_RATE_LIMIT']);
  });
});
