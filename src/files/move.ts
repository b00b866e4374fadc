import type { FileStore } from '../generated/prisma/enums.ts';
import { addAuditEntry } from '../store/audit.ts';
import type { Transaction } from '../store/rows.ts';
import { inTransaction } from '../store/writer.ts';
import { type FileStorage, type StoredFile, verified } from './storage.ts';

/** False if the file was removed meanwhile. It is served from the old store until the new one has all of it. */
async function moveFile(db: Transaction, storage: FileStorage, file: StoredFile, to: FileStore): Promise<boolean> {
  const { id } = file;
  try {
    await storage.write({ db }, file, verified(storage.read({ db }, file), file), to);
  } catch (error) {
    const isWanted = await db.storedFile.count({ where: { id, loose: { none: { uploaderId: null } } } });
    if (isWanted) throw error;
    return false;
  }
  const moved = await inTransaction(db, async (writer) => {
    if (to === 'S3') await writer.deleteMany('FileChunk', { fileId: id });
    return (await writer.updateMany('StoredFile', { id }, { store: to })) > 0;
  });
  if (to === 'DATABASE' || !moved) await storage.bucket.remove(id);
  return moved;
}

/** Moves every file to one store, and returns how many it moved. It can be stopped, and run again. */
export async function moveFiles(db: Transaction, storage: FileStorage, to: FileStore): Promise<number> {
  const store = to === 'S3' ? 'DATABASE' : 'S3';
  let moved = 0;
  for (let after = ''; ; ) {
    const file = await db.storedFile.findFirst({ where: { store, id: { gt: after } }, orderBy: { id: 'asc' } });
    if (!file) break;
    if (await moveFile(db, storage, file, to)) moved++;
    after = file.id;
  }
  if (moved > 0)
    await inTransaction(db, async (writer) => addAuditEntry(writer, { action: 'moveFiles', after: { to, moved } }));
  return moved;
}
