import { BlockList, isIP } from 'node:net';
import type { Incoming } from './exchange.ts';

type Family = 'ipv4' | 'ipv6';

function familyOf(address: string): Family {
  return isIP(address) === 6 ? 'ipv6' : 'ipv4';
}

export function isAddressRange(range: string): boolean {
  const [, address = '', bits = '0'] = /^([^/]+)(?:\/(\d+))?$/.exec(range) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}

/** Tells whether an IP address is one of these addresses, or lies in one of these ranges. */
export function rangeTest(ranges: readonly string[]): (address: string) => boolean {
  const list = new BlockList();
  for (const range of ranges) {
    const [address = '', bits] = range.split('/');
    if (bits === undefined) list.addAddress(address, familyOf(address));
    else list.addSubnet(address, Number(bits), familyOf(address));
  }
  return (address) => list.check(address, familyOf(address));
}

/** Drops the port that some proxies append, an IPv6 zone, and the wrapping of an IPv4 address in IPv6. */
function bare(address: string): string {
  const withoutPort = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(address);
  return (withoutPort?.[1] ?? withoutPort?.[2] ?? address).replace(/^::ffff:(?=\d+\.)|%.*$/gi, '');
}

/** An IPv6 address counts as its /64 network, because one customer can send from all of that. */
function networkOf(address: string): string {
  if (isIP(address) !== 6) return address;
  const [head = [], tail = []] = new URL(`http://[${address}]`).hostname
    .slice(1, -1)
    .split('::')
    .map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail];
  return `${groups.slice(0, 4).join(':')}::/64`;
}

/** Finds whom to count an anonymous request against. `X-Forwarded-For` is believed only from trusted proxies. */
export function addressReader(trustedProxies: readonly string[]): (request: Incoming) => string {
  const isTrusted = rangeTest(trustedProxies);
  return (request) => {
    let address = bare(request.socket.remoteAddress ?? '');
    const hops = trustedProxies.length > 0 ? String(request.headers['x-forwarded-for'] ?? '').split(',') : [];
    for (const hop of hops.reverse()) {
      const earlier = bare(hop.trim());
      if (!isIP(earlier) || !isIP(address) || !isTrusted(address)) break;
      address = earlier;
    }
    return networkOf(address);
  };
}
