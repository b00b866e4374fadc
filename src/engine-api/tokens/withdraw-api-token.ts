import type { Permission } from '../../access/vocabulary/permission.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { requireRankOver } from '../../graphql/writes/delegation.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { checkExpiry, narrowingColumns, narrowingOf, termsOf } from './api-token.ts';
import { keepsToken } from './rules.ts';

type Token = Row<'ApiToken'>;

// A token acts in every organization, so no write anywhere may overlap a change to it.
const ON_A_TOKEN = { guard: keepsToken, target: { type: 'ApiToken', arg: 'apiToken' }, turn: 'platform' } as const;

async function reduce(change: Change, token: Token, data: Partial<Token>): Promise<Token> {
  requireRankOver(change, await change.db.user.findUniqueOrThrow({ where: { id: token.userId } }));
  const updated = await change.update('ApiToken', token, data);
  const [before, after] = [termsOf(token), termsOf(updated)];
  if (JSON.stringify(before) !== JSON.stringify(after)) change.audit({ subjectId: token.userId, before, after });
  return updated;
}

function checkNarrower(token: Token, to: readonly Permission[]): readonly Permission[] {
  const held = narrowingOf(token);
  const added = to.find((permission) => held?.includes(permission) === false);
  if (added === undefined) return to;
  throw badInput('to', say('tokenCannotBeWidened', added));
}

function checkSooner({ expiresAt }: Token, at: Date): Date {
  if (expiresAt === null || at <= expiresAt) return at;
  throw badInput('at', say('tokenCannotBeExtended'));
}

export function withdrawApiTokenSchema(builder: Builder): void {
  mutation(builder, 'narrowApiToken', {
    ...ON_A_TOKEN,
    description: 'Leaves a token only some of the permissions that it has.',
    args: (arg) => ({ to: arg({ type: ['Permission'], required: true }) }),
    returns: 'ApiToken',
    run: (change, token, { to }) => reduce(change, token, narrowingColumns(checkNarrower(token, to))),
  });

  mutation(builder, 'expireApiToken', {
    ...ON_A_TOKEN,
    description: 'Gives a token an expiry, or an earlier one.',
    args: (arg) => ({ at: arg({ type: 'DateTime', required: true }) }),
    returns: 'ApiToken',
    run: (change, token, { at }) =>
      reduce(change, token, { expiresAt: checkSooner(token, checkExpiry(at, change.now, 'at')) }),
  });

  mutation(builder, 'revokeApiToken', {
    ...ON_A_TOKEN,
    description: 'Ends a token for good, and with it the subscriptions that it opened.',
    returns: 'ApiToken',
    run: (change, token) => reduce(change, token, { revokedAt: token.revokedAt ?? change.now }),
  });
}
