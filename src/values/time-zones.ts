import { say } from '../messages/say.ts';
import { badInput } from '../support/errors.ts';
import { quote } from '../support/suggest.ts';
import type { Kind } from './kinds.ts';
import { expected, readText } from './readers.ts';

export function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

/** Newer versions of Node also take an offset such as +02:00, which older browsers cannot show. */
function isNamedZone(text: string): boolean {
  return /^[a-z]/i.test(text) && isTimeZone(text);
}

/** For a text field that holds the name of a time zone. */
export const TIME_ZONE: Pick<Kind, 'check' | 'codec'> = {
  check(text: string, path) {
    if (isNamedZone(text)) return text;
    throw badInput(path, say('expectedTimeZone', quote(text)));
  },
  codec: {
    schema: { type: 'string' },
    read(value) {
      const text = readText(value);
      if (isNamedZone(text)) return text;
      throw expected('a time zone, such as Europe/Oslo', value);
    },
  },
};

/** A date with its time of day. Without a zone it is in UTC, and says so. */
export function formatMoment(time: Date, locale: string, timeZone: string | null): string {
  const text = time.toLocaleString(locale, { dateStyle: 'long', timeStyle: 'short', timeZone: timeZone ?? 'UTC' });
  return timeZone === null ? `${text} UTC` : text;
}
