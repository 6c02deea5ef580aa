import type { Language } from '../../src/language.js';

/** With its thousands marked. */
export function showNumber(language: Language, value: number, decimals = 0): string {
  const [whole, fraction] = value.toFixed(decimals).split('.');
  const [thousands, mark] = language === 'pt-BR' ? '.,' : ',.';
  return whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction ? mark + fraction : '');
}
