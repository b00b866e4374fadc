import { v7 } from 'uuid';
import type { AuditOutcome } from '../generated/prisma/enums.ts';
import type { ListedAction } from '../messages/audit-actions.ts';
import { formatId } from '../support/ids.ts';
import type { Row, TableName, Transaction } from './rows.ts';
import { type Writer, withWriter } from './writer.ts';

declare const OF_A_MODEL: unique symbol;

/** An action that the audit log has a sentence for. A new one needs a line in `messages/audit-actions.ts`. */
export type Action = ListedAction | `${'create' | 'update' | 'delete'}${TableName}` | (string & { [OF_A_MODEL]: true });

/** For a mutation that a model names. Its sentence is made from that name. */
export function modelAction(name: string): Action {
  return name as Action;
}

/** The key in `before` under which the entry of a deletion keeps the row's name. */
export const DELETED_NAME = '$name';

/** What a mutation says of a change of rights. It must hold no guarded value: no address, note or secret. */
export interface AuditDetails {
  /** The person whose rights changed. */
  readonly subjectId?: string | null;
  readonly before?: object | null;
  readonly after?: object | null;
  /** These two default to the mutation's target and its organization. */
  readonly target?: string | null;
  readonly organizationId?: string | null;
  /** It is the caller, unless the change erases them. */
  readonly actorId?: string | null;
}

/** Unless it says otherwise, an entry records a change that no user made, such as a command's. */
export interface AuditRecord extends AuditDetails {
  readonly action: Action;
  readonly outcome?: AuditOutcome;
  readonly permission?: string | null;
}

const DEFAULTS = {
  outcome: 'CHANGED',
  actorId: null,
  permission: null,
  subjectId: null,
  target: null,
  organizationId: null,
  before: null,
  after: null,
};

/** The name of a user or of a personal row is never kept: erasure must leave none, and cannot tell whose a deleted row was. */
function withDeletedName({ changed, tables }: Writer, record: AuditRecord): AuditRecord {
  if (record.subjectId && record.action !== 'deleteOrganization') return record;
  const gone = changed.find(
    ({ table, before, after }) => before && !after && table !== 'User' && formatId(table, before.id) === record.target,
  );
  const column = gone && !tables.of(gone.table).personal && tables.of(gone.table).namedBy;
  const name = column && gone.before?.[column];
  return typeof name === 'string' ? { ...record, before: { ...record.before, [DELETED_NAME]: name } } : record;
}

export function addAuditEntry(writer: Writer, record: AuditRecord): void {
  const given = Object.fromEntries(
    Object.entries(withDeletedName(writer, record)).filter(([, value]) => value !== undefined),
  );
  writer.createAtEnd('AuditEntry', { id: v7(), ...DEFAULTS, ...given, createdAt: writer.now } as Row<'AuditEntry'>);
}

/** For an entry that is all there is to write. */
export function writeAudit(transaction: Transaction, record: AuditRecord, now?: Date): Promise<void> {
  return withWriter(transaction, (writer) => addAuditEntry(writer, record), now);
}
