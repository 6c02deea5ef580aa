import { PaymentLedger, type Payment } from '../benefits/payment-ledger.js';
import { PensionValues, type ExpectedPayments } from '../benefits/pension-values.js';
import { exitPension, pensionInPayment } from '../benefits/pension.js';
import type { Lifetimes } from '../benefits/lifetimes.js';
import { SEXES, STATUSES, type Status } from '../valuation/member.js';
import { AGES, COHORTS, DUE } from './layout.js';
import { pensionerOf } from './pension-key.js';
import type { Tally } from './tally.js';

/** Every expected payment of a fund, by date. */
export interface FundPayments {
  /** In the order of the plan's benefits. */
  byBenefit: Payment[][];
  byStatus: Map<Status, Payment[]>;
  /** In the order of the pension contributions. */
  contributions: Payment[][];
  /** The part of the actives' benefits that past service has earned, if the projected unit credit is in use. */
  accrued: Payment[];
  youngest: Lifetimes['youngest'];
}

/** Turns the amounts that were added up by key into payments, visiting each key once however many members share it. */
export function expandPayments(tally: Tally): FundPayments {
  const { layout, sums } = tally;
  const { basis, streams } = layout;
  const pensions = new PensionValues(basis);
  const byBenefit = basis.plan.benefits.map(() => new PaymentLedger());
  const byStatus = new Map(STATUSES.map((status) => [status, new PaymentLedger()]));
  const contributions = layout.onPension.map(() => new PaymentLedger());
  const accrued = new PaymentLedger();
  const addContributions = (expected: ExpectedPayments, dues: ArrayLike<number>, at: number): void =>
    contributions.forEach((ledger, order) =>
      ledger.addPension(expected, dues[at + 2 * order], dues[at + 2 * order + 1]),
    );

  streams.forEach(({ benefit, causes, fraction }, stream) => {
    const ledger = byBenefit[basis.plan.benefits.indexOf(benefit)];
    for (let cohort = 0; cohort < COHORTS; cohort++) {
      const person = { sex: SEXES[Math.floor(cohort / AGES)], age: cohort % AGES };
      for (let t = 0; t < layout.careerYears(person.age); t++) {
        const at = layout.due(cohort, t, stream);
        const amount = sums[at + DUE.amount];
        const earned = sums[at + DUE.accrued];
        if (amount === 0) continue;
        if (benefit.form === 'lump-sum') {
          ledger.addLumpSum(t, t + fraction, amount);
          accrued.addLumpSum(t, t + fraction, earned);
          continue;
        }
        const expected = pensions.expectedPayments(exitPension(basis, benefit, causes[0], person, t + fraction));
        ledger.addPension(expected, amount, amount * benefit.reversion);
        accrued.addPension(expected, earned, earned * benefit.reversion);
        addContributions(expected, sums, at + DUE.contributions);
      }
    }
  });

  for (const [key, dues] of tally.inPayment()) {
    const pensioner = pensionerOf(key);
    const expected = pensions.expectedPayments(pensionInPayment(basis, pensioner));
    byStatus.get(pensioner.status)?.addPension(expected, dues[0], dues[0] * basis.plan.inPayment.reversion);
    addContributions(expected, dues, 1);
  }

  return {
    byBenefit: byBenefit.map((ledger) => ledger.payments()),
    byStatus: new Map([...byStatus].map(([status, ledger]) => [status, ledger.payments()])),
    contributions: contributions.map((ledger) => ledger.payments()),
    accrued: accrued.payments(),
    youngest: pensions.lifetimes.youngest,
  };
}
