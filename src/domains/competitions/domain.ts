import type { Domain } from '../../system/domain.ts';
import { crewAssignmentTable, crewSchema, crewSignupTable } from './crew.ts';
import { discordEventTable, discordSyncRequestTable, discordSyncSchema } from './discord.ts';
import { entrantSchema, entrantTable } from './entrant.ts';
import { liveRaceSchema, liveRaceTable } from './live-race.ts';
import { matchPlayerTable, matchSchema, matchTable } from './match.ts';
import { qualifierTable } from './qualifier.ts';
import { raceSchema, raceTable } from './race.ts';
import { raceRoomProfileTable } from './race-room-profile.ts';
import { racerVerificationSchema, racerVerificationTable } from './racer-verification.ts';
import { competitionsRules } from './rules.ts';
import { standingsSchema } from './standings.ts';
import { taskSchema, taskTable } from './task.ts';
import { tournamentTable } from './tournament.ts';

export const competitions: Domain = {
  tables: [
    tournamentTable,
    entrantTable,
    matchTable,
    matchPlayerTable,
    qualifierTable,
    raceTable,
    crewSignupTable,
    crewAssignmentTable,
    racerVerificationTable,
    taskTable,
    raceRoomProfileTable,
    liveRaceTable,
    discordEventTable,
    discordSyncRequestTable,
  ],
  rules: competitionsRules,
  schema: [
    crewSchema,
    discordSyncSchema,
    entrantSchema,
    liveRaceSchema,
    matchSchema,
    racerVerificationSchema,
    standingsSchema,
    raceSchema,
    taskSchema,
  ],
};
