import type { Permission } from '../sdk/index.ts';
import type { OrganizationDetailsFragment } from './generated/operations.ts';
import type { Place } from './place.ts';

/** A node of the tree on which roles are granted. */
export interface Scope {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  /** Set for a world and for its rooms. */
  readonly worldId?: string;
  readonly depth: number;
  readonly mayGrant: boolean;
  /** The roles that can be granted here. Null where the caller may not list them. */
  readonly roles: readonly string[] | null;
  readonly children: readonly Scope[];
  /** How many more children there are than were loaded. */
  readonly omitted: number;
}

/** What every tab of an organization is given. */
export interface View {
  readonly organization: OrganizationDetailsFragment;
  readonly root: Scope;
  readonly scopes: readonly Scope[];
  readonly place: Place;
  readonly viewerId: string;
  /** Whether a control that needs this on the organization will work. */
  mayWrite(permission: Permission): boolean;
}

interface Loaded {
  readonly id: string;
  readonly name: string;
  readonly permissions: readonly Permission[];
}

type Listed = { readonly totalCount: number; readonly nodes: readonly unknown[] };

function scopeTree(organization: OrganizationDetailsFragment, writable: boolean): Scope {
  const { gangs, events, worlds, builtInRoles, roleGroups, roles: own } = organization;
  const roles = [...new Set([...own.nodes, ...builtInRoles, ...roleGroups].map((role) => role.name))];
  const scope = (node: Loaded, depth: number, children: Scope[] = [], lists: Listed[] = []): Scope => ({
    id: node.id,
    name: node.name,
    type: node.id.slice(0, node.id.indexOf(':')),
    depth,
    mayGrant: writable && node.permissions.includes('role:grant'),
    roles,
    children,
    omitted: lists.reduce((sum, list) => sum + list.totalCount - list.nodes.length, 0),
  });

  const worldScopes = worlds.nodes.map((world) => {
    const inWorld = {
      worldId: world.id,
      mayGrant: writable && world.permissions.includes('world:users.manage'),
      roles: world.roles?.nodes.map((role) => role.name) ?? null,
    };
    const rooms = world.rooms.nodes.map((room) => ({ ...scope(room, 2), ...inWorld }));
    return { ...scope(world, 1, rooms, [world.rooms]), ...inWorld };
  });
  const gangScopes = gangs.nodes.map((gang) =>
    scope(
      gang,
      1,
      gang.sections.nodes.map((section) => scope(section, 2)),
      [gang.sections],
    ),
  );
  return scope(
    organization,
    0,
    [...gangScopes, ...events.nodes.map((event) => scope(event, 1)), ...worldScopes],
    [gangs, events, worlds],
  );
}

function flatten(scope: Scope): Scope[] {
  return [scope, ...scope.children.flatMap(flatten)];
}

export function viewOf(
  organization: OrganizationDetailsFragment,
  place: Place,
  viewerId: string,
  writable: boolean,
): View {
  const root = scopeTree(organization, writable);
  const mayWrite = (permission: Permission): boolean => writable && organization.permissions.includes(permission);
  return { organization, root, scopes: flatten(root), place, viewerId, mayWrite };
}

export function nameOf({ scopes }: View, id: string): string {
  return scopes.find((scope) => scope.id === id)?.name ?? id;
}
