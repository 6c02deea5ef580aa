import type { Sex } from '../../basis/member.js';
import { sum } from '../../sum.js';
import { addUp, perExposure, type Cell, type Experience } from '../cells.js';
import { bandsOf, joined, type Observations } from '../fit/bands.js';
import { LARGE_ERROR, testFit, type Fit, type Fitted } from '../fit/fit.js';
import { ratioByAmount, ratioByNumber, type Ratio } from '../fit/ratio.js';
import { credibility, type Credibility, type Standard } from './credibility.js';
import { joinedTo, ofSex, probabilityOf, ratesOf, sexesOf, type Curve } from './curve.js';
import { graduate, GRADUATIONS, type Graduation } from './graduation.js';
import { rank, type Candidate, type Ranked } from './ranking.js';

export type ProposalKind = 'blended' | 'blended-amount' | 'table' | (typeof GRADUATIONS)[number];

/** Rates that the fund could adopt, at every age. */
export interface Proposal {
  kind: ProposalKind;
  curve: Curve;
  parameters: number;
  fit: Fit;
}

export interface Blend extends Credibility {
  /** Its place in the study's `tables`. */
  table: number;
  /** Left out for the sexes together. */
  sex?: Sex;
  weight: 'number' | 'amount';
  ratio: Ratio;
}

export interface Advice {
  /** For the sexes together, and then for each if there are two. */
  rankings: { sex?: Sex; ranked: Ranked[] }[];
  blends: Blend[];
  graduations: Graduation[];
  proposals: Proposal[];
  /** Left out if the table in use should stay, or the exits are too few to choose another. */
  recommended?: Proposal;
}

export interface AdviceSettings {
  confidence: number;
  standard: Standard;
  candidates: Candidate[];
  /** The first table at every age, if it goes by nothing but sex and age, or service. */
  current?: Curve;
}

/** @param verdict On the first table, if the study has one. */
export function advise(experience: Experience, verdict: Fit['verdict'] | undefined, settings: AdviceSettings): Advice {
  const { confidence, candidates } = settings;
  const observed = bySexAndAge(experience);
  const sexes = sexesOf(observed);
  const parts = sexes.length > 1 ? [undefined, ...sexes] : [undefined];
  const rankings = parts
    .filter((sex) => candidates.length > 0 && ofSex(observed, sex).cells.some(({ actual }) => actual > 0))
    .map((sex) => ({ sex, ranked: rank(ofSex(observed, sex), candidates, confidence) }));
  const best = (sex?: Sex): Ranked | undefined => (rankings.find((each) => each.sex === sex) ?? rankings[0])?.ranked[0];
  const blends = experience.tables.flatMap((_, table) =>
    [...new Set([undefined, ...sexes])].flatMap((sex) => blendsOf(experience, table, sex, settings)),
  );
  const graduations = sexes.flatMap((sex) => graduate(observed, sex) ?? []);
  const current = settings.current ?? meanRates(observed, best()?.curve);

  const proposals: Proposal[] = [];
  const propose = (kind: ProposalKind, curve: Curve, fitted: Fitted): void => {
    const fit = testFit(observed, ratesOf(curve, observed), confidence, fitted);
    proposals.push({ kind, curve, parameters: fitted.parameters, fit });
  };

  const blendsBy = (weight: Blend['weight']): Blend[] =>
    blends.filter((each) => each.table === 0 && each.weight === weight && sexes.includes(each.sex));
  const blended = blendedCurve(current, blendsBy('number'), observed);
  for (const weight of ['number', 'amount'] as const) {
    const own = blendsBy(weight);
    if (!own.some(({ z, ratio }) => z > 0 && ratio.ae)) continue;
    const fitted = { parameters: sum(own, ({ z }) => z), level: weight === 'amount' || own.every(({ z }) => z === 1) };
    propose(weight === 'number' ? 'blended' : 'blended-amount', blendedCurve(current, own, observed), fitted);
  }
  const table = best();
  if (table) proposals.push({ kind: 'table', curve: table.curve, parameters: table.parameters, fit: table.fit });
  for (const kind of graduations.length > 0 ? GRADUATIONS.toReversed() : []) {
    const curve: Curve = (sex, at) => {
      const own = graduations.find((each) => each.sex === sex);
      const beyond = best(sex)?.curve;
      if (own && beyond) return joinedTo((age) => beyond(sex, age), own.rate[kind], own.dense)(at);
      return own && at >= own.ages[0] && at <= own.ages[1] ? own.rate[kind](at) : blended(sex, at);
    };
    propose(kind, curve, { parameters: sum(graduations, (each) => each[kind].parameters), level: true });
  }
  return { rankings, blends, graduations, proposals, recommended: recommend(verdict, proposals) };
}

