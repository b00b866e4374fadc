import type { JSX } from 'react';
import { useOrganization } from '../api/organization.ts';
import { nodeOf, request, typeOfId } from '../api/request.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { FindWorldRolesDocument, RolesDocument } from '../generated/operations.ts';
import { foundIn, type Option, Picker, type PickerProps, type Source } from '../ui/picker.tsx';
import { worldRoleTitle } from '../words/labels.ts';
import { count } from '../words/text.ts';

export interface BuiltInRole {
  readonly id: string;
  readonly name: string;
  readonly detail: string;
  readonly permissions: readonly string[];
}

export interface RoleWords {
  /** The built-in roles and groups that give something in the features that are on. */
  readonly builtIn: readonly BuiltInRole[];
  titleOf(role: string): string;
  /** A few of a list of permissions, in words. */
  summarize(permissions: readonly string[]): string;
}

const SUMMARIZED = 3;

export function useRoleWords(): RoleWords {
  const organization = useOrganization() as ReturnType<typeof useOrganization> | null;
  const { describe, inSight } = useVocabulary();
  const roles = organization ? [...organization.builtInRoles, ...organization.roleGroups] : [];
  const all = roles
    .filter((role, index) => roles.findIndex(({ name }) => name === role.name) === index)
    .map(({ name, title, description, permissions }) => ({ id: name, name: title, detail: description, permissions }));
  return {
    // Seeing the event comes with each of a convention's roles, and is not what any of them is for.
    builtIn: all.filter(({ permissions }) => permissions.some((one) => one !== 'event:view' && inSight(one))),
    titleOf: (role) => all.find(({ id }) => id === role)?.name ?? worldRoleTitle(role),
    summarize(permissions) {
      const rest = permissions.length - SUMMARIZED;
      const first = permissions.slice(0, SUMMARIZED).map(describe);
      return [...first, ...(rest > 0 ? [count(rest, 'more', 'more')] : [])].join(' · ') || 'Nothing yet';
    },
  };
}

export function isInWorld(scope: string): boolean {
  return ['World', 'Room'].includes(typeOfId(scope));
}

/** Its id is no role's name, since none starts with a space. The server makes the role when it is first given. */
export const DOOR_DUTY = {
  id: ' door duty',
  name: 'Door duty',
  detail: 'Sees the guest list and checks guests in, and no more.',
};

export function hasDoor(scope: string): boolean {
  return ['Organization', 'Event'].includes(typeOfId(scope));
}

interface Props extends PickerProps {
  readonly on: string;
  readonly withDoorDuty?: boolean;
}

/** The roles that can be granted `on` a scope. An option's id is the role's name. */
export function RolePicker({ on, withDoorDuty, ...props }: Props): JSX.Element {
  const { id, features } = useOrganization();
  const offersDoor = !!withDoorDuty && hasDoor(on) && features.includes('EVENTS');
  const { builtIn, summarize } = useRoleWords();
  const toOption = (role: { name: string; description?: string | null; permissions: readonly string[] }): Option => ({
    id: role.name,
    name: role.name,
    detail: role.description ?? summarize(role.permissions),
  });

  const ofWorld: Source['find'] = async (name, after) => {
    const data = await request(FindWorldRolesDocument, { on, name, after });
    const roles = (nodeOf(data, 'World') ?? nodeOf(data, 'Room')?.world)?.roles;
    // A moderator may grant a world's roles without being allowed to list them.
    if (!roles && name) return { options: [{ id: name, name, detail: 'The role of exactly this name' }], next: null };
    return foundIn(roles, (role) => ({ ...toOption(role), name: worldRoleTitle(role.name) }));
  };
  const ofOrganization: Source['find'] = async (name, after) => {
    const roles = nodeOf(await request(RolesDocument, { id, name, after }), 'Organization')?.roles;
    const own = foundIn(roles, toOption);
    const isMade = roles?.nodes.some(
      (one) => one.name.startsWith(DOOR_DUTY.name) && `${one.permissions}` === 'ticket:check_in',
    );
    const ready = [...(offersDoor && !isMade ? [DOOR_DUTY] : []), ...builtIn];
    const matches = (role: Option): boolean =>
      `${role.id} ${role.name} ${role.detail}`.toLowerCase().includes(name?.toLowerCase() ?? '');
    return { ...own, options: [...own.options, ...(own.next === null ? ready.filter(matches) : [])] };
  };
  const source = isInWorld(on)
    ? { key: ['roles', on], find: ofWorld }
    : { key: ['roles', id, offersDoor], find: ofOrganization };
  return <Picker placeholder="Search roles" {...props} source={source} />;
}
