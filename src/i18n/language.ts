export const LANGUAGES = ['en', 'ru'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One feature's strings in both languages. */
export type Text<Strings> = Record<Language, Strings>;

/** The compiler checks that Russian has exactly the keys and arguments of English. */
export function bilingual<Strings>(en: Strings, ru: NoInfer<Strings>): Text<Strings> {
  return { en, ru };
}

/** A sentence for each code of a union, taking that member's data. */
export type Wording<Item extends { code: string }> = {
  [Code in Item['code']]: (
    item: Item extends { code: infer Own } ? (Code extends Own ? Item : never) : never,
  ) => string;
};

/** Puts a coded problem or note into words. The compiler checks that no code lacks its sentence. */
export function word<Item extends { code: string }>(wording: NoInfer<Wording<Item>>, item: Item): string {
  // The mapped type guarantees the pairing, but TypeScript cannot follow it through the index.
  const sentence = wording[item.code as Item['code']] as unknown as (item: Item) => string;
  return sentence(item);
}

/** One string in both languages, for a message that must follow a later change of language. */
export function inBoth<Strings>(text: Text<Strings>, pick: (strings: Strings) => string): Text<string> {
  return { en: pick(text.en), ru: pick(text.ru) };
}
