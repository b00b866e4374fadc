import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { beforeEach, describe, expect, test } from 'vitest';
import { importRoster } from '../../../src/domains/invitations/import-roster.ts';
import { readRoster } from '../../../src/rosters/read.ts';
import { IMPORT_LIMITS } from '../../../src/rosters/table.ts';
import { readConfig } from '../../../src/server/config.ts';
import { useApi } from '../../support/api.ts';
import { startTestServer } from '../../support/server.ts';
import { importData } from '../../support/system.ts';
import { CHOIR, CLUB, callsOf, codeOf, GALA, inDays, redeem } from './club.ts';

// With no settings: no mail, and no public URL.
const api = useApi();
const { mutate, refused, link, invite, lookUp, membership, previewRoster, inviteRoster, stored } = callsOf(api);
const uses = async () => (await api.store.db.invitationLink.findFirst()).uses;
const remove = (user) => mutate('olga', `removeMember(organization: ${CHOIR}, user: "User:${user}")`);

beforeEach(async () => {
  api.setClock();
  await api.load(CLUB);
});

describe('a link', () => {
  test('lets a stranger join on its tier, and is stored only as a hash', async () => {
    const { code, url } = await link('olga', 'tier: "MembershipTier:alto"');
    expect(url).toBe(`${api.origin}/invitation?code=${code}`);
    expect(await lookUp(code)).toEqual({ name: 'The Choir' });
    expect(await mutate('gus', redeem(code))).toBe(true);
    expect(await membership('gus')).toMatchObject({ status: 'ACTIVE', tierId: 'alto' });
    expect(await stored()).not.toContain(code);
    expect((await api.post('{ viewer { id } }', { token: code })).status).toBe(401);
  });

  test('to an event invites to it, and makes no member', async () => {
    const { code } = await link('ivy', '', GALA);
    expect(await lookUp(code)).toEqual({ name: 'Winter Gala' });
    await mutate('gus', redeem(code));
    expect([await api.can('gus', 'event:view', 'Event:gala'), await membership('gus')]).toEqual([true, null]);
  });

  test.each([
    ['is cancelled', { events: [{ ...CLUB.events[0], status: 'CANCELLED' }] }],
    ['is switched off', { organizations: [{ ...CLUB.organizations[0], disabledFeatures: ['EVENTS'] }] }],
  ])('to an event that %s is not live, and says why it is refused', async (_how, changed) => {
    const { code, link: made } = await link('ivy', '', GALA);
    await invite('ivy', 'gus@example.org', GALA);
    await importData(api.store, changed);
    expect(await lookUp(code)).toBeNull();
    const kept = await api.data(`{ node(id: "${made.id}") { ... on InvitationLink { live } } }`, { as: 'ivy' });
    const offered = await api.data('{ viewer { emailInvitations { totalCount } } }', { as: 'gus' });
    expect([kept.node.live, offered.viewer.emailInvitations.totalCount]).toEqual([false, 0]);
    expect(await refused('gus', redeem(code))).toBe('CONFLICT');
  });

  test('refuses terms that make no sense, and a tier without member:manage', async () => {
    const create = (on, input) => `createInvitationLink(on: ${on}, input: {${input}}) { code }`;
    expect(await refused('ivy', create(CHOIR, 'tier: "MembershipTier:alto"'))).toBe('FORBIDDEN');
    expect(await refused('olga', create(GALA, 'tier: "MembershipTier:alto"'))).toBe('BAD_USER_INPUT');
    expect(await refused('olga', create(CHOIR, 'maxUses: 0'))).toBe('BAD_USER_INPUT');
    expect(await refused('olga', create(CHOIR, 'expiresAt: "2001-01-01T00:00:00Z"'))).toBe('BAD_USER_INPUT');
  });

  test('that is unknown, used up, revoked, orphaned or expired gets one and the same answer', async () => {
    const [usedUp, revoked, orphaned, expiring] = [
      await link('olga', 'maxUses: 1'),
      await link('olga'),
      await link('ivy'),
      await link('olga'),
    ];
    await mutate('admin', redeem(usedUp.code));
    await mutate('ivy', `revokeInvitationLink(id: "${revoked.link.id}")`);
    await remove('ivy');
    const answer = async ({ code }) => [
      await lookUp(code),
      await api.request(`mutation { ${redeem(code)} }`, { as: 'gus' }),
    ];
    const unknown = await answer({ code: 'x'.repeat(43) });
    expect(unknown).toMatchObject([null, { errors: [{ extensions: { code: 'NOT_FOUND' } }] }]);
    for (const dead of [usedUp, revoked, orphaned]) expect(await answer(dead)).toEqual(unknown);
    api.setClock(inDays(13.9));
    expect(await lookUp(expiring.code)).not.toBeNull();
    api.setClock(inDays(14));
    expect(await answer(expiring)).toEqual(unknown);
  });

  test('with a tier dies with its author’s member:manage', async () => {
    const permissions = (...more) =>
      api.store.db.role.updateMany({ data: { permissions: ['member:invite', ...more] } });
    await permissions('member:manage');
    const { code } = await link('ivy', 'tier: "MembershipTier:alto"');
    await permissions();
    expect(await refused('gus', redeem(code))).toBe('NOT_FOUND');
  });

  test('lifts no ban or pause, is not for its author, and a refusal spends no use', async () => {
    await mutate('olga', `addToBlacklist(organization: ${CHOIR}, email: "GUS@example.org") { id }`);
    for (const on of [CHOIR, GALA]) {
      const { code } = await link('ivy', 'maxUses: 1', on);
      for (const as of ['ben', 'gus']) expect(await refused(as, redeem(code))).toBe('NOT_FOUND');
      expect(await refused('ivy', redeem(code))).toBe('FORBIDDEN');
      if (on === CHOIR) expect(await refused('pat', redeem(code))).toBe('CONFLICT');
    }
  });

  test('changes nothing the second time, even after a removal, and a member spends no use', async () => {
    const { code } = await link('olga', 'maxUses: 5');
    for (const as of ['gus', 'gus', 'mia']) expect(await mutate(as, redeem(code))).toBe(true);
    for (const as of ['gus', 'mia']) {
      await remove(as);
      const before = await stored();
      expect(await mutate(as, redeem(code))).toBe(false);
      expect(await stored()).toBe(before);
    }
    expect(await uses()).toBe(1);
  });

  test('brings back no earlier rights', async () => {
    await api.store.db.member.updateMany({ where: { userId: 'ivy' }, data: { status: 'CANCELLED', superuser: true } });
    await mutate('ivy', redeem((await link('olga')).code));
    expect(await membership('ivy')).toMatchObject({ status: 'ACTIVE', superuser: false });
    expect(await api.can('ivy', 'member:invite', 'Organization:choir')).toBe(false);
  });
});

