/** The channel's name, as SQL. It depends on the schema, so that two installations in a database stay apart. */
export const CHANNEL_SQL = `CASE current_schema() WHEN 'public' THEN 'doorlist'
  ELSE 'doorlist_' || abs(hashtext(current_schema())::bigint) END`;

/** The channel of an installation in the schema `public`, such as the embedded one. */
export const PUBLIC_CHANNEL = 'doorlist';

/**
 * What instances tell each other through LISTEN/NOTIFY. A notice carries keys, never content: the payload
 * limit is 8,000 bytes, and a listener must read the row through its rule anyway.
 */
export interface Notice {
  readonly topic: string;
  readonly [key: string]: string | null;
}

/** Rights may have changed in `organizationId`, or anywhere if that is null. */
export function rightsChanged(organizationId: string | null): Notice {
  return { topic: 'rights', organizationId };
}

/** For what changes rows without a `Writer`, as an import does, and for when notices may have been missed. */
export const ANYTHING_CHANGED: Notice = { topic: 'changed', tags: null };

/** Told to one instance when it hears notices again, after a time in which it may have missed any. */
export const LISTENING_AGAIN: Notice = { topic: 'listening again' };

export class NoticeEmitter {
  readonly #listeners = new Set<(notice: Notice) => void>();

  /** Returns the function that stops listening. */
  listen(listener: (notice: Notice) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Takes a NOTIFY payload. Anybody with a database connection can send one, so it may be anything. */
  receive(payload = ''): void {
    let notice: Notice | null;
    try {
      notice = JSON.parse(payload);
    } catch {
      return;
    }
    if (typeof notice?.topic === 'string') this.deliver(notice);
  }

  deliver(notice: Notice): void {
    for (const listener of [...this.#listeners]) listener(notice);
  }
}
