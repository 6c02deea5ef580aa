import type { Account } from '../model/model.js';
import { lifetimesOf } from '../model/mortality.js';
import type { Pension } from '../pensions/legs.js';
import type { Lifetimes } from '../pensions/lifetimes.js';
import { PaymentLedger, type Payment } from '../pensions/payment-ledger.js';
import { Prices } from '../pensions/prices.js';
import type { Tally } from './tally.js';

/** Every expected benefit of a fund and every contribution on one, by account, name and date. */
export interface FundPayments extends Record<Account, Map<string, Payment[]>> {
  youngest: Lifetimes['youngest'];
}

/** Turns the amounts that were added up by key into payments, visiting each key once however many members share it. */
export function expandPayments(tally: Tally): FundPayments {
  const { basis } = tally.layout;
  const prices = new Prices(basis, lifetimesOf(basis));
  const ledgers = new Map<Account, Map<string, PaymentLedger>>();
  const ledgerOf = ({ account, name }: { account: Account; name: string }): PaymentLedger => {
    const named = ledgers.get(account) ?? new Map<string, PaymentLedger>();
    ledgers.set(account, named.set(name, named.get(name) ?? new PaymentLedger()));
    return named.get(name) as PaymentLedger;
  };

  for (const [flow, amounts] of tally.byYear()) {
    if (flow.form === 'lump-sum')
      amounts.forEach((amount, t) => amount === 0 || ledgerOf(flow).addLumpSum(t, t + flow.fraction, amount));
  }
  for (const [all, entries] of tally.byKey()) {
    const flows = all.filter((flow) => flow.form === 'pension');
    const targets = flows.map(ledgerOf);
    for (const { key, values } of entries) addPension(prices, flows[0].pensionOf(key), flows, values, targets);
  }

  const of = (account: Account): FundPayments[Account] =>
    new Map([...(ledgers.get(account) ?? [])].map(([name, ledger]) => [name, ledger.payments()]));
  const { youngest } = prices.lifetimes;
  return {
    benefit: of('benefit'),
    accrued: of('accrued'),
    status: of('status'),
    contribution: of('contribution'),
    youngest,
  };
}

/** Each leg's payments are worked out once, for all the flows that have an amount of the pension. */
function addPension(
  prices: Prices,
  pension: Pension,
  flows: { leg?: number }[],
  amounts: Float64Array,
  ledgers: PaymentLedger[],
): void {
  for (let index = 0; index < pension.legs.length; index++) {
    const leg = pension.legs[index];
    const expected = prices.expectedPayments(pension, leg);
    for (let flow = 0; flow < flows.length; flow++) {
      const part = flows[flow].leg === undefined ? leg.share : Number(flows[flow].leg === index);
      ledgers[flow].addPension(expected, amounts[flow] * part);
    }
  }
}
