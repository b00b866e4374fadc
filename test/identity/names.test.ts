import { expect, test } from 'vitest';
import { nameIn } from '../../src/identity/claims.ts';

test.each([
  [{ preferred_username: 'ada@example.org' }, undefined],
  [{ name: 'ada@example.org', nickname: 'Ada' }, 'Ada'],
  [{ name: 'Ada Lind <ada@example.org>' }, 'Ada Lind'],
  [{ name: 'ada.l@example.org', nickname: 'ada.l', given_name: 'Ada' }, 'Ada'],
  [{ name: 'ada.l@example.org', nickname: 'ada.l' }, undefined],
  [{ email: 'Ada.L@example.org', name: 'Ada.L', nickname: 'ada.l', preferred_username: 'countess' }, 'countess'],
  [{ email: 'ada@example.org', nickname: 'countess', given_name: 'ada' }, 'ada'],
  [{ email: 'ada@example.org', name: 'Ada Lind', given_name: 'Ada' }, 'Ada Lind'],
])('an address in %j does not become a name', (claims, name) => {
  expect(nameIn(claims)).toBe(name);
});
