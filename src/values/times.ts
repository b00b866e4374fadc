import { isStorableTime } from '../support/storable.ts';
import { quote } from '../support/suggest.ts';
import { Invalid } from './invalid.ts';
import { asWritten, expected, readText } from './readers.ts';

// `new Date(text)` guesses: it reads 01/02/2030 month first, rolls 30 February over, and takes the machine's zone.

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const DATES = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?!\d)/,
  /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})/,
  /^(?<day>\d\d?)(st|nd|rd|th|\.)?[ -](?<month>[a-z]{3,})\.?,?[ -](?<year>\d{4})/,
  /^(?<month>[a-z]{3,})\.? (?<day>\d\d?)(st|nd|rd|th)?,? (?<year>\d{4})/,
  /^(?<first>\d\d?)([-/])(?<second>\d\d?)\2(?<year>\d{4})/,
];
const CLOCK =
  /^(?:t|,? |,? at )(?<hour>\d\d?)(?::?(?<minute>\d\d)(?::?(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?)? ?(?<half>[ap]m)? ?/;
const ZONE = /^(?:z|(?:utc|gmt)? ?(?:(?<sign>[+-])(?<hours>[01]?\d)(?::?(?<minutes>[0-5]\d))?)?)$/;

type Parts = Partial<Record<string, string>>;

function monthAndDay({ month = '', day, first, second }: Parts, written: string): [number, number] {
  if (first === undefined) {
    return [Number(month) || MONTHS.findIndex((name) => name.startsWith(month)) + 1, Number(day)];
  }
  const [a, b] = [Number(first), Number(second)];
  if (a === b || a > 12 || b > 12) return [Math.min(a, b), Math.max(a, b)];
  throw new Invalid(`${quote(written)} is ambiguous: the day or the month could be first. Write it as YYYY-MM-DD.`);
}

/** Milliseconds from midnight UTC, or NaN. */
function timeOfDay(text: string, written: string): number {
  const clock = CLOCK.exec(text);
  const zoneText = text.slice(clock?.[0].length);
  const zone = ZONE.exec(zoneText);
  if (!clock || !zone) return Number.NaN;
  if (zoneText === '') {
    throw new Invalid(
      `${quote(written)} is ambiguous: it has no time zone. Add Z for UTC, or an offset such as +02:00.`,
    );
  }
  const { hour: hourText, minute = 0, second = 0, fraction = 0, half } = clock.groups as Parts;
  const { sign, hours = 0, minutes = 0 } = zone.groups as Parts;
  const hour = half ? (Number(hourText) % 12) + (half === 'pm' ? 12 : 0) : Number(hourText);
  if (Number(hourText) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return Number.NaN;
  const offset = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  const milliseconds = Number(String(fraction).padEnd(3, '0').slice(0, 3));
  return ((hour * 60 + Number(minute) - offset) * 60 + Number(second)) * 1000 + milliseconds;
}

/** With `dayOnly`, a text that has a time of day is not read. */
function parseTime(written: string, dayOnly = false): Date | undefined {
  const text = written.trim().toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '');
  for (const pattern of DATES) {
    const date = pattern.exec(text);
    if (!date) continue;
    const parts = date.groups as Parts;
    const [month, day] = monthAndDay(parts, written);
    const midnight = new Date(0);
    midnight.setUTCFullYear(Number(parts.year), month - 1, day);
    if (midnight.getUTCMonth() !== month - 1 || midnight.getUTCDate() !== day) {
      throw new Invalid(`${quote(written)} is not a day of the calendar.`);
    }
    const rest = text.slice(date[0].length);
    if (dayOnly && rest !== '') return undefined;
    return new Date(midnight.getTime() + (rest === '' ? 0 : timeOfDay(rest, written)));
  }
  return undefined;
}

/** A date alone is its midnight in UTC. A time of day needs its zone. */
export function readTime(value: unknown): Date {
  const time = value instanceof Date ? value : parseTime(readText(value));
  if (time && isStorableTime(time)) return time;
  throw expected('a time such as 2030-05-17T19:30:00Z, with a year of four digits', value);
}

/** Whether it is a day of the calendar, spelled as 2030-05-17. */
export function isDate(text: unknown): text is string {
  if (typeof text !== 'string' || !/^(?!0000)\d{4}-\d\d-\d\d$/.test(text)) return false;
  return new Date(text).toJSON()?.startsWith(text) ?? false;
}

/** A day may be spelled in any way that a time's can. */
export function readDate(value: unknown): string {
  const date = parseTime(asWritten(value) ?? '', true)
    ?.toISOString()
    .slice(0, 10);
  if (isDate(date)) return date;
  throw expected('a date such as 2030-05-17, with no time of day', value);
}
