import { LANGUAGES, type Language } from '../messages/say.ts';

/** Readers of Norwegian in general, and of Nynorsk, are better served by Bokmål than by English. */
const READ_AS: Readonly<Record<string, Language>> = { no: 'nb', nn: 'nb' };

/** The supported language that a tag such as `de-AT` belongs to. */
export function languageOf(tag: string | null): Language | undefined {
  const primary = tag?.trim().toLowerCase().split(/[-_]/)[0] ?? '';
  return Object.hasOwn(READ_AS, primary) ? READ_AS[primary] : LANGUAGES.find((language) => language === primary);
}

export function acceptedLanguage(header?: string): Language {
  let best: Language = 'en';
  let bestWeight = 0;
  for (const item of header?.split(',') ?? []) {
    const [tag = '', parameter = ''] = item.split(';');
    const language = languageOf(tag);
    const weight = Number(/^\s*q=([\d.]+)\s*$/i.exec(parameter)?.[1] ?? 1);
    if (language && weight > bestWeight) [best, bestWeight] = [language, weight];
  }
  return best;
}
