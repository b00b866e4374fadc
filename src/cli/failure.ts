import { DataFileError } from '../data-file/problems.ts';
import { ModelError } from '../model/problems.ts';
import { codesOf, isOutage } from '../store/outage.ts';

export const EXIT_BAD_FILE = 2;

/** Prints what is wrong with a file that `action` refuses, and says whether it did. */
export async function reportingBadFiles(action: () => Promise<unknown>): Promise<boolean> {
  try {
    await action();
    return false;
  } catch (error) {
    if (!(error instanceof DataFileError || error instanceof ModelError)) throw error;
    console.error(error.message);
    process.exitCode = EXIT_BAD_FILE;
    return true;
  }
}

/** Plain messages for PostgreSQL's error codes (SQLSTATE). */
const CAUSES: Readonly<Record<string, string>> = {
  '25006': 'The database is a read-only replica, and this command writes.',
  '42501':
    "The database's role lacks a privilege: it needs SELECT, INSERT, UPDATE and DELETE on Doorlist's tables. To apply a model it must own them.",
  '53200': 'The database ran out of memory. For a large model, raise its max_locks_per_transaction.',
  '53100': 'The disk of the database is full, so nothing was written.',
};

/** Replaces Prisma's error messages, which quote a page of source code, with one line where the cause is known. */
export function describeFailure(error: unknown): string {
  const { message = String(error), name } = error as Partial<Error>;
  if (!name?.startsWith('Prisma')) return message.trim();
  const [known] = codesOf(error).flatMap((code) => CAUSES[code] ?? []);
  return known ?? (isOutage(error) ? 'Lost the connection to the database.' : message.trim());
}
