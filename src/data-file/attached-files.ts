import { createWriteStream } from 'node:fs';
import { mkdir, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { isDeepStrictEqual } from 'node:util';
import { fileColumnsOf, heldFilesSql } from '../files/columns.ts';
import { discardFiles } from '../files/loose.ts';
import { bytesAt } from '../files/spool.ts';
import { type FileStorage, type StoredFile, verified } from '../files/storage.ts';
import type { Transaction } from '../store/rows.ts';
import type { Database } from '../store/tables.ts';
import { withWriter } from '../store/writer.ts';
import { describeFile, type FileDescription, type FileValue } from '../values/files.ts';
import { Invalid } from '../values/invalid.ts';
import type { Draft } from './draft.ts';
import type { KnownRows } from './known-rows.ts';
import { Problems } from './problems.ts';

// The bytes of `File` fields travel in a directory beside the data file, each under the name of its SHA-256.

export interface FileDirectory {
  readonly path: string;
  readonly storage: FileStorage;
}

/** A scenario only describes its files, since nothing in it can download one. */
export const WITHOUT_BYTES = Symbol('without bytes');

export type FileSource = FileDirectory | typeof WITHOUT_BYTES;

async function isWhole(path: string, file: Pick<StoredFile, 'size' | 'sha256'>): Promise<boolean> {
  let size = 0;
  try {
    for await (const part of verified(bytesAt(path), file)) size += part.length;
  } catch {
    return false;
  }
  return size === file.size;
}

export async function refuseToLeaveFilesOut({ db, tables }: Database): Promise<void> {
  if (fileColumnsOf(tables).size === 0) return;
  const held = await db.$queryRawUnsafe<unknown[]>(`${heldFilesSql(tables)} LIMIT 1`);
  if (held.length > 0) throw new Error('Rows have files, which this export would leave out. Add --files DIR.');
}

/** Writes every file that a row has. One that the directory has already is checked, and not fetched again. */
export async function exportFiles({ db, tables }: Database, { path, storage }: FileDirectory): Promise<void> {
  await mkdir(path, { recursive: true, mode: 0o700 });
  for (const { id } of await db.$queryRawUnsafe<{ id: string }[]>(heldFilesSql(tables))) {
    const file = await db.storedFile.findUniqueOrThrow({ where: { id } });
    const target = join(path, file.sha256);
    if (await isWhole(target, file)) continue;
    const partial = `${target}.part`;
    try {
      await pipeline(
        verified(storage.read({ db }, file), file),
        createWriteStream(partial, { mode: 0o600, flush: true }),
      );
      await rename(partial, target);
    } finally {
      await rm(partial, { force: true });
    }
  }
}

interface Arrival {
  readonly draft: Draft;
  readonly column: string;
  readonly file: FileDescription;
}

/** Stores the files of one import's rows. */
export class FileImport {
  readonly #directory: FileDirectory | undefined;
  readonly #needsBytes: boolean;
  readonly #written: StoredFile[] = [];

  constructor(source: FileSource | undefined) {
    this.#directory = source === WITHOUT_BYTES ? undefined : source;
    this.#needsBytes = source !== WITHOUT_BYTES;
  }

  /** Gives each row's file its id, before the rows are written. A file that its row has already stays as it is. */
  async store(db: Transaction, known: KnownRows): Promise<void> {
    const [arrivals, replaced]: [Arrival[], string[]] = [[], []];
    for (const [table, columns] of fileColumnsOf(known.tables)) {
      for (const draft of known.drafts.get(table) ?? []) {
        for (const column of columns.filter((one) => draft.values[one] !== undefined)) {
          const file = draft.values[column] as FileDescription | null;
          const old = draft.stored?.[column] as FileValue | null | undefined;
          if (old && isDeepStrictEqual(describeFile(old), file)) draft.values[column] = old;
          else {
            if (old) replaced.push(old.id);
            if (file) arrivals.push({ draft, column, file });
          }
        }
      }
    }
    if (this.#needsBytes) await this.#check(arrivals);
    await withWriter(db, async (writer) => {
      for (const { draft, column, file } of arrivals) {
        const from = this.#directory;
        const { size, sha256 } = file;
        const stored = await writer.create('StoredFile', {
          size,
          sha256,
          store: from?.storage.preferred ?? 'DATABASE',
        });
        this.#written.push(stored);
        await from?.storage.write({ db }, stored, verified(bytesAt(join(from.path, sha256)), file));
        draft.values[column] = { id: stored.id, ...file };
      }
      await discardFiles(writer, replaced);
    });
  }

  /** For an import that has failed, since no transaction takes back what went to S3. */
  async undo(db: Transaction): Promise<void> {
    for (const file of this.#written) {
      // A connection that is lost at the commit leaves open whether the import has happened.
      if ((await db.storedFile.count({ where: { id: file.id } })) === 0)
        await this.#directory?.storage.removeObject(file);
    }
  }

  async #check(arrivals: readonly Arrival[]): Promise<void> {
    const problems = new Problems();
    for (const { draft, column, file } of arrivals) {
      const cause = await this.#problemWith(file);
      if (cause) draft.refuse(problems, new Invalid(cause), column);
    }
    problems.throwIfAny();
  }

  async #problemWith(file: FileDescription): Promise<string | undefined> {
    if (!this.#directory) return 'The bytes of this file are in a directory of their own. Name it with --files DIR.';
    const path = join(this.#directory.path, file.sha256);
    if (await isWhole(path, file)) return undefined;
    const exists = await stat(path).catch(() => undefined);
    return exists ? `${path} is damaged: it has not this size and sha256.` : `${path} is missing.`;
  }
}
