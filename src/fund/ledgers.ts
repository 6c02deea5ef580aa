import type { Account, Flow } from '../model/model.js';
import { lifetimesOf } from '../model/mortality.js';
import { LIVES, type Basis } from '../basis/basis.js';
import { SEXES } from '../basis/member.js';
import type { Payee, Pension } from '../pensions/legs.js';
import type { Lifetimes } from '../pensions/lifetimes.js';
import { PaymentLedger, type Levied, type Payment, type PensionSums } from '../pensions/payment-ledger.js';
import { Prices } from '../pensions/prices.js';
import { seldom, type Entry } from '../worksheet/register.js';

type Payees = Record<Payee, PaymentLedger>;

/** Where a flow's payments go, and which part of the pension its amounts are. */
type Target = Payees & { part: number };

/** In place of a part: the amounts are of the whole, and each leg has its share. */
const IN_SHARES = -1;

interface Heading {
  account: Account;
  name: string;
  on?: Levied;
}

/** The pensions of some `Ledgers` as plain data, which can pass between threads. */
export interface ExpandedPensions {
  pensions: (PensionSums & Heading & { payee: Payee })[];
  youngest: Lifetimes['youngest'];
}

/** Apart from those that value members, so that their `youngest` is of the pensions that are paid, and of no others. */
export function pricesForLedgers(basis: Basis): Prices {
  return new Prices(basis, lifetimesOf(basis));
}

/** Expected payments by account, name and payee. They take the same room however many keys they came from. */
export class Ledgers {
  private readonly ledgers = new Map<string, Heading & Payees>();

  constructor(private readonly prices: Prices) {}

  of({ account, name, on }: Heading): Payees {
    // No name has a line end.
    const key = [account, name, on?.account, on?.name].join('\n');
    if (!this.ledgers.has(key)) {
      const [member, survivor] = [new PaymentLedger('member', on), new PaymentLedger('survivor', on)];
      this.ledgers.set(key, { account, name, on, member, survivor });
    }
    return this.ledgers.get(key) as Payees;
  }

  /** The amounts that one lookup's flows have for each key. */
  addKeyed(all: Flow[], entries: Iterable<Entry>): void {
    const flows = all.filter((flow) => flow.form === 'pension');
    const targets = Array.from(flows, (flow): Target => {
      const { member, survivor } = this.of(flow);
      return { part: flow.part ?? IN_SHARES, member, survivor };
    });
    const lentPension = flows.at(0)?.lentPension;
    if (lentPension) for (const { key, values } of entries) addPension(this.prices, lentPension(key), values, targets);
  }

  addExpanded({ pensions, youngest }: ExpandedPensions): void {
    for (const pension of pensions)
      this.of(pension)[pension.payee].addSums(pension, this.prices.calendar(pension.startFraction, pension.onDeath));
    const own = this.prices.lifetimes.youngest;
    for (const life of LIVES) for (const sex of SEXES) own[life][sex] = Math.min(own[life][sex], youngest[life][sex]);
  }

  expanded(): ExpandedPensions {
    const pensions = [...this.ledgers.values()].flatMap(({ member, survivor, ...heading }) =>
      [member, survivor].flatMap((ledger) =>
        ledger.sums().map((sums) => ({ ...sums, ...heading, payee: ledger.payee })),
      ),
    );
    return { pensions, youngest: this.prices.lifetimes.youngest };
  }

  /** By name. */
  payments(account: Account): Map<string, Payment[]> {
    const named = new Map<string, Payment[]>();
    for (const { name, member, survivor, ...heading } of this.ledgers.values())
      if (heading.account === account)
        named.set(name, (named.get(name) ?? []).concat(member.payments(), survivor.payments()));
    return named;
  }
}

/** Each leg's payments are worked out once, for all the flows that have an amount of the pension. */
const addPension = seldom((prices: Prices, pension: Pension, amounts: Float64Array, targets: Target[]): void => {
  for (let index = 0; index < pension.legs.length; index++) {
    const leg = pension.legs[index];
    const expected = prices.expectedPayments(pension, leg);
    for (let flow = 0; flow < targets.length; flow++) {
      const { part, member, survivor } = targets[flow];
      const share = part === IN_SHARES ? leg.share : Number(part === leg.part);
      (leg.payee === 'member' ? member : survivor).addPension(expected, amounts[flow] * share);
    }
  }
});
