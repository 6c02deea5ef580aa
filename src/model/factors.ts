import { translated, untranslated } from '../language.js';
import { Prices } from '../pensions/prices.js';
import type { Basis, Factor } from '../basis/basis.js';
import type { Node, Table } from '../worksheet/graph.js';
import { priced } from './annuities.js';
import { lifetimesOf } from './mortality.js';
import { plainAnnuity } from './pension-forms.js';
import { startAt } from './pension-terms.js';

/** The plan's annuity factors. Each is the pension of a valuation of its own, at a flat rate and with no scaling. */
export class Factors {
  private readonly known = new Map<string, Prices>();

  constructor(private readonly basis: Basis) {}

  /** The value at `time` of 1 a year for the member's life, from `age`. */
  add(table: Table, name: string, age: Node, time: Node): Node {
    const factor = this.basis.plan.factors.find((known) => known.name === name);
    if (!factor) return NaN;
    if (!this.known.has(name)) this.known.set(name, this.pricesOf(factor));
    const prices = this.known.get(name) as Prices;
    const group = untranslated(`${name}(…)`);
    const start = table.step(
      { format: 'number', group, label: translated('Start time', 'Momento do início') },
      startAt(age, time),
    );
    const [value] = priced(prices, plainAnnuity(prices.basis, table, time, start)).values;
    return table.step({ format: 'factor', group, label: translated('Factor', 'Fator') }, value);
  }

  /** The factor that has these prices, unless they are the valuation's. */
  nameOf(prices: Prices): string | undefined {
    return [...this.known].find(([, own]) => own === prices)?.[0];
  }

  private pricesOf({ rate, mortality }: Factor): Prices {
    const { basis } = this;
    const own: Basis = {
      ...basis,
      economy: { ...basis.economy, discountRate: rate, discountAt: 'payment', capacityFactor: 1 },
      payments: { ...basis.payments, perYear: 1 },
      mortality: {
        ...basis.mortality,
        healthy: typeof mortality === 'string' ? basis.mortality[mortality] : mortality,
      },
    };
    return new Prices(own, lifetimesOf(own));
  }
}
