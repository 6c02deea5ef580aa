export const LANGUAGES = ['en', 'pt-BR'] as const;
export type Language = (typeof LANGUAGES)[number];

/** A text in each language. */
export type Label = Record<Language, string>;

/** The same words in each language. The compiler refuses a translation that lacks one. */
export function translated<Words>(en: Words, portuguese: NoInfer<Words>): Record<Language, Words> {
  return { en, 'pt-BR': portuguese };
}

export function inEachLanguage(text: (language: Language) => string): Label {
  return translated(text('en'), text('pt-BR'));
}

/** A user's own name, or a symbol. */
export function untranslated(text: string): Label {
  return translated(text, text);
}
