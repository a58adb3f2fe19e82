export const LANGUAGES = ['en', 'ru'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One feature's strings in both languages. */
export type Text<Strings> = Record<Language, Strings>;

/** The compiler checks that Russian has exactly the keys and arguments of English. */
export function bilingual<Strings>(en: Strings, ru: NoInfer<Strings>): Text<Strings> {
  return { en, ru };
}
