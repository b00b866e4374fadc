import { SignJWT } from 'jose';

export const SECRET = 'the secret of the expo, for its shop';

const keys = ['olga', 'admin', 'api', 'mod', 'pat', 'vic', 'maker', 'gus'];

const base = {
  users: [{ id: 'root', level: 'SUPERADMIN' }, ...keys.map((id) => ({ id }))],
  organizations: [{ id: 'conf', owner: 'olga' }],
  worlds: [
    {
      id: 'expo',
      organization: 'conf',
      tokenSecret: SECRET,
      roles: { attendee: ['world:view', 'world:chat.direct'] },
      trait_grants: { attendee: ['ticket'] },
    },
    { id: 'fair', organization: 'conf', trait_grants: { viewer: ['ticket'] } },
  ],
  rooms: [
    { id: 'lobby', world: 'expo', trait_grants: { participant: ['ticket'] } },
    { id: 'backstage', world: 'expo' },
    {
      id: 'workshop',
      world: 'expo',
      kind: 'BBB',
      joinUrl: 'https://meet.example/join',
      moderatorUrl: 'https://meet.example/moderate',
      recordings: ['https://meet.example/1'],
      trait_grants: { participant: ['ticket', ['day-1', 'day-2']] },
    },
    { id: 'hall', world: 'fair' },
  ],
  grants: [
    { user: 'admin', role: 'admin', on: 'World:expo' },
    { user: 'api', role: 'apiuser', on: 'World:expo' },
    { user: 'mod', role: 'moderator', on: 'World:expo' },
    { user: 'pat', role: 'participant', on: 'World:expo' },
    { user: 'vic', role: 'viewer', on: 'World:expo' },
    { user: 'maker', role: 'attendee', on: 'World:expo' },
    { user: 'maker', role: 'room_creator', on: 'World:expo' },
  ],
};

/** The fixture, with further rows. */
export function expo(more = {}) {
  const names = new Set([...Object.keys(base), ...Object.keys(more)]);
  return Object.fromEntries([...names].map((name) => [name, [...(base[name] ?? []), ...(more[name] ?? [])]]));
}

/** The fixture, in which `gus` has a role of the expo with just these permissions and `world:view`. */
export function expoWhereGusHolds(permissions, more = {}) {
  const data = expo({ ...more, grants: [{ user: 'gus', role: 'custom', on: 'World:expo' }, ...(more.grants ?? [])] });
  const [world, ...others] = data.worlds;
  const roles = { ...world.roles, custom: ['world:view', ...permissions] };
  return { ...data, worlds: [{ ...world, roles }, ...others] };
}

/** As a ticket shop makes it. */
export function shopToken(uid, traits = ['ticket']) {
  return new SignJWT({ uid, traits })
    .setProtectedHeader({ alg: 'HS256' })
    .setIssuer('World:expo')
    .setAudience('doorlist')
    .setExpirationTime('1h')
    .sign(Buffer.from(SECRET));
}

export const forbidden = (permission) => ({ code: 'FORBIDDEN', permission });
export const badInput = (field) => ({ code: 'BAD_USER_INPUT', field });
export const valuesOf = (connection, field) => connection.nodes.map((node) => node[field]);
