import { isIP } from 'node:net';
import { rangeTest } from '../client-address.ts';

/** IANA's special-purpose ranges. The agent has a list of its own, but cannot be asked without making a connection. */
const isSpecialV4 = rangeTest([
  ...['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16', '172.16.0.0/12', '192.0.0.0/24'],
  ...['192.0.2.0/24', '192.88.99.0/24', '192.168.0.0/16', '198.18.0.0/15', '198.51.100.0/24', '203.0.113.0/24'],
  '224.0.0.0/3',
]);
const isSpecialV6 = rangeTest(['2001::/23', '2001:db8::/32', '2002::/16', '3fff::/20']);
const isGlobalV6 = rangeTest(['2000::/3']);

function isPublic(address: string): boolean {
  return isIP(address) === 4 ? !isSpecialV4(address) : isGlobalV6(address) && !isSpecialV6(address);
}

/** Turns each single address of DOORLIST_WEBHOOK_ALLOW into a range, so that its spelling does not matter. */
export function asRanges(allowed: readonly string[]): string[] {
  return allowed.map((one) => (one.includes('/') ? one : `${one}/${isIP(one) === 4 ? 32 : 128}`));
}

/** Whether a webhook may connect to an IP address: one that the operator allows, or a public one over https. */
export function mayConnect(address: string, protocol: string, allowed: readonly string[]): boolean {
  const family = isIP(address);
  if (family === 0) return false;
  const ofFamily = allowed.filter((range) => range.includes(':') === (family === 6));
  return rangeTest(ofFamily)(address) || (protocol === 'https:' && isPublic(address));
}

/** A name is not looked up here: it is judged when a connection is made, by the address that it has then. */
export function mayBeReached({ protocol, hostname }: URL, allowed: readonly string[]): boolean {
  if (protocol !== 'https:' && protocol !== 'http:') return false;
  const host = hostname.replace(/^\[|\]$/g, '');
  return isIP(host) ? mayConnect(host, protocol, allowed) : protocol === 'https:' || allowed.length > 0;
}
