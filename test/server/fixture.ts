import { on, once } from 'node:events';
import { afterEach, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { ACCEPT_EVENTS, eventsOf } from '../support/events.ts';
import { startTestServer } from '../support/server.ts';

export const WORLD_SECRET = 'the secret of the world called expo';

export const data = {
  users: [
    { id: 'root', level: 'SUPERADMIN' },
    { id: 'admin', level: 'ADMIN' },
    { id: 'mod', level: 'MODERATOR' },
    { id: 'olga', email: 'olga@example.org' },
    { id: 'mia' },
    { id: 'dora', language: 'de' },
    { id: 'idle', active: false },
  ],
  organizations: [
    { id: 'choir', owner: 'olga', visibility: 'PUBLIC', notes: 'under the flowerpot', paymentAccount: 'acct_1' },
    { id: 'club', owner: 'olga' },
  ],
  members: [{ organization: 'choir', user: 'mia' }],
  worlds: [
    { id: 'expo', organization: 'choir', tokenSecret: WORLD_SECRET, trait_grants: { participant: ['ticket'] } },
    { id: 'fair', organization: 'choir', trait_grants: { participant: [] } },
  ],
  rooms: [{ id: 'lobby', world: 'expo' }],
  grants: [{ user: 'mia', role: 'participant', on: 'World:expo' }],
};

export const VIEWER = '{ viewer { id } }';
export const FOLLOW_LOBBY = 'subscription { messageSent(room: "Room:lobby") { text } }';
export const SAY_HELLO = 'mutation { sendMessage(room: "Room:lobby", text: "Hello") { text } }';
export const HELLO = { data: { messageSent: { text: 'Hello' } } };

export async function followLobby(server, sender) {
  return eventsOf(await server.post(FOLLOW_LOBBY, { ...sender, headers: { ...ACCEPT_EVENTS, ...sender.headers } }));
}

/** A WebSocket to the API, for the length of one test. */
export async function connect(server, { protocol = 'graphql-transport-ws', ...options } = {}) {
  const socket = new WebSocket(server.url.replace('http', 'ws'), protocol ?? [], options);
  const messages = on(socket, 'message');
  const closed = new Promise((resolve) => socket.once('close', resolve));
  await once(socket, 'open');
  onTestFinished(() => socket.terminate());
  return {
    socket,
    closed,
    send: (message) => socket.send(typeof message === 'string' ? message : JSON.stringify(message)),
    next: async () => JSON.parse((await messages.next()).value[0]),
    subscribe: (id, query) => socket.send(JSON.stringify({ type: 'subscribe', id, payload: { query } })),
  };
}

export async function answerOf(pending) {
  const response = await pending;
  return { status: response.status, ...(await response.json()) };
}

export function refused(status, code, message, details = {}) {
  return { status, errors: [{ message, extensions: { code, ...details } }] };
}

/** Gives a function that starts further servers on the database of `api`, each for the length of one test. */
export function useFurtherServers(api) {
  const servers = [];
  afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));
  return async (overrides) => {
    servers.push(await startTestServer(api.store, overrides));
    return servers.at(-1);
  };
}
