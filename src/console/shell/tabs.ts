import {
  Ban,
  Box,
  Building2,
  CalendarDays,
  CircleUser,
  ClipboardList,
  Flag,
  Globe,
  Grid3x3,
  History,
  House,
  Inbox,
  KeyRound,
  type LucideIcon,
  MailWarning,
  Network,
  ShieldCheck,
  Tent,
  Trophy,
  UserSearch,
  Users,
  Webhook,
} from 'lucide-react';
import type { ComponentType } from 'react';
import { CheckPage } from '../access/check-page.tsx';
import { GangPage, GangsPage } from '../access/gang-pages.tsx';
import { GrantsPage } from '../access/grants-page.tsx';
import { RolesPage } from '../access/roles-page.tsx';
import type { Organization } from '../api/organization.ts';
import type { Viewer } from '../api/viewer.ts';
import { AuditPage, PlatformAuditPage } from '../audit/audit-page.tsx';
import { DoorPage } from '../events/door-page.tsx';
import { EventPage } from '../events/event-page.tsx';
import { EventsPage } from '../events/events-page.tsx';
import type { OwnTypeFragment } from '../generated/operations.ts';
import { MailFailuresPage } from '../invitations/mail-failures.tsx';
import { OrganizationsPage } from '../organizations/organizations-page.tsx';
import { OverviewPage } from '../organizations/overview-page.tsx';
import { OwnListPage } from '../own-types/list-page.tsx';
import { OWN_TAB } from '../own-types/own-model.ts';
import { RowPage } from '../own-types/row-page.tsx';
import { AccountPage } from '../people/account-page.tsx';
import { InvitationsPage } from '../people/invitations-page.tsx';
import { MembersPage } from '../people/members-page.tsx';
import { PersonPage } from '../people/person-page.tsx';
import { RequestsPage } from '../people/requests.tsx';
import { StaffPage } from '../people/staff-page.tsx';
import { FeaturesPage } from '../platform/features-page.tsx';
import { OrganizationRequestsPage } from '../platform/organization-requests-page.tsx';
import { UsersPage } from '../platform/users-page.tsx';
import { AREAS, AreaPage, BuiltInRowPage } from '../records/area-pages.tsx';
import { ROW_TAB } from '../records/built-in-model.ts';
import { WebhookPage, WebhooksPage } from '../webhooks/webhook-pages.tsx';
import { titleOf } from '../words/text.ts';
import { WorldPage, WorldsPage } from '../worlds/world-pages.tsx';

export interface Tab<Subject> {
  readonly Page: ComponentType;
  readonly shown?: (subject: Subject) => boolean;
  /** Its entry in the navigation. */
  readonly entry?: readonly [group: string, label: string, icon: LucideIcon];
  /** For a tab with no entry: the one whose entry is marked. */
  readonly under?: string;
}

/** By the `tab` of the place. The first is the default. */
export type Tabs<Subject> = Readonly<Record<string, Tab<Subject>>>;

const inspects = ({ holds }: Organization): boolean => holds('access:inspect');
const oversees = (open: Organization): boolean => inspects(open) || open.grantsOn.length > 0;
const managesWebhooks = ({ holds }: Organization): boolean => holds('webhook:manage');
const hasEvents = ({ features }: Organization): boolean => features.includes('EVENTS');
const hasWorlds = ({ features, worlds, holds }: Organization): boolean =>
  features.includes('WORLDS') && (worlds.totalCount > 0 || holds('world:create'));
const has =
  (feature: Organization['features'][number]) =>
  ({ features }: Organization): boolean =>
    features.includes(feature);

/** The list and the rows' pages of built-in types that the record pages serve. */
function area(
  name: keyof typeof AREAS,
  group: string,
  icon: LucideIcon,
  shown: Tab<Organization>['shown'],
): Tabs<Organization> {
  return {
    [name]: { Page: AreaPage, entry: [group, AREAS[name][0], icon], shown },
    [name + ROW_TAB]: { Page: BuiltInRowPage, under: name, shown },
  };
}

