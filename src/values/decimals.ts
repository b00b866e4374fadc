import Big from 'big.js';
import { asWritten, expected } from './readers.ts';

// A Decimal is a text in rows, so that it stays exact. It has one spelling, so two are equal if their texts are.

/** Before and after the point together. A zero that stands alone before the point does not count. */
export const MOST_DECIMAL_DIGITS = 38;

/** The one spelling: no exponent, no plus, and no zeros that say nothing. PostgreSQL reads this pattern too. */
export const DECIMAL_SPELLING = /^(?!-0$)-?(0|[1-9][0-9]*)([.][0-9]*[1-9])?$/;

/** Undefined unless the text is a number that a Decimal can hold. */
export function decimalOf(text: string): string | undefined {
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,4})?$/i.test(text)) return undefined;
  const number = new Big(text.replace('+', ''));
  const { c: digits, e: exponent } = number;
  const length = exponent < 0 ? digits.length - exponent - 1 : Math.max(digits.length, exponent + 1);
  return length <= MOST_DECIMAL_DIGITS ? number.toFixed() : undefined;
}

export function readDecimal(value: unknown): string {
  const decimal = decimalOf(asWritten(value)?.trim() ?? '');
  if (decimal !== undefined) return decimal;
  throw expected(
    `a number of up to ${MOST_DECIMAL_DIGITS} digits, with a point before its decimals, such as 12.5`,
    value,
  );
}
