import { auditEntryTable } from '../../engine-api/inspection/audit-log.ts';
import type { Domain } from '../../system/domain.ts';
import { announcementSchema, announcementTable } from './announcement.ts';
import { blacklistEntryTable, blacklistSchema } from './blacklist.ts';
import { leaveOrganizationSchema } from './leave-organization.ts';
import { manageManySchema } from './manage-many.ts';
import { manageMemberSchema, memberTable } from './member.ts';
import { membershipInvitationSchema, membershipInvitationTable } from './membership-invitation.ts';
import { membershipRequestSchema, membershipRequestTable } from './membership-request.ts';
import { membershipTierTable } from './membership-tier.ts';
import { organizationSchema, organizationTable } from './organization.ts';
import { requestAnswerSchema, requestAnswerTable } from './request-answer.ts';
import { organizationsRules } from './rules.ts';
import { staffOverrideTable, staffSchema, staffTable } from './staff.ts';

export const organizations: Domain = {
  tables: [
    organizationTable,
    membershipTierTable,
    memberTable,
    membershipInvitationTable,
    membershipRequestTable,
    requestAnswerTable,
    staffTable,
    staffOverrideTable,
    blacklistEntryTable,
    announcementTable,
    // The log is the engine's. It is listed here for its place in an export.
    auditEntryTable,
  ],
  rules: organizationsRules,
  schema: [
    announcementSchema,
    blacklistSchema,
    leaveOrganizationSchema,
    manageMemberSchema,
    membershipInvitationSchema,
    membershipRequestSchema,
    requestAnswerSchema,
    organizationSchema,
    staffSchema,
    manageManySchema,
  ],
};
