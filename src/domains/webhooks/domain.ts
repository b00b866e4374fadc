import type { Domain } from '../../system/domain.ts';
import { deliveryTable, resendSchema } from './delivery.ts';
import { webhookMutations } from './mutations.ts';
import { queueDeliveries } from './queueing.ts';
import { webhooksRules } from './rules.ts';
import { webhookTable } from './webhook.ts';

export const webhooks: Domain = {
  tables: [webhookTable, deliveryTable],
  rules: webhooksRules,
  schema: [webhookMutations, resendSchema, queueDeliveries],
};
