import { selectJson } from '../../store/client.ts';
import type { Db } from '../../store/rows.ts';
import { type CallerRecord, selectCallers } from './caller-record.ts';

/** It stays the same for as long as nobody's record changes. Null if its table has been emptied. */
export type RightsStamp = string | null;

/** The stamp, and what has happened since an earlier one. */
export interface Reading {
  readonly stamp: RightsStamp;
  /** The subjects of the changes in between, as the triggers name them. Null if anybody may be affected. */
  readonly changed: readonly string[] | null;
}

export interface StampedRecord extends Reading {
  readonly record: CallerRecord;
  /** The subjects that stand for this user and for their address. */
  readonly subjects: readonly (string | null)[];
}

const reading = (known: string, further = ''): string => `(
  SELECT json_build_object(${further} 'stamp', stamp,
    'changed', CASE WHEN stamp = ${known} THEN '{}' ELSE rights_changed_since(${known}::jsonb) END)
  FROM (SELECT jsonb_object_agg(id, stamp)::text AS stamp FROM "RightsStamp") stamps)`;

const SUBJECTS = `(SELECT ARRAY[rights_subject('user ' || id), rights_subject('address ' || "emailKey")] FROM "User" WHERE id = $1)`;
const SELECT_STAMPED = selectCallers('$1', reading('$2::text', `'record', caller, 'subjects', ${SUBJECTS},`));
const SELECT_STAMP = `SELECT ${reading('$1::text')}::text AS json`;

/** In one statement, so that all of it is of the same moment. */
export async function loadStampedRecord(db: Db, id: string, known: RightsStamp): Promise<StampedRecord | undefined> {
  return (await selectJson(db, SELECT_STAMPED, [id, known ?? '{}']))[0] as StampedRecord | undefined;
}

export async function loadRightsStamp(db: Db, known: RightsStamp = null): Promise<Reading> {
  return (await selectJson(db, SELECT_STAMP, [known ?? '{}']))[0] as Reading;
}

/** Every subject under which a change to this record would be noted. */
export function subjectsOf({ record, subjects }: StampedRecord): Set<string> {
  const offices = [...record.staff, ...record.grants, ...record.seats];
  return new Set([
    ...subjects.filter((one) => one !== null),
    ...offices.map(({ organizationId }) => `officers ${organizationId}`),
  ]);
}
