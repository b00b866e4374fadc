import type { GuardedField } from '../../access/rules/rule.ts';
import type { AuditGuard } from '../../access/rules/rule-set.ts';
import { type Expression, partsOf } from '../expression.ts';
import type { OwnType } from '../model.ts';
import { hasTransitions, isStored } from '../tables/columns.ts';
import type { Conditions } from './conditions.ts';
import { type Definition, expressionsOf } from './definitions.ts';
import type { Fields } from './fields.ts';

// The fields of a model that name people or lead to them, which no answer about access may give away.

export function personFieldsOf(fields: Fields, type: OwnType): GuardedField[] {
  return type.fields.filter((field) => field.type === 'Profile').map(({ name }) => fields.guarded(type.name, name));
}

/** The fields in which a permission looks for the caller, and those that it follows to get there. */
export function personFieldsReadBy({ fields, definitions }: Conditions, permission: Definition): GuardedField[] {
  const found = new Map<string, GuardedField>();
  const add = (field: GuardedField): unknown => found.set(`${field.table}.${field.name} ${!!field.onTarget}`, field);
  const pending = new Map([[`${permission.key} true`, { definition: permission, onTarget: true }]]);
  const walk = (part: Expression, type: string, onTarget: boolean): void => {
    if (!definitions.findsPeople(part)) return;
    const definition = definitions.calledBy(part);
    if (definition) pending.set(`${definition.key} ${onTarget}`, { definition, onTarget });
    if ('field' in part)
      [{ ...fields.guarded(type, part.field), onTarget }, ...fields.behind(type, part.field)].map(add);
    for (const inner of partsOf(part)) walk(inner, 'type' in part ? part.type : type, onTarget && !('field' in part));
  };
  for (const { definition, onTarget } of pending.values())
    for (const expression of expressionsOf(definition)) walk(expression, definition.type, onTarget);
  return [...found.values()];
}

/** Whoever writes a row, or is refused, may be the person whom it names, or whom the rules for writing it look for. */
export function auditGuardsOf(conditions: Conditions, type: OwnType): AuditGuard[] {
  const { fields, definitions } = conditions;
  const readBy = (permission: string | undefined): GuardedField[] => {
    const definition = definitions.calledBy({ kind: 'holds', permission: permission ?? '' });
    if (!definition) return [];
    const onTheRow = definition.type === type.name;
    return personFieldsReadBy(conditions, definition).map((one) => ({ ...one, onTarget: one.onTarget && onTheRow }));
  };
  const create = `${type.resource}:create`;
  const permissions = new Set([
    ...['view', 'create', 'update', 'delete'].map((action) => `${type.resource}:${action}`),
    ...type.fields
      .filter(isStored)
      .flatMap(({ name, writable }) => [fields.guarded(type.name, name).guard as string, writable?.requires]),
    ...type.fields.filter(hasTransitions).flatMap(({ transitions }) => transitions.map(({ requires }) => requires)),
  ]);
  const ofValues = type.fields.filter(isStored).flatMap(({ writable }) => readBy(writable?.ofValue));
  // Reading a guarded field now is no right to know whom it named before.
  const asLogged = (one: GuardedField): GuardedField => {
    const field = fields.of(one.table, one.name);
    return {
      ...one,
      onTarget: one.onTarget && (!one.guard || (field.kind === 'reference' && field.role !== undefined)),
    };
  };
  const ofRows = [
    ...personFieldsOf(fields, type).map((one) => ({ ...one, onTarget: true })),
    ...[...permissions].flatMap(readBy),
    ...ofValues.map((one) => ({ ...one, onTarget: false })),
  ];
  // A refusal to create a row is logged on its parent.
  const ofRefusals = personFieldsReadBy(conditions, definitions.of(create));
  return [
    { hides: 'actor', entries: { target: { startsWith: `${type.name}:` } }, fields: ofRows.map(asLogged) },
    { hides: 'actor', entries: { outcome: 'DENIED', permission: create }, fields: ofRefusals.map(asLogged) },
  ];
}
