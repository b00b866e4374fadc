import { localTokens } from '../../src/identity/local-token.ts';

const local = localTokens([process.env.DOORLIST_JWT_SECRET ?? '']);

/** The user of a token, verified by Doorlist's own code, so that this costs every server the same. */
export async function userOf(authorization: string | null | undefined): Promise<string> {
  const [token, now] = [authorization?.slice('Bearer '.length) ?? '', new Date()];
  const { principal } = local.known(token, now) ?? (await local.verify(token, now));
  return principal.userId;
}
