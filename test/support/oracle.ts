// The method of docs/method.md, payment by payment and with no thought for speed. It shares no code with the product.
const CAUSES = ['death', 'disability', 'withdrawal', 'retirement'];
const FIRST_YEAR = 2026;
const total = (items, valueOf) => items.reduce((sum, item) => sum + valueOf(item), 0);

function pattern({ frequency: m, timing, method }) {
  const late = timing === 'immediate';
  if (method === 'exact') return Array.from({ length: m }, (_, j) => ({ f: (j + +late) / m, w: 1 / m, arrears: late }));
  const [big, small] = [(m + 1) / (2 * m), (m - 1) / (2 * m)];
  return [
    { f: 0, w: late ? small : big, arrears: false },
    { f: 1, w: late ? big : small, arrears: true },
  ];
}

function dependent(rates, conversion) {
  if (conversion === 'none') return rates;
  if (conversion === 'udd') {
    // Two-point Gauss–Legendre, exact for a cubic.
    const points = [0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6];
    return rates.map(
      (q, j) => (q * total(points, (u) => rates.reduce((p, r, k) => (k === j ? p : p * (1 - u * r)), 1))) / 2,
    );
  }
  const ones = rates.filter((q) => q === 1).length;
  const p = rates.reduce((left, q) => left * (1 - q), 1);
  return rates.map((q) => (ones ? +(q === 1) / ones : q && ((1 - p) * Math.log(1 - q)) / Math.log(p)));
}

