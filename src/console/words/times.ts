// Times are shown and typed in the browser's own time zone.

export const LOCALE = globalThis.navigator?.language.startsWith('en') ? navigator.language : 'en-GB';
const DAY = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium' });
const MOMENT = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
const CLOCK = new Intl.DateTimeFormat(LOCALE, { timeStyle: 'short' });

export function day(time: string): string {
  return DAY.format(new Date(time));
}

/** For a date such as 2030-05-17, which is the same day in every zone. */
export function calendarDay(date: string): string {
  return day(`${date}T12:00`);
}

export function moment(time: string): string {
  return MOMENT.format(new Date(time));
}

export function clock(time: string): string {
  return CLOCK.format(new Date(time));
}

/** The start of today, or of a day that many after it. It stays the same all day, so answers can be reused. */
export function midnight(daysAhead = 0): string {
  const now = new Date();
  return new Date(now.getFullYear(), now.getMonth(), now.getDate() + daysAhead).toISOString();
}

/** For an input of type `datetime-local`. */
export function toInput(time: string | null | undefined): string {
  if (!time) return '';
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function fromInput(typed: string | undefined): string | null {
  const date = new Date(typed ?? '');
  return Number.isNaN(date.getTime()) ? null : date.toISOString();
}

export interface Term {
  readonly startsAt?: string | null;
  readonly endsAt?: string | null;
}

export function hasEnded({ endsAt }: Term): boolean {
  return endsAt != null && new Date(endsAt) <= new Date();
}

export function termOf({ startsAt, endsAt }: Term): string {
  const from = startsAt && new Date(startsAt) > new Date() ? `From ${moment(startsAt)}` : null;
  if (!endsAt) return from ?? 'No end';
  if (hasEnded({ endsAt })) return `Ended ${moment(endsAt)}`;
  return from ? `${from} until ${moment(endsAt)}` : `Until ${moment(endsAt)}`;
}
