import { Averages, type AveragesOf } from '../../../../src/experience/averages.js';
import { ratesReader } from '../../../../src/experience/cell-rates.js';
import type { Cell } from '../../../../src/experience/cells.js';
import { completedYears, dayNumber } from '../../../../src/experience/days.js';
import { Exposure, type Spell } from '../../../../src/experience/exposure.js';
import { builtInColumn } from '../../../../src/fund/group-rows.js';
import { dayAfter, fromIsoDate, isoDate } from '../../../io/input/calendar.js';
import { say } from '../../../messages/catalogue.js';
import { refuse, type Problem } from '../../../messages/problems.js';
import { nearest } from '../../../messages/suggest.js';
import { USUAL_CAUSES } from '../causes.js';
import type { StudyConfig } from '../config.js';
import { experienceOf, withRates, type Observation } from '../observation.js';
import { readCensus, type ScreenedCensus } from './read-census.js';
import { NO_CAUSE } from './spells.js';

export async function observeCensus(config: StudyConfig): Promise<Observation> {
  const { settings, needs, tables } = config;
  const census = await readCensus(config);
  const { spells, cohorts, screening, rejectedRows } = census;
  const [from, to] = [settings.from, settings.to].map((date) => fromIsoDate(date as string));
  const split = { age: needs.has('age'), service: needs.has('service'), year: needs.has('year') };
  const exposure = new Exposure({ from, end: dayAfter(to), method: settings.method, by: settings.by, split });
  const used = expose(census, census.causes.indexOf(settings.cause), exposure);

  const withAmounts = screening.sources.filter(({ columns }) => 'amount' in columns);
  const hasAmounts = !spells.amount.subarray(0, spells.length).some(Number.isNaN);
  const problems = [...census.problems, ...checkExits(census, config, from, to)];
  if (!hasAmounts && withAmounts.length > 0)
    problems.push({ severity: 'warning', ...config.places.place(['census']), ...say.study.someAmounts() });
  if (new Set(cohorts.map(({ sex }) => sex === undefined)).size > 1)
    refuse({ ...config.places.place(['census']), ...say.study.someSexes() });

  const groups = cohorts.map(({ sex = '', texts }) =>
    (settings.groups ?? []).map((name) => (builtInColumn(name) === 'sex' ? sex : texts[name])),
  );
  const ratesAt = ratesReader(tables.map(({ rate }) => rate));
  const cells = withRates(config, () =>
    exposure.cells.map(({ cohort: index, amount, ...observed }): Cell => {
      const cohort = cohorts[index];
      const { sex } = cohort;
      const rates = ratesAt({ sex, ...observed }, cohort);
      return { group: groups[index], sex, ...observed, amount: hasAmounts ? amount : undefined, rates };
    }),
  );
  const outside = screening.excluded.rows + spells.length - census.clashing.size - used;
  return {
    experience: experienceOf(config, cells),
    averages: families(census, groups, to),
    lives: { read: screening.read.rows, used, rejected: rejectedRows.length, outside },
    rejectedRows,
    problems,
    screening,
    files: screening.files,
  };
}

/** Returns how many spells have a part in the study. */
function expose({ spells, clashing }: ScreenedCensus, studied: number, exposure: Exposure): number {
  const spell: Spell = { cohort: 0, birth: 0, hire: 0, entry: 0, exit: 0, isStudied: false, count: NaN, amount: NaN };
  let used = 0;
  for (let row = 0; row < spells.length; row++) {
    if (clashing.size > 0 && clashing.has(row)) continue;
    spell.cohort = spells.cohort[row];
    spell.birth = spells.birth[row];
    spell.hire = spells.hire[row];
    spell.entry = spells.entry[row];
    spell.exit = spells.exit[row];
    spell.isStudied = spells.cause[row] === studied;
    spell.count = spells.count[row];
    spell.amount = spells.amount[row];
    if (spell.count > 0 && exposure.add(spell)) used++;
  }
  return used;
}

/** Of the lives on the last day, if the census gives spouses. */
function families({ spells, cohorts, clashing }: ScreenedCensus, groups: string[][], day: number): AveragesOf[] {
  const { length, birth, spouseBirth, entry, exit, count, cohort } = spells;
  const averages = new Averages();
  if (!spouseBirth.subarray(0, length).some((date) => date > 0)) return [];
  for (let row = 0; row < length; row++) {
    if (entry[row] > day || exit[row] <= day || count[row] === 0 || clashing.has(row)) continue;
    const key = { group: groups[cohort[row]], sex: cohorts[cohort[row]].sex, age: completedYears(birth[row], day) };
    const older = spouseBirth[row] > 0 ? (dayNumber(spouseBirth[row]) - dayNumber(birth[row])) / 365.25 : undefined;
    averages.addFamily(key, count[row], older);
  }
  return averages.results();
}

/** A stretch at either end of the study that should have had this many exits, and has none, was not recorded. */
const MISSED_EXITS = 10;

/** Exposure over a time for which exits were not kept would pass for light experience. */
function checkExits({ spells, causes }: ScreenedCensus, config: StudyConfig, from: number, to: number): Problem[] {
  const { settings, places } = config;
  const studied = causes.indexOf(settings.cause);
  const seen = new Set<number>();
  let [first, last, within] = [Infinity, 0, 0];
  for (let row = 0; row < spells.length; row++) {
    if (spells.cause[row] === NO_CAUSE) continue;
    seen.add(spells.cause[row]);
    if (spells.cause[row] !== studied) continue;
    const exit = spells.exit[row];
    first = Math.min(first, exit);
    last = Math.max(last, exit);
    if (exit >= from && exit <= to) within++;
  }
  if (!seen.has(studied) && !USUAL_CAUSES.includes(settings.cause)) {
    const known = [...new Set([...USUAL_CAUSES, ...[...seen].map((cause) => causes[cause])])];
    const said = say.study.noSuchCause({ causes: known, meant: nearest(settings.cause, known) });
    refuse({ ...places.place(['cause']), value: settings.cause, ...said });
  }
  const [start, end] = [Math.max(first, from), Math.min(last, to)];
  const isGap = (days: number): boolean =>
    days > 31 && (within * days) / (dayNumber(end) - dayNumber(start) + 1) > MISSED_EXITS;
  const warnings = [
    within > 1 &&
      isGap(dayNumber(start) - dayNumber(from)) &&
      (['from', say.study.noEarlyExits({ first: isoDate(first) })] as const),
    within > 1 &&
      isGap(dayNumber(to) - dayNumber(end)) &&
      (['to', say.study.noLateExits({ last: isoDate(last) })] as const),
    within > 0 && settings.method === 'distributed' && first >= from && (['method', say.study.noPriorExits()] as const),
  ];
  return warnings.flatMap((found): Problem[] =>
    found ? [{ severity: 'warning', ...places.place([found[0]]), ...found[1] }] : [],
  );
}
