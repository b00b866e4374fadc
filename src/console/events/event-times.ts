import type { EventWhere } from '../generated/operations.ts';
import { LOCALE, midnight } from '../words/times.ts';

// An event's times are shown and typed in its own zone, and in the browser's where it has none.

export const OWN_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

interface Zoned {
  readonly effectiveTimeZone: string | null;
}

export function zoneName(zone: string): string {
  return zone.replaceAll('_', ' ').replaceAll('/', ' / ');
}

/** `stored` may be a spelling that this browser does not list. */
export function zoneChoices(stored: string): Record<string, string> {
  const zones = [...new Set([...Intl.supportedValuesOf('timeZone'), OWN_ZONE, stored || OWN_ZONE])].sort();
  return Object.fromEntries(zones.map((zone) => [zone, zoneName(zone)]));
}

/** What a clock in the zone shows, for an input of type `datetime-local`. Swedish writes it almost so. */
export function toWallTime(time: string | number | null | undefined, timeZone: string): string {
  return time == null ? '' : new Date(time).toLocaleString('sv', { timeZone }).replace(' ', 'T').slice(0, 16);
}

const DAY_MS = 86_400_000;

/** Of a time that the clocks show twice it is the first, and one that they skip is moved on. */
export function fromWallTime(typed: string, timeZone: string): string | null {
  const asUtc = Date.parse(`${typed}Z`);
  if (Number.isNaN(asUtc)) return null;
  const candidates = [asUtc - DAY_MS, asUtc + DAY_MS].map(
    (near) => asUtc - (Date.parse(`${toWallTime(near, timeZone)}Z`) - near),
  );
  const time = candidates.find((one) => toWallTime(one, timeZone) === typed) ?? candidates[0];
  // While its year is being typed, a time can be centuries back.
  return new Date(time || asUtc).toISOString();
}

/** Whether their clocks agree, in winter and in summer. */
export function keepSameTime(one: string, other: string): boolean {
  return [Date.now(), Date.now() + 182 * DAY_MS].every((time) => toWallTime(time, one) === toWallTime(time, other));
}

/** Such as "Oslo time". */
export function timeOfPlace(zone: string): string {
  return `${zoneName(zone.replace(/.*\//, ''))} time`;
}

/** It names the place whose time it is, where that differs from the browser's. */
export function momentAt({ effectiveTimeZone }: Zoned, time: string): string {
  const timeZone = effectiveTimeZone ?? OWN_ZONE;
  const text = new Date(time).toLocaleString(LOCALE, { dateStyle: 'medium', timeStyle: 'short', timeZone });
  if (toWallTime(time, timeZone) === toWallTime(time, OWN_ZONE)) return text;
  return `${text} (${timeOfPlace(timeZone)})`;
}

export function dayAt({ effectiveTimeZone }: Zoned, time: string): string {
  return new Date(time).toLocaleString(LOCALE, { dateStyle: 'medium', timeZone: effectiveTimeZone ?? OWN_ZONE });
}

export function clockAt({ effectiveTimeZone }: Zoned, time: string): string {
  return new Date(time).toLocaleString(LOCALE, { timeStyle: 'short', timeZone: effectiveTimeZone ?? OWN_ZONE });
}

/** Those that are on today or later, or have no date yet. */
export function comingEvents(): EventWhere {
  const today = { gte: midnight() };
  return { OR: [{ startsAt: today }, { endsAt: today }, { startsAt: { isNull: true }, endsAt: { isNull: true } }] };
}
