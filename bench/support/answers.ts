import assert from 'node:assert/strict';
import { ask, type Call } from './load.ts';
import { progress } from './progress.ts';
import type { Contender, Server } from './servers.ts';

export interface Entrant {
  readonly contender: Contender;
  readonly server: Server;
  readonly next: () => Call;
}

/** The two servers' answers in one form: plain keys, one spelling of a time, and guarded columns on their row. */
export function comparable(value: unknown, name = ''): unknown {
  if (Array.isArray(value)) return value.map((item) => comparable(item));
  if (typeof value === 'string')
    return /^(starts|ends)At$/.test(name) ? Date.parse(value) : value.replace(/^[A-Z]\w+:/, '');
  if (typeof value !== 'object' || value === null) return value;
  const { detail, payment, ...row } = value as Record<string, object | null>;
  const entries = Object.entries({ ...row, ...detail, ...payment }).filter(([, inner]) => inner !== null);
  return Object.fromEntries(entries.map(([column, inner]) => [column, comparable(inner, column)]));
}

export function rowsIn(answer: unknown): number {
  return JSON.stringify(answer).split('"id":').length - 1;
}

const GUARDED: readonly Contender[] = ['sessions', 'earlier', 'postgraphile'];

/** Those that check rights must give each caller exactly what Doorlist gives. Returns the requests that get as many rows from all. */
export async function compareAnswers(entrants: readonly Entrant[], requests: number): Promise<Call[][]> {
  const kept = entrants.map((): Call[] => []);
  for (let turn = 0; turn < requests; turn++) {
    const calls = entrants.map(({ next }) => next());
    const answers = await Promise.all(entrants.map(({ server }, index) => ask(server.origin, calls[index] as Call)));
    for (const [index, { contender }] of entrants.entries())
      if (GUARDED.includes(contender)) assert.deepEqual(comparable(answers[index]), comparable(answers[0]), contender);
    if (new Set(answers.map(rowsIn)).size > 1) continue;
    for (const [index, call] of calls.entries()) kept[index]?.push(call);
  }
  const count = kept[0]?.length ?? 0;
  assert(count > requests / 2, 'The servers answer most requests with different numbers of rows');
  progress(`compared ${requests} answers; ${count} have the same number of rows everywhere, and are timed`);
  return kept;
}
