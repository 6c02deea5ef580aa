import { evaluate, type Scope } from '../../../src/formula/evaluate.js';
import { partsOf } from '../../../src/formula/uses.js';
import type { Career } from '../../../src/valuation/career.js';
import { formulasOf } from '../../../src/valuation/formulas.js';
import { formulasOfRate, inputsOfRate } from '../../../src/valuation/rates.js';
import { PAST_YEARS } from '../../../src/valuation/time.js';
import { note } from '../../reports/valuation/parts.js';
import { ASSUMPTIONS } from '../../reports/valuation/words/assumptions.js';
import { TERMS } from '../../reports/valuation/words/terms.js';
import { Grid, span, type Series, type Step } from '../live/blocks.js';
import { calculate } from '../live/calculate.js';
import { fx, type Term } from '../live/term.js';
import { definitionsIn, rateFor } from '../subject.js';
import { unlessFaulty } from '../trace.js';
import { WORDS } from '../words.js';
import type { LiveSheet, Model } from './model.js';
import { Translator, type View } from './translate.js';
import { SHEETS } from './words.js';

/** How often past pay is re-estimated when its growth depends on it. Each time gains a digit or two. */
const ESTIMATES = 16;

/** The first columns of every table of an active member. */
export interface Clock {
  t: Series;
  time: Series;
  age: Series;
  service: Series;
  /** What formulas see at those times, on some pay. */
  view(salary: (row: number) => Term): View;
}

/** @param fraction When in the year the rows' events happen. */
export function addClock(model: Model, grid: Grid, service: Term, fraction = 0, yearOf = (row: number) => row): Clock {
  const { basis, language, trace } = model;
  const t = grid.add({ heading: 't', format: 'whole' }, yearOf);
  const time =
    fraction === 0 ? t : grid.add({ heading: WORDS[language].time, format: 'number' }, (row) => yearOf(row) + fraction);
  const age = grid.add(
    { heading: TERMS[language].heading.age, format: 'number' },
    (row) => trace.age + yearOf(row) + fraction,
  );
  const served = grid.add(
    { heading: WORDS[language].service, format: 'decimal' },
    (row) => fx`${service} + ${time.at(row)}`,
  );
  const view = (salary: (row: number) => Term): View => ({
    sex: trace.sex,
    cohort: { age: trace.age, t: yearOf },
    variables: {
      salary,
      age: (row) => age.at(row),
      service: (row) => served.at(row),
      t: (row) => time.at(row),
      year: (row) => fx`${basis.firstYear} + ${t.at(row)}`,
    },
  });
  return { t, time, age, service: served, view };
}

/** The earliest year of pay that an average reaches, over a career from `entry`. Undefined if the plan has none. */
export function earliestAveraged(career: Career, entry: number, last: number): number | undefined {
  const lengths = formulasOf(career.basis)
    .flatMap(({ expression }) => partsOf(expression))
    .flatMap((part) => (part.kind === 'call' && part.name === 'final_average' ? part.args : []));
  if (lengths.length === 0) return undefined;
  const starts = span(entry, last).flatMap((t) =>
    lengths.flatMap((years) => {
      const length = (scope: () => Scope): number => unlessFaulty(() => evaluate(years, scope()));
      const projected = [t, t + 1].map((time) => t - length(() => career.scopeAt(t, time)));
      return t < 0 ? projected : [...projected, -length(() => career.accruedScopeAt(t, t + 1, 0))];
    }),
  );
  return Math.floor(starts.filter((start) => start >= -PAST_YEARS).reduce((one, other) => Math.min(one, other), entry));
}

/** The member's pay in each year, before and after the valuation date. */
export class Pay {
  readonly salary: Series;
  private readonly grid: Grid;
  private readonly t: Series;
  private earned?: Series;
  private estimates?: Grid;

