import type { Domain } from '../../system/domain.ts';
import { applicationTable, applySchema } from './application.ts';
import { caseDocumentSchema, caseDocumentTable } from './case-document.ts';
import { interviewSchema, interviewTable } from './interview.ts';
import { interviewRoomSchema, interviewRoomTable } from './interview-room.ts';
import { positionSchema, positionTable } from './position.ts';
import { recruitmentTable } from './recruitment.ts';
import { recruitmentRules } from './rules.ts';
import { venueTable } from './venue.ts';

export const recruitment: Domain = {
  tables: [
    recruitmentTable,
    positionTable,
    applicationTable,
    interviewTable,
    interviewRoomTable,
    caseDocumentTable,
    venueTable,
  ],
  rules: recruitmentRules,
  schema: [applySchema, caseDocumentSchema, interviewRoomSchema, interviewSchema, positionSchema],
};
