import { both, either, holds, not, own, type Rule, through, where } from '../../access/rules/rule.ts';
import type { RuleSet } from '../../access/rules/rule-set.ts';
import { inGoodStanding, insider } from '../../access/rules/standings.ts';
import type { PermissionTable } from '../../access/vocabulary/permission.ts';

const permissions = {
  Organization: [
    'tournament:create',
    'qualifier:create',
    'task:create',
    'race_room_profile:create',
    'live_race:create',
    'discord_event:manage',
    'discord_event:sync',
  ],
  Tournament: [
    'tournament:view',
    'tournament:participate',
    'tournament:update',
    'tournament:delete',
    'tournament:schedule',
  ],
  Qualifier: ['qualifier:view', 'qualifier:submit', 'qualifier:update', 'qualifier:delete', 'crew:approve'],
  Race: ['race:view', 'race:view_evidence', 'race:review'],
  Task: ['task:view', 'task:update', 'task:delete'],
  RaceRoomProfile: ['race_room_profile:view', 'race_room_profile:update', 'race_room_profile:delete'],
  LiveRace: ['live_race:view', 'live_race:update', 'live_race:delete'],
  DiscordEvent: ['discord_event:view'],
} as const satisfies PermissionTable;

declare module '../../access/vocabulary/permission.ts' {
  interface PermissionTargets extends Declared<typeof permissions> {}
}

export const runner: Rule<'Race'> = own('is its runner', 'runnerId');
export const entrant: Rule<'Entrant'> = own('is that entrant', 'userId');
export const approverOrVolunteer: Rule<'CrewSignup'> = either(holds('crew:approve'), own('signed up', 'userId'));

const seesSignup: Rule<'CrewSignup'> = either(
  approverOrVolunteer,
  both(where('the sign-up is APPROVED', { status: 'APPROVED' }), holds('qualifier:view')),
);

export const REVIEWER = { table: 'Race', name: 'reviewer', guard: 'race:view_evidence' } as const;
export const VERIFIER = { table: 'RacerVerification', name: 'verifier', guard: 'member:manage' } as const;

export const competitionsRules: RuleSet = {
  feature: 'COMPETITIONS',
  permissions,
  targets: {
    Tournament: ['Organization'],
    Qualifier: ['Organization'],
    Race: ['Organization'],
    Task: ['Organization'],
    RaceRoomProfile: ['Organization'],
    LiveRace: ['Organization'],
    DiscordEvent: ['Organization'],
  },
  policies: {
    'tournament:view': { also: [insider] },
    'tournament:participate': { also: [both(insider, inGoodStanding)] },
    'qualifier:view': { also: [insider] },
    'qualifier:submit': { also: [both(insider, inGoodStanding)] },
    'race:view': { also: [insider, runner] },
    'race:view_evidence': { also: [runner] },
    'race:review': { only: not("it is somebody else's race", runner) },
    'task:view': { also: [insider] },
    'race_room_profile:view': { also: [insider] },
    'live_race:view': { also: [insider] },
    'discord_event:view': { also: [insider] },
  },
  visibility: {
    Tournament: 'tournament:view',
    Entrant: either(holds('tournament:view'), entrant),
    Match: 'tournament:view',
    Qualifier: 'qualifier:view',
    CrewSignup: seesSignup,
    CrewAssignment: through('signup', seesSignup),
    RacerVerification: either(holds('member:manage'), own('is that racer', 'userId')),
    Race: 'race:view',
    Task: 'task:view',
    RaceRoomProfile: 'race_room_profile:view',
    LiveRace: 'live_race:view',
    DiscordEvent: 'discord_event:view',
    DiscordSyncRequest: 'discord_event:sync',
  },
  personFields: [REVIEWER, VERIFIER],
  auditGuards: [{ hides: 'actor', entries: { action: 'verifyRacer', outcome: 'CHANGED' }, fields: [VERIFIER] }],
};
