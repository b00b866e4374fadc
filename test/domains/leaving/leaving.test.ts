import { createHmac } from 'node:crypto';
import { afterAll, describe, expect, test } from 'vitest';
import { importRoster } from '../../../src/domains/invitations/import-roster.ts';
import { BY_ADDRESS, erasureOf } from '../../../src/domains/leaving/person-columns.ts';
import { linkSubject } from '../../../src/engine-api/tokens/openid-links.ts';
import { applyModel } from '../../../src/model/apply.ts';
import { readModel } from '../../../src/model/system.ts';
import { readRoster } from '../../../src/rosters/read.ts';
import { IMPORT_LIMITS } from '../../../src/rosters/table.ts';
import { ensureUser } from '../../../src/server/host/users.ts';
import { hashOf } from '../../../src/support/codes.ts';
import { useApi } from '../../support/api.ts';
import { exportData } from '../../support/data-files.ts';
import { startOpenIdProvider } from '../../support/openid.ts';
import { codeIn, startSmtp } from '../../support/smtp.ts';
import { catalogue, importData } from '../../support/system.ts';
import { SECRET, shopToken } from '../worlds/fixture.ts';
import { columnsNamingUsers, plant, tablesWith, WORD, worldWithPerson } from './planted.ts';

const accounts = { 'sub-ben': {}, 'sub-other': { email: 'BEN@example.org', email_verified: true }, 'sub-late': {} };
const [provider, smtp] = await Promise.all([startOpenIdProvider(accounts), startSmtp()]);
afterAll(() => Promise.all([provider.stop(), smtp.stop()]));
const api = useApi({ ...provider.settings, ...smtp.settings, mailSignIn: 'on' });

const CLUB = 'organization: "Organization:club"';
const [PAST, COMING] = ['2020-01-01T00:00:00Z', '2999-01-01T00:00:00Z'];
const ofClub = (more) => ({ organization: 'club', ...more });
const act = async (as, call) => Object.values(await api.data(`mutation { ${call} }`, { as }))[0];
const personalData = async (as) => (await api.data('{ viewer { personalData } }', { as })).viewer.personalData;

function load(more = {}) {
  const { users = [], ...rest } = more;
  return api.load({
    users: [
      { id: 'root', level: 'SUPERADMIN' },
      { id: 'admin', level: 'ADMIN' },
      ...['olga', 'mia', 'ben'].map((id) => ({ id, email: `${id}@example.org` })),
      ...users,
    ],
    organizations: [{ id: 'club', name: 'The Club', owner: 'olga', visibility: 'PUBLIC' }],
    worlds: [ofClub({ id: 'expo', tokenSecret: SECRET, trait_grants: { viewer: [] } })],
    ...rest,
  });
}

