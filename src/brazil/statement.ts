import { sum } from '../sum.js';
import type { Coded } from './rules.js';
import { STATEMENT_LINES } from './statement-layout.js';

/** The caption of line 700101 states it. */
const CONTINGENCY_SHARE = 0.25;

const MOST_ROUNDING = 0.2;

/** Pensions in payment have codes that end in 1 in the cash-flow file, and in 0 here. */
const IN_PAYMENT = [211000, 212000, 213000, 214000, 215000, 219900];

export interface StatementInputs {
  /** Of the cash-flow file's columns, subtotals included. */
  presentValues: Coded;
  firstYear: { income: number; outgo: number };
  /** The assets by segment, and the funds of the 800 series. */
  stated: Coded;
}

/** The DRAA's commitments. Each line is in cents before it is added, so that the identities hold as it is typed in. */
export function statement({ presentValues, firstYear, stated }: StatementInputs): Coded {
  const given: Coded = {
    ...presentValues,
    ...Object.fromEntries(IN_PAYMENT.map((code) => [code, presentValues[code + 1]])),
    // Expenses have no line, and the result must be the cash-flow file's.
    227000: presentValues[227000] + presentValues[239901],
    ...stated,
    900100: firstYear.income,
    900200: firstYear.outgo,
  };
  const lines: Coded = Object.fromEntries(STATEMENT_LINES.map(([code]) => [code, cents(given[code] ?? 0)]));
  const set = (code: number, value: number): number => (lines[code] = cents(value));
  const addUp = (title: number, last: number): number =>
    set(
      title,
      sum(STATEMENT_LINES, ([code]) => (code > title && code <= last ? lines[code] : 0)),
    );
  set(300000, addUp(210000, 219900) - addUp(110000, 119900));
  set(400000, addUp(220000, 229000) - addUp(120000, 129000));
  const provisions = lines[300000] + lines[400000];
  // A cover that balances the fund takes up the other lines' rounding too.
  const rest = addUp(500000, 509001) + addUp(130000, 139901) - provisions;
  if (lines[139901] > MOST_ROUNDING && Math.abs(rest) < MOST_ROUNDING) set(139901, lines[139901] - rest);
  const result = set(600000, lines[500000] + addUp(130000, 139901) - provisions);
  set(600100, Math.min(0, result));
  const surplus = set(600300, Math.max(0, result));
  set(700102, surplus - set(700101, Math.min(surplus, Math.max(0, CONTINGENCY_SHARE * provisions))));
  addUp(700000, 700102);
  addUp(800000, 800701);
  const net = set(900900, lines[900100] - lines[900200]);
  set(909100, Math.min(0, net));
  set(909300, Math.max(0, net));
  // A caption alone.
  delete lines[900000];
  return lines;
}

export function cents(amount: number): number {
  return Math.round(amount * 100) / 100 + 0;
}
