import { own, type Rule } from '../../access/rules/rule.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { formatId } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';

export const ownsSession: Rule<'SignInSession'> = own('is its user', 'userId');

async function end(change: Change, id: string | undefined): Promise<boolean> {
  if (id === undefined) return false;
  await change.deleteMany('SignInSession', { id });
  change.audit({ target: formatId('SignInSession', id), subjectId: change.actorId, after: { ended: true } });
  return true;
}

export const signInSessionTable = table('SignInSession', {
  description: 'One sign-in by mail. It lasts 30 days.',
  collection: 'signInSessions',
  fields: (f) => ({
    user: f.profile({ read: false, fixed: true, erasure: 'erased', told: 'theirs' }),
    hash: f.hash({ read: false }),
    expiresAt: f.time(),
    createdAt: f.stamp(),
  }),
  computed: (t) => ({
    current: t.boolean({
      description: 'This request came with its token.',
      guard: 'inherited',
      resolve: ({ id }, _args, { credential }) => credential?.sessionId === id,
    }),
  }),
  orders: ['createdAt'],
  defaultOrder: ['createdAt', 'desc'],
});

export const signInCodeTable = table('SignInCode', {
  fields: (f) => ({
    user: f.profile({ erasure: 'erased', told: 'theirs', withColumns: ['email', 'createdAt', 'usedAt'] }),
  }),
});

export function sessionSchema(builder: Builder): void {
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
