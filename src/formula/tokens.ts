import { FORMULA_LIMITS, FormulaError } from './formula-error.js';

export interface Token {
  kind: 'number' | 'text' | 'name' | 'symbol' | 'end';
  text: string;
  at: number;
}

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;
const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
const QUOTED = /"[^"]*"|'[^']*'|\[[^\]]+\]/y;
const SYMBOL = /<=|>=|==|!=|<>|[-+*/^<>=(),]/y;

const WORDS = ['and', 'or', 'not'];
const EXCEL_SPELLINGS: Record<string, string> = { '=': '==', '<>': '!=' };

export function tokenise(formula: string): Token[] {
  if (formula.length > FORMULA_LIMITS.characters)
    throw new FormulaError({ code: 'tooLong', limit: FORMULA_LIMITS.characters }, 0);
  const tokens: Token[] = [];
  let at = 0;
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(formula)?.[0];
  };
  while (at < formula.length) {
    const found = match(/\s+/y) ?? match(NUMBER) ?? match(NAME) ?? match(QUOTED) ?? match(SYMBOL);
    if (found === undefined) throw new FormulaError({ code: 'strayCharacter', character: formula[at] }, at);
    if (found.trim() !== '') tokens.push({ ...classify(found), at });
    at += found.length;
  }
  return [...tokens, { kind: 'end', text: '', at }];
}

function classify(found: string): Omit<Token, 'at'> {
  if (/^[\d.]/.test(found)) return { kind: 'number', text: found };
  if (/^["']/.test(found)) return { kind: 'text', text: found.slice(1, -1) };
  if (found.startsWith('[')) return { kind: 'name', text: found.slice(1, -1).trim() };
  if (WORDS.includes(found.toLowerCase())) return { kind: 'symbol', text: found.toLowerCase() };
  if (/^[\p{L}_]/u.test(found)) return { kind: 'name', text: found };
  return { kind: 'symbol', text: EXCEL_SPELLINGS[found] ?? found };
}
