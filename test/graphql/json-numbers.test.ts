import { on, once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import fc from 'fast-check';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { markInexactNumbers } from '../../src/support/exact-numbers.ts';
import { useModelApi } from '../model/tables/support.ts';

const api = useModelApi();

beforeAll(() =>
  api.load({
    model: `type Note @model(parent: "organization") {
      organization: Organization! @inherited  extra: JSON @inherited  weight: Float @inherited }`,
    users: [{ id: 'root', level: 'SUPERADMIN' }],
    organizations: [{ id: 'club', owner: 'root' }],
    tasks: [{ id: 't', organization: 'club' }],
    notes: [{ id: 'n', organization: 'club' }],
  }),
);

const UPDATE = 'mutation ($input: UpdateNoteInput!) { updateNote(id: "Note:n", input: $input) { extra weight } }';
const bodyOf = (input) => `{"query":${JSON.stringify(UPDATE)},"variables":{"input":${input}}}`;
const refusedAt = (field) => [
  { message: expect.stringContaining('stored exactly'), extensions: { code: 'BAD_USER_INPUT', field } },
];

async function overHttp(body, url = api.url) {
  const headers = { 'content-type': 'application/json', ...(await api.headersFor({ as: 'root' })) };
  return (await fetch(url, { method: 'POST', headers, body })).json();
}

async function overWebSocket(body) {
  const socket = new WebSocket(api.url.replace('http', 'ws'), 'graphql-transport-ws');
  onTestFinished(() => socket.terminate());
  const messages = on(socket, 'message');
  await once(socket, 'open');
  socket.send(JSON.stringify({ type: 'connection_init', payload: { token: await api.token('root') } }));
  await messages.next();
  socket.send(`{"type":"subscribe","id":"a","payload":${body}}`);
  const { type, payload } = JSON.parse((await messages.next()).value[0]);
  return type === 'error' ? { errors: payload } : payload;
}

test.each(['812345678901234567', '-9007199254740993', '0.1234567890123456789', '1e999', '1e-999'])(
  '%s is refused in a JSON field, however it comes',
  async (number) => {
    for (const send of [overHttp, overWebSocket]) {
      expect((await send(bodyOf(`{"extra":{"a":[${number}]}}`))).errors).toMatchObject(refusedAt('input.extra.a.0'));
      expect((await send(bodyOf(`{"extra":${number}}`))).errors).toMatchObject(refusedAt('input.extra'));
    }
    const task = `mutation { updateTask(id: "Task:t", input: { parameters: { chat: ${number} } }) { id } }`;
    expect(await api.refusal(task, 'root')).toMatchObject({ code: 'BAD_USER_INPUT', field: 'input.parameters.chat' });
    const preset = `mutation ($x: JSON = [${number}]) { updateNote(id: "Note:n", input: { extra: { a: $x } }) { id } }`;
    expect(await api.refusal(preset, 'root')).toMatchObject({ code: 'BAD_USER_INPUT', field: 'input.extra.a.0' });
  },
);

test.each([overHttp, overWebSocket])('exact numbers and texts are kept, and a Float is rounded (%#)', async (send) => {
  const extra = '[9007199254740992, 6.02e23, 1.50000000000000000000, 0e999, "\\" 812345678901234567"]';
  expect(await send(bodyOf(`{"extra":${extra},"weight":0.1234567890123456789}`))).toMatchObject({
    data: { updateNote: { extra: JSON.parse(extra), weight: 0.12345678901234568 } },
  });
});

test('a long whole number is refused where the host has parsed the body', async () => {
  const host = createServer(async (request, response) =>
    api.handler(Object.assign(request, { body: await json(request) }), response),
  );
  await once(host.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => host.close().closeAllConnections());
  const send = (input) => overHttp(bodyOf(input), `http://127.0.0.1:${host.address().port}/graphql`);
  expect((await send('{"extra":812345678901234567}')).errors).toMatchObject(refusedAt('input.extra'));
  expect((await send('{"extra":6.02e23,"weight":1e18}')).data.updateNote).toEqual({ extra: 6.02e23, weight: 1e18 });
});

test('nothing that JavaScript writes is marked', () => {
  const isKept = (value) => markInexactNumbers(JSON.stringify(value)) === JSON.stringify(value);
  fc.assert(fc.property(fc.array(fc.oneof(fc.double(), fc.jsonValue())), isKept), { seed: 3, numRuns: 300 });
});
