import {
  BUILT_IN,
  BYSTANDER,
  MODULES,
  OWN_ROLES,
  PEOPLE,
  somePermissions,
  someStaffMap,
  someTerm,
  someWorldPermissions,
  TRAITS,
  WORLD_ROLES,
} from './league.ts';

// Each step makes one random call, or nothing where there is no row for it. It returns:
// - `args`, and `needs`, a right that makes somebody a likely caller, or `actor`;
// - for an invitation that is used, `invitedBy`: its author, and the right that they must still hold;
// - for the exceptions that docs/reference/access-model.md states, `leftOut(record, holds)`: another person's record without
//   the sources that the exception frees from cover. `holds` asks what the caller held. `leftOutOfActor` is the same for the caller.

const ORG = 'Organization:league';
const DELEGATED = [
  'MEMBER_MANAGER',
  'TOURNAMENT_MANAGER',
  'ASYNC_REVIEWER',
  'CREW_APPROVER',
  'SCHEDULED_TASK_MANAGER',
  'RACE_ROOM_MANAGER',
  'LIVE_RACE_MANAGER',
];

const json = JSON.stringify;
const without = (record, isLeftOut) => ({ ...record, grants: record.grants.filter((grant) => !isLeftOut(grant)) });

/** The one delegation that is not for other people alone. */
const roomInvitations = (record, holds) =>
  without(record, ({ role, scope }) => role === 'participant' && holds(`room:invite on ${scope}`));

const ofGrants = {
  leftOutOfActor: roomInvitations,
  leftOut: (record, holds) =>
    without(
      roomInvitations(record, holds),
      ({ role, scope, worldId }) => worldId === null && DELEGATED.includes(role) && holds(`role:grant on ${scope}`),
    ),
};

/** A change of standing needs cover of the staff map, flags and roles, but not of delegated roles or those in worlds. */
const ofStanding = {
  needs: `member:manage on ${ORG}`,
  leftOut: (record) => ({
    ...without(record, ({ role, worldId }) => worldId !== null || DELEGATED.includes(role)),
    permissions: [],
  }),
};

/** A move needs the permission at both ends, whatever it does to other people. The mover must still gain nothing. */
const ofMove = { leftOut: (record) => without(record, ({ gangId }) => gangId !== null) };

