import type { Access } from '../../access/access.ts';
import { columnIn } from '../../access/condition.ts';
import { type AnyRule, either, holds, type Rule, rule } from '../../access/rule.ts';
import { atLevel, inOrganizations, owner } from '../../access/ties.ts';
import { Module, SeatType } from '../../generated/prisma/enums.ts';
import type { Row } from '../../store/models.ts';
import { adminPermission, LEADING_SEATS } from './rules.ts';

export const MODULE_LEVELS = ['SUPERADMIN', 'ADMIN', 'STAFF', 'NONE'] as const;
export type ModuleLevel = (typeof MODULE_LEVELS)[number];

type Ladder = readonly (readonly [ModuleLevel, Rule<'Event'>])[];

const superuser: AnyRule = rule('has the superuser flag', ({ caller }, model) =>
  inOrganizations(model, caller.superuserOf),
);

function seated(text: string, module: Module, types: readonly SeatType[]): Rule<'Event'> {
  return rule(`${text} a department that owns ${module}`, ({ caller }) => {
    const seats = caller.seats.filter((seat) => types.includes(seat.type) && seat.modules.includes(module));
    return columnIn('id', new Set(seats.map((seat) => seat.eventId)));
  });
}

/** Rules that stand alone as guards already deny the banned and the inactive. */
function laddersWith(leading: readonly SeatType[]): ReadonlyMap<Module, Ladder> {
  const ladder = (module: Module): Ladder => [
    ['SUPERADMIN', either(atLevel('SUPERADMIN'), owner, superuser)],
    ['ADMIN', either(holds(adminPermission(module)), seated('leads', module, leading))],
    ['STAFF', seated('has a seat in', module, Object.values(SeatType))],
  ];
  return new Map(Object.values(Module).map((module) => [module, ladder(module)]));
}

const LADDERS = laddersWith(LEADING_SEATS);
const HR_LADDERS = laddersWith(['LEADERSHIP']);

/** The caller's level in a module of an event. The HR simulation gives it as if only LEADERSHIP led. */
export async function moduleLevel(
  access: Access,
  event: Row<'Event'>,
  module: Module,
  { hrSimulation = false }: { readonly hrSimulation?: boolean } = {},
): Promise<ModuleLevel> {
  for (const [level, guard] of (hrSimulation ? HR_LADDERS : LADDERS).get(module) ?? []) {
    if (await access.passes(guard, 'Event', event)) return level;
  }
  return 'NONE';
}
