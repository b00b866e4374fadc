import type { Feature } from '../../generated/prisma/enums.ts';
import type { ModelName, Relation } from '../../store/models.ts';
import type { Tables } from '../../store/tables.ts';
import { cached } from '../../support/cached.ts';
import type { Permission, TargetType } from '../vocabulary/permission.ts';
import type { ScopeType } from '../vocabulary/scopes.ts';
import type { Guard, GuardedField } from './rule.ts';
import type { AuditGuard, RuleSet, Terms } from './rule-set.ts';

export interface Entry extends Terms {
  readonly permission: Permission;
  readonly feature?: Feature | undefined;
  /** Empty for a permission with no target. */
  readonly targets: readonly TargetType[];
}

/** One system's permissions and rules, and the tables that they are about. It never changes. */
export class Catalogue {
  readonly tables: Tables;
  /** These three are sorted. */
  readonly permissions: readonly Permission[];
  readonly targetTypes: readonly TargetType[];
  readonly guardedModels: readonly ModelName[];
  readonly personFields: readonly GuardedField[];
  readonly auditGuards: readonly AuditGuard[];
  readonly #entries = new Map<string, Entry>();
  readonly #chains: ReadonlyMap<string, readonly ScopeType[]>;
  readonly #visibility: ReadonlyMap<string, Guard>;
  readonly #byTarget = new Map<ModelName | null, readonly Permission[]>();
  readonly #paths = new Map<ModelName | null, Map<Permission, readonly Relation[]>>();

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
    for (const [permission, one] of ruleSets.flatMap(({ terms = {} }) => Object.entries(terms))) {
      this.#entries.set(permission, { ...this.entryOf(permission as Permission), ...one });
    }
    this.#chains = new Map(ruleSets.flatMap(({ targets = {} }) => Object.entries(targets)));
    this.#visibility = new Map(ruleSets.flatMap(({ visibility = {} }) => Object.entries<Guard>(visibility)));
    this.personFields = ruleSets.flatMap(({ personFields = [] }) => personFields);
    this.auditGuards = ruleSets.flatMap(({ auditGuards = [] }) => auditGuards);
    this.permissions = [...this.#entries.keys()].sort() as Permission[];
    this.targetTypes = [...this.#chains.keys()].sort() as TargetType[];
    this.guardedModels = [...this.#visibility.keys()].sort() as ModelName[];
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
  permissionsOn(model: ModelName | null): readonly Permission[] {
    return cached(this.#byTarget, model, () =>
      this.permissions.filter((permission) => {
        const { targets } = this.entryOf(permission);
        return model === null ? targets.length === 0 : targets.includes(model as TargetType);
      }),
    );
  }

  isTargetType(model: string): model is TargetType {
    return this.#chains.has(model);
  }

  /** A target lies in a scope that it is, or that it belongs to. */
  liesIn(target: ModelName | null, scope: ScopeType): boolean {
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

  visibilityOf(model: ModelName): Guard {
    const guard = this.#visibility.get(model);
    if (!guard) throw new Error(`${model} has no rule for who sees it: add it to its domain's \`visibility\``);
    return guard;
  }

  /** All that a reader of the field passes. */
  guardsOf({ model, guard }: GuardedField): Guard[] {
    return guard ? [this.visibilityOf(model), guard] : [this.visibilityOf(model)];
  }

  /** The permission that a refusal of this guard names. */
  permissionOf(guard: Guard, model: ModelName | null): Permission | null {
    if (typeof guard === 'string') return guard;
    const direct = guard.permissions.find((one) => this.entryOf(one).targets.includes(model as TargetType));
    return direct ?? guard.permissions[0] ?? null;
  }

  /** A permission, or the rule of who sees the model's rows. */
  declares(guard: Guard, model: ModelName | null): boolean {
    return typeof guard === 'string' || (model !== null && this.#visibility.get(model) === guard);
  }

  /** The shortest way from a model to the permission's target, over parents that are always there. */
  pathToTarget(permission: Permission, model: ModelName | null): readonly Relation[] {
    const fromModel = cached(this.#paths, model, () => new Map());
    return cached(fromModel, permission, () => {
      const { targets } = this.entryOf(permission);
      let frontier = model === null ? [] : [{ model, path: [] as Relation[] }];
      for (let depth = 0; frontier.length > 0 && depth < this.tables.names.length; depth++) {
        const [found, rival] = frontier.filter((step) => targets.includes(step.model as TargetType));
        // Every way to an organization ends at the same one.
        if (found && (!rival || (found.model === 'Organization' && rival.model === found.model))) return found.path;
        if (found) break;
        frontier = frontier.flatMap(({ model: from, path }) =>
          [...this.tables.of(from).relations.values()]
            .filter((relation) => !relation.many && !relation.nullable)
            .map((relation) => ({ model: relation.to, path: [...path, relation] })),
        );
      }
      throw new Error(`${permission} is held on ${targets.join(' or ')}, and ${model} has no single way there`);
    });
  }
}