describe('an invitation by address', () => {
  const MINE = '{ viewer { emailInvitations { nodes { id onName } } } }';
  const mine = async (as) => (await api.data(MINE, { as })).viewer.emailInvitations.nodes;

  test('is handed to the inviter where no mail is set up, and works once, for that address only', async () => {
    const { mailed, url } = await invite('ivy', ' GUS@Example.org');
    expect(mailed).toBe(false);
    expect(await refused('admin', redeem(codeOf(url)))).toBe('NOT_FOUND');
    expect(await mutate('gus', redeem(codeOf(url)))).toBe(true);
    expect([(await membership('gus')).status, await lookUp(codeOf(url))]).toEqual(['ACTIVE', null]);
    expect(await stored()).not.toContain('GUS@Example.org');
  });

  test('finds whoever gets the address later, and is listed only while it is live', async () => {
    const { id } = await invite('ivy', 'New@example.org', GALA);
    expect(await mine('gus')).toEqual([]);
    await mutate('root', 'setUserEmail(user: "User:gus", email: "new@EXAMPLE.org") { id }');
    expect(await mine('gus')).toEqual([{ id, onName: 'Winter Gala' }]);
    const viewed = await api.data(MINE, { as: 'admin', headers: { 'Doorlist-View-As': 'gus' } });
    expect(viewed.viewer.emailInvitations?.nodes ?? []).toEqual([]);
    await remove('ivy');
    expect(await mine('gus')).toEqual([]);
    expect(await refused('gus', `acceptEmailInvitation(id: "${id}")`)).toBe('NOT_FOUND');
  });

  test('is replaced when it is made again, and leaves no trace of who declined it', async () => {
    const [first, second] = [await invite('ivy', 'gus@example.org'), await invite('olga', 'Gus@example.org')];
    expect([second.id, await lookUp(codeOf(first.url))]).toEqual([first.id, null]);
    await mutate('gus', `declineEmailInvitation(id: "${second.id}")`);
    expect(await api.store.db.emailInvitation.count()).toBe(0);
    expect(JSON.stringify(await api.store.db.auditEntry.findMany())).not.toMatch(/gus/i);
  });

  test('shows the inviter the same for a member, a paused or banned person, another user and nobody', async () => {
    const VIEW = `{ node(id: ${CHOIR}) { ... on Organization {
      emailInvitations { totalCount nodes { email name live waitsUntil expiresAt tier { id } } }
      members { totalCount } membershipInvitations { totalCount } mailFailures { totalCount }
      auditLog { nodes { action outcome subject { id } before after } } } } }`;
    api.setClock(inDays(0));
    const seen = new Set();
    for (const who of ['mia', 'pat', 'ben', 'gus', 'nobody']) {
      await api.load(CLUB);
      const preview = await previewRoster('olga', `Email\n${who}@example.org`);
      let answer;
      const statements = await api.store.statementsOf(async () => {
        answer = await invite('olga', `${who}@example.org`);
      });
      const all = JSON.stringify([preview, answer, statements.length, await api.data(VIEW, { as: 'olga' })]);
      seen.add(all.replaceAll(`${who}@`, '@').replaceAll(answer.id, '').replace(codeOf(answer.url), ''));
    }
    expect(seen.size).toBe(1);
  });

  test('does not tell an ADMIN who views as somebody whether the address is theirs', async () => {
    const { id } = await invite('ivy', 'gus@example.org');
    const seen = async (as, user) =>
      (await api.data(`{ node(id: "${id}") { id } }`, { as, headers: { 'Doorlist-View-As': user } })).node;
    expect([await seen('admin', 'gus'), await seen('admin', 'mia')]).toEqual([null, null]);
    expect([await seen('admin', 'ivy'), await seen('root', 'gus')]).toEqual([{ id }, { id }]);
  });

  test('is named in no audit entry beside whoever has its address', async () => {
    const [banned, stranger] = [await invite('ivy', 'ben@example.org'), await invite('ivy', 'gus@example.org')];
    await refused('ben', `acceptEmailInvitation(id: "${banned.id}")`);
    await refused('ben', `declineEmailInvitation(id: "${banned.id}")`);
    await refused('gus', `revokeEmailInvitation(id: "${stranger.id}")`);
    await mutate('gus', `acceptEmailInvitation(id: "${stranger.id}")`);
    const entries = await api.store.db.auditEntry.findMany({ where: { actorId: { not: 'ivy' } } });
    expect(entries.map(({ target }) => target)).toEqual(Array(5).fill('Organization:choir'));
  });

  test('made before somebody was put out is not found by them, and looks the same to the inviter', async () => {
    const VIEW = `{ node(id: ${CHOIR}) { ... on Organization { emailInvitations { nodes { id email live } } } } }`;
    const setStatus = (status) =>
      mutate('olga', `setMemberStatus(organization: ${CHOIR}, user: "User:mia", status: ${status}) { status }`);
    const roster = await readRoster(Buffer.from('email,status\nmia@example.org,CANCELLED'), IMPORT_LIMITS);
    for (const putOut of [
      () => remove('mia'),
      () => setStatus('CANCELLED'),
      () => setStatus('BANNED'),
      () => setStatus('PAUSED').then(() => mutate('mia', `leaveOrganization(organization: ${CHOIR})`)),
      () => importRoster(api.store, { file: 'a.csv', roster, organizationId: 'choir' }),
      () => importData(api.store, { members: [{ organization: 'choir', user: 'mia', status: 'CANCELLED' }] }),
    ]) {
      await setStatus('ACTIVE');
      const { id, url } = await invite('ivy', 'MIA@example.org');
      const [seen, offered] = [await api.data(VIEW, { as: 'ivy' }), await mine('mia')];
      await putOut();
      expect([offered.length, await mine('mia'), await api.data(VIEW, { as: 'ivy' })]).toEqual([1, [], seen]);
      expect(await refused('mia', `acceptEmailInvitation(id: "${id}")`)).toBe('NOT_FOUND');
      expect(await refused('mia', redeem(codeOf(url)))).toBe('NOT_FOUND');
    }
    expect(await mutate('mia', redeem(codeOf((await invite('ivy', 'mia@example.org')).url)))).toBe(true);
  });

  test('to an event does not undo that their invitation to it was withdrawn', async () => {
    const [toGala, toChoir] = [await invite('ivy', 'gus@example.org', GALA), await invite('ivy', 'gus@example.org')];
    await mutate('olga', `inviteToEvent(event: ${GALA}, user: "User:gus") { id }`);
    await mutate('olga', `revokeInvitation(event: ${GALA}, user: "User:gus")`);
    expect(await refused('gus', redeem(codeOf(toGala.url)))).toBe('NOT_FOUND');
    expect(await mutate('gus', redeem(codeOf(toChoir.url)))).toBe(true);
  });

  test('finds its address in either spelling of the domain, as the blacklist and searches do', async () => {
    const [plain, encoded] = ['Jo@Bücher.example', 'jo@XN--bcher-kva.example'];
    const SEARCH = `query ($text: String) { users(email: $text) { totalCount }
      node(id: ${CHOIR}) { ... on Organization { emailInvitations(filter: { email: $text }) { totalCount } } } }`;
    for (const [own, typed] of [
      [plain, encoded],
      [encoded, plain],
    ]) {
      await mutate('root', `setUserEmail(user: "User:gus", email: "${own}") { id }`);
      const { id } = await invite('ivy', typed);
      expect(await mine('gus')).toEqual([{ id, onName: 'The Choir' }]);
      for (const text of [plain, encoded]) {
        const { users, node } = await api.data(SEARCH, { as: 'root', variables: { text } });
        expect([users.totalCount, node.emailInvitations.totalCount]).toEqual([1, 1]);
      }
    }
    await importData(api.store, { blacklist: [plain, encoded].map((email) => ({ organization: 'choir', email })) });
    expect(await api.store.db.blacklistEntry.findMany()).toMatchObject([{ email: plain }]);
    expect(await refused('gus', redeem((await link('ivy')).code))).toMatch(/FORBIDDEN|NOT_FOUND/);

    await invite('ivy', 'mia@xn--example-.org');
    expect(await mine('mia')).toEqual([]);
  });

  test('gets a name from a later list, and gives it to somebody who never had one', async () => {
    await api.store.db.user.update({ where: { id: 'gus' }, data: { name: 'New user' } });
    await inviteRoster('ivy', 'email\ngus@example.org\nmia@example.org');
    await inviteRoster('ivy', 'name,email\nGus Grey,gus@example.org\nOther,mia@example.org');
    for (const as of ['gus', 'mia']) await mutate(as, `acceptEmailInvitation(id: "${(await mine(as))[0].id}")`);
    const users = await api.store.db.user.findMany({ where: { id: { in: ['gus', 'mia'] } }, orderBy: { id: 'asc' } });
    expect(users.map(({ name }) => name)).toEqual(['Gus Grey', 'Mia']);
  });

  test('takes one plain address, and never makes a name of it', async () => {
    for (const email of [
      'gus',
      'a@example.org, b@example.org',
      'a,b@example.org',
      'A <a@example.org>',
      'a@example.org\\r\\nBcc: b',
    ]) {
      expect(await refused('ivy', `inviteByEmail(on: ${CHOIR}, email: "${email}") { id }`)).toBe('BAD_USER_INPUT');
    }
    await invite('ivy', 'new@example.org', CHOIR, 'name: "new@example.org"');
    expect((await api.store.db.emailInvitation.findFirst()).name).toBeNull();
  });
});

