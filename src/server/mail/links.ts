import { isIPv6 } from 'node:net';
import type { Config } from '../config.ts';
import type { Incoming } from '../exchange.ts';

export type Page = 'invitation' | 'sign-in' | 'unsubscribe' | 'attend';

/** The socket's own end, which no client can forge as it can a Host header. */
function ownOrigin({ host, port }: Config, request?: Pick<Incoming, 'socket'>): string {
  const { localAddress = host, localPort = port } = request?.socket ?? {};
  const address = localAddress.replace(/^::ffff:(?=\d+\.)/, '');
  return `http://${isIPv6(address) ? `[${address}]` : address}:${localPort}`;
}

/** Where Doorlist's paths begin. The address may end in the base path already. */
export function withBasePath(address: string, basePath: string): string {
  const root = address.replace(/\/+$/, '');
  return new URL(root).pathname.endsWith(basePath) ? root : `${root}${basePath}`;
}

/** A link to a page of Doorlist's, or to the site's own page where a setting names one. */
export function linkTo(
  config: Config,
  page: Page,
  parameters: Readonly<Record<string, string>>,
  request?: Pick<Incoming, 'socket'>,
): string {
  const sites: Partial<Record<Page, string>> = { invitation: config.invitationUrl, 'sign-in': config.signInUrl };
  const root = (): string => withBasePath(config.publicUrl ?? ownOrigin(config, request), config.basePath);
  const url = new URL(sites[page] ?? `${root()}/${page}`);
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  return url.href;
}
