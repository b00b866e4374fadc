import { expect, test } from 'vitest';
import { newApiToken, verifyApiToken } from '../../src/identity/api-token.ts';
import { startSession, verifySession } from '../../src/identity/session.ts';
import { withWriter } from '../../src/store/writer.ts';
import { useApi } from '../support/api.ts';
import { factsOf } from '../support/system.ts';

const api = useApi();
const USERS = ['ada', 'ben', 'cleo'];
const now = new Date();

async function apiTokenOf(userId) {
  const { token, hash } = newApiToken();
  await api.store.db.apiToken.create({ data: { userId, hash, name: 'Script' } });
  return token;
}
const sessionOf = async (userId) =>
  (await withWriter(api.store.db, (writer) => startSession(writer, userId), now)).token;

test.each([
  ['sessions', sessionOf, verifySession],
  ['API tokens', apiTokenOf, verifyApiToken],
])('%s that arrive together share one statement, and each is its own user', async (_, tokenOf, verify) => {
  await api.load({ users: USERS.map((id) => ({ id })) });
  const [ada, ben, cleo] = await Promise.all(USERS.map(tokenOf));
  const userOf = (token) =>
    verify(factsOf(api.store.db), token, now).then(
      ({ principal }) => principal.userId,
      ({ code }) => code,
    );
  const sent = await api.store.statementsOf(async () => {
    const users = await Promise.all([cleo, `${ben}x`, ada, ben, cleo].map(userOf));
    expect(users).toEqual(['cleo', 'UNAUTHENTICATED', 'ada', 'ben', 'cleo']);
  });
  expect(sent).toHaveLength(1);
});
