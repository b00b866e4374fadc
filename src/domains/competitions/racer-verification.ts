import { callerAt, toCaller } from '../../access/callers/caller.ts';
import { personNamed } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { conflict, forbidden } from '../../support/errors.ts';
import { parseKey } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import { VERIFIER } from './rules.ts';

/**
 * Checks a person whom the caller names. It checks their good standing and not their permission, because a refused
 * permission would tell whom an address on the blacklist matches.
 */
export async function requireGoodStanding(
  { access, now }: Change,
  organizationId: string,
  userId: string,
): Promise<void> {
  const record = await access.facts.callerRecord(userId);
  if (
    record &&
    (record.owns.includes(organizationId) || callerAt(toCaller(record), now).inGoodStanding.has(organizationId))
  )
    return;
  throw conflict(say('notInGoodStanding'));
}

/** The caller must be a verified racer where the tournament or qualifier asks for it. */
export async function requireVerification(
  { db, actorId }: Change,
  { organizationId, verifiedOnly }: Row<'Tournament' | 'Qualifier'>,
): Promise<void> {
  if (!verifiedOnly || (await db.racerVerification.count({ where: { organizationId, userId: actorId } })) > 0) return;
  throw conflict(say('verifiedRacersOnly'), { reason: 'NOT_VERIFIED' });
}

export const racerVerificationTable = table('RacerVerification', {
  description: 'An organization vouches for a racer, who may then take part in what is `verifiedOnly`.',
  collection: 'racerVerifications',
  fields: (f) => ({
    organization: f.parent(),
    user: f.profile({ erasure: 'erased' }),
    verifier: f.profile({ read: VERIFIER.guard, erasure: 'kept' }),
    note: f.text({ read: 'member:manage' }),
    createdAt: f.stamp(),
  }),
  filters: ['organization', 'user', { name: personNamed('user') }],
  orders: ['createdAt'],
  lists: {
    'Organization.racerVerifications': { description: "All of them with `member:manage`, else only the caller's own." },
    'Viewer.racerVerifications': { of: 'userId' },
  },
  file: { identity: ['organization', 'user'] },
});

export function racerVerificationSchema(builder: Builder): void {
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
      const data = await change.values('RacerVerification', { note }, '');
      const earlier = await change.db.racerVerification.findFirst({ where: key });
      if (earlier) return change.update('RacerVerification', earlier, data);
      change.audit({ subjectId: key.userId, before: { verified: false }, after: { verified: true } });
      return change.create('RacerVerification', { ...key, ...data, verifierId: change.actorId });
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
      const count = await change.deleteMany('RacerVerification', { organizationId: id, userId });
      if (count > 0) change.audit({ subjectId: userId, before: { verified: true }, after: { verified: false } });
      return count > 0;
    },
  });
}
