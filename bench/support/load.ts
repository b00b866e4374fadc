import { Pool, request } from 'undici';
import { quantile } from './spread.ts';

export interface Call {
  readonly token: string;
  readonly body: string;
}

export interface Round {
  readonly requests: number;
  readonly perSecond: number;
  /** In milliseconds. */
  readonly times: readonly number[];
  readonly p50: number;
  readonly p99: number;
}

export function headersOf(token: string): Record<string, string> {
  return { 'content-type': 'application/json', authorization: `Bearer ${token}` };
}

function assertAnswered(status: number, body: Buffer): void {
  if (status !== 200 || body.includes('"errors":')) throw new Error(`HTTP ${status}: ${body.subarray(0, 600)}`);
}

/** The data of an answer that has no errors. */
export async function ask<Data>(origin: string, { token, body }: Call): Promise<Data> {
  const response = await request(`${origin}/graphql`, { method: 'POST', headers: headersOf(token), body });
  const answer = Buffer.from(await response.body.arrayBuffer());
  assertAnswered(response.statusCode, answer);
  return JSON.parse(answer.toString()).data;
}

/** It shares the machine with the servers, so it uses undici's lowest layer and parses nothing. */
function send(pool: Pool, { token, body }: Call): Promise<[number, Buffer]> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let status = 0;
    pool.dispatch(
      { path: '/graphql', method: 'POST', headers: headersOf(token), body },
      {
        onRequestStart() {},
        onResponseStart(_, code) {
          status = code;
        },
        onResponseData: (_, chunk) => void chunks.push(chunk),
        onResponseEnd: () => resolve([status, Buffer.concat(chunks)]),
        onResponseError: (_, error) => reject(error),
      },
    );
  });
}

/** Each connection sends its next request when it has the last one's answer. `until` is seconds, or a signal. Any error stops the benchmark. */
export async function load(
  origin: string,
  next: () => Call,
  until: number | AbortSignal,
  connections: number,
): Promise<Round> {
  const pool = new Pool(origin, { connections, headersTimeout: 60_000, bodyTimeout: 60_000 });
  const times: number[] = [];
  const started = performance.now();
  async function keepAsking(): Promise<void> {
    do {
      const call = next();
      const sent = performance.now();
      const answer = await send(pool, call);
      times.push(performance.now() - sent);
      assertAnswered(...answer);
    } while (typeof until === 'number' ? performance.now() - started < until * 1000 : !until.aborted);
  }
  try {
    await Promise.all(Array.from({ length: connections }, keepAsking));
    const perSecond = times.length / ((performance.now() - started) / 1000);
    return { requests: times.length, perSecond, times, p50: quantile(times, 0.5), p99: quantile(times, 0.99) };
  } finally {
    await pool.destroy();
  }
}

/** Sends each call once. Gives the answers in the order of the calls, refusals among them. */
export async function sendAll(origin: string, calls: readonly Call[], connections: number): Promise<Buffer[]> {
  const pool = new Pool(origin, { connections, headersTimeout: 60_000, bodyTimeout: 60_000 });
  const answers: Buffer[] = [];
  const left = calls.entries();
  async function keepAsking(): Promise<void> {
    for (const [index, call] of left) answers[index] = (await send(pool, call))[1];
  }
  await Promise.all(Array.from({ length: connections }, keepAsking)).finally(() => pool.destroy());
  return answers;
}

/** The milliseconds that it takes to send each call once. None may be refused. */
export async function timeAll(origin: string, calls: readonly Call[], connections: number): Promise<number> {
  const started = performance.now();
  const answers = await sendAll(origin, calls, connections);
  const ms = performance.now() - started;
  for (const answer of answers)
    if (answer.includes('"errors":')) throw new Error(`Refused: ${answer.subarray(0, 600)}`);
  return ms;
}

export function inTurn(calls: readonly Call[]): () => Call {
  let turn = 0;
  return () => calls[turn++ % calls.length] as Call;
}
