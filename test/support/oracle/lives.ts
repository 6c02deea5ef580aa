import { FIRST_YEAR } from './time.js';

/** The chance of living from time `from` to any later time. Whoever the life is, its rate sees the member's columns. */
export function living({ columns }, { rate, sex, age }, from) {
  const origin = Math.floor(from);
  const l = [1];
  const seen = { ...columns, sex };
  for (let t = origin; l.at(-1) > 0; t++) {
    l.push(l.at(-1) * (1 - rate(Object.assign(seen, { age: age + t, year: FIRST_YEAR + t }))));
  }
  const at = (z, k = Math.floor(z - origin)) => (k + 1 >= l.length ? 0 : l[k] + (z - origin - k) * (l[k + 1] - l[k]));
  const atFirst = at(from);
  return (z) => at(z) / atFirst;
}

export const memberOn = ({ member, x }, rate) => ({ rate, sex: member.sex, age: x });
