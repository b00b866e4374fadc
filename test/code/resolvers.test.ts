import { describe, expect, onTestFinished, test } from 'vitest';
import { eventually, watch } from '../support/live.ts';
import { BOOK, create, ofLab } from './makerspace.ts';
import { useCodeApi } from './support.ts';

const api = useCodeApi();
const onSpace = (resolvers) => api.use({ resolvers: { Space: resolvers } });
const onQuery = (resolvers) => api.use({ resolvers: { Query: resolvers } });
const onBook = (book) => api.use({ resolvers: { Mutation: { book: (_, _args, context) => book(context) } } });
const MASKED = { code: 'INTERNAL_SERVER_ERROR', message: 'Unexpected error.' };
const TWO_HELPERS =
  'mutation { updateSpace(id: "Space:lab", input: { helpers: { add: ["User:mia", "User:max"] } }) { id } }';
const CODES = '{ spaces(orderBy: NAME_ASC) { nodes { name code } } }';

describe('reading', () => {
  test('a resolver that dumps its parent shows what the API would', async () => {
    api.use({ resolvers: { Space: { probe: (space) => space }, Event: { probe: (event) => event } } });
    const { node } = await api.data(ofLab('probe'), 'mia');
    expect(node.probe).toEqual({
      ...{ id: 'Space:lab', organization: 'Organization:makers', name: 'Lab', closed: false },
      ...{ code: null, keeper: null, favourite: null },
      ...{ createdAt: expect.stringMatching(/^2.*Z$/), updatedAt: expect.any(String) },
    });
    const { spaces } = await api.data('{ spaces(filter: { name: "Lab" }) { nodes { probe } } }', 'olga');
    expect(spaces.nodes).toMatchObject([{ probe: { code: '4711', keeper: 'User:max', favourite: 'Booking:his' } }]);
    const { events } = await api.data('{ events { nodes { probe } } }');
    expect(events.nodes).toMatchObject([{ probe: { id: 'Event:fair', name: 'Fair', status: 'OPEN' } }]);
  });

  test('rows and people that it returns are read under the rules, whatever else it claims of them', async () => {
    const bookings = ['Booking:his', { id: 'Booking:hers', title: 'Forged' }, 'Booking:none', 'Space:lab', null];
    const people = ['User:mia', 'User:stranger', 'User:nobody'];
    onSpace({ report: () => ({ count: 2, fee: '1.50', bookings, first: 'Booking:his', people }) });
    const { node } = await api.data(
      ofLab('report { count fee bookings { title } first { id } people { name } }'),
      'mia',
    );
    const seen = { bookings: [{ title: 'Hers' }], first: null, people: [{ name: 'mia' }, null, null] };
    expect(node.report).toEqual({ count: 2, fee: '1.5', ...seen });
  });

  test('a person is answered whom `execute` has shown to the caller, and not one whom only `trusted` has', async () => {
    const names = async (as, through) => {
      const report = async (_, _args, context) => {
        await through(context).execute('{ bookings { nodes { booker { id } } } spaces { nodes { keeper { id } } } }');
        return { count: 0, bookings: [], people: ['User:max'] };
      };
      onSpace({ report });
      const token = await api.narrowed(as, ['space:view', 'booking:view']);
      return (await api.request(ofLab('report { people { name } }'), { token })).data.node.report.people;
    };
    expect(await names('olga', (context) => context)).toEqual([{ name: 'max' }]);
    expect(await names('mia', (context) => context.trusted)).toEqual([null]);
  });

  test('a guard is judged before the code, and a hidden target is answered as a missing one', async () => {
    let calls = 0;
    api.use({ resolvers: { Space: { guarded: () => `call ${++calls}` }, Query: { audit: () => ++calls } } });
    const denied = (...path) => ({ denied: [{ path, permission: 'space:audit' }] });
    expect(await api.request(ofLab('guarded'), { as: 'mia' })).toMatchObject({ extensions: denied('node', 'guarded') });
    for (const key of ['lab', 'none']) {
      const answer = await api.request(`{ audit(space: "Space:${key}") }`, { as: 'stranger' });
      expect(answer).toEqual({ data: { audit: null }, extensions: denied('audit') });
    }
    expect(await api.data('{ audit(space: "Space:lab") }', 'olga')).toEqual({ audit: 1 });
  });

  test('arguments come as JSON, with their defaults', async () => {
    onQuery({ probe: (_, args, { caller }) => ({ ...args, caller, at: typeof args.slot.at }) });
    const { probe } = await api.data('{ probe(slot: { title: "A", at: "2030-05-17T20:00:00+02:00" }) }', 'mia');
    const slot = { title: 'A', size: 'SMALL', at: '2030-05-17T18:00:00.000Z' };
    expect(probe).toEqual({ slot, times: 2, caller: 'User:mia', at: 'string' });
  });

  test('`trusted` reads in the organization of the parent only, and widens nothing that is built in', async () => {
    onSpace({ probe: (_, _args, { trusted }) => trusted.execute(CODES) });
    const codes = async (sender) =>
      (await api.request(ofLab('probe'), sender)).data.node.probe.spaces.nodes.map(({ code }) => code);
    expect(await codes({ as: 'mia' })).toEqual([null, null, '4711']);
    expect(await codes({ token: await api.narrowed('mia', ['space:view']) })).toEqual([null, null, null]);
    onBook(({ trusted }) => trusted.execute('mutation { deleteEvent(id: "Event:fair") }'));
    expect(await api.refusal(BOOK, 'mia')).toMatchObject({ code: 'FORBIDDEN' });
    onQuery({ probe: (_, _args, { trusted }) => trusted.execute(CODES) });
    expect(await api.refusal('{ probe }', 'mia')).toMatchObject(MASKED);
    expect(api.faults).toMatchObject([{ message: expect.stringContaining('needs an organization') }]);
  });

  test('a loader has one batch for a page', async () => {
    const batches = [];
    const count = async (ids, { trusted }) => {
      batches.push(ids);
      const { bookings } = await trusted.execute('{ bookings { nodes { space { id } } } }');
      return ids.map((id) => bookings.nodes.filter(({ space }) => space.id === id).length);
    };
    onSpace({ probe: ({ id }, _args, context) => context.loader(count).load(id) });
    const { spaces } = await api.data('{ spaces(orderBy: NAME_ASC) { nodes { probe } } }', 'mia');
    expect(spaces.nodes.map(({ probe }) => probe)).toEqual([0, 1, 2]);
    expect(batches).toHaveLength(1);
  });

  test('a live query follows what a resolver reads, through a loader and as trusted too', async () => {
    const count = async (ids, { trusted }) => {
      const { bookings } = await trusted.execute('{ bookings { totalCount } }');
      return ids.map(() => bookings.totalCount);
    };
    const probe = (_, _args, { execute }) => execute('{ gangs { totalCount } }');
    api.use({
      resolvers: { Query: { probe }, Space: { probe: ({ id }, _args, { loader }) => loader(count).load(id) } },
    });
    const [gangs, bookings] = [
      await watch(api, '{ probe }', { as: 'olga' }),
      await watch(api, ofLab('probe'), { as: 'mia' }),
    ];
    expect([gangs.latest().data.live.probe.gangs.totalCount, bookings.latest().data.live.node.probe]).toEqual([0, 2]);
    await api.data(
      'mutation { createGang(organization: "Organization:makers", input: { name: "Smiths" }) { id } }',
      'olga',
    );
    await api.data('mutation { createBooking(space: "Space:lab", input: { title: "Unseen" }) { id } }', 'max');
    await eventually(() => expect(gangs.latest().data.live.probe.gangs.totalCount).toBe(1));
    await eventually(() => expect(bookings.latest().data.live.node.probe).toBe(3));
  });

  test('only the resolver of a mutation writes, also inside a transaction', async () => {
    const probe = (_, _args, context) => create(context, 'Sneaky');
    api.use({ resolvers: { Query: { probe }, Space: { probe } } });
    expect(await api.refusal('{ probe }', 'olga')).toMatchObject({ code: 'FORBIDDEN' });
    const update = 'mutation @atomic { updateSpace(id: "Space:lab", input: { name: "Den" }) { probe } }';
    expect(await api.refusal(update, 'olga')).toMatchObject({ code: 'FORBIDDEN' });
  });

  test('an error is masked, and logged with its stack', async () => {
    const probe = () => Promise.reject(Object.assign(new Error('the key is hunter2'), { code: 'ECONNREFUSED' }));
    onQuery({ probe });
    expect(await api.refusal('{ probe }', 'mia')).toEqual(MASKED);
    const stack = expect.arrayContaining([expect.stringContaining('resolvers.test.ts')]);
    expect(api.faults).toMatchObject([{ place: 'resolvers.Query.probe', message: 'the key is hunter2', stack }]);
  });

  test('variables that are wrapped as for `doorlist.execute` are a fault, and are not left out', async () => {
    const names = 'query ($name: String) { spaces(filter: { name: $name }) { totalCount } }';
    onQuery({ probe: (_, _args, context) => context.execute(names, { variables: { name: 'none' } }) });
    expect(await api.refusal('{ probe }', 'mia')).toEqual(MASKED);
    expect(api.faults).toMatchObject([{ message: expect.stringContaining('not { variables: { id } }') }]);

    const named = 'query ($variables: SpaceFilter) { spaces(filter: $variables) { totalCount } }';
    let answer;
    const probe = async (_, _args, context) => {
      answer = await context.execute(named, { variables: { name: 'none' } });
    };
    onQuery({ probe });
    await api.data('{ probe }', 'mia');
    expect(answer).toEqual({ spaces: { totalCount: 0 } });
  });

  test('a field with no resolver is unavailable, and one that asks for itself is stopped', async () => {
    onQuery({ probe: (_, _args, context) => context.execute('{ probe }') });
    expect(await api.refusal(BOOK, 'mia')).toMatchObject({ code: 'UNAVAILABLE' });
    expect(await api.refusal('{ probe }', 'mia')).toEqual(MASKED);
  });
});

