import type { Level } from '../../generated/prisma/enums.ts';
import type { TableName } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import { type Caller, hasLevel } from '../callers/caller.ts';
import { ALWAYS, any, type Condition, columnIn, columnIs, constant, NEVER, negate } from '../conditions/condition.ts';
import { keyColumn } from '../vocabulary/scopes.ts';
import { type AnyRule, rule } from './rule.ts';

// Rules about a caller's standing in a row's organization.

export function inOrganizations(tables: Tables, table: TableName | null, keys: ReadonlySet<string>): Condition {
  const column = keyColumn(tables, table, 'Organization');
  return column === undefined ? NEVER : columnIn(column, keys);
}

function standing(text: string, keysOf: (caller: Caller) => ReadonlySet<string>): AnyRule {
  return rule(text, ({ caller, tables }, table) => inOrganizations(tables, table, keysOf(caller)));
}

export const everyone: AnyRule = rule('is anyone, signed in or not', () => ALWAYS);
export const signedIn: AnyRule = rule('is signed in', ({ caller }) => constant(caller.id !== null));
export const owner: AnyRule = standing('owns the organization', (caller) => caller.owns);
export const staff: AnyRule = standing('is staff', (caller) => caller.staffOf);
export const member: AnyRule = standing('is a member', (caller) => caller.memberOf);
export const activeMember: AnyRule = standing('is an ACTIVE member', (caller) => caller.activeIn);
export const officer: AnyRule = standing('is an officer', (caller) => caller.officerOf);
export const insider: AnyRule = standing('is an insider', (caller) => caller.insiderOf);
export const inGoodStanding: AnyRule = standing('is in good standing', (caller) => caller.inGoodStanding);

export function atLevel(level: Level): AnyRule {
  return rule(`has the level ${level}`, ({ caller }) => constant(hasLevel(caller, level)));
}

/** True of anybody with a ban, although owners and ADMINs are not affected by one: see `exemptFromBans`. */
export const banned: AnyRule = rule('is banned in the organization', ({ caller, banScope, tables }, table) => {
  const column = keyColumn(tables, table, 'Organization');
  if (table === null || column === undefined) return NEVER;
  if (banScope === 'organization' || !caller.hasBannedMembership) return columnIn(column, caller.bannedIn);
  return tables.column(table, column).nullable ? negate(columnIs(column, null)) : ALWAYS;
});

export const exemptFromBans: AnyRule = rule('is the owner or an ADMIN', (context, table) =>
  any([atLevel('ADMIN').build(context, table), owner.build(context, table)]),
);
