import type { Formula } from '../formula/syntax.js';
import type { Label } from '../language.js';
import type { LookupTable } from '../formula/lookup.js';
import type { FromKey } from '../pensions/key.js';
import type { Leg, Payee, Pension } from '../pensions/legs.js';
import type { Basis, MemberMethod, Rate } from '../basis/basis.js';
import type { Levied } from '../pensions/payment-ledger.js';
import type { Funding } from '../basis/results.js';
import type { TableRate } from '../basis/rates.js';
import type { Prices } from '../pensions/prices.js';
import type { Node, Step, Table, Tally } from '../worksheet/graph.js';

/** What a model is built on. */
export interface Given {
  basis: Basis;
  prices: Prices;
  factors: { add(table: Table, name: string, age: Node, time: Node): Node };
  /** How many children on the roster it has columns for. */
  mostChildren: number;
}

/** The whole method for the members of one status under one basis. */
export interface Model {
  sheets: Sheet[];
  /** The money columns of `members.csv`, in order. Each has its column as its key. */
  figures: Step[];
  flows: Flow[];
  /**
   * What the next valuation takes afresh, as this one expects it in each year: the salary or benefit, and the values of
   * the `formulas` that are read at time 0 alone.
   */
  carried: { amount: Step; formulas: [Formula, Node][] };
}

/** What a funding method makes of an active member's benefits. */
export interface Funded<Value = Node> extends Funding<Value> {
  normalCostOf(benefit: string): Node;
}

/** Tables as a reader meets them, in a workbook or a terminal. */
export interface Sheet {
  name: Label;
  title?: Label;
  about: Remark[];
  tables: Table[];
  notes: Remark[];
  /** Its tables have the same years, and a terminal shows only the columns that are added up. */
  brief?: boolean;
}

/** A sentence, or a part of the config to be put into words. */
export type Remark = Label | { label: Label; rule: Formula | Rate };

/** What a supplied value is. */
export type Source =
  | { kind: 'discount' }
  /** Σ weight × discount over a year's instalments, and with `byFraction` × the part of the year gone by then. */
  | { kind: 'instalments'; byFraction: boolean }
  | { kind: 'rate'; rate: TableRate }
  | { kind: 'lookup'; table: LookupTable };

/** What a looked-up value is: that of the legs that pay one amount, when their pension is awarded. */
export interface LegSource {
  /** The valuation's, or those of one of the plan's factors. */
  prices: Prices;
  pension: Pension<Node>;
  legs: Leg<Node>[];
}

/** Whose payments a flow is. `accrued` is the part of the benefits that the projected unit credit gives to the past. */
export type Account = 'benefit' | 'accrued' | 'status' | 'contribution';

/** What is added up over the members, to make the fund's cash flows. */
export type Flow = Tally & { name: string } & (
    | { form: 'yearly'; account: 'salaries' | 'contribution' | 'exits'; discounted?: boolean }
    | { form: 'normal-cost'; method: MemberMethod }
    | { form: 'terminal-cost' }
    /** It is discounted from this `fraction` of its year. */
    | { form: 'lump-sum'; account: Account; fraction: number; payee: Payee }
    /** Of the legs of one `part`; without it, of all by their shares. */
    | { form: 'pension'; account: Account; lentPension: FromKey['lentPension']; part?: number; on?: Levied }
  );
