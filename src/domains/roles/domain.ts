import type { Domain } from '../../system/domain.ts';
import { builtInRoleSchema } from './built-in-role.ts';
import { gangTable, moveSectionSchema, sectionTable } from './gang.ts';
import { grantTable } from './grant.ts';
import { grantRoleSchema } from './grant-role.ts';
import { editRoleSchema, roleTable } from './role.ts';
import { rolesRules } from './rules.ts';

export const roles: Domain = {
  tables: [gangTable, sectionTable, roleTable, grantTable],
  rules: rolesRules,
  schema: [builtInRoleSchema, editRoleSchema, grantRoleSchema, moveSectionSchema],
};
