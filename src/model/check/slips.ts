import { nearest } from '../../support/suggest.ts';
import { type Expression, within } from '../expression.ts';
import { ACTIONS, type Model } from '../model.ts';

/** A misspelt rule is a valid model: it makes a new permission, and its `only` then restricts nothing. */
export function likelySlips({ types, permissions }: Model): string[] {
  const automatic = new Set(types.flatMap(({ resource }) => ACTIONS.map((action) => `${resource}:${action}`)));
  return permissions.flatMap(({ name }) => {
    const resource = name.slice(0, name.indexOf(':') + 1);
    const alike = automatic.has(name) ? [] : [...automatic].filter((one) => one.startsWith(resource));
    const meant = nearest(name, alike);
    return meant ? [`${name} is a new permission, and changes nothing about ${meant}. Did you mean that one?`] : [];
  });
}

/** An `only` on `delete` does not judge the rows that go with their parent. A gang or a section takes none along. */
export function unrestrictedTypes({ types, permissions }: Model): string[] {
  return types.flatMap(({ name, resource, parent, restricts }) => {
    const isBound = permissions.some((one) => one.name === `${resource}:delete` && one.only.length > 0);
    if (!isBound || restricts || ['Organization', 'Gang', 'Section'].includes(parent.type)) return [];
    const cause = `${resource}:delete has an only, but deleting its ${parent.name} deletes a row of ${name} regardless.`;
    return `${cause} To refuse that, add onParentDelete: RESTRICT to the @model of ${name}.`;
  });
}

/** Whether a value is empty wherever the row's own `field` is. */
function isEmptiedBy(field: string, term: Expression): boolean {
  if (term.kind === 'field') return term.field === field;
  return (term.kind === '+' || term.kind === '-') && term.parts.some((part) => isEmptiedBy(field, part));
}

/** Whether a test is false wherever the row's own `field` is empty, because it takes that for less or more. */
function failsWithout(field: string, test: Expression): boolean {
  if (test.kind === 'and') return test.parts.some((part) => failsWithout(field, part));
  if (test.kind === 'or') return test.parts.every((part) => failsWithout(field, part));
  if (test.kind === 'number') return test.field === field;
  if (test.kind !== 'compare' || test.comparison === '==' || test.comparison === '!=') return false;
  return test.parts.some((part) => isEmptiedBy(field, part));
}

/** Unlike a CHECK in SQL, a check fails on an empty value. One that tests for null itself was written with that in mind. */
export function requiredByChecks({ types, checks }: Model): string[] {
  return checks.flatMap(({ name, type, expression, range }) => {
    const fields = range ? [] : (types.find((one) => one.name === type)?.fields ?? []);
    const tested = [...within(expression)].flatMap((part) => (part.kind === 'empty' ? part.field : []));
    return fields
      .filter((field) => field.kind === 'value' && !field.required && !tested.includes(field.name))
      .filter((field) => failsWithout(field.name, expression))
      .map((field) => {
        const cause = `${type}.${field.name} is optional, but the check "${name}" refuses every row where it is empty.`;
        return `${cause} Write its test as (self.${field.name} == null || …), or make the field required.`;
      });
  });
}
