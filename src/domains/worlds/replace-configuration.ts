import { isDeepStrictEqual } from 'node:util';
import { scopeOf } from '../../access/vocabulary/scopes.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import { type Change, missingReference } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { AnyRow, Row } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { formatId, parseKey } from '../../support/ids.ts';
import { type RolePermissions, rolesOn } from '../roles/role-names.ts';
import { visibleRoomsOf } from './configuration.ts';
import { CREATE_PERMISSIONS, createRoom, type NewRoom } from './create-room.ts';
import { parseWorldPermissions } from './default-roles.ts';
import { carryOut, checkCount, type Plan, toUniqueMap } from './plan.ts';
import { planRoles } from './plan-roles.ts';
import { planTraitGrants, readTraitGrants } from './plan-trait-grants.ts';
import { readRoomDetails, requireLinkRights } from './room-details.ts';
import { traitGrantInputType } from './trait-grant.ts';
import { PERMISSION_LIST } from './world-role.ts';

/** Each takes several statements, during which no other write runs in the organization. */
const MOST_NEW_ROOMS = 200;

type RoomEntry = NewRoom & { readonly id?: string | null };

function differs(row: AnyRow, data: object): boolean {
  return Object.entries(data).some(([column, value]) => !isDeepStrictEqual(row[column], value));
}

async function planRoomEdit(
  change: Change,
  room: Row<'Room'> | undefined,
  { kind, traitGrants, ...input }: NewRoom,
  roles: RolePermissions,
  path: string,
): Promise<Plan[]> {
  if (!room) throw missingReference('Room', `${path}.id`);
  if (kind !== room.kind) {
    throw badInput(`${path}.kind`, say('roomKindIsFixed'));
  }
  const data = await readRoomDetails(change, kind, input, path);
  await requireLinkRights(change, room, data);
  const field = `${path}.traitGrants`;
  const after = readTraitGrants(traitGrants ?? [], field);
  const plans = await planTraitGrants(change, { type: 'Room', row: room, after, roles, field });
  if (!differs(room, data)) return plans;
  await change.require('room:update', 'Room', room);
  return [...plans, () => change.update('Room', room, data)];
}

async function planRoomRemoval(change: Change, room: Row<'Room'>): Promise<Plan> {
  await change.require('room:delete', 'Room', room);
  return () => {
    change.audit({ target: formatId('Room', room.id), before: { exists: true }, after: { exists: false } });
    return change.delete('Room', room);
  };
}

async function planRooms(
  change: Change,
  world: Row<'World'>,
  entries: readonly RoomEntry[],
  roles: RolePermissions,
): Promise<Plan[]> {
  const stored = new Map((await visibleRoomsOf(change.access, world.id)).map((room) => [room.id, room]));
  const listed = entries.map(({ id, ...input }, index) => ({ id, input, path: `input.rooms.${index}` }));
  const kept = toUniqueMap(
    listed.flatMap((one) => (one.id == null ? [] : [[parseKey(one.id, 'Room', `${one.path}.id`), one] as const])),
    'input.rooms',
  );
  const added = listed.filter(({ id }) => id == null);
  checkCount(added.length, MOST_NEW_ROOMS, 'input.rooms');
  for (const { input } of added) await change.require(CREATE_PERMISSIONS[input.kind], 'World', world);

  const ofStored = await Promise.all([
    ...[...kept].map(([key, { input, path }]) => planRoomEdit(change, stored.get(key), input, roles, path)),
    ...[...stored.values()].filter(({ id }) => !kept.has(id)).map((room) => planRoomRemoval(change, room)),
  ]);
  return [
    ...ofStored.flat(),
    ...added.map(
      ({ input, path }) =>
        () =>
          createRoom(change, world, input, path),
    ),
  ];
}

export function replaceConfigurationSchema(builder: Builder): void {
  const WorldRoleInput = builder.inputType('WorldRoleInput', {
    fields: (t) => ({
      name: t.string({ required: true }),
      permissions: t.stringList({ required: true, description: PERMISSION_LIST }),
    }),
  });

  const RoomConfigurationInput = builder.inputType('RoomConfigurationInput', {
    description:
      'A description or link that is left out keeps its value. Giving a link needs the permission to read it.',
    fields: (t) => ({
      id: t.id({ description: 'Left out for a new room.' }),
      name: t.string({ required: true }),
      description: t.string(),
      kind: t.field({ type: enumOf(builder, 'RoomKind'), required: true }),
      streamUrl: t.string(),
      joinUrl: t.string(),
      moderatorUrl: t.string(),
      recordings: t.stringList(),
      traitGrants: t.field({ type: [traitGrantInputType(builder)], required: true }),
    }),
  });

  const WorldConfigurationInput = builder.inputType('WorldConfigurationInput', {
    description: 'The shape of `World.configuration`.',
    fields: (t) => ({
      name: t.string({ required: true }),
      description: t.string(),
      roles: t.field({ type: [WorldRoleInput], required: true }),
      traitGrants: t.field({ type: [traitGrantInputType(builder)], required: true }),
      rooms: t.field({ type: [RoomConfigurationInput], required: true }),
    }),
  });

  mutation(builder, 'replaceWorldConfiguration', {
    description:
      "Replaces a world's configuration, all or nothing. Roles, trait grants and rooms that it does not list are " +
      'deleted, but for rooms that the caller does not see. Each difference needs what its own mutation needs.',
    guard: 'world:api',
    target: { type: 'World', arg: 'world' },
    feature: 'WORLDS',
    args: (arg) => ({ input: arg({ type: WorldConfigurationInput, required: true }) }),
    returns: 'World',
    async run(change, world, { input: { roles: roleList, traitGrants, rooms, ...details } }) {
      const data = await change.values('World', details);
      if (differs(world, data)) await change.require('world:update', 'World', world);
      const roles = toUniqueMap(
        roleList.map(({ name, permissions }) => [
          name,
          parseWorldPermissions(change.access.catalogue, permissions, 'input.roles.permissions'),
        ]),
        'input.roles',
      );
      const field = 'input.traitGrants';
      const after = readTraitGrants(traitGrants, field);
      await carryOut([
        ...(await planRoles(change, world, await rolesOn(change, scopeOf('World', world)), roles, 'input.roles')),
        ...(await planTraitGrants(change, { type: 'World', row: world, after, roles, field })),
        ...(await planRooms(change, world, rooms, roles)),
      ]);
      return change.update('World', world, data);
    },
  });
}
