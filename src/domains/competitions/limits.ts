import { say } from '../../messages/say.ts';
import { badInput } from '../../support/errors.ts';

export interface Range {
  readonly min: number;
  readonly max: number;
}

export const PLAYERS_IN_A_MATCH: Range = { min: 0, max: 32 };
/** In milliseconds: up to a week. */
export const RACE_TIME: Range = { min: 1, max: 7 * 86_400_000 };

export function checkRange(value: number | null | undefined, { min, max }: Range, field: string): void {
  if (value == null || (value >= min && value <= max)) return;
  throw badInput(field, say('outOfRange', min, max, value));
}
