import { exceeds, valueOf } from './formulas.js';
import { worth } from './results.js';

/** The liability and the normal cost of one benefit for one exit, under `puc` and under `tuc`. */
export function unitCredits({ s, S, view }, { benefit, amount, streams }, t, time) {
  const c = Math.min(1, time);
  const accrual = (now, next) => {
    const [before, after] = [now, next].map((frozen) => worth(streams, benefit.amount(view(t, time, frozen))));
    return [before, after - before];
  };
  const [now, next] = [
    { served: 0, closed: 0 },
    { served: c, closed: 1 },
  ];
  const tuc = accrual({ ...now, salary: S(0), paidTo: 0 }, { ...next, salary: S(Math.min(1, t)), paidTo: c });
  if (benefit.attribution === 'formula') return { puc: accrual(now, next), tuc };

  const V = worth(streams, amount);
  const { from = 0, to = Infinity } = typeof benefit.attribution === 'object' ? benefit.attribution : {};
  const seen = view(t, time);
  const [a, b] = [Math.max(0, valueOf(from, seen)), Math.min(valueOf(to, seen), s + time)];
  if (!exceeds(b, a)) return { puc: s + time === 0 ? [V, 0] : [(V * s) / (s + time), (V * c) / (s + time)], tuc };
  const G = (z) => Math.min(1, Math.max(0, (z - a) / (b - a)));
  return { puc: [V * G(s), V * (G(s + c) - G(s))], tuc };
}
