export const LANGUAGES = ['en', 'de', 'nb'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A message in every supported language, so that a missing translation does not compile. */
export type Localized = Readonly<Record<Language, string>>;
