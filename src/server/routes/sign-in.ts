import { json, type Route } from '../exchange.ts';
import type { Services } from '../services.ts';
import { OWN_TOKEN_ENDPOINT, signInTokenRoutes } from './sign-in-token.ts';

/** What a browser page needs to sign in with an authorization code and PKCE. None of it is secret. */
export interface OpenIdSignIn {
  readonly issuer: string;
  readonly clientId: string;
  readonly scope: string;
  readonly authorizationEndpoint: string;
  /** With a client secret it is Doorlist's own, and relative to this answer's URL. */
  readonly tokenEndpoint: string;
  /** To send as `resource` (or, to providers that call it so, `audience`). Null where none is to be sent. */
  readonly audience: string | null;
  /** The member of the token endpoint's answer that goes in the Authorization header. */
  readonly bearer: 'access_token' | 'id_token';
}

async function describeSignIn({ openId, config }: Services): Promise<OpenIdSignIn | null> {
  const { oidcClientId: clientId, oidcScope: scope } = config;
  if (!openId || clientId === undefined) return null;
  const { issuer, authorization_endpoint, token_endpoint } = (await openId.provider.discover()).metadata;
  if (authorization_endpoint === undefined || token_endpoint === undefined) return null;
  const byIdToken = openId.audience === clientId;
  const resource = config.oidcResource ?? (byIdToken ? 'none' : openId.audience);
  return {
    issuer,
    clientId,
    scope,
    authorizationEndpoint: authorization_endpoint,
    tokenEndpoint: config.oidcClientSecret === undefined ? token_endpoint : OWN_TOKEN_ENDPOINT,
    audience: resource.toLowerCase() === 'none' ? null : resource,
    bearer: byIdToken ? 'id_token' : 'access_token',
  };
}

export function signInRoutes(services: Services): Route[] {
  return [
    {
      path: '/sign-in.json',
      methods: ['GET'],
      handle: async () =>
        json({
          openId: await describeSignIn(services),
          ...(services.config.mailSignIn === 'on' && { mail: true }),
        }),
    },
    ...signInTokenRoutes(services),
  ];
}
