import type { Language } from '../../../src/language.js';

/** A message and, where there is one, its cure, in each language. `{0}`, `{1}`… stand for the details. */
export interface Wording {
  en: readonly [message: string, cure?: string];
  pt: readonly [message: string, cure?: string];
}

export type Details = readonly (string | number)[];

export function word(wording: Wording, language: Language, details: Details = []): { message: string; cure?: string } {
  const fill = (text: string): string => text.replace(/\{(\d)\}/g, (_, index) => String(details[Number(index)]));
  const [message, cure] = language === 'pt-BR' ? wording.pt : wording.en;
  return cure === undefined ? { message: fill(message) } : { message: fill(message), cure: fill(cure) };
}
