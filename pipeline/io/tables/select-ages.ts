// Whether a select grid's row for age x holds q[x]+t, by age at entry, or q[x−t]+t, by attained age.
import { fold } from '../../../src/fold.js';
import { say } from '../../messages/catalogue.js';
import { groupBy, type Figure, type Findings } from './figures.js';
import { checkRun } from './run.js';

type SelectAges = 'entry-age' | 'attained-age';

/** Fewer ages make an exercise, whose rates need not be in order. */
const FEWEST_AGES = 10;

/** What a title or description says. Ultimate rates always go by attained age, so words about them say nothing. */
export function agesSaidIn(words: string): SelectAges | undefined {
  const text = fold(words);
  if (/\[ ?x ?[-−–] ?\w ?\]/.test(text)) return 'attained-age';
  if (/\[x\] ?\+ ?t|\b(issue|entry) age|\bage at (issue|entry|selection)|idade de entrada/.test(text))
    return 'entry-age';
  const says = (sentence: string): boolean =>
    /\b(by|por) (attained age|idade atingida)/.test(sentence) &&
    !/\bultimate\b/.test(sentence.replace(/select.{1,5}ultimate/, ''));
  return text.split(/[.;]/).some(says) ? 'attained-age' : undefined;
}

interface Defaults {
  /** The reading of such a layout when its figures allow both. */
  custom: SelectAges;
  /** The file's format has that custom, so it is questioned only if the other reading fits too. */
  firm?: boolean;
  /** The ultimate rates, if their ages too depend on the reading. */
  ultimateByEntry?: Figure[];
}

/** The reading that the figures show, where no words do. `select` has the rows' ages, and durations from 0. */
export function settleSelectAges(
  select: Figure[],
  ultimate: Figure[],
  defaults: Defaults,
  findings: Findings,
): SelectAges {
  const { custom, firm, ultimateByEntry = ultimate } = defaults;
  const rows = [
    ...groupBy(
      select.toSorted((a, b) => a.age - b.age),
      ({ age }) => age,
    ).values(),
  ];
  if (findings.inputVersion === 2 && custom === 'entry-age') {
    if (hasAttainedCorners(rows)) return 'attained-age';
    const isWide = select.some(({ duration }) => duration !== 0);
    const overlaps = ultimate.some(({ age }) => rows.some(([row]) => row.age === age));
    const fitsAttained = isWide && overlaps && wearsOff(select, ultimate);
    const byEntry = select.map((figure) => ({ ...figure, age: figure.age + (figure.duration as number) }));
    if (fitsAttained && rows.length >= FEWEST_AGES && !wearsOff(byEntry, ultimateByEntry)) {
      findings.warn(say.tableSheet.attainedByRates());
      return 'attained-age';
    }
    if (firm && !fitsAttained) return custom;
  }
  findings.warn(say.tableSheet.selectAgesAssumed({ attained: custom === 'attained-age' }));
  return custom;
}

/**
 * By attained age, the youngest rows lack their last durations and the oldest their first, one more in each row. By age
 * at entry it is the other way about.
 */
function hasAttainedCorners(rows: Figure[][]): boolean {
  if (rows.length < 2) return false;
  const durations = rows.map((row) => row.map(({ duration }) => duration as number));
  const [firsts, lasts] = [Math.min, Math.max].map((pick) => durations.map((row) => pick(...row)));
  const longest = Math.max(...lasts);
  const top = lasts[0] < longest && lasts.slice(0, longest - lasts[0] + 1).every((last, at) => last === lasts[0] + at);
  const late = firsts.at(-1) as number;
  return top || (late > 0 && firsts.slice(-late - 1).every((first, at) => first === at));
}

/** Selection wears off: among lives of one age, those selected longer ago never have the lower mortality. */
function wearsOff(byAttained: Figure[], ultimate: Figure[]): boolean {
  const inOrder = [...byAttained.toSorted((a, b) => (a.duration as number) - (b.duration as number)), ...ultimate];
  return [...groupBy(inOrder, ({ age }) => age).values()].every((rates) =>
    rates.every(({ value }, at) => at === 0 || value >= rates[at - 1].value),
  );
}

/** Select rates by attained age, placed by age at entry. */
export function fromAttainedAges(select: Figure[], findings: Findings): Figure[] {
  // Once they are moved, a missing age would show only as scattered gaps.
  const rows = [...groupBy(select, ({ age }) => age).values()].map(([first]) => ({ ...first, duration: undefined }));
  if (findings.inputVersion === 2) checkRun(rows, 'age', findings);
  const moved = select.map((figure) => ({
    ...figure,
    age: figure.age - (figure.duration as number),
    byAttainedAge: true,
  }));
  return moved.filter(({ age }) => age >= 0);
}
