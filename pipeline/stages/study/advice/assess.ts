import type { Rate } from '../../../../src/basis/basis.js';
import { ValuationFault } from '../../../../src/basis/fault.js';
import { SEXES, type Sex } from '../../../../src/basis/member.js';
import { inputsOfRate } from '../../../../src/basis/rates.js';
import { advise, type Advice } from '../../../../src/experience/advice/advise.js';
import { ratesOf, type Curve } from '../../../../src/experience/advice/curve.js';
import { ratesReader } from '../../../../src/experience/cell-rates.js';
import type { Axis, Cell, Experience } from '../../../../src/experience/cells.js';
import { bandsOf, joined, type RateOf } from '../../../../src/experience/fit/bands.js';
import { distributionsReady } from '../../../../src/experience/fit/distributions.js';
import { testFit, type Fit } from '../../../../src/experience/fit/fit.js';
import { isByService } from '../../../../src/life/mortality/rate-table.js';
import { builtInColumn } from '../../../../src/fund/group-rows.js';
import type { Config } from '../../config/load.js';
import type { StudyConfig } from '../config.js';
import { candidatesFor } from './candidates.js';
import { assumed, LAST } from './fragment.js';
import { scopeOf, type Scope } from './scope.js';

/** The fit of each table to a part of the lives. */
export interface PartFit {
  /** Empty for a sex as a whole. */
  group: string[];
  sex?: Sex;
  fits: Fit[];
}

export interface Assessment {
  experience: Experience;
  /** Of each table, to all the lives. */
  fits: Fit[];
  /** To each sex, and then to each group. */
  parts: PartFit[];
  /** With the first table's verdict on its lives. */
  scope: Scope & { verdict?: Fit['verdict'] };
  /** The valuation's own rate is known to differ from the first table. */
  isUntested: boolean;
  advice: Advice;
}

/** Tests the study's tables, and works out what could take the place of the first. */
export async function assess(
  experience: Experience,
  { settings, tables }: StudyConfig,
  valuation?: Config,
): Promise<Assessment> {
  await distributionsReady;
  const { confidence, credibility: standard } = settings;
  const fitsOf = (cells: Cell[]): Fit[] =>
    experience.tables.map((_, table) => testFit({ ...experience, cells }, (cell) => cell.rates[table], confidence));
  const partsBy = (keyOf: (cell: Cell) => Omit<PartFit, 'fits'>): PartFit[] => {
    const parts = new Map<string, Cell[]>();
    for (const cell of experience.cells) {
      const name = JSON.stringify(keyOf(cell));
      if (!parts.has(name)) parts.set(name, []);
      parts.get(name)?.push(cell);
    }
    return parts.size > 1 ? [...parts.values()].map((cells) => ({ ...keyOf(cells[0]), fits: fitsOf(cells) })) : [];
  };
  const hasSex = experience.groupBy.some((name) => builtInColumn(name) === 'sex');
  const hasGroups = experience.groupBy.length > Number(hasSex);
  const bySex = partsBy(({ sex }) => ({ group: [], sex })).sort((one, other) =>
    one.sex === 'F' ? -1 : other.sex ? 1 : 0,
  );
  const byGroup = hasGroups ? partsBy(({ group, sex }) => ({ group, sex: hasSex ? sex : undefined })) : [];

  const fits = fitsOf(experience.cells);
  const scope = scopeOf(experience, settings, valuation);
  const verdict = (scope.statuses ? fitsOf(scope.experience.cells) : fits).at(0)?.verdict;
  const valued = valuation && scope.assumption && assumed(valuation, scope.assumption).rate;
  const valuedCurve = valued && fits.length > 0 && curveOf(valued, experience);
  const isUntested = valuedCurve ? !isFirstTable(valuedCurve, scope.experience) : false;
  const first = tables.find(({ name }) => name === experience.tables[0])?.rate ?? valued;
  const curve = first && curveOf(first, experience);
  const current = curve && isFirstTable(curve, scope.experience) ? curve : undefined;
  const candidates = candidatesFor(experience);
  const advice = advise(scope.experience, verdict, { confidence, standard, candidates, current });
  return { experience, fits, parts: [...bySex, ...byGroup], scope: { ...scope, verdict }, isUntested, advice };
}

/** Runs may have changed their rates over the years, and then the last one's are not those that were tested. */
function isFirstTable(curve: Curve, experience: Experience): boolean {
  const expected = (rateOf: RateOf): number => joined(bandsOf(experience, rateOf)).expected;
  const tested = expected((cell) => cell.rates[0]);
  return Math.abs(expected(ratesOf(curve, experience)) - tested) <= 0.01 * tested;
}

/** The calendar year that a study's rates belong to: that of its middle day. */
export function middleYear({ period }: Experience): number | undefined {
  return period && new Date((Date.parse(period.from) + Date.parse(period.to)) / 2).getUTCFullYear();
}

/** Whether a rate goes by nothing but sex, year, and the study's own axis, as the rates that it offers do. */
export function isPlain(rate: Rate, by: Axis): boolean {
  if (rate.kind === 'by-sex') return isPlain(rate.F, by) && isPlain(rate.M, by);
  if (rate.kind === 'table' && isByService(rate.table)) return by === 'service';
  return [...inputsOfRate(rate)].every((input) => ['sex', 'year', by].includes(input));
}

/** Mortality that reaches 1 before this age has only been cut short. */
const EARLIEST_CLOSE = 100;

/** A rate at every age, also where the study has no lives. Undefined if it needs more than that, or cannot be had. */
function curveOf(rate: Rate, experience: Experience): Curve | undefined {
  const { by, cause } = experience;
  const year = middleYear(experience);
  if (!isPlain(rate, by) || (year === undefined && inputsOfRate(rate).has('year'))) return undefined;
  const read = ratesReader([rate]);
  // A table by service is kept as a select table, which must be given some age at which it can have been entered.
  const keyAt = (at: number): object => (by === 'age' ? { age: at } : { age: 20 + at, service: at });
  try {
    const rates = SEXES.map((sex) =>
      Array.from({ length: LAST[by] + 1 }, (_, at) => read({ sex, year, ...keyAt(at) }, {})[0]),
    );
    if (cause === 'death' && rates.some((own) => own.slice(0, EARLIEST_CLOSE).includes(1))) return undefined;
    return (sex = 'F', at) => rates[SEXES.indexOf(sex)][Math.min(at, LAST[by])];
  } catch (error) {
    if (error instanceof ValuationFault) return undefined;
    throw error;
  }
}
