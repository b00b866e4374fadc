import { either, holds, not, own, type Rule } from '../../access/rules/rule.ts';
import type { RuleSet } from '../../access/rules/rule-set.ts';
import { atLevel, signedIn } from '../../access/rules/standings.ts';
import type { PermissionTable } from '../../access/vocabulary/permission.ts';

const permissions = {
  platform: [
    'platform:admin',
    'user:list',
    'organization:create',
    'organization_request:create',
    'organization_request:list',
    'organization_request:review',
    'feature_flag:manage',
    'bot:manage',
    'chat_command:manage',
  ],
  User: ['user:view', 'user:manage', 'user:view_email', 'user:update_email', 'user:set_level'],
} as const satisfies PermissionTable;

declare module '../../access/vocabulary/permission.ts' {
  interface PermissionTargets extends Declared<typeof permissions> {}
}

export const oneself: Rule<'User'> = own('is that user', 'id');

/** Explanations also keep these from everybody below ADMIN. */
export const readsDirectPermissions: Rule<'User'> = either(oneself, atLevel('ADMIN'), holds('user:set_level'));
export const readsSettings: Rule<'User'> = either(oneself, holds('user:manage'));
export const requester: Rule<'OrganizationRequest'> = own('made the request', 'requesterId');

export const platformRules: RuleSet = {
  permissions,
  targets: { User: [] },
  policies: {
    'organization_request:create': { also: [signedIn] },
    'organization_request:review': { mark: 'superadmin-only' },
    'feature_flag:manage': { mark: 'superadmin-only' },
    'user:view': { also: [oneself, atLevel('MODERATOR')] },
    'user:view_email': { mark: 'superadmin-only' },
    'user:update_email': { mark: 'superadmin-only' },
    'user:set_level': { mark: 'superadmin-only', only: not('it is somebody else', oneself) },
  },
  visibility: {
    User: 'user:view',
    OrganizationRequest: either(holds('organization_request:list'), holds('organization_request:review'), requester),
    // Whoever links accounts sees them all: the refusal to link one twice would give it away.
    RaceTimeAccount: either(holds('user:list'), holds('user:manage'), own('is that user', 'userId')),
    Bot: 'bot:manage',
    BotAssignment: 'bot:manage',
    BotRestartRequest: 'bot:manage',
    ChatCommand: 'chat_command:manage',
  },
};
