// The worksheet's operators in Excel. A `careful` term has a value wherever Lastro's has, as past a division by zero.
import { fold } from '../../../../src/fold.js';
import type { Node } from '../../../../src/worksheet/graph.js';
import { binary, call, fx, negation, type Term } from '../live/term.js';
import type { LiveTable } from './live-table.js';
import { chained, isBulky, isCondition, isDate, isFixed, isSex, isText, type Operation } from './shapes.js';

/** Stands in for the infinity of a division by zero, which Excel lacks and which min or a comparison may absorb. */
const HUGE = 1e100;

export function liveOperation(
  table: LiveTable,
  { operator, operands }: Operation,
  row: number,
  careful: boolean,
): Term {
  const of = (part: Node): Term => table.operand(part, row, careful);
  const [a, b = 0, c] = operands;
  if (operator === '-' && isDate(a)) return table.date(a, row);
  switch (operator) {
    case 'if':
      if (isFixed(a)) return of(table.evaluation.value(a, table.yearOf(row)) === 0 ? c : b);
      return fx`IF(${innerTest(table, a, row, careful)}, ${of(b)}, ${of(c)})`;
    case 'negative':
      return negation(of(a));
    case 'floor':
    case 'int':
      // FLOOR needs a second argument, and has treated negative numbers differently from one release to the next.
      return fx`INT(${of(a)})`;
    case 'ceil':
      return fx`-INT(-${of(a)})`;
    case 'ln':
      return careful ? fx`IF(${of(a)} == 0, ${-HUGE}, LN(${of(a)}))` : fx`LN(${of(a)})`;
    case 'min':
    case 'max': {
      // A pension's years may be endless, and Excel has no infinity.
      const terms = operands.map(of);
      const finite = terms.filter((term) => term !== Infinity);
      if (finite.length === terms.length) return call(operator.toUpperCase(), terms);
      return operator === 'min' ? (finite[0] ?? Infinity) : Infinity;
    }
    case 'round':
      return fx`ROUND(${of(a)}, ${of(b)})`;
    case 'force':
      return fx`-LN(1 - ${of(a)})`;
    case '+':
      return fx`${of(a)} + ${of(b)}`;
    case '-':
    case '*':
    case '/':
    case '^':
      return arithmetic(operator, of(a), of(b), careful);
    default:
      return call(operator.toUpperCase(), operands.map(of));
  }
}

export function liveTest(table: LiveTable, node: Node, row: number, careful: boolean): Term {
  if (typeof node === 'object' && node.kind === 'checked')
    return {
      kind: 'either',
      plain: liveTest(table, node.value, row, false),
      careful: liveTest(table, node.value, row, true),
    };
  if (!isCondition(node)) return fx`${table.term(node, row, careful)} != 0`;
  const { operator, operands } = node;
  const [left, right] = operands;
  if (operator === 'not') return fx`not ${innerTest(table, left, row, careful)}`;
  if (operator === 'and' || operator === 'or') {
    const tests = chained(node).map((part) => innerTest(table, part, row, careful));
    const plain = call(operator.toUpperCase(), tests);
    if (!careful) return plain;
    // One false operand settles an `and` even if another is unknown, where Excel's AND passes on any error.
    const known = call(
      operator.toUpperCase(),
      tests.map((test) => fx`IFERROR(${test}, ${operator === 'and'})`),
    );
    return operator === 'and' ? fx`IF(${known}, ${plain}, ${false})` : fx`IF(${known}, ${true}, ${plain})`;
  }
  if (isSex(left) && typeof right === 'object' && right.kind === 'text')
    return binary(operator as '==', table.term(left, row), fold(right.value) === 'f' ? 'F' : 'M');
  const sides = operands.map((part) => table.operand(part, row, careful));
  if (!isText(left)) return binary(operator as '==', sides[0], sides[1]);
  return operator === '==' ? call('EXACT', sides) : fx`not ${call('EXACT', sides)}`;
}

function innerTest(table: LiveTable, node: Node, row: number, careful: boolean): Term {
  return isBulky(node) ? fx`${table.operand(node, row, careful)} != 0` : liveTest(table, node, row, careful);
}

function arithmetic(operator: '-' | '*' | '/' | '^', left: Term, right: Term, careful: boolean): Term {
  const plain = binary(operator, left, right);
  if (!careful || (typeof right === 'number' && right > 0)) return plain;
  if (operator === '/') return fx`IF(${right} == 0, ${left} / ABS(${left}) * ${HUGE}, ${plain})`;
  return operator === '^' ? fx`IF(${right} == 0, 1, IF(${left} == 0 and ${right} < 0, ${HUGE}, ${plain}))` : plain;
}
