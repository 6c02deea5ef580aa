import { competingCauses } from '../../../src/benefits/streams.js';
import type { Basis, Cause } from '../../../src/valuation/basis.js';
import { SUM_TOLERANCE } from '../../../src/valuation/exits.js';
import { formulasOfRate } from '../../../src/valuation/rates.js';
import { ASSUMPTIONS } from '../../reports/valuation/words/assumptions.js';
import { TERMS } from '../../reports/valuation/words/terms.js';
import { Grid, type Series } from '../live/blocks.js';
import { fx, plus, times, type Term } from '../live/term.js';
import { causesWithRates, contributionRules, definitionsIn, rateFor } from '../subject.js';
import { contributionsOn } from '../trace.js';
import { WORDS } from '../words.js';
import type { Model } from './model.js';
import { addClock, type Pay } from './pay.js';
import { Translator } from './translate.js';
import { SHEETS } from './words.js';

/** A member's own service table, over the years to come or those since entry. */
export interface Service {
  grid: Grid;
  inService: Series;
  retireAtStart: Series;
  /** The chance of being in service once the year's first retirements have gone. */
  working: Series;
  dependent: Map<Cause, Series>;
  staying: Series;
  payFactor: Series;
  pvPay: Series;
  /** The present value of each contribution on pay, by name. */
  contributions: Map<string, Term>;
}

/** @param entry For the past: the time at which the member joined. Rows before it are idle. */
export function serviceTable(model: Model, pay: Pay, years: number[], finalAge: Term, entry?: Term): Service {
  const { basis, language, inputs, instalments } = model;
  const [words, sheet] = [WORDS[language], SHEETS[language].service];
  const { rates, retirementTiming, exitTiming } = basis.decrements;
  const grid = new Grid(years, 2);
  const clock = addClock(model, grid, pay.service);
  const salary = grid.add({ heading: words.salary, format: 'money' }, (t) => pay.salary.at(t));
  const inService = grid.declare({ heading: words.inService, format: 'rate' });
  const onPay = entry === undefined ? contributionsOn(basis, 'salary') : [];
  const rated = causesWithRates(basis);
  const translator = new Translator(model, grid, {
    ...clock.view((t) => salary.at(t)),
    finalAverage: (length, t) => pay.average(length, clock.t.at(t), salary.at(t)),
    inUse: entry === undefined ? undefined : (t) => fx`${inService.at(t)} > 0`,
    group: words.named,
  }).prepare(
    onPay.map(({ amount }) => amount),
    rated.map((cause) => rates[cause]),
  );

  const retireAtStart = grid.add({ heading: words.retireAtStart, format: 'rate' }, (t) => {
    const early =
      retirementTiming === 'start-of-year' && rated.includes('retirement') ? translator.rate(rates.retirement, t) : 0;
    return fx`IF(${inService.at(t)} == 0, 0, IF(${clock.age.at(t)} >= ${finalAge}, 1, ${early}))`;
  });
  const working = grid.add(
    { heading: sheet.working, format: 'rate' },
    (t) => fx`${inService.at(t)} * (1 - ${retireAtStart.at(t)})`,
  );
  const ifWorking = (t: number, term: Term): Term => fx`IF(${working.at(t)} == 0, 0, ${term})`;
  const { dependent, staying } = addCompetition(model, grid, (cause, t) =>
    ifWorking(t, translator.rate(rates[cause], t)),
  );
  inService.fill((t) => {
    const carried = t === years[0] ? 0 : fx`${working.at(t - 1)} * ${staying.at(t - 1)}`;
    return entry === undefined ? carried || 1 : fx`IF(${clock.t.at(t)} == ${entry}, 1, ${carried})`;
  });

  const discounts = instalments.discounts(grid, clock.t, 0);
  const gone = { 'start-of-year': 1, 'mid-year': instalments.fraction, 'end-of-year': 0 }[exitTiming];
  const payFactor = grid.add({ heading: words.payFactor, format: 'factor' }, (t) => {
    const paid = fx`${instalments.weight} * ${discounts(t)} * (1 - ${gone} * (1 - ${staying.at(t)}))`;
    return fx`${inputs.units()} * ${working.at(t)} * SUMPRODUCT(${paid})`;
  });
  const pvPay = grid.add({ heading: words.pvPay, format: 'money' }, (t) => fx`${salary.at(t)} * ${payFactor.at(t)}`);
  const contributions = new Map(
    onPay.map(({ name, amount }) => {
      const group = words.contribution(name);
      const paid = grid.add({ heading: words.amount, format: 'money', group }, (t) =>
        ifWorking(t, translator.formula(amount, t)),
      );
      const heading = TERMS[language].presentValue;
      return [
        name,
        grid.add({ heading, format: 'money', group }, (t) => fx`${paid.at(t)} * ${payFactor.at(t)}`).total(),
      ];
    }),
  );
  return { grid, inService, retireAtStart, working, dependent, staying, payFactor, pvPay, contributions };
}

