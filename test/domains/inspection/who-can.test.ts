import { beforeAll, describe, expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';
import { CHOIR } from './choir.ts';

const api = useApi();

const whoCan = async (as, permission, on, select) =>
  (await api.data(`{ whoCan(permission: "${permission}", on: ${JSON.stringify(on)}) { ${select} } }`, { as })).whoCan;
const holders = async (as, permission, on) =>
  (await whoCan(as, permission, on, 'users { nodes { user { name } } }')).users.nodes.map(({ user }) => user.name);

describe('whoCan', () => {
  beforeAll(() => api.load(CHOIR));

  test('gives each holder with the reason', async () => {
    const select = `everyone signedIn omitsPlatformRights traits { summary }
      users { totalCount nodes { user { id } summary reasons { kind on role } } }`;
    expect(await whoCan('dev', 'event:update', 'Event:rehearsal', select)).toEqual({
      everyone: false,
      signedIn: false,
      omitsPlatformRights: true,
      traits: [],
      users: {
        totalCount: 3,
        nodes: [
          {
            user: { id: 'User:eve' },
            summary: 'Allowed: Eve has the role Editor on The Choir.',
            reasons: [{ kind: 'GRANT', on: 'Organization:choir', role: 'Editor' }],
          },
          { user: { id: 'User:olga' }, summary: 'Allowed: Olga owns The Choir.', reasons: [] },
          {
            user: { id: 'User:sam' },
            summary: 'Allowed: Sam is staff of The Choir with edit_event.',
            reasons: [{ kind: 'STAFF_MAP', on: 'Organization:choir', role: null }],
          },
        ],
      },
    });
    expect(await whoCan('dev', 'event:view', 'Event:gala', 'everyone signedIn')).toEqual({
      everyone: true,
      signedIn: true,
    });
    expect(await whoCan('dev', 'event:rsvp', 'Event:gala', 'everyone signedIn')).toEqual({
      everyone: false,
      signedIn: true,
    });
  });

  test('only an ADMIN gets those who hold it by level or directly', async () => {
    expect(await holders('olga', 'event:delete', 'Event:gala')).toEqual(['Olga']);
    expect(await holders('ada', 'event:delete', 'Event:gala')).toEqual(['Ada', 'Dora', 'Olga', 'Root']);
    expect(await holders('ada', 'user:view', 'User:gus')).toEqual(['Ada', 'Gus', 'Mod', 'Root']);
    expect(await holders('ada', 'feature_flag:manage', null)).toEqual(['Root']);
  });

  test('a row of the organization ties a person to it, but a direct message or a level does not', async () => {
    const message = { organizationId: 'choir', worldId: 'expo', text: 'psst' };
    await api.store.db.directMessage.create({ data: { ...message, senderId: 'gus', recipientId: 'mod' } });
    const tied = ['Dev', 'Dora', 'Eve', 'Ivy', 'Max', 'Mia', 'Olga', 'Pia', 'Sam'];
    expect(await holders('olga', 'event:view', 'Event:gala')).toEqual(tied);
    expect(await holders('ada', 'event:view', 'Event:gala')).toEqual([...tied, 'Ada', 'Root'].sort());
    await api.store.db.message.create({ data: { ...message, roomId: 'hall', authorId: 'gus' } });
    expect(await holders('olga', 'event:view', 'Event:gala')).toEqual([...tied, 'Gus'].sort());
  });

  test('names the traits that qualify, with those that it takes to enter the world', async () => {
    const traits = async (permission, on) =>
      (await whoCan('olga', permission, on, 'traits { clauses roles summary }')).traits;
    expect(await traits('world:view', 'World:expo')).toEqual([
      { clauses: [['conf']], roles: ['attendee'], summary: 'conf' },
    ]);
    expect(await traits('room:view', 'Room:hall')).toEqual([
      { clauses: [['conf'], ['star']], roles: ['attendee', 'speaker'], summary: 'conf and star' },
      { clauses: [['conf'], ['day-1', 'day-2']], roles: ['attendee', 'viewer'], summary: 'conf and (day-1 or day-2)' },
    ]);
    expect(await traits('room:delete', 'Room:hall')).toEqual([]);
  });

  test.each([
    ['anonymous', 'event:view', 'Event:gala', 'access:inspect'],
    ['sam', 'event:view', 'Event:gala', 'access:inspect'],
    ['olga', 'event:view', 'Event:fair', 'access:inspect'],
    ['dev', 'event:view', 'Event:retreat', 'access:inspect'],
    ['dev', 'event:view', 'Event:nothing', 'access:inspect'],
    ['mod', 'user:view', 'User:gus', 'platform:admin'],
    ['olga', 'user:list', null, 'platform:admin'],
  ])('%s may not ask about %s on %s', async (as, asked, on, permission) => {
    const query = `query ($on: ID) { whoCan(permission: "${asked}", on: $on) { everyone } accessMatrix(on: $on) { permissions } }`;
    const { data, extensions } = await api.request(query, { as, variables: { on } });
    expect(data).toEqual({ whoCan: null, accessMatrix: null });
    expect(extensions.denied.map((denial) => denial.permission)).toEqual([permission, permission]);
  });

  test('the matrix has the tied people, found by name, with what each holds', async () => {
    const query = `{ accessMatrix(on: "Event:gala") {
      all: people(first: 0) { totalCount }
      people(name: "E") { totalCount nodes { user { name } permissions } }
      dora: people(name: "dora") { nodes { permissions } }
      wildcard: people(name: "%") { totalCount }
    } }`;
    const guest = ['event:rsvp', 'event:view'];
    expect((await api.data(query, { as: 'dev' })).accessMatrix).toEqual({
      all: { totalCount: 12 },
      people: {
        totalCount: 3,
        nodes: [
          { user: { name: 'Ben' }, permissions: [] },
          { user: { name: 'Dev' }, permissions: guest },
          { user: { name: 'Eve' }, permissions: ['event:rsvp', 'event:update', 'event:view'] },
        ],
      },
      dora: { nodes: [{ permissions: guest }] },
      wildcard: { totalCount: 0 },
    });
    expect((await api.data(query, { as: 'ada' })).accessMatrix.dora.nodes).toEqual([
      { permissions: ['event:delete', ...guest] },
    ]);
  });
});

describe('a large audience', () => {
  // More people than one batch holds. Every third is invited, and many share a name.
  const users = Array.from({ length: 620 }, (_, index) => ({ id: `u${1000 + index}`, name: `N${index % 7}` }));
  const invited = users.filter((_, index) => index % 3 === 0);
  const byName = (people) =>
    people.toSorted((one, other) => one.name.localeCompare(other.name)).map(({ id }) => `User:${id}`);
  beforeAll(() =>
    api.load({
      users: [{ id: 'olga', name: 'Olga' }, ...users],
      organizations: [{ id: 'club', owner: 'olga' }],
      members: users.map(({ id }) => ({ organization: 'club', user: id })),
      events: [{ id: 'party', organization: 'club', status: 'OPEN' }],
      invitations: invited.map(({ id }) => ({ event: 'party', user: id })),
    }),
  );
  const PAGE = 'totalCount pageInfo { hasNextPage endCursor } nodes';
  const USERS = `query ($after: String) { list: whoCan(permission: "event:view", on: "Event:party") {
    page: users(first: 100, after: $after) { ${PAGE} { user { id } summary } } } }`;
  const PEOPLE = `query ($after: String) { list: accessMatrix(on: "Event:party") {
    page: people(first: 100, after: $after) { ${PAGE} { user { id } permissions } } } }`;

  test.each([
    ['whoCan', USERS, invited],
    ['the matrix', PEOPLE, users],
  ])('%s comes in full pages, with far fewer statements than people', async (_name, query, people) => {
    const expected = [...byName(people), 'User:olga'];
    const found = [];
    for (let after = null, more = true; more; ) {
      let page;
      const statements = await api.store.statementsOf(async () => {
        page = (await api.data(query, { as: 'olga', variables: { after } })).list.page;
      });
      expect(statements.length).toBeLessThan(50);
      expect([page.totalCount, page.nodes.length]).toEqual([
        expected.length,
        Math.min(100, expected.length - found.length),
      ]);
      found.push(...page.nodes.map(({ user }) => user.id));
      ({ endCursor: after, hasNextPage: more } = page.pageInfo);
    }
    expect(found).toEqual(expected);
    expect(await api.refusal(query, { as: 'olga', variables: { after: 'x' } })).toEqual({
      code: 'BAD_USER_INPUT',
      field: 'after',
    });
  });
});
