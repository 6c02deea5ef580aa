import type { Expression } from '../formula/syntax.js';
import type { Basis } from '../basis/basis.js';
import { careerRates } from '../basis/formulas.js';
import { inputsOfRate, ratesWithin } from '../basis/rates.js';
import { rewriter } from '../basis/rewrite.js';

/**
 * The column that says how long after the valuation date a later roster is. No config can name it. Formulas add it to `t`,
 * so the roster's dates keep their values, and one kernel serves every year.
 */
export const ELAPSED = '[elapsed]';

/** Something that is built on a basis, for each later year. Only the last is kept, since each holds its own prices. */
export class Timeline<Built> {
  private readonly isDated: boolean;
  private readonly basis: Basis;
  private last?: { year: number; built: Built };

  constructor(
    basis: Basis,
    private readonly build: (basis: Basis) => Built,
  ) {
    this.isDated = isDated(basis);
    const elapsed: Expression = { kind: 'column', name: ELAPSED, type: 'number' };
    const moves = this.isDated ? ['t'] : ['t', 'year'];
    this.basis = rewriter((node) =>
      node.kind === 'variable' && moves.includes(node.name)
        ? { kind: 'binary', operator: '+', left: node, right: elapsed }
        : undefined,
    )(basis);
  }

  at(t: number): Built {
    const { basis } = this;
    const year = this.isDated ? t : 0;
    if (this.last?.year !== year) {
      const economy = { ...basis.economy, yearsRolled: year };
      this.last = { year, built: this.build({ ...basis, economy, firstYear: basis.firstYear + year }) };
    }
    return this.last.built;
  }
}

/** Whether what is kept by age, such as an annuity or a table's rate, differs from year to year. */
function isDated(basis: Basis): boolean {
  const { economy, mortality, family, plan } = basis;
  const ofFactors = plan.factors.flatMap((factor) => (typeof factor.mortality === 'string' ? [] : factor.mortality));
  const tables = [...careerRates(basis), family.married]
    .flatMap((rate) => ratesWithin(rate))
    .filter(({ kind }) => kind === 'table');
  const rates = [...tables, ...Object.values(mortality), ...ofFactors];
  return typeof economy.discountRate !== 'number' || rates.some((rate) => inputsOfRate(rate).has('year'));
}
