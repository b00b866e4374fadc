import type { JWTPayload } from 'jose';
import type { Facts } from '../access/decisions/facts.ts';
import type { Db } from '../store/rows.ts';
import { inTransaction } from '../store/writer.ts';
import { AUDIENCE, keyClaim, nameIn, traitsClaim, verifyJwt } from './claims.ts';
import { type Identity, refusedToken, shown } from './credential.ts';
import { proofOf } from './proof.ts';
import { reapplySanctions } from './sanctions.ts';

export const WORLD_ISSUER_PREFIX = 'World:';

/** The `unverified` claims only say which world's secret to use. The token is then verified with that secret. */
export async function verifyWorldToken(db: Db, token: string, unverified: JWTPayload, now: Date): Promise<Identity> {
  const issuer = unverified.iss as string;
  const worldId = keyClaim(issuer.slice(WORLD_ISSUER_PREFIX.length), 'iss');
  // Ticket shops number their customers as often as they name them.
  const uid = keyClaim(Number.isSafeInteger(unverified.uid) ? String(unverified.uid) : unverified.uid, 'uid');
  const world = await db.world.findUnique({
    where: { id: worldId },
    select: { tokenSecret: true, tokenUsers: { where: { uid }, select: { id: true } } },
  });
  if (!world) throw refusedToken(`the world ${shown(worldId)} is unknown`);

  const { tokenSecret } = world;
  const expected = { algorithms: ['HS256'], issuer, audience: AUDIENCE, currentDate: now };
  const { claims, expiresAt } = await verifyJwt(token, () => Buffer.from(tokenSecret), expected);
  const traits = traitsClaim(claims.traits);
  const userId = world.tokenUsers[0]?.id ?? (await createBearer(db, worldId, uid, nameIn(claims)));
  const stillGood = async (facts: Facts): Promise<boolean> =>
    (await facts.row('World', worldId))?.tokenSecret === tokenSecret;
  return {
    principal: { userId, traits },
    credential: { kind: 'world', expiresAt, stillGood, proof: () => proofOf('World', { id: worldId, tokenSecret }) },
  };
}

/** The uid may be an order code, so it is not used as a name. Two simultaneous first requests get the same user. */
function createBearer(db: Db, worldId: string, uid: string, name = 'Guest'): Promise<string> {
  return inTransaction(db, async (writer) => {
    await writer.createMissing('User', [{ worldId, uid, name }]);
    const { id } = await writer.db.user.findUniqueOrThrow({ where: { worldId_uid: { worldId, uid } } });
    await reapplySanctions(writer, [id]);
    return id;
  });
}
