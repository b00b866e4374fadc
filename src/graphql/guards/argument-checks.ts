import { say } from '../../messages/say.ts';
import { badInput } from '../../support/errors.ts';
import { isMarkedNumber } from '../../support/exact-numbers.ts';
import { isStorableText, isStorableTime } from '../../support/storable.ts';

const DEEPEST_VALUE = 32;

/** Cursors have no length limit here, because earlier releases gave out cursors of any length. */
const CURSORS = ['after', 'before'];

/**
 * Refuses, wherever it stands in a field's arguments, what the database could not store or compare. Gives the number of
 * objects and lists.
 */
export function checkArguments(args: object, maxTextLength: number): number {
  let objects = 0;
  const check = (value: unknown, field: string, depth: number): void => {
    if (typeof value === 'string') {
      if (isMarkedNumber(value)) throw badInput(field, say('inexactNumber'));
      checkText(value, field, CURSORS.includes(field) ? Infinity : maxTextLength);
    } else if (value instanceof Date) {
      if (isStorableTime(value)) return;
      throw badInput(field, say('yearOutOfRange'));
    } else if (typeof value === 'number' && !Number.isFinite(value)) {
      throw badInput(field, say('numberTooLarge'));
    } else if (typeof value === 'object' && value !== null) {
      objects++;
      if (depth > DEEPEST_VALUE) {
        throw badInput(field, say('nestedTooDeep', DEEPEST_VALUE));
      }
      for (const [key, inner] of Object.entries(value)) {
        checkText(key, field, maxTextLength);
        check(inner, field ? `${field}.${key}` : key, depth + 1);
      }
    }
  };
  check(args, '', 0);
  return objects;
}

function checkText(text: string, field: string, limit: number): void {
  if (text.length > limit) {
    throw badInput(field, say('textTooLong', limit));
  }
  if (!isStorableText(text)) {
    throw badInput(field, say('unstorableText'));
  }
}
