import type { Domain } from '../../system/domain.ts';
import { activitySchema } from './activity.ts';
import { announcementSchema, worldAnnouncementTable } from './announcement.ts';
import { chatSchema, messageTable } from './chat.ts';
import { configurationSchema } from './configuration.ts';
import { createRoomSchema } from './create-room.ts';
import { traitClauseTable, traitGrantTable } from './data.ts';
import { directMessageSchema, directMessageTable } from './direct-message.ts';
import { peopleSchema, worldUserTable } from './people.ts';
import { replaceConfigurationSchema } from './replace-configuration.ts';
import { roomSchema, roomTable } from './room.ts';
import { roomMemberSchema, roomMemberTable } from './room-member.ts';
import { worldsRules } from './rules.ts';
import { statusSchema } from './status.ts';
import { traitGrantSchema } from './trait-grant.ts';
import { worldSchema, worldTable } from './world.ts';
import { worldRoleSchema, worldRoleTable } from './world-role.ts';

export const worlds: Domain = {
  tables: [
    worldTable,
    roomTable,
    worldRoleTable,
    traitGrantTable,
    traitClauseTable,
    worldUserTable,
    roomMemberTable,
    messageTable,
    directMessageTable,
    worldAnnouncementTable,
  ],
  rules: worldsRules,
  schema: [
    activitySchema,
    announcementSchema,
    chatSchema,
    configurationSchema,
    createRoomSchema,
    directMessageSchema,
    peopleSchema,
    replaceConfigurationSchema,
    roomMemberSchema,
    roomSchema,
    statusSchema,
    traitGrantSchema,
    worldRoleSchema,
    worldSchema,
  ],
};
