import type { Stream } from '../../src/benefits/streams.js';
import type { Value } from '../../src/formula/evaluate.js';
import type { Cause, Life, MemberMethod } from '../../src/valuation/basis.js';
import type { Sex, Status } from '../../src/valuation/member.js';
import type { Figures } from '../../src/valuation/results.js';

// `--json` prints these as they are, so their keys are public. The steps are for one person, and `figures` for the row.

export interface Trace {
  id: string;
  file: string;
  sheet?: string;
  line: number;
  status: Status;
  sex: Sex;
  age: number;
  count: number;
  /** The roster columns that formulas use. */
  columns: Record<string, Value>;
  career?: CareerSteps;
  pension?: PensionSteps;
  figures: Figures;
}

export interface CareerSteps {
  service: number;
  salary: number;
  years: Year[];
  /** A benefit comes once for each group of causes that share a moment and a mortality. */
  benefits: { name: string; causes: Cause[]; moment: Stream['moment']; exits: Exit[] }[];
  from_entry: (PayYear & { pv_benefits: number })[];
  entry_age: EntryAge[];
}

export interface PayYear {
  t: number;
  age: number;
  salary: number;
  in_service: number;
  /** The present value of one roster unit of pay over the year, probability included. */
  pay_factor: number;
  pv_salary: number;
}

export interface Year extends PayYear {
  year: number;
  service: number;
  formulas: Record<string, Value>;
  independent: Record<Cause, number>;
  retire_at_start: number;
  /** These two are for those who do not retire at the start of the year. */
  dependent: Record<Cause, number>;
  staying: number;
  contributions: { name: string; amount: number; present_value: number }[];
}

export interface Exit {
  t: number;
  time: number;
  age: number;
  service: number;
  salary: number;
  formulas: Record<string, Value>;
  probability: number;
  amount: number;
  /** The value at the exit of one unit of `amount`, reversion included. 1 for a lump sum. */
  annuity_factor: number;
  /** Its parts: 1 unit to the recipient, and 1 unit to the spouse after them. */
  own_factor: number;
  spouse_factor: number;
  discount: number;
  present_value: number;
  contributions: PensionContribution[];
  puc?: Credit;
  tuc?: Credit;
}

export interface Credit {
  /** The amount on today's service and pay, and on those of a year later. */
  accrued?: number;
  accrued_next?: number;
  liability: number;
  normal_cost: number;
}

export interface EntryAge {
  method: MemberMethod;
  benefits_from_entry: number;
  /** Of the months before the first whole year. `pay_from_entry` includes it. */
  part_year_pay: number;
  pay_from_entry: number;
  level: number;
  future_pay: number;
  first_year_pay: number;
  liability: number;
  normal_cost: number;
}

export interface PensionContribution {
  name: string;
  /** On the recipient's own pension. */
  formulas: Record<string, Value>;
  own: number;
  spouse: number;
  present_value: number;
}

export interface PensionSteps {
  benefit: number;
  mortality: Life;
  start_age: number;
  end_age?: number;
  spouse?: { sex: Sex; age: number; assumed: boolean; chance: number; reversion: number };
  years: PensionYear[];
  /** Present values of one roster unit: to the member, to the spouse, and to both with the reversion applied. */
  own_factor: number;
  spouse_factor: number;
  annuity_factor: number;
  contributions: PensionContribution[];
}

export interface PensionYear {
  t: number;
  year: number;
  member: LifeYear;
  /** From the start of the pension, when the spouse is taken to be alive. */
  spouse?: LifeYear;
  to_member: number;
  to_spouse: number;
  /** To the start of the year. Each payment is discounted from its own date. */
  discount: number;
  present_value: number;
}

export interface LifeYear {
  age: number;
  q?: number;
  alive: number;
}
