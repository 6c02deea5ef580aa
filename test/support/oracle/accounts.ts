import { valueOf } from './formulas.js';

/** An account's `balance` at any time, with no credits from year `closed` on. */
export function balanceOf({ model, s, view }) {
  const known = new Map();
  function A(name, closed, t) {
    const key = `${name} ${closed} ${t}`;
    if (!known.has(key)) known.set(key, rolled(name, closed, t));
    return known.get(key);
  }
  function rolled(name, closed, t) {
    const { opening, credit = 0, interest = 0 } = model.plan.accounts[name];
    const C = (year) => (year < closed ? valueOf(credit, view(year, year)) : 0);
    const j = (year) => valueOf(interest, view(year, year));
    const origin = opening === undefined ? 0 - Math.floor(s) : 0;
    if (t > origin) return A(name, closed, t - 1) * (1 + j(t - 1)) + C(t - 1);
    if (t < origin) return (A(name, closed, t + 1) - C(t)) / (1 + j(t));
    // The part year is past service, so it is credited even where year 0 is not.
    return opening === undefined ? (s % 1) * valueOf(credit, view(t, t)) : valueOf(opening, view(0, 0));
  }
  return function balance(name, time, closed) {
    const t = Math.floor(time);
    const start = A(name, closed, t);
    return Math.max(0, time === t ? start : start + (time - t) * (A(name, closed, t + 1) - start));
  };
}
