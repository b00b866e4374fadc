import { expect, test } from 'vitest';
import { differences } from '../../src/console/audit/differences.ts';
import { sentenceOf } from '../../src/console/audit/sentence.ts';
import { builtInSystem } from '../../src/domains/built-in.ts';
import { isListed, wordingOf } from '../../src/messages/audit-actions.ts';

const olga = { id: 'User:olga', name: 'Olga' };
const mia = { id: 'User:mia', name: 'Mia' };
const names = { row: (id) => id.split(':')[1] || undefined, role: (name) => name };

function read(entry) {
  const whole = {
    outcome: 'CHANGED',
    actor: olga,
    subject: null,
    target: 'Organization:Choir',
    before: null,
    after: null,
    ...entry,
  };
  const wording = wordingOf({ ...whole, refused: whole.outcome === 'DENIED' });
  return sentenceOf({ ...whole, wording }, names)
    .phrases.map((phrase) => phrase.name ?? phrase)
    .join(' ');
}

test.each([
  ['gave Mia the role Clerk on Choir', { action: 'handOver', subject: mia, after: { role: 'Clerk' } }],
  ['took the role Clerk on Choir from Mia', { action: 'deleteRole', subject: mia, before: { role: 'Clerk' } }],
  ['deleted the role Clerk', { action: 'deleteRole', before: { role: 'Clerk', permissions: [] } }],
  ['took a role on Choir from somebody', { action: 'revokeRole', before: { role: 'Clerk' } }],
  [
    'lifted the ban on Mia',
    { action: 'setMemberStatuses', subject: mia, before: { status: 'BANNED' }, after: { status: 'ACTIVE' } },
  ],
  ['joined', { action: 'redeemInvitation', subject: olga, before: { status: null }, after: { status: 'ACTIVE' } }],
  [
    'tried to delete the event Gala and was refused',
    { action: 'deleteEvent', outcome: 'DENIED', target: 'Event:Gala' },
  ],
  ['verified Mia as a racer', { action: 'verifyRacer', subject: mia }],
  ['published something that you do not see', { action: 'openEvent', hidden: true, target: null }],
  ['called off Gala', { action: 'cancelEvent', target: 'Event:Gala', after: { status: 'CANCELLED' } }],
  [
    'mailed the guests that Gala is called off',
    { action: 'cancelEvent', target: 'Event:Gala', after: { mailed: true } },
  ],
  [
    'gave up their ticket',
    { action: 'cancelTicket', target: 'Ticket:', subject: olga, after: { status: 'CANCELLED' } },
  ],
  [
    'cancelled a ticket of Mia',
    { action: 'cancelTicket', target: 'Ticket:', subject: mia, after: { status: 'CANCELLED' } },
  ],
  [
    'withdrew the yes of Mia to Gala',
    { action: 'cancelTicket', target: 'Event:Gala', subject: mia, before: { rsvp: 'YES' }, after: { rsvp: null } },
  ],
  ['deleted the gang Bar', { action: 'deleteGang', target: 'Gang:Bar' }],
  ['deleted a gang', { action: 'deleteGang', target: 'Gang:' }],
  ['tried to create a gang in Choir and was refused', { action: 'createGang', outcome: 'DENIED' }],
  ['deactivated Mia', { action: 'setUserActive', target: 'User:Mia', subject: mia, after: { active: false } }],
  ['made Mia a superadmin', { action: 'bootstrap', target: 'User:Mia', subject: mia, after: { level: 'SUPERADMIN' } }],
  ['edited the boat trip Fjord', { action: 'updateBoatTrip', target: 'BoatTrip:Fjord' }],
  ['used “approve boat trip” on the boat trip Fjord', { action: 'approveBoatTrip', target: 'BoatTrip:Fjord' }],
  [
    'accepted an invitation to Choir from Mia',
    { action: 'redeemInvitation', subject: olga, after: { invited: true, by: 'User:Mia' } },
  ],
])('Olga %s', (sentence, entry) => expect(read(entry)).toBe(sentence));

test('every built-in mutation has a sentence, or is the plain write of a table', () => {
  const { schema, catalogue } = builtInSystem();
  const isPlain = (name) => catalogue.tables.has(name.replace(/^(create|update|delete)/, ''));
  const names = Object.keys(schema.getMutationType().getFields());
  expect(names.length).toBeGreaterThan(200);
  expect(names.filter((name) => !isListed(name) && !isPlain(name))).toEqual([]);
});

test('an end that is removed does not read as the new one', () => {
  expect(differences({ endsAt: 'May' }, {}, String)).toEqual([{ kind: 'removed', text: 'Until: May' }]);
});

test('nested details read as what was added, removed and changed', () => {
  const before = { staff: { default: { edit_event: true, open_event: true }, event_overrides: {} }, endsAt: 'May' };
  const after = {
    staff: { default: { open_event: true }, event_overrides: { 'Event:Gala': { close_event: true } } },
    endsAt: null,
  };
  expect(differences(before, after, (value) => value.replace('Event:', ''))).toEqual([
    { kind: 'removed', text: 'Edit event' },
    { kind: 'added', text: 'Gala: Close event' },
    { kind: 'changed', text: 'Until: May → none' },
  ]);
});
