import type { Account } from '../model/model.js';
import type { Lifetimes } from '../pensions/lifetimes.js';
import type { Payment } from '../pensions/payment-ledger.js';
import type { Prices } from '../pensions/prices.js';
import { sortedEntries } from '../worksheet/register.js';
import type { TallyLayout } from './layout.js';
import { Ledgers, type ExpandedPensions } from './ledgers.js';
import type { Keyed, Tally } from './tally.js';

/** Every expected benefit of a fund and every contribution on one, by account, name and date. */
export interface FundPayments extends Record<Account, Map<string, Payment[]>> {
  /** The whole fund's, even among the payments of a group. */
  youngest: Lifetimes['youngest'];
}

/** Turns the amounts that were added up by key into payments, visiting each key once however many members share it. */
export function expandPayments(tally: Tally): FundPayments {
  const ledgers = new Ledgers(tally.prices);
  for (const [flow, amounts] of tally.byYear()) {
    if (flow.form === 'lump-sum')
      amounts.forEach(
        (amount, t) => amount === 0 || ledgers.of(flow)[flow.payee].addLumpSum(t, t + flow.fraction, amount),
      );
  }
  for (const [flows, entries] of tally.byKey()) ledgers.addKeyed(flows, entries);
  ledgers.addExpanded(tally.ledgers.expanded());
  return {
    benefit: ledgers.payments('benefit'),
    accrued: ledgers.payments('accrued'),
    status: ledgers.payments('status'),
    contribution: ledgers.payments('contribution'),
    youngest: tally.prices.lifetimes.youngest,
  };
}

/** The part of that work which another thread can do. */
export function expandKeys(layout: TallyLayout, prices: Prices, { lookup, entries }: Keyed): ExpandedPensions {
  const [{ key }, flows] = [...layout.byKey][lookup];
  const ledgers = new Ledgers(prices);
  ledgers.addKeyed(flows, sortedEntries(entries, key.length, flows.length));
  return ledgers.expanded();
}
