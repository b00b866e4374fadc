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
import type { BanScope, RuleContext } from '../rules/rule.ts';
import { banned, owner } from '../rules/standings.ts';
import type { Permission, TargetType } from '../vocabulary/permission.ts';
import { keyColumn } from '../vocabulary/scopes.ts';
import { givenBySource, givenByTraits, sourcesOf } from './sources.ts';

/** The steps of a decision, in order. Explanations publish these numbers. */
export const STEP = {
  credentials: 1,
  condition: 2,
  superadmin: 3,
  superadminOnly: 4,
  admin: 5,
  owner: 6,
  reserved: 7,
  banned: 8,
  world: 9,
  sources: 10,
  nothing: 11,
} as const;

/** One step in the order of a decision. The first whose `when` is true of the target answers. */
export interface Step {
  /** One of `STEP`. */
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

/**
 * All steps in order, except a token's narrowing, which must not apply to the permissions that these steps ask about.
 */
export function decisionSteps(
  catalogue: Catalogue,
  context: RuleContext,
  permission: Permission,
  target: TargetType | null,
  also = catalogue.entryOf(permission).also ?? [],
): Step[] {
  const { caller } = context;
  const { only, isOwn } = catalogue.entryOf(permission);
  const trustedIn = isOwn && caller.trustedIn;
  return [
    deny(STEP.credentials, 'the user is inactive', constant(!caller.record.active)),
    ...(only
      ? [deny(STEP.condition, `${permission} is held only where ${only.text}`, negate(only.build(context, target)))]
      : []),
    ...rankSteps(catalogue, context, permission, target),
    deny(STEP.banned, BANNED[context.banScope], banned.build(context, target)),
    ...(target === 'World' || target === 'Room' ? worldSteps(context, permission, target) : []),
    allow(
      STEP.sources,
      'a source or a tie gives it',
      any([
        ...sourcesOf(catalogue, caller, permission).map((source) => givenBySource(catalogue, source, target)),
        ...also.map((rule) => rule.build(context, target)),
        givenByTraits(caller, permission, target),
        ...(trustedIn ? [columnIn(keyColumn(context.tables, target, 'Organization') as string, trustedIn)] : []),
      ]),
    ),
    deny(STEP.nothing, 'nothing gives it', ALWAYS),
  ];
}

/** The steps for levels, ownership, and the permissions reserved to them. */
export function rankSteps(
  catalogue: Catalogue,
  context: RuleContext,
  permission: Permission,
  target: TargetType | null,
): Step[] {
  const { mark } = catalogue.entryOf(permission);
  return [
    allow(STEP.superadmin, 'the user is a SUPERADMIN', constant(hasLevel(context.caller, 'SUPERADMIN'))),
    deny(STEP.superadminOnly, 'it is reserved to SUPERADMINs', constant(mark === 'superadmin-only')),
    allow(
      STEP.admin,
      'the user is a platform ADMIN',
      constant(hasLevel(context.caller, 'ADMIN') && mark !== 'owner-only'),
    ),
    allow(STEP.owner, 'the user owns the organization', owner.build(context, target)),
    deny(
      STEP.reserved,
      `it is reserved to the owner${mark === 'owner-only' ? '' : ' and platform ADMINs'}`,
      constant(!!mark),
    ),
  ];
}

function worldSteps(context: RuleContext, permission: Permission, target: 'World' | 'Room'): Step[] {
  const { bannedWorlds, silencedWorlds } = context.caller;
  const world = keyColumn(context.tables, target, 'World') as string;
  const shutOut = permission === 'world:view' ? NEVER : negate(context.holds('world:view', target));
  const silenced = isLeftToTheSilenced(permission) ? NEVER : columnIn(world, silencedWorlds);
  return [
    deny(STEP.world, 'the user is banned in the world', columnIn(world, bannedWorlds)),
    deny(STEP.world, 'the user lacks world:view on the world', shutOut),
    deny(STEP.world, 'the user is silenced in the world', silenced),
  ];
}

export function narrowingStep(narrowedTo: ReadonlySet<Permission> | null, permission: Permission): Step {
  return deny(
    STEP.credentials,
    'the API token is narrowed to other permissions',
    constant(narrowedTo?.has(permission) === false),
  );
}

export function otherWorldStep(worldId: string, column: string): Step {
  return deny(STEP.credentials, 'the token is for another world', negate(columnIs(column, worldId)));
}

export function foldSteps(steps: readonly Step[]): Condition {
  return steps.reduceRight((rest, { allows, when }) => {
    if (when === NEVER) return rest;
    return allows ? any([when, rest]) : all([negate(when), rest]);
  }, NEVER);
}
