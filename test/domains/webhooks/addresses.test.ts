import { afterAll, beforeAll, expect, test } from 'vitest';
import { mayBeReached, mayConnect } from '../../../src/server/webhooks/addresses.ts';
import { post } from '../../../src/server/webhooks/post.ts';
import { startReceiver } from '../../support/receiver.ts';

// The guard is asked as a function. Only the receiver below is ever given to anything that connects.

const NOT_PUBLIC = `0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 127.255.0.9 169.254.1.1 172.16.0.1 172.31.255.255 192.168.1.1
  198.18.0.1 203.0.113.5 224.0.0.1 255.255.255.255 :: ::1 fe80::1 fd00::1 ff02::1 ::ffff:127.0.0.1 ::ffff:a00:1 ::10.0.0.1
  64:ff9b::a00:1 2002:a00:1:: 2001::1 2001:db8::1 nonsense`.split(/\s+/);

test('only a public address is allowed, and only over https', () => {
  expect(NOT_PUBLIC.filter((address) => mayConnect(address, 'https:', []))).toEqual([]);
  for (const address of ['172.32.0.1', '100.128.0.1', '2a00::1'])
    expect([mayConnect(address, 'https:', []), mayConnect(address, 'http:', ['10.0.0.0/8'])]).toEqual([true, false]);
});

test("the operator's addresses and ranges are allowed, with http too", () => {
  const allowed = ['10.1.0.0/16', '127.0.0.1', 'FD00:0::1'];
  const passing = ['10.1.2.3', '10.2.0.1', '127.0.0.1', '127.0.0.2', 'fd00::1', 'fd00::2'].filter((address) =>
    mayConnect(address, 'http:', allowed),
  );
  expect(passing).toEqual(['10.1.2.3', '127.0.0.1', 'fd00::1']);
});

test('a literal address is judged in any spelling, and a name is left for the connection', () => {
  const refused = [
    'https://2130706433',
    'https://0x7f.1',
    'https://[::ffff:7f00:1]',
    'http://a.invalid',
    'ftp://a.invalid',
  ];
  expect(refused.filter((url) => mayBeReached(new URL(url), []))).toEqual([]);
  expect(mayBeReached(new URL('https://a.invalid'), [])).toBe(true);
  expect(mayBeReached(new URL('http://a.invalid'), ['10.0.0.0/8'])).toBe(true);
});

let receiver;
beforeAll(async () => {
  receiver = await startReceiver();
});
afterAll(() => receiver.close());

test('the address is judged as the connection is made', async () => {
  const send = (origin, allowed) => {
    const message = { url: `${origin}:${receiver.port}/`, id: 'one', secret: 'whsec_c2VjcmV0', body: '{}' };
    return post(message, allowed, new AbortController().signal);
  };
  expect(await send('https://127.0.0.1', [])).toBe('ADDRESS_NOT_ALLOWED');
  expect(await send('https://localhost', [])).toBe('ADDRESS_NOT_ALLOWED');
  expect(await send('http://localhost', ['10.0.0.0/8'])).toBe('ADDRESS_NOT_ALLOWED');
  expect(receiver.connections).toBe(0);
  expect(await send('http://localhost', ['127.0.0.1'])).toBe(200);
  // The receiver speaks no TLS.
  expect(await send('https://127.0.0.1', ['127.0.0.1'])).toBe('UNREACHABLE');
  expect([receiver.connections, receiver.requests.length]).toEqual([2, 1]);
});
