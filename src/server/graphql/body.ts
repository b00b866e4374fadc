import { say } from '../../messages/say.ts';
import { DoorlistError } from '../../support/errors.ts';
import { markInexactNumbers, markLongNumbers } from '../../support/exact-numbers.ts';
import { readBody } from '../body.ts';
import type { Incoming } from '../exchange.ts';

const utf8 = new TextDecoder('utf-8', { fatal: true });

/**
 * A page on another site can make a browser post a form or plain text without asking. It cannot do so with JSON,
 * which is therefore all that is read.
 */
export function isJson({ headers }: Incoming): boolean {
  return /^application\/json\s*(;\s*charset="?utf-?8"?\s*)?;?$/i.test(headers['content-type'] ?? '');
}

export function notJson(): DoorlistError {
  return new DoorlistError('BAD_USER_INPUT', say('expectedJsonBody'));
}

function noBatching(): DoorlistError {
  return new DoorlistError('BAD_USER_INPUT', say('noBatching'));
}

function bodyTaken(): DoorlistError {
  return new DoorlistError('BAD_USER_INPUT', say('bodyTaken'));
}

/** `body` is bytes, or what a host's middleware has made of them. */
function parseJson(body: unknown): unknown {
  try {
    return JSON.parse(
      body instanceof Uint8Array ? markInexactNumbers(utf8.decode(body)) : JSON.stringify(body, markLongNumbers),
    );
  } catch {
    throw notJson();
  }
}

export async function readJsonBody(request: Incoming, limit: number): Promise<object> {
  const read = await readBody(request, limit);
  if (read === undefined && request.readableDidRead) throw bodyTaken();
  const body = parseJson(read);
  if (Array.isArray(body)) throw noBatching();
  if (typeof body !== 'object' || body === null) throw notJson();
  return body;
}
