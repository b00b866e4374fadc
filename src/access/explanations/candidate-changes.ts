import { type AnyRow, relationOf, type TableName } from '../../store/rows.ts';
import { byName } from '../../support/texts.ts';
import { ALWAYS } from '../conditions/condition.ts';
import { BUILT_IN_ROLES, builtInPermissions } from '../rules/roles.ts';
import type { Permission } from '../vocabulary/permission.ts';
import { organizationScope, SCOPE_COLUMNS, type ScopeKeys } from '../vocabulary/scopes.ts';
import { SIZE, type SuggestedChange } from './changes.ts';
import type { ClauseFormatter, Place } from './clause-formatter.ts';
import { oneLine, type Reader } from './reader.ts';
import { type Candidate, editing } from './simulator.ts';
import type { Question } from './verdict.ts';

/** Changes to the target and to what it lies in, as far as the reader sees those. */
export interface TargetChanges {
  /** What puts it into use. Another change may be needed as well. */
  readonly opening: readonly Candidate[];
  /** What shows it to more people. Each inner list holds alternatives, the least first. */
  readonly widening: readonly (readonly Candidate[])[];
}

interface Seen {
  readonly table: TableName;
  readonly row: AnyRow;
  readonly id: string;
  readonly name: string;
}

async function seen(reader: Reader, table: TableName, key: unknown): Promise<Seen | null> {
  const named = typeof key === 'string' ? await reader.named(table, key) : null;
  const row = named && (await reader.facts.row(table, key as string));
  return named && row && { table, row, id: named.id, name: oneLine(named.name) };
}

function setting(
  { table, row, id }: Seen,
  columns: Readonly<Record<string, string | boolean>>,
  change: SuggestedChange,
  size: number,
): Candidate {
  return {
    ...change,
    on: id,
    size,
    apply: ({ edits = [], record }) => ({
      edits: [...edits, { table, id: row.id, columns }],
      // A record has its own copy of this fact about an organization.
      record: table === 'Organization' ? { ...record, staffOnly: [] } : record,
    }),
  };
}

export async function targetChanges(
  { target, row }: Question,
  formatter: ClauseFormatter,
  reader: Reader,
): Promise<TargetChanges> {
  const { words } = formatter;
  const recruitmentKey = target === 'Recruitment' ? row.id : target === 'Position' ? row.recruitmentId : null;
  const [organization, event, recruitment] = await Promise.all([
    seen(reader, 'Organization', formatter.place('Organization')?.key),
    seen(reader, 'Event', formatter.place('Event')?.key),
    seen(reader, 'Recruitment', recruitmentKey),
  ]);

  const opening: Candidate[] = [];
  if (event && event.row.status !== 'OPEN') {
    const [say, size] = event.row.status === 'DRAFT' ? [words.publish, SIZE.expected] : [words.reopen, SIZE.small];
    opening.push(setting(event, { status: 'OPEN' }, { kind: 'OPEN_EVENT', text: say(event.name) }, size));
  }
  if (event && !event.row.potluckOpen) {
    const change = { kind: 'OPEN_POTLUCK', text: words.openPotluck(event.name) } as const;
    opening.push(setting(event, { potluckOpen: true }, change, SIZE.small));
  }
  if (recruitment && !recruitment.row.published) {
    const change = { kind: 'PUBLISH_RECRUITMENT', text: words.publish(recruitment.name) } as const;
    opening.push(setting(recruitment, { published: true }, change, SIZE.expected));
  }

  const showing = (one: Seen | null, kind: SuggestedChange['kind'], toMembers: string): Candidate[] =>
    (one && one.row.visibility !== 'PUBLIC' ? [toMembers, 'PUBLIC'] : []).map((value) => {
      const change = { kind, value, text: words.setVisibility((one as Seen).name, value) };
      return setting(one as Seen, { visibility: value }, change, value === 'PUBLIC' ? SIZE.sweeping : SIZE.wider);
    });
  return {
    opening,
    widening: [
      showing(event, 'SET_EVENT_VISIBILITY', 'MEMBERS_ONLY'),
      showing(organization, 'SET_ORGANIZATION_VISIBILITY', 'PRIVATE'),
    ],
  };
}

interface Role {
  readonly name: string;
  readonly permissions: readonly string[];
}

/** The roles that the reader sees. The built-in ADMIN gives everything, so it is never the smallest change. */
async function rolesOnOffer(formatter: ClauseFormatter, reader: Reader): Promise<Role[]> {
  const { facts } = reader;
  const world = formatter.place('World');
  const home = world ?? (formatter.place('Organization') as Place);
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
export function keysOfPlace({ places }: ClauseFormatter, scope: Place): ScopeKeys {
  const chain = places.slice(0, places.indexOf(scope) + 1);
  return { ...organizationScope(''), ...Object.fromEntries(chain.map(({ type, key }) => [SCOPE_COLUMNS[type], key])) };
}

/**
 * Grants on a scope that give one of `wanted`, whose first is the permission in question. `narrow` has the roles that fit
 * it and then one that is yet to be defined, and `broad` the others. In each, the shortest comes first.
 */
export async function grantsOnOffer(
  formatter: ClauseFormatter,
  reader: Reader,
  scope: Place,
  wanted: readonly Permission[],
): Promise<{ narrow: Candidate[]; broad: Candidate[] }> {
  const { person, words } = formatter;
  const [asked] = wanted as [Permission];
  const where = formatter.nameOf(scope.type);
  const granting = (role: string | undefined, permissions: readonly string[], size: number): Candidate => {
    const text =
      role === undefined ? words.grantNewRole(person, asked, where) : words.grantRole(person, oneLine(role), where);
    const grant = {
      ...keysOfPlace(formatter, scope),
      role: role ?? '',
      scope: `${scope.type}:${scope.key}`,
      permissions,
    };
    return editing({ kind: 'GRANT_ROLE', text, role, on: scope.named?.id, size }, ({ grants }) => ({
      grants: [...grants, grant],
    }));
  };

  const roles = (await rolesOnOffer(formatter, reader))
    .filter(({ permissions }) => wanted.some((permission) => permissions.includes(permission)))
    .sort((one, other) => one.permissions.length - other.permissions.length);
  const offers = (fitting: boolean, size: number): Candidate[] =>
    roles.filter((role) => fits(role, wanted) === fitting).map((role) => granting(role.name, role.permissions, size));
  const toBeDefined = reader.facts.catalogue.isGrantable(asked) ? [granting(undefined, [asked], SIZE.newRole)] : [];
  return { narrow: [...offers(true, SIZE.fitting), ...toBeDefined], broad: offers(false, SIZE.broad) };
}
