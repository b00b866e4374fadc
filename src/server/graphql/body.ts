import type { IncomingMessage } from 'node:http';
import { DoorlistError } from '../../support/errors.ts';
import { tooComplex } from '../limits/refusals.ts';

const utf8 = new TextDecoder('utf-8', { fatal: true });

/**
 * A page on another site can make a browser post a form or plain text without asking. It cannot do so with JSON,
 * which is therefore all that is read.
 */
export function isJson({ headers }: IncomingMessage): boolean {
  return /^application\/json\s*(;\s*charset="?utf-?8"?\s*)?;?$/i.test(headers['content-type'] ?? '');
}

export function notJson(): DoorlistError {
  return new DoorlistError('BAD_USER_INPUT', {
    en: 'The body must be a JSON object in UTF-8, sent as application/json.',
    de: 'Der Inhalt muss ein JSON-Objekt in UTF-8 sein, gesendet als application/json.',
    nb: 'Innholdet må være et JSON-objekt i UTF-8, sendt som application/json.',
  });
}

function readBytes(request: IncomingMessage, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    if (Number(request.headers['content-length']) > limit) return reject(tooComplex('maxBodyBytes', limit));
    if (request.destroyed) return reject(notJson());
    let chunks: Buffer[] | undefined = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= limit) chunks?.push(chunk);
      else if (chunks) {
        // The rest is read and dropped: a client that is cut off in mid-send never sees the refusal.
        chunks = undefined;
        reject(tooComplex('maxBodyBytes', limit));
      }
    });
    request.on('end', () => resolve(Buffer.concat(chunks ?? [])));
    request.on('error', () => reject(notJson()));
  });
}

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch {
    throw notJson();
  }
}

export async function readJsonBody(request: IncomingMessage & { body?: unknown }, limit: number): Promise<object> {
  // In somebody else's server, a middleware may have read it already.
  const body = request.readableEnded ? request.body : parseJson(await readBytes(request, limit));
  if (typeof body !== 'object' || body === null || Array.isArray(body)) throw notJson();
  return body;
}
