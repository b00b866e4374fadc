import { signLocalToken } from '../../src/identity/local-token.ts';

/** Talks to the server at `origin`, whose local tokens are signed with `secret`. */
export function clientOf(origin, secret, now = () => new Date()) {
  const url = `${origin}/graphql`;
  const token = (userKey, { traits, expiresIn = 3600 } = {}) =>
    signLocalToken(secret, userKey, { traits, expiresIn, now: now() });

  async function headersFor({ as = 'anonymous', traits, token: given, headers } = {}) {
    const bearer = given ?? (as === 'anonymous' ? undefined : await token(as, { traits }));
    return { ...(bearer !== undefined && { authorization: `Bearer ${bearer}` }), ...headers };
  }

  async function post(query, { variables, operationName, signal, ...sender } = {}) {
    const headers = { 'content-type': 'application/json', ...(await headersFor(sender)) };
    return fetch(url, { method: 'POST', headers, signal, body: JSON.stringify({ query, variables, operationName }) });
  }

  return {
    origin,
    /** Of the GraphQL endpoint. */
    url,
    token,
    headersFor,
    /** Like `request`, but gives the whole HTTP response. */
    post,
    /** `as` is a user's key. Without it, or as 'anonymous', no token is sent. */
    request: async (query, options) => (await post(query, options)).json(),
  };
}
