import { discount } from '../../life/interest/discount.js';
import type { Fund } from './fund.js';
import type { Amortisation } from './policy.js';

/** The payments that have been set for the years ahead. Its layers are added up, since only their sum matters. */
export class Schedule {
  /** Year t's payment is `units[t]` × `index[t]`. */
  private readonly units: Float64Array;
  private readonly index: Float64Array;
  /** The value at time 0 of one unit in year t. */
  private readonly worth: Float64Array;
  private readonly discounts: Float64Array;
  private readonly longest: number;
  /** The value at time 0 of the credits that have lapsed. */
  private lapsed = 0;

  /** @param worthAtStart Of 1 that the sponsor pays in each year. */
  constructor(
    private readonly rule: Amortisation,
    { years, curve }: Fund,
    worthAtStart: (t: number) => number,
  ) {
    this.longest = Math.max(rule.years + rule.lag, ...rule.layers.map((layer) => layer.years));
    const byYear = (value: (t: number) => number): Float64Array =>
      Float64Array.from({ length: years.length + this.longest }, (_, t) => value(t));
    const { growth } = rule;
    this.units = byYear(() => 0);
    this.index = byYear(
      growth === 'pay' ? payroll(years.map(({ salaries }) => salaries.paid)) : (t) => (1 + growth) ** t,
    );
    this.discounts = byYear((t) => discount(curve, t));
    this.worth = byYear((t) => this.index[t] * this.discounts[t] * worthAtStart(t));
  }

  restart(): void {
    this.units.fill(0);
    this.lapsed = 0;
    for (const { balance, years } of this.rule.layers) this.spread(balance, 0, years);
  }

  /** Sets payments for whatever part of the deficit has none, and gives year t's. */
  payment(t: number, deficit: number): number {
    const { rule, units, worth } = this;
    const [first, end] = [t + rule.lag, t + this.longest];
    const keepsSurplus = rule.surplus === 'kept';
    if (rule.period !== 'layered' || (keepsSurplus && deficit <= 0)) units.fill(0, first, end);
    if (deficit > 0 || !keepsSurplus) {
      let layer = deficit * this.discounts[t] + this.lapsed;
      for (let year = t; year < end; year++) layer -= units[year] * worth[year];
      // A floor may keep the credits already set from being taken, so a surplus never calls for paying them back.
      // Layers that outlast the lag are netted against those credits instead.
      if (deficit <= 0 && (rule.period !== 'layered' || rule.years <= rule.lag)) layer = Math.min(0, layer);
      this.spread(layer, first, rule.period === 'closed' ? Math.max(1, rule.years - t) : rule.years);
    }
    const payment = units[t] * this.index[t];
    return keepsSurplus ? Math.max(0, payment) : payment;
  }

  /** @param credit At the start of year t: how far the year's cost fell below 0. */
  leaveUnused(t: number, credit: number): void {
    if (this.rule.unusedCredit === 'lapses') this.lapsed += credit * this.discounts[t];
  }

  /** @param value At time 0. */
  private spread(value: number, first: number, years: number): void {
    const { units, worth } = this;
    let annuity = 0;
    for (let year = first; year < first + years; year++) annuity += worth[year];
    // With no payroll left, a share of it pays nothing.
    const each = annuity > 0 ? value / annuity : 0;
    for (let year = first; year < first + years; year++) units[year] += each;
  }
}

/** Past the projection's end, it goes on changing as it did in the last year. */
function payroll(pay: number[]): (t: number) => number {
  const last = pay.length - 1;
  const growth = pay[last - 1] > 0 ? pay[last] / pay[last - 1] : 1;
  return (t) => (t <= last ? pay[t] : pay[last] * growth ** (t - last));
}