describe('erasure', () => {
  test('has a rule for every column that names a person', async () => {
    const { db } = api.store;
    const naming = await columnsNamingUsers(db);
    const unruled = naming.filter(({ table, column }) => !erasureOf(catalogue, table, column));
    expect(unruled, 'give each field `erasure` in its table').toEqual([]);

    // What names a person without a foreign key is found by its name.
    const loose = await db.$queryRawUnsafe(`
      SELECT table_name || '.' || column_name AS name FROM information_schema.columns c
      WHERE table_schema = current_schema() AND column_name ~* '(id|email|emailkey)$' AND column_name <> 'id' AND NOT EXISTS (
        SELECT FROM pg_constraint k JOIN pg_attribute a ON a.attrelid = k.conrelid AND a.attnum = ANY(k.conkey)
        WHERE k.contype = 'f' AND k.conrelid = quote_ident(c.table_name)::regclass AND a.attname = c.column_name)`);
    const addresses = ['User', ...Object.keys(BY_ADDRESS)].flatMap((table) => [`${table}.email`, `${table}.emailKey`]);
    const ofPeople = [
      ...addresses,
      'User.uid',
      'RaceTimeAccount.raceTimeId',
      'AuditEntry.actorId',
      'AuditEntry.subjectId',
    ];
    const ofThings = /\.(world|gang|section|client|discord|stamp)Id$/;
    expect(
      loose
        .map(({ name }) => name)
        .filter((name) => !ofThings.test(name))
        .sort(),
    ).toEqual(ofPeople.sort());
  });

  test('leaves a word that is in all of theirs in no table, and `personalData` had what they wrote', async () => {
    const { db } = api.store;
    await api.load(worldWithPerson());
    await plant(db);
    await act(WORD, 'createApiToken(input: { name: "For quokkas" }) { token }');
    await api.request(`mutation { setUserLevel(user: "User:${WORD}", level: ADMIN) { id } }`, { as: WORD });
    expect((await tablesWith(db, WORD)).length).toBeGreaterThan(40);

    const told = JSON.stringify(await personalData(WORD));
    const wrote = 'ApiToken.name OrganizationRequest.message MembershipRequest.message Answer.text Application.text';
    for (const column of `${wrote} Message.text DirectMessage.text Race.comment Race.vodUrl CrewSignup.message`.split(
      ' ',
    )) {
      expect(told).toContain(`${WORD} in ${column}`);
    }
    expect(told).not.toMatch(/"(hash|hashes|sealed|body)"/);

    // What comes after it in the request is refused, and that is audited too.
    const { data } = await api.request('mutation { deleteAccount updateViewer(input: { name: "x" }) { id } }', {
      as: WORD,
    });
    expect(data).toEqual({ deleteAccount: true, updateViewer: null });
    expect(await tablesWith(db, WORD)).toEqual([]);
    expect((await api.request('{ viewer { id } }', { as: WORD })).errors[0].extensions.code).toBe('UNAUTHENTICATED');
  });

  test('keeps what the organization needs under "Deleted user", and gives up what is to come', async () => {
    const events = ['past', 'coming'];
    const pair = ['mia', 'ben'];
    await load({
      members: pair.map((user) => ofClub({ user })),
      events: [
        ofClub({ id: 'past', endsAt: PAST, status: 'CLOSED' }),
        ofClub({ id: 'coming', startsAt: COMING, status: 'OPEN' }),
      ],
      ticketTiers: events.map((id) => ({ id, event: id })),
      tickets: events.map((id) => ({ id, tier: id, user: 'mia' })),
      rsvps: events.map((event) => ({ event, user: 'mia' })),
      potluckItems: events.map((id) => ({ id, event: id, creator: 'mia', claimedBy: 'mia' })),
      announcements: [ofClub({ author: 'mia', title: 'Hello', text: 'We sing.' })],
      tournaments: [ofClub({ id: 'cup' })],
      matches: [{ id: 'final', tournament: 'cup', status: 'FINISHED', players: pair, winner: 'mia' }],
      qualifiers: [ofClub({ id: 'heat' })],
      races: pair.map((runner, index) => ({
        id: `race${index}`,
        qualifier: 'heat',
        runner,
        timeMs: 9 + index,
        status: 'APPROVED',
      })),
      auditEntries: [
        { action: 'grantRole', outcome: 'CHANGED', subject: 'admin', after: { role: 'admin', eventId: 'admin' } },
      ],
    });
    await act('mia', 'deleteAccount');
    for (const user of ['ben', 'admin']) await act('root', `deleteUser(id: "User:${user}")`);

    const event = '... on Event { placesTaken tickets { nodes { status user { name } } } }';
    const read = await api.data(
      `{ past: node(id: "Event:past") { ${event} } coming: node(id: "Event:coming") { ${event} }
        heat: node(id: "Qualifier:heat") { ... on Qualifier { standings { nodes { rank runner { name } } } } }
        club: node(id: "Organization:club") { ... on Organization { members { totalCount }
          announcements { nodes { text author { id name } } } auditLog { nodes { action subject { name } } } } }
        users { totalCount } userDirectory { totalCount } }`,
      { as: 'root' },
    );
    const user = { name: 'Deleted user' };
    expect(read).toMatchObject({
      past: { placesTaken: 1, tickets: { nodes: [{ status: 'ACTIVE', user }] } },
      coming: { placesTaken: 0, tickets: { nodes: [{ status: 'CANCELLED', user }] } },
      heat: { standings: { nodes: [1, 2].map((rank) => ({ rank, runner: user })) } },
      club: {
        members: { totalCount: 0 },
        announcements: { nodes: [{ text: 'We sing.', author: user }] },
        auditLog: { nodes: ['deleteUser', 'deleteAccount'].map((action) => ({ action, subject: user })) },
      },
      users: { totalCount: 2 },
      userDirectory: { totalCount: 2 },
    });
    const { db } = api.store;
    expect(await db.potluckItem.findMany({ where: { claimedById: null } })).toMatchObject([{ id: 'coming' }]);
    expect(await db.matchPlayer.count()).toBe(2);
    const { after } = await db.auditEntry.findFirst({ where: { action: 'grantRole' } });
    expect(after).toEqual({ role: 'admin', eventId: 'admin' });

    const standIn = `user: "${read.club.announcements.nodes[0].author.id}"`;
    for (const call of [`setUserActive(${standIn}, active: true) { id }`, `setStaff(${CLUB}, ${standIn}) { id }`]) {
      expect((await api.refusal(`mutation { ${call} }`, { as: 'root' })).code).toBe('NOT_FOUND');
    }
  });

  test.each(['00', 'YES', 'members'])(
    'of somebody who calls themselves %s rewrites no word of the log',
    async (name) => {
      const after = { endsAt: COMING, rsvp: 'YES' };
      const entry = { action: 'grantRole', outcome: 'CHANGED' };
      const auditEntries = [
        { ...entry, id: 'a', actor: 'mia', after },
        { ...entry, id: 'b', actor: 'ben', after: { ...after, files: ['members.csv'] } },
        { ...entry, id: 'c', actor: 'mia', target: 'Note:one', after: { text: name } },
      ];
      await load({ auditEntries });
      await act('mia', `updateViewer(input: { name: "${name}" }) { id }`);
      await act('mia', 'deleteAccount');
      const kept = await api.store.db.auditEntry.findMany({ where: entry, orderBy: { id: 'asc' } });
      expect(kept.map((one) => one.after)).toEqual(auditEntries.map((one) => one.after));
    },
  );

  test('is refused for an owner, the last SUPERADMIN and a higher level, and says what to do', async () => {
    await load({ users: [{ id: 'asleep', level: 'SUPERADMIN', active: false }] });
    const refusal = (as, call) => api.refusal(`mutation { ${call} }`, { as });
    expect(await refusal('admin', 'deleteUser(id: "User:olga")')).toEqual({ code: 'CONFLICT', reason: 'OWNER' });
    expect(await refusal('root', 'deleteAccount')).toEqual({ code: 'CONFLICT', reason: 'LAST_SUPERADMIN' });
    expect((await refusal('admin', 'deleteUser(id: "User:asleep")')).code).toBe('FORBIDDEN');
    const { errors } = await api.request('mutation { deleteAccount }', { as: 'olga' });
    expect(errors[0].message).toMatch(/"The Club"\. Transfer/);
  });

  test('and `personalData` are closed to API tokens, world tokens and view-as', async () => {
    await load();
    const { token } = await act('admin', 'createApiToken(input: { name: "Script" }) { token }');
    for (const sender of [
      { token },
      { token: await shopToken('1') },
      { as: 'root', headers: { 'doorlist-view-as': 'User:admin' } },
    ]) {
      for (const call of ['deleteAccount', 'deleteUser(id: "User:mia")']) {
        const { data, errors } = await api.request(`mutation { result: ${call} }`, sender);
        expect([data.result, errors[0].extensions.code]).toEqual([
          null,
          expect.stringMatching(/FORBIDDEN|UNAUTHENTICATED/),
        ]);
      }
      const { data, extensions } = await api.request('{ viewer { personalData } }', sender);
      expect([data.viewer.personalData, extensions.denied.length]).toEqual([null, 1]);
    }
  });
});

