import type { InputFieldBuilder, InputFieldMap } from '@pothos/core';
import { scopeOf } from '../../access/vocabulary/scopes.ts';
import type { RoomKind } from '../../generated/prisma/enums.ts';
import type { Builder, Types } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { conflict } from '../../support/errors.ts';
import { giveCreatorsRole } from '../roles/give-roles.ts';
import { rolesOn } from '../roles/role-names.ts';
import { carryOut } from './plan.ts';
import { planTraitGrants, readTraitGrants, type TraitGrantInput } from './plan-trait-grants.ts';
import { bbbFields, type RoomDetailsInput, readRoomDetails, requireLinkRights } from './room-details.ts';
import { traitGrantInputType } from './trait-grant.ts';

const OWNER_ROLE = 'room_owner';

export const CREATE_PERMISSIONS = {
  STAGE: 'world:rooms.create.stage',
  CHAT: 'world:rooms.create.chat',
  BBB: 'world:rooms.create.bbb',
} as const;

export interface NewRoom extends RoomDetailsInput {
  readonly kind: RoomKind;
  readonly traitGrants?: readonly TraitGrantInput[] | null;
}

/** The caller must hold the kind's permission. `path` names the input in errors. */
export async function createRoom(
  change: Change,
  world: Row<'World'>,
  { kind, traitGrants, ...input }: NewRoom,
  path: string,
): Promise<Row<'Room'>> {
  const details = await readRoomDetails(change, kind, input, path);
  const field = `${path}.traitGrants`;
  const after = readTraitGrants(traitGrants ?? [], field);
  const room = await change.create('Room', {
    ...details,
    name: details.name as string,
    kind,
    organizationId: world.organizationId,
    worldId: world.id,
  });
  const scope = scopeOf('Room', room);
  const roles = await rolesOn(change, scope);
  if (roles.has(OWNER_ROLE)) {
    await giveCreatorsRole(change, OWNER_ROLE, scope, (then) => then.require(CREATE_PERMISSIONS[kind], 'World', world));
  }

  // The creator may give the room what they could give it a moment later, as its owner, and no more.
  const asOwner = await change.withNewRights();
  if (!roles.has(OWNER_ROLE) && !(await asOwner.access.sees('Room', room))) {
    throw conflict(say('worldLacksOwnerRole', OWNER_ROLE));
  }
  await requireLinkRights(asOwner, room, details);
  await carryOut(await planTraitGrants(asOwner, { type: 'Room', row: room, after, roles, field }));
  return room;
}

export function createRoomSchema(builder: Builder): void {
  function createRoomMutation(
    name: 'Bbb' | 'Chat' | 'Stage',
    kind: RoomKind,
    links: (t: InputFieldBuilder<Types, 'InputObject'>) => InputFieldMap,
  ): void {
    const type = builder.inputType(`Create${name}RoomInput`, {
      fields: (t) => ({
        name: t.string({ required: true }),
        description: t.string(),
        traitGrants: t.field({
          type: [traitGrantInputType(builder)],
          guard: 'room:update',
          description: "Without any, the room is private. The creator must cover each role's permissions on the room.",
        }),
        ...links(t),
      }),
    });
    mutation(builder, `create${name}Room`, {
      description: `Creates a room of the kind ${kind}. Its creator is granted \`${OWNER_ROLE}\` on it, for as long as they may create it.`,
      guard: CREATE_PERMISSIONS[kind],
      target: { type: 'World', arg: 'world' },
      feature: 'WORLDS',
      args: (arg) => ({ input: arg({ type, required: true }) }),
      returns: 'Room',
      run: (change, world, { input }) => createRoom(change, world, { ...input, kind }, 'input'),
    });
  }

  createRoomMutation('Stage', 'STAGE', (t) => ({ streamUrl: t.string() }));
  createRoomMutation('Chat', 'CHAT', () => ({}));
  createRoomMutation('Bbb', 'BBB', bbbFields);
}
