import type { CallerRecord } from '../../access/callers/caller-record.ts';
import { endAt, endOfStanding, FOR_GOOD, spanOf, type Term } from '../../access/callers/terms.ts';
import { innermost, type ScopeKeys } from '../../access/vocabulary/scopes.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { findExpiry, outlastsCaller, type PermissionCheck } from '../../graphql/writes/delegation.ts';
import { addsUntil } from '../../graphql/writes/term-arguments.ts';
import type { AnyRow, Row } from '../../store/rows.ts';
import { requireCoverOfRoles, requireGrantee, requireImpliedAccess } from './grant-checks.ts';
import type { RolePermissions } from './role-names.ts';
import { INVITED_ROLE, managesGrants } from './rules.ts';
import { addGrant, findGrants, scopeId, setGrantTerm } from './store-grant.ts';

/** The person who gets or loses roles, and the scope on which that happens. */
export interface Assignee {
  readonly userId: string;
  readonly scope: ScopeKeys;
  /** The roles that can be granted on the scope. */
  readonly roles: RolePermissions;
}

/** For one role, `room:invite` stands in for the right to grant and for cover. */
export async function mayInviteAs({ access }: Change, role: string, { roomId }: ScopeKeys): Promise<boolean> {
  const room = role === INVITED_ROLE && roomId !== null ? await access.facts.row('Room', roomId) : null;
  return room !== null && access.can('room:invite', 'Room', room);
}

/** Checks that the caller may give or take away a role at `change.now`. */
export async function requirePowerOverRole(
  change: Change,
  { userId, scope, roles }: Assignee,
  role: string,
): Promise<void> {
  if (await mayInviteAs(change, role, scope)) return;
  const { type, key } = innermost(scope);
  await change.require(managesGrants, type, (await change.access.facts.row(type, key)) as AnyRow);
  await requireCoverOfRoles(change, userId, [role], roles, scope);
}

interface Appointment {
  readonly role: string;
  /** The running or future grant that it changes. */
  readonly held: Row<'Grant'> | null;
  readonly term: Term;
}

/**
 * Returns the term that the caller may give. A grant counts only while its holder is in good standing, so the caller's
 * rights need only last that long. That end is then stored, so that a later change of standing cannot extend the grant.
 */
async function coveredTerm(
  change: Change,
  assignee: Assignee,
  grantee: CallerRecord,
  asked: Appointment,
): Promise<Term> {
  const { userId, scope } = assignee;
  const { role, held, term } = asked;
  const check: PermissionCheck = async (then) => {
    await requirePowerOverRole(then, assignee, role);
    await requireImpliedAccess(then, userId, scope);
  };
  const expiry = await findExpiry(change, check, addsUntil(held, term, change.now));
  if (!expiry) return term;
  const standing = scope.worldId === null ? endOfStanding(grantee, scope.organizationId, change.now) : FOR_GOOD;
  if (standing > expiry.at || standing <= spanOf(term).from) throw outlastsCaller(expiry);
  const kept = held ? Math.min(spanOf(held).until, spanOf(term).until) : standing;
  return { startsAt: term.startsAt, endsAt: endAt(Math.max(standing, kept)) };
}

/**
 * Gives roles that the caller may give now. `termOf` gets the person's current grant of each role and returns the new
 * term. Pass `grantee` if this mutation has already changed the person's record.
 */
export async function giveRoles(
  change: Change,
  assignee: Assignee,
  names: readonly string[],
  termOf: (held: Row<'Grant'> | null) => Term,
  grantee?: CallerRecord,
): Promise<Row<'Grant'>[]> {
  const { userId, scope } = assignee;
  const theirs = await findGrants(change, { userId, scope: scopeId(scope) });
  const appointments = names.map((role): Appointment => {
    const held = theirs.find((grant) => grant.role === role) ?? null;
    return { role, held, term: termOf(held) };
  });
  const takesAway = ({ held, term }: Appointment): boolean =>
    addsUntil(held, term, change.now) <= change.now.getTime() &&
    held !== null &&
    spanOf(term).until < spanOf(held).until;
  // Cutting a term short is revoking, which needs nothing of the person.
  const record = appointments.every(takesAway) ? null : await requireGrantee(change, userId, scope, grantee);

  const grants: Row<'Grant'>[] = [];
  for (const appointment of appointments) {
    const { role, held } = appointment;
    const term = record ? await coveredTerm(change, assignee, record, appointment) : appointment.term;
    grants.push(await (held ? setGrantTerm(change, held, term) : addGrant(change, userId, role, scope, term)));
  }
  return grants;
}

/** The role of whoever creates a world or room. It ends with their right to create it. */
export async function giveCreatorsRole(
  change: Change,
  role: string,
  scope: ScopeKeys,
  right: PermissionCheck,
): Promise<void> {
  const endsAt = endAt((await findExpiry(change, right))?.at ?? FOR_GOOD);
  await addGrant(change, change.actorId, role, scope, { startsAt: null, endsAt });
}
