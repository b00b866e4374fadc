import { randomBytes } from 'node:crypto';
import { scopeOf } from '../../access/vocabulary/scopes.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import type { Row } from '../../store/rows.ts';
import { LEFT_OUT_STAYS } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';
import { giveCreatorsRole } from '../roles/give-roles.ts';
import { roles, traitGrants } from './data.ts';
import { DEFAULT_WORLD_ROLES } from './default-roles.ts';

function newTokenSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** Gives a new world its default roles, and its creator theirs. */
async function addDefaultRoles(change: Change, world: Row<'World'>): Promise<void> {
  const { id: worldId, organizationId } = world;
  await change.createMany(
    'WorldRole',
    [...DEFAULT_WORLD_ROLES].map(([name, list]) => ({ organizationId, worldId, name, permissions: [...list] })),
  );
  const organization = (await change.access.facts.row('Organization', organizationId)) as Row<'Organization'>;
  await giveCreatorsRole(change, 'admin', scopeOf('World', world), (then) =>
    then.require('world:create', 'Organization', organization),
  );
}

export const worldTable = table('World', {
  description: 'The online venue of an event, with rooms and roles of its own.',
  collection: 'worlds',
  fields: (f) => ({
    organization: f.parent(),
    name: f.name(),
    description: f.text(),
    roles: f.inFile(roles),
    trait_grants: f.inFile(traitGrants({ where: { roomId: null } })),
    tokenSecret: f.text({
      description: "Signs the tokens of this world's ticket shop.",
      read: 'world:secrets',
      write: false,
      initial: newTokenSecret,
    }),
    rooms: f.children(),
    grants: f.children({ description: 'The grants on the world itself.', where: () => ({ roomId: null }) }),
  }),
  computed: (t) => ({
    silenced: t.boolean({
      description: 'The caller has the status SILENCED here.',
      guard: 'inherited',
      resolve: (world, _args, { access }) => access.caller.silencedWorlds.has(world.id),
    }),
  }),
  filters: ['name', 'organization'],
  orders: ['name'],
  lists: {
    'Organization.worlds': {},
    'Query.worlds': {
      description: 'The worlds that the caller sees, whether or not they see their organizations.',
      read: 'authenticated',
    },
  },
  feature: 'WORLDS',
  create: {
    description:
      'Creates a world with the default roles and no trait grants. Its creator is granted `admin` on it, for as long as they may create it.',
    guard: 'world:create',
    prepare: () => ({ tokenSecret: newTokenSecret() }),
    after: addDefaultRoles,
  },
  update: { description: "Edits a world's name and description.", guard: 'world:update', input: LEFT_OUT_STAYS },
  delete: {
    description: "Deletes a world with its rooms, roles, grants and messages, and the users of its shop's tokens.",
    guard: 'world:create',
    audited: true,
  },
});

export function worldSchema(builder: Builder): void {
  mutation(builder, 'rotateWorldSecret', {
    description:
      'Replaces `tokenSecret`. Tokens signed with the old one stop working at once, in open subscriptions too.',
    guard: 'world:secrets',
    target: { type: 'World', arg: 'world' },
    returns: 'World',
    run(change, { id }) {
      change.audit();
      return change.update('World', { id }, { tokenSecret: newTokenSecret() });
    },
  });
}
