import {
  type AnyRule,
  both,
  byType,
  either,
  holds,
  named,
  own,
  type Rule,
  through,
  where,
} from '../../access/rules/rule.ts';
import type { RuleSet } from '../../access/rules/rule-set.ts';
import { atLevel } from '../../access/rules/standings.ts';
import type { Permission, PermissionTable } from '../../access/vocabulary/permission.ts';

const permissions = {
  Organization: ['world:create'],
  World: [
    'world:view',
    'world:update',
    'world:announce',
    'world:secrets',
    'world:api',
    'world:graphs',
    'world:rooms.create.stage',
    'world:rooms.create.chat',
    'world:rooms.create.bbb',
    'world:users.list',
    'world:users.manage',
    'world:chat.direct',
  ],
  Room: [
    'room:view',
    'room:update',
    'room:delete',
    'room:announce',
    'room:invite',
    'room:chat.read',
    'room:chat.join',
    'room:chat.send',
    'room:chat.moderate',
    'room:bbb.join',
    'room:bbb.moderate',
    'room:bbb.recordings',
  ],
} as const satisfies PermissionTable;

declare module '../../access/vocabulary/permission.ts' {
  interface PermissionTargets extends Declared<typeof permissions> {}
}

/** The permissions that a world's role can hold. */
export const WORLD_PERMISSIONS: readonly Permission[] = [
  ...permissions.World.toSorted(),
  ...permissions.Room.toSorted(),
];

export const editsTraitGrants: AnyRule = byType({ World: holds('world:update'), Room: holds('room:update') });

export const toTheWholeWorld: Rule<'WorldAnnouncement'> = where('it is to the whole world', { roomId: null });

export const worldsRules: RuleSet = {
  feature: 'WORLDS',
  permissions,
  targets: { World: ['Organization'], Room: ['Organization', 'World'] },
  policies: { 'room:chat.moderate': { also: [both(atLevel('MODERATOR'), holds('room:chat.read'))] } },
  visibility: {
    World: 'world:view',
    WorldRole: 'world:update',
    Room: 'room:view',
    RoomMember: either(holds('room:chat.read'), both(own('is that member', 'userId'), holds('room:view'))),
    Message: 'room:chat.read',
    // Only the sender and the recipient read a direct message. No level or role gives access to other people's.
    DirectMessage: both(either(own('sent it', 'senderId'), own('received it', 'recipientId')), holds('world:view')),
    WorldAnnouncement: either(
      both(toTheWholeWorld, holds('world:view')),
      named('sees the room that it is to', through('room', holds('room:view'))),
    ),
  },
};
