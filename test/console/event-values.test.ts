import { expect, test, vi } from 'vitest';
import { fromTyped, money, toTyped } from '../../src/console/events/prices.ts';

vi.stubGlobal('navigator', { language: 'en-GB' });
const { fromWallTime, toWallTime } = await import('../../src/console/events/event-times.ts');

test.each([
  ['2030-07-01T19:00', 'Europe/Oslo', '2030-07-01T17:00', '2030-07-01T19:00'],
  ['2030-01-01T00:15', 'Asia/Kathmandu', '2029-12-31T18:30', '2030-01-01T00:15'],
  ['2030-03-31T02:30', 'Europe/Oslo', '2030-03-31T01:30', '2030-03-31T03:30'],
  ['2030-10-27T02:30', 'Europe/Oslo', '2030-10-27T00:30', '2030-10-27T02:30'],
  ['2030-10-27T19:00', 'Europe/Oslo', '2030-10-27T18:00', '2030-10-27T19:00'],
])('%s in %s is %s in UTC, and is shown as %s', (typed, zone, utc, shown) => {
  expect(fromWallTime(typed, zone)).toBe(`${utc}:00.000Z`);
  expect(toWallTime(`${utc}Z`, zone)).toBe(shown);
});

test('a time whose year is still being typed does not throw', () => {
  expect(fromWallTime('0002-07-01T19:00', 'Europe/Oslo')).toMatch(/^0002-07-01/);
  expect(fromWallTime('', 'Europe/Oslo')).toBeNull();
});

test("a price is read exactly, in its currency's smallest unit", () => {
  expect(['19.99', '4,5', '', '.5'].map((typed) => fromTyped(typed, 'EUR'))).toEqual([1999, 450, 0, 50]);
  expect([fromTyped('500', 'JPY'), fromTyped('1.005', 'KWD')]).toEqual([500, 1005]);
  for (const typed of ['0.004', '1,000', '-1', '1e3', '99999999'])
    expect(fromTyped(typed, 'EUR'), typed).toBeTypeOf('string');
  expect([toTyped(450, 'EUR'), money(500, 'JPY')]).toEqual(['4.50', '¥500']);
});
