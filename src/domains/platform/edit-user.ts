import { type CallerRecord, loadCallerRecords } from '../../access/callers/caller-record.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import { requireRankOver } from '../../graphql/writes/delegation.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { reapplySanctions } from '../../identity/sanctions.ts';
import { endSignIns } from '../../identity/session.ts';
import { say } from '../../messages/say.ts';
import { emailColumns } from '../../support/email.ts';
import { forbidden } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { updateAudited } from '../../tables/mutations.ts';
import { inputOf, LEFT_OUT_STAYS } from '../../tables/schema.ts';
import { LANGUAGE, userTable } from './user.ts';

export function editUserSchema(builder: Builder): void {
  const CreateUserInput = inputOf(builder, userTable, 'create');
  const UpdateUserInput = inputOf(builder, userTable, 'update', LEFT_OUT_STAYS);

  const UpdateViewerInput = builder.inputType('UpdateViewerInput', {
    fields: (t) => ({ name: t.string(), language: t.string({ description: LANGUAGE }) }),
  });

  mutation(builder, 'createUser', {
    description: 'Creates an account at the level USER. It sends no invitation and makes no token.',
    guard: 'platform:admin',
    args: (arg) => ({ input: arg({ type: CreateUserInput, required: true }) }),
    returns: 'User',
    async run(change, _platform, { input: { email, ...input } }) {
      const data = { ...(await change.values('User', input)), ...emailColumns(email ?? null, 'input.email') };
      const user = await change.create('User', data);
      await reapplySanctions(change, [user.id]);
      change.audit({ target: formatId('User', user.id), subjectId: user.id, after: { level: user.level } });
      return user;
    },
  });

  mutation(builder, 'updateUser', {
    description: "Edits a user whose level is no higher than the caller's. Nobody changes their own rate limit.",
    guard: 'user:manage',
    target: { type: 'User', arg: 'id' },
    turn: 'organization',
    args: (arg) => ({ input: arg({ type: UpdateUserInput, required: true }) }),
    returns: 'User',
    async run(change, user, { input }) {
      requireRankOver(change, user);
      if (input.rateLimit !== undefined && input.rateLimit !== user.rateLimit) {
        if (user.id === change.actorId) {
          throw forbidden(null, say('ownRateLimitIsFixed'));
        }
        change.audit({ subjectId: user.id, after: { changed: 'rateLimit' } });
      }
      return updateAudited(change, userTable, user, await change.values('User', input));
    },
  });

  mutation(builder, 'setUserEmail', {
    description: "Sets a user's address, or with an empty text removes it. Addresses need not be unique.",
    guard: 'user:update_email',
    target: { type: 'User', arg: 'user' },
    args: (arg) => ({ email: arg.string({ required: true }) }),
    returns: 'User',
    async run(change, user, { email }) {
      const data = emailColumns(email === '' ? null : email);
      // Blacklists match on the address, so this is a change of rights.
      if (data.email !== user.email) change.audit({ subjectId: user.id, after: { changed: 'email' } });
      const isAnother = data.emailKey !== user.emailKey;
      if (isAnother) await endSignIns(change, user);
      const updated = await change.update('User', user, data);
      if (isAnother) await reapplySanctions(change, [user.id]);
      return updated;
    },
  });

  mutation(builder, 'updateViewer', {
    description: "Sets the caller's own name and language.",
    guard: 'authenticated',
    turn: 'shared',
    args: (arg) => ({ input: arg({ type: UpdateViewerInput, required: true }) }),
    returns: viewerType(builder),
    async run(change, _platform, { input }) {
      await change.update('User', { id: change.actorId }, await change.values('User', input));
      const [viewer] = await loadCallerRecords(change.db, [change.actorId]);
      return viewer as CallerRecord;
    },
  });
}
