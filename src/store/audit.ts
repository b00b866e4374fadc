import { v7 } from 'uuid';
import type { AuditOutcome } from '../generated/prisma/enums.ts';
import type { Row, Transaction } from './rows.ts';
import { type Writer, withWriter } from './writer.ts';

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
  readonly action: string;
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

export function addAuditEntry(writer: Writer, record: AuditRecord): void {
  const given = Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));
  writer.createAtEnd('AuditEntry', { id: v7(), ...DEFAULTS, ...given, createdAt: writer.now } as Row<'AuditEntry'>);
}

/** For an entry that is all there is to write. */
export function writeAudit(transaction: Transaction, record: AuditRecord, now?: Date): Promise<void> {
  return withWriter(transaction, (writer) => addAuditEntry(writer, record), now);
}
