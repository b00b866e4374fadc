import { z } from 'zod';
import type { Client, OpenIdProvider } from '../../identity/openid-provider.ts';
import { admit } from '../admit.ts';
import { readBody } from '../body.ts';
import { type Incoming, json, type Route } from '../exchange.ts';
import type { Services } from '../services.ts';

/** Relative to `/sign-in.json`, so that it holds below any prefix. */
export const OWN_TOKEN_ENDPOINT = 'sign-in-token';

const LARGEST_FORM = 16_384;

const audience = { resource: z.string().optional(), audience: z.string().optional() };

const CodeGrant = z.object({
  grant_type: z.literal('authorization_code'),
  code: z.string().min(1),
  code_verifier: z.string().min(1),
  redirect_uri: z.string().min(1),
  ...audience,
});
const RefreshGrant = z.object({
  grant_type: z.literal('refresh_token'),
  refresh_token: z.string().min(1),
  ...audience,
});

/** The grants that are passed on. Any other would lend the secret to whoever asks. */
const Grant = z.union([CodeGrant, RefreshGrant]);

async function readForm(request: Incoming): Promise<unknown> {
  const body = await readBody(request, LARGEST_FORM);
  return Buffer.isBuffer(body) ? Object.fromEntries(new URLSearchParams(body.toString())) : body;
}

function route(services: Services, provider: OpenIdProvider, client: Client): Route {
  return {
    path: `/${OWN_TOKEN_ENDPOINT}`,
    methods: ['POST'],
    async handle(exchange) {
      const grant = Grant.safeParse(await readForm(exchange.request));
      await admit(services, exchange, 'rateLimit', { authorization: null });
      if (!grant.success) return json({ error: 'invalid_request' }, 400);
      const { ok, answer } = await provider.redeem(grant.data as Record<string, string>, client);
      if (!ok) exchange.logged.reason = `the provider refused the grant: ${answer.error?.slice(0, 100)}`;
      return json(answer, ok ? 200 : 400);
    },
  };
}

/** Redeems a page's code or refresh token at a provider that wants a client secret, which no page may see. */
export function signInTokenRoutes(services: Services): Route[] {
  const { oidcClientId: id, oidcClientSecret: secret } = services.config;
  return services.openId && id && secret ? [route(services, services.openId.provider, { id, secret })] : [];
}
