import { FIRST_YEAR } from './time.js';

/** The salary S(t), and the `view` that a formula has at a time in year t. */
export function payOf({ model: { economy }, member, columns, x, s }) {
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
  return { S, view };
}
