import { isEnumType } from 'graphql';
import { schema } from '../support/system.ts';

/** Values of the API that are everyday abbreviations too. */
const EVERYDAY = ['CSV', 'RSVP', 'URL', 'API', 'JSON', 'ID'];
const CONSTANTS = Object.values(schema.getTypeMap())
  .flatMap((type) => (isEnumType(type) ? type.getValues().map(({ name }) => name) : []))
  .filter((name) => !EVERYDAY.includes(name));

const KINDS = {
  'an id': /\b[A-Z]\w+:[\w-]+|(?<!\S)#\w+|\b[\da-f]{8}-[\da-f]{4}-/g,
  'a field path': /\binput\.\w+|\b[a-z]+[A-Z]\w*/g,
  'a code name': new RegExp(`\\b[a-z]+:[a-z]\\w+|\\b[a-zA-Z]+_\\w+|\\b(?:${CONSTANTS.join('|')})\\b`, 'g'),
  'a type': new RegExp(
    `\\b(?:${Object.keys(schema.getTypeMap())
      .filter((name) => /[a-z][A-Z]/.test(name))
      .join('|')})\\b`,
    'g',
  ),
  'a time in UTC': /\d{4}-\d\d-\d\dT[\d:.]+Z|\d\d:\d\d\s?(?:UTC|GMT)\b(?![+-])/g,
  'a missing value': /\b(?:undefined|null|NaN|Invalid Date)\b|\[object /g,
};

/** What in `lines` is the API's language and not a person's. */
export function jargonIn(lines) {
  return [...new Set(lines)].flatMap((line) =>
    Object.entries(KINDS).flatMap(([kind, pattern]) => {
      const [found] = line.replace(/https?:\/\/\S+/g, '').match(pattern) ?? [];
      return found ? [`${kind}, "${found}", in: ${line.slice(0, 160)}`] : [];
    }),
  );
}
