import { Cron } from 'croner';
import { badInput } from '../../support/errors.ts';
import { quote } from '../../support/suggest.ts';

const LONGEST_SCHEDULE = 200;

/** The first time after `now` that a schedule names, or null if there is none. */
export function nextDue(schedule: string, timeZone: string, now: Date): Date | null {
  return new Cron(schedule, { timezone: timeZone, mode: '5-part' }).nextRun(now);
}

function everDue(schedule: string): boolean {
  // The library reads text with a colon as a single date.
  if (schedule.length > LONGEST_SCHEDULE || schedule.includes(':')) return false;
  try {
    return nextDue(schedule, 'UTC', new Date(Date.UTC(2000, 0))) !== null;
  } catch {
    return false;
  }
}

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

interface Settings {
  readonly schedule?: string | null;
  readonly timeZone?: string;
  readonly parameters?: unknown;
}

/** For the API and data files alike. */
export function checkTask({ schedule, timeZone, parameters }: Settings): void {
  if (schedule != null && !everDue(schedule)) {
    throw badInput('input.schedule', {
      en: `${quote(schedule)} is not a cron schedule of five fields that is ever due, such as "0 3 * * MON".`,
      de: `${quote(schedule)} ist kein Cron-Zeitplan aus fünf Feldern, der je fällig wird, wie etwa "0 3 * * MON".`,
      nb: `${quote(schedule)} er ikke en cron-plan med fem felt som noen gang inntreffer, for eksempel "0 3 * * MON".`,
    });
  }
  if (timeZone !== undefined && !isTimeZone(timeZone)) {
    throw badInput('input.timeZone', {
      en: `${quote(timeZone)} is not a time zone, such as "Europe/Oslo".`,
      de: `${quote(timeZone)} ist keine Zeitzone wie etwa "Europe/Berlin".`,
      nb: `${quote(timeZone)} er ikke en tidssone, for eksempel "Europe/Oslo".`,
    });
  }
  if (
    parameters !== undefined &&
    (typeof parameters !== 'object' || parameters === null || Array.isArray(parameters))
  ) {
    throw badInput('input.parameters', {
      en: 'expected a JSON object.',
      de: 'erwartet wird ein JSON-Objekt.',
      nb: 'forventet et JSON-objekt.',
    });
  }
}
