import { writeAudit } from '../../graphql/writes/audit.ts';
import { followSanctions } from '../../identity/sanctions.ts';
import type { Store } from '../../store/store.ts';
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
  const name = requireKey(user.name?.trim() || (nameWithoutAddress(id) ?? 'New user'), 'name');
  const data = { id, name, language: languageOf(user.language ?? null) ?? null, ...emailColumns(user.email || null) };
  // It is called at every sign-in, so the usual case takes one statement.
  if (await db.user.findUnique({ where: { id }, select: { id: true } })) return false;
  return db.$transaction(async (transaction) => {
    const { count } = await transaction.user.createMany({ data, skipDuplicates: true });
    if (count === 0) return false;
    await followSanctions(transaction, [id], { byKey: true });
    const entry = { action: 'ensureUser', outcome: 'CHANGED', actorId: null, permission: null } as const;
    await writeAudit(transaction, [{ ...entry, subjectId: id, target: formatId('User', id) }], new Date());
    return true;
  });
}
