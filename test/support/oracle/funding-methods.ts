import { benefitsOn, recordBenefit, worth } from './benefits.js';
import { followCareer } from './exits.js';

/** Adds to the results, and gives each method's liability and normal cost. */
export function valueActive(valuation) {
  const { model, s, v, S, yearly, figures } = valuation;
  const [run, fromEntry] = [career(valuation, 0, true), career(valuation, 0 - Math.floor(s), false)];
  Object.assign(figures, { pvfb: run.pvfb, pv_salaries: run.percent });
  const funding = { puc: run.puc, tuc: run.tuc };
  if (model.method_version !== 1) {
    const part = (s % 1) * yearly * v(-Math.floor(s));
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
  const { model, s, v, S, view, figures, record } = valuation;
  const run = { pvfb: 0, percent: 0, amount: 0, puc: [0, 0], tuc: [0, 0], firstYear: undefined };
  const leave = (cause, chance, t, time) => {
    for (const { name, benefit, taken, payments, amount } of benefitsOn(valuation, cause, chance, t, time)) {
      const unit = taken * worth(valuation, payments, benefit.reversion);
      const V = unit * amount;
      run.pvfb += V;
      if (!real) continue;
      figures[`pvfb_${name}`] += V;
      recordBenefit(valuation, payments, taken, amount, benefit.reversion, benefit.form !== 'lump-sum');
      run.puc[0] += s + time === 0 ? V : (V * s) / (s + time);
      run.puc[1] += s + time === 0 ? 0 : (V * Math.min(1, time)) / (s + time);
      const now = unit * benefit.amount(view(t, time, S(0), 0));
      run.tuc[0] += now;
      run.tuc[1] += unit * benefit.amount(view(t, time, S(Math.min(1, t)), Math.min(1, time))) - now;
    }
  };
  const stay = (t, paid, f) => {
    run.percent += paid * S(t) * v(t + f);
    run.amount += paid * v(t + f);
    if (t === first) run.firstYear = { percent: run.percent, amount: run.amount };
    if (!real) return;
    record('salaries', t, paid * S(t));
    const seen = view(t, t, S(t));
    for (const [name, { base, amount }] of Object.entries(model.plan.contributions)) {
      if (base !== 'salary') continue;
      record('contributions', t, paid * amount(seen));
      figures[`pvfc_${name}`] += paid * amount(seen) * v(t + f);
    }
  };
  followCareer(valuation, first, { leave, stay });
  return run;
}
