import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import type { Row } from '../../store/rows.ts';
import { formatId } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import { announce, requireOwnToken, requireRunning } from './mutations.ts';
import { authorsWebhook, seesDelivery } from './rules.ts';

export const deliveryTable = table('WebhookDelivery', {
  description: 'One change for one webhook. It is listed from its first try until 30 days after its last.',
  fields: (f) => ({
    webhook: f.parent(),
    type: f.text({ description: 'The type of the row that changed.' }),
    action: f.choice(),
    status: f.choice(),
    problem: f.choice({ description: 'Why the last try failed.' }),
    responseStatus: f.integer({ description: "The HTTP status of the receiver's last answer." }),
    tries: f.integer(),
    triedAt: f.time({ description: 'When it was last tried.' }),
    createdAt: f.stamp({ description: 'When the row changed.' }),
  }),
  computed: (t) => ({
    nodeId: t.id({
      description: 'The id of the row that changed.',
      guard: 'inherited',
      resolve: ({ type, rowKey }) => formatId(type, rowKey),
    }),
    nextTryAt: t.field({
      type: 'DateTime',
      nullable: true,
      guard: 'inherited',
      resolve: ({ status, sendAt }) => (status === 'QUEUED' ? sendAt : null),
    }),
  }),
  filters: ['status'],
  orders: ['createdAt'],
  defaultOrder: ['createdAt', 'desc'],
  lists: { 'Webhook.deliveries': { read: authorsWebhook as never } },
});

export function resendSchema(builder: Builder): void {
  mutation(builder, 'resendWebhookDelivery', {
    description: 'Sends a delivery again, with the same `webhook-id` and with what its author may read now.',
    guard: seesDelivery,
    target: { type: 'WebhookDelivery', arg: 'id' },
    returns: 'WebhookDelivery',
    async run(change, delivery, _args, _type, context) {
      const webhook = (await change.access.facts.row('Webhook', delivery.webhookId)) as Row<'Webhook'>;
      requireOwnToken(context, webhook);
      await requireRunning(change, context, webhook);
      announce(change, context, webhook);
      return change.update('WebhookDelivery', delivery, { status: 'QUEUED', attempts: 0, sendAt: change.now });
    },
  });
}
