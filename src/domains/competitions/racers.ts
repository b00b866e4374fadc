import { callerAt, toCaller } from '../../access/callers/caller.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { conflict } from '../../support/errors.ts';

/**
 * For a person whom somebody else names. It asks for standing, not for their permission: a refusal of that
 * would tell whom an address on the blacklist matches.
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