describe('open invitations', () => {
  const HAND_OVER = `organization: ${CHOIR}, from: "User:ivy", to: "User:mia"`;
  const notesOf = async (call, as = 'olga') =>
    (await api.data(`{ preview: ${call} { notes } }`, { as })).preview.notes.filter((note) => /open invit/.test(note));
  const offer = async (as) => [(await link(as)).code, codeOf((await invite(as, `friend-of-${as}@example.org`)).url)];
  const live = async (codes) => (await Promise.all(codes.map(lookUp))).map(Boolean);
  const revoke = (user) => `evokeRole(user: "User:${user}", role: "greeter", on: ${CHOIR})`;

  test('pass to the successor of a handover, and end with that person’s right', async () => {
    const codes = await offer('ivy');
    expect(await notesOf(`previewHandOver(${HAND_OVER})`)).toEqual([]);
    await mutate('olga', `handOver(${HAND_OVER})`);
    expect(await live(codes)).toEqual([true, true]);
    expect(await api.store.db.emailInvitation.findFirst()).toMatchObject({ authorId: 'mia' });
    await remove('ivy');
    expect(await refused('ivy', redeem(codes[0]))).toBe('FORBIDDEN');
    await mutate('olga', `r${revoke('mia')}`);
    expect(await live(codes)).toEqual([false, false]);
  });

  test('work on both sides of a handover that starts later', async () => {
    const codes = await offer('ivy');
    await mutate('olga', `handOver(${HAND_OVER}, startsAt: "${inDays(2).toISOString()}")`);
    expect(await live(codes)).toEqual([true, true]);
    api.setClock(inDays(3));
    expect(await live(codes)).toEqual([true, true]);
  });

  test('pass to a new owner, but a handover revives none that had ended', async () => {
    const [owners, dead] = [await offer('olga'), await offer('ivy')];
    await mutate('olga', `r${revoke('ivy')}`);
    await mutate('olga', `transferOrganization(organization: ${CHOIR}, user: "User:mia") { id }`);
    await mutate('mia', `handOver(${HAND_OVER})`);
    expect(await live([...owners, ...dead])).toEqual([true, true, false, false]);
  });

  test('are counted by the preview of a change that ends them, now or later', async () => {
    await Promise.all([offer('ivy'), offer('olga')]);
    const until = (days) =>
      `previewGrantRole(user: "User:ivy", role: "greeter", on: ${CHOIR}, endsAt: "${inDays(days).toISOString()}")`;
    for (const call of [
      `previewR${revoke('ivy')}`,
      `previewRemoveMember(organization: ${CHOIR}, user: "User:ivy")`,
      `previewSetMemberStatus(organization: ${CHOIR}, user: "User:ivy", status: PAUSED)`,
      until(2),
    ]) {
      expect([call, await notesOf(call)]).toEqual([call, [expect.stringMatching(/^2 open invitations will stop/)]]);
    }
    expect(await notesOf(until(20))).toEqual([]);
  });

  test('are in the personal data of who made them, after the right is gone', async () => {
    const mine = async () => (await api.data('{ viewer { personalData } }', { as: 'ivy' })).viewer.personalData;
    const made = { InvitationLink: [{ uses: 0 }], EmailInvitation: [{ email: 'friend-of-ivy@example.org' }] };
    for (const lose of [() => remove('ivy'), () => mutate('olga', `handOver(${HAND_OVER})`)]) {
      await api.load(CLUB);
      await offer('ivy');
      await lose();
      expect(await mine()).toMatchObject(made);
    }
  });

  test('and roles stay where they are if a handover would end in the past', async () => {
    const codes = await offer('ivy');
    const call = `mutation { handOver(${HAND_OVER}, endsAt: "${inDays(-1).toISOString()}") }`;
    expect(await api.refusal(call, { as: 'olga' })).toEqual({ code: 'BAD_USER_INPUT', field: 'endsAt' });
    expect(await live(codes)).toEqual([true, true]);
  });
});

