import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { type Entry, fromBufferPromise } from 'yauzl';
import { say } from '../messages/say.ts';
import { type RosterLimits, tooLarge, UnreadableRoster } from './table.ts';

const MOST_ENTRIES = 2000;

export type Parts = ReadonlyMap<string, Buffer>;

function asUnreadable(error: unknown): never {
  throw error instanceof UnreadableRoster ? error : new UnreadableRoster(say('rosterDamaged'));
}

export function ungzip(bytes: Buffer, limits: RosterLimits): Promise<Buffer> {
  return promisify(gunzip)(bytes, { maxOutputLength: limits.bytes }).catch((error: NodeJS.ErrnoException) =>
    asUnreadable(error.code === 'ERR_BUFFER_TOO_LARGE' ? tooLarge(limits) : error),
  );
}

/** Sizes are added up before anything is unpacked. yauzl stops at an entry that outgrows the size that it claims. */
async function readEntries(bytes: Buffer, wanted: RegExp, limits: RosterLimits): Promise<Parts> {
  const archive = await fromBufferPromise(bytes);
  if (archive.entryCount > MOST_ENTRIES) throw tooLarge(limits);
  const entries: Entry[] = [];
  for await (const entry of archive.eachEntry()) if (wanted.test(entry.fileName)) entries.push(entry);
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > limits.bytes) throw tooLarge(limits);

  const parts = new Map<string, Buffer>();
  for (const entry of entries) parts.set(entry.fileName, await buffer(await archive.openReadStreamPromise(entry)));
  return parts;
}

/** The files of a zip archive whose names match. */
export function unzip(bytes: Buffer, wanted: RegExp, limits: RosterLimits): Promise<Parts> {
  return readEntries(bytes, wanted, limits).catch(asUnreadable);
}
