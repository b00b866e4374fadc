import { failure } from './errors.ts';
import { type ClientOptions, type RequestOptions, readBody, send } from './transport.ts';

export interface UploadProgress {
  /** In bytes. */
  readonly sent: number;
  readonly total: number;
}

export interface UploadOptions extends RequestOptions {
  /** By default the name of the `File`. */
  readonly name?: string;
  readonly onProgress?: (progress: UploadProgress) => void;
}

/** A browser's `fetch` tells nothing of what it has sent. */
function fetchByXhr(file: Blob, onSent: (bytes: number) => void): typeof fetch {
  return (url, { headers, signal } = {}) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const request = new XMLHttpRequest();
      const abort = (): void => request.abort();
      request.open('POST', String(url));
      new Headers(headers).forEach((value, name) => void request.setRequestHeader(name, value));
      request.upload.onprogress = ({ loaded }) => onSent(loaded);
      request.onloadend = () => {
        signal?.removeEventListener('abort', abort);
        const { status, responseText } = request;
        if (status === 0) return reject(new TypeError('The upload failed.'));
        const retryAfter = request.getResponseHeader('retry-after') ?? '';
        resolve(new Response(responseText || null, { status, headers: { 'retry-after': retryAfter } }));
      };
      signal?.addEventListener('abort', abort);
      request.send(file);
    });
}

const PART_BYTES = 256 * 1024;

/** Elsewhere the bytes are counted as `fetch` asks for them. */
function fetchCounting(fetchOnce: typeof fetch, file: Blob, onSent: (bytes: number) => void): typeof fetch {
  return (url, init) => {
    let sent = 0;
    const body = new ReadableStream<Uint8Array>({
      async pull(controller) {
        onSent(sent);
        if (sent === file.size) return controller.close();
        const part = new Uint8Array(await file.slice(sent, sent + PART_BYTES).arrayBuffer());
        sent += part.length;
        controller.enqueue(part);
      },
    });
    const headers = new Headers(init?.headers);
    headers.set('content-length', String(file.size));
    return fetchOnce(url, { ...init, headers, body, duplex: 'half' } as RequestInit);
  };
}

/** A `File` or a `Blob`, or bytes such as `readFile` gives. */
export type Uploadable = Blob | Uint8Array | ArrayBuffer;

export async function upload(
  client: ClientOptions,
  content: Uploadable,
  options: UploadOptions = {},
): Promise<{ id: string }> {
  const { name = (content as File).name, onProgress, signal } = options;
  // `Blob` would take a path for the file's content.
  if (!name || typeof content !== 'object')
    throw failure('upload needs a File, or bytes and a name.', { code: 'BAD_USER_INPUT', field: 'name' });
  const file = new Blob([content as Blob]);
  let reported = -1;
  const onSent = (sent: number): void => {
    if (sent !== reported) onProgress?.({ sent, total: file.size });
    reported = sent;
  };
  const inBrowser = typeof XMLHttpRequest !== 'undefined';
  const reporting = inBrowser
    ? (client.fetch ?? fetchByXhr(file, onSent))
    : fetchCounting(client.fetch ?? fetch, file, onSent);
  // The endpoint may be a path alone, which `URL` does not take.
  const url = String(client.url).replace(/\/[^/?]*\/?(\?.*)?$/, () => `/files?${new URLSearchParams({ name })}`);
  const response = await send(onProgress ? { ...client, fetch: reporting } : client, url, {
    method: 'POST',
    // No host's body parser reads this type, and Doorlist tells a file's type by its content.
    headers: { 'content-type': 'application/octet-stream' },
    body: file,
    signal,
  });
  // Any other answer is thrown as an error.
  if (response.status !== 201) await readBody(response, signal);
  onSent(file.size);
  return (await response.json()) as { id: string };
}