test("`personalData` has nothing that others noted and they may not read, and no hidden row's name", async () => {
  await load({
    blacklist: [ofClub({ user: 'mia', reason: 'secret reason' })],
    racerVerifications: [ofClub({ user: 'mia', note: 'secret note' })],
    questionnaires: [ofClub({ id: 'secret-quiz' })],
    submissions: [
      { id: 'mine', questionnaire: 'secret-quiz', user: 'mia', notes: 'secret verdict', automaticScore: 77 },
    ],
    gangs: [ofClub({ id: 'secret-gang' })],
    events: [ofClub({ id: 'secret-gala' })],
    grants: [{ user: 'mia', role: 'admin_event', on: 'Event:secret-gala', startsAt: COMING }],
    recruitments: [ofClub({ id: 'intake' })],
    positions: [{ id: 'secret-post', recruitment: 'intake', gang: 'secret-gang' }],
    applications: [{ id: 'keen', position: 'secret-post', applicant: 'mia', text: 'Pick me' }],
    interviews: [{ id: 'talk', application: 'keen', notes: 'secret impression' }],
  });
  for (const interviews of [[], [{ id: 'Interview:talk' }]]) {
    const told = await personalData('mia');
    expect(told).toMatchObject({
      user: { id: 'User:mia', email: 'mia@example.org' },
      Application: [{ text: 'Pick me', interviews }],
      Submission: [{ id: 'Submission:mine' }],
    });
    expect(JSON.stringify(told)).not.toMatch(/secret|automaticScore/);
    await api.store.db.blacklistEntry.deleteMany();
  }
});

