import { own, type Rule } from '../../access/rules/rule.ts';
import { modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/viewer.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { formatId } from '../../support/ids.ts';

export const ownsSession: Rule<'SignInSession'> = own('is its user', 'userId');

async function end(change: Change, id: string | undefined): Promise<boolean> {
  if (id === undefined) return false;
  await change.deleteMany('SignInSession', { id });
  change.audit({ target: formatId('SignInSession', id), subjectId: change.actorId, after: { ended: true } });
  return true;
}

export function sessionSchema(builder: Builder): void {
  modelType(builder, 'SignInSession', {
    description: 'One sign-in by mail. It lasts 30 days.',
    orders: ['createdAt'],
    defaultOrder: ['createdAt', 'desc'],
    fields: (t) => ({
      current: t.boolean({
        description: 'This request came with its token.',
        guard: 'inherited',
        resolve: ({ id }, _args, { credential }) => credential?.sessionId === id,
      }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
      expiresAt: t.expose('expiresAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  builder.objectField(viewerType(builder), 'sessions', (t) =>
    connectionField(t, 'SignInSession', {
      description: 'Those that have not ended.',
      guard: 'inherited',
      where: (viewer, _args, { access }) => ({ userId: viewer.id, expiresAt: { gt: access.circumstances.now } }),
    }),
  );

  mutation(builder, 'signOut', {
    description: 'Ends the session whose token the request came with. False for any other kind of token.',
    guard: 'authenticated',
    turn: 'shared',
    returns: 'Boolean',
    run: (change) => end(change, change.credential?.sessionId),
  });

  mutation(builder, 'endSession', {
    description: "Ends one of the caller's sessions, and with it the subscriptions that it opened.",
    guard: ownsSession,
    target: { type: 'SignInSession', arg: 'id' },
    turn: 'shared',
    returns: 'Boolean',
    run: (change, { id }) => end(change, id),
  });
}
