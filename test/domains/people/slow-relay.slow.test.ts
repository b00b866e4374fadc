import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, test, vi } from 'vitest';
import { useApi } from '../../support/api.ts';
import { startTestServer } from '../../support/server.ts';
import { startSmtp } from '../../support/smtp.ts';
import { CLUB } from './club.ts';

const smtp = await startSmtp({ socketTimeout: 300_000, onConnect: (_session, done) => smtp.greet().then(done) });
afterAll(() => smtp.stop());
const api = useApi();

/** Queues an invitation as an instance with mail does, and gives that instance. */
async function inviteThrough(settings) {
  await api.load(CLUB);
  const server = await startTestServer(api.store, { ...smtp.settings, ...settings });
  await server.request('mutation { inviteByEmail(on: "Organization:choir", email: "nia@example.org") { id } }', {
    as: 'ivy',
  });
  return server;
}

test('a relay that greets late and acknowledges late gets a message once, from one of two instances', {
  timeout: 200_000,
}, async () => {
  let offered = 0;
  smtp.greet = () => sleep(16_000);
  smtp.hold = () => sleep(50_000, void offered++);
  const servers = [await inviteThrough(), await startTestServer(api.store, smtp.settings)];
  await smtp.next('nia@example.org', 1, 120_000);
  await Promise.all(servers.map((server) => server.close()));
  expect([offered, await api.store.db.outgoingMail.count()]).toEqual([1, 0]);
});

test('a shutdown cuts off a relay that never answers, and the message stays queued', async () => {
  let offered = false;
  smtp.greet = async () => {};
  smtp.hold = () => {
    offered = true;
    return new Promise(() => {});
  };
  const server = await inviteThrough({ shutdownTimeoutMs: 50 });
  await vi.waitUntil(() => offered, 20_000);
  await server.close();
  expect(await api.store.db.outgoingMail.findMany()).toMatchObject([{ status: 'QUEUED', problem: 'UNREACHABLE' }]);
});
