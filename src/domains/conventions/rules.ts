import { all, any, columnIn, columnIs } from '../../access/conditions/condition.ts';
import { both, either, holds, named, own, type Rule, rule, through, where } from '../../access/rules/rule.ts';
import type { RuleSet } from '../../access/rules/rule-set.ts';
import { staff } from '../../access/rules/standings.ts';
import type { PermissionOn, PermissionTable } from '../../access/vocabulary/permission.ts';
import { Module, SeatType } from '../../generated/prisma/enums.ts';
import { seatedAtIt } from '../events/rules.ts';

const permissions = {
  Event: [
    'module:event.admin',
    'module:schedule.admin',
    'module:staff.admin',
    'module:register.admin',
    'module:vendors.admin',
    'module:shop.admin',
    'module:my.admin',
    'department:manage',
  ],
  Department: ['department:view'],
  ModuleRecord: ['record:view', 'record:update', 'record:delete'],
} as const satisfies PermissionTable;

declare module '../../access/vocabulary/permission.ts' {
  interface PermissionTargets extends Declared<typeof permissions> {}
}

export const LEADING_SEATS: readonly SeatType[] = ['LEADERSHIP', 'DEPUTY'];

export function adminPermission(module: Module): PermissionOn<'Event'> {
  return `module:${module.toLowerCase() as Lowercase<Module>}.admin`;
}

const adminOfItsModule: Rule<'ModuleRecord'> = named(
  "holds its module's .admin on the event",
  either(
    ...Object.values(Module).map((module) =>
      both<'ModuleRecord'>(where(`it is in ${module}`, { module }), holds(adminPermission(module))),
    ),
  ),
);

function seatedInItsDepartment(text: string, types: readonly SeatType[]): Rule<'ModuleRecord'> {
  return rule(text, ({ caller }) =>
    any(
      caller.seats
        .filter((seat) => types.includes(seat.type))
        .map((seat) => all([columnIs('departmentId', seat.departmentId), columnIn('module', new Set(seat.modules))])),
    ),
  );
}

const worksOnIt = seatedInItsDepartment('has a seat in its department, which owns its module', Object.values(SeatType));
const leadsIt = seatedInItsDepartment('leads its department, which owns its module', LEADING_SEATS);

export const conventionsRules: RuleSet = {
  feature: 'CONVENTIONS',
  permissions,
  targets: { Department: ['Organization', 'Event'], ModuleRecord: ['Organization', 'Event'] },
  policies: {
    'department:view': { also: [staff, through('event', seatedAtIt), holds('department:manage')] },
    'record:view': { also: [adminOfItsModule, worksOnIt] },
    'record:update': { also: [adminOfItsModule, leadsIt] },
    'record:delete': { also: [adminOfItsModule, leadsIt] },
  },
  visibility: {
    Department: 'department:view',
    Seat: either(
      holds('department:view'),
      own('holds the seat', 'userId'),
      through('department', both(holds('event:view'), holds('access:inspect'))),
    ),
    ModuleRecord: 'record:view',
  },
};
