import type { Answer, Exchange } from './exchange.ts';
import type { Services } from './services.ts';

/** Sources by directive, such as `{ 'style-src': ["'unsafe-inline'"] }`. */
export type Policy = Readonly<Record<string, readonly string[]>>;

const OWN_FILES_ONLY: Policy = {
  'default-src': [],
  'script-src': ["'self'"],
  'style-src': ["'self'"],
  'img-src': ["'self'", 'data:'],
  'font-src': ["'self'"],
  'connect-src': ["'self'"],
  'base-uri': [],
  'form-action': ["'self'"],
  'frame-ancestors': [],
};

function formatPolicy(policies: readonly Policy[]): string {
  const directives = new Set(policies.flatMap((policy) => Object.keys(policy)));
  return [...directives]
    .map((name) => `${name} ${[...new Set(policies.flatMap((policy) => policy[name] ?? []))].join(' ') || "'none'"}`)
    .join('; ');
}

/** A page that signs in sends its code to the provider's token endpoint, which may not be on the issuer's host. */
async function signInPolicy({ openId }: Services): Promise<Policy> {
  if (!openId) return {};
  // While the provider is down the page must still load, for those who have another kind of token.
  const discovery = await openId.provider.discover().catch(() => undefined);
  const urls = [openId.provider.issuer, discovery?.metadata.token_endpoint ?? []].flat();
  return { 'connect-src': urls.map((url) => new URL(url).origin) };
}

/** Sends HTML that may load this server's own files, talk to it and to the OpenID provider, and do what `extra` adds. */
export async function sendPage(
  services: Services,
  { headers }: Exchange,
  html: string | Buffer,
  extra: Policy = {},
  status = 200,
): Promise<Answer> {
  headers['Content-Security-Policy'] = formatPolicy([OWN_FILES_ONLY, await signInPolicy(services), extra]);
  headers['Referrer-Policy'] = 'no-referrer';
  return { status, type: 'text/html; charset=utf-8', body: html };
}
