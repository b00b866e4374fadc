import { NO_TERM, notEnded, type Term } from '../../access/callers/terms.ts';
import { innermost, type ScopeKeys } from '../../access/vocabulary/scopes.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { auditedTerm, isSameTerm } from '../../graphql/writes/term-arguments.ts';
import type { PrismaWhere, Row } from '../../store/rows.ts';
import type { Where } from '../../store/where.ts';
import { formatId } from '../../support/ids.ts';

// These functions write and audit, but check no rights. The mutation must do that first.

export function scopeId(scope: ScopeKeys): string {
  const { type, key } = innermost(scope);
  return formatId(type, key);
}

/** Finds the grants that are running or yet to start. */
export function findGrants({ db, now }: Change, where: PrismaWhere<'Grant'>): Promise<Row<'Grant'>[]> {
  return db.grant.findMany({ where: { AND: [where, notEnded(now)] }, orderBy: { id: 'asc' } });
}

function audited(grant: Term & { readonly role: string }): object {
  return { role: grant.role, ...auditedTerm(grant) };
}

/** A grant that has this term already is returned as it is, with no audit entry. */
export async function setGrantTerm(change: Change, grant: Row<'Grant'>, term: Term): Promise<Row<'Grant'>> {
  if (isSameTerm(grant, term)) return grant;
  const { startsAt, endsAt } = term;
  const updated = await change.update('Grant', grant, { startsAt, endsAt });
  change.audit({ subjectId: grant.userId, target: grant.scope, before: audited(grant), after: audited(updated) });
  return updated;
}

/** The person must have no running or future grant of this role on the scope. `scope` comes from `scopeOf`. */
export async function addGrant(
  change: Change,
  userId: string,
  role: string,
  scope: ScopeKeys,
  { startsAt, endsAt }: Term = NO_TERM,
): Promise<Row<'Grant'>> {
  const { db } = change;
  const key = { userId, role, scope: scopeId(scope) };
  const { _count, _max } = await db.grant.aggregate({ where: key, _count: true, _max: { pastTerm: true } });
  if (_count > 0) {
    await change.updateMany('Grant', { ...key, pastTerm: null }, { pastTerm: (_max.pastTerm ?? 0) + 1 });
  }
  const grant = await change.create('Grant', { ...scope, ...key, startsAt, endsAt });
  change.audit({ subjectId: userId, target: key.scope, after: audited(grant) });
  return grant;
}

type GrantsWhere = PrismaWhere<'Grant'> & Where<'Grant'>;

/** Deletes running and future grants, and returns their number. Ended ones stay as history. */
export async function revokeGrants(change: Change, where: GrantsWhere): Promise<number> {
  const grants = await findGrants(change, where);
  for (const grant of grants) change.audit({ subjectId: grant.userId, target: grant.scope, before: audited(grant) });
  await change.deleteMany('Grant', { AND: [where, notEnded(change.now)] });
  return grants.length;
}

/** Deletes the grants of a role or scope that is being deleted, ended ones included. */
export async function removeGrants(change: Change, where: GrantsWhere): Promise<void> {
  await revokeGrants(change, where);
  await change.deleteMany('Grant', where);
}

/** Makes a grant end at a moment, unless it does so sooner. One that would not have started by then goes. */
export async function endGrant(change: Change, grant: Row<'Grant'>, endsAt: Date): Promise<void> {
  if (grant.startsAt !== null && grant.startsAt >= endsAt) await revokeGrants(change, { id: grant.id });
  else if (grant.endsAt === null || grant.endsAt > endsAt) await setGrantTerm(change, grant, { ...grant, endsAt });
}
