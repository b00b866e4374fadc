// A number in JSON can have more digits than JavaScript keeps. In a request such a number is replaced by a marked text,
// until it is known whether it is a Float, which is rounded, or part of a JSON value, which is refused.

/** No argument may hold NUL, so no text of a client's is mistaken for one. */
const MARK = '\0inexact ';

/** Up to 15 digits are always kept, unless the exponent is near its limits. */
const MAY_BE_INEXACT = /\d[\d.]{15}|\d[eE][+-]?\d{3}/;
/** The closing quote is optional, so that a text which lacks it is scanned once. */
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/gs;

/** From here on JavaScript writes a number with an exponent. */
const LARGEST_WRITTEN_OUT = 1e21;

function significantDigits(decimal: string): string | undefined {
  return /[1-9](?:\d*[1-9])?/.exec(decimal.replace(/e.*/i, '').replace('.', ''))?.[0];
}

/** Whether a decimal number has the same value after it is parsed and written again. */
export function isExact(decimal: string): boolean {
  return significantDigits(decimal) === significantDigits(String(Number(decimal)));
}

export function numberOrMark(decimal: string): number | string {
  return isExact(decimal) ? Number(decimal) : MARK + decimal;
}

export function isMarkedNumber(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith(MARK);
}

export function roundMarkedNumber(marked: string): number {
  return Number(marked.slice(MARK.length));
}

/** For a request's JSON text, before it is parsed. */
export function markInexactNumbers(json: string): string {
  if (!MAY_BE_INEXACT.test(json)) return json;
  return json.replace(STRING_OR_NUMBER, (token) =>
    token.startsWith('"') || isExact(token) ? token : JSON.stringify(MARK + token),
  );
}

/** For a request that a host has parsed already. The digits are gone, so any long whole number may have lost some. */
export function markLongNumbers(_key: string, value: unknown): unknown {
  if (typeof value !== 'number') return value;
  const size = Math.abs(value);
  return size === Infinity || (size > Number.MAX_SAFE_INTEGER && size < LARGEST_WRITTEN_OUT) ? MARK + value : value;
}
