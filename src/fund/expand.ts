import type { Account } from '../model/model.js';
import { lifetimesOf } from '../model/mortality.js';
import type { Payee, Pension } from '../pensions/legs.js';
import type { Lifetimes } from '../pensions/lifetimes.js';
import { PaymentLedger, type Payment } from '../pensions/payment-ledger.js';
import { Prices } from '../pensions/prices.js';
import type { Tally } from './tally.js';

/** Every expected benefit of a fund and every contribution on one, by account, name and date. */
export interface FundPayments extends Record<Account, Map<string, Payment[]>> {
  youngest: Lifetimes['youngest'];
}

type Ledgers = Record<Payee, PaymentLedger>;

/** Turns the amounts that were added up by key into payments, visiting each key once however many members share it. */
export function expandPayments(tally: Tally): FundPayments {
  const { basis } = tally.layout;
  const prices = new Prices(basis, lifetimesOf(basis));
  const ledgers = new Map<Account, Map<string, Ledgers>>();
  const ledgersOf = ({ account, name }: { account: Account; name: string }): Ledgers => {
    const named = ledgers.get(account) ?? new Map<string, Ledgers>();
    if (!named.has(name))
      named.set(name, { member: new PaymentLedger('member'), survivor: new PaymentLedger('survivor') });
    ledgers.set(account, named);
    return named.get(name) as Ledgers;
  };

  for (const [flow, amounts] of tally.byYear()) {
    if (flow.form === 'lump-sum')
      amounts.forEach(
        (amount, t) => amount === 0 || ledgersOf(flow)[flow.payee].addLumpSum(t, t + flow.fraction, amount),
      );
  }
  for (const [all, entries] of tally.byKey()) {
    const flows = all.filter((flow) => flow.form === 'pension');
    const targets = flows.map(ledgersOf);
    for (const { key, values } of entries) addPension(prices, flows[0].pensionOf(key), flows, values, targets);
  }

  const of = (account: Account): FundPayments[Account] =>
    new Map(
      [...(ledgers.get(account) ?? [])].map(([name, { member, survivor }]) => [
        name,
        [...member.payments(), ...survivor.payments()],
      ]),
    );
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
  flows: { part?: number }[],
  amounts: Float64Array,
  ledgers: Ledgers[],
): void {
  for (let index = 0; index < pension.legs.length; index++) {
    const leg = pension.legs[index];
    const expected = prices.expectedPayments(pension, leg);
    for (let flow = 0; flow < flows.length; flow++) {
      const { part } = flows[flow];
      const share = part === undefined ? leg.share : Number(part === leg.part);
      ledgers[flow][leg.payee].addPension(expected, amounts[flow] * share);
    }
  }
}
