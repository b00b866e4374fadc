import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { useApi } from '../../support/api.ts';
import { eventually, watch } from '../../support/live.ts';
import { SITE, startSmtp } from '../../support/smtp.ts';

const CODE = 'AAAAABBBBBCCCCCDDDDD';
const GALA = 'event: "Event:gala"';
const person = (id, more) => ({ id, name: id[0].toUpperCase() + id.slice(1), email: `${id}@example.org`, ...more });
const open = { organization: 'choir', visibility: 'PUBLIC', status: 'OPEN' };

const CHOIR = {
  users: [
    ...['olga', 'door', 'host', 'ada', 'bo', 'cy', 'di', 'ed', 'new'].map((id) => person(id)),
    person('nils', { language: 'nb' }),
    person('gone', { active: false }),
  ],
  organizations: [{ id: 'choir', name: 'The Choir', owner: 'olga', visibility: 'PUBLIC', timeZone: 'Europe/Oslo' }],
  members: ['door', 'host'].map((user) => ({ organization: 'choir', user })),
  roles: [{ organization: 'choir', name: 'Doorkeeper', permissions: ['ticket:check_in'] }],
  grants: [
    { user: 'door', role: 'Doorkeeper', on: 'Event:gala' },
    { user: 'host', role: 'admin_event', on: 'Event:gala' },
    { user: 'door', role: 'Doorkeeper', on: 'Event:tour', endsAt: '2020-06-01T10:00:00Z' },
  ],
  events: [
    { ...open, id: 'gala', name: 'Gala', startsAt: '2040-07-01T17:00:00Z', requiresTicket: false, confirmByMail: true },
    { ...open, id: 'tour', name: 'Tour', timeZone: 'Asia/Tokyo' },
  ],
  ticketTiers: [{ id: 'seat', event: 'gala' }],
  tickets: [
    { id: 'ada', tier: 'seat', user: 'ada', code: CODE },
    { id: 'cy', tier: 'seat', user: 'cy', status: 'PENDING' },
    { id: 'di', tier: 'seat', user: 'di', status: 'CANCELLED' },
  ],
  rsvps: [
    ...['ada', 'bo', 'cy', 'nils', 'gone'].map((user) => ({ id: user, event: 'gala', user })),
    { id: 'ed', event: 'gala', user: 'ed', status: 'MAYBE' },
    { id: 'away', event: 'tour', user: 'ed' },
  ],
};