const ORGANIZATION_TABS: Tabs<Organization> = {
  overview: { Page: OverviewPage, entry: ['', 'Overview', House] },
  members: { Page: MembersPage, entry: ['', 'People', Users], shown: ({ holds }) => holds('member:view') },
  requests: { Page: RequestsPage, under: 'members', shown: ({ holds }) => holds('member:manage') },
  invitations: { Page: InvitationsPage, under: 'members', shown: ({ holds }) => holds('member:invite') },
  staff: { Page: StaffPage, under: 'members', shown: ({ holds }) => holds('staff:view') },
  person: { Page: PersonPage, under: 'members' },
  events: { Page: EventsPage, entry: ['', 'Events', CalendarDays], shown: hasEvents },
  event: { Page: EventPage, under: 'events', shown: hasEvents },
  door: { Page: DoorPage, under: 'events', shown: hasEvents },
  gangs: { Page: GangsPage, entry: ['', 'Gangs', Network] },
  gang: { Page: GangPage, under: 'gangs' },
  worlds: { Page: WorldsPage, entry: ['', 'Worlds', Globe], shown: hasWorlds },
  world: { Page: WorldPage, under: 'worlds', shown: hasWorlds },
  [`worlds${ROW_TAB}`]: { Page: BuiltInRowPage, under: 'worlds', shown: hasWorlds },
  ...area('questionnaires', '', ClipboardList, hasEvents),
  ...area('recruitment', '', UserSearch, has('RECRUITMENT')),
  ...area('conventions', '', Tent, has('CONVENTIONS')),
  ...area('competitions', '', Trophy, has('COMPETITIONS')),
  me: { Page: PersonPage, entry: ['Access', 'Your access', CircleUser] },
  scopes: { Page: GrantsPage, entry: ['Access', 'Grants', KeyRound], shown: oversees },
  roles: {
    Page: RolesPage,
    entry: ['Access', 'Roles', ShieldCheck],
    shown: (open) => oversees(open) || open.holds('role:manage'),
  },
  matrix: { Page: CheckPage, entry: ['Access', 'Check access', Grid3x3], shown: inspects },
  'who-can': { Page: CheckPage, under: 'matrix', shown: inspects },
  webhooks: { Page: WebhooksPage, entry: ['Access', 'Webhooks', Webhook], shown: managesWebhooks },
  webhook: { Page: WebhookPage, under: 'webhooks', shown: managesWebhooks },
  ...area('blacklist', 'Access', Ban, ({ holds }) => holds('member:manage')),
  audit: { Page: AuditPage, entry: ['Access', 'Audit log', History], shown: ({ holds }) => holds('audit:view') },
};

export function organizationTabs(model: readonly OwnTypeFragment[]): Tabs<Organization> {
  const own = model.map(({ name, plural }) => [
    OWN_TAB + name,
    { Page: OwnListPage, entry: ['Records', titleOf(plural), Box] },
  ]);
  return { ...ORGANIZATION_TABS, ...Object.fromEntries(own), row: { Page: RowPage } };
}

const holding =
  (permission: Viewer['permissions'][number]) =>
  ({ permissions }: Viewer): boolean =>
    permissions.includes(permission);

export const PLATFORM_TABS: Tabs<Viewer> = {
  organizations: { Page: OrganizationsPage, entry: ['', 'Organizations', Building2] },
  account: { Page: AccountPage, entry: ['', 'Your account', CircleUser] },
  users: { Page: UsersPage, entry: ['Platform', 'Users', Users], shown: holding('user:list') },
  requests: {
    Page: OrganizationRequestsPage,
    entry: ['Platform', 'Organization requests', Inbox],
    shown: holding('organization_request:list'),
  },
  features: { Page: FeaturesPage, entry: ['Platform', 'Feature flags', Flag], shown: holding('feature_flag:manage') },
  mail: { Page: MailFailuresPage, entry: ['Platform', 'Mail failures', MailWarning], shown: holding('platform:admin') },
  audit: { Page: PlatformAuditPage, entry: ['Platform', 'Audit log', History], shown: holding('platform:admin') },
};

export function tabsShown<Subject>(tabs: Tabs<Subject>, subject: Subject): Tabs<never> {
  return Object.fromEntries(Object.entries(tabs).filter(([, tab]) => tab.shown?.(subject) ?? true));
}
