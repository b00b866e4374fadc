import { UNNAMED } from '../../identity/by-address.ts';
import { reapplySanctions } from '../../identity/sanctions.ts';
import { addAuditEntry } from '../../store/audit.ts';
import type { Store } from '../../store/store.ts';
import { inTransaction } from '../../store/writer.ts';
import { emailColumns, nameWithoutAddress } from '../../support/email.ts';
import { formatId, isKey, LONGEST_KEY } from '../../support/ids.ts';
import { languageOf } from '../language.ts';
import type { NewUser } from './types.ts';

function requireKey(value: unknown, field: string): string {
  if (typeof value === 'string' && isKey(value)) return value;
  throw new TypeError(`${field} must be text of 1 to ${LONGEST_KEY} characters, with no control characters.`);
}

/** True if the user is new. One who exists is left as they are, whatever has become of them. */
export async function ensureUser({ db }: Store, user: NewUser): Promise<boolean> {
  const id = requireKey(user.id, 'id');
  const name = requireKey(user.name?.trim() || (nameWithoutAddress(id) ?? UNNAMED), 'name');
  const data = { id, name, language: languageOf(user.language ?? null) ?? null, ...emailColumns(user.email || null) };
  // It is called at every sign-in, so the usual case takes one statement.
  if (await db.user.findUnique({ where: { id }, select: { id: true } })) return false;
  return inTransaction(db, async (writer) => {
    if ((await writer.createMissing('User', [data])).length === 0) return false;
    await reapplySanctions(writer, [id], { byKey: true });
    addAuditEntry(writer, { action: 'ensureUser', subjectId: id, target: formatId('User', id) });
    return true;
  });
}
