import { inspect } from 'node:util';
import { type DestinationStream, type Logger, pino } from 'pino';
import { codesOf } from '../store/outage.ts';
import { once } from '../support/cached.ts';
import { CodeFault, DoorlistError } from '../support/errors.ts';
import type { Config } from './config.ts';

export type { Logger };

/** Errors of Prisma and PostgreSQL quote arguments and rows in their messages, so the message is left out. */
export function describeFault(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const stack = error.stack?.slice(error.stack.indexOf(error.message) + error.message.length) ?? '';
  return { type: error.name, codes: codesOf(error), stack: stack.match(/(?<=^ {4}at ).*/gm) ?? [] };
}

/** An operator needs the message of their own code's error. */
export function describeCodeFault(error: unknown): object {
  if (!(error instanceof CodeFault))
    return error instanceof DoorlistError ? { code: error.code, message: error.message } : describeFault(error);
  const { place, thrown } = error;
  return { place, ...describeFault(thrown), message: thrown instanceof Error ? thrown.message : inspect(thrown) };
}

const LONGEST_DELAY_MS = 20;

/** Standard output. Requests' lines are written in batches, because a write for each would slow the server. */
const standardOutput = once((): DestinationStream => {
  const output = pino.destination({ sync: true });
  let waiting = '';
  const flush = (): void => {
    if (waiting !== '') output.write(waiting);
    waiting = '';
  };
  process.once('exit', flush);
  return {
    write(line) {
      if (waiting === '') setTimeout(flush, LONGEST_DELAY_MS).unref();
      waiting += line;
      // Any other line is written at once, since it may be the last before a crash.
      if (!line.endsWith('"msg":"request"}\n')) flush();
    },
  };
});

/** One JSON object a line. */
export function createLog(level: Config['logLevel'], destination?: DestinationStream): Logger {
  const options = {
    level,
    base: null,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
  };
  return pino(options, destination ?? standardOutput());
}
