import { badInput } from '../../support/errors.ts';

/** One word, in one letter case, so that no two commands answer to the same message. */
export function checkCommandName(name: string, field: string): void {
  if (/^[\p{Ll}\p{Lo}\p{N}_-]{1,32}$/u.test(name)) return;
  throw badInput(field, {
    en: 'expected 1 to 32 small letters, digits, hyphens or underscores, with no prefix such as "!".',
    de: 'erwartet werden 1 bis 32 Kleinbuchstaben, Ziffern, Binde- oder Unterstriche, ohne Präfix wie "!".',
    nb: 'forventet 1 til 32 små bokstaver, sifre, bindestreker eller understreker, uten prefiks som "!".',
  });
}
