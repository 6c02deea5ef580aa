import { annuityFactor } from './factors.js';
import { averagePay } from './pay.js';
import { FIRST_YEAR } from './time.js';

/**
 * What a formula sees at a `time` in year t. A funding method may freeze it: service counts until `served`, averages end at
 * `paidTo`, and accounts have no credits from year `closed` on.
 */
export function viewAt(valuation, t, time, frozen = {}) {
  const { columns, x, s, S, balance } = valuation;
  const { salary = S(t), served = time, paidTo = time, closed = Infinity } = frozen;
  return {
    age: x + time,
    service: s + served,
    projected_service: s + time,
    salary,
    t: time,
    year: FIRST_YEAR + t,
    average: (n) => (n === 0 ? salary : averagePay(valuation, n, paidTo)),
    account: (name) => balance(name, time, closed),
    factor: (name, age) => annuityFactor(valuation, name, age, time),
    ...columns,
  };
}
