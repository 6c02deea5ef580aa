import { refusal } from '../check.js';

// The 15-point Kronrod rule on [−1, 1], from the outside in. Every second node is one of the 7-point Gauss rule's.
const NODES = [
  0.9914553711208126, 0.9491079123427585, 0.8648644233597691, 0.7415311855993945, 0.5860872354676911,
  0.4058451513773972, 0.20778495500789848, 0,
];
const KRONROD = [
  0.022935322010529224, 0.06309209262997856, 0.10479001032225019, 0.14065325971552592, 0.1690047266392679,
  0.19035057806478542, 0.20443294007529889, 0.20948214108472782,
];
const GAUSS = [0, 0.1294849661688697, 0, 0.27970539148927664, 0, 0.3818300505051189, 0, 0.4179591836734694];

const TOLERANCE = 1e-12;
/** Enough to close in on several jumps. Beyond it, what is left is the integrand's own rounding noise. */
const MOST_PANELS = 200;

type Integrand = (point: number) => number;

interface Panel {
  from: number;
  to: number;
  value: number;
  error: number;
}

/**
 * Adaptive Gauss–Kronrod quadrature, which never evaluates the ends, so a force may be infinite there.
 *
 * @param negligible An absolute error that is good enough, for an integrand that is a difference of larger numbers.
 */
export function integrate(integrand: Integrand, from: number, to: number, negligible = 1e-300): number {
  if (!(to > from)) return 0;
  const panels = [estimate(integrand, from, to)];
  for (;;) {
    let [value, error, worst] = [0, 0, 0];
    for (const [index, panel] of panels.entries()) {
      value += panel.value;
      error += panel.error;
      if (panel.error > panels[worst].error) worst = index;
    }
    if (!Number.isFinite(value)) throw refusal('integral', { from, to });
    if (error <= TOLERANCE * Math.abs(value) + negligible || panels.length >= MOST_PANELS) return value;
    const { from: left, to: right } = panels[worst];
    // Any narrower, and the outer nodes would round to the ends.
    if (right - left < 1e-13 * Math.abs(right)) return value;
    const middle = (left + right) / 2;
    panels.splice(worst, 1, estimate(integrand, left, middle), estimate(integrand, middle, right));
  }
}

function estimate(integrand: Integrand, from: number, to: number): Panel {
  const centre = (from + to) / 2;
  const half = (to - from) / 2;
  let [kronrod, gauss] = [0, 0];
  for (let node = 0; node < NODES.length; node++) {
    const reach = half * NODES[node];
    const height = NODES[node] === 0 ? integrand(centre) : integrand(centre - reach) + integrand(centre + reach);
    kronrod += KRONROD[node] * height;
    gauss += GAUSS[node] * height;
  }
  return { from, to, value: kronrod * half, error: Math.abs(kronrod - gauss) * half };
}

/** Adds up `part` over the pieces, in order, into which the cuts that fall inside divide an interval. */
export function sumOverPieces(
  from: number,
  to: number,
  cuts: readonly number[],
  part: (from: number, to: number) => number,
): number {
  let [total, start] = [0, from];
  for (const cut of cuts.toSorted((left, right) => left - right)) {
    // Two lives' birthdays that differ by a rounding error are one cut.
    if (cut <= start + 1e-11 || cut >= to - 1e-11) continue;
    total += part(start, cut);
    start = cut;
  }
  return to > start ? total + part(start, to) : total;
}
