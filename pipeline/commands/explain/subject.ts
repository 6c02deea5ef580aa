import type { Formula } from '../../../src/formula/syntax.js';
import { partsOf } from '../../../src/formula/uses.js';
import type { Language } from '../../../src/language.js';
import { Method } from '../../../src/model/method.js';
import type { LegSource, Model, Remark, Sheet } from '../../../src/model/model.js';
import type { Pension, Person } from '../../../src/pensions/legs.js';
import type { Basis, Rate } from '../../../src/basis/basis.js';
import { SEXES, type Member, type Sex } from '../../../src/basis/member.js';
import { formulasOfRate, ratesWithin } from '../../../src/basis/rates.js';
import type { Evaluation } from '../../../src/worksheet/evaluate.js';
import type { Node, Table } from '../../../src/worksheet/graph.js';
import { rateInWords } from '../../stages/reports/sheets/rate-words.js';
import { TERMS } from '../../stages/reports/words/terms.js';
import { displayed } from '../../io/workbook/formats.js';
import { showPlace } from '../../stages/roster/screening/log.js';
import type { Row } from './find-member.js';
import { traceMember, type Trace } from './trace.js';
import { WORDS } from './words.js';

/** A member to explain, with all that the terminal and the workbook are made from. */
export interface Subject {
  name: string;
  valuationDate: string;
  language: Language;
  scenario?: string;
  basis: Basis;
  member: Member;
  method: Method;
  model: Model;
  evaluation: Evaluation;
  trace: Trace;
}

/** @throws ValuationFault as the valuation itself would. */
export function subjectOf(
  run: Pick<Subject, 'name' | 'valuationDate' | 'language' | 'scenario' | 'basis'>,
  row: Row,
): Subject {
  const { member } = row;
  const method = new Method(run.basis, member.children?.length ?? 0);
  const evaluation = method.evaluation(member);
  return {
    ...run,
    member,
    method,
    model: method.of(member.status),
    evaluation,
    trace: traceMember(method, evaluation, row),
  };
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

export function tablesOf({ model }: Subject): Table[] {
  return model.sheets.flatMap(({ tables }) => tables);
}

export function personAt({ mortality, group, male, age }: Person<Node>, evaluation: Evaluation): Person {
  return { mortality, group: evaluation.number(group), male: evaluation.number(male), age: evaluation.number(age) };
}

/** Each leg of each pension in the worksheet, with the people on whom it depends. */
export function pensionsOf(subject: Subject): { table: Table; pension: Pension<Node>; people: Person[] }[] {
  return tablesOf(subject).flatMap((table) =>
    table.steps.flatMap(({ body }) => {
      if (typeof body === 'number' || body.kind !== 'looked-up') return [];
      const { pension, legs } = body.source as LegSource;
      const people = [pension.holder, ...legs.flatMap(({ alive, dead }) => [...alive, ...dead])].map((person) =>
        personAt(person, subject.evaluation),
      );
      return { table, pension, people };
    }),
  );
}

export function nameOf({ mortality, male, age }: Person, language: Language): string {
  return `${WORDS[language].life[mortality]} (${SEXES[male]}, ${age})`;
}

export function mortalityInWords(person: Person, { basis, language }: Subject): string[] {
  const rate = basis.mortality[person.mortality];
  return [
    `${nameOf(person, language)}: ${rateFor(rate, SEXES[person.male], language)}`,
    ...definitionsIn(basis, [rate]),
  ];
}

/** Its notes end with the named formulas that its rules use. */
export function sheetInWords(
  sheet: Sheet,
  { basis, member, language }: Subject,
): { name: string; title?: string; about: string; notes: string[] } {
  const said = (remark: Remark): string => {
    if (!('rule' in remark)) return remark[language];
    const { label, rule } = remark;
    return `${label[language]}: ${'text' in rule ? rule.text : rateFor(rule, member.sex, language)}`;
  };
  const rules = [...sheet.about, ...sheet.notes].flatMap((remark) => ('rule' in remark ? remark.rule : []));
  return {
    name: sheet.name[language],
    title: sheet.title?.[language],
    about: sheet.about.map((remark) => said(remark) + ('rule' in remark ? '.' : '')).join(' '),
    notes: [...sheet.notes.map(said), ...definitionsIn(basis, rules)],
  };
}

/** `name = formula` for each named formula that the rules use. */
function definitionsIn({ plan }: Basis, rules: (Formula | Rate)[]): string[] {
  const formulas = rules.flatMap((rule) => ('text' in rule ? rule : formulasOfRate(rule)));
  const parts = formulas.flatMap(({ expression }) => partsOf(expression));
  return plan.definitions
    .filter(({ name }) => parts.some((part) => part.kind === 'defined' && part.name === name))
    .map(({ name, text }) => `${name} = ${text}`);
}

/** A rate in words, as it applies to one sex. */
function rateFor(rate: Rate, sex: Sex, language: Language): string {
  const own = ratesWithin(rate, sex).find(({ kind }) => kind !== 'by-sex') as Rate;
  return rateInWords(own, language).replaceAll('\n', '. ');
}