describe('an uploaded roster', () => {
  const FILE = [
    'Name;E-Mail;Stufe;Status;Telefon',
    'Gus;gus@example.org;ALTOS;;1',
    'Nia;nia@example.org;;;',
    'Again;NIA@example.org;;;',
    'No Mail;;;;2',
    'Left;left@example.org;;ausgetreten;',
  ].join('\n');
  const outcomes = ({ data }) => data.report.rows.map(({ outcome }) => outcome);

  test('is previewed without a write, then invites each address, and a second run changes nothing', async () => {
    const before = await stored();
    const preview = await previewRoster('olga', gzipSync(FILE));
    expect(outcomes(preview)).toEqual(['INVITE', 'INVITE', 'REPEATED', 'NO_ADDRESS', 'LEFT']);
    expect(preview.data.report).toMatchObject({ valid: true, invited: 2, mailed: false, skippedColumns: ['Telefon'] });
    expect(await stored()).toBe(before);

    const sent = await inviteRoster('olga', FILE);
    expect(outcomes(sent)).toEqual(outcomes(preview));
    const after = await stored();
    expect(outcomes(await inviteRoster('olga', FILE)).slice(0, 2)).toEqual(['ALREADY_INVITED', 'ALREADY_INVITED']);
    expect(await stored()).toBe(after);
    await mutate('gus', redeem(codeOf(sent.data.report.rows[0].url)));
    expect((await membership('gus')).tierId).toBe('alto');
  });

  test('sets no tier without member:manage, and is not previewed without member:invite', async () => {
    expect((await inviteRoster('ivy', FILE)).data.report.notes).toEqual([expect.stringContaining('member:manage')]);
    expect(await api.store.db.emailInvitation.count({ where: { tierId: null } })).toBe(2);
    for (const [as, code] of [
      ['mia', 'FORBIDDEN'],
      ['gus', 'NOT_FOUND'],
    ]) {
      expect((await previewRoster(as, FILE)).errors[0].extensions.code).toBe(code);
    }
  });

  test('with a bad row is refused whole, with the line', async () => {
    const bad = `${FILE}\nBo;bo@example.org;Tenors;;`;
    expect((await previewRoster('olga', bad)).data.report.valid).toBe(false);
    const before = await stored();
    expect((await inviteRoster('olga', bad)).errors).toMatchObject([
      {
        message: 'file: line 7: Unknown tier "Tenors". The organization has "Altos".',
        extensions: { code: 'BAD_USER_INPUT' },
      },
    ]);
    expect(await stored()).toBe(before);
  });

  test('asks what it cannot know, takes the answers, and skips bad rows when told to', async () => {
    const file = [
      'Home,Work,Tier,Status',
      'a@example.org,w@example.org,Low,Honorary',
      'b@example.org,,Guest,',
      'c@example.org,,,Alumni',
      'typo,,,',
    ].join('\n');
    const preview = async (choices) => (await previewRoster('olga', file, choices)).data.report;
    const question = 'Choose the column that has the addresses: "Home" (1), "Work" (2).';
    expect(await preview({ skipBadRows: true })).toMatchObject({ question, valid: false, rows: [], encoding: 'utf-8' });
    expect((await inviteRoster('olga', file, { skipBadRows: true })).errors[0].message).toBe(`file: ${question}`);

    const columns = { email: 'Home' };
    expect(await preview({ columns })).toMatchObject({
      columns: [{ takenAs: 'EMAIL' }, { fits: ['EMAIL'], takenAs: null }, { takenAs: 'TIER' }, { takenAs: 'STATUS' }],
      unknownStatuses: ['Honorary', 'Alumni'],
      unknownTiers: ['Low', 'Guest'],
    });
    const choices = {
      columns,
      statuses: [{ word: 'honorary' }, { word: 'Alumni', status: 'CANCELLED' }],
      tiers: [{ word: 'Low', tier: 'MembershipTier:alto' }, { word: 'Guest' }],
    };
    expect((await inviteRoster('olga', file, choices)).errors[0].message).toMatch(/^file: line 5: "typo"/);
    const sent = await inviteRoster('olga', file, { ...choices, skipBadRows: true });
    expect(outcomes(sent)).toEqual(['INVITE', 'INVITE', 'LEFT', 'INVALID']);
    expect(await api.store.db.emailInvitation.findMany({ orderBy: { emailKey: 'asc' } })).toMatchObject([
      { email: 'a@example.org', tierId: 'alto' },
      { email: 'b@example.org', tierId: null },
    ]);
  });

  test('cannot be told to mean another organization’s tier', async () => {
    await api.store.db.organization.create({ data: { id: 'band', name: 'Band', ownerId: 'gus' } });
    await api.store.db.membershipTier.create({ data: { id: 'drums', name: 'Drums', organizationId: 'band' } });
    const { errors } = await inviteRoster('olga', FILE, { tiers: [{ word: 'Altos', tier: 'MembershipTier:drums' }] });
    expect(errors[0].message).toBe('file: line 2: Unknown tier "drums". The organization has "Altos".');
  });
});

