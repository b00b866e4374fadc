import { type AnyRule, anyoneWhoHolds, both, either, holds, own, through, where } from '../../access/rules/rule.ts';
import type { RuleSet } from '../../access/rules/rule-set.ts';
import { insider, staff } from '../../access/rules/standings.ts';
import type { PermissionTable } from '../../access/vocabulary/permission.ts';

const permissions = {
  Organization: [
    'organization:view',
    'organization:view_details',
    'organization:update',
    'organization:delete',
    'organization:transfer',
    'organization:payments',
    'member:view',
    'member:invite',
    'member:manage',
    'staff:view',
    'staff:manage',
    'announcement:view',
    'announcement:send',
    'access:inspect',
    'audit:view',
  ],
} as const satisfies PermissionTable;

declare module '../../access/vocabulary/permission.ts' {
  interface PermissionTargets extends Declared<typeof permissions> {}
}

export const anyoneWhoSeesTheOrganization: AnyRule = anyoneWhoHolds('organization:view');

export const organizationsRules: RuleSet = {
  permissions,
  targets: { Organization: [] },
  policies: {
    'organization:view': { also: [insider, where('it is PUBLIC', { visibility: 'PUBLIC' })] },
    'organization:delete': { mark: 'owner-or-admin' },
    'organization:transfer': { mark: 'owner-only' },
    'organization:payments': { mark: 'owner-only' },
    'member:view': { also: [insider] },
    'staff:view': { also: [staff] },
    'staff:manage': { mark: 'owner-only' },
    'announcement:view': { also: [insider] },
  },
  visibility: {
    Organization: 'organization:view',
    MembershipTier: either(holds('member:view'), holds('member:manage')),
    Member: either(
      holds('member:manage'),
      both(
        where('it is ACTIVE or PAUSED', { status: ['ACTIVE', 'PAUSED'] }),
        either(holds('member:view'), own('is that member', 'userId')),
      ),
    ),
    MembershipInvitation: either(holds('member:invite'), own('is the invitee', 'userId')),
    MembershipRequest: either(holds('member:manage'), own('made the request', 'userId')),
    Staff: 'staff:view',
    BlacklistEntry: 'member:manage',
    Announcement: 'announcement:view',
    AuditEntry: either(
      through('organization', holds('audit:view')),
      both(where("it is the platform's own", { organizationId: null }), holds('platform:admin')),
    ),
  },
};
