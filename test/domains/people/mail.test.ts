import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { createLog } from '../../../src/server/log.ts';
import { useApi } from '../../support/api.ts';
import { exportData } from '../../support/data-files.ts';
import { codeIn, linkIn, SITE, startSmtp } from '../../support/smtp.ts';
import { CHOIR, CLUB, callsOf, GALA, redeem } from './club.ts';

const smtp = await startSmtp();
afterAll(() => smtp.stop());
const logged = [];
const api = useApi({
  log: createLog('warn', { write: (line) => logged.push(line) }),
  ...smtp.settings,
  mailSignIn: 'on',
  invitationMailLimit: 3,
  signInLimit: 12,
  trustedProxies: ['127.0.0.1'],
});
const { mutate, refused, link, invite, inviteRoster, previewRoster, stored } = callsOf(api);

/** Whom the mail that was due has gone to. */
async function delivered() {
  await api.services.postOffice.worker.deliver();
  return smtp.received.flatMap(({ recipients }) => recipients.map((one) => one.split('@')[0])).sort();
}

async function failures(as) {
  const query = '{ mailFailures { nodes { kind status problem replyCode email user { name } } } }';
  return (await api.data(query, { as })).mailFailures.nodes;
}

const NOON = Date.parse('2031-05-05T12:00:00Z');
const wait = (seconds) => api.setClock(api.services.settings.clock().getTime() + seconds * 1000);
const announce = (title = 'News', text = 'We sing.') =>
  api.data(`mutation ($input: AnnouncementInput!) { sendAnnouncement(organization: ${CHOIR}, input: $input) { id } }`, {
    as: 'olga',
    variables: { input: { title, text, mail: true } },
  });

beforeEach(async () => {
  await delivered();
  api.setClock(NOON);
  await api.load(CLUB);
  Object.assign(smtp, { received: [], replyTo: () => undefined, hold: async () => {} });
});

describe('an invitation', () => {
  test('is mailed with a link from the public URL, in the language of its reader or else its author', async () => {
    const headers = { 'accept-language': 'de', 'x-forwarded-host': 'evil.example' };
    const call = `mutation { inviteByEmail(on: ${CHOIR}, email: "gus@example.org", name: "Gus") { mailed url } }`;
    expect(await api.data(call, { as: 'ivy', headers })).toEqual({ inviteByEmail: { mailed: true, url: null } });
    const mail = await smtp.next('gus@example.org');
    expect(mail).toMatchObject({ subject: 'Einladung: The Choir', text: expect.stringContaining('Ivy lädt Sie ein') });
    expect(linkIn(mail)).toBe(`${SITE}/invitation?code=${codeIn(mail)}`);
    expect(await mutate('gus', redeem(codeIn(mail)))).toBe(true);

    await invite('ivy', 'mia@example.org', GALA);
    expect((await smtp.next('mia@example.org')).subject).toBe('Invitasjon: Winter Gala');
  });

  test('over the allowance waits for its day, the inviter is told, and revoking what went out frees nothing', async () => {
    const first = await invite('ivy', 'mia@example.org');
    await delivered();
    await mutate('ivy', `revokeEmailInvitation(id: "${first.id}")`);
    const file = ['Email', ...'abcdef'.split('').map((name) => `${name}@example.org`)].join('\n');
    const told = { invited: 6, mailed: true, waiting: 4, waitsUntil: '2031-05-07T00:00:00.000Z' };
    expect((await previewRoster('ivy', file)).data.report).toMatchObject(told);
    expect((await inviteRoster('ivy', file)).data.report).toMatchObject(told);
    expect(await delivered()).toEqual(['a', 'b', 'mia']);

    const { id } = await api.store.db.emailInvitation.findFirst({ where: { email: 'c@example.org' } });
    await mutate('ivy', `revokeEmailInvitation(id: "EmailInvitation:${id}")`);
    expect(await invite('ivy', 'g@example.org', GALA)).toMatchObject({
      mailed: true,
      waitsUntil: '2031-05-06T00:00:00.000Z',
    });
    wait(12 * 3600);
    expect(await delivered()).toEqual(['a', 'b', 'd', 'e', 'g', 'mia']);
  });
});

