import { columnIn } from '../../access/conditions/condition.ts';
import type { Access } from '../../access/decisions/access.ts';
import { both, either, holds, named, not, type Rule, rule } from '../../access/rules/rule.ts';
import { atLevel, banned, inOrganizations, owner } from '../../access/rules/standings.ts';
import { type Module, SeatType } from '../../generated/prisma/enums.ts';
import type { Row } from '../../store/rows.ts';
import { cached } from '../../support/cached.ts';
import { adminPermission, LEADING_SEATS } from './rules.ts';

/** Highest first. */
export const MODULE_LEVELS = ['SUPERADMIN', 'ADMIN', 'STAFF', 'NONE'] as const;
export type ModuleLevel = (typeof MODULE_LEVELS)[number];
/** A level that something can ask for. */
export type HeldLevel = Exclude<ModuleLevel, 'NONE'>;
export const HELD_LEVELS: readonly HeldLevel[] = ['SUPERADMIN', 'ADMIN', 'STAFF'];

export interface LevelOptions {
  /** Gives only LEADERSHIP seats the level ADMIN, and DEPUTY seats the level STAFF. */
  readonly hrSimulation?: boolean;
}

/** Whoever passes the rule has the level. */
interface LevelRule {
  readonly level: HeldLevel;
  readonly rule: Rule<'Event'>;
}

const flagged: Rule<'Event'> = rule('has the superuser flag', ({ caller, tables }, table) =>
  inOrganizations(tables, table, caller.superuserOf),
);
// Guards exempt platform ADMINs from bans, but a banned ADMIN's superuser flag must still not count.
const superuser: Rule<'Event'> = named(flagged.text, both(flagged, not('is not banned', banned)));

function seated(type: SeatType, module: Module): Rule<'Event'> {
  return rule(`has a ${type} seat in a department that owns ${module}`, ({ caller }) => {
    const seats = caller.seats.filter((seat) => seat.type === type && seat.modules.includes(module));
    return columnIn('id', new Set(seats.map((seat) => seat.eventId)));
  });
}

const levelRules = new Map<string, readonly LevelRule[]>();
const guards = new Map<string, Rule<'Event'>>();

/** Highest first. As guards, these rules deny the banned and the inactive, and are bound by a token's limits. */
export function levelRulesOf(module: Module, { hrSimulation = false }: LevelOptions = {}): readonly LevelRule[] {
  const leading: readonly SeatType[] = hrSimulation ? ['LEADERSHIP'] : LEADING_SEATS;
  return cached(levelRules, `${module} ${hrSimulation}`, (): LevelRule[] => [
    { level: 'SUPERADMIN', rule: atLevel('SUPERADMIN') },
    { level: 'SUPERADMIN', rule: owner },
    { level: 'SUPERADMIN', rule: superuser },
    { level: 'ADMIN', rule: holds(adminPermission(module)) },
    ...Object.values(SeatType)
      .reverse()
      .map((type): LevelRule => ({ level: leading.includes(type) ? 'ADMIN' : 'STAFF', rule: seated(type, module) })),
  ]);
}

/** The guard for a level or any above it. So whoever views as another user gets the lower of their two levels. */
export function atLeast(level: HeldLevel, module: Module, options: LevelOptions = {}): Rule<'Event'> {
  return cached(guards, `${level} ${module} ${options.hrSimulation ?? false}`, () => {
    const enough = levelRulesOf(module, options).filter(
      (one) => HELD_LEVELS.indexOf(one.level) <= HELD_LEVELS.indexOf(level),
    );
    return either(...enough.map((one) => one.rule));
  });
}

export async function moduleLevel(
  access: Access,
  event: Row<'Event'>,
  module: Module,
  options: LevelOptions = {},
): Promise<ModuleLevel> {
  for (const level of HELD_LEVELS) {
    if (await access.passes(atLeast(level, module, options), 'Event', event)) return level;
  }
  return 'NONE';
}
