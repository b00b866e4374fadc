import type { GuardedField } from '../../access/rules/rule.ts';
import type { AuditGuard } from '../../access/rules/rule-set.ts';
import { inputFields, neededToGive } from '../api/writing.ts';
import { type Expression, partsOf } from '../expression.ts';
import { ACTIONS, type Model, type OwnType, type WriteRule } from '../model.ts';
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

/** For entries about a row of `type`, or with null about another row than the one judged. A built-in permission reads none. */
function readByPermission(conditions: Conditions, type: string | null, permission: string | undefined): GuardedField[] {
  const definition = conditions.definitions.calledBy({ kind: 'holds', permission: permission ?? '' });
  if (!definition) return [];
  const onTheRow = definition.type === type;
  return personFieldsReadBy(conditions, definition).map((one) => ({ ...one, onTarget: one.onTarget && onTheRow }));
}

function readByWriteRule(conditions: Conditions, { type, expression, requires }: WriteRule): GuardedField[] {
  return [
    ...personFieldsReadBy(conditions, { key: '', type, expression, cycle: undefined }),
    ...readByPermission(conditions, type, requires),
  ];
}

/** Reading a guarded field now is no right to know whom it named before, unless it never changes. */
function hidingActor(
  { fields }: Conditions,
  entries: AuditGuard['entries'],
  read: readonly GuardedField[],
): AuditGuard {
  const asLogged = (one: GuardedField): GuardedField => {
    const field = fields.of(one.table, one.name);
    return {
      ...one,
      onTarget: one.onTarget && (!one.guard || (field.kind === 'reference' && field.role !== undefined)),
    };
  };
  return { hides: 'actor', entries, fields: read.map(asLogged) };
}

/** Whoever writes a row may be the person whom it names, or whom the rules for writing it look for. */
function guardOfRows(conditions: Conditions, type: OwnType, writeRules: readonly WriteRule[]): AuditGuard {
  const { fields } = conditions;
  const readBy = (permission: string | undefined): GuardedField[] =>
    readByPermission(conditions, type.name, permission);
  const permissions = new Set([
    ...ACTIONS.map((action) => `${type.resource}:${action}`),
    ...type.fields
      .filter(isStored)
      .flatMap(({ name, writable }) => [fields.guarded(type.name, name).guard as string, writable?.requires]),
    ...type.fields.filter(hasTransitions).flatMap(({ transitions }) => transitions.map(({ requires }) => requires)),
  ]);
  const ofValues = type.fields
    .filter(isStored)
    .flatMap(({ writable }) => readByPermission(conditions, null, writable?.ofValue));
  return hidingActor(conditions, { target: { startsWith: `${type.name}:` } }, [
    ...personFieldsOf(fields, type).map((one) => ({ ...one, onTarget: true })),
    ...[...permissions].flatMap(readBy),
    ...writeRules.flatMap((rule) => readByWriteRule(conditions, rule)),
    ...ofValues,
  ]);
}

/** A refusal to create a row is logged on its parent, with the permission that was missing. */
function guardsOfRefusedCreates(conditions: Conditions, type: OwnType, writeRules: readonly WriteRule[]): AuditGuard[] {
  const refused = (permission: string, read: readonly GuardedField[]): AuditGuard => {
    // The row was never stored, so its own fields name nobody.
    const stored = read.filter(({ onTarget }) => !onTarget);
    return hidingActor(conditions, { outcome: 'DENIED', action: `create${type.name}`, permission }, stored);
  };
  const inputs = inputFields(type);
  const ofValues = new Set(inputs.flatMap(({ writable }) => writable?.ofValue ?? []));
  const create = `${type.resource}:create`;
  const ofCreate = readByPermission(conditions, type.parent.type, create);
  return [
    hidingActor(conditions, { outcome: 'DENIED', permission: create }, ofCreate),
    ...[...new Set(inputs.flatMap(neededToGive))].map((one) =>
      refused(one, readByPermission(conditions, type.name, one)),
    ),
    ...[...ofValues].map((one) => refused(one, readByPermission(conditions, null, one))),
    ...writeRules.flatMap((rule) => (rule.requires ? refused(rule.requires, readByWriteRule(conditions, rule)) : [])),
  ];
}

/** Who passed or failed a rule tells whom the fields that it reads name. */
export function auditGuardsOf(conditions: Conditions, { types, writeRules, code }: Model): AuditGuard[] {
  const ofTypes = types.flatMap((type) => {
    const rules = writeRules.filter((rule) => rule.type === type.name);
    return [guardOfRows(conditions, type, rules), ...guardsOfRefusedCreates(conditions, type, rules)];
  });
  const ofCode = code.fields.flatMap(({ owner, name, read }) => {
    if (owner !== 'Mutation' || read.kind !== 'permission') return [];
    const guard = conditions.definitions.calledBy({ kind: 'holds', permission: read.requires });
    return guard ? hidingActor(conditions, { action: name }, personFieldsReadBy(conditions, guard)) : [];
  });
  return [...ofTypes, ...ofCode];
}
