import type { JSX } from 'preact';
import type { Permission } from '../../sdk/index.ts';
import type { View } from '../organization.ts';
import { AuditPage } from './audit.tsx';
import { MatrixPage } from './matrix.tsx';
import { MembersPage } from './members.tsx';
import { RolesPage } from './roles.tsx';
import { ScopesPage } from './scopes.tsx';
import { StaffPage } from './staff.tsx';
import { WhoCanPage } from './who-can.tsx';

export interface Tab {
  readonly key: string;
  readonly label: string;
  readonly Page: (props: { view: View }) => JSX.Element;
  /** Any one of these on the organization opens it. */
  readonly needs: readonly Permission[];
  /** So does the right to grant roles on any of its scopes. */
  readonly forGrantors?: boolean;
}

const TABS: readonly Tab[] = [
  { key: 'matrix', label: 'Matrix', Page: MatrixPage, needs: ['access:inspect'] },
  {
    key: 'scopes',
    label: 'Scopes and grants',
    Page: ScopesPage,
    needs: ['access:inspect', 'role:grant'],
    forGrantors: true,
  },
  { key: 'who-can', label: 'Who can', Page: WhoCanPage, needs: ['access:inspect'] },
  {
    key: 'roles',
    label: 'Roles',
    Page: RolesPage,
    needs: ['access:inspect', 'role:grant', 'role:manage'],
    forGrantors: true,
  },
  { key: 'staff', label: 'Staff', Page: StaffPage, needs: ['staff:view'] },
  { key: 'members', label: 'Members', Page: MembersPage, needs: ['member:view'] },
  { key: 'audit', label: 'Audit log', Page: AuditPage, needs: ['audit:view'] },
];

export function tabsFor(permissions: readonly Permission[], grantsSomewhere = false): Tab[] {
  return TABS.filter(
    ({ needs, forGrantors }) => (forGrantors && grantsSomewhere) || needs.some((one) => permissions.includes(one)),
  );
}
