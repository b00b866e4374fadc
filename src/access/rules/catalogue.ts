import type { Feature } from '../../generated/prisma/enums.ts';
import type { Relation, TableName } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import { cached } from '../../support/cached.ts';
import type { Permission, TargetType } from '../vocabulary/permission.ts';
import type { ScopeType } from '../vocabulary/scopes.ts';
import type { Guard, GuardedField } from './rule.ts';
import type { AuditGuard, Policy, RuleSet } from './rule-set.ts';

export interface Entry extends Policy {
  readonly permission: Permission;
  readonly feature?: Feature | undefined;
  /** Empty for a permission with no target. */
  readonly targets: readonly TargetType[];
}

/** One system's permissions and rules, and the tables that they are about. It never changes. */
export class Catalogue {
  readonly tables: Tables;
  /** The permissions, target types and guarded tables are each sorted by name. */
  readonly permissions: readonly Permission[];
  readonly targetTypes: readonly TargetType[];
  readonly guardedTables: readonly TableName[];
  readonly personFields: readonly GuardedField[];
  readonly auditGuards: readonly AuditGuard[];
  readonly #entries = new Map<string, Entry>();
  readonly #chains: ReadonlyMap<string, readonly ScopeType[]>;
  readonly #visibility: ReadonlyMap<string, Guard>;
  readonly #byTarget = new Map<TableName | null, readonly Permission[]>();
  readonly #paths = new Map<TableName | null, Map<Permission, readonly Relation[]>>();

  constructor(tables: Tables, ruleSets: readonly RuleSet[]) {
    this.tables = tables;
    const declared = ruleSets.flatMap(({ permissions = {}, feature }) =>
      Object.entries(permissions).map(([target, names]) => ({ target, names, feature })),
    );
    for (const { target, names, feature } of declared) {
      for (const permission of names as Permission[]) {
        const earlier = this.#entries.get(permission)?.targets ?? [];
        const targets = target === 'platform' ? earlier : [...earlier, target as TargetType];
        this.#entries.set(permission, { permission, targets, feature });
      }
    }
    for (const [permission, one] of ruleSets.flatMap(({ policies = {} }) => Object.entries(policies))) {
      this.#entries.set(permission, { ...this.entryOf(permission as Permission), ...one });
    }
    this.#chains = new Map(ruleSets.flatMap(({ targets = {} }) => Object.entries(targets)));
    this.#visibility = new Map(ruleSets.flatMap(({ visibility = {} }) => Object.entries<Guard>(visibility)));
    this.personFields = ruleSets.flatMap(({ personFields = [] }) => personFields);
    this.auditGuards = ruleSets.flatMap(({ auditGuards = [] }) => auditGuards);
    this.permissions = [...this.#entries.keys()].sort() as Permission[];
    this.targetTypes = [...this.#chains.keys()].sort() as TargetType[];
    this.guardedTables = [...this.#visibility.keys()].sort() as TableName[];
  }

  isPermission(name: string): name is Permission {
    return this.#entries.has(name);
  }

  /** Those of some stored names that this system has. */
  known(names: readonly string[]): Permission[] {
    return names.filter((name) => this.isPermission(name));
  }

  entryOf(permission: Permission): Entry {
    const entry = this.#entries.get(permission);
    if (!entry) throw new Error(`${permission} is not in the catalogue`);
    return entry;
  }

  /** The permissions whose target is of this type; for null, those with no target. */
  permissionsOn(table: TableName | null): readonly Permission[] {
    return cached(this.#byTarget, table, () =>
      this.permissions.filter((permission) => {
        const { targets } = this.entryOf(permission);
        return table === null ? targets.length === 0 : targets.includes(table as TargetType);
      }),
    );
  }

  isTargetType(table: string): table is TargetType {
    return this.#chains.has(table);
  }

  /** A target lies in a scope that it is, or that it belongs to. */
  liesIn(target: TableName | null, scope: ScopeType): boolean {
    if (target === null) return false;
    const chain = this.#chains.get(target);
    if (!chain) throw new Error(`${target} has permissions but no scopes: add it to its domain's \`targets\``);
    return target === scope || chain.includes(scope);
  }

  /** Whether a role can give this: it is not reserved, and its target belongs to an organization. */
  isGrantable(permission: Permission): boolean {
    const { mark, targets } = this.entryOf(permission);
    return mark === undefined && targets.some((target) => this.liesIn(target, 'Organization'));
  }

  visibilityOf(table: TableName): Guard {
    const guard = this.#visibility.get(table);
    if (!guard) throw new Error(`${table} has no rule for who sees it: add it to its domain's \`visibility\``);
    return guard;
  }

  /** All that a reader of the field passes. */
  guardsOf({ table, guard }: GuardedField): Guard[] {
    return guard ? [this.visibilityOf(table), guard] : [this.visibilityOf(table)];
  }

  /** The permission that a refusal of this guard names. */
  permissionOf(guard: Guard, table: TableName | null): Permission | null {
    if (typeof guard === 'string') return guard;
    const direct = guard.permissions.find((one) => this.entryOf(one).targets.includes(table as TargetType));
    return direct ?? guard.permissions[0] ?? null;
  }

  /** Whether the guard is a permission, or the rule that says who sees the table's rows. */
  declares(guard: Guard, table: TableName | null): boolean {
    return typeof guard === 'string' || (table !== null && this.#visibility.get(table) === guard);
  }

  /** The shortest path from a table to the permission's target, through required parents. */
  pathToTarget(permission: Permission, table: TableName | null): readonly Relation[] {
    const fromTable = cached(this.#paths, table, () => new Map());
    return cached(fromTable, permission, () => {
      const { targets } = this.entryOf(permission);
      let frontier = table === null ? [] : [{ table, path: [] as Relation[] }];
      for (let depth = 0; frontier.length > 0 && depth < this.tables.names.length; depth++) {
        const [found, rival] = frontier.filter((step) => targets.includes(step.table as TargetType));
        // Every way to an organization ends at the same one.
        if (found && (!rival || (found.table === 'Organization' && rival.table === found.table))) return found.path;
        if (found) break;
        frontier = frontier.flatMap(({ table: from, path }) =>
          [...this.tables.of(from).relations.values()]
            .filter((relation) => !relation.many && !relation.nullable)
            .map((relation) => ({ table: relation.to, path: [...path, relation] })),
        );
      }
      throw new Error(`${permission} is held on ${targets.join(' or ')}, and ${table} has no single way there`);
    });
  }
}
