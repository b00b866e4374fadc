import type { Access } from '../../access/decisions/access.ts';
import type { Guard } from '../../access/rules/rule.ts';
import type { PermissionOn } from '../../access/vocabulary/permission.ts';
import type { Module } from '../../generated/prisma/enums.ts';
import type { Row } from '../../store/rows.ts';
import { atLeast, type HeldLevel, type LevelOptions } from './levels.ts';

/** A page of an event's site, opened by a level in its module or by a permission. */
export type Page = {
  /** Names the page at `/gate`, and is its path below the event's in the nginx example. */
  readonly key: string;
  readonly title: string;
  readonly module: Module;
} & (
  | { readonly level: HeldLevel; readonly permission?: undefined }
  | { readonly level?: undefined; readonly permission: PermissionOn<'Event' | 'Organization'> }
);

type Further = readonly [name: string, title: string, permission: NonNullable<Page['permission']>];

function pagesOf(module: Module, title: string, ...further: Further[]): Page[] {
  const key = module.toLowerCase();
  return [
    { key, title, module, level: 'STAFF' },
    { key: `${key}/admin`, title: `${title} administration`, module, level: 'ADMIN' },
    ...further.map(([name, title, permission]) => ({ key: `${key}/${name}`, title, module, permission })),
  ];
}

/** In the order of the menu. */
export const PAGES: readonly Page[] = [
  ...pagesOf(
    'EVENT',
    'Event',
    ['settings', 'Settings', 'event:update'],
    ['invitations', 'Invitations', 'event:invite'],
    ['roles', 'Roles', 'role:grant'],
    ['diagnostics', 'Access diagnostics', 'access:inspect'],
    ['audit', 'Audit log', 'audit:view'],
  ),
  ...pagesOf('SCHEDULE', 'Schedule'),
  ...pagesOf('STAFF', 'Staff', ['departments', 'Departments', 'department:manage']),
  ...pagesOf(
    'REGISTER',
    'Registration',
    ['tickets', 'Tickets', 'ticket:manage'],
    ['check-in', 'Check-in', 'ticket:check_in'],
  ),
  ...pagesOf('VENDORS', 'Vendors'),
  ...pagesOf('SHOP', 'Shop'),
  ...pagesOf('MY', 'Attendee portal'),
];

/** Both the menu and the `/gate` route check this guard on the event, so they always agree. */
export function guardOf(page: Page, options?: LevelOptions): Guard<'Event'> {
  return page.level === undefined ? page.permission : atLeast(page.level, page.module, options);
}

export async function menuOf(access: Access, event: Row<'Event'>, options?: LevelOptions): Promise<Page[]> {
  const open = await Promise.all(PAGES.map((page) => access.passes(guardOf(page, options), 'Event', event)));
  return PAGES.filter((_, index) => open[index]);
}