describe('the queue', () => {
  test('keeps mail through an outage, where nothing can read it, and retries within seconds', async () => {
    await smtp.stop();
    await invite('ivy', 'nia@example.org').finally(delivered).finally(smtp.start);
    expect(await failures('ivy')).toMatchObject([
      { status: 'QUEUED', problem: 'UNREACHABLE', email: 'nia@example.org' },
    ]);
    const [tables, exported] = [await stored(), await exportData(api.store)];
    wait(5);
    expect([await delivered(), await failures('ivy')]).toEqual([['nia'], []]);
    expect(tables + JSON.stringify(exported)).not.toContain(codeIn(smtp.received[0]));
    expect(await api.store.db.outgoingMail.count()).toBe(0);
  });

  test('holds no request up while the mail server is slow', async () => {
    const reached = new Promise((resolve) => {
      smtp.hold = () => new Promise((answer) => resolve({ answer }));
    });
    await invite('ivy', 'nia@example.org');
    const { answer } = await reached;
    smtp.hold = async () => {};
    await invite('ivy', 'noa@example.org');
    answer();
    expect(await delivered()).toEqual(['nia', 'noa']);
  });

  test('sends other mail past one that is slow, and does not take that one again', async () => {
    const held = [];
    smtp.hold = ({ recipients: [to] }) => to.startsWith('nia') && new Promise((answer) => held.push(answer));
    await invite('ivy', 'nia@example.org');
    await vi.waitUntil(() => held.length > 0, 20_000);
    wait(60);
    await announce();
    await vi.waitUntil(() => smtp.received.length === 3, 20_000);
    for (const answer of held) answer();
    expect(await delivered()).toEqual(['ivy', 'mia', 'nia', 'pat']);
  });

  test('lets requests in while it works through a backlog, even one that needs no mail server', async () => {
    const lapsed = { kind: 'ANNOUNCEMENT', language: 'en', sendAt: new Date(0) };
    await api.store.db.outgoingMail.createMany({ data: Array(100).fill(lapsed) });
    const done = delivered();
    await new Promise(setImmediate);
    expect(await api.store.db.outgoingMail.count()).toBeGreaterThan(50);
    await done;
  });

  test('tries again what is deferred, gives up what is refused, and shows only addresses that were typed', async () => {
    smtp.replyTo = (address) => ({ nia: 550, mia: 550, pat: 451 })[address.split('@')[0]];
    await invite('ivy', 'nia@example.org');
    await announce();
    expect(await delivered()).toEqual(['ivy']);
    const typed = {
      kind: 'INVITATION',
      status: 'FAILED',
      problem: 'REFUSED',
      replyCode: 550,
      email: 'nia@example.org',
      user: null,
    };
    expect([await failures('ivy'), await failures('mia')]).toEqual([[typed], []]);
    const seen = await failures('olga');
    expect(seen).toContainEqual({ ...typed, kind: 'ANNOUNCEMENT', email: null, user: { name: 'Mia' } });
    expect(seen).toContainEqual(
      expect.objectContaining({ status: 'QUEUED', problem: 'DEFERRED', user: { name: 'Pat' } }),
    );
    smtp.replyTo = () => undefined;
    wait(5);
    expect(await delivered()).toEqual(['ivy', 'pat']);
  });

  test('keeps a mailing that the relay refuses for a quota, and logs the reply once', async () => {
    logged.length = 0;
    smtp.hold = () => '554 5.7.0 limit exceeded';
    await announce();
    await delivered();
    expect(await failures('olga')).toMatchObject(Array(3).fill({ status: 'QUEUED', replyCode: 554 }));
    expect(logged.filter((line) => line.includes('554 5.7.0 limit exceeded'))).toHaveLength(1);
    smtp.hold = async () => {};
    wait(5);
    expect(await delivered()).toEqual(['ivy', 'mia', 'pat']);
  });

  test('sends nothing whose cause has lapsed meanwhile', async () => {
    smtp.replyTo = () => 451;
    await invite('ivy', 'nia@example.org');
    await announce();
    await delivered();
    await mutate('olga', `removeMember(organization: ${CHOIR}, user: "User:ivy")`);
    smtp.replyTo = () => undefined;
    wait(5);
    expect(await delivered()).toEqual(['mia', 'pat']);
  });

  test('invites nobody to an event that was cancelled meanwhile', async () => {
    smtp.replyTo = () => 451;
    await invite('ivy', 'nia@example.org', GALA);
    await delivered();
    await mutate('olga', `cancelEvent(id: ${GALA}) { id }`);
    smtp.replyTo = () => undefined;
    wait(5);
    expect(await delivered()).toEqual([]);
  });
});

