import type { Feature } from '../../generated/prisma/enums.ts';
import type { TableName } from '../../store/rows.ts';
import type { Where } from '../../store/where.ts';
import type { Permission, PermissionTable, TargetOf, TargetType } from '../vocabulary/permission.ts';
import type { ScopeType } from '../vocabulary/scopes.ts';
import type { Narrator } from './narrator.ts';
import type { Guard, GuardedField, Rule } from './rule.ts';

/** A mark makes a permission reserved: no source gives it. */
export type Mark = 'superadmin-only' | 'owner-only' | 'owner-or-admin';

export interface Policy<M extends TableName = never> {
  /** Who holds the permission with no source. */
  readonly also?: readonly Rule<M>[];
  /** The condition, which binds whoever asks. */
  readonly only?: Rule<M>;
  readonly mark?: Mark;
  /** The traits that its rules ask for by name. */
  readonly traits?: () => readonly string[];
  /** The fields by which its rules find a person, if that can be hidden from an inspector. */
  readonly personFields?: () => readonly GuardedField[];
  readonly narrator?: Narrator;
}

/** Audit entries that would give fields away. Whoever may not read those gets them without their actor, or not at all. */
export interface AuditGuard {
  readonly entries: Where<'AuditEntry'>;
  readonly fields: readonly GuardedField[];
  readonly hides: 'actor' | 'entry';
}

/** All that one domain says about access. */
export interface RuleSet {
  /** What an organization turns off to be without these permissions' writes. */
  readonly feature?: Feature;
  readonly permissions?: PermissionTable;
  /** Which scopes each target type can lie in. A role granted on any of them covers it. */
  readonly targets?: { readonly [T in TargetType]?: readonly ScopeType[] };
  /** The catalogue's "also" and "mark or condition" columns. */
  readonly policies?: { readonly [P in Permission]?: Policy<TargetOf<P>> };
  /** Who sees the rows of a model. Every list, count, relation and look-up of it goes through this. */
  readonly visibility?: { readonly [M in TableName]?: Guard<M> };
  /** Fields that name people, and that tie nobody to the organization for whoever may not read them. */
  readonly personFields?: readonly GuardedField[];
  readonly auditGuards?: readonly AuditGuard[];
}
