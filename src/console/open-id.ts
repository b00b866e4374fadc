import * as oauth from 'oauth4webapi';
import {
  currentSession,
  messageOf,
  type Provider,
  type Renewal,
  signOut,
  updateSession,
  visitHeader,
} from './session.ts';

// Sign-in with an authorization code and PKCE, and the renewal of its token.

/** What a tab keeps while it is away at the provider. */
interface Pending {
  readonly provider: Provider;
  readonly redirectUri: string;
  readonly state: string;
  readonly verifier: string;
  /** Only for the scope `openid`, without which there is no ID token to carry it. */
  readonly nonce: string | undefined;
  readonly returnTo: string;
  /** Set where the tab is signed in already, and only its token has ended. */
  readonly renewing?: { readonly interruptsChange: boolean };
}

const PENDING = 'doorlist sign-in';
const CHANGE_NOT_SAVED = 'Your sign-in had to be renewed, so your last change was not saved. Please make it again.';

/** A token is renewed this long before its end, or in the last quarter of a short life. */
const RENEW_EARLY_S = 30;
const ASSUMED_LIFETIME_S = 300;
const TIMEOUT_MS = 15_000;
const ALGORITHMS = ['RS', 'PS', 'ES', 'HS'].flatMap((family) => [256, 384, 512].map((bits) => family + bits));

/** Requests wait for this, so that a refresh token is spent once. */
let underWay: Promise<void> | undefined;
/** The sign-in whose refresh token is this tab's own. */
let claimed: string | undefined;

function serverOf({ issuer, tokenEndpoint }: Provider): oauth.AuthorizationServer {
  return {
    issuer,
    token_endpoint: new URL(tokenEndpoint, location.href).href,
    id_token_signing_alg_values_supported: [...ALGORITHMS, 'EdDSA', 'Ed25519'],
  };
}

/** The server judges a token's times. The clock of this device may be hours off. */
function clientOf({ clientId }: Provider): oauth.Client {
  return { client_id: clientId, [oauth.clockTolerance]: 86_400 };
}

function audienceOf({ audience }: Provider): Record<string, string> {
  return audience === null ? {} : { resource: audience, audience };
}

function optionsOf(provider: Provider): oauth.TokenEndpointRequestOptions {
  return {
    additionalParameters: audienceOf(provider),
    signal: AbortSignal.timeout(TIMEOUT_MS),
    // A provider on a developer's machine has no TLS. The browser keeps an https page from any other such request.
    [oauth.allowInsecureRequests]: true,
  };
}

/** In the provider's own words, where it gave any. */
function reasonOf(error: unknown): string {
  const refused = error instanceof oauth.AuthorizationResponseError || error instanceof oauth.ResponseBodyError;
  if (!refused) return messageOf(error);
  return error.error_description ? `${error.error_description} (${error.error})` : error.error;
}

/** Null where none is configured, or it cannot be reached. A pasted token works either way. */
export async function findProvider(): Promise<Provider | null> {
  const response = await fetch('sign-in.json').catch(() => null);
  return response?.ok ? ((await response.json()) as { openId: Provider | null }).openId : null;
}

async function authorizationUrl(provider: Provider, redirectUri: string, renewing?: Pending['renewing']): Promise<URL> {
  const [state, verifier] = [oauth.generateRandomState(), oauth.generateRandomCodeVerifier()];
  const nonce = provider.scope.split(' ').includes('openid') ? oauth.generateRandomNonce() : undefined;
  const pending: Pending = { provider, redirectUri, state, verifier, nonce, returnTo: location.href, renewing };
  sessionStorage.setItem(PENDING, JSON.stringify(pending));
  const url = new URL(provider.authorizationEndpoint);
  for (const [name, value] of Object.entries({
    ...audienceOf(provider),
    client_id: provider.clientId,
    redirect_uri: redirectUri,
    response_type: 'code',
    scope: provider.scope,
    state,
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    ...(nonce && { nonce }),
    ...(renewing && { prompt: 'none' }),
  })) {
    url.searchParams.set(name, value);
  }
  return url;
}

/** Another page names the console's `path`, so that the provider need know no further one. */
export async function beginSignIn(provider: Provider, path = location.pathname): Promise<void> {
  location.assign(await authorizationUrl(provider, location.origin + path));
}

function renewalTime({ bearer }: Provider, tokens: oauth.TokenEndpointResponse): number {
  const claims = oauth.getValidatedIdTokenClaims(tokens);
  const ofIdToken = claims && claims.exp - claims.iat;
  const lifetime = (bearer === 'access_token' && tokens.expires_in) || ofIdToken || ASSUMED_LIFETIME_S;
  return Date.now() + (lifetime - Math.min(RENEW_EARLY_S, lifetime / 4)) * 1000;
}