describe('mail to many', () => {
  test('goes to each member on their own, unless they are banned, and only when asked for', async () => {
    await mutate('olga', `sendAnnouncement(organization: ${CHOIR}, input: { title: "Quiet", text: "" }) { id }`);
    await mutate('olga', `addToBlacklist(organization: ${CHOIR}, email: "pat@example.org") { id }`);
    await announce();
    expect([await delivered(), smtp.received.length]).toEqual([['ivy', 'mia'], 2]);
    expect(smtp.to('mia@example.org')[0].text).toMatch(/^We sing\.\n\n-- \nDu får dette som medlem av The Choir/);
  });

  test('goes once to each who holds a place, also when the event is cancelled', async () => {
    await api.load({
      ...CLUB,
      ticketTiers: [{ id: 'seat', event: 'gala' }],
      tickets: [
        ['gus', 'ACTIVE'],
        ['mia', 'CHECKED_IN'],
        ['ivy', 'CANCELLED'],
        ['ben', 'ACTIVE'],
      ].map(([user, status]) => ({ id: user, tier: 'seat', user, status })),
      rsvps: [
        ['mia', 'YES'],
        ['pat', 'YES'],
        ['admin', 'MAYBE'],
      ].map(([user, status]) => ({ event: 'gala', user, status })),
    });
    await mutate('olga', `cancelEvent(id: ${GALA}) { id }`);
    expect(await mutate('olga', `messageAttendees(event: ${GALA}, subject: "Off", text: "Snow.")`)).toBe(true);
    expect(await delivered()).toEqual(['gus', 'mia', 'pat']);
  });

  test('is refused without a text', async () => {
    const call = `mutation { messageAttendees(event: ${GALA}, subject: "Off", text: " ") }`;
    expect(await api.refusal(call, { as: 'olga' })).toEqual({ code: 'BAD_USER_INPUT', field: 'text' });
  });

  test('keeps what users wrote as text', async () => {
    const [title, text] = [
      'Hi\r\nBcc: spy@example.org =?utf-8?B?WA==?= Größe',
      '<b>Bold</b>\r\n.\r\nRCPT TO:<spy@example.org>',
    ];
    await api.store.db.user.update({ where: { id: 'pat' }, data: { email: 'pat,spy@example.org' } });
    await announce(title, text);
    expect(await delivered()).toEqual(['ivy', 'mia']);
    const [mail] = smtp.received;
    expect([mail.subject, mail.bcc, mail.html]).toEqual([title.replace('\r\n', ' '), undefined, false]);
    expect(mail.text).toContain(text.replaceAll('\r', ''));
  });

  test('is left by one POST, and a GET changes nothing', async () => {
    await announce();
    const { headerLines } = await smtp.next('ivy@example.org');
    const header = (name) => headerLines.find(({ key }) => key === name).line;
    expect(header('list-unsubscribe-post')).toBe('List-Unsubscribe-Post: List-Unsubscribe=One-Click');
    const url = /<(.*)>/.exec(header('list-unsubscribe'))[1].replace(SITE, api.origin);
    const post = (to) =>
      fetch(to, { method: 'POST', body: new URLSearchParams('List-Unsubscribe=One-Click'), redirect: 'manual' });

    await delivered();
    const before = await stored();
    expect(await (await fetch(url)).text()).toContain('Stop mail from The Choir?');
    expect((await post(url.replace('code=', 'code=AAAA'))).status).toBe(404);
    expect(await stored()).toBe(before);
    expect([(await post(url)).status, (await post(url)).status]).toEqual([200, 200]);
    await announce();
    expect(await delivered()).toEqual(['ivy', 'mia', 'mia', 'pat', 'pat']);

    await mutate('ivy', `setMailWanted(organization: ${CHOIR}, wanted: true)`);
    await announce();
    await smtp.next('ivy@example.org', 2);
  });
});

