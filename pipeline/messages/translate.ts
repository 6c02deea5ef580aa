import type { Language } from '../../src/language.js';
import type { Problem } from './problems.js';
import { PORTUGUESE, TABLE_PHRASES } from './portuguese.js';

const SLOT = /\{(\w+)\}/g;
const SLOT_PATTERNS: Record<string, string> = { number: '-?\\d[\\d.e+-]*?', where: '(?: at [^:]+)?' };
const WHERE: Record<string, string> = {
  at: 'com',
  and: 'e',
  age: 'idade',
  service: 'tempo de serviço',
  benefit: 'benefício',
};

let patterns: RegExp[] | undefined;

/**
 * A warning about the basis, or a `ValuationFault`, in the reports' language. Both are worded in English by code that
 * knows no language, such as the kernel and the readers of tables. An unknown sentence is left as it is.
 */
export function translated<Said extends Pick<Problem, 'message' | 'cure'>>(said: Said, language: Language): Said {
  if (language === 'en') return said;
  return { ...said, message: inPortuguese(said.message), cure: said.cure && inPortuguese(said.cure) };
}

/** A table's name, or its title and publisher. */
export function translatedTable(text: string, language: Language): string {
  return language === 'en' ? text : TABLE_PHRASES.reduce((done, phrase) => done.replace(...phrase), text);
}

function inPortuguese(sentence: string): string {
  patterns ??= PORTUGUESE.map(([english]) => patternOf(english));
  for (const [index, pattern] of patterns.entries()) {
    const slots = pattern.exec(sentence)?.groups;
    if (slots) return (slots.source ?? '') + PORTUGUESE[index][1].replace(SLOT, (_, name) => filled(name, slots[name]));
  }
  return sentence;
}

/** A warning about a table as a whole is led by its file. */
function patternOf(english: string): RegExp {
  const escaped = english.replace(/[.+?()]/g, '\\$&');
  const sentence = escaped.replace(SLOT, (_, name: string) => `(?<${name}>${SLOT_PATTERNS[name] ?? '.+'})`);
  return new RegExp(`^(?<source>.+: )??${sentence}$`, 's');
}

function filled(slot: string, text: string): string {
  if (slot === 'table') return translatedTable(text, 'pt-BR');
  if (slot === 'where') return text.replaceAll('.', ',').replace(/[a-z]+/g, (word) => WHERE[word] ?? word);
  return slot === 'number' ? text.replace('.', ',') : text;
}