async function redeem(pending: Pending, answer: URLSearchParams): Promise<void> {
  const { provider, redirectUri, verifier, renewing } = pending;
  const [server, client, options] = [serverOf(provider), clientOf(provider), optionsOf(provider)];
  const code = oauth.validateAuthResponse(server, client, answer, pending.state);
  const tokens = await oauth.processAuthorizationCodeResponse(
    server,
    client,
    await oauth.authorizationCodeGrantRequest(server, client, oauth.None(), code, redirectUri, verifier, options),
    { expectedNonce: pending.nonce },
  );
  const token = tokens[provider.bearer];
  if (token === undefined) throw new Error(`the provider gave no ${provider.bearer}.`);
  const subject = oauth.getValidatedIdTokenClaims(tokens)?.sub;
  const earlier = currentSession();
  if (renewing && subject !== earlier.renewal?.subject) throw new Error('somebody else is signed in at the provider.');
  const renewAt = renewalTime(provider, tokens);
  updateSession({
    token,
    renewal: { id: pending.state, provider, redirectUri, subject, renewAt, refreshToken: tokens.refresh_token },
    viewAs: renewing ? earlier.viewAs : null,
    problem: renewing?.interruptsChange ? CHANGE_NOT_SAVED : null,
  });
}

/** Does nothing unless the provider has just sent the browser back. */
export async function finishSignIn(): Promise<void> {
  const answer = new URLSearchParams(location.search);
  const stored = sessionStorage.getItem(PENDING);
  if (stored === null || !answer.has('state')) return;
  const pending = JSON.parse(stored) as Pending;
  sessionStorage.removeItem(PENDING);
  const begunHere = new URL(pending.returnTo).pathname === location.pathname;
  history.replaceState(null, '', begunHere ? pending.returnTo : location.pathname);
  const failure = pending.renewing ? 'Your sign-in has ended, and could not be renewed' : 'Signing in failed';
  await holdRequests(redeem(pending, answer).catch((error) => signOut(`${failure}: ${reasonOf(error)}`)));
  if (!begunHere && (pending.renewing || currentSession().token !== null)) location.replace(pending.returnTo);
}

function holdRequests(work: Promise<void>): Promise<void> {
  underWay = work.finally(() => {
    underWay = undefined;
  });
  return underWay;
}

/**
 * A duplicated tab has a copy of the refresh token, and a provider that sees one twice ends the sign-in. So the first
 * tab holds a lock for as long as it is open, and any other drops its copy.
 */
async function claimRefreshToken(renewal: Renewal): Promise<void> {
  const isFirst = await new Promise<boolean>((resolve, reject) => {
    const hold = (lock: Lock | null): Promise<never> | undefined => {
      resolve(lock !== null);
      return lock ? new Promise(() => {}) : undefined;
    };
    navigator.locks.request(`doorlist ${renewal.id}`, { ifAvailable: true }, hold).catch(reject);
  });
  claimed = renewal.id;
  if (!isFirst && currentSession().renewal === renewal) {
    updateSession({ renewal: { ...renewal, refreshToken: undefined } });
  }
}

/** Undefined if the provider refuses. While it cannot be reached this throws, and the tab stays signed in. */
async function refresh(provider: Provider, refreshToken: string): Promise<oauth.TokenEndpointResponse | undefined> {
  const [server, client, options] = [serverOf(provider), clientOf(provider), optionsOf(provider)];
  try {
    const response = await oauth.refreshTokenGrantRequest(server, client, oauth.None(), refreshToken, options);
    return await oauth.processRefreshTokenResponse(server, client, response);
  } catch (error) {
    const refused = error instanceof oauth.ResponseBodyError || error instanceof oauth.WWWAuthenticateChallengeError;
    if (refused && error.status !== 429) return undefined;
    throw new Error(`Your sign-in could not be renewed just now: ${reasonOf(error)}`);
  }
}

async function renew(renewal: Renewal, interruptsChange: boolean): Promise<void> {
  const { provider, refreshToken } = renewal;
  const tokens = refreshToken === undefined ? undefined : await refresh(provider, refreshToken);
  // The person may have signed out meanwhile.
  if (currentSession().renewal !== renewal) return;
  const token = tokens?.[provider.bearer];
  if (tokens && token) {
    const renewAt = renewalTime(provider, tokens);
    return updateSession({
      token,
      renewal: { ...renewal, renewAt, refreshToken: tokens.refresh_token ?? refreshToken },
    });
  }
  // A provider that still knows the person sends the tab straight back. Requests wait until this page is gone.
  location.replace(await authorizationUrl(provider, renewal.redirectUri, { interruptsChange }));
  await new Promise(() => {});
}

/** The token to send now. A provider's is renewed first if it is about to end. */
export async function currentToken(forChange = false): Promise<string | null> {
  const { token, renewal } = currentSession();
  if (underWay) await underWay;
  else if (renewal?.refreshToken && claimed !== renewal.id) await holdRequests(claimRefreshToken(renewal));
  else if (renewal && Date.now() >= renewal.renewAt) await holdRequests(renew(renewal, forChange));
  else return token;
  return currentToken(forChange);
}

/** For the requests that the SDK's client does not make. */
export async function sessionHeaders(): Promise<Record<string, string>> {
  const token = await currentToken();
  const { viewAs } = currentSession();
  return {
    ...(token !== null && { authorization: `Bearer ${token}` }),
    ...(viewAs !== null && { 'doorlist-view-as': encodeURIComponent(viewAs) }),
    ...visitHeader(),
  };
}
