import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, vi } from 'vitest';
import { asLive } from '../../src/sdk/watch.ts';
import { publish } from './database.ts';
import { ACCEPT_EVENTS, eventsOf } from './events.ts';

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

/** Watches a query over server-sent events, for the length of one test. It returns once the first message is there. */
export async function watch(server, query, sender = {}) {
  const headers = { ...ACCEPT_EVENTS, ...sender.headers };
  const events = eventsOf(await server.post(asLive(query), { ...sender, headers }));
  const messages = [await events.next()];
  const read = async () => {
    for (let message = await events.next(); message; message = await events.next()) messages.push(message);
  };
  const close = () => events.close().catch(() => {});
  onTestFinished(close);
  return { query, sender, messages, ended: read().catch(() => {}), close, latest: () => messages.at(-1) };
}

/** A plain query's result, as a live one gives it. */
export function asMessage({ data, errors, extensions }) {
  const below = (one) => ({ ...one, path: ['live', ...one.path] });
  return {
    data: data && { live: data },
    ...(errors && {
      errors: errors.map(({ locations: _, ...error }) => ({ ...below(error), locations: expect.anything() })),
    }),
    ...(extensions && { extensions: { denied: extensions.denied.map(below) } }),
  };
}

/** Waits until the server has heard of all that is committed, and has run every watcher that this concerns. */
export async function settled({ services: { store, watchers } }) {
  const topic = randomUUID();
  let stop;
  const heard = new Promise((resolve) => {
    stop = store.notices.listen((notice) => notice.topic === topic && resolve());
  });
  await publish(store.db, { topic });
  await heard.finally(stop);
  await eventually(() => expect(watchers.isIdle).toBe(true));
}

/** Each watcher comes to hold what `server` answers to the plain query. */
export async function expectCurrent(server, watchers, note = '') {
  const answers = await Promise.all(watchers.map(({ query, sender }) => server.request(query, sender)));
  const check = () => {
    for (const [index, { query, sender, latest }] of watchers.entries())
      expect(latest(), `${note}\n${JSON.stringify(sender)} ${query}`).toEqual(asMessage(answers[index]));
  };
  await vi.waitFor(check, { timeout: 5000, interval: 10 });
}
