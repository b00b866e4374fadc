import { nearest } from '../../support/suggest.ts';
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
