import type { Language } from '../../messages/say.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import { formatId } from '../../support/ids.ts';
import type { Caller } from '../callers/caller.ts';
import type { CallerRecord } from '../callers/caller-record.ts';
import { among } from '../conditions/among.ts';
import { ALWAYS, all, type Condition } from '../conditions/condition.ts';
import { simplify } from '../conditions/simplify.ts';
import { Access, PLATFORM } from '../decisions/access.ts';
import type { Facts } from '../decisions/facts.ts';
import type { Circumstances } from '../decisions/judge.ts';
import type { Guard, GuardedField } from '../rules/rule.ts';
import type { ReaderRights } from '../rules/rule-set.ts';
import { atLevel } from '../rules/standings.ts';

/** A row that may be named to the reader. */
export interface Named {
  readonly id: string;
  readonly name: string;
}

const PLATFORM_ADMIN = atLevel('ADMIN');

/** A name is text that users wrote. It must not break the line of a sentence, or steer a terminal. */
export function oneLine(name: string): string {
  return name.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
}

export function withoutPlatformRights(record: CallerRecord): CallerRecord {
  return { ...record, level: 'USER', permissions: [] };
}

/** Whoever an answer about access is written for, and what they may be told. */
export class Reader implements ReaderRights {
  readonly facts: Facts;
  /** Other people's platform levels and direct permissions. */
  readonly readsPlatformRights: boolean;
  readonly language: Language;
  readonly #access: Access | null;

  /** Without `access` it is the operator, who has the database and is told everything. */
  constructor(facts: Facts, access: Access | null = null, language: Language = 'en') {
    this.language = language;
    this.facts = facts;
    this.#access = access;
    this.readsPlatformRights = access === null || access.passes(PLATFORM_ADMIN, null, PLATFORM) === true;
  }

  isCaller(userId: string): boolean {
    return userId === this.#access?.caller.id;
  }

  async sees(table: TableName, row: AnyRow): Promise<boolean> {
    return this.#access === null || this.#access.sees(table, row);
  }

  async passes(table: TableName, row: AnyRow, guard: Guard): Promise<boolean> {
    return this.#access === null || this.#access.passes(guard, table, row);
  }

  passesThroughout(
    table: TableName,
    organizationId: string,
    guard = this.facts.catalogue.visibilityOf(table),
  ): boolean {
    if (this.#access === null) return true;
    const known = new Map([[table === 'Organization' ? 'id' : 'organizationId', [organizationId]]]);
    return among(this.#access.condition(guard, table), known).kind === 'always';
  }

  /** The rows on which the reader may read a field. */
  reading(field: GuardedField): Condition {
    const access = this.#access;
    if (access === null) return ALWAYS;
    return simplify(all(this.facts.catalogue.guardsOf(field).map((guard) => access.condition(guard, field.table))));
  }

  /** On every row that the organization has or could have. Null stands for any organization. */
  readsThroughout(field: GuardedField, organizationId: string | null): boolean {
    if (organizationId === null) return this.reading(field).kind === 'always';
    const guards = this.facts.catalogue.guardsOf(field);
    return guards.every((guard) => this.passesThroughout(field.table, organizationId, guard));
  }

  /** Somebody's decisions, made only from those fields that name people and that the reader may read. */
  decisionsOf(caller: Caller, circumstances: Circumstances, facts = this.facts): Access {
    const toldTo = this.#access;
    const isOpen = toldTo === null || caller.id === null || this.isCaller(caller.id);
    return new Access(facts, isOpen ? circumstances : { ...circumstances, toldTo }, caller);
  }

  nameOf(table: TableName, row: AnyRow): string {
    return oneLine(nameRow(this.facts.tables, table, row).name);
  }

  /** Null for a hidden row and for a missing one alike. */
  async named(table: TableName, key: string): Promise<Named | null> {
    const row: AnyRow | null = await this.facts.row(table, key);
    return row !== null && (await this.sees(table, row)) ? nameRow(this.facts.tables, table, row) : null;
  }

  /** A person's record with only what the reader may learn. Decide on this, and no answer can give the rest away. */
  disclosed(record: CallerRecord): CallerRecord {
    return this.readsPlatformRights || this.isCaller(record.id) ? record : withoutPlatformRights(record);
  }
}

/** A row that has no name goes by its id. */
export function nameRow(tables: Tables, table: TableName, row: AnyRow): Named {
  const id = formatId(table, row.id);
  const { namedBy } = tables.of(table);
  const name = namedBy && row[namedBy];
  return { id, name: typeof name === 'string' && name.trim() ? name : id };
}