/** A member's `figures`, and their `flows` of benefits, contributions and salaries by year. */
export function oracle(model, member) {
  const { economy, decrements, family, plan } = model;
  const curve = [economy.discount_rate].flat();
  const v = (z) => (1 + curve[Math.min(curve.length, Math.max(1, Math.ceil(z))) - 1]) ** -z;
  const parts = pattern(model.payments);
  const yearly = model.payments.per_year * economy.capacity_factor;
  const ageOf = (months) => Math.floor((months + (model.ages === 'last-birthday' ? 0 : 6)) / 12);
  const [x, s, { sex, count }] = [ageOf(member.ageMonths), member.service, member];
  const columns = { sex, ...member.numbers, ...member.texts };
  const assumed = { table: 'spouse', sex: sex === 'M' ? 'F' : 'M', age: x + (sex === 'M' ? -1 : 1) * family.age_gap };
  const flows = { benefits: [], contributions: [], salaries: [] };
  const record = (kind, year, amount) => (flows[kind][year] = (flows[kind][year] ?? 0) + amount * count);

  /** The chance of living from time `from` to any later time. */
  function living(life, from) {
    const origin = Math.floor(from);
    const l = [1];
    for (let t = origin; l.at(-1) > 0; t++) {
      l.push(l.at(-1) * (1 - model.mortality[life.table]({ sex: life.sex, age: life.age + t, year: FIRST_YEAR + t })));
    }
    const at = (z, k = Math.floor(z - origin)) => (k + 1 >= l.length ? 0 : l[k] + (z - origin - k) * (l[k + 1] - l[k]));
    return (z) => at(z) / at(from);
  }

  /** The payments of a unit pension. */
  function pension(life, from, start, spouse, married, end = Infinity) {
    const [own, partner] = [living(life, from), spouse ? living(spouse, start) : () => 0];
    const payments = [];
    for (let k = 0; start + k < end && own(start + k) + partner(start + k) > 0; k++) {
      for (const { f, w, arrears } of parts) {
        const z = start + k + f;
        const size = w * yearly * (1 + economy.indexation) ** k;
        const year = arrears ? Math.ceil(z) - 1 : Math.floor(z);
        payments.push({ z, year, own: size * own(z), spouse: size * (own(start) - own(z)) * married * partner(z) });
      }
    }
    return payments;
  }

  const figures = { pvfb: 0, pv_salaries: 0 };
  for (const name of Object.keys(plan.benefits)) figures[`pvfb_${name}`] = 0;
  for (const name of Object.keys(plan.contributions)) figures[`pvfc_${name}`] = 0;
  const worth = (payments, reversion) => total(payments, (p) => v(p.z) * (p.own + reversion * p.spouse));

  function pay(payments, chance, amount, reversion, isPension) {
    for (const p of payments) record('benefits', p.year, chance * amount * (p.own + reversion * p.spouse));
    for (const [name, { base, amount: on }] of Object.entries(plan.contributions)) {
      for (const p of base === 'pension' && isPension ? payments : []) {
        const due =
          chance *
          (on({ ...columns, benefit: amount }) * p.own + on({ ...columns, benefit: reversion * amount }) * p.spouse);
        record('contributions', p.year, due);
        figures[`pvfc_${name}`] += due * v(p.z);
      }
    }
  }

  const view = (t, time, salary, accrued = time) => ({
    ...columns,
    ...{ age: x + time, service: s + accrued, salary, t: time, year: FIRST_YEAR + t },
    average: (n) => {
      if (n === 0) return salary;
      let sum = 0;
      for (let k = Math.floor(accrued - n); k < accrued; k++)
        sum += S(k) * (Math.min(k + 1, accrued) - Math.max(k, accrued - n));
      return sum / n;
    },
  });
  const salaries = new Map([[0, member.amount]]);
  function S(t) {
    if (t > 0 && !salaries.has(t))
      salaries.set(t, S(t - 1) * (1 + economy.salary_growth(view(t - 1, t - 1, S(t - 1)))));
    if (salaries.has(t)) return salaries.get(t);
    let guess = S(t + 1);
    for (let step = 0; step < 40; step++) guess = S(t + 1) / (1 + economy.salary_growth(view(t, t, guess)));
    return salaries.set(t, guess).get(t);
  }

  function career(first, real) {
    const run = { pvfb: 0, percent: 0, amount: 0, puc: [0, 0], tuc: [0, 0], firstYear: undefined };
    const leave = (cause, chance, t, time) => {
      for (const [name, benefit] of Object.entries(plan.benefits)) {
        const seen = view(t, time, S(t));
        if (chance === 0 || !benefit.exit.includes(cause) || (benefit.when && !benefit.when(seen))) continue;
        const taken =
          chance * (benefit.share?.(seen) ?? 1) * (benefit.form === 'survivor-pension' ? family.married : 1);
        const self = { table: cause === 'disability' ? 'disabled' : 'healthy', sex, age: x };
        const payments = {
          'lump-sum': () => [{ z: time, year: t, own: 1, spouse: 0 }],
          'survivor-pension': () => pension(assumed, time, time, undefined, 0),
          pension: () => pension(self, time, Math.max(time, (benefit.start_age ?? 0) - x), assumed, family.married),
        }[benefit.form]();
        const unit = taken * worth(payments, benefit.reversion);
        const V = unit * benefit.amount(seen);
        run.pvfb += V;
        if (!real) continue;
        figures[`pvfb_${name}`] += V;
        pay(payments, taken, benefit.amount(seen), benefit.reversion, benefit.form !== 'lump-sum');
        run.puc[0] += s + time === 0 ? V : (V * s) / (s + time);
        run.puc[1] += s + time === 0 ? 0 : (V * Math.min(1, time)) / (s + time);
        const now = unit * benefit.amount(view(t, time, S(0), 0));
        run.tuc[0] += now;
        run.tuc[1] += unit * benefit.amount(view(t, time, S(Math.min(1, t)), Math.min(1, time))) - now;
      }
    };
    for (let t = first, present = 1; present > 1e-14; t++) {
      const seen = view(t, t, S(t));
      const competes = decrements.retirement_timing === 'competing';
      const early = x + t >= decrements.final_age ? 1 : competes ? 0 : decrements.retirement(seen);
      leave('retirement', present * early, t, t);
      present *= 1 - early;
      const q = dependent(
        CAUSES.map((cause) => (cause === 'retirement' && !competes ? 0 : decrements[cause](seen))),
        decrements.conversion,
      );
      const [gone, when] = [
        total(q, Number),
        { 'start-of-year': 0, 'mid-year': 0.5, 'end-of-year': 1 }[decrements.exit_timing],
      ];
      CAUSES.forEach((cause, j) => leave(cause, present * q[j], t, t + when));
      for (const { f, w } of parts) {
        const paid = w * yearly * present * (1 - gone * (when === 0.5 ? f : 1 - when));
        run.percent += paid * S(t) * v(t + f);
        run.amount += paid * v(t + f);
        if (real) record('salaries', t, paid * S(t));
        for (const [name, { base, amount }] of real ? Object.entries(plan.contributions) : []) {
          if (base !== 'salary') continue;
          record('contributions', t, paid * amount(seen));
          figures[`pvfc_${name}`] += paid * amount(seen) * v(t + f);
        }
      }
      run.firstYear ??= { percent: run.percent, amount: run.amount };
      present *= 1 - gone;
    }
    return run;
  }

  const funding = {};
  if (member.status === 'active') {
    const [run, fromEntry] = [career(0, true), career(0 - Math.floor(s), false)];
    Object.assign(figures, { pvfb: run.pvfb, pv_salaries: run.percent });
    Object.assign(funding, { puc: run.puc, tuc: run.tuc });
    if (model.method_version !== 1) {
      const part = (s % 1) * yearly * v(-Math.floor(s));
      fromEntry.percent += part * S(0 - Math.floor(s));
      fromEntry.amount += part;
    }
    for (const kind of ['percent', 'amount']) {
      const k = fromEntry[kind] > 0 ? fromEntry.pvfb / fromEntry[kind] : 0;
      funding[`ean_${kind}`] = [run.pvfb - k * run[kind], k * run.firstYear[kind]];
    }
  } else {
    const { status, spouse: known } = member;
    const self = { table: { beneficiary: 'spouse', disabled: 'disabled' }[status] ?? 'healthy', sex, age: x };
    const start = status === 'deferred' ? Math.max(0, (member.startAge ?? plan.in_payment.start_age) - x) : 0;
    const spouse = known ? { table: 'spouse', sex: known.sex, age: ageOf(known.ageMonths) } : assumed;
    const married = status === 'beneficiary' ? 0 : known ? 1 : family.unknown_spouse === 'none' ? 0 : family.married;
    const payments = pension(self, 0, start, spouse, married, (member.endAge ?? Infinity) - x);
    pay(payments, 1, member.amount, plan.in_payment.reversion, true);
    figures.pvfb = member.amount * worth(payments, plan.in_payment.reversion);
    for (const method of ['puc', 'tuc', 'ean_percent', 'ean_amount']) funding[method] = [figures.pvfb, 0];
  }
  figures.pvfc = total(Object.keys(plan.contributions), (name) => figures[`pvfc_${name}`]);
  figures.reserve = figures.pvfb - figures.pvfc;
  for (const [method, [liability, cost]] of Object.entries(funding)) {
    Object.assign(figures, { [`${method}_liability`]: liability, [`${method}_normal_cost`]: cost });
  }
  return { figures: Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, value * count])), flows };
}
