import { toCaller } from '../../access/callers/caller.ts';
import type { CallerRecord } from '../../access/callers/caller-record.ts';
import { Access } from '../../access/decisions/access.ts';
import { isTrue } from '../../access/explanations/evidence.ts';
import { banned, exemptFromBans } from '../../access/rules/standings.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { afterChangesOfRights } from '../../graphql/writes/listeners.ts';
import { selectJson } from '../../store/client.ts';
import { arrayLiteral, keyIn } from '../../store/key-list.ts';
import { formatId } from '../../support/ids.ts';

// Many mutations can ban somebody: a new status, a blacklist entry, a new address, or the loss of an office or level
// that exempted them. So this runs after every change of rights, and asks the rule who is banned.

/** A YES, or a claim of a potluck item, of somebody who may be banned. */
interface Commitment {
  readonly kind: 'rsvp' | 'claim';
  readonly id: string;
  readonly organizationId: string;
  readonly eventId: string;
  readonly userId: string;
}

/**
 * Selects the commitments of the users in `$1` who have a ban on record and, if `$2`, of everybody whose address is on
 * the blacklist of the organization `$3`.
 */
const COMMITMENTS = `
  WITH suspect AS (
    SELECT "userId" AS id FROM "Member" WHERE "userId" = ANY($1::text[]) AND status = 'BANNED'
    UNION SELECT "userId" FROM "BlacklistEntry" WHERE "userId" = ANY($1::text[])
    UNION SELECT u.id FROM "User" u JOIN "BlacklistEntry" b USING ("emailKey") WHERE u.id = ANY($1::text[])
    UNION SELECT u.id FROM "BlacklistEntry" b JOIN "User" u USING ("emailKey")
      WHERE $2::text = 'true' AND b."organizationId" = $3::text
  )
  SELECT row_to_json(c)::text AS json FROM (
    SELECT 'rsvp' AS kind, r.id, r."organizationId", r."eventId", r."userId"
    FROM suspect JOIN "Rsvp" r ON r."userId" = suspect.id WHERE r.status = 'YES'
    UNION ALL SELECT 'claim', p.id, p."organizationId", p."eventId", p."claimedById"
    FROM suspect JOIN "PotluckItem" p ON p."claimedById" = suspect.id
  ) c JOIN "Event" e ON e.id = c."eventId"
  WHERE (e."endsAt" IS NULL OR e."endsAt" >= $4::timestamptz) AND ($5::text = 'true' OR c."organizationId" = $3::text)`;

function isBannedByName({ memberships, listedByUser }: CallerRecord, organizationId: string): boolean {
  const membership = memberships.find((one) => one.organizationId === organizationId);
  return membership?.status === 'BANNED' || listedByUser.includes(organizationId);
}

async function affectedCommitments(change: Change): Promise<Commitment[]> {
  const { audits, actorId, organizationId, now } = change;
  const { record, bannedIn } = change.access.caller;
  // Nobody bans themselves. So a purchase or an answer, which changes the buyer's own rights, costs no statement here.
  const actorIsClear = bannedIn.size === 0 && record.listedByAddress.length === 0;
  const named = new Set(audits.flatMap(({ subjectId }) => subjectId ?? []));
  if (actorIsClear) named.delete(actorId);
  else named.add(actorId);
  const unnamed = audits.some(({ subjectId }) => subjectId == null);
  if (named.size === 0 && !unnamed) return [];
  const parameters = [
    arrayLiteral([...named]),
    unnamed,
    organizationId ?? '',
    now.toISOString(),
    change.reachesEverywhere,
  ];
  return (await selectJson(change.db, COMMITMENTS, parameters.map(String))) as Commitment[];
}

async function withdrawTheBanned(change: Change): Promise<void> {
  const { access } = change;
  const facts = access.facts.anew();
  const judged = await Promise.all(
    (await affectedCommitments(change)).map(async (commitment) => {
      const record = (await facts.callerRecord(commitment.userId)) as CallerRecord;
      const { user } = new Access(facts, access.circumstances, toCaller(record)).judge;
      const [isBanned, isExempt] = await Promise.all(
        [banned, exemptFromBans].map((rule) => isTrue(rule.build(user, 'Rsvp'), { ...commitment }, facts)),
      );
      return isBanned && !isExempt ? [{ ...commitment, record }] : [];
    }),
  );
  const lost = judged.flat();
  if (lost.length === 0) return;

  const answers = lost.filter(({ kind }) => kind === 'rsvp');
  const claims = lost.filter(({ kind }) => kind === 'claim');
  await change.deleteMany('Rsvp', { id: keyIn(answers.map(({ id }) => id)) });
  await change.updateMany('PotluckItem', { id: keyIn(claims.map(({ id }) => id)) }, { claimedById: null });
  for (const { organizationId, eventId, userId, record } of answers) {
    // The log must not say whom an address matches, or what another organization did.
    if (organizationId !== change.organizationId || !isBannedByName(record, organizationId)) continue;
    const target = formatId('Event', eventId);
    change.audit({ target, subjectId: userId, before: { rsvp: 'YES' }, after: { rsvp: null } });
  }
}

/** A ban frees the person's places at events that have not ended. Tickets stay, since money may have moved. */
export function freePlacesOnBan(builder: Builder): void {
  afterChangesOfRights(builder, withdrawTheBanned);
}
