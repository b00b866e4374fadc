import { AT_ONCE, type JobKind, jobsAdded } from '../queue/jobs.ts';
import type { Db, Transaction } from '../store/rows.ts';
import type { Tables } from '../store/tables.ts';
import { type ChangedRow, inTransaction, type Writer, withWriter } from '../store/writer.ts';
import { DAY, later, SECOND } from '../support/time.ts';
import type { FileValue } from '../values/files.ts';
import { fileColumnsOf, heldFilesSql } from './columns.ts';
import type { FileStorage } from './storage.ts';

// A file is loose from its upload until a row takes it, and again once its row lets go. Being loose is a job in the
// queue, which removes the bytes.

export const UPLOADS_LAST = DAY;

const NOBODYS = { uploaderId: null, name: null, type: null } as const;

/** A mutation's writer has the model's tables, which may have the names of these. */
function onFileTables<Result>({ db, now }: Writer, work: (writer: Writer) => Promise<Result>): Promise<Result> {
  return withWriter(db as Transaction, work, now);
}

/** Makes a user's upload a row's. Undefined if they have none with this id. If the write fails, they keep it. */
export function takeUpload(outer: Writer, uploaderId: string, fileId: string): Promise<FileValue | undefined> {
  return onFileTables(outer, async (writer) => {
    const where = { fileId, uploaderId, createdAt: { gt: later(writer.now, -UPLOADS_LAST) } };
    const upload = await writer.db.looseFile.findFirst({ where, include: { file: true } });
    // Of two writes that want it at the same moment, only one deletes it.
    if (!upload?.file.store || (await writer.deleteMany('LooseFile', { fileId, uploaderId })) === 0) return undefined;
    const { size, sha256 } = upload.file;
    return { id: fileId, name: upload.name as string, type: upload.type as string, size, sha256 };
  });
}

/** Gives up uploads that no row has taken: all of one user's, or one file. */
export function discardUploads(outer: Writer, which: { uploaderId: string } | { fileId: string }): Promise<void> {
  return onFileTables(outer, async (writer) => {
    const count = await writer.updateMany('LooseFile', which, { ...NOBODYS, sendAt: AT_ONCE });
    if (count > 0) writer.publish(jobsAdded('LooseFile'));
  });
}

/** The files go once the transaction has committed. */
export async function discardFiles(outer: Writer, ids: readonly string[]): Promise<void> {
  if (ids.length === 0) return;
  await onFileTables(outer, async (writer) => {
    const jobs = ids.map((fileId) => ({ fileId, sendAt: AT_ONCE }));
    await writer.createMissing('LooseFile', jobs);
    writer.publish(jobsAdded('LooseFile'));
  });
}

/** Discards the files that these writes have replaced, cleared or deleted. */
export function discardReleased(writer: Writer, changed: readonly ChangedRow[]): Promise<void> {
  const columns = fileColumnsOf(writer.tables);
  const released = changed.flatMap(({ table, before, after }) =>
    (columns.get(table) ?? []).flatMap((column) => {
      const [was, is] = [before?.[column], after?.[column]] as (FileValue | null | undefined)[];
      return was && was.id !== is?.id ? was.id : [];
    }),
  );
  return discardFiles(writer, released);
}

/** For a change of the model, which drops columns and tables whole. `tables` are the new model's. */
export async function discardUnheld(writer: Writer, tables: Tables): Promise<void> {
  const unheld = await writer.db.$queryRawUnsafe<{ id: string }[]>(
    `SELECT id FROM "StoredFile" EXCEPT SELECT "fileId" FROM "LooseFile" EXCEPT (${heldFilesSql(tables)})`,
  );
  await discardFiles(
    writer,
    unheld.map(({ id }) => id),
  );
}

export function removals(db: Db, storage: FileStorage, onError: (error: Error) => void): JobKind<'LooseFile'> {
  return {
    table: 'LooseFile',
    atOnce: 2,
    lookEvery: 30 * SECOND,
    retryAfter: [10, 60, 600],
    mostAttempts: Infinity,
    whenGivenUp: {},
    async run({ id, fileId }) {
      // After this no row can take it. If one just has, the job is gone.
      const claimed = await inTransaction(db, (writer) => writer.updateMany('LooseFile', { id }, NOBODYS));
      const file = claimed > 0 && (await db.storedFile.findUnique({ where: { id: fileId } }));
      if (!file) return 'done';
      try {
        await storage.removeObject(file);
      } catch (error) {
        onError(error as Error);
        return { next: 'pause', values: {} };
      }
      await inTransaction(db, (writer) => writer.deleteMany('StoredFile', { id: fileId }));
      return 'done';
    },
    whenIdle: async () => {},
    onError,
  };
}
