// Prices are kept in a currency's smallest unit.

const LARGEST_PRICE = 2 ** 31 - 1;

function formatOf(currency: string | null): Intl.NumberFormat {
  return new Intl.NumberFormat('en', currency ? { style: 'currency', currency } : { minimumFractionDigits: 2 });
}

function decimalsOf(currency: string | null): number {
  return formatOf(currency).resolvedOptions().minimumFractionDigits ?? 2;
}

export function money(price: number, currency: string | null): string {
  return formatOf(currency).format(price / 10 ** decimalsOf(currency));
}

export function toTyped(price: number, currency: string | null): string {
  return price === 0 ? '' : (price / 10 ** decimalsOf(currency)).toFixed(decimalsOf(currency));
}

/** The price, or what is wrong with the text. Nothing is rounded. */
export function fromTyped(typed: string, currency: string): number | string {
  const decimals = decimalsOf(currency);
  const [, whole, fraction = ''] = /^(\d*)(?:[.,](\d*))?$/.exec(typed.trim()) ?? [];
  if (whole === undefined) return 'Write the price as a number, such as 12.50.';
  if (fraction.length > decimals)
    return `A price in ${currency} has ${decimals === 0 ? 'no' : `at most ${decimals}`} decimals.`;
  const price = Number(whole + fraction.padEnd(decimals, '0'));
  return price > LARGEST_PRICE ? 'This price is too high.' : price;
}

/** `stored` may be a code that the API was given and that is no currency. */
export function currencyChoices(stored: string): Record<string, string> {
  const names = new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' });
  const codes = [...new Set([...Intl.supportedValuesOf('currency'), stored])].sort();
  return Object.fromEntries(codes.map((code) => [code, `${code} · ${names.of(code) ?? 'not a known currency'}`]));
}
