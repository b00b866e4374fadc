import type { Domain } from '../../system/domain.ts';
import { carriedSanctionSchema, carriedSanctionTable, erasureKeyTable, mayLift } from './carried-sanction.ts';
import { deleteUserSchema } from './erase.ts';
import { personalDataSchema } from './personal-data.ts';

export const leaving: Domain = {
  tables: [erasureKeyTable, carriedSanctionTable],
  rules: { visibility: { CarriedSanction: mayLift } },
  schema: [carriedSanctionSchema, deleteUserSchema, personalDataSchema],
};
