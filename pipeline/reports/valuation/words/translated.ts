import type { Language } from '../../../language.js';

/** The same words in each language. The compiler refuses a translation that lacks one. */
export function translated<Words>(en: Words, portuguese: NoInfer<Words>): Record<Language, Words> {
  return { en, 'pt-BR': portuguese };
}
