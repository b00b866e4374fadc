import { expect, test } from 'vitest';
import { asLive } from '../../src/sdk/watch.ts';

test.each([
  ['{ a }', 'subscription{ live { a } }'],
  ['# {\nquery Q($w: W = { b: "}" }) { a(w: $w) }', '# {\nsubscription Q($w: W = { b: "}" }) { live { a(w: $w) } }'],
  [
    'fragment query on Query { a } query { ...query }',
    'fragment query on Query { a } subscription { live { ...query } }',
  ],
])('the SDK makes %j live', (query, expected) => {
  expect(asLive(query)).toBe(expected);
});

test('only a query can be watched', () => {
  expect(() => asLive('mutation { a }')).toThrow('watch needs a query');
});
