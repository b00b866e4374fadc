import { expect, test } from 'vitest';
import { importFile, useModelApi } from '../model/tables/support.ts';
import { useFurtherServers } from '../server/fixture.ts';
import { expectCurrent, settled, watch } from '../support/live.ts';
import { Random } from '../support/random.ts';
import { CLUBS, clubs, PEOPLE } from './clubs.ts';

// Live queries skip runs by their tags, and share statements. The plain queries here, on another instance, do neither.
// DOORLIST_TEST_SEEDS=20 searches further.
const SEEDS = Array.from({ length: Number(process.env.DOORLIST_TEST_SEEDS ?? 1) }, (_, index) => index + 1);
const STEPS = 40;

const api = useModelApi({ compileAfter: 0 });
const serverWith = useFurtherServers(api);

const inClub = (club, selection) => `{ node(id: "Organization:${club}") { ... on Organization { ${selection} } } }`;

/** Each is narrow, so that one read which is recorded does not cover for another which is not. */
const QUERIES = [
  () => '{ claims { nodes { amount note claimant { name } } } }',
  () => '{ claims(where: { amount: { gt: 4 } }) { totalCount } }',
  () => '{ teams { nodes { id } } }',
  () => '{ teams { nodes { people { nodes { name } } subteams { totalCount } } } }',
  () => '{ sheets { nodes { title } } }',
  (club) => `{ node(id: "Sheet:${club}") { id } }`,
  (club) => `{ node(id: "Claim:${club}") { permissions } }`,
  (club) => `{ node(id: "Event:${club}") { ... on Event { placesLeft } } }`,
  () => '{ events { nodes { name notes } } }',
  () => '{ viewer { name memberships { nodes { status } } } }',
  (club) => inClub(club, 'members(orderBy: NAME_ASC) { nodes { id status } }'),
  (club) => inClub(club, 'gangs { totalCount } permissions'),
  (club) => inClub(club, 'auditLog { totalCount }'),
  (club) => `{ whoCan(permission: "claim:view", on: "Claim:${club}") { users { nodes { user { name } } } } }`,
];

function randomWrite(random) {
  const club = random.pick(CLUBS);
  const [person, number] = [random.pick(PEOPLE), random.integer(0, 9)];
  const [user, organization] = [`user: "User:${person}"`, `organization: "Organization:${club}"`];
  const team = () => `"Team:${club}${random.integer(0, 1)}"`;
  const people = JSON.stringify(random.some(PEOPLE).map((one) => `User:${one}`));
  const permissions = JSON.stringify(random.some(['claim:view', 'claim:update', 'team:view', 'event:manage']));
  const scope = random.pick([`Gang:${club}`, `Organization:${club}`]);
  const byOwner = random.pick([
    `createClaim(gang: "Gang:${club}", input: { amount: ${number}, claimant: "User:${person}" }) { id }`,
    `updateClaim(id: "Claim:${club}", input: { amount: ${number}, note: "${number}" }) { id }`,
    `updateClaim(id: "Claim:${club}", input: { claimant: "User:${person}" }) { id }`,
    `updateTeam(id: ${team()}, input: { people: { add: ${people} } }) { id }`,
    `updateTeam(id: ${team()}, input: { people: { remove: ${people} } }) { id }`,
    `updateTeam(id: ${team()}, input: { subteams: { ${random.pick(['add', 'add', 'remove'])}: [${team()}] } }) { id }`,
    `createSheet(team: ${team()}, input: { title: "${number}" }) { id }`,
    `grantRole(on: "${scope}", ${user}, role: "Clerk") { role }`,
    `grantRole(on: "${scope}", ${user}, role: "Clerk") { role }`,
    `revokeRole(on: "${scope}", ${user}, role: "Clerk")`,
    `updateRole(id: "Role:${club}", input: { permissions: ${permissions} }) { id }`,
    `setMemberStatus(${organization}, ${user}, status: ${random.pick(['ACTIVE', 'ACTIVE', 'PAUSED', 'BANNED'])}) { id }`,
    `updateEvent(id: "Event:${club}", input: { visibility: ${random.pick(['PUBLIC', 'MEMBERS_ONLY'])}, notes: "${number}" }) { id }`,
    `updateOrganization(id: "Organization:${club}", input: { visibility: ${random.pick(['PUBLIC', 'STAFF_ONLY'])} }) { id }`,
  ]);
  const rare = random.pick([
    `deleteTeam(id: ${team()})`,
    `deleteGang(id: "Gang:${club}")`,
    `deleteRole(id: "Role:${club}")`,
    `deleteEvent(id: "Event:${club}")`,
    `removeMember(${organization}, ${user})`,
  ]);
  const own = random.pick([
    `setRsvp(event: "Event:${club}", status: ${random.pick(['YES', 'NO'])}) { id }`,
    `updateViewer(input: { name: "${number} ${person}" }) { id }`,
  ]);
  if (random.chance(0.15)) return [person, own];
  return ['olga', random.chance(0.12) ? rare : byOwner];
}

test.each(SEEDS)('seed %i: every watcher holds what the plain query gives, and is told nothing twice', async (seed) => {
  const random = new Random(`live ${seed}`);
  await api.load(clubs);
  const other = await serverWith({ compileAfter: 2 });
  const senders = [...PEOPLE, 'olga', 'anonymous'].map((as) => ({ as }));
  senders.push({ as: 'admin', headers: { 'Doorlist-View-As': 'mia', 'Doorlist-Visit': 'one' } });
  const asked = QUERIES.flatMap((query) => {
    const text = query(random.pick(CLUBS));
    return [random.pick(senders.slice(0, 3)), random.pick(senders)].map((sender) => [text, sender]);
  });
  const watchers = await Promise.all(asked.map(([query, sender]) => watch(other, query, sender)));

  let written = 0;
  for (let step = 0; step < STEPS; step += 2) {
    // Two at once, so that one can commit while the runs for the other are under way.
    const writes = [randomWrite(random), randomWrite(random)];
    for (const { errors } of await Promise.all(
      writes.map(([as, call]) => api.request(`mutation { ${call} }`, { as })),
    )) {
      expect(errors?.[0].path ?? [], JSON.stringify(errors)).toHaveLength(errors ? 1 : 0);
      if (!errors) written++;
    }
    if (random.chance(0.05)) await importFile(api.store, { members: [{ organization: 'chess', user: 'sam' }] });
    await settled(other);
    await expectCurrent(api, watchers, JSON.stringify(writes));
  }

  expect(written).toBeGreaterThan(STEPS / 3);
  expect(watchers.flatMap(({ messages }) => messages).length).toBeGreaterThan(watchers.length + 10);
  for (const { messages } of watchers)
    for (const [index, message] of messages.entries()) expect(message).not.toEqual(messages[index - 1]);
});
