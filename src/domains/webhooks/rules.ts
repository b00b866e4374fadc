import { columnIs, NEVER } from '../../access/conditions/condition.ts';
import { both, either, holds, not, own, type Rule, rule, through, where } from '../../access/rules/rule.ts';
import type { RuleSet } from '../../access/rules/rule-set.ts';
import type { Declared, PermissionTable } from '../../access/vocabulary/permission.ts';

const permissions = { Organization: ['webhook:manage'] } as const satisfies PermissionTable;

declare module '../../access/vocabulary/permission.ts' {
  interface PermissionTargets extends Declared<typeof permissions> {}
}

/** A narrowed token does not count as its user, whose other webhooks may tell more than the token may read. */
const madeWithThisToken: Rule<'Webhook'> = rule('made it with this narrowed token', ({ narrowedBy }) =>
  narrowedBy === undefined ? NEVER : columnIs('apiTokenId', narrowedBy),
);

export const authorsWebhook: Rule<'Webhook'> = both<'Webhook'>(
  holds('webhook:manage'),
  either<'Webhook'>(own('is its author', 'authorId'), madeWithThisToken),
);

/** Until its first try nobody has asked whether the author sees its row, so it must not show. */
const wasTried = not<'WebhookDelivery'>('it has been tried', where('it has not been tried', { tries: 0 }));

export const seesDelivery = both<'WebhookDelivery'>(through('webhook', authorsWebhook), wasTried);

export const webhooksRules: RuleSet = {
  permissions,
  visibility: {
    Webhook: holds('webhook:manage'),
    WebhookDelivery: seesDelivery,
  },
};
