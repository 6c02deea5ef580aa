import { unitCredits } from './attribution.js';
import { benefitsOn } from './benefits.js';
import { followCareer } from './exits.js';
import { recordBenefit, worth } from './results.js';

/** Adds to the results, and gives each method's liability and normal cost. */
export function valueActive(valuation) {
  const { model, s, v, S, yearly, figures } = valuation;
  const [run, fromEntry] = [career(valuation, 0, true), career(valuation, 0 - Math.floor(s), false)];
  Object.assign(figures, { pvfb: run.pvfb, pv_salaries: run.percent });
  const funding = { puc: run.puc, tuc: run.tuc };
  if (model.method_version !== 1) {
    const part = (s % 1) * yearly * v(-Math.floor(s), -Math.floor(s));
    fromEntry.percent += part * S(0 - Math.floor(s));
    fromEntry.amount += part;
  }
  for (const kind of ['percent', 'amount']) {
    const k = fromEntry[kind] > 0 ? fromEntry.pvfb / fromEntry[kind] : 0;
    funding[`ean_${kind}`] = [run.pvfb - k * run[kind], k * run.firstYear[kind]];
  }
  return funding;
}

/** The present values of a career from year `first`. Only the `real` one adds to the results. */
function career(valuation, first, real) {
  const { model, v, S, view, figures, record } = valuation;
  const run = { pvfb: 0, percent: 0, amount: 0, puc: [0, 0], tuc: [0, 0], firstYear: undefined };
  const leave = (cause, chance, t, time) => {
    for (const award of benefitsOn(valuation, cause, chance, t, time)) {
      const V = worth(award.streams, award.amount);
      if (award.benefit.financing === 'terminal') {
        if (real && t === 0) figures.terminal_cost += V;
        continue;
      }
      run.pvfb += V;
      if (!real) continue;
      figures[`pvfb_${award.name}`] += V;
      recordBenefit(valuation, award.streams, award.amount);
      for (const [method, parts] of Object.entries(unitCredits(valuation, award, t, time)))
        run[method] = run[method].map((sum, at) => sum + parts[at]);
    }
  };
  const stay = (t, paid, f) => {
    const [payments, value] = [[{ z: t + f, year: t, size: paid }], paid * v(t + f, t)];
    run.percent += value * S(t);
    run.amount += value;
    if (t === first) run.firstYear = { percent: run.percent, amount: run.amount };
    if (!real) return;
    record('salaries', payments, S(t));
    for (const [name, { base, amount }] of Object.entries(model.plan.contributions)) {
      if (base !== 'salary') continue;
      const due = amount(view(t, t));
      record('contributions', payments, due);
      figures[`pvfc_${name}`] += value * due;
    }
  };
  followCareer(valuation, first, { leave, stay });
  return run;
}
