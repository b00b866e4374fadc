import { type Expression, partsOf } from '../expression.ts';
import { type Conditions, conditionsOf } from '../lower/conditions.ts';
import type { Model } from '../model.ts';

/** As `Type.field`, through ties and computed fields too. */
function guardedFieldsIn(
  { fields, definitions }: Conditions,
  type: string,
  expressions: readonly Expression[],
): string[] {
  const found = new Set<string>();
  const pending = new Map(expressions.map((expression) => [expression, type]));
  for (const [part, here] of pending) {
    const read = 'field' in part ? [fields.guarded(here, part.field), ...fields.behind(here, part.field)] : [];
    for (const { table, name, guard } of read) if (guard) found.add(`${table}.${name}`);
    const called = definitions.calledBy(part);
    if (called) pending.set(called.expression, called.type);
    for (const inner of partsOf(part)) pending.set(inner, 'type' in part ? part.type : here);
  }
  return [...found];
}

/** A check or a computed field reads all values, also those that its caller may not. */
export function likelyLeaks(model: Model): string[] {
  const warn = (what: string, how: string, type: string, expressions: readonly Expression[]): string[] =>
    guardedFieldsIn(conditionsOf(model), type, expressions).map(
      (field) => `${what} reads ${field}, which has @permission. ${how} can reveal its value.`,
    );
  return [
    ...[...model.checks, ...model.writeRules].flatMap((check) => {
      const { name, type, expression } = check;
      const range = 'range' in check && check.range ? [check.range.from, check.range.to, ...check.range.per] : [];
      const read = [expression, ...range.map((field): Expression => ({ kind: 'field', field }))];
      return warn(`The check ${type}.${name}`, 'Repeated refusals', type, read);
    }),
    ...model.computed.flatMap(({ owner, name, expression }) =>
      warn(`The computed field ${owner}.${name}`, 'Watching it', owner, [expression]),
    ),
  ];
}
