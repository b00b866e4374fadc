import type { GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import { Access } from '../../access/decisions/access.ts';
import type { Facts } from '../../access/decisions/facts.ts';
import type { Circumstances } from '../../access/decisions/judge.ts';
import { narrowingOf } from '../../engine-api/tokens/api-token.ts';
import type { WebhookPause } from '../../generated/prisma/enums.ts';
import type { WebhookSettings } from '../../graphql/request/context.ts';
import type { Row } from '../../store/rows.ts';
import { cached } from '../../support/cached.ts';
import { mistakeIn, type Served } from './selection.ts';

type Webhook = Row<'Webhook'>;

/** The rights with which a webhook reads, or why it has none. */
export async function rightsOf(
  facts: Facts,
  { now, banScope }: Circumstances,
  webhook: Webhook,
): Promise<Access | WebhookPause> {
  if (webhook.paused) return webhook.paused;
  const token = webhook.apiTokenId === null ? undefined : await facts.row('ApiToken', webhook.apiTokenId);
  if (token === null || token?.revokedAt || (token?.expiresAt && token.expiresAt <= now)) return 'TOKEN_ENDED';
  const principal = { userId: webhook.authorId, narrowedTo: token && narrowingOf(token) };
  const access = await Access.load(facts, { now, banScope }, principal);
  return (await access.passes('webhook:manage', 'Webhook', webhook)) ? access : 'AUTHOR_LACKS_PERMISSION';
}

const fitting = new WeakMap<GraphQLSchema, LRUCache<string, boolean>>();

function fits(served: Served, webhook: Webhook, { checkLimits }: WebhookSettings): boolean {
  const known = cached(fitting, served.schema, () => new LRUCache({ max: 500 }));
  const key = `${webhook.type} ${webhook.selection}`;
  const answer = known.get(key) ?? mistakeIn(served, webhook, checkLimits) === undefined;
  known.set(key, answer);
  return answer;
}

/** Why a webhook sends nothing now, or null if it is running. `access` is anybody's, and lends its facts and its time. */
export async function pauseOf(
  { facts, circumstances, catalogue }: Access,
  settings: WebhookSettings,
  webhook: Webhook,
): Promise<WebhookPause | null> {
  const rights = await rightsOf(facts, circumstances, webhook);
  if (typeof rights === 'string') return rights;
  if (!fits({ catalogue, schema: settings.schema() }, webhook, settings)) return 'INVALID_SELECTION';
  return settings.seal.open(webhook.sealed) === undefined ? 'UNREADABLE_SECRET' : null;
}
