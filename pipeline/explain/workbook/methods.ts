import type { MemberMethod } from '../../../src/valuation/basis.js';
import { heading } from '../../reports/valuation/parts.js';
import { TERMS } from '../../reports/valuation/words/terms.js';
import type { Format } from '../../reports/workbook/types.js';
import { CellList, Grid, type Series } from '../live/blocks.js';
import { fx, plus, times, type Term } from '../live/term.js';
import { streamTitle } from '../subject.js';
import { WORDS } from '../words.js';
import type { Exits } from './exits.js';
import type { LiveSheet, Model } from './model.js';
import { addClock, type Clock, type Pay } from './pay.js';
import type { Service } from './service.js';
import { Translator } from './translate.js';

export interface Funded {
  liability: Term;
  normalCost: Term;
  blocks: LiveSheet['blocks'];
}

type Credits = Record<'liability' | 'normalCost', (t: number) => Term>;

/** The projected or the traditional unit credit: a table for each benefit. */
export function unitCredit(model: Model, method: 'puc' | 'tuc', pay: Pay, benefits: Exits[]): Funded {
  const { language } = model;
  const terms = TERMS[language];
  const tables = benefits.map((exits) => {
    const grid = new Grid(exits.grid.rows);
    const clock = addClock(model, grid, pay.service, exits.stream.fraction);
    const credits = (method === 'puc' ? projected : traditional)(model, grid, clock, pay, exits);
    const liability = grid.add({ heading: terms.liability, format: 'money' }, credits.liability);
    const normalCost = grid.add({ heading: terms.normalCost, format: 'money' }, credits.normalCost);
    return { liability, normalCost, blocks: [heading(streamTitle(exits.stream, language)), grid] };
  });
  return {
    liability: plus(tables.map(({ liability }) => liability.total())),
    normalCost: plus(tables.map(({ normalCost }) => normalCost.total())),
    blocks: tables.flatMap(({ blocks }) => blocks),
  };
}

function projected({ language }: Model, grid: Grid, { time, service }: Clock, pay: Pay, exits: Exits): Credits {
  const value = grid.add({ heading: TERMS[language].presentValue, format: 'money' }, (t) => exits.presentValue.at(t));
  return {
    liability: (t) => fx`IF(${service.at(t)} == 0, ${value.at(t)}, ${value.at(t)} * ${pay.service} / ${service.at(t)})`,
    normalCost: (t) => fx`IF(${service.at(t)} == 0, 0, ${value.at(t)} * MIN(1, ${time.at(t)}) / ${service.at(t)})`,
  };
}

function traditional(model: Model, grid: Grid, clock: Clock, pay: Pay, exits: Exits): Credits {
  const words = WORDS[model.language];
  const accrued = (frozenAt: 0 | 1, group: string): Series => {
    const until = (t: number): Term => (frozenAt === 0 ? 0 : fx`MIN(1, ${clock.time.at(t)})`);
    const service = grid.add(
      { heading: words.service, format: 'decimal', group },
      (t) => fx`${pay.service} + ${until(t)}`,
    );
    const salary = grid.add({ heading: words.salary, format: 'money', group }, (t) =>
      pay.salary.at(Math.min(frozenAt, t)),
    );
    const view = clock.view((t) => salary.at(t));
    const translator = new Translator(model, grid, {
      ...view,
      variables: { ...view.variables, service: (t) => service.at(t) },
      finalAverage: (years, t) => pay.average(years, until(t), salary.at(t)),
      group,
    });
    return grid.add(
      { heading: words.amount, format: 'money', group },
      (t) => fx`IF(${exits.probability.at(t)} == 0, 0, ${translator.formula(exits.stream.benefit.amount, t)})`,
    );
  };
  const [today, inAYear] = [accrued(0, words.accrued), accrued(1, words.accruedNext)];
  const unit = grid.add({ heading: words.valueOfOne, format: 'factor' }, (t) => times(exits.weights(t)));
  return {
    liability: (t) => fx`${today.at(t)} * ${unit.at(t)}`,
    normalCost: (t) => fx`(${inAYear.at(t)} - ${today.at(t)}) * ${unit.at(t)}`,
  };
}

/** The years to come and the years since entry. Both have the same rates from time 0, so the first serves twice. */
export interface WholeCareer {
  future: Service;
  past: Service;
  pvfb: Term;
  pastBenefits: Term;
  /** The chance, from entry, of being in service today. */
  reachesToday: Term;
  /** The present value of a level 1 over the months before the first whole year, and that year's pay. */
  partYear: Term;
  entrySalary: Term;
}

export function entryAgeNormal({ language }: Model, method: MemberMethod, career: WholeCareer): Funded {
  const { future, past, pvfb, pastBenefits, reachesToday } = career;
  const labels = WORDS[language].entryAge;
  const onPay = method === 'ean-percent';
  const [pay, format]: ['pvPay' | 'payFactor', Format] = onPay ? ['pvPay', 'money'] : ['payFactor', 'factor'];
  const list = new CellList();
  const line = (label: string, content: Term, shown: Format = format): Term =>
    list.line({ label, format: shown }, content);

  const benefits = line(labels.benefits, fx`${pastBenefits} + ${reachesToday} * ${pvfb}`, 'money');
  const part = career.partYear && line(labels.partYear, times([career.partYear, onPay ? career.entrySalary : 1]));
  const fromEntry = line(
    onPay ? labels.pay : labels.levelPay,
    fx`${part} + ${past[pay].total()} + ${reachesToday} * ${future[pay].total()}`,
  );
  const level = line(labels.level, fx`IF(${fromEntry} > 0, ${benefits} / ${fromEntry}, 0)`, 'rate');
  const toCome = line(onPay ? labels.future : labels.levelFuture, future[pay].total());
  const firstYear = line(labels.firstYear, future[pay].at(0));
  return {
    liability: line(labels.liability, fx`${pvfb} - ${level} * ${toCome}`, 'money'),
    normalCost: line(labels.normalCost, fx`${level} * ${firstYear}`, 'money'),
    blocks: [heading(TERMS[language].method[method]), list],
  };
}
