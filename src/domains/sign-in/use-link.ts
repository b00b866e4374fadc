import type { Access } from '../../access/decisions/access.ts';
import { holdAddress } from '../../identity/by-address.ts';
import { followSanctions } from '../../identity/sanctions.ts';
import { type NewSession, startSession } from '../../identity/session.ts';
import { say } from '../../messages/say.ts';
import { addAuditEntry } from '../../store/audit.ts';
import type { Writer } from '../../store/writer.ts';
import { hashOf } from '../../support/codes.ts';
import { DoorlistError } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { candidateFor } from './candidate.ts';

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
  await holdAddress(db, emailKey);
  const count = await writer.updateMany('SignInCode', where, { usedAt: now });
  const candidate = count === 1 ? await candidateFor(access, emailKey, linkHash) : undefined;
  if (!candidate) throw noSuchLink();

  const user = candidate.user ?? (await writer.create('User', { name: candidate.name, email, emailKey }));
  if (!candidate.user) await followSanctions(writer, [user.id]);
  const started = await startSession(writer, user.id);
  const about = { actorId: user.id, subjectId: user.id, target: formatId('SignInSession', started.session.id) };
  const after = { newUser: candidate.user === null };
  addAuditEntry(writer, { action: 'signIn', ...about, after });
  return started;
}
