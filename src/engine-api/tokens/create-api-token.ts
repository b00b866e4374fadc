import { rowField } from '../../graphql/fields/row-fields.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { newApiToken } from '../../identity/api-token.ts';
import { isInPerson } from '../../identity/credential.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { conflict, forbidden } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { checkName } from '../../values/kinds.ts';
import { checkExpiry, narrowingColumns, termsOf } from './api-token.ts';

const MOST_LIVE_TOKENS = 100;

/** A token that could make tokens would outlive its own revocation. */
function requireSignIn({ credential }: Change): void {
  if (isInPerson(credential)) return;
  throw forbidden(null, say('tokenCannotCreateTokens'));
}

async function requireRoom({ db, actorId, now }: Change): Promise<void> {
  const live = { userId: actorId, revokedAt: null, OR: [{ expiresAt: null }, { expiresAt: { gt: now } }] };
  if ((await db.apiToken.count({ where: live })) < MOST_LIVE_TOKENS) return;
  throw conflict(say('tooManyApiTokens', MOST_LIVE_TOKENS));
}

export function createApiTokenSchema(builder: Builder): void {
  const CreateApiTokenInput = builder.inputType('CreateApiTokenInput', {
    fields: (t) => ({
      name: t.string({ required: true, description: 'What it is for.' }),
      narrowedTo: t.field({
        type: ['Permission'],
        description: 'With this it may use only these permissions, and does nothing that needs none.',
      }),
      expiresAt: t.field({ type: 'DateTime', description: 'Without this it lasts until it is revoked.' }),
    }),
  });

  const NewApiToken = builder.objectRef<{ token: string; row: Row<'ApiToken'> }>('NewApiToken').implement({
    guard: 'inherited',
    fields: (t) => ({
      token: t.exposeString('token', { guard: 'inherited', description: 'It cannot be read again.' }),
      apiToken: rowField(t, 'ApiToken', { guard: 'inherited', find: ({ row }) => row }),
    }),
  });

  mutation(builder, 'createApiToken', {
    description: 'Makes a token that acts as the caller. An API token or a world token cannot do this.',
    guard: 'authenticated',
    args: (arg) => ({ input: arg({ type: CreateApiTokenInput, required: true }) }),
    returns: NewApiToken,
    async run(change, _target, { input }) {
      requireSignIn(change);
      const name = checkName(input.name, 'input.name');
      const expiresAt = input.expiresAt ? checkExpiry(input.expiresAt, change.now, 'input.expiresAt') : null;
      await requireRoom(change);

      const { token, hash } = newApiToken();
      const narrowing = input.narrowedTo ? narrowingColumns(input.narrowedTo) : {};
      const data = { userId: change.actorId, name, hash, expiresAt, createdAt: change.now, ...narrowing };
      const row = await change.create('ApiToken', data);
      change.audit({ target: formatId('ApiToken', row.id), subjectId: row.userId, after: termsOf(row) });
      return { token, row };
    },
  });
}