describe('taking part', async () => {
  const smtp = await startSmtp();
  const api = useApi(smtp.settings);
  afterAll(() => smtp.stop());
  beforeEach(() => {
    smtp.received = [];
    api.setClock();
    return api.load(CHOIR);
  });
  const act = async (as, call) => (await api.data(`mutation { result: ${call} }`, { as })).result;
  const refusal = (as, call) => api.refusal(`mutation { ${call} }`, { as });
  const checkIn = (whom) => `checkInGuest(${GALA}, ${whom}) { checkedIn user { name } }`;
  const delivered = () => api.services.postOffice.worker.deliver();
  async function guests(as, more = '') {
    const query = `{ eventGuests(${GALA} ${more}) { totalCount nodes { user { name } } pageInfo { endCursor } } }`;
    const { eventGuests: list } = await api.data(query, { as });
    return list && { ...list, names: list.nodes.map(({ user }) => user.name).join() };
  }

  test('one list has each holder of a place once, as far as the caller may know them', async () => {
    expect(await guests('door')).toMatchObject({ totalCount: 5, names: 'Ada,Bo,Cy,Gone,Nils' });
    const { pageInfo } = await guests('door', 'first: 2');
    expect((await guests('door', `first: 2, after: "${pageInfo.endCursor}"`)).names).toBe('Cy,Gone');
    expect((await guests('door', 'filter: { name: "NÍL" }')).names).toBe('Nils');
    expect((await guests('door', 'filter: { unpaid: true }')).names).toBe('Cy');
    await act('new', 'purchaseTicket(tier: "TicketTier:seat") { id }');
    expect((await guests('host')).names).toBe('Ada,Bo,Cy,Gone,Nils');
    expect((await guests('olga')).totalCount).toBe(6);
    expect(await guests('ada')).toBeNull();
    await delivered();
  });

  test('a ticket and a YES are checked in once, by name or by code, and that can be undone', async () => {
    api.setClock('2040-07-01T16:45:00Z');
    expect(await act('door', checkIn('code: "Rsvp:bo"'))).toEqual({ checkedIn: true, user: { name: 'Bo' } });
    await act('door', checkIn(`code: "${CODE.toLowerCase()}"`));
    expect((await guests('door', 'filter: { checkedIn: true }')).names).toBe('Ada,Bo');
    expect((await guests('door', 'filter: { checkedIn: false }')).names).toBe('Cy,Gone,Nils');
    const { errors } = await api.request(`mutation { ${checkIn('user: "User:bo"')} }`, { as: 'door' });
    expect(errors[0].message).toMatch(/^Bo was already checked in on July 1, 2040 at 6:45\sPM\.$/);
    expect((await refusal('door', checkIn('code: "Rsvp:ada"'))).reason).toBe('ALREADY_CHECKED_IN');
    expect((await refusal('bo', 'deleteRsvp(id: "Rsvp:bo")')).code).toBe('FORBIDDEN');
    expect((await refusal('bo', `setRsvp(${GALA}, status: NO) { id }`)).code).toBe('FORBIDDEN');
    for (const user of ['ada', 'bo'])
      expect(await act('door', `undoGuestCheckIn(${GALA}, user: "User:${user}") { checkedIn }`)).toEqual({
        checkedIn: false,
      });
    expect((await guests('door', 'filter: { checkedIn: true }')).totalCount).toBe(0);
  });

  test('a live guest list follows tickets, answers and check-ins', async () => {
    const counts = `all: eventGuests(${GALA}) { totalCount } in: eventGuests(${GALA}, filter: { checkedIn: true }) { totalCount }`;
    const { latest } = await watch(api, `{ ${counts} }`, { as: 'door' });
    for (const [as, call, all, arrived] of [
      ['olga', checkIn('user: "User:bo"'), 5, 1],
      ['olga', checkIn('user: "User:ada"'), 5, 2],
      ['new', 'purchaseTicket(tier: "TicketTier:seat") { id }', 6, 2],
      ['nils', 'deleteRsvp(id: "Rsvp:nils")', 5, 2],
    ]) {
      await act(as, call);
      await eventually(() =>
        expect(latest().data.live).toEqual({ all: { totalCount: all }, in: { totalCount: arrived } }),
      );
    }
    await delivered();
  });

  test('the door is told why somebody is refused', async () => {
    for (const [as, whom, expected] of [
      ['door', 'user: "User:cy"', { reason: 'PAYMENT_PENDING', name: 'Cy' }],
      ['door', 'user: "User:gone"', { reason: 'NOT_ADMITTED' }],
      ['door', 'user: "User:di"', { reason: 'NO_PLACE' }],
      ['door', 'code: "Rsvp:ed"', { reason: 'NO_PLACE' }],
      ['door', 'code: "Rsvp:away"', { code: 'NOT_FOUND' }],
      ['olga', 'code: "Rsvp:away"', { reason: 'OTHER_EVENT' }],
      ['door', 'code: "nonsense"', { code: 'NOT_FOUND' }],
      ['door', '', { code: 'BAD_USER_INPUT' }],
    ])
      expect(await refusal(as, checkIn(whom)), whom).toMatchObject(expected);
  });

  test('calling an event off mails its message once, to those who hold a place', async () => {
    const cancel = (message) => `cancelEvent(id: "Event:gala", message: "${message}") { status }`;
    expect(await refusal('host', cancel(' '))).toMatchObject({ field: 'message' });
    await act('host', cancel('The hall is flooded.'));
    await act('host', cancel('Again.'));
    await act('olga', 'cancelEvent(id: "Event:tour") { status }');
    await delivered();
    expect(smtp.received.map(({ recipients, subject }) => `${recipients} ${subject}`).sort()).toEqual([
      ...['ada', 'bo', 'cy'].map((id) => `${id}@example.org Called off: Gala`),
      'nils@example.org Avlyst: Gala',
    ]);
    expect(smtp.received[0].text).toContain('The hall is flooded.');
    const { node } = await api.data('{ node(id: "Event:gala") { ... on Event { calendarFile } } }');
    expect(node.calendarFile).toContain('STATUS:CANCELLED');
  });

  test('a place is confirmed by mail only where the event asks for it', async () => {
    const { code } = await act('new', 'purchaseTicket(tier: "TicketTier:seat") { code }');
    for (const as of ['ed', 'ed', 'new']) await act(as, `setRsvp(${GALA}, status: YES) { id }`);
    await act('bo', 'setRsvp(event: "Event:tour", status: YES) { id }');
    await delivered();
    expect(smtp.received.flatMap(({ recipients }) => recipients).sort()).toEqual(['ed@example.org', 'new@example.org']);
    const { text, attachments } = await smtp.next('new@example.org');
    expect(text).toContain(code);
    expect(text).toContain(`${SITE}/attend?event=gala`);
    expect(text).toMatch(/July 1, 2040 at 7:00\sPM\n/);
    expect(attachments.map(({ contentType }) => contentType)).toEqual(['image/png', 'text/calendar']);
    expect(String(attachments[1].content)).toContain('DTSTART:20400701T170000Z');
  });

  test("an event has its own time zone or its organization's, and explanations use it", async () => {
    const { events } = await api.data('{ events { nodes { effectiveTimeZone } } }');
    expect(events.nodes.map((event) => event.effectiveTimeZone)).toEqual(['Europe/Oslo', 'Asia/Tokyo']);
    const update = 'updateEvent(id: "Event:gala", input: { timeZone: "Europe/Olso" }) { id }';
    expect(await refusal('olga', update)).toMatchObject({ field: 'input.timeZone' });
    const why = '{ explain(permission: "ticket:check_in", on: "Event:tour") { summary nearMisses } }';
    const said = JSON.stringify(await api.data(why, { as: 'door' }));
    expect(said).toMatch(/June 2020 at 19:00|June 1, 2020 at 7:00/);
    expect(said).not.toContain('UTC');
  });

  test('whoever asked to join reads the latest answer and its note', async () => {
    const ask = () => act('new', 'requestMembership(organization: "Organization:choir") { id }');
    const answers = async (as) =>
      (await api.data('{ viewer { all: membershipRequestAnswers { organizationName approved note } } }', { as })).viewer
        .all;
    await act('olga', `rejectMembershipRequest(id: "${(await ask()).id}", note: "We are full.")`);
    expect(await answers('new')).toEqual([{ organizationName: 'The Choir', approved: false, note: 'We are full.' }]);
    expect(await answers('ada')).toEqual([]);
    await act('olga', `approveMembershipRequest(id: "${(await ask()).id}") { id }`);
    expect(await answers('new')).toEqual([{ organizationName: 'The Choir', approved: true, note: null }]);
  });
});
