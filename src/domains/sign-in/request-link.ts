import type { Access } from '../../access/decisions/access.ts';
import { holdAddress } from '../../identity/by-address.ts';
import type { Post } from '../../mail/post.ts';
import { AT_ONCE, enqueue } from '../../queue/jobs.ts';
import { hashOf, newCode } from '../../support/codes.ts';
import { foldEmail } from '../../support/email.ts';
import { HOUR, later, MINUTE } from '../../support/time.ts';
import { findLiveOffer } from '../invitations/offer.ts';
import { candidateFor } from './candidate.ts';

const LASTS = 15 * MINUTE;
const MOST_AN_HOUR = 5;

/** Queues a link for signing in, if the address may have one. `access` reads through the open transaction. */
export async function requestLink(access: Access, post: Post, typed: string, invitation: string | null): Promise<void> {
  const { db } = access.facts;
  const { now } = access.circumstances;
  const emailKey = foldEmail(typed);
  await holdAddress(db, emailKey);
  const recent = await db.signInCode.count({ where: { emailKey, createdAt: { gt: later(now, -HOUR) } } });
  if (recent >= MOST_AN_HOUR) return;
  const offer = invitation === null ? null : await findLiveOffer(access, hashOf(invitation));
  const linkHash = offer?.hash ?? null;
  const candidate = await candidateFor(access, emailKey, linkHash);
  if (!candidate) return;

  const { code, hash } = newCode();
  // It goes to the address as it is stored, never to another spelling that folds to the same.
  const to = { userId: candidate.user?.id ?? null, email: candidate.user?.email ?? emailKey, emailKey };
  const { id } = await db.signInCode.create({
    data: { ...to, hash, linkHash, createdAt: now, expiresAt: later(now, LASTS) },
  });
  // The link may be opened in another browser, so it carries the way back to the invitation.
  const sealed = post.seal(post.linkTo('sign-in', { code, ...(offer && invitation && { invitation }) }));
  await enqueue(db, 'OutgoingMail', [
    { kind: 'SIGN_IN', signInCodeId: id, sealed, language: post.language, sendAt: AT_ONCE, createdAt: now },
  ]);
}
