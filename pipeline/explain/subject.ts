import type { Stream } from '../../src/benefits/streams.js';
import type { Formula } from '../../src/formula/syntax.js';
import { partsOf } from '../../src/formula/uses.js';
import { CAUSES, type Basis, type Cause, type Contribution, type Rate } from '../../src/valuation/basis.js';
import { memberMethods, methodColumn } from '../../src/valuation/columns.js';
import type { Member, Sex } from '../../src/valuation/member.js';
import { isZero, ratesWithin } from '../../src/valuation/rates.js';
import type { Language } from '../language.js';
import { rateInWords } from '../reports/valuation/rate-words.js';
import { PLAN } from '../reports/valuation/words/plan.js';
import { TERMS } from '../reports/valuation/words/terms.js';
import { displayed } from '../reports/workbook/formats.js';
import { showPlace } from '../roster/log.js';
import type { Trace } from './steps.js';
import { contributionsOn } from './trace.js';
import { WORDS } from './words.js';

/** A member to explain, with all that the terminal and the workbook are made from. */
export interface Subject {
  name: string;
  valuationDate: string;
  language: Language;
  scenario?: string;
  basis: Basis;
  member: Member;
  trace: Trace;
}

/** Whose figures these are, in a line. */
export function caption({ name, valuationDate, language, scenario, trace }: Subject): string {
  const words = WORDS[language];
  const date = TERMS[language].valuationAt(displayed(valuationDate, 'date', language));
  return [words.member(trace.id), name, date, ...(scenario === undefined ? [] : [words.scenario(scenario)])].join(
    ' · ',
  );
}

/** The facts that no calculation takes as an input to change. */
export function identity({ language, trace }: Subject): [label: string, text: string][] {
  const terms = TERMS[language];
  return [
    [WORDS[language].row, showPlace(trace)],
    [terms.heading.status, terms.status[trace.status]],
    [terms.heading.sex, trace.sex],
    [terms.heading.age, String(trace.age)],
  ];
}

/** The money columns of `members.csv` in order, each with its name in words. */
export function figureLabels({ basis, language }: Subject): [column: string, label: string][] {
  const terms = TERMS[language];
  const parts = (column: 'pvfb' | 'pvfc', items: { name: string }[]): [string, string][] => [
    [column, terms[column]],
    ...items.map(({ name }): [string, string] => [`${column}_${name}`, `  ${name}`]),
  ];
  return [
    ...parts('pvfb', basis.plan.benefits),
    ['pv_salaries', terms.pvSalaries],
    ...parts('pvfc', basis.plan.contributions),
    ['reserve', terms.reserve],
    ...memberMethods(basis).flatMap((method): [string, string][] => [
      [methodColumn(method, 'liability'), `${terms.method[method]}: ${WORDS[language].liability}`],
      [methodColumn(method, 'normal_cost'), `${terms.method[method]}: ${WORDS[language].normalCost}`],
    ]),
  ];
}

/** The causes that have a rate. Retirement at the final age needs none. */
export function causesWithRates({ decrements }: Basis): Cause[] {
  return CAUSES.filter((cause) => !isZero(decrements.rates[cause]));
}

export function streamTitle({ benefit, moment, causes }: Stream, language: Language): string {
  const exits = causes.map((cause) => TERMS[language].cause[cause].toLowerCase()).join(', ');
  return `${PLAN[language].benefit(benefit.name)} (${moment === 'start' ? WORDS[language].retiringAtStart : exits})`;
}

/** A benefit's rules in a sentence or two. */
export function benefitRules({ benefit }: Stream, language: Language): string {
  const plan = PLAN[language];
  const ofPension = benefit.form === 'pension';
  const rules: [string, string | false | undefined][] = [
    [plan.amount, benefit.amount.text],
    [plan.when, benefit.when?.text],
    [plan.share, benefit.share?.text],
    [plan.startAge, ofPension && displayed(benefit.startAge, 'number', language)],
    [plan.reversion, ofPension && benefit.reversion > 0 && displayed(benefit.reversion, 'percent', language)],
  ];
  const stated = rules.filter(([, text]) => text).map(([label, text]) => `${label}: ${text}.`);
  return [`${plan.form[benefit.form]}.`, ...stated].join(' ');
}

/** `name = formula` for each named formula that `formulas` use. */
export function definitionsIn({ plan }: Basis, formulas: Formula[]): string[] {
  const parts = formulas.flatMap(({ expression }) => partsOf(expression));
  return plan.definitions
    .filter(({ name }) => parts.some((part) => part.kind === 'defined' && part.name === name))
    .map(({ name, text }) => `${name} = ${text}`);
}

/** The formula of each contribution on pay or on pensions, and the named formulas that they use. */
export function contributionRules(basis: Basis, base: Contribution['base'], language: Language): string[] {
  const contributions = contributionsOn(basis, base);
  return [
    ...contributions.map(({ name, amount }) => `${WORDS[language].contribution(name)} = ${amount.text}`),
    ...definitionsIn(
      basis,
      contributions.map(({ amount }) => amount),
    ),
  ];
}

/** A rate in words, as it applies to one sex. */
export function rateFor(rate: Rate, sex: Sex, language: Language): string {
  const own = ratesWithin(rate, sex).find(({ kind }) => kind !== 'by-sex') as Rate;
  return rateInWords(own, language).replaceAll('\n', '. ');
}
