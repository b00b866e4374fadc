import { expect, test } from 'vitest';
import { importFile } from '../model/tables/support.ts';
import { create, ofLab } from './makerspace.ts';
import { useCodeApi } from './support.ts';

const api = useCodeApi();
const book = (title, selection = 'id') =>
  `mutation { createBooking(space: "Space:lab", input: { title: "${title}" }) { ${selection} } }`;
const editLab = (input) => `mutation { updateSpace(id: "Space:lab", input: { ${input} }) { id } }`;

/** Gives the lists that both hooks of these types add their changes to. */
function record(...types) {
  const [inside, after] = [[], []];
  const hooks = { onWrite: (change) => inside.push(change), afterWrite: (change) => after.push(change) };
  api.use({ hooks: Object.fromEntries(types.map((type) => [type, hooks])) });
  return { inside, after };
}

test('one hook works on a built-in type and on an own one', async () => {
  const { inside, after } = record('Event', 'Space');
  await api.data('mutation { updateEvent(id: "Event:fair", input: { name: "Fete" }) { id } }', 'olga');
  await api.data(editLab('code: "1", helpers: { add: ["User:mia"] }'), 'olga');
  await api.runner.drain();
  const changes = [
    { type: 'Event', id: 'Event:fair', kind: 'UPDATED', changed: ['name'] },
    { type: 'Space', id: 'Space:lab', kind: 'UPDATED', changed: ['code', 'helpers'] },
  ];
  expect(inside).toMatchObject(changes);
  expect(inside).toMatchObject([{ after: { name: 'Fete' } }, { before: { code: '4711', keeper: 'User:max' } }]);
  expect(after.sort((a, b) => a.id.localeCompare(b.id))).toEqual(
    changes.map((one) => ({ ...one, actor: 'User:olga' })),
  );
});

test('onWrite can change the row that is answered, and refuse it', async () => {
  const RENAME = 'mutation ($id: ID!, $title: String) { updateBooking(id: $id, input: { title: $title }) { id } }';
  const called = [];
  async function onWrite({ id, kind, after }, context) {
    if (kind === 'CREATED') await context.execute(RENAME, { id, title: after.title.toUpperCase() });
    if (after.title === 'LOUD') context.refuse('Too loud.');
  }
  api.use({ hooks: { Booking: { onWrite, afterWrite: ({ kind }) => called.push(kind) } } });
  expect(await api.refusal(book('loud'), 'mia')).toEqual({ code: 'CONFLICT', message: 'Too loud.' });
  expect(await api.data(book('quiet', 'title'), 'mia')).toEqual({ createBooking: { title: 'QUIET' } });
  await api.runner.drain();
  expect(called.sort()).toEqual(['CREATED', 'UPDATED']);
});

test('onWrite runs before the checks across rows', async () => {
  const add = editLab('helpers: { add: ["User:max"] }');
  api.use({});
  expect(await api.refusal(add, 'olga')).toMatchObject({ check: 'helped' });
  const onWrite = ({ changed }, { execute }) =>
    changed.length > 0 && execute(editLab('helpers: { remove: ["User:mia"] }'));
  api.use({ hooks: { Space: { onWrite } } });
  await api.data(add, 'olga');
  const { node } = await api.data(ofLab('helpers { nodes { id } }'), 'olga');
  expect(node.helpers.nodes).toEqual([{ id: 'User:max' }]);
});

test('hooks that set each other off are stopped, also if they catch the error', async () => {
  let count = 0;
  api.use({ hooks: { Booking: { onWrite: (_, context) => create(context, `Echo ${count++}`).catch(() => {}) } } });
  expect(await api.refusal(book('Call'), 'mia')).toMatchObject({ code: 'INTERNAL_SERVER_ERROR' });
  expect(api.faults).toMatchObject([
    { place: 'hooks.Booking.onWrite', message: expect.stringContaining('each other') },
  ]);
});

test("a buyer's hook finds the ticket, and its refusal undoes no other purchase", async () => {
  async function onWrite({ id }, context) {
    const { node } = await context.execute('query ($id: ID!) { node(id: $id) { id } }', { id });
    await create(context, `For ${node.id}`);
    if (context.caller === 'User:max') context.refuse('Not you.');
  }
  api.use({ hooks: { Ticket: { onWrite } } });
  const buy = (as) => api.request('mutation { purchaseTicket(tier: "TicketTier:free") { status } }', { as });
  const answers = await Promise.all(['max', 'mia', 'olga'].map(buy));
  expect(answers.map(({ errors }) => errors?.[0].message)).toEqual(['Not you.', undefined, undefined]);
  expect(await api.store.db.ticket.count()).toBe(2);
  expect((await api.titles()).filter((title) => title.startsWith('For '))).toHaveLength(2);
});

