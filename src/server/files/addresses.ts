import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Principal } from '../../access/decisions/access.ts';
import type { FileGrant } from '../../graphql/request/file-grant.ts';
import { createSeal } from '../../mail/seal.ts';
import type { Config } from '../config.ts';
import type { Incoming } from '../exchange.ts';
import { withBasePath } from '../mail/links.ts';

/** In characters. Proxies refuse an address of more than about 8,000. */
const LONGEST_PLAIN_GRANT = 1000;
const LONGEST_TRAITS = 3000;

export interface FileAddresses {
  /** Without a public URL or a request, it is a path. */
  urlOf(grant: FileGrant, request?: Incoming): string;
  /** Undefined for what this installation did not make. */
  open(sealed: string): FileGrant | undefined;
}

/** Whoever forges these headers only spoils their own answer, which no cache keeps. */
function rootOf({ headers, web, socket, mountedAt = '' }: Incoming): string {
  const first = (name: string): string | undefined => headers[name]?.toString().split(',')[0]?.trim();
  const asked = web && new URL(web.url);
  const host = first('x-forwarded-host') ?? headers.host ?? asked?.host;
  const secure = first('x-forwarded-proto') === 'https' || 'encrypted' in socket || asked?.protocol === 'https:';
  const origin = `${secure ? 'https' : 'http'}://${host}`;
  return (host && URL.canParse(origin) ? new URL(origin).origin : '') + mountedAt;
}

/** A trait only ever adds rights, so one that does not fit in an address can be left out. */
function fitting(principal: Principal): Principal {
  const { userId, traits = [], narrowedTo, viewedBy } = principal;
  let length = 0;
  const kept = traits.filter((trait) => {
    length += Buffer.byteLength(trait) + 3;
    return length <= LONGEST_TRAITS;
  });
  return {
    userId,
    traits: kept.length > 0 ? kept : undefined,
    narrowedTo: narrowedTo ?? undefined,
    viewedBy: viewedBy && fitting(viewedBy),
  };
}

export function fileAddresses({ publicUrl, basePath }: Config, secrets: readonly string[]): FileAddresses {
  const seal = createSeal(secrets, 'file addresses', { repeatable: true });
  const root = publicUrl && withBasePath(publicUrl, basePath);
  return {
    urlOf(grant, request) {
      const text = JSON.stringify({ ...grant, principal: grant.principal && fitting(grant.principal) });
      const sealed = seal.close(text.length > LONGEST_PLAIN_GRANT ? deflateRawSync(text).toString('base64') : text);
      return `${root ?? `${request ? rootOf(request) : ''}${basePath}`}/files/${sealed}`;
    },
    open(sealed) {
      // Decoding skips stray characters and spare bits, and would take an altered address for the real one.
      const text = Buffer.from(sealed, 'base64url').toString('base64url') === sealed ? seal.open(sealed) : undefined;
      return text && JSON.parse(text.startsWith('{') ? text : inflateRawSync(Buffer.from(text, 'base64')).toString());
    },
  };
}
