import { localTokenVerifier } from '../../src/identity/local-token.ts';

const verify = localTokenVerifier([process.env.DOORLIST_JWT_SECRET ?? '']);

/** The user of a token, verified by Doorlist's own code, so that this costs every server the same. */
export async function userOf(authorization: string | null | undefined): Promise<string> {
  const { principal } = await verify(authorization?.slice('Bearer '.length) ?? '', new Date());
  return principal.userId;
}
