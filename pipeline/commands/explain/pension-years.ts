import type { Leg, Living, Pension, Person } from '../../../src/pensions/legs.js';
import { PaymentLedger } from '../../../src/pensions/payment-ledger.js';
import type { Prices } from '../../../src/pensions/prices.js';
import { sum } from '../../../src/sum.js';
import { discountFactor, discountPoint } from '../../../src/basis/time.js';

/** The spouse gets the children's part too, while they are both dependants. */
export const PAYEES = ['to_member', 'to_spouse', 'to_children', 'guaranteed', 'death_grant'] as const;
type Payee = (typeof PAYEES)[number];

export interface PensionYear extends Record<'t' | 'year' | Payee | 'discount' | 'present_value', number> {
  member: LifeYear;
  /** From when the spouse is taken to be alive. */
  spouse?: LifeYear;
}

type LifeYear = { age: number; q?: number; alive: number };

/** Survival and expected payments, year by year, of a pension whose parts have these `amounts`. */
export function pensionYears(prices: Prices, pension: Pension, amounts: number[], spouse?: Living): PensionYear[] {
  const { basis, lifetimes } = prices;
  const payments = PAYEES.map((payee) => {
    const ledger = new PaymentLedger();
    for (const leg of pension.legs.filter((each) => payeeOf(each) === payee))
      ledger.addPension(prices.expectedPayments(pension, leg), amounts[leg.part]);
    return ledger.payments();
  });
  const life = (person: Person, from: number, t: number): LifeYear => {
    const alive = lifetimes.survival(person, from, t);
    return { age: person.age + t, q: alive > 0 ? lifetimes.rate(person, t) : undefined, alive };
  };
  const last = payments.flat().reduce((latest, { t }) => Math.max(latest, t), 0);
  return Array.from({ length: last + 1 }, (_, t) => {
    const inYear = payments.map((dated) => dated.filter((payment) => payment.t === t));
    const paid = PAYEES.map((payee, at) => [payee, sum(inYear[at], ({ amount }) => amount)]);
    return {
      t,
      year: basis.firstYear + t,
      member: life(pension.holder, 0, t),
      spouse: spouse && t >= spouse.since ? life(spouse, spouse.since, t) : undefined,
      ...(Object.fromEntries(paid) as Record<Payee, number>),
      discount: discountFactor(basis, t + discountPoint(basis, 0)),
      present_value: sum(inYear.flat(), ({ amount, time }) => amount * discountFactor(basis, time)),
    };
  });
}

function payeeOf({ part, alive, onDeath }: Leg): Payee {
  if (onDeath) return 'death_grant';
  if (part === 0) return alive.length > 0 ? 'to_member' : 'guaranteed';
  return alive.length > 0 ? 'to_spouse' : 'to_children';
}
