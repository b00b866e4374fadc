import { relationOf } from '../../store/rows.ts';
import { byName } from '../../support/texts.ts';
import { ALWAYS } from '../conditions/condition.ts';
import { BUILT_IN_ROLES, builtInPermissions } from '../rules/roles.ts';
import type { Permission } from '../vocabulary/permission.ts';
import { organizationScope, SCOPE_COLUMNS, type ScopeKeys } from '../vocabulary/scopes.ts';
import { SIZE } from './changes.ts';
import { oneLine, type Reader } from './reader.ts';
import { type Candidate, editing } from './trials.ts';
import type { Place, Wording } from './wording.ts';

interface Role {
  readonly name: string;
  readonly permissions: readonly string[];
}

/** The roles that the reader sees. The built-in ADMIN gives everything, so it is never the smallest change. */
async function rolesOnOffer(wording: Wording, reader: Reader): Promise<Role[]> {
  const { facts } = reader;
  const world = wording.place('World');
  const home = world ?? (wording.place('Organization') as Place);
  const relation = relationOf(home.type, 'roles');
  const stored = await facts.relatedRows(relation, { id: home.key }, ALWAYS);
  const seen = await Promise.all(stored.map((role) => reader.sees(relation.to, role)));
  const own = stored
    .filter((_, index) => seen[index])
    .map((role) => ({ name: role.name as string, permissions: role.permissions as string[] }))
    .sort(byName);
  const builtIn = world ? [] : BUILT_IN_ROLES.filter((name) => name !== 'ADMIN');
  return [...builtIn.map((name) => ({ name, permissions: builtInPermissions(facts.catalogue, name) ?? [] })), ...own];
}

/** `module:event.admin` is about events. */
function topicOf(permission: string): string {
  return permission.replace(/^module:/, '').split(/[:.]/)[0] as string;
}

function onlyReads(permission: string): boolean {
  return /[:.](view|read)$/.test(permission);
}

/**
 * Whether all that a role gives is related to what is wanted. To read, nothing is but reading the same kind of thing, and
 * entering its world. To write, anything on that kind of thing is, and seeing the event or world that it is in.
 */
function fits({ permissions }: Role, wanted: readonly Permission[]): boolean {
  const [asked] = wanted as [Permission];
  const isRelated = (other: string): boolean => {
    if (wanted.includes(other as Permission) || other === 'event:view' || other === 'world:view') return true;
    return topicOf(other) === topicOf(asked) && (onlyReads(other) || !onlyReads(asked));
  };
  // A permission that merely implies the one asked for, as managing tickets implies seeing them, gives more than it.
  return permissions.includes(asked) && permissions.every(isRelated);
}

/** The keys of a grant on one of the target's scopes. */
export function keysOfPlace({ places }: Wording, scope: Place): ScopeKeys {
  const chain = places.slice(0, places.indexOf(scope) + 1);
  return { ...organizationScope(''), ...Object.fromEntries(chain.map(({ type, key }) => [SCOPE_COLUMNS[type], key])) };
}

/**
 * Grants on a scope that give one of `wanted`, whose first is the permission in question. `narrow` has the roles that fit
 * it and then one that is yet to be defined, and `broad` the others. In each, the shortest comes first.
 */
export async function grantsOnOffer(
  wording: Wording,
  reader: Reader,
  scope: Place,
  wanted: readonly Permission[],
): Promise<{ narrow: Candidate[]; broad: Candidate[] }> {
  const { person, words } = wording;
  const [asked] = wanted as [Permission];
  const where = wording.nameOf(scope.type);
  const granting = (role: string | undefined, permissions: readonly string[], size: number): Candidate => {
    const text =
      role === undefined ? words.grantNewRole(person, asked, where) : words.grantRole(person, oneLine(role), where);
    const grant = {
      ...keysOfPlace(wording, scope),
      role: role ?? '',
      scope: `${scope.type}:${scope.key}`,
      permissions,
    };
    return editing({ kind: 'GRANT_ROLE', text, role, on: scope.named?.id, size }, ({ grants }) => ({
      grants: [...grants, grant],
    }));
  };

  const roles = (await rolesOnOffer(wording, reader))
    .filter(({ permissions }) => wanted.some((permission) => permissions.includes(permission)))
    .sort((one, other) => one.permissions.length - other.permissions.length);
  const offers = (fitting: boolean, size: number): Candidate[] =>
    roles.filter((role) => fits(role, wanted) === fitting).map((role) => granting(role.name, role.permissions, size));
  const toBeDefined = reader.facts.catalogue.isGrantable(asked) ? [granting(undefined, [asked], SIZE.newRole)] : [];
  return { narrow: [...offers(true, SIZE.fitting), ...toBeDefined], broad: offers(false, SIZE.broad) };
}
