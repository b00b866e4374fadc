import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { belongsTo, person, personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/viewer.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { forbidden } from '../../support/errors.ts';
import { parseKey } from '../../support/ids.ts';
import { requireGoodStanding } from './racers.ts';
import { VERIFIER } from './rules.ts';

export function racerVerificationSchema(builder: Builder): void {
  modelType(builder, 'RacerVerification', {
    description: 'An organization vouches for a racer, who may then take part in what is `verifiedOnly`.',
    filters: { organization: belongsTo('organization'), user: person('user'), name: personNamed('user') },
    orders: ['createdAt'],
    fields: (t, related) => ({
      user: related.profile('userId', { guard: 'inherited' }),
      verifier: related.profile('verifierId', { guard: VERIFIER.guard }),
      note: t.exposeString('note', { guard: 'member:manage', nullable: true }),
      organization: related.parent('organization', { guard: 'inherited' }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  modelFields(builder, 'Organization', (_t, related) => ({
    racerVerifications: related.children('racerVerifications', {
      description: "All of them with `member:manage`, else only the caller's own.",
      guard: 'inherited',
    }),
  }));

  builder.objectField(viewerType(builder), 'racerVerifications', (t) =>
    connectionField(t, 'RacerVerification', { guard: 'inherited', where: (viewer) => ({ userId: viewer.id }) }),
  );

  mutation(builder, 'verifyRacer', {
    description: 'Verifies somebody else who is in good standing. Verifying them again changes only the note.',
    guard: 'member:manage',
    target: { type: 'Organization', arg: 'organization' },
    feature: 'COMPETITIONS',
    args: (arg) => ({ user: arg.id({ required: true }), note: arg.string() }),
    returns: 'RacerVerification',
    async run(change, organization, { user, note }) {
      const key = { organizationId: organization.id, userId: (await change.person(user, 'user')).id };
      if (key.userId === change.actorId) {
        throw forbidden('member:manage', say('cannotVerifyOneself'));
      }
      await requireGoodStanding(change, key.organizationId, key.userId);
      const table = change.db.racerVerification;
      const data = await change.values('RacerVerification', { note }, '');
      if ((await table.count({ where: key })) > 0) return table.update({ where: { organizationId_userId: key }, data });
      change.audit({ subjectId: key.userId, before: { verified: false }, after: { verified: true } });
      return table.create({ data: { ...key, ...data, verifierId: change.actorId } });
    },
  });

  mutation(builder, 'revokeRacerVerification', {
    description: "Takes a verification back. The racer's entries and races stay. False if there was none.",
    guard: 'member:manage',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({ user: arg.id({ required: true }) }),
    returns: 'Boolean',
    async run(change, { id }, args) {
      const userId = parseKey(args.user, 'User', 'user');
      const { count } = await change.db.racerVerification.deleteMany({ where: { organizationId: id, userId } });
      if (count > 0) change.audit({ subjectId: userId, before: { verified: true }, after: { verified: false } });
      return count > 0;
    },
  });
}