  constructor(
    private readonly model: Model,
    readonly service: Term,
    first: number,
    last: number,
  ) {
    const { language, inputs, basis } = model;
    this.grid = new Grid(span(first, last));
    const clock = addClock(model, this.grid, service);
    this.t = clock.t;
    const salary = (this.salary = this.grid.declare({ heading: WORDS[language].salary, format: 'money' }));
    const growth = this.addGrowth(this.grid, clock, salary);
    const back = (t: number): Term => fx`${salary.at(t + 1)} / (1 + ${growth.at(t)})`;
    const past = first < 0 && inputsOfRate(basis.economy.salaryGrowth).has('salary') ? this.addEstimates(first) : back;
    salary.fill((t) =>
      t === 0 ? inputs.amount() : t > 0 ? fx`${salary.at(t - 1)} * (1 + ${growth.at(t - 1)})` : past(t),
    );
    // Year by year from today, so that a long chain of estimates does not overflow the stack.
    for (let t = 0; t >= first; t--) calculate(salary.at(t));
  }

  inYear(t: Term): Term {
    return fx`LOOKUP(${t}, ${this.t}, ${this.salary})`;
  }

  /** The mean pay over the `years` that end at time `end`. `current` is the mean of no years. */
  average(years: Term, end: Term, current: Term): Term {
    if (years === 0) return current;
    const { t, salary } = this;
    const earned = (this.earned ??= this.grid.add(
      { heading: SHEETS[this.model.language].pay.earned, format: 'money' },
      (row, self) =>
        row === 0
          ? 0
          : row > 0
            ? fx`${self.at(row - 1)} + ${salary.at(row - 1)}`
            : fx`${self.at(row + 1)} - ${salary.at(row)}`,
    ));
    const upTo = (time: Term): Term =>
      time === 0
        ? 0
        : fx`LOOKUP(${time}, ${t}, ${earned}) + (${time} - INT(${time})) * LOOKUP(${time}, ${t}, ${salary})`;
    const mean = fx`(${upTo(end)} - ${upTo(fx`${end} - ${years}`)}) / ${years}`;
    return typeof years === 'number' ? mean : fx`IF(${years} == 0, ${current}, ${mean})`;
  }

  sheets(): LiveSheet[] {
    const { basis, language, trace } = this.model;
    const words = SHEETS[language];
    const rate = basis.economy.salaryGrowth;
    const notes = [
      `${ASSUMPTIONS[language].salaryGrowth}: ${rateFor(rate, trace.sex, language)}`,
      ...definitionsIn(basis, formulasOfRate(rate)),
      ...(this.earned ? [words.pay.earnedNote] : []),
    ];
    return [
      { ...words.pay, blocks: [this.grid, ...notes.map(note)] },
      ...(this.estimates ? [{ ...words.pastPay, blocks: [this.estimates] }] : []),
    ];
  }

  private addGrowth(grid: Grid, clock: Clock, salary: Step): Series {
    const { basis, language, inputs } = this.model;
    const { salaryGrowth, extraGrowth } = basis.economy;
    const translator = new Translator(
      this.model,
      grid,
      clock.view((row) => salary.at(row)),
    );
    const label = SHEETS[language].inputs.extraGrowth[basis.methodVersion];
    const extra = inputs.cell('assumptions', { label, format: 'fine-percent' }, extraGrowth ?? 0);
    const heading = ASSUMPTIONS[language].salaryGrowth;
    return grid.add({ heading, format: 'fine-percent' }, (row) => {
      const moves = basis.methodVersion === 1 || Number(clock.t.at(row).content) >= 0;
      return fx`${translator.rate(salaryGrowth, row)} + ${moves ? extra : 0}`;
    });
  }

  /** A spreadsheet cannot solve for the pay that grows into next year's, so it is approached in steps. */
  private addEstimates(first: number): (t: number) => Term {
    const words = SHEETS[this.model.language].pastPay;
    const grid = (this.estimates = new Grid(span(0, -first * ESTIMATES - 1)));
    const yearOf = (row: number): number => -1 - Math.floor(row / ESTIMATES);
    const clock = addClock(this.model, grid, this.service, 0, yearOf);
    const guess = grid.declare({ heading: words.guess, format: 'money' });
    const growth = this.addGrowth(grid, clock, guess);
    const next = (row: number): Term => this.salary.at(yearOf(row) + 1);
    const better = grid.add(
      { heading: words.better, format: 'money' },
      (row) => fx`${next(row)} / (1 + ${growth.at(row)})`,
    );
    guess.fill((row) => (row % ESTIMATES === 0 ? next(row) : better.at(row - 1)));
    return (t) => better.at(-t * ESTIMATES - 1);
  }
}
