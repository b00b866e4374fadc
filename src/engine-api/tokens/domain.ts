import type { Domain } from '../../system/domain.ts';
import { table } from '../../tables/table.ts';
import { apiTokenSchema, apiTokenTable } from './api-token.ts';
import { createApiTokenSchema } from './create-api-token.ts';
import { openIdLinkTable } from './openid-links.ts';
import { tokensRules } from './rules.ts';
import { withdrawApiTokenSchema } from './withdraw-api-token.ts';

export const tokens: Domain = {
  tables: [apiTokenTable, openIdLinkTable, table('GeneratedSecret')],
  rules: tokensRules,
  schema: [apiTokenSchema, createApiTokenSchema, withdrawApiTokenSchema],
};
