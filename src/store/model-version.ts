import { selectJson } from './client.ts';
import { codesOf } from './outage.ts';
import { literal } from './quote.ts';
import type { Db } from './rows.ts';

/** Tells one stored model from every other. Null where none has been stored. */
export type ModelVersion = string | null;

export const MODEL_VERSION_SQL = '(SELECT version FROM "StoredModel")';

export async function loadModelVersion(db: Db): Promise<ModelVersion> {
  return (await selectJson(db, `SELECT to_json(${MODEL_VERSION_SQL})::text AS json`, []))[0] as ModelVersion;
}

/** The same read, which fails if the model has been replaced: one model's rules never judge the rows of another. */
export function underVersion(sql: string, version: string): string {
  const test = `CASE ${MODEL_VERSION_SQL} WHEN ${literal(version)} THEN TRUE ELSE refuse_replaced_model() END`;
  return `SELECT json FROM (${sql}) versioned WHERE (SELECT ${test})`;
}

const REPLACED = 'DL001';

export function modelReplaced(): Error {
  return Object.assign(new Error('The model has been replaced'), { code: REPLACED });
}

/** A statement fails before it asks for the version if a table or column is gone, or has another type. */
const SYMPTOMS: readonly string[] = [REPLACED, '42P01', '42703', '42804', '42883', '42846', '22P02'];

export function mayBeOfReplacedModel(error: unknown): boolean {
  return codesOf(error).some((code) => SYMPTOMS.includes(code));
}
