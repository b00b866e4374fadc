import { SignJWT } from 'jose';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createLog } from '../../src/server/log.ts';
import { answerOf, data, refused, useFurtherServers, VIEWER, WORLD_SECRET } from '../server/fixture.ts';
import { useApi } from '../support/api.ts';
import { startOpenIdProvider } from '../support/openid.ts';
import { hasRedis, startRedis } from '../support/redis.ts';

// Tokens in the shapes that real providers give them, signed by a real provider's key.

const api = useApi();
const serveFurther = useFurtherServers(api);
const NOW = 2_000_000_000;
let provider;
let server;
let lines;

const serve = (settings) =>
  serveFurther({ log: createLog('info', { write: (line) => lines.push(JSON.parse(line)) }), ...settings });

beforeAll(async () => {
  provider = await startOpenIdProvider();
  await api.load({ ...data, blacklist: [{ organization: 'choir', email: 'late@example.org' }] });
});
afterAll(() => provider.stop());
beforeEach(async () => {
  lines = [];
  server = await serve({ ...provider.settings, oidcTraitsClaim: 'roles', clock: () => new Date(NOW * 1000) });
});

const ask = async (query, claims, header) =>
  answerOf(server.post(query, { token: await provider.sign({ sub: 'someone', ...claims }, header) }));
const viewer = async (claims) => (await ask('{ viewer { name email } }', claims)).data.viewer;
const requestLine = () =>
  vi.waitUntil(() => lines.find(({ msg }) => msg === 'request'), { timeout: 10_000, interval: 5 });

test('a token may begin 30 seconds from now, and may not have ended', async () => {
  const claims = [
    { nbf: NOW + 2 },
    { nbf: NOW + 30 },
    { nbf: NOW + 31 },
    { exp: NOW + 1 },
    { exp: NOW },
    { exp: NOW - 1 },
  ];
  const answers = await Promise.all(claims.map((one) => ask(VIEWER, one)));
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 401, 200, 401, 401]);
});

test('a missing address is filled in once it is verified, the blacklist finds it, and it is never replaced', async () => {
  const late = { sub: 'late', email: 'Late@example.org' };
  const seesChoir = async () => (await ask('{ node(id: "Organization:choir") { id } }', late)).data.node;
  expect(await viewer({ ...late, email_verified: 'false' })).toMatchObject({ email: null });
  expect(await seesChoir()).not.toBeNull();
  expect(await viewer({ ...late, email_verified: 'true' })).toMatchObject({ email: late.email });
  expect(await seesChoir()).toBeNull();
  expect(await viewer({ ...late, email: 'new@example.org', email_verified: true })).toMatchObject({
    email: late.email,
  });
});

test("a name is taken from preferred_username, and from a ticket shop's profile", async () => {
  expect(await viewer({ sub: 'zoe', name: ' ', preferred_username: 'zoé' })).toMatchObject({ name: 'zoé' });
  const claims = { iss: 'World:expo', aud: 'doorlist', exp: NOW + 60, uid: 7, profile: { display_name: 'Åse' } };
  const token = await new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).sign(Buffer.from(WORLD_SECRET));
  expect((await server.request('{ viewer { name } }', { token })).data.viewer.name).toBe('Åse');
});

test.each([
  [{ ticket: { 1234: 'club.example.org' } }, true],
  [{ other: { ticket: 'club.example.org' } }, false],
  [{ ticket: false }, false],
])('the traits %j open the lobby: %s', async (roles, allowed) => {
  const query = '{ check(checks: [{ permission: "room:view", on: "Room:lobby" }]) { allowed } }';
  expect((await ask(query, { roles })).data.check).toEqual([{ allowed }]);
});

test.each(['JWT', 'at+jwt', 'application/at+JWT'])('a token of the type %s signs in', async (typ) => {
  expect((await ask(VIEWER, {}, { typ })).status).toBe(200);
});

