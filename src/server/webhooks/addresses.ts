import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** Turns each single address of DOORLIST_WEBHOOK_ALLOW into a range, so that its spelling does not matter. */
export function asRanges(allowed: readonly string[]): string[] {
  return allowed.map((one) => (one.includes('/') ? one : `${one}/${isIP(one) === 4 ? 32 : 128}`));
}

/** Whether a webhook may connect to an IP address: one that the operator allows, or a public one over https. */
export function mayConnect(address: string, protocol: string, allowed: readonly string[]): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.parse(address);
  const ranges = asRanges(allowed).map((range) => ipaddr.parseCIDR(range));
  if (ranges.some((range) => range[0].kind() === parsed.kind() && parsed.match(range))) return true;
  return protocol === 'https:' && parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_IPV6));
}

/** A name is not looked up here: it is judged when a connection is made, by the address that it has then. */
export function mayBeReached({ protocol, hostname }: URL, allowed: readonly string[]): boolean {
  if (protocol !== 'https:' && protocol !== 'http:') return false;
  const host = hostname.replace(/^\[|\]$/g, '');
  return isIP(host) ? mayConnect(host, protocol, allowed) : protocol === 'https:' || allowed.length > 0;
}
