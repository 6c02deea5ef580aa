import { FORMULA_LIMITS, FormulaError, type Wanted } from './formula-error.js';
import type { Operator, Syntax } from './syntax.js';
import { tokenise, type Token } from './tokens.js';

const NOT = 3;
const COMPARISON = 4;
const NEGATION = 7;

const PRECEDENCE = new Map<string, number>([
  ['or', 1],
  ['and', 2],
  ...['<', '<=', '>', '>=', '==', '!='].map((operator): [string, number] => [operator, COMPARISON]),
  ['+', 5],
  ['-', 5],
  ['*', 6],
  ['/', 6],
  ['^', 8],
]);

/** 8157,41 or 8.157,41 or 8,157.41. */
const MONEY = /^([1-9]\d{2,},\d\d|[1-9]\d{0,2}\.\d{3},\d\d|[1-9]\d{0,2},\d{3}\.\d+)$/;

/**
 * Reads a formula with the precedence of mathematics: `-2^2` is −4 and `2^3^2` is 512. The general-purpose parsers
 * follow JavaScript instead, where `^` and `not` bind otherwise and `0,5` is a list.
 */
export function parseFormula(text: string): Syntax {
  return new Parser(text).whole();
}

class Parser {
  private readonly tokens: Token[];
  private position = 0;
  private depth = 0;

  constructor(private readonly text: string) {
    this.tokens = tokenise(text);
  }

  whole(): Syntax {
    const syntax = this.expression(0);
    if (this.next.kind !== 'end') throw this.unexpected('operator');
    return syntax;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private take(symbol: string): boolean {
    const found = this.next.kind === 'symbol' && this.next.text === symbol;
    if (found) this.position++;
    return found;
  }

  /** An expression whose operators all bind tighter than `floor`. */
  private expression(floor: number): Syntax {
    if (++this.depth > FORMULA_LIMITS.depth) throw tooDeep(this.next.at);
    let left = this.operand();
    for (let previous = 0; ;) {
      const { kind, text: operator, at } = this.next;
      const precedence = kind === 'symbol' ? (PRECEDENCE.get(operator) ?? 0) : 0;
      if (precedence <= floor) break;
      if (precedence === COMPARISON && previous === COMPARISON) {
        throw new FormulaError({ code: 'chainedComparison' }, at);
      }
      this.position++;
      const right = this.expression(operator === '^' ? NEGATION : precedence);
      left = { kind: 'binary', operator: operator as Operator, left, right, at };
      previous = precedence;
    }
    this.depth--;
    return left;
  }

  private operand(): Syntax {
    const { kind, text, at } = this.next;
    if (this.take('-')) return { kind: 'unary', operator: '-', operand: this.expression(NEGATION), at };
    if (this.take('+')) return this.expression(NEGATION);
    if (this.take('not')) return { kind: 'unary', operator: 'not', operand: this.expression(NOT), at };
    if (this.take('(')) {
      const inner = this.expression(0);
      if (!this.take(')')) throw this.unexpected('bracket');
      return inner;
    }
    if (kind === 'symbol' || kind === 'end') throw this.unexpected('operand');
    this.position++;
    if (kind === 'text') return { kind, value: text, at };
    if (kind === 'name')
      return this.take('(') ? { kind: 'call', name: text, args: this.arguments(text), at } : { kind, name: text, at };
    if (!Number.isFinite(Number(text))) throw new FormulaError({ code: 'numberTooLarge', text }, at);
    return { kind, value: Number(text), at };
  }

  private arguments(name: string): Syntax[] {
    if (this.take(')')) return [];
    const args = [this.expression(0)];
    const commas: number[] = [];
    while (this.take(',')) {
      commas.push(this.position - 1);
      args.push(this.expression(0));
    }
    if (!this.take(')')) throw this.unexpected('commaOrBracket');
    this.refuseCommaInNumber(name, args, commas);
    return args;
  }

  /**
   * `max(0,5 * salary, 1000)` is valid with three arguments, but its author's spacing shows that two were meant.
   * So does the pointless choice between two numbers in `max(salary,1518,50)`.
   */
  private refuseCommaInNumber(name: string, args: Syntax[], commas: number[]): void {
    const isSpaced = commas.some((index) => this.text[this.tokens[index].at + 1] === ' ');
    const isChoice = /^(min|max)$/i.test(name) && args.length > 2;
    const suspect = commas.find((index, arg) => {
      const [before, comma, after] = this.tokens.slice(index - 1, index + 2);
      if (before.kind !== 'number' || after.kind !== 'number' || after.at !== comma.at + 1) return false;
      const typed = `${before.text},${after.text}`;
      const isMoney = isChoice && args[arg].kind === 'number' && args[arg + 1].kind === 'number' && MONEY.test(typed);
      return isMoney || (isSpaced && /^\d+,\d+$/.test(typed));
    });
    if (suspect !== undefined) throw new FormulaError({ code: 'commaInNumber' }, this.tokens[suspect].at);
  }

  private unexpected(wanted: Wanted): FormulaError {
    const { kind, text, at } = this.next;
    if (kind === 'end') return new FormulaError({ code: 'endsEarly', wanted }, at);
    if (this.position === 0 && text === '==') return new FormulaError({ code: 'leadingEquals' }, at);
    return new FormulaError({ code: 'unexpected', found: text, wanted, pair: this.text.slice(at - 1, at + 1) }, at);
  }
}

export function tooDeep(at: number): FormulaError {
  return new FormulaError({ code: 'tooDeep', limit: FORMULA_LIMITS.depth }, at);
}