export function stepsFor(random, snapshot) {
  const user = () => `user: "User:${random.pick(PEOPLE)}"`;
  const term = () =>
    Object.entries(random.maybe(someTerm(random)) ?? random.pick([{}, { endsAt: null }]))
      .map(([name, time]) => `${name}: ${json(time)}`)
      .join(' ');
  const inOrg = (more) => `organization: "${ORG}" ${more}`;
  const pickRow = async (table) => random.pick(await snapshot.rowsOf(table));
  const pickId = async (...models) => {
    const table = random.pick(models);
    const row = await pickRow(table);
    return row && `${table}:${row.id}`;
  };
  const name = () => `name: "Made ${random.integer(0, 1e9)}"`;
  const inWorld = (id) => /^(World|Room):/.test(id);
  const roleOn = (id) => random.pick(inWorld(id) ? WORLD_ROLES : random.pick([OWN_ROLES, BUILT_IN]));
  const pickScope = () => pickId('Organization', 'Organization', 'Gang', 'Section', 'Event', 'World', 'Room', 'Room');
  const onScope = (id, args) => ({
    args: `on: "${id}" ${args}`,
    needs: inWorld(id)
      ? random.pick(['world:users.manage on World:expo', `room:invite on ${id}`])
      : `role:grant on ${id}`,
    ...ofGrants,
  });
  const onRow = async (table, needs, args) => {
    const id = await pickId(table);
    return id && { args: args(id), needs };
  };
  const onDepartment = (args) => {
    const key = random.pick(['open', 'open', 'draft']);
    return { args: `department: "Department:${key}" ${args}`, needs: `department:manage on Event:${key}` };
  };
  const move = async (id, permission) => ({
    args: `id: "${id}" owner: "${await pickId('Gang', 'Gang', 'Section')}"`,
    needs: `${permission} on ${id}`,
    ...ofMove,
  });
  const traitGrant = async (args) => {
    const id = await pickId('World', 'Room');
    return { args: `on: "${id}" ${args}`, needs: `${id.startsWith('World') ? 'world' : 'room'}:update on ${id}` };
  };
  const ownerOnly = (args) => ({ args: inOrg(args), actor: random.chance(0.7) ? snapshot.owner : random.pick(PEOPLE) });
  const managesRoles = `role:manage on ${ORG}`;
  const editsWorld = (args) => ({ args: `world: "World:expo" ${args}`, needs: 'world:update on World:expo' });

  return {
    async grantRole() {
      const id = await pickScope();
      return onScope(id, `${user()} role: "${roleOn(id)}" ${term()}`);
    },
    handOver: () => ({
      args: inOrg(
        `to: "User:${random.pick(PEOPLE)}" from: "User:${random.pick(PEOPLE.slice(1))}" ${random.maybe(term()) ?? ''}`,
      ),
      needs: `role:grant on ${ORG}`,
      actor: random.maybe(snapshot.owner, 0.2),
      ...ofGrants,
    }),
    revokeRole() {
      const held = PEOPLE.flatMap((person) =>
        snapshot.records.get(person).grants.map((grant) => ({ person, ...grant })),
      );
      const ofSeed = held
        .filter(({ scope }) => !scope.includes('-'))
        .map(({ person, role, scope }) => json([person, role, scope]));
      const [person, role, scope] = JSON.parse(random.pick(ofSeed.sort()) ?? '[]');
      return person && onScope(scope, `user: "User:${person}" role: "${role}"`);
    },
    async setRoles() {
      const id = await pickScope();
      return onScope(id, `${user()} roles: ${json(random.some([roleOn(id), roleOn(id)]))}`);
    },
    createRole: () => ({
      args: inOrg(
        `input: { name: "${random.pick(['Spare', 'Extra'])}", permissions: ${json(somePermissions(random))} }`,
      ),
      needs: managesRoles,
    }),
    async updateRole() {
      const role = await pickRow('Role');
      const permissions = role && [
        ...random.some(role.permissions.toSorted(), 0.9),
        ...random.some(somePermissions(random)),
      ];
      return (
        role && { args: `id: "Role:${role.id}" input: { permissions: ${json(permissions)} }`, needs: managesRoles }
      );
    },
    deleteRole: () => onRow('Role', managesRoles, (id) => `id: "${id}"`),
    moveSection: async () => ({
      args: `id: "Section:web" gang: "Gang:${(await pickRow('Section')).gangId === 'north' ? 'south' : 'north'}"`,
      needs: 'section:update on Section:web',
    }),
    movePosition: () => move('Position:coder', 'position:update'),
    moveCaseDocument: () => move('CaseDocument:budget', 'case_document:update'),

    setMemberStatus: () => ({
      args: inOrg(`${user()} status: ${random.pick(['ACTIVE', 'ACTIVE', 'ACTIVE', 'PAUSED', 'CANCELLED', 'BANNED'])}`),
      ...ofStanding,
    }),
    removeMember: () => ({ args: inOrg(user()), ...ofStanding }),
    addToBlacklist: () => ({ args: inOrg(user()), ...ofStanding }),
    async removeFromBlacklist() {
      const id = await pickId('BlacklistEntry');
      return id && { args: `id: "${id}"`, ...ofStanding };
    },
    inviteMember: () => ({
      args: inOrg(`user: "User:${random.pick([PEOPLE[4], BYSTANDER])}"`),
      needs: `member:invite on ${ORG}`,
    }),
    async acceptMembershipInvitation() {
      const invitation = await pickRow('MembershipInvitation');
      return invitation && { args: inOrg(''), actor: invitation.userId, joins: true };
    },
    redeemInvitation() {
      const author = random.pick(PEOPLE.slice(0, 2));
      const actor = random.pick([PEOPLE[4], PEOPLE[5], 'newcomer']);
      return { args: `code: "${author}"`, actor, joins: true, invitedBy: [author, `member:invite on ${ORG}`] };
    },
    inviteByEmail: () => ({
      args: `on: "${ORG}" email: "${random.pick([PEOPLE[4], PEOPLE[5], 'newcomer'])}@example.org"`,
      needs: `member:invite on ${ORG}`,
    }),
    async acceptEmailInvitation() {
      const invitation = await pickRow('EmailInvitation');
      if (!invitation) return undefined;
      const { id, email, authorId, eventId } = invitation;
      const right = eventId ? `event:invite on Event:${eventId}` : `member:invite on ${ORG}`;
      return {
        args: `id: "EmailInvitation:${id}"`,
        actor: email.split('@')[0],
        joins: true,
        invitedBy: [authorId, right],
      };
    },
    approveMembershipRequest: () => onRow('MembershipRequest', `member:manage on ${ORG}`, (id) => `id: "${id}"`),
    leaveOrganization: () => ({ args: inOrg(''), actor: random.pick(PEOPLE.slice(2)) }),
    setMemberFlags: () => ownerOnly(`${user()} superuser: ${random.chance(0.2)} developer: ${random.chance()}`),
    setStaff: () => ownerOnly(`${user()} permissions: ${json(someStaffMap(random)).replaceAll('"', '')} ${term()}`),
    removeStaff: () => ownerOnly(user()),
    transferOrganization: () => ownerOnly(user()),
    setUserLevel: () => ({
      args: `${user()} level: ${random.pick(['USER', 'MODERATOR', 'MODERATOR', 'ADMIN'])}`,
      actor: random.pick(['root', 'root', 'root', 'ann']),
    }),
    setDirectPermissions: () => ({
      args: `${user()} permissions: ${json(somePermissions(random))}`,
      actor: random.pick(['root', 'root', 'root', 'olga']),
    }),

    setSeat: () => onDepartment(`${user()} type: ${random.pick(['VOLUNTEER', 'LEADERSHIP'])}`),
    removeSeat: () => onDepartment(user()),
    assignModule: () => onDepartment(`module: ${random.pick(MODULES)}`),
    unassignModule: () => onDepartment(`module: ${random.pick(MODULES)}`),

    setWorldRole: () =>
      editsWorld(`name: "${random.pick(WORLD_ROLES.slice(1))}" permissions: ${json(someWorldPermissions(random))}`),
    deleteWorldRole: () => editsWorld(`name: "${random.pick(WORLD_ROLES.slice(1))}"`),
    setTraitGrant: () =>
      traitGrant(
        `input: { role: "${random.pick(WORLD_ROLES)}", traits: ${json([random.pick([TRAITS, TRAITS, ['other']])])} }`,
      ),
    removeTraitGrant: () => traitGrant(`role: "${random.pick(['guest', random.pick(WORLD_ROLES)])}"`),
    setWorldUserStatus: () => ({
      args: `world: "World:expo" ${user()} status: ${random.pick(['NORMAL', 'SILENCED', 'SILENCED', 'BANNED'])}`,
      needs: 'world:users.manage on World:expo',
      // It needs cover of what the person has on the world as a whole.
      leftOut: (record) => without(record, ({ roomId }) => roomId !== null),
    }),
    createChatRoom: () => ({
      args: `world: "World:expo" input: { ${name()} }`,
      needs: 'world:rooms.create.chat on World:expo',
    }),
  };
}

/** How often a sequence has a step, where that is not 1. */
export const WEIGHTS = {
  grantRole: 8,
  handOver: 3,
  revokeRole: 3,
  setRoles: 3,
  updateRole: 3,
  setMemberStatus: 4,
  setSeat: 4,
  assignModule: 2,
  movePosition: 2,
  moveSection: 2,
  setWorldRole: 2,
  setTraitGrant: 2,
  setWorldUserStatus: 3,
};
