import { type Route, sendJson } from '../exchange.ts';
import type { Services } from '../services.ts';

/** What a browser page needs to sign in with an authorization code and PKCE. None of it is secret. */
export interface OpenIdSignIn {
  readonly issuer: string;
  readonly clientId: string;
  readonly scope: string;
  readonly authorizationEndpoint: string;
  readonly tokenEndpoint: string;
  /** To send as `resource` (or, to providers that call it so, `audience`). Null where the ID token is used. */
  readonly audience: string | null;
  /** The member of the token endpoint's answer that goes in the Authorization header. */
  readonly bearer: 'access_token' | 'id_token';
}

async function describeSignIn({ openId, config }: Services): Promise<OpenIdSignIn | null> {
  const { oidcClientId: clientId, oidcScope: scope } = config;
  if (!openId || clientId === undefined) return null;
  const { issuer, authorization_endpoint, token_endpoint } = (await openId.provider.discover()).metadata;
  if (authorization_endpoint === undefined || token_endpoint === undefined) return null;
  const audience = openId.audience === clientId ? null : openId.audience;
  return {
    issuer,
    clientId,
    scope,
    authorizationEndpoint: authorization_endpoint,
    tokenEndpoint: token_endpoint,
    audience,
    bearer: audience === null ? 'id_token' : 'access_token',
  };
}

export function signInRoutes(services: Services): Route[] {
  return [
    {
      path: '/sign-in.json',
      methods: ['GET'],
      handle: async ({ response }) => sendJson(response, 200, { openId: await describeSignIn(services) }),
    },
  ];
}
