// Dates and prices, in the page's language as the visitor's region writes it.

const { lang } = document.documentElement;
const LOCALE = navigator.languages.find((tag) => tag.startsWith(lang)) ?? lang;

/** In the event's own zone, which is named where it is not the visitor's. */
export function when(start: string, end: string | null, zone: string | null): string {
  const timeZone = zone ?? undefined;
  const [from, to] = [new Date(start), new Date(end ?? start)];
  const isElsewhere = from.toLocaleString(LOCALE, { timeZone }) !== from.toLocaleString(LOCALE);
  const format = new Intl.DateTimeFormat(LOCALE, {
    ...{ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric', hour: 'numeric', minute: '2-digit' },
    timeZone,
    timeZoneName: isElsewhere ? 'short' : undefined,
  });
  return to > from ? format.formatRange(from, to) : format.format(from);
}

export function day(time: string): string {
  return new Date(time).toLocaleDateString(LOCALE, { dateStyle: 'long' });
}

/** The month and the day, for the leaf of a calendar. */
export function leafOf(time: string, zone: string | null): string[] {
  const parts = [{ month: 'short' }, { day: 'numeric' }] as const;
  return parts.map((part) =>
    new Date(time).toLocaleDateString(LOCALE, { ...part, timeZone: zone ?? undefined }).replace(/\.$/, ''),
  );
}

/** `price` is in the currency's smallest unit. */
export function money(price: number, currency: string | null): string {
  const format = new Intl.NumberFormat(
    LOCALE,
    currency ? { style: 'currency', currency } : { minimumFractionDigits: 2 },
  );
  return format.format(price / 10 ** (format.resolvedOptions().minimumFractionDigits ?? 2));
}
