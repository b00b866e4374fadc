import type { Feature, Level, MemberStatus, Visibility } from '../generated/operations.ts';

export const MEMBER_STATUSES: Readonly<Record<MemberStatus, string>> = {
  ACTIVE: 'Active',
  PAUSED: 'Paused',
  CANCELLED: 'Cancelled',
  BANNED: 'Banned',
};

export const VISIBILITIES: Readonly<Record<Visibility, string>> = {
  PUBLIC: 'Public',
  MEMBERS_ONLY: 'Members only',
  PRIVATE: 'Private',
  STAFF_ONLY: 'Staff only',
};

export const LEVELS: Readonly<Record<Level, string>> = {
  USER: 'User',
  MODERATOR: 'Moderator',
  ADMIN: 'Admin',
  SUPERADMIN: 'Superadmin',
};

export const FEATURES: Readonly<Record<Feature, string>> = {
  EVENTS: 'Events',
  RECRUITMENT: 'Recruitment',
  CONVENTIONS: 'Conventions',
  WORLDS: 'Worlds',
  COMPETITIONS: 'Competitions',
};

/** Of the roles that a world starts with, those whose names are no plain words. */
export const WORLD_ROLES: ReadonlyMap<string, string> = new Map([
  ['room_creator', 'room creator'],
  ['room_owner', 'room owner'],
  ['apiuser', 'API user'],
]);

export function worldRoleTitle(role: string): string {
  return WORLD_ROLES.get(role) ?? role;
}
