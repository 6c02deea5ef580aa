import type { Sex } from '../../basis/member.js';
import { adjustedRate, type TableRole } from '../../life/mortality/adjusted-rate.js';
import type { RateTable } from '../../life/mortality/rate-table.js';
import { sum } from '../../sum.js';
import { perExposure } from '../cells.js';
import type { Observations } from '../fit/bands.js';
import { testFit, type Fit } from '../fit/fit.js';
import { deviance } from '../fit/statistics.js';
import { ratesOf, type Curve } from './curve.js';

/** A published table for each sex. The two may be the same. */
export interface Candidate {
  name: string;
  role: TableRole;
  tables: Record<Sex, RateTable>;
}

/** As a config's `scale` and `shift`. */
export interface Adjustment {
  scale: number;
  shift: number;
}

export interface Ranked extends Adjustment {
  candidate: Candidate;
  curve: Curve;
  /** How many of the scale and the shift were worth fitting. */
  parameters: number;
  deviance: number;
  /** Schwarz's criterion: the deviance, plus a charge for each parameter. The least is best. */
  bic: number;
  fit: Fit;
  /** Of the table as it was published. */
  published: Fit;
}

/** Scale and shift do nearly the same to rates that grow evenly, so larger shifts would only trade against the scale. */
const MOST_SHIFT = 5;

function adjustedCurve({ tables, role }: Candidate, adjustment: Adjustment): Curve {
  const [F, M] = [tables.F, tables.M].map((table) => adjustedRate(table, role, adjustment));
  return (sex, age) => (sex === 'F' ? F : M)(age, 0);
}

/** The candidates from the best to the worst, each with the scale and shift that suit it best. There must be exits. */
export function rank(observed: Observations, candidates: Candidate[], confidence: number): Ranked[] {
  const { cells, method } = observed;
  const exits = sum(cells, ({ actual }) => actual);
  const charge = Math.max(2, Math.log(exits));
  const shifts = Array.from({ length: 2 * MOST_SHIFT + 1 }, (_, at) => at - MOST_SHIFT);

  const ranked = candidates.map((candidate): Ranked => {
    const expectedBy = (adjustment: Adjustment): { actual: number; expected: number }[] => {
      const rateOf = ratesOf(adjustedCurve(candidate, adjustment), observed);
      return cells.map((cell) => ({
        actual: cell.actual,
        expected: cell.exposure * perExposure(rateOf(cell), method),
      }));
    };
    const trials = shifts.flatMap((shift) => {
      const matched = scaleToMatch(exits, (scale) => sum(expectedBy({ scale, shift }), ({ expected }) => expected));
      return [...new Set([1, matched])].map((scale) => {
        const parameters = Number(scale !== 1) + Number(shift !== 0);
        const lost = deviance(expectedBy({ scale, shift }));
        return { scale, shift, parameters, deviance: lost, bic: lost + charge * parameters };
      });
    });
    const best = trials.reduce((one, other) => (other.bic < one.bic ? other : one));
    const curve = adjustedCurve(candidate, best);
    const fitted = { parameters: best.parameters, level: best.scale !== 1 };
    const asPublished = ratesOf(adjustedCurve(candidate, { scale: 1, shift: 0 }), observed);
    return {
      ...best,
      candidate,
      curve,
      fit: testFit(observed, ratesOf(curve, observed), confidence, fitted),
      published: testFit(observed, asPublished, confidence),
    };
  });
  return ranked.sort((one, other) => one.bic - other.bic);
}

const MOST_STEPS = 30;
const SCALES = { least: 0.01, most: 100 };

/** The scale, to three figures, that expects as many exits as there were. Caps and forces keep it from being just A/E. */
function scaleToMatch(exits: number, expectedAt: (scale: number) => number): number {
  let scale = 1;
  for (let step = 0; step < MOST_STEPS; step++) {
    const expected = expectedAt(scale);
    if (expected === 0 || Math.abs(exits / expected - 1) < 1e-5) break;
    scale = Math.min(Math.max((scale * exits) / expected, SCALES.least), SCALES.most);
  }
  return Number(scale.toPrecision(3));
}
