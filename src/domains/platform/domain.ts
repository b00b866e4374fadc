import type { Domain } from '../../system/domain.ts';
import { botAssignmentTable, botRestartRequestTable, botSchema, botTable } from './bot.ts';
import { chatCommandTable } from './chat-command.ts';
import { editUserSchema } from './edit-user.ts';
import { featureFlagsSchema } from './feature-flags.ts';
import { hookCallTable } from './hook-call.ts';
import { organizationRequestSchema, organizationRequestTable } from './organization-request.ts';
import { raceTimeAccountTable, racetimeAccountSchema } from './racetime-account.ts';
import { platformRules } from './rules.ts';
import { userSchema, userTable } from './user.ts';
import { userDirectorySchema } from './user-directory.ts';
import { userRightsSchema } from './user-rights.ts';
import { viewerSchema } from './viewer.ts';

export const platform: Domain = {
  tables: [
    userTable,
    organizationRequestTable,
    raceTimeAccountTable,
    botTable,
    botAssignmentTable,
    botRestartRequestTable,
    chatCommandTable,
    hookCallTable,
  ],
  rules: platformRules,
  schema: [
    botSchema,
    editUserSchema,
    featureFlagsSchema,
    organizationRequestSchema,
    racetimeAccountSchema,
    userDirectorySchema,
    userRightsSchema,
    userSchema,
    viewerSchema,
  ],
};
