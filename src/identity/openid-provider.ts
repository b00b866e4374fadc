import { hkdfSync } from 'node:crypto';
import { CompactEncrypt, compactDecrypt, createRemoteJWKSet, errors, type JWTVerifyGetKey } from 'jose';
import { z } from 'zod';
import { say } from '../messages/say.ts';
import { DoorlistError } from '../support/errors.ts';

const TIMEOUT_MS = 5000;
/** An unknown key sends for the key set again, but no more often than this. */
const COOLDOWN_MS = 1000;
/** How long a key that the provider has withdrawn is still believed, and how long an outage goes unnoticed. */
const KEYS_KEPT_MS = 10 * 60_000;

const httpUrl = z.url({ protocol: /^https?$/ });
const Metadata = z.object({
  issuer: z.string(),
  jwks_uri: httpUrl,
  authorization_endpoint: httpUrl.optional(),
  token_endpoint: httpUrl.optional(),
  token_endpoint_auth_methods_supported: z.array(z.string()).optional().catch(undefined),
});

/** What a page is told of the token endpoint's answer. */
const TokenAnswer = z
  .object({
    access_token: z.string(),
    id_token: z.string(),
    refresh_token: z.string(),
    token_type: z.string(),
    expires_in: z.union([z.number(), z.string()]),
    error: z.string(),
    error_description: z.string(),
  })
  .partial();

interface Redeemed {
  readonly ok: boolean;
  readonly answer: z.infer<typeof TokenAnswer>;
}

export interface Client {
  readonly id: string;
  readonly secret: string;
}

interface Discovery {
  readonly metadata: z.infer<typeof Metadata>;
  readonly keys: JWTVerifyGetKey;
}

function sealingKey({ secret }: Client): Uint8Array {
  return new Uint8Array(hkdfSync('sha256', secret, '', 'doorlist refresh token', 32));
}

function seal(token: string, client: Client): Promise<string> {
  const sealed = new CompactEncrypt(Buffer.from(token)).setProtectedHeader({ alg: 'dir', enc: 'A256GCM' });
  return sealed.encrypt(sealingKey(client));
}

function unseal(sealed: string, client: Client): Promise<string | undefined> {
  return compactDecrypt(sealed, sealingKey(client), { keyManagementAlgorithms: ['dir'] }).then(
    ({ plaintext }) => Buffer.from(plaintext).toString(),
    () => undefined,
  );
}

/** Finds an OpenID provider's endpoints and keys when they are first needed, so that the server starts without it. */
export class OpenIdProvider {
  readonly issuer: string;
  readonly #report: (message: string) => void;
  #discovery: Promise<Discovery> | undefined;

  constructor(issuer: string, report: (message: string) => void) {
    this.issuer = issuer;
    this.#report = report;
  }

  discover(): Promise<Discovery> {
    this.#discovery ??= this.#fetchDiscovery().catch((error) => {
      this.#discovery = undefined;
      throw this.#unavailable(error);
    });
    return this.#discovery;
  }

  /**
   * Sends a page's grant to the token endpoint as a client with a secret. The page gets its refresh token sealed, so
   * that the secret is lent to no refresh token that came from elsewhere.
   */
  async redeem(grant: Record<string, string>, client: Client): Promise<Redeemed> {
    const opened = grant.refresh_token && (await unseal(grant.refresh_token, client));
    if (grant.refresh_token && !opened) return { ok: false, answer: { error: 'invalid_grant' } };
    const { ok, answer } = await this.#send(opened ? { ...grant, refresh_token: opened } : grant, client);
    return {
      ok,
      answer: { ...answer, refresh_token: answer.refresh_token && (await seal(answer.refresh_token, client)) },
    };
  }

  async #send(grant: Record<string, string>, client: Client): Promise<Redeemed> {
    const { token_endpoint: url = '', token_endpoint_auth_methods_supported: methods } = (await this.discover())
      .metadata;
    const basic = methods?.includes('client_secret_basic') ?? true;
    const pair = [client.id, client.secret].map(encodeURIComponent).join(':');
    try {
      if (this.issuer.startsWith('https:') && !url.startsWith('https:'))
        throw new Error('its token endpoint is not https');
      const response = await fetch(url, {
        method: 'POST',
        headers: basic ? { authorization: `Basic ${btoa(pair)}` } : {},
        body: new URLSearchParams(basic ? grant : { ...grant, client_id: client.id, client_secret: client.secret }),
        signal: AbortSignal.timeout(TIMEOUT_MS),
        redirect: 'error',
      });
      if (response.status >= 500) throw new Error(`its token endpoint answered ${response.status}`);
      return {
        ok: response.ok,
        answer: TokenAnswer.safeParse(await response.json().catch(() => undefined)).data ?? {},
      };
    } catch (error) {
      throw this.#unavailable(error as Error);
    }
  }

  async #fetchDiscovery(): Promise<Discovery> {
    const url = `${this.issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS), redirect: 'error' });
    if (!response.ok) throw new Error(`discovery answered ${response.status}`);
    const metadata = Metadata.parse(await response.json());
    if (metadata.issuer !== this.issuer) throw new Error(`it calls itself ${metadata.issuer}`);
    const keysUrl = new URL(metadata.jwks_uri);
    if (url.startsWith('https:') && keysUrl.protocol !== 'https:')
      throw new Error('its keys are not served over https');

    const options = { timeoutDuration: TIMEOUT_MS, cooldownDuration: COOLDOWN_MS, cacheMaxAge: KEYS_KEPT_MS };
    const keySet = createRemoteJWKSet(keysUrl, options);
    const keys: JWTVerifyGetKey = (header, token) =>
      keySet(header, token).catch((error) => {
        const tokenAtFault =
          error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWKSMultipleMatchingKeys;
        throw tokenAtFault ? error : this.#unavailable(error);
      });
    return { metadata, keys };
  }

  /** Not a 401: the token may be good, and its bearer should keep it. */
  #unavailable(error: Error): DoorlistError {
    // fetch says only "fetch failed", and has the rest in its cause.
    const cause = (error.cause as Error | undefined)?.message || error.message;
    this.#report(`the OpenID provider ${this.issuer} is unavailable: ${cause}`);
    return new DoorlistError('UNAVAILABLE', say('providerUnavailable'));
  }
}