describe('what stood against somebody', () => {
  const email = 'Ben@Example.org';
  const viewerOf = async (token) => (await api.data('{ viewer { id } }', { token })).viewer.id.slice('User:'.length);
  const signIn = async (subject) => viewerOf((await provider.signIn(subject)).access_token);
  const byAddress = async () => (await api.store.db.user.findFirst({ where: { emailKey: 'ben@example.org' } })).id;
  const roster = async (text) =>
    importRoster(api.store, {
      file: 'a.csv',
      roster: await readRoster(Buffer.from(text), IMPORT_LIMITS),
      organizationId: 'club',
    });

  async function eraseBen(status = 'BANNED') {
    await load({
      members: [ofClub({ user: 'ben', status })],
      blacklist: [ofClub({ user: 'ben' })],
      worldUsers: [{ world: 'expo', user: 'ben', status: 'SILENCED' }],
      openIdLinks: [{ issuer: provider.issuer, subject: 'sub-ben', user: 'ben' }],
      invitationLinks: [ofClub({ id: 'poster', author: 'olga', hash: hashOf('poster'), expiresAt: COMING })],
    });
    await act('ben', 'deleteAccount');
  }

  async function standingOf(id) {
    const include = { memberships: true, blacklistEntries: true, worldStatuses: true };
    const user = await api.store.db.user.findUnique({ where: { id }, include });
    return [user.memberships[0]?.status, user.blacklistEntries.length, user.worldStatuses[0]?.status];
  }

  test.each(
    Object.entries({
      'the same subject': () => signIn('sub-ben'),
      'another subject with their address': () => signIn('sub-other'),
      async 'an address that is verified later'() {
        await signIn('sub-late');
        accounts['sub-late'] = accounts['sub-other'];
        return signIn('sub-late');
      },
      async 'a mailed link'() {
        await act('anonymous', `requestSignIn(email: "${email}", invitation: "poster")`);
        await api.services.postOffice.worker.deliver();
        return viewerOf((await act('anonymous', `signIn(code: "${codeIn(smtp.received.at(-1))}") { token }`)).token);
      },
      createUser: () => act('root', `createUser(input: { name: "B", email: "${email}" }) { id }`).then(byAddress),
      setUserEmail: () => act('root', `setUserEmail(user: "User:mia", email: "${email}") { id }`).then(byAddress),
      'a data file': () =>
        importData(api.store, { users: [{ id: 'b', email }], members: [ofClub({ user: 'b' })] }).then(byAddress),
      'a roster': () => roster(`email\n${email}`).then(byAddress),
      "a host's key": () => ensureUser(api.store, { id: 'ben' }).then(() => 'ben'),
      'a linked subject': () =>
        linkSubject(api.store, { issuer: provider.issuer, subject: 'sub-ben' }, 'mia', false).then(() => 'mia'),
    }),
  )('follows them back through %s', async (_way, comeBack) => {
    await eraseBen();
    expect(await standingOf(await comeBack())).toEqual(['BANNED', 1, 'SILENCED']);
  });

  test('follows the bearer of a world token', async () => {
    await load();
    const token = await shopToken('order-7');
    const id = await viewerOf(token);
    await act('olga', `setWorldUserStatus(world: "World:expo", user: "User:${id}", status: BANNED)`);
    await act('admin', `deleteUser(id: "User:${id}")`);
    expect(await standingOf(await viewerOf(token))).toEqual([undefined, 0, 'BANNED']);
    expect(await standingOf(await viewerOf(await shopToken('order-8')))).toEqual([undefined, 0, undefined]);
  });

  test('survives an export, and once it is lifted, stays lifted', async () => {
    await eraseBen('PAUSED');
    await api.load(await exportData(api.store));
    const sanctions =
      '{ node(id: "Organization:club") { ... on Organization { carriedSanctions { nodes { id kind } } } } }';
    const waiting = async (as) => (await api.data(sanctions, { as })).node.carriedSanctions.nodes;
    expect(await waiting('mia')).toEqual([]);
    await act(
      'olga',
      `liftCarriedSanction(id: "${(await waiting('olga')).find(({ kind }) => kind === 'BLACKLISTED').id}")`,
    );

    const id = await signIn('sub-ben');
    expect([await standingOf(id), await waiting('olga')]).toEqual([['PAUSED', 0, 'SILENCED'], []]);
    await act('olga', `setMemberStatus(${CLUB}, user: "User:${id}", status: ACTIVE) { status }`);
    await act('root', `setUserEmail(user: "User:${id}", email: "${email}") { id }`);
    expect(await standingOf(id)).toEqual(['ACTIVE', 0, 'SILENCED']);
    await act(id, 'deleteAccount');
    expect(await standingOf(await signIn('sub-other'))).toEqual([undefined, 0, 'SILENCED']);
  });

  test('follows an address whose hash was stored in either spelling of its domain', async () => {
    const spellings = ['jo@bücher.example', 'jo@xn--bcher-kva.example'];
    for (const [hashed, typed] of [spellings, spellings.toReversed()]) {
      const hash = createHmac('sha256', 'a key').update(`["address","${hashed}"]`).digest('hex');
      await load({
        erasureKeys: [{ id: 'key', value: 'a key' }],
        carriedSanctions: [ofClub({ id: 'ban', kind: 'BANNED', hashes: [hash] })],
      });
      const { id } = await act('root', `createUser(input: { name: "Jo", email: "${typed}" }) { id }`);
      expect((await standingOf(id.slice('User:'.length)))[0]).toBe('BANNED');
    }
  });

  test('includes their wish for no mail, which nobody else sees and no list overrules', async () => {
    const SEEN = `{ node(id: "Organization:club") { ... on Organization {
      carriedSanctions { totalCount } auditLog { nodes { action } } } } }`;
    for (const comeBack of [
      () => roster(`email,status\n${email},ACTIVE`),
      () => importData(api.store, { users: [{ id: 'b', email }], members: [ofClub({ user: 'b', status: 'ACTIVE' })] }),
    ]) {
      await load({ members: ['ben', 'mia'].map((user) => ofClub({ user })) });
      await act('ben', `setMailWanted(${CLUB}, wanted: false)`);
      await act('ben', 'deleteAccount');
      for (const as of ['olga', 'root'])
        expect((await api.data(SEEN, { as })).node.carriedSanctions.totalCount).toBe(0);
      await api.load(await exportData(api.store));
      await comeBack();
      expect(JSON.stringify(await api.data(SEEN, { as: 'olga' }))).not.toContain('carrySanction');

      smtp.received = [];
      await act('olga', `sendAnnouncement(${CLUB}, input: { title: "News", text: "We sing.", mail: true }) { id }`);
      await api.services.postOffice.worker.deliver();
      expect(smtp.received.flatMap(({ recipients }) => recipients)).toEqual(['mia@example.org']);
    }
  });

  test('gives way to a status that the operator states', async () => {
    await eraseBen();
    await roster(`email,status\n${email},ACTIVE`);
    expect((await standingOf(await byAddress()))[0]).toBe('ACTIVE');
  });
});

