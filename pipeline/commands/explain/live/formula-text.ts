import type { Addresses } from '../../../io/workbook/types.js';
import { chosen } from './calculate.js';
import type { Term } from './term.js';

const [COMPARISON, SUM, PRODUCT, NEGATION, POWER, ATOM] = [0, 1, 2, 3, 4, 5];

const BINDING: Record<string, number> = { '+': SUM, '-': SUM, '*': PRODUCT, '/': PRODUCT, '^': POWER };
const SPELLING: Record<string, string> = { '==': '=', '!=': '<>' };

/**
 * A term as Excel writes it. Excel reads -2^2 as 4 and 2^3^2 as 64, so whatever stands beside a power or under a minus
 * sign is bracketed unless it is a single thing.
 */
export function formulaText(term: Term, at: Addresses): string {
  const within = (part: Term, loosest: number): string => {
    const [text, binding] = write(part);
    return binding < loosest ? `(${text})` : text;
  };
  const write = (part: Term): [text: string, binding: number] => {
    if (typeof part === 'number') return [String(part).toUpperCase(), part < 0 ? NEGATION : ATOM];
    if (typeof part === 'string') return [`"${part.replaceAll('"', '""')}"`, ATOM];
    if (typeof part === 'boolean') return [part ? 'TRUE' : 'FALSE', ATOM];
    switch (part.kind) {
      case 'cell':
      case 'range':
        return [part.address(at), ATOM];
      case 'either':
        return write(chosen(part));
      case 'negation':
        return [`-${within(part.operand, ATOM)}`, NEGATION];
      case 'call':
        return [`${part.name}(${part.args.map((arg) => write(arg)[0]).join(',')})`, ATOM];
      case 'binary': {
        const binding = BINDING[part.operator] ?? COMPARISON;
        const left = within(part.left, binding === POWER || binding === COMPARISON ? binding + 1 : binding);
        return [left + (SPELLING[part.operator] ?? part.operator) + within(part.right, binding + 1), binding];
      }
    }
  };
  return write(term)[0];
}