/** The least change that passes every test, or else that the tests together do not reject, or else the least bad. */
function recommend(verdict: Fit['verdict'] | undefined, proposals: Proposal[]): Proposal | undefined {
  if (verdict && verdict !== 'rejected') return undefined;
  // A handful of exits can reject a table, but would let almost any other pass in its place.
  const { low = 0, high = Infinity } = proposals.at(0)?.fit.byNumber ?? {};
  if (high * (1 - LARGE_ERROR) > low * (1 + LARGE_ERROR) || low === 0) return undefined;
  // The tests count lives, and so cannot judge rates that were made to suit the amounts.
  const judged = proposals.filter(({ kind }) => kind !== 'blended-amount');
  const first = (...verdicts: Fit['verdict'][]): Proposal | undefined =>
    judged.find(({ fit }) => verdicts.includes(fit.verdict));
  return first('fits', 'too-few-exits') ?? first('doubtful') ?? judged.toSorted((a, b) => b.fit.p - a.fit.p)[0];
}

/** One cell for each sex and age, with the mean rate that each table gives its lives. */
function bySexAndAge(experience: Experience): Observations {
  const { by, method } = experience;
  const cells = addUp(experience, (cell) => [cell.sex, cell[by]])
    .filter(({ exposure, actual }) => exposure > 0 || actual > 0)
    .map(({ key, expected, ...observed }): Cell => {
      // Without a table, the crude rates stand in for one.
      const exits = expected.length > 0 ? expected.map(({ count }) => count) : [observed.actual];
      const rates = exits.map((count) => probabilityOf(count / (observed.exposure || 1), method));
      return { group: [], sex: key.sex, [by]: key[by], ...observed, rates };
    });
  return { cells, by, method };
}

/**
 * The first table's mean rate where there were lives. Elsewhere it is that of the nearest age, grown as the rates of
 * `shape` grow, if there is one. That also takes over from a table that closes on lives still under study.
 */
function meanRates({ cells, by }: Observations, shape?: Curve): Curve {
  const exposed = cells.filter(({ exposure }) => exposure > 0);
  const open = exposed.filter(({ rates }) => rates[0] < 1);
  const known = shape && open.length > 0 ? open : exposed;
  return (sex, at) => {
    const distance = (cell: Cell): number => Math.abs((cell[by] as number) - at) + (cell.sex === sex ? 0 : 1000);
    const nearest = known.reduce((one, other) => (distance(other) < distance(one) ? other : one));
    if (!shape || distance(nearest) === 0) return nearest.rates[0];
    const [here, there] = [shape(sex, at), shape(nearest.sex, nearest[by] as number)];
    return here === 1 || there === 0 ? here : Math.min(1, (nearest.rates[0] * here) / there);
  };
}

function blendsOf(experience: Experience, table: number, sex: Sex | undefined, settings: AdviceSettings): Blend[] {
  const own = ofSex(experience, sex);
  const rateOf = (cell: Cell): number => cell.rates[table];
  const ratios = {
    number: ratioByNumber(joined(bandsOf(own, rateOf)), own.method, settings.confidence),
    amount: ratioByAmount(own, rateOf, settings.confidence),
  };
  return (['number', 'amount'] as const).flatMap((weight) => {
    const ratio = ratios[weight];
    return ratio ? { table, sex, weight, ratio, ...credibility(ratio, settings.standard) } : [];
  });
}

/** A rate of 1 closes a table or compels an exit, and so stays. */
function blendedCurve(current: Curve, blends: Blend[], { method }: Observations): Curve {
  return (sex, at) => {
    const rate = current(sex, at);
    const factor = blends.find((each) => each.sex === sex)?.factor ?? 1;
    return rate === 1 || factor === 1 ? rate : probabilityOf(factor * perExposure(rate, method), method);
  };
}