// It is the last, since the model stays.
test('own types are told of within their guards, and keep their rows', async () => {
  await load({ members: ['mia', 'ben'].map((user) => ofClub({ user })) });
  const model = `
    type Note @model(parent: "organization")
      @rule(permission: "note:view", allow: "self.author == caller || caller in self.readers")
      @rule(permission: "note:audit") {
      organization: Organization! @inherited
      author: Profile! @inherited @creator
      text: String! @inherited
      cost: Int @permission(requires: "note:audit")
      keeper: Profile @inherited @unique
      suspect: Profile @permission(requires: "note:audit")
      readers: [Profile!]! @inherited @writable(requires: "note:update")
    }
    extend type Organization @rule(permission: "note:create", allow: "caller.member")`;
  await applyModel(api.store, readModel(model));
  const note = (as, input) => act(as, `createNote(${CLUB}, input: { ${input} }) { id }`);
  await note('mia', 'text: "mine"');
  await note('olga', 'text: "shared", cost: 5, keeper: "User:ben", readers: ["User:mia", "User:ben"]');
  await note('olga', 'text: "hidden", keeper: "User:mia", suspect: "User:mia"');

  const { Note } = await personalData('mia');
  expect(Note.map(({ text }) => text).sort()).toEqual(['mine', 'shared']);
  expect(JSON.stringify(Note)).not.toMatch(/cost|suspect/);
  for (const user of ['mia', 'ben']) await act(user, 'deleteAccount');
  const { notes } = await api.data('{ notes(orderBy: TEXT_ASC) { nodes { author { name } keeper { name } } } }', {
    as: 'olga',
  });
  expect(notes.nodes.map(({ author, keeper }) => [author.name, keeper?.name])).toEqual([
    ['olga', 'Deleted user'],
    ['Deleted user', undefined],
    ['olga', 'Deleted user'],
  ]);
  expect(await tablesWith(api.store.db, 'mia')).toEqual([]);
});