describe('an imported roster', () => {
  const run = async (text, dryRun = false) =>
    importRoster(api.store, {
      file: 'members.csv',
      roster: await readRoster(Buffer.from(text), IMPORT_LIMITS),
      organizationId: 'choir',
      dryRun,
    });
  const FILE =
    'email,name,tier,status\nPAT@example.org,Renamed,alto,\nmia@example.org,,,paused\ngus@example.org,,,\nnia@example.org,,Altos,';

  test('matches or creates users, renames nobody, keeps what an empty cell leaves, and does it once', async () => {
    const before = await stored();
    const tally = { users: { created: 1, matched: 3 }, members: { created: 2, updated: 2, unchanged: 0 } };
    expect([await run(FILE, true), await stored()]).toEqual([tally, before]);
    expect(await run(FILE)).toEqual(tally);
    const members = await api.store.db.member.findMany({ include: { user: true } });
    expect(members.map(({ user, status, tierId }) => `${user.name} ${status} ${tierId}`).sort()).toEqual([
      'Ben BANNED null',
      'Gus ACTIVE null',
      'Ivy ACTIVE null',
      'Mia PAUSED null',
      'New user ACTIVE alto',
      'Pat PAUSED alto',
    ]);
    const after = await stored();
    expect([(await run(FILE)).members.unchanged, await stored()]).toEqual([4, after]);
  });

  test('switches a member’s roles off with CANCELLED, and on again with ACTIVE', async () => {
    for (const status of ['CANCELLED', 'ACTIVE']) {
      await run(`email,status\nivy@example.org,${status}`);
      expect(await api.can('ivy', 'member:invite', 'Organization:choir')).toBe(status === 'ACTIVE');
    }
  });

  test('gives a name to somebody who never had one, once', async () => {
    await run('email\nnia@example.org');
    expect((await run('email,name\nnia@example.org,Nia')).users).toEqual({ created: 0, matched: 1, named: 1 });
    await run('email,name\nnia@example.org,Other');
    expect(await api.store.db.user.findFirst({ where: { email: 'nia@example.org' } })).toMatchObject({ name: 'Nia' });
  });

  test('cannot put the owner out', async () => {
    for (const status of ['BANNED', 'CANCELLED', 'PAUSED']) {
      await expect(run(`email,status\nolga@example.org,${status}`)).rejects.toThrow(/:2: .* the owner cannot be/);
    }
    expect((await run('email,status\nolga@example.org,ACTIVE')).members.created).toBe(1);
  });

  test('names every bad row, and writes nothing', async () => {
    await api.store.db.user.create({
      data: { id: 'twin', name: 'Twin', email: 'gus@example.org', emailKey: 'gus@example.org' },
    });
    const before = await stored();
    await expect(run(`${FILE}\nnot an address,,,\nbo@example.org,,Tenors,`)).rejects.toThrow(
      /^members.csv:4: Several users.*\nmembers.csv:6: "not an address" is not.*\nmembers.csv:7: Unknown tier "Tenors"/,
    );
    expect(await stored()).toBe(before);
  });
});

