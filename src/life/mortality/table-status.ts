import { refusal, type ActuarialError } from '../check.js';
import { birthdays, snap, type Status } from '../status/status.js';

export const FRACTIONAL_ASSUMPTIONS = ['udd', 'constant-force', 'balducci'] as const;
/** Between whole ages l is linear (`udd`), ln l is (`constant-force`), or 1/l is (`balducci`). */
export type Fractional = (typeof FRACTIONAL_ASSUMPTIONS)[number];

type WithinYear = (rate: number, fraction: number) => number;

const WITHIN_YEAR: Record<Fractional, { survival: WithinYear; force: WithinYear }> = {
  udd: {
    survival: (rate, fraction) => 1 - fraction * rate,
    force: (rate, fraction) => rate / (1 - fraction * rate),
  },
  'constant-force': {
    survival: (rate, fraction) => (1 - rate) ** fraction,
    force: (rate) => -Math.log1p(-rate),
  },
  balducci: {
    survival: (rate, fraction) => (1 - rate) / (1 - rate + fraction * rate),
    force: (rate, fraction) => rate / (1 - rate + fraction * rate),
  },
};

/** A cohort followed from a whole age. `alive` is one longer than `rates`, and ends in 0 if the table closes. */
export interface YearlySurvival {
  rates: readonly number[];
  alive: readonly number[];
}

/** A life of an exact age, in a cohort that is followed from the whole age at or below it. */
export function tableStatus(name: string, age: number, cohort: YearlySurvival, fractional: Fractional): Status {
  const { rates, alive } = cohort;
  const within = WITHIN_YEAR[fractional];
  const offset = age % 1;
  const closes = alive[rates.length] === 0;

  const aliveAt = (time: number): number => {
    const years = snap(offset + time);
    if (years > rates.length) return closes ? 0 : pastTheEnd(name, age, cohort);
    const year = Math.floor(years);
    return years === year ? alive[year] : alive[year] * within.survival(rates[year], years - year);
  };
  const atStart = aliveAt(0);
  if (!(atStart > 0)) throw nobodyAlive(name, age);

  return {
    survival: (time) => aliveAt(time) / atStart,
    density(time) {
      const survival = aliveAt(time) / atStart;
      if (survival === 0) return 0;
      const years = snap(offset + time);
      return survival * within.force(rates[Math.floor(years)] ?? pastTheEnd(name, age, cohort), years % 1);
    },
    horizon: closes ? rates.length - offset : Infinity,
    corners: (from, to) => birthdays(age, from, to),
  };
}

export function nobodyAlive(name: string, age: number): ActuarialError {
  return refusal('nobody', { name, age }, 'age');
}

export function pastTheEnd(name: string, age: number, { rates }: YearlySurvival): never {
  throw refusal('stops', { name, age: Math.floor(age) + rates.length - 1 }, 'close');
}
