import { type DestinationStream, type Logger, pino } from 'pino';
import { codesOf } from '../store/outage.ts';
import type { Config } from './config.ts';

export type { Logger };

/** Errors of Prisma and PostgreSQL quote arguments and rows in their messages, so the message is left out. */
export function describeFault(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const stack = error.stack?.slice(error.stack.indexOf(error.message) + error.message.length) ?? '';
  return { type: error.name, codes: codesOf(error), stack: stack.match(/(?<=^ {4}at ).*/gm) ?? [] };
}

/** One JSON object a line. */
export function createLog(level: Config['logLevel'], destination?: DestinationStream): Logger {
  const options = {
    level,
    base: null,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
  };
  return pino(options, destination);
}