describe('a download', () => {
  async function download(as, list, on = 'Organization:choir') {
    const response = await fetch(`${api.origin}/downloads/${list}.csv?on=${on}`, {
      headers: await api.headersFor({ as }),
    });
    return response.ok ? parse(await response.text(), { bom: true }) : response.status;
  }
  const names = (rows) =>
    rows
      .slice(1)
      .map(([name]) => name)
      .sort();

  test('has all that the caller may read and no more, with no address and no formula', async () => {
    const crowd = Array.from({ length: 120 }, (_, n) => ({ id: `p${n}`, name: '=HYPERLINK("x")' }));
    await api.load({
      ...CLUB,
      users: [...CLUB.users, ...crowd],
      members: [...CLUB.members, ...crowd.map(({ id }) => ({ organization: 'choir', user: id }))],
      ticketTiers: [{ id: 'seat', event: 'gala' }],
      tickets: [{ id: 'one', tier: 'seat', user: 'gus' }],
      rsvps: [{ event: 'gala', user: 'mia', status: 'YES' }],
    });
    const everybody = await download('olga', 'members');
    expect(names(everybody)).toEqual([...Array(120).fill(`'=HYPERLINK("x")`), 'Ben', 'Ivy', 'Mia', 'Pat']);
    expect(everybody.join()).not.toContain('@');
    const forMia = await download('mia', 'members');
    expect([forMia[0][0], names(forMia).slice(120)]).toEqual(['Navn', ['Ivy', 'Mia', 'Pat']]);
    expect(names(await download('olga', 'attendees', 'Event:gala'))).toEqual(['Gus', 'Mia']);
    expect(names(await download('gus', 'attendees', 'Event:gala'))).toEqual(['Gus']);
    expect((await download('olga', 'grants'))[1].slice(0, 3)).toEqual(['Ivy', 'greeter', 'Organization:choir']);
    await link('ivy');
    expect((await download('olga', 'audit'))[1].slice(1, 4)).toEqual(['createInvitationLink', 'CHANGED', 'Ivy']);
  });

  test('is refused as the query would be', async () => {
    const asked = [
      ['anonymous', 'members'],
      ['gus', 'members'],
      ['gus', 'grants'],
      ['mia', 'audit'],
      ['olga', 'members', 'Event:gala'],
    ];
    expect(await Promise.all(asked.map((one) => download(...one)))).toEqual([401, 404, 404, 403, 400]);
  });
});

