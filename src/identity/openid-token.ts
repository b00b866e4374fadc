import type { JWTPayload } from 'jose';
import type { Facts } from '../access/decisions/facts.ts';
import { rightsChanged } from '../store/notices.ts';
import type { Db, Row } from '../store/rows.ts';
import { selectRows } from '../store/select.ts';
import type { Database } from '../store/tables.ts';
import type { AnyWhere } from '../store/where.ts';
import { inTransaction } from '../store/writer.ts';
import { type EmailColumns, emailColumns } from '../support/email.ts';
import { linkByAddress, UNNAMED } from './by-address.ts';
import { keyClaim, nameIn, traitsClaim, verifyJwt } from './claims.ts';
import type { Identity } from './credential.ts';
import type { OpenIdProvider } from './openid-provider.ts';
import { proofOf } from './proof.ts';
import { reapplySanctions } from './sanctions.ts';

export interface OpenIdOptions {
  readonly provider: OpenIdProvider;
  readonly audience: string;
  /** Without it, this issuer's tokens carry no traits. */
  readonly traitsClaim: string | undefined;
  /** An unknown subject may become the user who has their verified address. */
  readonly matchEmail?: boolean;
}

interface Subject {
  readonly issuer: string;
  readonly subject: string;
}

type Link = Row<'OpenIdLink'>;

const ALGORITHMS = [
  'RS256',
  'RS384',
  'RS512',
  'PS256',
  'PS384',
  'PS512',
  'ES256',
  'ES384',
  'ES512',
  'EdDSA',
  'Ed25519',
];

/** By its whole name, which may be a URL, or else by a path such as `realm_access.roles`. */
function claimAt(claims: JWTPayload, name: string): unknown {
  const own = (holder: unknown, key: string): unknown =>
    holder && Object.hasOwn(holder, key) ? (holder as JWTPayload)[key] : undefined;
  return own(claims, name) ?? name.split('.').reduce<unknown>(own, claims) ?? undefined;
}

/** Kept so that a blacklist entry by address finds the person. Only `matchEmail` matches them to an account by it. */
function verifiedAddress({ email, email_verified }: JWTPayload): EmailColumns {
  // Cognito and Apple send it as text.
  const verified = email_verified === true || (typeof email_verified === 'string' && /^true$/i.test(email_verified));
  try {
    return emailColumns(verified && typeof email === 'string' && !/[\p{Cc}\p{Cs}]/u.test(email) ? email : null);
  } catch {
    return emailColumns(null);
  }
}

/** People often sign in before they have confirmed their address. One that a user has is never replaced. */
async function fillInAddress(db: Db, userId: string, address: EmailColumns): Promise<void> {
  if (address.email === null) return;
  await inTransaction(db, async (writer) => {
    if ((await writer.updateMany('User', { id: userId, email: null }, address)) === 0) return;
    await reapplySanctions(writer, [userId]);
    // The address may be on a blacklist, which must end their open subscriptions.
    writer.publish(rightsChanged(null));
  });
}

async function linkOf(database: Database, subject: Subject, claims: JWTPayload, matchEmail = false): Promise<Link> {
  const { db } = database;
  const address = verifiedAddress(claims);
  const find = async (further: AnyWhere = {}): Promise<Link | undefined> =>
    (await selectRows(database, 'OpenIdLink', { where: { ...subject, ...further }, take: 1 }))[0] as Link | undefined;
  const complete = await find(address.email === null ? {} : { user: { email: { not: null } } });
  if (complete) return complete;
  const known = await find();
  if (known) {
    await fillInAddress(db, known.userId, address);
    return known;
  }
  try {
    const { emailKey } = address;
    const matched = matchEmail && emailKey !== null && (await linkByAddress(db, subject, emailKey));
    if (matched) return matched;
    const name = nameIn(claims) ?? UNNAMED;
    return await inTransaction(db, async (writer) => {
      const { id: userId } = await writer.create('User', { name, ...address });
      const link = await writer.create('OpenIdLink', { ...subject, userId });
      await reapplySanctions(writer, [userId]);
      return link;
    });
  } catch (error) {
    // Two first requests can arrive together.
    return (await find()) ?? Promise.reject(error);
  }
}

export async function verifyOpenIdToken(
  database: Database,
  options: OpenIdOptions,
  token: string,
  now: Date,
): Promise<Identity> {
  const { provider, audience } = options;
  const { issuer } = provider;
  const { keys } = await provider.discover();
  const expected = { algorithms: ALGORITHMS, issuer, audience, currentDate: now };
  const { claims, expiresAt } = await verifyJwt(token, keys, expected);

  const claimed = options.traitsClaim === undefined ? undefined : claimAt(claims, options.traitsClaim);
  // Some providers send a single trait as a string instead of a list.
  const traits = traitsClaim(typeof claimed === 'string' ? [claimed] : claimed);
  const { id, userId } = await linkOf(
    database,
    { issuer, subject: keyClaim(claims.sub, 'sub') },
    claims,
    options.matchEmail,
  );
  const stillGood = async (facts: Facts): Promise<boolean> => (await facts.row('OpenIdLink', id))?.userId === userId;
  return {
    principal: { userId, traits },
    credential: { kind: 'openid', expiresAt, stillGood, proof: () => proofOf('OpenIdLink', { id, userId }) },
  };
}
