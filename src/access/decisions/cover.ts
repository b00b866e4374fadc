import type { AnyRow } from '../../store/rows.ts';
import { type Caller, callerAt, toCaller } from '../callers/caller.ts';
import type { CallerRecord } from '../callers/caller-record.ts';
import { FOR_GOOD, turningPoints, withComingTerms } from '../callers/terms.ts';
import { any, constant } from '../conditions/condition.ts';
import { matches } from '../conditions/predicate.ts';
import { simplify } from '../conditions/simplify.ts';
import type { Catalogue } from '../rules/catalogue.ts';
import { DELEGATED_ROLES } from '../rules/roles.ts';
import type { Permission } from '../vocabulary/permission.ts';
import { innermost, SCOPE_COLUMNS, type ScopeKeys } from '../vocabulary/scopes.ts';
import type { Access } from './access.ts';
import { foldSteps, narrowingStep, rankSteps, STEP } from './decision.ts';
import { givenByTraits, type Source, sourcesOf } from './sources.ts';

/** A permission on everything in a scope. */
export interface Entitlement {
  readonly permission: Permission;
  readonly scope: ScopeKeys;
}

export function entitlements(permissions: readonly Permission[], scope: ScopeKeys): Entitlement[] {
  return permissions.map((permission) => ({ permission, scope }));
}

/**
 * To cover a permission on a scope is to hold it on everything in it, by rank or by a source. Conditions
 * are ignored, and so is a permission whose targets cannot lie in the scope.
 */
export async function covers(
  { judge, facts, catalogue }: Access,
  { permission, scope }: Entitlement,
): Promise<boolean> {
  const { type, key } = innermost(scope);
  const { targets } = catalogue.entryOf(permission);
  if (!targets.some((target) => catalogue.liesIn(target, type))) return true;

  const { caller } = judge;
  const overridable = targets.some((target) => catalogue.liesIn(target, 'Event'));
  const bySource = sourcesOf(catalogue, caller, permission).some((source) => spans(source, scope, overridable));
  const order = foldSteps([
    narrowingStep(caller.narrowedTo, permission),
    ...rankSteps(catalogue, judge.user, permission, type),
    {
      number: STEP.sources,
      allows: true,
      text: '',
      when: any([constant(bySource), givenByTraits(caller, permission, type)]),
    },
  ]);
  const row: AnyRow = { ...scope, id: key };
  return matches(simplify(order), row, facts);
}

function spans({ scope: own, replacedBy = [] }: Source, scope: ScopeKeys, overridable: boolean): boolean {
  if (own === null) return true;
  const { type, key } = innermost(own);
  if (scope[SCOPE_COLUMNS[type]] !== key) return false;
  const withheld = overridable ? replacedBy.filter((override) => !override.gives) : [];
  return !withheld.some((override) => scope.eventId === null || scope.eventId === override.eventId);
}

/** The first of these that the caller does not cover. */
export async function firstUncovered(access: Access, wanted: readonly Entitlement[]): Promise<Entitlement | undefined> {
  const covered = await Promise.all(wanted.map((entitlement) => covers(access, entitlement)));
  return wanted.find((_, index) => !covered[index]);
}

/** The record with only its staff map, flags and roles in an organization. Roles in worlds are left out. */
export function officesIn(record: CallerRecord, organizationId: string): CallerRecord {
  const here = (row: { readonly organizationId: string }): boolean => row.organizationId === organizationId;
  return {
    ...record,
    permissions: [],
    activeIn: record.activeIn.filter((key) => key === organizationId),
    memberships: record.memberships.filter(here),
    staff: record.staff.filter(here),
    grants: record.grants.filter((grant) => here(grant) && grant.worldId === null),
  };
}

export function withoutDelegatedRoles(record: CallerRecord): CallerRecord {
  return { ...record, grants: record.grants.filter((grant) => !DELEGATED_ROLES.has(grant.role)) };
}

/** All that a person's sources give on scopes. */
export function entitlementsOf(catalogue: Catalogue, person: Caller): Entitlement[] {
  return catalogue.permissions
    .filter((permission) => catalogue.isGrantable(permission))
    .flatMap((permission) =>
      sourcesOf(catalogue, person, permission).flatMap(({ scope }) => (scope ? [{ permission, scope }] : [])),
    );
}

/**
 * What a person's staff map, flags and roles in an organization give, or would give once they are ACTIVE and their
 * terms have started: what a change of their standing hands out or takes away. Delegated roles and worlds are left out.
 */
export function stakeOf(catalogue: Catalogue, record: CallerRecord, organizationId: string, now: Date): Entitlement[] {
  const offices = withComingTerms(withoutDelegatedRoles(officesIn(record, organizationId)), now);
  const memberships = offices.memberships.map((membership) => ({ ...membership, status: 'ACTIVE' as const }));
  return entitlementsOf(catalogue, toCaller({ ...offices, activeIn: [organizationId], memberships }));
}

function nameOf({ permission, scope }: Entitlement): string {
  const { type, key } = innermost(scope);
  return `${permission} ${type}:${key}`;
}

/** Returns the rights that `after` gives now or later and `before` does not, each with the time when it ends. */
export function revived(
  before: CallerRecord,
  after: CallerRecord,
  now: Date,
  rightsOf: (person: Caller) => Entitlement[],
): (Entitlement & { readonly until: number })[] {
  const moments = [now.getTime(), ...turningPoints(after).filter((moment) => moment > now.getTime())];
  const found = moments.flatMap((moment, index) => {
    const at = (record: CallerRecord): Entitlement[] => rightsOf(callerAt(toCaller(record), new Date(moment)));
    const had = new Set(at(before).map(nameOf));
    const until = moments[index + 1] ?? FOR_GOOD;
    return at(after).flatMap((right) => (had.has(nameOf(right)) ? [] : [{ ...right, until }]));
  });
  return [...new Map(found.map((right) => [nameOf(right), right])).values()];
}
