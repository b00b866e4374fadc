import type { Access } from '../../access/decisions/access.ts';
import { rowFields } from '../../graphql/fields/row-type.ts';
import { batched } from '../../graphql/request/per-request.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { keyIn } from '../../store/key-list.ts';
import type { Row } from '../../store/rows.ts';
import { selectGroups } from '../../store/select.ts';
import { groupBy } from '../../support/cached.ts';
import { formatId } from '../../support/ids.ts';
import { byName } from '../../support/texts.ts';
import { LINK_NAMES, LINKS } from './room-details.ts';
import { listTraitGrants, traitGrantsOn } from './trait-lists.ts';

/** The rooms of a world that the caller sees. */
export const visibleRoomsOf = batched<Row<'Room'>[]>((access, worldIds) =>
  selectGroups(access.facts, 'Room', 'worldId', worldIds, { where: access.visible('Room') }),
);

const rolesOf = batched<object[]>(async ({ facts }, worldIds) => {
  const roles = await facts.db.worldRole.findMany({ where: { worldId: keyIn(worldIds) } });
  const byWorld = groupBy(roles.sort(byName), (role) => role.worldId);
  return worldIds.map((id) =>
    (byWorld.get(id) ?? []).map(({ name, permissions }) => ({ name, permissions: permissions.toSorted() })),
  );
});

async function describeRoom(access: Access, room: Row<'Room'>): Promise<object> {
  const links = LINK_NAMES.filter((link) => LINKS[link].kind === room.kind);
  const [traitGrants, readable] = await Promise.all([
    traitGrantsOn.Room(access, room.id),
    Promise.all(links.map((link) => access.can(LINKS[link].guard ?? 'room:view', 'Room', room))),
  ]);
  return {
    id: formatId('Room', room.id),
    name: room.name,
    description: room.description,
    kind: room.kind,
    ...Object.fromEntries(links.filter((_, index) => readable[index]).map((link) => [link, room[link]])),
    traitGrants: listTraitGrants(traitGrants),
  };
}

export function configurationSchema(builder: Builder): void {
  rowFields(builder, 'World', (t) => ({
    configuration: t.field({
      description:
        'The name, description, roles, trait grants and rooms, as a `WorldConfigurationInput`. It leaves out the ' +
        'secret, rooms that the caller does not see, and links that the caller may not read.',
      type: 'JSON',
      guard: 'world:api',
      async resolve({ id, name, description }, _args, { access }) {
        const [roles, traitGrants, rooms] = await Promise.all([
          rolesOf(access, id),
          traitGrantsOn.World(access, id),
          visibleRoomsOf(access, id).then((seen) => Promise.all(seen.map((room) => describeRoom(access, room)))),
        ]);
        return { name, description, roles, traitGrants: listTraitGrants(traitGrants), rooms };
      },
    }),
  }));
}
