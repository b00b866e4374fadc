const URL = 'https://receiver.invalid/';

export const data = {
  users: [{ id: 'olga' }, { id: 'adam' }, { id: 'mia' }],
  organizations: [{ id: 'choir', owner: 'olga' }],
  members: ['adam', 'mia'].map((user) => ({ organization: 'choir', user })),
  grants: [{ user: 'adam', role: 'ADMIN', on: 'Organization:choir' }],
};

/** The sender is stopped for good, so these cases connect to nothing and look up no name. */
export async function prepare({ services: { webhooks }, store: { db } }) {
  await webhooks.close();
  const sealed = webhooks.seal.close('whsec_c2VjcmV0');
  const hook = { organizationId: 'choir', authorId: 'olga', url: URL, type: 'Event', on: ['CREATED'], sealed };
  await db.webhook.createMany({
    data: [
      { ...hook, id: 'running' },
      { ...hook, id: 'paused', paused: 'BY_MANAGER' },
    ],
  });
  const change = { type: 'Event', action: 'CREATED', rowKey: 'gala', changed: [], sendAt: new Date(0) };
  await db.webhookDelivery.create({
    data: { id: 'failed', organizationId: 'choir', webhookId: 'running', ...change, status: 'FAILED', tries: 1 },
  });
}

const ofItsAuthor = { may: 'olga', mayNot: { adam: 'FORBIDDEN', mia: 'NOT_FOUND' } };
const ofAManager = { args: 'id: "Webhook:running"', may: 'adam', mayNot: { mia: 'NOT_FOUND' } };

export const cases = {
  createWebhook: {
    args: `organization: "Organization:choir", input: { url: "${URL}", type: "Event" }`,
    may: 'adam',
    mayNot: { mia: 'FORBIDDEN' },
  },
  updateWebhook: { args: 'id: "Webhook:running", input: { on: [DELETED] }', ...ofItsAuthor },
  rotateWebhookSecret: { args: 'id: "Webhook:running"', ...ofItsAuthor },
  resumeWebhook: { args: 'id: "Webhook:paused"', ...ofItsAuthor },
  pauseWebhook: ofAManager,
  deleteWebhook: ofAManager,
  resendWebhookDelivery: {
    args: 'id: "WebhookDelivery:failed"',
    may: 'olga',
    mayNot: { adam: 'NOT_FOUND', mia: 'NOT_FOUND' },
  },
};