describe('writing', () => {
  test('it is refused and audited as any mutation is', async () => {
    onBook(() => expect.unreachable());
    expect(await api.refusal(BOOK)).toMatchObject({ code: 'UNAUTHENTICATED' });
    expect(await api.refusal(BOOK, 'stranger')).toMatchObject({ code: 'NOT_FOUND' });
    const refused = await api.refusal(BOOK.replace('lab', 'attic'), 'mia');
    expect(refused).toMatchObject({ code: 'FORBIDDEN', permission: 'booking:create' });
    const where = { action: 'book', target: 'Space:attic' };
    expect(await api.store.db.auditEntry.findMany({ where })).toMatchObject([{ actorId: 'mia', outcome: 'DENIED' }]);
  });

  test.each([
    ['throws', () => Promise.reject(new Error('secret')), MASKED],
    ['throws what is no error', () => Promise.reject(null), MASKED],
    ['refuses', (context) => context.refuse('Not <today>.'), { code: 'CONFLICT', message: 'Not <today>.' }],
    ['passes a refusal on', (context) => create(context, 'Hers'), { code: 'CONFLICT', field: 'input.title' }],
    ['returns the wrong type', () => 'Booking:hers', MASKED],
    ['misspells a document', (context) => context.execute('{ bokings }'), MASKED],
    [
      'forgets to await a call that fails',
      (context) => void create(context, 'Hers').catch(() => {}),
      { code: 'CONFLICT' },
    ],
    ['reaches for another organization', (context) => create(context, 'B', 'Space:kiln'), { code: 'BAD_USER_INPUT' }],
    ['reaches there as trusted', ({ trusted }) => create(trusted, 'B', 'Space:kiln'), { code: 'BAD_USER_INPUT' }],
    ['is trusted against a check', ({ trusted }) => trusted.execute(TWO_HELPERS).then(() => []), { check: 'helped' }],
    ['is trusted against an `only`', ({ trusted }) => create(trusted, 'B', 'Space:attic'), { code: 'FORBIDDEN' }],
  ])('nothing is written by code that %s midway', async (_, then, error) => {
    onBook(async (context) => {
      await create(context, 'Half');
      return then(context);
    });
    expect(await api.refusal(BOOK, 'mia')).toMatchObject(error);
  });

  test("the organization's log does not tell a hidden row of another from a missing one", async () => {
    const where = { organizationId: 'makers' };
    const before = await api.store.db.auditEntry.count({ where });
    for (const space of ['Space:kiln', 'Space:none']) {
      onBook((context) => create(context, 'Probe', space));
      expect(await api.refusal(BOOK, 'max')).toMatchObject({ code: 'NOT_FOUND' });
    }
    expect(await api.store.db.auditEntry.count({ where })).toBe(before);
  });

  test('code that hangs writes nothing, frees the turn and loses its context', async () => {
    const { config } = api.services;
    const { requestTimeoutMs } = config;
    const restore = () => void Object.assign(config, { requestTimeoutMs });
    onTestFinished(restore);
    let kept;
    onBook(async (context) => {
      kept = context;
      await create(context, 'Half');
      await new Promise(() => {});
    });
    Object.assign(config, { requestTimeoutMs: 1000 });
    expect(await api.refusal(BOOK, 'mia')).toMatchObject({ limit: 'DOORLIST_REQUEST_TIMEOUT_MS' });
    restore();
    const warning = { place: 'resolvers.Mutation.book', msg: expect.stringContaining('use context.execute') };
    expect(api.warnings).toContainEqual(expect.objectContaining(warning));
    await expect(create(kept, 'Late')).rejects.toThrow('This context has ended');
    onBook(() => []);
    expect(await api.data(BOOK, 'mia')).toEqual({ book: [] });
  });

  test('its calls run in order, and one that fails writes nothing', async () => {
    const one = (title) => `createBooking(space: "Space:lab", input: { title: "${title}" }) { id }`;
    let refused;
    onBook(async (context) => {
      await context.execute(`mutation { a: ${one('Undone')} b: ${one('Hers')} }`).catch((error) => {
        refused = error;
      });
      return Promise.all(['One', 'Two'].map((title) => create(context, title)));
    });
    expect(await api.data(BOOK, 'mia')).toEqual({ book: [{ title: 'One' }, { title: 'Two' }] });
    expect(refused.extensions).toMatchObject({ code: 'CONFLICT' });
    expect(await api.titles()).not.toContain('Undone');
  });

  test('a trusted write has the caller as its creator, and a narrowed token binds it', async () => {
    onBook(async ({ trusted }) => {
      await trusted.execute('mutation { updateSpace(id: "Space:lab", input: { code: "1234" }) { id } }');
      return [await create(trusted, 'Trusted')];
    });
    const { errors } = await api.request(BOOK, { token: await api.narrowed('mia', ['booking:create', 'space:view']) });
    expect(errors).toMatchObject([{ extensions: { code: 'FORBIDDEN', permission: 'space:update' } }]);
    const { book } = await api.data(BOOK.replace('title', 'booker { id } space { code }'), 'mia');
    expect(book).toEqual([{ booker: { id: 'User:mia' }, space: { code: null } }]);
    expect(await api.data(ofLab('code'), 'olga')).toEqual({ node: { code: '1234' } });
  });

  test('of six callers who read and then write at once, one books', async () => {
    let attempts = 0;
    onBook(async (context) => {
      const { bookings } = await context.trusted.execute('{ bookings(filter: { title: "Slot" }) { totalCount } }');
      if (bookings.totalCount > 0) context.refuse('Taken.');
      return [await create(context, `Slot ${++attempts}`)];
    });
    const answers = await Promise.all(
      ['mia', 'max', 'olga', 'mia', 'max', 'olga'].map((as) => api.request(BOOK, { as })),
    );
    expect(answers.map(({ errors }) => errors?.[0].message).sort()).toEqual([...Array(5).fill('Taken.'), undefined]);
  });

  test('it joins an @atomic mutation', async () => {
    onBook(async (context) => [await create(context, 'Joined')]);
    const twice = 'mutation @atomic { a: book(space: "Space:lab") { id } b: book(space: "Space:lab") { id } }';
    expect(await api.refusal(twice, 'mia')).toMatchObject({ code: 'CONFLICT' });
    expect(await api.data(BOOK.replace('{', '@atomic {'), 'mia')).toEqual({ book: [{ title: 'Joined' }] });
  });
});

test("execute with a token has that token's narrowing", async () => {
  const { execute } = api.handler;
  const token = await api.narrowed('mia', ['space:view']);
  expect(await execute(ofLab('name'), { token })).toEqual({ data: { node: { name: 'Lab' } } });
  const write = 'mutation { createBooking(space: "Space:lab", input: { title: "Routed" }) { id } }';
  expect(await execute(write, { token })).toMatchObject({ errors: [{ extensions: { code: 'FORBIDDEN' } }] });
  expect(await execute(write, { token: '' })).toMatchObject({ errors: [{ extensions: { code: 'UNAUTHENTICATED' } }] });
  await expect(execute(write, { token, as: 'olga' })).rejects.toThrow('neither `as` nor `traits`');
});
