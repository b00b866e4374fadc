import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { pipeline } from 'node:stream/promises';
import { AwsV4Signer } from 'aws4fetch';
import type { Content } from '../values/files.ts';

const LONGEST_SILENCE_MS = 30_000;
const EMPTY_SHA256 = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855';

/** The store is down, refuses, or lacks a file. The message never has the keys, so it can be logged. */
export class FileStoreError extends Error {
  override readonly name = 'FileStoreError';
}

async function refusalOf(method: string, response: IncomingMessage): Promise<FileStoreError> {
  const { value = '' } = await response[Symbol.asyncIterator]().next();
  response.destroy();
  const code = /<Code>(\w{1,80})<\/Code>/.exec(String(value))?.[1] ?? '';
  return new FileStoreError(`The S3 store answered ${method} with ${`${response.statusCode} ${code}`.trim()}.`);
}

/** An S3-compatible store, at `https://KEY:SECRET@host/bucket/prefix?region=…`. Each file is one object. */
export class Bucket {
  readonly #root: string;
  readonly #signing: { accessKeyId: string; secretAccessKey: string; region: string | undefined };

  constructor(address: string) {
    const { origin, pathname, username, password, searchParams } = new URL(address);
    this.#root = `${origin}${pathname.replace(/\/+$/, '')}`;
    this.#signing = {
      accessKeyId: decodeURIComponent(username),
      secretAccessKey: decodeURIComponent(password),
      region: searchParams.get('region') ?? undefined,
    };
  }

  async put(id: string, { size, sha256 }: Content, bytes: AsyncIterable<Buffer>): Promise<void> {
    const response = await this.#send(
      'PUT',
      id,
      { 'content-length': `${size}`, 'x-amz-content-sha256': sha256 },
      bytes,
    );
    if (response.statusCode !== 200) throw await refusalOf('PUT', response);
    response.resume();
  }

  /** The bytes from `start` up to `end`, which is left out. */
  async *read(id: string, start: number, end: number): AsyncGenerator<Buffer> {
    const response = await this.#send('GET', id, { range: `bytes=${start}-${end - 1}` });
    const fits = Number(response.headers['content-length']) === end - start;
    if (!fits || (response.statusCode !== 200 && response.statusCode !== 206)) throw await refusalOf('GET', response);
    // From here on a slow reader may be the cause of a silence.
    response.socket?.setTimeout(10 * LONGEST_SILENCE_MS);
    yield* response;
  }

  async remove(id: string): Promise<void> {
    const response = await this.#send('DELETE', id, {});
    if (![200, 204, 404].includes(response.statusCode as number)) throw await refusalOf('DELETE', response);
    response.resume();
  }

  /** It uses Node's own client, because `fetch` keeps a copy of a body that it streams. */
  async #send(
    method: string,
    id: string,
    given: Readonly<Record<string, string>>,
    body?: AsyncIterable<Buffer>,
  ): Promise<IncomingMessage> {
    const { url, headers } = await new AwsV4Signer({
      ...this.#signing,
      service: 's3',
      method,
      url: `${this.#root}/${id}`,
      headers: { 'x-amz-content-sha256': EMPTY_SHA256, ...given },
    }).sign();
    return new Promise((resolve, reject) => {
      const options = { method, headers: Object.fromEntries(headers), timeout: LONGEST_SILENCE_MS };
      const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, options, resolve);
      const fail = ({ code, message }: NodeJS.ErrnoException): void =>
        reject(new FileStoreError(`A ${method} to the S3 store failed: ${code ?? message}.`));
      request.on('error', fail).on('timeout', () => request.destroy(new Error('it does not answer')));
      if (body) pipeline(body, request).catch(fail);
      else request.end();
    });
  }
}
