import type { Domain } from '../../system/domain.ts';
import { crewAssignmentSchema, crewAssignmentTable } from './crew-assignment.ts';
import { crewSignupSchema, crewSignupTable } from './crew-signup.ts';
import { discordEventTable } from './discord-event.ts';
import { discordSyncRequestTable, discordSyncSchema } from './discord-sync.ts';
import { entrantSchema, entrantTable } from './entrant.ts';
import { liveRaceSchema, liveRaceTable } from './live-race.ts';
import { matchPlayerTable, matchSchema, matchTable } from './match.ts';
import { qualifierTable } from './qualifier.ts';
import { raceTable } from './race.ts';
import { raceRoomProfileTable } from './race-room-profile.ts';
import { racerVerificationSchema, racerVerificationTable } from './racer-verification.ts';
import { reviewRaceSchema } from './review-race.ts';
import { competitionsRules } from './rules.ts';
import { standingsSchema } from './standings.ts';
import { submitRaceSchema } from './submit-race.ts';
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
    crewAssignmentSchema,
    crewSignupSchema,
    discordSyncSchema,
    entrantSchema,
    liveRaceSchema,
    matchSchema,
    racerVerificationSchema,
    reviewRaceSchema,
    standingsSchema,
    submitRaceSchema,
    taskSchema,
  ],
};
