import { expect, vi } from 'vitest';
import { createDoorlist } from '../../src/index.ts';
import { codeIn, startSmtp } from '../support/smtp.ts';
import { dataOf, decisionsOf, pinnedJson, serving } from './pinned.ts';

// What release 0.2.0 stored. It is tried only through the API and the commands, so tables are free to change.
// `kind` is the database that it was recorded on: 'embedded' or 'postgres'.

const stored = pinnedJson('0.2.0', 'stored');
const CHOIR = 'node(id: "Organization:choir") { ... on Organization';

/** Today's export has the model and every row of the release's. `run` runs a command. */
export async function expectExport(run, env, kind) {
  const exported = pinnedJson('0.2.0', `${kind}-export`);
  const again = JSON.parse((await run(['export', '--format', 'json'], env)).stdout);
  // An import is audited itself.
  again.auditEntries = again.auditEntries.filter(({ id }) => exported.auditEntries.some((entry) => entry.id === id));
  expect(again).toMatchObject(exported);
}

async function expectSignedIn(api, token, id) {
  expect(await api.request('{ viewer { id } }', { token })).toEqual({ data: { viewer: { id } } });
}

async function statusOf(api, user) {
  const query = `{ ${CHOIR} { members(filter: { user: "User:${user}" }) { nodes { status } } } } }`;
  return (await dataOf(api, 'zoe', query)).node.members.nodes[0]?.status;
}

const redeem = async (api, user, code) =>
  api.request(`mutation { redeemInvitation(code: "${code}") }`, { token: await api.token(user) });

async function expectToJoin(api, user, code) {
  expect(await statusOf(api, user)).toBeUndefined();
  expect(await redeem(api, user, code)).toEqual({ data: { redeemInvitation: true } });
  expect(await statusOf(api, user)).toBe('ACTIVE');
}

/** Rex is banned, Sam's address is on the blacklist, and Vic was banned before erasing their account. */
async function expectBans(api, link) {
  await api.ensureUser({ id: 'vic-again', email: 'vic@bücher.example' });
  for (const user of ['rex', 'sam', 'vic-again'])
    expect((await redeem(api, user, link)).errors?.[0].extensions.code, user).toMatch(/FORBIDDEN|NOT_FOUND/);
  expect(await statusOf(api, 'vic-again')).toBe('BANNED');
}

async function optOutsOf(api, user) {
  const { viewer } = await dataOf(api, user, '{ viewer { mailOptOuts { nodes { organizationId } } } }');
  return viewer.mailOptOuts.nodes.map(({ organizationId }) => organizationId);
}

async function expectQueuedMail(api, smtp) {
  // Zoé owns the choir and is no member of it, Bo has opted out, and Rex is banned.
  await vi.waitUntil(() => smtp.received.length >= 6, { timeout: 60_000 });
  const textsTo = (address) => smtp.to(address).map(({ text }) => text);
  const [news, doors] = ['We sing.', 'They open at six.'].map((text) => expect.stringContaining(text));
  expect(textsTo('ada@example.org')).toEqual(expect.arrayContaining([news, doors]));
  expect(textsTo('li@bücher.example')).toEqual([news]);
  expect(smtp.received).toHaveLength(6);

  await expectToJoin(api, 'nia', codeIn(smtp.to('nia@example.org')[0]));
  const code = codeIn(smtp.to('cy@example.org').find(({ text }) => text.includes('/sign-in')));
  const { signIn } = await dataOf(api, null, `mutation { signIn(code: "${code}") { token } }`);
  await expectSignedIn(api, signIn.token, 'User:cy');
}

async function expectOwnWrites(api) {
  const create = 'mutation { createFile(folder: "Folder:motets", input: { name: "Komm" }) { date author { id } } }';
  expect(await dataOf(api, 'bo', create)).toEqual({ createFile: { date: 'SPRING', author: { id: 'User:bo' } } });
  const edit = 'mutation { updateFile(id: "File:air", input: { size: 3 }) { size } }';
  expect((await api.request(edit, { token: await api.token('bo') })).errors[0].extensions.code).toBe('FORBIDDEN');
}

/** An export has no queued mail and no secret, so `imported` leaves out what needs those. */
export async function expectChoir(settings, kind, { imported = false, andThen = async (_api, _held) => {} } = {}) {
  const { stoppedAt, held, questions, decisions, answers } = stored[kind];
  const smtp = await startSmtp();
  // Invitations and links expire, so the upgrade is a minute after the release was stopped.
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(stoppedAt) + 60_000, shouldAdvanceTime: true });
  try {
    await serving(createDoorlist, { ...settings, ...smtp.settings, mailSignIn: 'on' }, async (api) => {
      expect(await decisionsOf(api, questions)).toEqual(decisions);
      for (const { user, query, variables, data } of answers)
        expect(await dataOf(api, user, query, variables), `${user}: ${query}`).toEqual(data);
      await expectSignedIn(api, held.apiToken, 'User:zoe');
      await expectSignedIn(api, held.session, 'User:li');
      expect(await optOutsOf(api, 'bo')).toEqual(['Organization:choir']);

      if (!imported) {
        await expectSignedIn(api, held.token, 'User:zoe');
        await expectQueuedMail(api, smtp);
        await fetch(`${api.origin}/unsubscribe?code=${held.unsubscribe}`, { method: 'POST' });
        expect(await optOutsOf(api, 'ada')).toEqual(['Organization:choir']);
      }
      await expectToJoin(api, 'jo', held.invitation);
      await expectToJoin(api, 'pat', held.link);
      await expectBans(api, held.link);
      await expectOwnWrites(api);
      await andThen(api, held);
    });
  } finally {
    vi.useRealTimers();
    await smtp.stop();
  }
}