function addCompetition(
  { basis, language }: Model,
  grid: Grid,
  rate: (cause: Cause, t: number) => Term,
): Pick<Service, 'dependent' | 'staying'> {
  const words = WORDS[language];
  const { conversion } = basis.decrements;
  const causes = competingCauses(basis);
  const addRates = (group: string, content: (index: number, t: number) => Term): Series[] =>
    causes.map((cause, index) =>
      grid.add({ heading: TERMS[language].cause[cause], format: 'rate', group }, (t) => content(index, t)),
    );

  const given = addRates(conversion === 'none' ? words.dependent : words.independent, (index, t) =>
    rate(causes[index], t),
  );
  const inYear = (t: number): Term[] => given.map((series) => series.at(t));
  const staying = grid.add({ heading: words.staying, format: 'rate' }, (t) =>
    conversion === 'none' ? remainder(inYear(t)) : times(inYear(t).map((q) => fx`1 - ${q}`)),
  );
  const dependent =
    conversion === 'none'
      ? given
      : addRates(words.dependent, (index, t) => converted(conversion, inYear(t), index, staying.at(t)));
  return { dependent: new Map(causes.map((cause, index) => [cause, dependent[index]])), staying };
}

function remainder(rates: Term[]): Term {
  const left = fx`1 - ${plus(rates)}`;
  return fx`IF(${left} < -${SUM_TOLERANCE}, NA(), IF(${left} < ${SUM_TOLERANCE}, 0, ${left}))`;
}

function converted(conversion: Basis['decrements']['conversion'], rates: Term[], index: number, staying: Term): Term {
  const own = rates[index];
  if (conversion === 'constant-force') {
    const certain = plus(rates.map((q) => fx`IF(${q} == 1, 1, 0)`));
    const share = fx`LN(1 - ${own}) / LN(${staying}) * (1 - ${staying})`;
    return fx`IF(${staying} == 1, 0, IF(${staying} == 0, IF(${own} == 1, 1 / ${certain}, 0), ${share}))`;
  }
  // The integral of ∏(1 − u·q) over the other causes, of which there are three at most.
  const [a = 0, b = 0, c = 0] = rates.filter((_, other) => other !== index);
  const pairs = fx`${a} * ${b} + ${a} * ${c} + ${b} * ${c}`;
  const over = (term: Term, divisor: number): Term => (term === 0 ? 0 : fx`${term} / ${divisor}`);
  return fx`${own} * (1 - ${over(plus([a, b, c]), 2)} + ${over(pairs, 3)} - ${over(times([a, b, c]), 4)})`;
}

/** The assumptions and rules behind the table, in words. */
export function serviceNotes({ basis, language, trace }: Model): string[] {
  const assumptions = ASSUMPTIONS[language];
  const { rates, conversion, exitTiming } = basis.decrements;
  const rated = causesWithRates(basis);
  return [
    ...rated.map((cause) => `${TERMS[language].cause[cause]}: ${rateFor(rates[cause], trace.sex, language)}`),
    ...definitionsIn(
      basis,
      rated.flatMap((cause) => formulasOfRate(rates[cause])),
    ),
    `${assumptions.conversion[conversion]}. ${WORDS[language].dependentNote}`,
    `${assumptions.exitTimingLabel}: ${assumptions.exitTiming[exitTiming].toLowerCase()}.`,
    WORDS[language].careerNote,
    ...contributionRules(basis, 'salary', language),
  ];
}