test("a chat message's hook can write, though messages share their turn", async () => {
  api.use({ hooks: { Message: { onWrite: ({ after }, context) => create(context, after.text) } } });
  await api.data('mutation { sendMessage(room: "Room:lobby", text: "By chat") { id } }', 'olga');
  expect(await api.titles()).toContain('By chat');
  expect(await api.store.db.message.count()).toBe(1);
});

test('buyers who share a transaction are each the actor of their own ticket', async () => {
  await api.store.db.ticket.deleteMany();
  const pairs = [];
  async function afterWrite({ id, actor }, { trusted }) {
    const { node } = await trusted.execute('query ($id: ID!) { node(id: $id) { ... on Ticket { user { id } } } }', {
      id,
    });
    pairs.push(`${actor} ${node.user.id}`);
  }
  api.use({ hooks: { Ticket: { afterWrite } } });
  const buyers = ['max', 'mia', 'olga'];
  await Promise.all(buyers.map((as) => api.data('mutation { purchaseTicket(tier: "TicketTier:free") { id } }', as)));
  await api.runner.drain();
  expect(pairs.sort()).toEqual(buyers.map((key) => `User:${key} User:${key}`));
});

test('afterWrite reads as the owner in that organization only, cannot write, and is tried again', async () => {
  const seen = [];
  async function afterWrite(_, { trusted }) {
    const { spaces } = await trusted.execute('{ spaces(orderBy: NAME_ASC) { nodes { name keeper { id } } } }');
    seen.push(spaces.nodes);
    if (seen.length === 1) await create(trusted, 'Afterwards');
  }
  api.use({ hooks: { Booking: { afterWrite } } });
  api.setClock(new Date());
  await api.data(book('Noted'), 'mia');
  await api.runner.drain();
  expect(api.faults).toMatchObject([{ code: 'FORBIDDEN' }]);
  api.setClock(Date.now() + 60_000);
  await api.runner.drain();
  api.setClock();
  const spaces = [
    { name: 'Attic', keeper: null },
    { name: 'Lab', keeper: { id: 'User:max' } },
  ];
  expect(seen).toEqual([spaces, spaces]);
  expect(await api.store.db.hookCall.count()).toBe(0);
});

test('a job that one instance has left is run by another, and no request waits for it', async () => {
  const { after } = record('Booking');
  const left = { organizationId: 'makers', type: 'Booking', rowKey: 'hers', kind: 'UPDATED', sendAt: new Date(0) };
  await api.store.db.hookCall.create({ data: { ...left, changed: ['at'], actorId: 'mia' } });
  await api.runner.drain();
  expect(after).toEqual([{ type: 'Booking', id: 'Booking:hers', kind: 'UPDATED', changed: ['at'], actor: 'User:mia' }]);
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  api.use({ hooks: { Booking: { afterWrite: () => held } } });
  await api.data(book('Slow'), 'mia');
  expect(await api.store.db.hookCall.count()).toBe(1);
  release();
  await api.runner.drain();
});

test('an erasure runs only afterWrite, and names no actor who is gone', async () => {
  const { inside, after } = record('Booking');
  await api.data('mutation { deleteAccount }', 'max');
  await api.runner.drain();
  expect(inside).toEqual([]);
  expect(after).toEqual([{ type: 'Booking', id: 'Booking:his', kind: 'UPDATED', changed: ['booker'], actor: null }]);
});

test('a cascade runs them, and neither an import nor the deletion of an organization does', async () => {
  const { inside, after } = record('Booking');
  await importFile(api.store, { bookings: [{ id: 'old', space: 'attic', booker: 'mia', title: 'Old' }] });
  await api.data('mutation { deleteOrganization(id: "Organization:potters") }', 'olga');
  await api.data('mutation { deleteSpace(id: "Space:attic") }', 'olga');
  await api.runner.drain();
  expect(inside).toMatchObject([{ id: 'Booking:old', kind: 'DELETED', before: { title: 'Old' }, after: null }]);
  expect(after).toMatchObject([{ id: 'Booking:old', kind: 'DELETED' }]);
});
