import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { request } from 'undici';
import { key, person } from '../data/layout.ts';
import type { Setting } from '../setting.ts';
import { rowsIn } from '../support/answers.ts';
import { ask, headersOf } from '../support/load.ts';
import { type Server, withServer } from '../support/servers.ts';
import { figure, table } from '../support/spread.ts';
import { countStatements } from '../support/statements.ts';
import { tokenOf } from '../workloads.ts';
import { baseDatabase } from './throughput.ts';

// How many statements PostgreSQL runs, as answers and audiences grow.

const NESTED = `query ($first: Int) { organizations(first: $first) { nodes { id notes permissions
  events(first: $first) { totalCount nodes { id notes permissions organization { name } } } } } }`;

const ROOM = `Room:${key('room', 0)}`;
const LONGEST_WAIT_MS = 60_000;
/** Time for the review that each new stream gets. */
const SETTLE_MS = 1000;

async function byRows({ postgres }: Setting, { origin }: Server): Promise<string> {
  const token = await tokenOf('in-10');
  const rows: (string | number)[][] = [];
  for (const first of [5, 20, 50]) {
    let answer: unknown;
    const statements = await countStatements(postgres, async () => {
      answer = await ask(origin, { token, body: JSON.stringify({ query: NESTED, variables: { first } }) });
    });
    rows.push([rowsIn(answer), statements]);
  }
  return table(['Rows returned', 'Statements'], rows);
}

/** Resolves once the stream is open. `heard` resolves when the message arrives, and closes it. */
async function subscribe({ origin }: Server, userId: string): Promise<{ heard: Promise<void> }> {
  const { statusCode, body } = await request(`${origin}/graphql`, {
    method: 'POST',
    headers: { ...headersOf(await tokenOf(userId)), accept: 'text/event-stream' },
    body: JSON.stringify({ query: `subscription { messageSent(room: "${ROOM}") { text author { name } } }` }),
    signal: AbortSignal.timeout(LONGEST_WAIT_MS),
  });
  assert.equal(statusCode, 200);
  async function listen(): Promise<void> {
    let text = '';
    for await (const chunk of body) {
      text += chunk;
      if (text.includes('"text":"Doors open"')) return;
    }
    throw new Error(`A stream ended without the message: ${text}`);
  }
  return { heard: listen() };
}

async function bySubscribers({ postgres, organizations }: Setting, server: Server): Promise<string> {
  const token = await tokenOf(person(organizations, 0, 0));
  const body = JSON.stringify({ query: `mutation { sendMessage(room: "${ROOM}", text: "Doors open") { id } }` });
  const rows: (string | number)[][] = [];
  for (const count of [10, 100, 1000]) {
    const streams: Promise<void>[] = [];
    // From beyond the room's organization, where nobody is banned from it. A trait grant lets them in.
    for (let index = 0; index < count; index++)
      streams.push((await subscribe(server, person(organizations, 10, index))).heard);
    await sleep(SETTLE_MS);
    let ms = 0;
    const statements = await countStatements(postgres, async () => {
      const started = performance.now();
      await Promise.all([ask(server.origin, { token, body }), ...streams]);
      ms = performance.now() - started;
    });
    rows.push([count, statements, figure(ms)]);
  }
  return table(['Subscribers', 'Statements to send and deliver', 'Until the last has it, ms'], rows);
}

export async function statements(setting: Setting): Promise<void> {
  await withServer('doorlist', await baseDatabase(setting), async (server) => {
    setting.report.print(await byRows(setting, server));
    setting.report.print(await bySubscribers(setting, server));
  });
}
