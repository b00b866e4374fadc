import { DEFAULT_WORLD_ROLES, WORLD_PERMISSIONS } from '../../../src/domains/worlds/default-roles.ts';
import { RoomKind } from '../../../src/generated/prisma/enums.ts';
import { TRAITS } from '../random.ts';

const ROLES = [...DEFAULT_WORLD_ROLES.keys(), 'greeter'];

function traitGrants(random) {
  const item = () => (random.chance() ? random.pick(TRAITS) : random.some(TRAITS));
  const list = () => Array.from({ length: random.integer(0, 2) }, item);
  return Object.fromEntries(random.some(ROLES, 0.2).map((role) => [role, list()]));
}

export default {
  worlds: (random, { organizations }) =>
    random.under(organizations, 'world', 2, ({ id }) => ({
      organization: id,
      roles: { greeter: random.some(WORLD_PERMISSIONS), viewer: random.maybe(random.some(WORLD_PERMISSIONS), 0.3) },
      trait_grants: traitGrants(random),
    })),
  rooms: (random, { worlds }) =>
    random.under(worlds, 'room', 2, ({ id }) => ({
      world: id,
      kind: random.pick(RoomKind),
      trait_grants: traitGrants(random),
    })),
  worldUsers: (random, { worlds, users }) =>
    random.pairs(worlds, users, 0.15, (world, user) => ({
      world: world.id,
      user: user.id,
      status: random.pick(['SILENCED', 'BANNED']),
    })),
};
