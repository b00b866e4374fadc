import type { IncomingHttpHeaders } from 'node:http';
import { Readable } from 'node:stream';
import contentDisposition from 'content-disposition';
import type { StoredFile } from '../../files/storage.ts';
import { isGuard } from '../../graphql/guards/declaration.ts';
import { type Context, createContext } from '../../graphql/request/context.ts';
import type { FileGrant } from '../../graphql/request/file-grant.ts';
import { stillHolds } from '../../identity/proof.ts';
import type { Budget } from '../../store/budget.ts';
import type { AnyRow } from '../../store/rows.ts';
import { DoorlistError, type ErrorCode, notFound } from '../../support/errors.ts';
import { descriptionIn } from '../../tables/table.ts';
import type { FileValue } from '../../values/files.ts';
import { admit } from '../admit.ts';
import type { Answer, Exchange, Route } from '../exchange.ts';
import type { Services } from '../services.ts';
import { viewAs } from '../view-as.ts';

const PDF = 'application/pdf';
/** A browser shows these without running anything in the page's origin. */
const INLINE = ['image/png', 'image/apng', 'image/jpeg', 'image/gif', 'image/webp', 'image/avif', 'image/bmp', PDF];
const REFUSALS: readonly ErrorCode[] = ['UNAUTHENTICATED', 'FORBIDDEN', 'NOT_FOUND'];

/** The caller for whom the address was made, with their rights of now. The request's own headers say nothing. */
async function callerOf(services: Services, exchange: Exchange, { principal, proof }: FileGrant): Promise<Context> {
  const sender = principal?.viewedBy ?? principal;
  const admitted = await admit(services, exchange, 'downloadLimit', { authorization: sender, ignoreViewAs: true });
  if (principal === null) return admitted;
  const { facts } = admitted.access;
  if (proof && !(await stillHolds(facts, proof))) throw notFound('File');
  const own = await createContext({ ...admitted, principal: sender }, facts);
  if (!principal.viewedBy) return own;
  exchange.logged.viewedAs = principal.userId;
  return viewAs(own, encodeURIComponent(`User:${principal.userId}`));
}

/** The file, if the field still has it and the caller reads that field. */
async function readableFile({ access }: Context, grant: FileGrant): Promise<FileValue | undefined> {
  const { table } = grant;
  const { facts } = access;
  const fields = facts.tables.has(table) ? descriptionIn(facts.tables, table).fields : [];
  const { column, read = 'inherited' } = fields.find(({ name }) => name === grant.field) ?? {};
  const row = column && read ? ((await facts.row(table, grant.row)) as AnyRow | null) : null;
  const file = row?.[column as string] as FileValue | null | undefined;
  if (!row || !read || file?.id !== grant.file || !(await access.sees(table, row))) return undefined;
  const passes = isGuard(read)
    ? await access.passes(read, table, row)
    : read !== 'authenticated' || access.caller.id !== null;
  return passes ? file : undefined;
}

async function find(services: Services, exchange: Exchange): Promise<[FileValue, StoredFile, Budget | undefined]> {
  const grant = services.files.addresses.open(exchange.path.slice('/files/'.length));
  if (!grant || services.settings.clock().getTime() >= (grant.until ?? Infinity)) {
    await services.limitRate(exchange, 'downloadLimit', null);
    throw notFound('File');
  }
  const caller = await callerOf(services, exchange, grant).catch((error: unknown) => {
    throw error instanceof DoorlistError && REFUSALS.includes(error.code) ? notFound('File') : error;
  });
  if (caller.budget && 'failure' in caller.budget && caller.budget.failure) throw caller.budget.failure;
  const file = await readableFile(caller, grant);
  const stored = file && (await services.store.db.storedFile.findUnique({ where: { id: file.id } }));
  if (!file || !stored) throw notFound('File');
  return [file, stored, caller.budget];
}

/** The one range that is asked for, with its end left out. Any other `Range` is answered with the whole file. */
function rangeOf(headers: IncomingHttpHeaders, etag: string, size: number): [start: number, end: number] | undefined {
  const [, first = '', last = ''] = /^bytes=(\d*)-(\d*)$/i.exec(headers.range ?? '') ?? [];
  if (first + last === '' || (headers['if-range'] ?? etag) !== etag) return undefined;
  if (first === '') return [Math.max(size - Number(last), 0), size];
  if (last === '') return [Number(first), size];
  return Number(last) < Number(first) ? undefined : [Number(first), Math.min(Number(last) + 1, size)];
}

function headersOf({ name, type }: FileValue): Record<string, string> {
  // With a fallback of its own, a name always has the UTF-8 form too, which every browser reads alike.
  const fallback = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/gu, '_');
  return {
    'Content-Disposition': contentDisposition(name, {
      type: INLINE.includes(type) ? 'inline' : 'attachment',
      fallback,
    }),
    // Browsers do not start their PDF viewer in a sandbox. It has an origin of its own.
    'Content-Security-Policy':
      type === PDF ? "script-src 'none'" : "default-src 'none'; style-src 'unsafe-inline'; sandbox",
    'Cross-Origin-Resource-Policy': 'cross-origin',
    'Referrer-Policy': 'no-referrer',
  };
}

async function download(services: Services, exchange: Exchange): Promise<Answer> {
  const { request, headers } = exchange;
  const [file, stored, budget] = await find(services, exchange);
  const { size } = file;
  const etag = `"${file.sha256}"`;
  // A browser may keep the file, but must ask each time whether it may still show it.
  const caching = { ETag: etag, 'Cache-Control': 'private, no-cache', Vary: 'Origin', 'Accept-Ranges': 'bytes' };
  const known = request.headers['if-none-match']?.split(',').map((one) => one.trim().replace(/^W\//, ''));
  if (known?.includes(etag) || known?.includes('*')) {
    Object.assign(headers, caching, headersOf(file));
    return { status: 304 };
  }
  const range = rangeOf(request.headers, etag, size);
  const [start, end] = range ?? [0, size];
  if (range && start >= end) {
    headers['Content-Range'] = `bytes */${size}`;
    return { status: 416 };
  }

  const bytes = services.files.storage.read(
    { db: services.store.db, budget },
    stored,
    start,
    request.method === 'HEAD' ? start : end,
  );
  // A store that is down shows with the first bytes, while the answer can still have its status.
  const first = await bytes.next();
  const body = Readable.from(bytes, { objectMode: false, highWaterMark: 0 });
  if (!first.done) body.unshift(first.value);
  if (!first.done) services.metrics?.countFileBytes('download', end - start);
  Object.assign(headers, caching, headersOf(file), { 'Content-Length': end - start });
  if (range) headers['Content-Range'] = `bytes ${start}-${end - 1}/${size}`;
  return {
    status: range ? 206 : 200,
    type: file.type === 'text/plain' ? 'text/plain; charset=utf-8' : file.type,
    body,
  };
}

export function downloadRoute(services: Services): Route {
  return {
    path: '/files/*',
    methods: ['GET'],
    corsHeaders: 'Range, If-Range, If-None-Match, Accept-Ranges, Content-Disposition, Content-Range, ETag',
    handle: (exchange) => download(services, exchange),
  };
}