test('signing in by mail is refused while it is off', async () => {
  for (const call of ['requestSignIn(email: "gus@example.org")', 'signIn(code: "x") { token }']) {
    expect([await refused('anonymous', call), await refused('gus', call)]).toEqual(['UNAUTHENTICATED', 'FORBIDDEN']);
  }
});

describe('settings', () => {
  async function withServer(settings, use) {
    const server = await startTestServer(api.store, settings);
    const inviting = `mutation { inviteByEmail(on: ${CHOIR}, email: "nia@example.org", name: "<i>Nia") { mailed url } }`;
    const invited = async () => (await server.request(inviting, { as: 'ivy' })).data.inviteByEmail;
    return use(server, invited).finally(server.close);
  }

  test.each([
    [{ publicUrl: 'https://club.example.org/door/' }, 'https://club.example.org/door/invitation?code='],
    [{ invitationUrl: 'https://example.org/join?from=mail' }, 'https://example.org/join?from=mail&code='],
  ])('%j decides where a link leads', (settings, start) =>
    withServer(settings, async (_server, invited) => expect((await invited()).url).toContain(start)),
  );

  test('the demo hands the inviter the link, and shows its mail to its own machine only', () =>
    withServer({ demo: true }, async ({ origin }, invited) => {
      const { mailed, url } = await invited();
      expect(mailed).toBe(false);
      const page = () => fetch(`${origin}/mailbox`).then((response) => response.text());
      await expect.poll(page, { timeout: 20_000 }).toContain(`<a href="${url}">`);
      expect(await page()).not.toContain('<i>');
      expect((await fetch(`${origin}/mailbox`, { headers: { 'x-forwarded-for': '192.0.2.1' } })).status).toBe(404);
      expect((await fetch(`${api.origin}/mailbox`)).status).toBe(404);
    }));

  test('mail that is half set up stops the start, but a surrounding server’s SMTP_URL does not', async () => {
    const from = { DOORLIST_MAIL_FROM: 'post@example.org' };
    expect(() => readConfig(from)).toThrow('DOORLIST_MAIL_FROM needs SMTP_URL and DOORLIST_PUBLIC_URL.');
    const all = { ...from, DOORLIST_PUBLIC_URL: 'https://example.org', SMTP_URL: 'mail.example.org' };
    expect(() => readConfig(all)).toThrow('SMTP_URL must be an smtp:// or smtps:// URL.');
    await expect(startTestServer(api.store, { mailSignIn: 'on' })).rejects.toThrow('DOORLIST_MAIL_SIGN_IN needs');
    await withServer({ smtpUrl: 'their own' }, async (_server, invited) =>
      expect((await invited()).mailed).toBe(false),
    );
  });
});
