import { hasLevel } from '../callers/caller.ts';
import {
  ALWAYS,
  all,
  any,
  type Condition,
  columnIn,
  columnIs,
  constant,
  NEVER,
  negate,
} from '../conditions/condition.ts';
import type { Catalogue } from '../rules/catalogue.ts';
import type { RuleContext, BanScope } from '../rules/rule.ts';
import { banned, owner } from '../rules/standings.ts';
import type { Permission, TargetType } from '../vocabulary/permission.ts';
import { keyColumn } from '../vocabulary/scopes.ts';
import { reachOf, reachOfTraits, sourcesOf } from './sources.ts';

/** One step in the order of a decision. The first whose `when` is true of the target answers. */
export interface Step {
  /** As numbered in docs/reference/access-model.md. */
  readonly number: number;
  readonly allows: boolean;
  /** What is the case when this step answers. */
  readonly text: string;
  readonly when: Condition;
}

const LEFT_TO_THE_SILENCED: readonly Permission[] = ['world:view', 'room:view', 'room:chat.read', 'room:chat.join'];

export function isLeftToTheSilenced(permission: Permission): boolean {
  return LEFT_TO_THE_SILENCED.includes(permission);
}

/** Which organization made the ban is not for another one to learn. */
const BANNED: Readonly<Record<BanScope, string>> = {
  organization: 'the user is banned in the organization',
  platform: 'the user is banned in the organization, or in another organization whose ban holds everywhere',
};

function allow(number: number, text: string, when: Condition): Step {
  return { number, allows: true, text, when };
}

function deny(number: number, text: string, when: Condition): Step {
  return { number, allows: false, text, when };
}

/** The whole order, but for a token's narrowing, which does not apply to what these steps ask in turn. */
export function decisionSteps(
  catalogue: Catalogue,
  asker: RuleContext,
  permission: Permission,
  target: TargetType | null,
  also = catalogue.entryOf(permission).also ?? [],
): Step[] {
  const { caller } = asker;
  const { only } = catalogue.entryOf(permission);
  return [
    deny(1, 'the user is inactive', constant(!caller.record.active)),
    ...(only ? [deny(2, `${permission} is held only where ${only.text}`, negate(only.build(asker, target)))] : []),
    ...rankSteps(catalogue, asker, permission, target),
    deny(8, BANNED[asker.banScope], banned.build(asker, target)),
    ...(target === 'World' || target === 'Room' ? worldSteps(asker, permission, target) : []),
    allow(
      10,
      'a source or a tie gives it',
      any([
        ...sourcesOf(catalogue, caller, permission).map((source) => reachOf(catalogue, source, target)),
        ...also.map((rule) => rule.build(asker, target)),
        reachOfTraits(caller, permission, target),
      ]),
    ),
    deny(11, 'nothing gives it', ALWAYS),
  ];
}

/** Steps 3 to 7: levels, ownership, and the permissions reserved to them. */
export function rankSteps(
  catalogue: Catalogue,
  asker: RuleContext,
  permission: Permission,
  target: TargetType | null,
): Step[] {
  const { mark } = catalogue.entryOf(permission);
  return [
    allow(3, 'the user is a SUPERADMIN', constant(hasLevel(asker.caller, 'SUPERADMIN'))),
    deny(4, 'it is reserved to SUPERADMINs', constant(mark === 'superadmin-only')),
    allow(5, 'the user is a platform ADMIN', constant(hasLevel(asker.caller, 'ADMIN') && mark !== 'owner-only')),
    allow(6, 'the user owns the organization', owner.build(asker, target)),
    deny(7, `it is reserved to the owner${mark === 'owner-only' ? '' : ' and platform ADMINs'}`, constant(!!mark)),
  ];
}

function worldSteps(asker: RuleContext, permission: Permission, target: 'World' | 'Room'): Step[] {
  const { bannedWorlds, silencedWorlds } = asker.caller;
  const world = keyColumn(asker.tables, target, 'World') as string;
  const shutOut = permission === 'world:view' ? NEVER : negate(asker.holds('world:view', target));
  const silenced = isLeftToTheSilenced(permission) ? NEVER : columnIn(world, silencedWorlds);
  return [
    deny(9, 'the user is banned in the world', columnIn(world, bannedWorlds)),
    deny(9, 'the user lacks world:view on the world', shutOut),
    deny(9, 'the user is silenced in the world', silenced),
  ];
}

export function narrowingStep(narrowedTo: ReadonlySet<Permission> | null, permission: Permission): Step {
  return deny(1, 'the API token is narrowed to other permissions', constant(narrowedTo?.has(permission) === false));
}

export function otherWorldStep(worldId: string, column: string): Step {
  return deny(1, 'the token is for another world', negate(columnIs(column, worldId)));
}

export function foldSteps(steps: readonly Step[]): Condition {
  return steps.reduceRight((rest, { allows, when }) => {
    if (when === NEVER) return rest;
    return allows ? any([when, rest]) : all([negate(when), rest]);
  }, NEVER);
}
