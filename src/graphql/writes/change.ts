import { isDeepStrictEqual } from 'node:util';
import { Access } from '../../access/decisions/access.ts';
import { type Entitlement, firstUncovered } from '../../access/decisions/cover.ts';
import { refusalOf } from '../../access/decisions/refusal.ts';
import type { Guard } from '../../access/rules/rule.ts';
import { innermost, organizationIdOf } from '../../access/vocabulary/scopes.ts';
import type { Feature } from '../../generated/prisma/enums.ts';
import type { Credential } from '../../identity/credential.ts';
import { say } from '../../messages/say.ts';
import type { AuditDetails } from '../../store/audit.ts';
import type { AnyRow, Row, TableName } from '../../store/rows.ts';
import type { Turn } from '../../store/turns.ts';
import { type Journal, Writer } from '../../store/writer.ts';
import { badInput, conflict, DoorlistError, forbidden, notFound } from '../../support/errors.ts';
import { parseKey } from '../../support/ids.ts';
import { isStandIn } from '../../support/stand-ins.ts';
import { cannotBeNull, checkColumn, type Values } from './input-values.ts';

/** What the changes of one call of a mutation have in common, whichever rights they are judged by. */
interface Call {
  readonly journal: Journal;
  readonly turn: Turn;
  /** The target's organization, or null for the platform. */
  readonly organizationId: string | null;
  /** The token that the request came with. */
  readonly credential: Credential | undefined;
  readonly audits: AuditDetails[];
}

/** What a mutation's `run` works with: the writer of its transaction, and the caller who writes. */
export class Change extends Writer {
  /** The caller's rights as they stood when the transaction got its turn. */
  readonly access: Access;
  readonly actorId: string;
  readonly organizationId: string | null;
  readonly credential: Credential | undefined;
  readonly audits: AuditDetails[];
  readonly #call: Call;

  constructor(access: Access, call: Call) {
    super(call.journal, access.circumstances.now);
    this.access = access;
    this.actorId = access.caller.record.id;
    this.organizationId = call.organizationId;
    this.credential = call.credential;
    this.audits = call.audits;
    this.#call = call;
  }

  /** True if it has the whole platform's turn, and so may write in any organization. */
  get reachesEverywhere(): boolean {
    return this.#call.turn === 'platform';
  }

  /** The same change, judged by other rights. */
  withAccess(access: Access): Change {
    return new Change(access, this.#call);
  }

  /** The same change, with the caller's rights as its writes so far have made them. */
  async withNewRights(): Promise<Change> {
    const { caller, circumstances, facts } = this.access;
    const principal = {
      userId: this.actorId,
      traits: caller.traits,
      narrowedTo: caller.narrowedTo && [...caller.narrowedTo],
    };
    const access = await Access.load(facts.anew(), circumstances, principal);
    return this.withAccess(caller.trustedIn ? access.trusting(caller.trustedIn) : access);
  }

  /** Records a change of rights. Open subscriptions are checked again when it commits. */
  audit(details: AuditDetails = {}): void {
    this.audits.push(details);
  }

  /** Audits an edit if it changed any of the columns that decide who holds what. */
  auditChanged<R extends object>(before: R, after: R, columns: readonly (keyof R)[], details: AuditDetails = {}): void {
    const changed = columns.filter((column) => !isDeepStrictEqual(before[column], after[column]));
    const pick = (row: R): object => Object.fromEntries(changed.map((column) => [column, row[column]]));
    if (changed.length > 0) this.audit({ ...details, before: pick(before), after: pick(after) });
  }

  /** A further guard, such as the same permission on the row as it will be. */
  async require<M extends TableName>(guard: Guard<NoInfer<M>>, table: M, row: Row<NoInfer<M>> | AnyRow): Promise<void> {
    if (!(await this.access.passes(guard, table, row))) throw await refusalOf(this.access, guard as Guard, table, row);
  }

  /** For a write that belongs to a feature on some of its targets only. Others set the mutation's `feature`. */
  async requireFeature(feature: Feature): Promise<void> {
    if (!(await isFeatureOff(this.access, this.organizationId, feature))) return;
    throw conflict(say('featureOff', feature), { feature });
  }

  /** Throws unless the caller holds every permission that the change gives or takes away. */
  async requireCover(wanted: readonly Entitlement[]): Promise<void> {
    const missing = await firstUncovered(this.access, wanted);
    if (!missing) return;
    const { permission } = missing;
    // The scope's key is left out: it may be one that the caller does not see.
    const { type } = innermost(missing.scope);
    throw forbidden(permission, say('notCovered', permission, type));
  }

  /** The row for an id in the input. It must be one that the caller sees, in the target's organization. */
  async reference<M extends TableName>(table: M, id: string, field: string): Promise<Row<M>> {
    const row = await this.access.facts.row(table, parseKey(id, table, field));
    if (row === null || !(await this.access.sees(table, row))) throw missingReference(table, field);
    const home = organizationIdOf(table, row);
    if (home === null || this.organizationId === null || home === this.organizationId) return row;
    throw badInput(field, say('ofAnotherOrganization'));
  }

  /** The user for an id in the input. The bearer of a world token exists only where `worldId` is their world. */
  async person(id: string, field: string, worldId: string | null = null): Promise<Row<'User'>> {
    const user = await this.access.facts.row('User', parseKey(id, 'User', field));
    if (user === null || isStandIn(user) || (user.worldId !== null && user.worldId !== worldId))
      throw missingReference('User', field);
    return user;
  }

  /**
   * Checks an input whose fields are named after a table's columns and parents, and returns it by column.
   * An omitted field stays omitted. A parent is checked with `reference`, or with `person` if it is a user.
   */
  async values<M extends TableName, Input extends object>(
    table: M,
    input: Input,
    path = 'input',
  ): Promise<Values<M, Input>> {
    const { relations } = this.tables.of(table);
    const data: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(input)) {
      if (value === undefined) continue;
      data[relations.get(name)?.key ?? name] = await this.value(table, name, value, path ? `${path}.${name}` : name);
    }
    return data as Values<M, Input>;
  }

  /** The same for one column or parent. */
  async value(table: TableName, name: string, value: unknown, field: string): Promise<unknown> {
    const column = this.tables.of(table).columns.get(name);
    if (column) return checkColumn(column, value, field);
    const { to, many, nullable } = this.tables.relation(table, name);
    if (many) throw new Error(`${table} has no column or parent ${name}`);
    if (value === null && !nullable) throw cannotBeNull(field);
    if (value === null) return null;
    return (await (to === 'User' ? this.person(value as string, field) : this.reference(to, value as string, field)))
      .id;
  }
}

export async function isFeatureOff(
  { facts }: Access,
  organizationId: string | null,
  feature: Feature,
): Promise<boolean> {
  const organization = organizationId === null ? null : await facts.row('Organization', organizationId);
  return organization?.disabledFeatures.includes(feature) ?? false;
}

export function missingReference(table: TableName, field: string): DoorlistError {
  return new DoorlistError('NOT_FOUND', notFound(table).messages, { field });
}
