import type { Access } from '../../access/decisions/access.ts';
import { batched, batchedForAll } from '../../graphql/request/per-request.ts';
import type { ColumnName, Row, TableName } from '../../store/rows.ts';
import { BY_KEY, type Sorting, selectGroups } from '../../store/select.ts';
import type { AnyWhere } from '../../store/where.ts';

// Batched reads for fields and mutations alike. They are unfiltered: fields pass them through `rowField` or `rowsField`.

type Loader<Value> = (access: Access, key: string) => Promise<Value>;

function rowsBy<M extends TableName>(
  table: M,
  column: ColumnName<M>,
  order: Sorting,
  where?: (access: Access) => AnyWhere,
): Loader<Row<M>[]> {
  return batched((access, keys) => selectGroups(access.facts, table, column, keys, { where: where?.(access), order }));
}

/** The caller's own rows, and none for an anonymous caller. */
export function ofCaller({ caller }: Access): { userId: { in: string[] } } {
  return { userId: { in: caller.id === null ? [] : [caller.id] } };
}

export const questionsOf = rowsBy('Question', 'questionnaireId', { column: 'position', descending: false });
export const optionsOf = rowsBy('QuestionOption', 'questionId', { column: 'position', descending: false });
export const answersOf = rowsBy('Answer', 'submissionId', { column: 'position', descending: false });
export const tiersOf = rowsBy('TicketTier', 'eventId', BY_KEY);
export const ownInvitationsTo = rowsBy('Invitation', 'eventId', BY_KEY, ofCaller);

export const requirementsOf = batchedForAll((facts, eventIds) =>
  selectGroups(facts, 'EventQuestionnaire', 'eventId', eventIds, {
    order: { column: 'questionnaireId', descending: false },
  }),
);
const restrictionsOf = rowsBy('TicketTierAudience', 'ticketTierId', { column: 'membershipTierId', descending: false });
const ownSubmissionsTo = rowsBy('Submission', 'questionnaireId', { column: 'attempt', descending: true }, ofCaller);

async function rowsWithKeys<M extends TableName>({ facts }: Access, table: M, keys: string[]): Promise<Row<M>[]> {
  const rows = await Promise.all(keys.map((key) => facts.row(table, key)));
  return rows.filter((row) => row !== null) as Row<M>[];
}

export async function questionnairesOf(access: Access, eventId: string): Promise<Row<'Questionnaire'>[]> {
  const keys = (await requirementsOf(access, eventId)).map((row) => row.questionnaireId);
  return rowsWithKeys(access, 'Questionnaire', keys);
}

export async function membershipTiersOf(access: Access, ticketTierId: string): Promise<Row<'MembershipTier'>[]> {
  const keys = (await restrictionsOf(access, ticketTierId)).map((row) => row.membershipTierId);
  return rowsWithKeys(access, 'MembershipTier', keys);
}

/** Only the caller's latest attempt at a questionnaire counts. */
export async function latestSubmission(access: Access, questionnaireId: string): Promise<Row<'Submission'> | null> {
  return (await ownSubmissionsTo(access, questionnaireId))[0] ?? null;
}

export async function seesAll<M extends TableName>(
  access: Access,
  table: M,
  rows: readonly Row<M>[],
): Promise<boolean> {
  return (await Promise.all(rows.map((row) => access.sees(table, row)))).every(Boolean);
}