describe('signing in by mail', () => {
  let senders = 0;
  const REQUEST =
    'mutation ($email: String!, $invitation: String) { requestSignIn(email: $email, invitation: $invitation) }';
  const request = (email, invitation, sender = `192.0.2.${++senders}`) =>
    api.request(REQUEST, { variables: { email, invitation }, headers: { 'x-forwarded-for': sender } });
  const spend = (code) => `signIn(code: "${code}") { token }`;
  async function mailedCode(email, invitation) {
    const count = smtp.to(email).length;
    await request(email, invitation);
    return codeIn(await smtp.next(email, count + 1));
  }
  const signIn = async (email, invitation) =>
    (await mutate('anonymous', spend(await mailedCode(email, invitation)))).token;
  const whoIs = async (token) => (await api.request('{ viewer { name } }', { token })).data?.viewer.name ?? 401;

  test('answers everybody alike, and mails only those who may', async () => {
    await api.load({
      ...CLUB,
      users: [
        ...CLUB.users,
        { id: 'twin', email: 'MIA@example.org' },
        { id: 'gone', email: 'gone@example.org', active: false },
      ],
      openIdLinks: [{ issuer: 'https://id.example.org', subject: 'pat', user: 'pat' }],
    });
    const { code } = await link('ivy');
    const withCode = ['mia', 'gone', 'pat', 'fresh'].map((name) => request(`${name}@example.org`, code));
    const without = ['GUS@example.org ', 'nobody@example.org', 'not an address', ''].map((email) =>
      request(email, 'wrong'),
    );
    for (const answer of await Promise.all([...withCode, ...without]))
      expect(answer).toEqual({ data: { requestSignIn: true } });
    expect(await delivered()).toEqual(['fresh', 'gus']);
  });

  test('finds a user by the spelling of their domain that browsers send', async () => {
    await mutate('root', 'setUserEmail(user: "User:gus", email: "jo@bücher.example") { id }');
    await request('jo@xn--bcher-kva.example');
    expect(await delivered()).toEqual(['jo']);
    expect(await whoIs((await mutate('anonymous', spend(codeIn(smtp.received[0])))).token)).toBe('Gus');
  });

  test('takes a code once, within 15 minutes, and opening the link spends nothing', async () => {
    const [code, late] = [await mailedCode('gus@example.org'), await mailedCode('gus@example.org')];
    expect((await fetch(`${api.origin}/sign-in?code=${code}`)).status).toBe(200);
    wait(15 * 60 - 1);
    const rush = await Promise.all([1, 2, 3].map(() => api.request(`mutation { ${spend(code)} }`)));
    const tokens = rush.flatMap(({ data }) => data?.signIn.token ?? []);
    expect(await Promise.all(tokens.map(whoIs))).toEqual(['Gus']);
    for (const secret of [code, tokens[0]]) expect(await stored()).not.toContain(secret);
    wait(1);
    expect(await refused('anonymous', spend(late))).toBe('NOT_FOUND');
  });

  test('creates the invited user, under the name that was typed, and an invitation’s code signs nobody in', async () => {
    await invite('ivy', 'nia@example.org', CHOIR, 'name: "Nia Newman"');
    const invitation = codeIn(await smtp.next('nia@example.org'));
    expect(await refused('anonymous', spend(invitation))).toBe('NOT_FOUND');
    await request('other@example.org', invitation);
    const token = await signIn('nia@example.org', invitation);
    expect([await whoIs(token), await delivered()]).toEqual(['Nia Newman', ['nia', 'nia']]);
    expect(new URL(linkIn(smtp.received[1])).searchParams.get('invitation')).toBe(invitation);
    expect(await api.data(`mutation { ${redeem(invitation)} }`, { token })).toEqual({ redeemInvitation: true });
    expect(JSON.stringify(await api.store.db.auditEntry.findMany())).not.toContain('nia@');
  });

  test('judges the code again when it is used', async () => {
    const made = await link('ivy');
    const [newcomer, linked] = await Promise.all([
      mailedCode('nia@example.org', made.code),
      mailedCode('gus@example.org'),
    ]);
    await mutate('ivy', `revokeInvitationLink(id: "${made.link.id}")`);
    await api.store.db.openIdLink.create({ data: { issuer: 'https://id.example.org', subject: 'gus', userId: 'gus' } });
    for (const code of [newcomer, linked]) expect(await refused('anonymous', spend(code))).toBe('NOT_FOUND');
  });

  test('mails an address five times an hour, and counts a sender’s requests whether or not they are mailed', async () => {
    await Promise.all(Array.from({ length: 8 }, () => request('gus@example.org')));
    await Promise.all(Array.from({ length: 12 }, (_, n) => request(`nobody${n}@example.org`, null, '198.51.100.1')));
    expect(await request('mia@example.org', null, '198.51.100.1')).toEqual({ data: { requestSignIn: true } });
    expect(await delivered()).toEqual(Array(5).fill('gus'));
    wait(3600);
    await mailedCode('gus@example.org');
  });

  test('gives a session that is listed, and ends by signing out, from the list, or after 30 days', async () => {
    const tokens = [await signIn('gus@example.org'), await signIn('gus@example.org'), await signIn('gus@example.org')];
    const listed = async (token) =>
      (await api.data('{ viewer { sessions { nodes { id current } } } }', { token })).viewer.sessions.nodes;
    const { id } = (await listed(tokens[1])).find(({ current }) => current);
    await api.data('mutation { signOut }', { token: tokens[0] });
    await api.data(`mutation { endSession(id: "${id}") }`, { token: tokens[2] });
    wait(30 * 86_400 - 1);
    expect([await Promise.all(tokens.map(whoIs)), (await listed(tokens[2])).length]).toEqual([[401, 401, 'Gus'], 1]);
    wait(1);
    expect(await whoIs(tokens[2])).toBe(401);
  });

  test('is ended, codes and sessions, when the address changes, even if it changes back', async () => {
    const [token, code] = [await signIn('gus@example.org'), await mailedCode('gus@example.org')];
    for (const email of ['else', 'gus'])
      await mutate('root', `setUserEmail(user: "User:gus", email: "${email}@example.org") { id }`);
    expect([await whoIs(token), await refused('anonymous', spend(code))]).toEqual([401, 'NOT_FOUND']);
  });

  test('shows its failures to a SUPERADMIN alone', async () => {
    smtp.replyTo = () => 550;
    await request('gus@example.org');
    await delivered();
    expect([await failures('admin'), await failures('root')]).toMatchObject([
      [],
      [{ kind: 'SIGN_IN', email: 'gus@example.org' }],
    ]);
  });
});
