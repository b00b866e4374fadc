import { z } from 'zod';
import type { Client, OpenIdProvider } from '../../identity/openid-provider.ts';
import { admit } from '../admit.ts';
import { readBody } from '../body.ts';
import { type Incoming, type Route, sendJson } from '../exchange.ts';
import type { Services } from '../services.ts';

/** Relative to `/sign-in.json`, so that it holds below any prefix. */
export const OWN_TOKEN_ENDPOINT = 'sign-in-token';

const LARGEST_FORM = 16_384;

/** The one grant that is passed on. Any other would lend the secret to whoever asks. */
const CodeGrant = z.object({
  grant_type: z.literal('authorization_code'),
  code: z.string().min(1),
  code_verifier: z.string().min(1),
  redirect_uri: z.string().min(1),
  resource: z.string().optional(),
  audience: z.string().optional(),
});

/** A refresh token stays here: it is of no use without the secret. */
const Answer = z
  .object({ access_token: z.string(), id_token: z.string(), error: z.string(), error_description: z.string() })
  .partial();

async function readForm(request: Incoming): Promise<unknown> {
  const body = await readBody(request, LARGEST_FORM);
  return Buffer.isBuffer(body) ? Object.fromEntries(new URLSearchParams(body.toString())) : body;
}

function route(services: Services, provider: OpenIdProvider, client: Client): Route {
  return {
    path: `/${OWN_TOKEN_ENDPOINT}`,
    methods: ['POST'],
    async handle(exchange) {
      const grant = CodeGrant.safeParse(await readForm(exchange.request));
      await admit(services, exchange, 'rateLimit', { authorization: null });
      if (!grant.success) return sendJson(exchange.response, 400, { error: 'invalid_request' });
      const { ok, body } = await provider.redeem(grant.data as Record<string, string>, client);
      const answer = Answer.safeParse(body).data ?? {};
      if (!ok) exchange.logged.reason = `the provider refused the code: ${answer.error?.slice(0, 100)}`;
      sendJson(exchange.response, ok ? 200 : 400, answer);
    },
  };
}

/** Redeems a page's authorization code at a provider that wants a client secret, which no page may see. */
export function signInTokenRoutes(services: Services): Route[] {
  const { oidcClientId: id, oidcClientSecret: secret } = services.config;
  return services.openId && id && secret ? [route(services, services.openId.provider, { id, secret })] : [];
}
