import { inputsOf, partsOf } from '../formula/uses.js';
import type { Basis } from '../basis/basis.js';
import { careerRates, formulasOf } from '../basis/formulas.js';
import { inputsOfRate } from '../basis/rates.js';
import { rolledForward } from '../gain-loss/roll-forward.js';

/** Something that is built on a basis, for each later year. Only the last is kept, since each holds its own prices. */
export class Timeline<Built> {
  private readonly isTimeless: boolean;
  private last?: { year: number; built: Built };

  /** @param dates The roster columns that hold dates. */
  constructor(
    private readonly basis: Basis,
    private readonly dates: ReadonlySet<string>,
    private readonly build: (basis: Basis) => Built,
  ) {
    this.isTimeless = isTimeless(basis, dates);
  }

  at(t: number): Built {
    const year = this.isTimeless ? 0 : t;
    if (this.last?.year !== year) this.last = { year, built: this.build(rolledForward(this.basis, year, this.dates)) };
    return this.last.built;
  }
}

/** Whether the basis says the same at any date. */
export function isTimeless(basis: Basis, dates: ReadonlySet<string>): boolean {
  const { economy, mortality, family, plan } = basis;
  const ofFactors = plan.factors.flatMap((factor) => (typeof factor.mortality === 'string' ? [] : factor.mortality));
  const rates = [...careerRates(basis), ...Object.values(mortality), family.married, ...ofFactors];
  if (typeof economy.discountRate !== 'number' || rates.some((rate) => inputsOfRate(rate).has('year'))) return false;
  // A formula that counts from the valuation date gains a term when it is rolled forward.
  const later = formulasOf(rolledForward(basis, 1, dates));
  return formulasOf(basis).every(({ expression }, at) => {
    const parts = partsOf(expression);
    const hasDate = parts.some((part) => part.kind === 'call' && part.name === 'date');
    return !hasDate && !inputsOf(expression).has('year') && parts.length === partsOf(later[at].expression).length;
  });
}
