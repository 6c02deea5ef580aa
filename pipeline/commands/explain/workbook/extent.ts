import { finalAge } from '../../../../src/model/exits.js';
import { SERVICE } from '../../../../src/model/inputs.js';
import { careerRates } from '../../../../src/basis/formulas.js';
import { ratesWithin } from '../../../../src/basis/rates.js';
import { partsOf, REACH, type Table } from '../../../../src/worksheet/graph.js';
import { span } from '../live/blocks.js';
import { fx } from '../live/term.js';
import { tablesOf, type Subject } from '../subject.js';
import { unlessFaulty } from '../../../../src/basis/fault.js';
import type { Inputs } from './inputs.js';
import { SHEETS } from './words.js';

/** The tables reach this many years further back than they need, so that the reader can raise the service. */
const SPARE_YEARS = 5;

/** The years that each table has rows for. The inputs that would need others are given limits. */
export function extent(subject: Subject, inputs: Inputs): (table: Table) => number[] {
  const { basis, member, model, evaluation, trace, language } = subject;
  if (!('awards' in model)) return () => [0];
  const words = SHEETS[language].inputs;
  const last = Math.max(0, basis.decrements.finalAge - trace.age);

  // A select table's rates are values, read at the member's completed years.
  const isSelect = careerRates(basis).some((rate) =>
    ratesWithin(rate, member.sex).some((part) => part.kind === 'table' && part.table.shape === 'select'),
  );
  const least = isSelect ? Math.floor(member.service) : 0;
  const bound = Math.floor(member.service) + 1 + (isSelect ? 0 : SPARE_YEARS);
  const service = inputs.of(SERVICE, member.service, words.between(least, bound));
  const final = inputs.of(finalAge(basis), basis.decrements.finalAge, words.atMost(trace.age + last));
  inputs.limits.push(fx`${service} >= ${least}`, fx`${service} < ${bound}`, fx`${final} <= ${trace.age + last}`);

  // Only year 0's exits bear on the cost of a terminal benefit, unless it is a rival to others.
  const firstYearOnly = model.terminal.flatMap(({ table, offer }) => (offer ? [] : table));
  const inSpan = (table: Table, spare: number): number[] => {
    const { rows } = table;
    if (typeof rows === 'string' || firstYearOnly.includes(table)) return [0];
    return rows.first === 0 ? span(0, last) : span(evaluation.number(rows.first) - spare, rows.end - 1);
  };
  // Accounts go back as far as any career does, and to entry if one of them is built from there.
  const { accounts } = model.pay;
  const isFromEntry = model.entryAge || [...accounts.ledgers.keys()].some(({ opening }) => !opening);
  const yearsOf = (table: Table, spare: number): number[] =>
    table === accounts.table ? span(isFromEntry ? -Math.floor(member.service) - spare : 0, last) : inSpan(table, spare);

  const read = tablesOf(subject).flatMap((table) => {
    const times = partsOf(table.steps.filter(({ optional }) => optional)).flatMap((part) =>
      part.kind === 'at' ? [part.time] : [],
    );
    return yearsOf(table, 0).flatMap((t) =>
      times.map((time) => Number(unlessFaulty(() => evaluation.number(time, t))) - 1 - SPARE_YEARS),
    );
  });
  const years = [
    ...tablesOf(subject).map((table) => yearsOf(table, SPARE_YEARS)[0]),
    ...read.filter((time) => time >= -REACH - SPARE_YEARS - 1),
  ];
  const earliest = Math.floor(years.reduce((one, other) => Math.min(one, other), 0));
  return (table) => (table === model.pay.salary.table ? span(earliest, last) : yearsOf(table, SPARE_YEARS));
}
