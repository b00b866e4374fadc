import { discardUploads, UPLOADS_LAST } from '../../files/loose.ts';
import { type Spooled, withSpooled } from '../../files/spool.ts';
import { isAnonymousOn } from '../../graphql/guards/authorize.ts';
import { readOnly } from '../../graphql/writes/transact.ts';
import { say } from '../../messages/say.ts';
import { writeAudit } from '../../store/audit.ts';
import type { Budget } from '../../store/budget.ts';
import type { Db } from '../../store/rows.ts';
import { inTransaction, withWriter } from '../../store/writer.ts';
import { badInput, unauthenticated } from '../../support/errors.ts';
import { later, SECOND } from '../../support/time.ts';
import { fileNameOf, LONGEST_FILE_NAME } from '../../values/files.ts';
import { admit } from '../admit.ts';
import { type Answer, type Exchange, type Incoming, json, type Route } from '../exchange.ts';
import { tooComplex, tooMany } from '../limits/refusals.ts';
import type { Services } from '../services.ts';

interface Uploader {
  readonly userId: string;
  readonly budget: Budget;
}

/** The request's bytes. The rest of a refused body is left unread, so that the connection can carry the refusal. */
async function* bodyOf({ node, web, parsed, headers }: Incoming): AsyncGenerator<Uint8Array> {
  if (parsed) {
    const bytes = typeof parsed.body === 'string' ? Buffer.from(parsed.body) : parsed.body;
    // What a host has decoded as text is the file only if it comes back to the same length.
    const isWhole = bytes === parsed.body || (bytes as Buffer).length === Number(headers['content-length']);
    if (!(bytes instanceof Uint8Array && isWhole)) throw badInput('body', say('uploadWasParsed'));
    yield bytes;
    return;
  }
  try {
    yield* node?.iterator({ destroyOnReturn: false }) ?? web?.body?.values({ preventCancel: true }) ?? [];
  } catch {
    throw badInput('body', say('uploadCutOff'));
  }
}

/** A user's room for uploads that no row has taken. It throws if `bytes` more do not fit. */
async function roomOf({ config, settings }: Services, db: Db, uploaderId: string): Promise<(bytes: number) => void> {
  const now = settings.clock();
  const [{ waiting, seconds }] = await db.$queryRawUnsafe<[{ waiting: number; seconds: number }]>(
    `SELECT coalesce(sum(size), 0)::float8 AS waiting, coalesce(date_part('epoch', min("sendAt")), 0) AS seconds
     FROM "LooseFile" JOIN "StoredFile" f ON f.id = "fileId" WHERE "uploaderId" = $1 AND "sendAt" > $2::text::timestamptz`,
    uploaderId,
    now.toISOString(),
  );
  const most = Math.max(config.maxPendingUploadBytes, config.maxUploadBytes);
  const retryAfter = Math.max(1, Math.ceil(seconds - now.getTime() / SECOND));
  return (bytes) => {
    if (waiting + bytes > most) throw tooMany('maxPendingUploadBytes', most, retryAfter);
  };
}

/** The file is a job before it has any bytes in a store, so that a crash leaves none behind. */
async function keep(
  services: Services,
  { userId: uploaderId, budget }: Uploader,
  name: string,
  spooled: Spooled,
  counted: () => void,
): Promise<string> {
  const { store, files, settings } = services;
  const { db } = store;
  const { type, size, sha256 } = spooled;
  const now = settings.clock();
  const file = await db.$transaction(async (transaction) => {
    await transaction.$executeRawUnsafe(
      `SELECT pg_advisory_xact_lock(hashtextextended('uploads of ' || $1, 0))`,
      uploaderId,
    );
    (await roomOf(services, transaction, uploaderId))(size);
    return withWriter(
      transaction,
      async (writer) => {
        const created = await writer.create('StoredFile', { size, sha256 });
        await writer.create('LooseFile', {
          fileId: created.id,
          uploaderId,
          name,
          type,
          sendAt: later(now, UPLOADS_LAST),
        });
        counted();
        return created;
      },
      now,
    );
  });
  try {
    await files.storage.write({ db, budget }, file, spooled.bytes());
    await inTransaction(db, (writer) => writer.update('StoredFile', file, { store: files.storage.preferred }));
  } catch (error) {
    // If these fail too, the file goes after a day. If its user was erased meanwhile, only the object is left.
    await files.storage.removeObject(file).catch(() => {});
    await inTransaction(db, (writer) => discardUploads(writer, { fileId: file.id })).catch(() => {});
    throw error;
  }
  services.metrics?.countFileBytes('upload', size);
  return file.id;
}

async function uploaderOf(services: Services, exchange: Exchange): Promise<Uploader> {
  const { principal, access, budget } = await admit(services, exchange);
  if (principal?.viewedBy) {
    const record = { action: 'upload', actorId: principal.viewedBy.userId, outcome: 'DENIED' } as const;
    await writeAudit(services.store.db, record, services.settings.clock());
    throw readOnly();
  }
  if (principal === null || isAnonymousOn(access, 'User')) throw unauthenticated();
  await services.limitRate(exchange, 'writeLimit', exchange.sender);
  return { userId: principal.userId, budget };
}

export function uploadRoute(services: Services): Route {
  const { maxUploadBytes } = services.config;
  /** For each user, the bytes that this instance is receiving and the database does not count yet. */
  const arriving = new Map<string, number>();

  async function upload(exchange: Exchange): Promise<Answer> {
    const { request, search } = exchange;
    const uploader = await uploaderOf(services, exchange);
    const { userId } = uploader;
    const stated = Number(request.headers['content-length']) || 0;
    if (stated > maxUploadBytes) throw tooComplex('maxUploadBytes', maxUploadBytes);
    const name = fileNameOf(new URLSearchParams(search).get('name') ?? '');
    if (name === undefined) throw badInput('name', say('expectedFileName', LONGEST_FILE_NAME));
    if (/^multipart\/form-data/i.test(request.headers['content-type'] ?? ''))
      throw badInput('body', say('uploadIsForm'));

    const requireRoom = await roomOf(services, services.store.db, userId);
    let reserved = 0;
    function reserve(bytes: number): void {
      const total = (arriving.get(userId) ?? 0) + bytes - reserved;
      if (bytes > reserved) requireRoom(total);
      reserved = bytes;
      if (total > 0) arriving.set(userId, total);
      else arriving.delete(userId);
    }
    async function* limited(): AsyncGenerator<Uint8Array> {
      let size = 0;
      for await (const part of bodyOf(request)) {
        size += part.length;
        if (size > maxUploadBytes) throw tooComplex('maxUploadBytes', maxUploadBytes);
        if (size > reserved) reserve(size);
        yield part;
      }
    }
    try {
      reserve(stated);
      const id = await withSpooled(limited(), (file) => keep(services, uploader, name, file, () => reserve(0)));
      return json({ id }, 201);
    } finally {
      reserve(0);
    }
  }

  return {
    path: '/files',
    methods: ['POST'],
    // The rest is read and dropped, because a client that is cut off while it sends never sees the refusal.
    handle: (exchange) => upload(exchange).finally(() => exchange.request.node?.resume()),
  };
}
