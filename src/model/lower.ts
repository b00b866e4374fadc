import type { RuleSet } from '../access/rules/rule-set.ts';
import { type Localized, say } from '../messages/say.ts';
import { groupBy } from '../support/cached.ts';
import type { Table } from '../tables/table.ts';
import { ownTables } from './api/tables.ts';
import { conditionsOf } from './lower/conditions.ts';
import { auditGuardsOf, personFieldsOf } from './lower/people.ts';
import { policyOf } from './lower/policies.ts';
import type { Model } from './model.ts';
import { hasTransitions } from './tables/columns.ts';

function movesNeeding({ types }: Model, permission: string): Localized[] {
  return types.flatMap(({ name, fields }) =>
    fields
      .filter(hasTransitions)
      .flatMap((field) =>
        field.transitions
          .filter(({ requires }) => requires === permission)
          .map(({ from, to }) => say('moves', name, field.name, from, to)),
      ),
  );
}

/** A model's tables and rules, as a built-in domain has them. */
export function lower(model: Model): { readonly tables: readonly Table[]; readonly rules: RuleSet } {
  const conditions = conditionsOf(model);
  const byTarget = [...groupBy(model.permissions, ({ target }) => target)];
  return {
    tables: ownTables(model, conditions.fields),
    rules: {
      permissions: Object.fromEntries(byTarget.map(([target, all]) => [target, all.map(({ name }) => name)])),
      targets: Object.fromEntries(model.types.map(({ name, scopes }) => [name, scopes])),
      policies: Object.fromEntries(
        model.permissions.map((one) => [
          one.name,
          { ...policyOf(conditions, one), moves: movesNeeding(model, one.name) },
        ]),
      ),
      visibility: Object.fromEntries(model.types.map(({ name, resource }) => [name, `${resource}:view`])),
      personFields: model.types.flatMap((type) => personFieldsOf(conditions.fields, type)),
      auditGuards: auditGuardsOf(conditions, model),
    },
  };
}
