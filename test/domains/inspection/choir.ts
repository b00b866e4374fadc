const person = (id, rest) => ({ id, name: id[0].toUpperCase() + id.slice(1), ...rest });
const inChoir = (rows) => rows.map((row) => ({ organization: 'choir', ...row }));

/** Somebody for each way of holding a permission, or of not holding it. */
export const CHOIR = {
  users: [
    ...['olga', 'sam', 'mia', 'eve', 'pia', 'ben', 'dev', 'max', 'gus', 'otto', 'ivy'].map((id) => person(id)),
    person('root', { level: 'SUPERADMIN' }),
    person('ada', { level: 'ADMIN' }),
    person('mod', { level: 'MODERATOR' }),
    person('dora', { permissions: ['event:delete', 'ticket_tier:view'] }),
    person('ina', { active: false }),
    person('gone', { active: false }),
    person('lis', { email: 'lis@example.org' }),
  ],
  organizations: [
    { id: 'choir', name: 'The Choir', owner: 'olga', visibility: 'PUBLIC', notes: 'n', paymentAccount: 'p' },
    { id: 'lodge', name: 'The Lodge', owner: 'otto' },
  ],
  members: inChoir([
    ...['mia', 'eve', 'max', 'dora', 'ina'].map((user) => ({ user })),
    { user: 'pia', status: 'PAUSED' },
    { user: 'ben', status: 'BANNED' },
    { user: 'dev', developer: true },
  ]),
  staff: inChoir([{ user: 'sam', permissions: { event_overrides: { gala: { check_in_attendees: true } } } }]),
  blacklist: inChoir([{ email: 'LIS@example.org' }]),
  roles: [
    { organization: 'choir', name: 'Editor', permissions: ['event:update'] },
    { organization: 'lodge', name: 'Warden', permissions: ['event:update'] },
  ],
  grants: [
    { user: 'eve', role: 'Editor', on: 'Organization:choir' },
    { user: 'pia', role: 'Editor', on: 'Organization:choir' },
    { user: 'max', role: 'MEMBER_MANAGER', on: 'Organization:choir' },
    { user: 'sam', role: 'participant', on: 'World:expo' },
  ],
  events: [
    ...inChoir([
      { id: 'gala', name: 'Winter Gala', visibility: 'PUBLIC', status: 'OPEN' },
      { id: 'rehearsal', name: 'Rehearsal', visibility: 'MEMBERS_ONLY', status: 'OPEN' },
      { id: 'party', name: 'Party', status: 'OPEN' },
      { id: 'retreat', name: 'Retreat' },
    ]),
    { id: 'fair', name: 'Fair', organization: 'lodge', visibility: 'PUBLIC', status: 'OPEN' },
    { id: 'secret', name: 'Secret', organization: 'lodge' },
  ],
  invitations: [{ event: 'party', user: 'ivy' }],
  ticketTiers: [
    { id: 'late', name: 'Late', event: 'gala', salesStart: '2090-01-01T00:00:00Z' },
    { id: 'early', name: 'Early', event: 'secret' },
  ],
  departments: [{ id: 'stage', name: 'Stage', event: 'gala', modules: ['schedule'] }],
  records: [{ id: 'rota', name: 'Rota', event: 'gala', module: 'schedule', department: 'stage' }],
  worlds: inChoir([{ id: 'expo', name: 'Expo', trait_grants: { attendee: ['conf'] } }]),
  rooms: [
    { id: 'hall', name: 'Hall', world: 'expo', trait_grants: { viewer: [['day-1', 'day-2']], speaker: ['star'] } },
  ],
  worldUsers: [{ world: 'expo', user: 'sam', status: 'SILENCED' }],
};
