import type { Domain } from '../../system/domain.ts';
import { departmentSchema, departmentTable } from './department.ts';
import { diagnoseSchema } from './diagnose.ts';
import { menuSchema } from './menu.ts';
import { moduleRecordSchema, moduleRecordTable } from './module-record.ts';
import { conventionsRules } from './rules.ts';
import { seatSchema, seatTable } from './seat.ts';

export const conventions: Domain = {
  tables: [departmentTable, seatTable, moduleRecordTable],
  rules: conventionsRules,
  schema: [departmentSchema, diagnoseSchema, menuSchema, moduleRecordSchema, seatSchema],
};
