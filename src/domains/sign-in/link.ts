import type { Access } from '../../access/decisions/access.ts';
import { holderOf, lockAddress, UNNAMED } from '../../identity/by-address.ts';
import { reapplySanctions } from '../../identity/sanctions.ts';
import { type NewSession, startSession } from '../../identity/session.ts';
import type { Mailer } from '../../mail/mailer.ts';
import { say } from '../../messages/say.ts';
import { AT_ONCE, enqueue } from '../../queue/jobs.ts';
import { addAuditEntry } from '../../store/audit.ts';
import type { Row } from '../../store/rows.ts';
import type { Writer } from '../../store/writer.ts';
import { hashOf, newCode } from '../../support/codes.ts';
import { foldEmail } from '../../support/email.ts';
import { DoorlistError } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { HOUR, later, MINUTE } from '../../support/time.ts';
import { findLiveInvitation, isLink, liveInvitationsTo } from '../invitations/any-invitation.ts';

/** Who an address signs in as: a user, or a newcomer who is to be created under a name. */
type Candidate = { readonly user: Row<'User'> } | { readonly user: null; readonly name: string };

/** This runs when a link is requested, and again when it is used. Undefined if nobody may sign in with the address. */
async function candidateFor(access: Access, emailKey: string, linkHash: string | null): Promise<Candidate | undefined> {
  const holder = await holderOf(access.facts.db, emailKey);
  if (holder === 'several') return undefined;
  // Mail must not be a way round what the provider asks of a linked user, such as a second factor.
  if (holder !== 'nobody') return holder.active && !holder.linked ? { user: holder } : undefined;

  const invitations = await liveInvitationsTo(access, emailKey);
  if (invitations.length > 0) return { user: null, name: invitations.find(({ name }) => name)?.name ?? UNNAMED };
  const invitedBy = linkHash === null ? null : await findLiveInvitation(access, linkHash);
  return invitedBy && isLink(invitedBy) ? { user: null, name: UNNAMED } : undefined;
}

const LIFETIME = 15 * MINUTE;
const MOST_AN_HOUR = 5;

/** Queues a link for signing in, if the address may have one. `access` reads through the open transaction. */
export async function requestLink(
  writer: Writer,
  access: Access,
  mailer: Mailer,
  typed: string,
  invitation: string | null,
  event: string | null,
): Promise<void> {
  const { db, now } = writer;
  const emailKey = foldEmail(typed);
  await lockAddress(db, emailKey);
  const recent = await db.signInCode.count({ where: { emailKey, createdAt: { gt: later(now, -HOUR) } } });
  if (recent >= MOST_AN_HOUR) return;
  const invitedBy = invitation === null ? null : await findLiveInvitation(access, hashOf(invitation));
  const linkHash = invitedBy?.hash ?? null;
  const candidate = await candidateFor(access, emailKey, linkHash);
  if (!candidate) return;

  const { code, hash } = newCode();
  // It goes to the address as it is stored, never to another spelling that folds to the same.
  const to = { userId: candidate.user?.id ?? null, email: candidate.user?.email ?? emailKey, emailKey };
  const { id } = await writer.create('SignInCode', { ...to, hash, linkHash, expiresAt: later(now, LIFETIME) });
  // The link may be opened in another browser, so it carries the way back to the invitation.
  const sealed = mailer.seal(
    mailer.linkTo('sign-in', { code, ...(invitedBy && invitation && { invitation }), ...(event && { event }) }),
  );
  await enqueue(writer, 'OutgoingMail', [
    { kind: 'SIGN_IN', signInCodeId: id, sealed, language: mailer.language, sendAt: AT_ONCE },
  ]);
}

function noSuchLink(): DoorlistError {
  return new DoorlistError('NOT_FOUND', say('noSuchSignInLink'));
}

/** Spends a mailed code, and starts a session. `access` reads through the open transaction. */
export async function useLink(writer: Writer, access: Access, code: string): Promise<NewSession> {
  const { db, now } = writer;
  const where = { hash: hashOf(code), usedAt: null, expiresAt: { gt: now } };
  const mailed = await db.signInCode.findFirst({ where });
  if (!mailed) throw noSuchLink();
  const { email, emailKey, linkHash } = mailed;
  await lockAddress(db, emailKey);
  const count = await writer.updateMany('SignInCode', where, { usedAt: now });
  const candidate = count === 1 ? await candidateFor(access, emailKey, linkHash) : undefined;
  if (!candidate) throw noSuchLink();

  const user = candidate.user ?? (await writer.create('User', { name: candidate.name, email, emailKey }));
  if (!candidate.user) await reapplySanctions(writer, [user.id]);
  const started = await startSession(writer, user.id);
  const about = { actorId: user.id, subjectId: user.id, target: formatId('SignInSession', started.session.id) };
  const after = { newUser: candidate.user === null };
  addAuditEntry(writer, { action: 'signIn', ...about, after });
  return started;
}
