import { lookup } from 'node:dns';
import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { LookupFunction } from 'node:net';
import { useAgent as filteringAgent } from 'request-filtering-agent';
import { Webhook } from 'standardwebhooks';
import { SECOND } from '../../support/time.ts';
import { asRanges, mayBeReached, mayConnect } from './addresses.ts';

const TIMEOUT = 15 * SECOND;

export interface Message {
  readonly url: string;
  readonly id: string;
  readonly secret: string;
  readonly body: string;
}

/** The HTTP status of the receiver's answer, or why there was none. */
export type Reply = number | 'UNREACHABLE' | 'TIMED_OUT' | 'ADDRESS_NOT_ALLOWED';

const NOT_ALLOWED = new Error('The name has no address that is allowed');

/** The agent refuses a name if any of its addresses is not allowed, as `localhost` beside 127.0.0.1 would be. */
function lookupAmong(isAllowed: (address: string) => boolean): LookupFunction {
  return (hostname, options, done) =>
    lookup(hostname, { ...options, all: true }, (error, found) => {
      const addresses = error ? [] : found.filter(({ address }) => isAllowed(address));
      const [first] = addresses;
      if (!first) done(error ?? NOT_ALLOWED, []);
      else if (options.all) done(null, addresses);
      else done(null, first.address, first.family);
    });
}

/** Signs and sends one message. It follows no redirect, and reads nothing of the answer but its status. */
export function post(message: Message, allowed: readonly string[], signal: AbortSignal): Promise<Reply> {
  const { id, secret, body } = message;
  const url = URL.canParse(message.url) ? new URL(message.url) : undefined;
  if (!url || !mayBeReached(url, allowed)) return Promise.resolve('ADDRESS_NOT_ALLOWED');
  const isAllowed = (address: string): boolean => mayConnect(address, url.protocol, allowed);
  // The receiver compares it with its own clock.
  const now = new Date();
  const options = {
    method: 'POST',
    agent: filteringAgent(url.href, { allowIPAddressList: asRanges(allowed), filter: (_, { raw }) => isAllowed(raw) }),
    lookup: lookupAmong(isAllowed),
    signal,
    headers: {
      'content-type': 'application/json',
      'user-agent': 'Doorlist',
      'webhook-id': id,
      'webhook-timestamp': Math.floor(now.getTime() / SECOND),
      'webhook-signature': new Webhook(secret).sign(id, now, body),
    },
  };
  return new Promise((resolve) => {
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, options);
    const settle = (reply: Reply): void => {
      clearTimeout(timer);
      resolve(reply);
      request.destroy();
    };
    const timer = setTimeout(settle, TIMEOUT, 'TIMED_OUT');
    request.on('response', (response) => settle(response.on('error', () => {}).statusCode as number));
    request.on('error', (error) => settle(error === NOT_ALLOWED ? 'ADDRESS_NOT_ALLOWED' : 'UNREACHABLE'));
    request.on('close', () => settle('UNREACHABLE'));
    request.end(body);
  });
}
