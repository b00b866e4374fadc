import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { exportJWK, generateKeyPair, importJWK, SignJWT } from 'jose';
import Provider from 'oidc-provider';
import { freePort } from './services.ts';

const CLIENT_ID = 'doorlist-pages';
const AUDIENCE = 'https://doorlist.example.org';
const SCOPE = 'openid profile email';
/** Never fetched: `signIn` reads the code from the redirect. */
const OWN_REDIRECT = 'http://127.0.0.1/signed-in';

const LOGIN_PAGE = `<!doctype html><html lang="en"><title>Sign in</title>
  <form method="post"><label>Account <input name="login"></label><button>Sign in</button></form></html>`;

const REFUSAL = { error: 'access_denied', error_description: 'No such <b>account</b>' };

async function newKey() {
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  return { ...(await exportJWK(privateKey)), kid: randomBytes(8).toString('hex'), alg: 'RS256', use: 'sig' };
}

function createProvider(issuer, { keys, redirectUris, accounts, clientSecret, lifetime = 3600, refreshTokens }) {
  const secrecy = clientSecret ? { client_secret: clientSecret } : { token_endpoint_auth_method: 'none' };
  const lifetimes = ['Grant', 'Interaction', 'RefreshToken', 'Session'].map((kind) => [kind, 3600]);
  return new Provider(issuer, {
    jwks: { keys },
    cookies: { keys: ['for tests'] },
    ttl: { ...Object.fromEntries(lifetimes), AccessToken: lifetime, IdToken: lifetime },
    issueRefreshToken: () => refreshTokens === true,
    rotateRefreshToken: true,
    clients: [
      {
        client_id: CLIENT_ID,
        ...secrecy,
        redirect_uris: redirectUris,
        grant_types: ['authorization_code', 'refresh_token'],
      },
    ],
    // Without this scope the provider has no refresh grant.
    scopes: ['openid', 'offline_access'],
    clientBasedCORS: () => true,
    claims: { openid: ['sub'], profile: ['name', 'groups'], email: ['email', 'email_verified'] },
    conformIdTokenClaims: false,
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ ...accounts[sub], sub }) }),
    extraTokenClaims: (_, token) => accounts[token.accountId],
    features: {
      devInteractions: { enabled: false },
      resourceIndicators: {
        useGrantedResource: () => true,
        getResourceServerInfo: (_, audience) => ({ audience, scope: SCOPE, accessTokenFormat: 'jwt' }),
      },
    },
  });
}

/** Signs in whoever is named, with no password, and consents for them. It refuses "nobody". */
async function interact(provider, request, response) {
  if (request.method === 'GET') return response.writeHead(200, { 'content-type': 'text/html' }).end(LOGIN_PAGE);
  const accountId = new URLSearchParams(await text(request)).get('login');
  if (accountId === 'nobody') return provider.interactionFinished(request, response, REFUSAL);
  const { params } = await provider.interactionDetails(request, response);
  const grant = new provider.Grant({ accountId, clientId: CLIENT_ID });
  grant.addOIDCScope(params.scope);
  if (params.resource) grant.addResourceScope(params.resource, params.scope);
  const result = { login: { accountId }, consent: { grantId: await grant.save() } };
  await provider.interactionFinished(request, response, result);
}

/** What a browser page does: the code flow with PKCE. Gives the token endpoint's answer. */
async function codeFlow(issuer, login, resource, tokenEndpoint = `${issuer}/token`, further = {}) {
  const verifier = randomBytes(32).toString('base64url');
  const client = { client_id: CLIENT_ID, redirect_uri: OWN_REDIRECT, ...(resource && { resource }) };
  const code_challenge = createHash('sha256').update(verifier).digest('base64url');
  const query = { ...client, response_type: 'code', scope: SCOPE, code_challenge, code_challenge_method: 'S256' };

  const cookies = [];
  async function follow(url, init) {
    const response = await fetch(url, { ...init, redirect: 'manual', headers: { cookie: cookies.join('; ') } });
    if (!response.headers.has('location')) throw new Error(`${url} answered ${await response.text()}`);
    cookies.push(...response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]));
    return new URL(response.headers.get('location'), issuer);
  }
  const form = await follow(`${issuer}/auth?${new URLSearchParams(query)}`);
  const back = await follow(await follow(form, { method: 'POST', body: new URLSearchParams({ login }) }));
  const grant = { grant_type: 'authorization_code', code: back.searchParams.get('code'), code_verifier: verifier };
  return (
    await fetch(tokenEndpoint, { method: 'POST', body: new URLSearchParams({ ...client, ...grant, ...further }) })
  ).json();
}

/**
 * A real OpenID provider on loopback. `accounts` maps a subject to its claims. Its sign-in page has a field labelled
 * "Account" and a button "Sign in". For a browser: start this, give `settings` to the server, then `allowRedirects`.
 * `options` are `clientSecret`, the tokens' `lifetime` in seconds, and `refreshTokens`, each of which works once.
 */
export async function startOpenIdProvider(accounts = {}, options = {}) {
  const port = await freePort();
  const issuer = `http://127.0.0.1:${port}`;
  const setup = { keys: [await newKey()], redirectUris: [OWN_REDIRECT], accounts, ...options };
  let provider;
  const configure = (changes) => {
    provider = createProvider(issuer, Object.assign(setup, changes));
  };
  configure({});

  const server = createServer((request, response) => {
    if (!request.url.startsWith('/interaction/')) return provider.callback()(request, response);
    interact(provider, request, response).catch((error) => response.writeHead(500).end(String(error)));
  });
  const start = () => once(server.listen(port, '127.0.0.1'), 'listening');
  await start();
  return {
    issuer,
    /** For `startTestServer`. Without `oidcAudience`, pages send the ID token instead of the access token. */
    settings: { oidcIssuer: issuer, oidcClientId: CLIENT_ID, oidcAudience: AUDIENCE },
    allowRedirects: (...uris) => configure({ redirectUris: [...setup.redirectUris, ...uris] }),
    /** Gives `access_token`, for `audience`, and `id_token`. */
    signIn: (subject, audience = AUDIENCE, tokenEndpoint = undefined, further = undefined) =>
      codeFlow(issuer, subject, audience, tokenEndpoint, further),
    /** Signs any claims with the provider's key, for tokens as other providers shape them. */
    async sign(claims, header) {
      const [key] = setup.keys;
      const jwt = new SignJWT({ iss: issuer, aud: AUDIENCE, exp: 32_000_000_000, ...claims });
      return jwt.setProtectedHeader({ alg: key.alg, kid: key.kid, ...header }).sign(await importJWK(key));
    },
    /** Signs with a new key from now on, and withdraws the old one. */
    rotateKeys: async () => configure({ keys: [await newKey()] }),
    start,
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