describe("the request's log line", () => {
  test.each([
    ['"logout+jwt" is not for signing in', {}, { typ: 'logout+jwt' }],
    ['"application/secevent+JWT" is not for signing in', {}, { typ: 'application/secevent+JWT' }],
    ['"Logout" is not for signing in', { typ: 'Logout' }],
    ['a logout token is not', { events: { 'http://schemas.openid.net/event/backchannel-logout': {} } }],
    ['the audience (aud) is ["account"], not "https://doorlist.example.org"', { aud: ['account'] }],
    ['the issuer (iss) "https://id.example.org/" is not "http://127.0.0.1:', { iss: 'https://id.example.org/' }],
    ['not valid before 2033-05-18T03:35:00.000Z', { nbf: NOW + 100 }],
    ['missing required exp claim', { exp: undefined }],
    ['the claim sub is missing', { sub: undefined }],
    ["no key with the token's kid", {}, { kid: 'another' }],
    ['the algorithm is not one of HS256', { iss: 'doorlist' }],
    ['the world "none" is unknown', { iss: 'World:none', uid: 1 }],
    ['1001 traits', { roles: Array(1001).fill('a') }],
  ])('says: %s, and the caller learns nothing', async (reason, claims, header = {}) => {
    expect(await ask(VIEWER, claims, header)).toEqual(refused(401, 'UNAUTHENTICATED', 'The token is not valid.'));
    expect((await requestLine()).reason).toContain(reason);
  });

  test.each([
    ['the user "idle" is inactive', () => server.token('idle')],
    ['the user "nobody" is unknown', () => server.token('nobody')],
    ['the token expired at 2033-05-18T03:33:15.000Z', () => server.token('mia', { expiresIn: -5 })],
    ['the signature does not match', async () => `${(await server.token('mia')).slice(0, -8)}AAAAAAAA`],
    ['the API token is unknown', () => 'doorlist_unknown'],
    ['opaque', () => 'ya29.a0-example'],
  ])('says: %s, and never the token', async (reason, make) => {
    const token = await make();
    await server.post(VIEWER, { token });
    expect((await requestLine()).reason).toContain(reason);
    expect(JSON.stringify(lines)).not.toContain(token);
  });

  test('lists each denied permission once', async () => {
    const query = '{ organizations { nodes { notes again: notes paymentAccount } } }';
    const { extensions } = await server.request(query, { as: 'mia' });
    const permissions = new Set(extensions.denied.map(({ permission }) => permission));
    expect([extensions.denied.length, (await requestLine()).denied]).toEqual([3, [...permissions].join(' ')]);
  });

  test('names the permission that the gate denied', async () => {
    await fetch(`${server.origin}/gate?permission=user:list`, { headers: await server.headersFor({ as: 'mia' }) });
    expect(await requestLine()).toMatchObject({ status: 403, denied: 'user:list' });
  });
});

test.skipIf(!hasRedis)('the log says why Redis is unavailable', async () => {
  const redis = await startRedis('--requirepass', 'the-right-one');
  onTestFinished(redis.stop);
  const limited = await serve({ rateLimit: 5, redisUrl: redis.url.replace('//', '//:mistyped@') });
  expect((await limited.post(VIEWER)).status).toBe(200);
  expect(lines[0]).toMatchObject({ level: 'warn', cause: expect.stringContaining('WRONGPASS') });
  expect(JSON.stringify(lines)).not.toContain('mistyped');
});

describe("the pages' sign-in", () => {
  const told = async ({ origin }) => (await (await fetch(`${origin}/sign-in.json`)).json()).openId;

  test('can leave the resource out, or name another than the audience', async () => {
    const sent = async (oidcResource) => told(await serve({ ...provider.settings, oidcResource }));
    expect(await sent('none')).toMatchObject({ audience: null, bearer: 'access_token' });
    expect(await sent('api://other')).toMatchObject({ audience: 'api://other', bearer: 'access_token' });
  });

  test('redeems its code through Doorlist where the provider wants a secret, and only its own refresh tokens', async () => {
    const clientSecret = 'a secret: with + and %';
    const strict = await startOpenIdProvider({ ada: { name: 'Ada' } }, { clientSecret, refreshTokens: true });
    onTestFinished(strict.stop);
    const own = await serve({ ...strict.settings, oidcAudience: undefined, oidcClientSecret: clientSecret });
    const signIn = await told(own);
    expect(JSON.stringify(signIn)).not.toContain('secret');
    const endpoint = new URL(signIn.tokenEndpoint, `${own.origin}/sign-in.json`);

    expect(await strict.signIn('ada', null)).toMatchObject({ error: 'invalid_client' });
    const tokens = await strict.signIn('ada', null, endpoint);
    const token = tokens[signIn.bearer];
    expect((await own.request('{ viewer { name } }', { token })).data.viewer.name).toBe('Ada');

    const post = (form) => answerOf(fetch(endpoint, { method: 'POST', body: new URLSearchParams(form) }));
    const grant = { code: 'made-up', code_verifier: 'v'.repeat(43), redirect_uri: 'http://127.0.0.1/signed-in' };
    expect(await post({ ...grant, grant_type: 'client_credentials' })).toEqual({
      status: 400,
      error: 'invalid_request',
    });
    expect(await post({ ...grant, grant_type: 'authorization_code' })).toMatchObject({ error: 'invalid_grant' });

    const refresh = (refresh_token) => post({ grant_type: 'refresh_token', refresh_token });
    expect(await refresh(tokens.refresh_token)).toMatchObject({ status: 200, id_token: expect.any(String) });
    const secret = { client_id: signIn.clientId, client_secret: clientSecret };
    const elsewhere = await strict.signIn('ada', null, undefined, secret);
    expect(elsewhere.refresh_token).toEqual(expect.any(String));
    expect(await refresh(elsewhere.refresh_token)).toEqual({ status: 400, error: 'invalid_grant' });
  });
});
