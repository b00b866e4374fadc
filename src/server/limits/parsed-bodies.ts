import { parsedSize } from '../../store/stored-json.ts';
import { unavailable } from '../../support/errors.ts';
import type { Config } from '../config.ts';

/** In bytes. A body that takes less is never refused. */
const LITTLE = 1_048_576;
/** In characters. No shorter text can take that much. */
const SHORT = LITTLE / 64;
/** In largest answers. */
const HELD_BY_ALL = 2;

/** Bounds the memory of requests' JSON. It is parsed before its sender is known, so no request's budget can count it. */
export class ParsedBodies {
  readonly #most: number;
  #held = 0;

  constructor({ maxAnswerBytes }: Pick<Config, 'maxAnswerBytes'>) {
    this.#most = maxAnswerBytes * HELD_BY_ALL;
  }

  /** Call it before parsing. It throws UNAVAILABLE if there is no room. A large body gets the function that frees its room. */
  hold(json: string): (() => void) | undefined {
    const bytes = json.length < SHORT ? 0 : parsedSize(json);
    if (bytes <= LITTLE) return undefined;
    if (this.#held > 0 && this.#held + bytes > this.#most) throw unavailable();
    this.#held += bytes;
    return () => {
      this.#held -= bytes;
    };
  }
}
