import type { Formula } from '../../../src/formula/syntax.js';
import { partsOf } from '../../../src/formula/uses.js';
import type { Language } from '../../../src/language.js';
import { Method } from '../../../src/model/method.js';
import type { Career } from '../../../src/model/career.js';
import type { Inactive } from '../../../src/model/inactive.js';
import { rateOf } from '../../../src/model/mortality.js';
import type { LegSource, Remark, Sheet } from '../../../src/model/model.js';
import type { Person } from '../../../src/pensions/legs.js';
import type { Prices } from '../../../src/pensions/prices.js';
import type { Basis, Rate } from '../../../src/basis/basis.js';
import { SEXES, type Member, type Sex } from '../../../src/basis/member.js';
import { formulasOfRate, ratesWithin } from '../../../src/basis/rates.js';
import type { Evaluation } from '../../../src/worksheet/evaluate.js';
import { partsOf as nodesOf, type Node, type Table, type Total } from '../../../src/worksheet/graph.js';
import { percentage, rateInWords } from '../../stages/reports/sheets/rate-words.js';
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
  model: Career | Inactive;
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
    trace: traceMember(method, evaluation, row, run.valuationDate),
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

/** What a reader needs of the config and the roster, and no cell or column shows. */
export function conventions({ basis, language, trace }: Subject): [label: string, text: string][] {
  const words = WORDS[language];
  const { discountAt } = basis.economy;
  const { childAgeLimit: limit, children: births } = basis.family;
  const { spouse, children = [] } = trace.pension ?? {};
  const ages = children.map(({ age }) => age).join(', ');
  const hasBirths = !trace.pension && births.length > 0;
  const lines: [string, string | false | undefined][] = [
    [words.spouse, spouse && words.spouseIs(spouse.sex, spouse.age, spouse.assumed)],
    [words.children, limit !== undefined && ages && words.childrenAre(ages, limit, children[0].assumed)],
    [words.assumedChildren, limit !== undefined && hasBirths && words.bornAt(births.join(', '), limit)],
    [words.discountedFrom, discountAt !== 'payment' && words.point[discountAt]],
  ];
  return lines.filter((line): line is [string, string] => Boolean(line[1]));
}

export function tablesOf({ model }: Subject): Table[] {
  return model.sheets.flatMap(({ tables }) => tables);
}

/** The sums of columns that the figures come from. */
export function totalsOf({ model }: Subject): Total[] {
  return nodesOf(model.figures).filter((part) => part.kind === 'total');
}

/** Someone on whom a pension depends, or the plan's `factor` with some name, which has its own `prices`. */
export interface Annuitant extends Person {
  prices: Prices;
  factor?: string;
}

export function annuitantOf(person: Person<Node>, prices: Prices, { evaluation, method }: Subject): Annuitant {
  const [group, male, age] = [person.group, person.male, person.age].map((node) => evaluation.number(node));
  return { mortality: person.mortality, group, male, age, prices, factor: method.factors.nameOf(prices) };
}

/** Each part of each pension in the worksheet, with the people on whom it depends. */
export function pensionsOf(subject: Subject): (LegSource & { table: Table; people: Annuitant[] })[] {
  return tablesOf(subject).flatMap((table) =>
    table.steps.flatMap(({ body }) => {
      if (typeof body === 'number' || body.kind !== 'looked-up') return [];
      const source = body.source as LegSource;
      const people = [source.pension.holder, ...source.legs.flatMap(({ alive, dead }) => [...alive, ...dead])];
      return { ...source, table, people: people.map((person) => annuitantOf(person, source.prices, subject)) };
    }),
  );
}

export function nameOf({ mortality, male, age, factor }: Annuitant, language: Language): string {
  return `${factor ?? WORDS[language].life[mortality]} (${SEXES[male]}, ${age})`;
}

export function mortalityInWords(person: Annuitant, { basis, language }: Subject): string[] {
  const rate = rateOf(person.prices.basis, person);
  return [
    `${nameOf(person, language)}: ${rateFor(rate, SEXES[person.male], language)}`,
    ...definitionsIn(basis, [rate], language),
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
    notes: [...sheet.notes.map(said), ...definitionsIn(basis, rules, language)],
  };
}

/** `name = formula` for each named formula that the rules use, and what each factor and lookup table is. */
function definitionsIn({ plan }: Basis, rules: (Formula | Rate)[], language: Language): string[] {
  const words = WORDS[language];
  const formulas = rules.flatMap((rule) => ('text' in rule ? rule : formulasOfRate(rule)));
  const parts = formulas.flatMap(({ expression }) => partsOf(expression));
  const isUsed = (kind: 'defined' | 'factor', name: string): boolean =>
    parts.some((part) => part.kind === kind && part.name === name);
  const tables = parts.flatMap((part) => (part.kind === 'lookup' ? part.table : []));
  return [
    ...plan.definitions.filter(({ name }) => isUsed('defined', name)).map(({ name, text }) => `${name} = ${text}`),
    ...plan.factors
      .filter(({ name }) => isUsed('factor', name))
      .map(({ name, rate }) => words.factor(name, percentage(rate, language))),
    ...new Set(tables.map(({ name, between }) => words.lookup[between](name))),
  ];
}

/** A rate in words, as it applies to one sex. */
function rateFor(rate: Rate, sex: Sex, language: Language): string {
  const own = ratesWithin(rate, sex).find(({ kind }) => kind !== 'by-sex') as Rate;
  return rateInWords(own, language).replaceAll('\n', '. ');
}
