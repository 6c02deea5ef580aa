/** The salary S(t). */
export function salaryOf({ model: { economy }, member, view }) {
  const salaries = new Map([[0, member.amount]]);
  const growth = (t, salary) => economy.salary_growth(view(t, t, { salary }));
  return function S(t) {
    if (t > 0 && !salaries.has(t)) salaries.set(t, S(t - 1) * (1 + growth(t - 1, S(t - 1))));
    if (salaries.has(t)) return salaries.get(t);
    let guess = S(t + 1);
    for (let step = 0; step < 40; step++) guess = S(t + 1) / (1 + growth(t, guess));
    return salaries.set(t, guess).get(t);
  };
}

/** The mean salary over the n years to time `end`. */
export function averagePay({ S }, n, end) {
  let sum = 0;
  for (let k = Math.floor(end - n); k < end; k++) sum += S(k) * (Math.min(k + 1, end) - Math.max(k, end - n));
  return sum / n;
}
