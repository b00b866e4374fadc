import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dateTimeScalar } from '../../src/graphql/schema/scalars.ts';

test('a time is written as toISOString writes it', () => {
  const nearby = fc.integer({ min: -2e8, max: 2e8 }).map((ms) => new Date(ms));
  fc.assert(
    fc.property(fc.oneof(fc.date({ noInvalidDate: true }), nearby), (time) => {
      expect(dateTimeScalar.serialize(time)).toBe(time.toISOString());
    }),
    { seed: 1, numRuns: 15_000 },
  );
  expect(() => dateTimeScalar.serialize(new Date(Number.NaN))).toThrow(RangeError);
});
