import type { Rate } from '../../../../src/basis/basis.js';
import type { Sex } from '../../../../src/basis/member.js';
import type { Curve } from '../../../../src/experience/advice/curve.js';
import type { Axis, Experience } from '../../../../src/experience/cells.js';
import type { Language } from '../../../../src/language.js';
import { csvWithNames } from '../../../io/output/csv.js';
import type { Config } from '../../config/load.js';
import { isMapping, valueAt, type Mapping } from '../../config/mapping.js';
import { rateForm } from '../../config/rate-forms.js';
import type { Assumption } from './keys.js';

export const SEX_KEYS = { M: 'male', F: 'female' } as const;

/** The path of the table for each sex. They are the same where the study knows no sexes. One that it did not see has none. */
export type TablePaths = Partial<Record<Sex, string>>;

/** The last age, or year of service, of the tables that a study writes. */
export const LAST: Record<Axis, number> = { age: 120, service: 60 };

const DECIMALS = 8;

/** A table file. Mortality runs to its first 1, or is closed with one. A table by service ends with an open group. */
export function tableCsv(curve: Curve, sex: Sex | undefined, { by, cause }: Experience, language: Language): string {
  const rates = Array.from({ length: LAST[by] + 1 }, (_, at) => Number(curve(sex, at).toFixed(DECIMALS)));
  const closes = cause === 'death' && by === 'age';
  if (closes) rates[LAST.age] = 1;
  const rows = (closes ? rates.slice(0, rates.indexOf(1) + 1) : rates).map((rate, at) => [
    by === 'service' && at === LAST.service ? `${at}+` : at,
    rate,
  ]);
  return csvWithNames([[by, by === 'age' ? 'qx' : 'rate'], ...rows], language, [0, DECIMALS]);
}

/** What a valuation has under the key, as it was written, and as it was read. */
export function assumed(
  { settings, basis }: Config,
  key: Assumption,
): { written: unknown; isOwn: boolean; rate: Rate } {
  const [section, name] = key.split('.');
  const own = valueAt(settings, [section, name]);
  const isMortality = section === 'mortality' || name === 'death';
  return {
    written: own ?? (isMortality ? settings.mortality.healthy : undefined),
    isOwn: own !== undefined,
    rate: valueAt(section === 'mortality' ? basis.mortality : basis.decrements.rates, [name]) as Rate,
  };
}

const hasForm = (rate: unknown, form: ReturnType<typeof rateForm>): rate is Mapping =>
  isMapping(rate) && rateForm(rate) === form;

/**
 * The rate to lay over an old one. The old `scale`, `shift` and the like must not carry over to the new table, as they
 * would by the rules of merging. Its `improvement` and its `when` should: a study says nothing of the years to come, nor
 * of who may leave.
 *
 * @param isOwn Whether the old rate stands under this very key, and so will be merged with.
 * @param baseYear The year that the new rates belong to.
 */
export function replacement(paths: TablePaths, old: unknown, isOwn: boolean, baseYear: number): unknown {
  if (hasForm(old, 'conditional')) return { rate: replacement(paths, old.rate, isOwn, baseYear), when: old.when };
  const wasBySex = hasForm(old, 'by-sex');
  const bySex = wasBySex || paths.F !== paths.M;
  const forSex = (sex: Sex): unknown => {
    const before = wasBySex ? old[SEX_KEYS[sex]] : old;
    if (paths[sex] === undefined) return before;
    const isMerged = isOwn && bySex === wasBySex;
    if (hasForm(before, 'conditional'))
      return replacement({ F: paths[sex], M: paths[sex] }, before, isMerged, baseYear);
    // A bare name replaces the old rate whole.
    if (!hasForm(before, 'table') || before.improvement === undefined) return paths[sex];
    const removed = Object.fromEntries(Object.keys(isMerged ? before : {}).map((key) => [key, null]));
    return { ...removed, table: paths[sex], improvement: before.improvement, base_year: baseYear };
  };
  return bySex ? { male: forSex('M'), female: forSex('F') } : forSex('F');
}

/** The changes to a config that put a rate under a key. */
export function fragment(key: Assumption, rate: unknown): Mapping {
  const [section, name] = key.split('.');
  return { [section]: { [name]: rate } };
}
