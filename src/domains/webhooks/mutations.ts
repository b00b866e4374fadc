import { randomBytes } from 'node:crypto';
import { WebhookAction } from '../../generated/prisma/enums.ts';
import { rowField } from '../../graphql/fields/row-fields.ts';
import type { Context, WebhookSettings } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { jobsAdded } from '../../queue/jobs.ts';
import type { Row } from '../../store/rows.ts';
import { webhookTypesIn } from '../../store/turns.ts';
import { badInput, conflict, forbidden } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { inputOf } from '../../tables/schema.ts';
import { pauseOf } from './pauses.ts';
import { authorsWebhook } from './rules.ts';
import { hostOf, mistakeIn, typesToFollow } from './selection.ts';
import { webhookTable } from './webhook.ts';

type Webhook = Row<'Webhook'>;
type Terms = Pick<Webhook, 'url' | 'type' | 'on' | 'selection'>;
type Sender = Pick<Context, 'principal' | 'settings'>;

const MOST_WEBHOOKS = 100;
const LONGEST_URL = 2000;
const ACTIONS = Object.values(WebhookAction);

const BY_A_MANAGER = { guard: 'webhook:manage', target: { type: 'Webhook', arg: 'id' } } as const;
const BY_ITS_AUTHOR = { ...BY_A_MANAGER, guard: authorsWebhook } as const;

function checkAddress(text: string, settings: WebhookSettings): void {
  const url = new URL(text);
  if (url.username || url.password || text.length > LONGEST_URL) throw badInput('input.url', say('expectedWebhookUrl'));
  if (!settings.mayBeReached(url)) throw badInput('input.url', say('webhookAddressNotAllowed'));
}

function checkTerms({ access: { catalogue } }: Change, terms: Terms, settings: WebhookSettings): Terms {
  const { url, type, on, selection } = terms;
  checkAddress(url, settings);
  if (on.length === 0) throw badInput('input.on', say('noWebhookAction'));
  const mistake = mistakeIn({ catalogue, schema: settings.schema() }, terms, settings.checkLimits);
  if (mistake) throw mistake;
  return { url, type, selection, on: ACTIONS.filter((action) => on.includes(action)) };
}

/** What the audit log says of a webhook. */
export function auditedTerms({ url, type, on, paused }: Webhook): object {
  return { host: hostOf(url), type, on, paused: paused !== null };
}

function newSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`;
}

/** What a token changes must end with it, and only its own webhooks do. */
export function requireOwnToken({ principal }: Sender, { apiTokenId }: Webhook): void {
  if (principal?.apiTokenId !== undefined && principal.apiTokenId !== apiTokenId) {
    throw forbidden(null, say('tokenCannotEditWebhook'));
  }
}

export async function requireRunning({ access }: Change, { settings }: Sender, webhook: Webhook): Promise<void> {
  const reason = await pauseOf(access, settings.webhooks, webhook);
  if (reason) throw conflict(say('webhookIsPaused', reason), { reason });
}

/** Later steps of this transaction, and every instance, must know that there is a webhook to serve. */
export function announce(change: Change, { settings }: Sender, { type }: Webhook): void {
  webhookTypesIn(change.db).add(type);
  change.publish(jobsAdded('WebhookDelivery'));
  settings.webhooks.start();
}

/** An author's edit. It may end a pause, so the deliveries that wait for that are tried at once. */
async function edit(change: Change, sender: Sender, old: Webhook, values: Partial<Webhook>): Promise<Webhook> {
  const webhook = await change.update('Webhook', old, values);
  const waiting = { webhookId: old.id, status: 'QUEUED', problem: 'PAUSED' } as const;
  await change.updateMany('WebhookDelivery', waiting, { sendAt: change.now, attempts: 0 });
  change.audit({ before: auditedTerms(old), after: auditedTerms(webhook) });
  announce(change, sender, webhook);
  return webhook;
}

export function webhookMutations(builder: Builder): void {
  const WebhookWithSecret = builder.objectRef<{ secret: string; row: Webhook }>('WebhookWithSecret').implement({
    description: 'The only time that the secret is shown.',
    guard: 'inherited',
    fields: (t) => ({
      secret: t.exposeString('secret', { description: 'For a Standard Webhooks library.', guard: 'inherited' }),
      webhook: rowField(t, 'Webhook', { guard: 'inherited', find: ({ row }) => row }),
    }),
  });

  builder.queryField('webhookTypes', (t) =>
    t.stringList({
      description: 'The types that a webhook can follow.',
      guard: 'authenticated',
      resolve: (_root, _args, { catalogue }) => typesToFollow(catalogue).sort(),
    }),
  );

  mutation(builder, 'createWebhook', {
    description:
      "Makes a webhook that reads with the caller's rights. One that an API token makes ends with that token.",
    guard: 'webhook:manage',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({ input: arg({ type: inputOf(builder, webhookTable, 'create'), required: true }) }),
    returns: WebhookWithSecret,
    async run(change, { id: organizationId }, { input }, _type, context) {
      const { webhooks } = context.settings;
      const given = { on: ACTIONS, selection: '{ id }', ...(await change.values('Webhook', input)) };
      const terms = checkTerms(change, given as Terms, webhooks);
      if ((await change.db.webhook.count({ where: { organizationId } })) >= MOST_WEBHOOKS) {
        throw conflict(say('tooManyWebhooks', MOST_WEBHOOKS));
      }
      const secret = newSecret();
      const author = { authorId: change.actorId, apiTokenId: context.principal?.apiTokenId };
      const sealed = webhooks.seal.close(secret);
      const row = await change.create('Webhook', { organizationId, ...author, ...terms, sealed });
      change.audit({ target: formatId('Webhook', row.id), after: auditedTerms(row) });
      announce(change, context, row);
      return { secret, row };
    },
  });

  mutation(builder, 'updateWebhook', {
    ...BY_ITS_AUTHOR,
    description: 'Edits a webhook. A field that is left out keeps its value.',
    args: (arg) => ({ input: arg({ type: inputOf(builder, webhookTable, 'update'), required: true }) }),
    returns: 'Webhook',
    async run(change, webhook, { input }, _type, context) {
      requireOwnToken(context, webhook);
      const given = { ...webhook, ...(await change.values('Webhook', input)) };
      return edit(change, context, webhook, checkTerms(change, given as Terms, context.settings.webhooks));
    },
  });

  mutation(builder, 'rotateWebhookSecret', {
    ...BY_ITS_AUTHOR,
    description: 'Replaces the secret at once, also for deliveries that are tried again.',
    returns: WebhookWithSecret,
    async run(change, webhook, _args, _type, context) {
      requireOwnToken(context, webhook);
      const secret = newSecret();
      const sealed = context.settings.webhooks.seal.close(secret);
      return { secret, row: await edit(change, context, webhook, { sealed }) };
    },
  });

  mutation(builder, 'pauseWebhook', {
    ...BY_A_MANAGER,
    description: 'Stops a webhook until its author resumes it. Changes in between are never sent.',
    returns: 'Webhook',
    async run(change, old) {
      if (old.paused) return old;
      const webhook = await change.update('Webhook', old, { paused: 'BY_MANAGER' });
      change.audit({ before: auditedTerms(old), after: auditedTerms(webhook) });
      return webhook;
    },
  });

  mutation(builder, 'resumeWebhook', {
    ...BY_ITS_AUTHOR,
    description: 'Ends a pause. It is a CONFLICT, with the `reason`, if something else would keep the webhook paused.',
    returns: 'Webhook',
    async run(change, webhook, _args, _type, context) {
      requireOwnToken(context, webhook);
      await requireRunning(change, context, { ...webhook, paused: null });
      return webhook.paused ? edit(change, context, webhook, { paused: null }) : webhook;
    },
  });

  mutation(builder, 'deleteWebhook', {
    ...BY_A_MANAGER,
    description: 'Deletes a webhook with its deliveries, also those that wait.',
    returns: 'Boolean',
    async run(change, webhook) {
      await change.delete('Webhook', webhook);
      change.audit({ before: auditedTerms(webhook) });
      return true;
    },
  });
}
