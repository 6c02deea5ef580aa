import { total } from './results.js';

const CAUSES = ['death', 'disability', 'withdrawal', 'retirement'];

/**
 * Follows an active member from year `first`. It calls `leave(cause, chance, t, time)` for each exit, and
 * `stay(t, paid, f)` for each pay day, where `paid` is the expected payment on a roster amount of 1.
 */
export function followCareer({ model: { decrements }, x, view, yearly, parts }, first, { leave, stay }) {
  for (let t = first, present = 1; present > 1e-14; t++) {
    const seen = view(t, t);
    const competes = decrements.retirement_timing === 'competing';
    const staying =
      (1 - (decrements.retirement_at_start?.(seen) ?? 0)) * (competes ? 1 : 1 - decrements.retirement(seen));
    const early = x + t >= decrements.final_age ? 1 : 1 - staying;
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
    for (const { f, w } of parts) stay(t, w * yearly * present * (1 - gone * (when === 0.5 ? f : 1 - when)), f);
    present *= 1 - gone;
  }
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
