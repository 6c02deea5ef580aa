import type { Formula } from '../formula/syntax.js';
import { inEachLanguage } from '../language.js';
import { PENSION_FORMULAS, type Basis, type PensionTerms } from '../basis/basis.js';
import { ValuationFault, type Quantity } from '../basis/fault.js';
import { ABSENT } from '../basis/member.js';
import { FUTURE_YEARS } from '../basis/time.js';
import { fx, type Condition, type Heading, type Input, type Node, type Table } from '../worksheet/graph.js';
import { FACTS, input } from './inputs.js';
import type { Remark } from './model.js';
import { heading } from './terms.js';
import { constantOf, type View } from './view.js';

const HEADINGS = {
  indexation: heading('fine-percent', 'Pension increases', 'Reajuste dos benefícios'),
  reversion: heading('percent', 'Part that passes to the spouse', 'Reversão em pensão ao cônjuge'),
  earliestAge: heading('number', 'Starts no earlier than age', 'Idade mínima de início'),
  startAge: heading('number', 'Starts at age', 'Idade de início'),
  endAge: heading('number', 'Ends at age', 'Idade de término'),
  start: heading('number', 'Start time', 'Momento do início'),
  revaluation: heading('fine-percent', 'Increases until it starts', 'Correção até o início'),
  revalued: heading('factor', 'Revaluation factor', 'Fator de correção'),
  term: heading('number', 'Years paid', 'Anos de pagamento'),
  guarantee: heading('number', 'Years guaranteed', 'Anos garantidos'),
  deathInDeferment: heading('whole', 'Covers a death before it starts', 'Cobre a morte antes do início'),
  survivors: heading('money', "Survivors' pension", 'Pensão aos dependentes'),
  deathGrant: heading('money', 'Death grant', 'Pecúlio por morte'),
  spouseTerm: heading('number', "Years of the spouse's pension", 'Anos de pensão ao cônjuge'),
};

/** Where a pension's terms are worked out. */
export interface Setting {
  table: Table;
  view: View;
  when?: Condition;
  /** The benefit's, for the labels of its inputs. */
  name?: string;
}

/** A pension's terms, but for its amounts and its family. */
export interface Terms {
  awarded: Node;
  start: Node;
  /** What the amount grows by until the start. */
  revalued: Node;
  indexation: Node;
  /** In whole years from the start. */
  end: Node;
  guarantee: Node;
  /** 1 if survivors are paid after a death before the start. */
  covered: Node;
}

/** Those that are formulas, for a reader. */
export function rulesOfTerms(terms: PensionTerms): Remark[] {
  return (['startAge', ...PENSION_FORMULAS] as const).flatMap((key) =>
    typeof terms[key] === 'object' ? { label: HEADINGS[key].label, rule: terms[key] } : [],
  );
}

/** A term that differs between members or years has a column. */
export function addTerm({ table, when }: Setting, title: Heading, value: Node, isConstant: boolean): Node {
  return isConstant ? value : table.step(title, value, { when });
}

function named({ name }: Setting, { label, format }: Heading): Heading {
  if (name === undefined) return { label, format };
  return { format, label: inEachLanguage((language) => `${name}: ${label[language].toLowerCase()}`) };
}

type Key = keyof typeof HEADINGS;

function formulaTerm(
  setting: Setting,
  key: Key,
  formula: Formula,
  quantity: Quantity,
  shape = (value: Node) => value,
): Node {
  const value = setting.view.formula(formula, quantity, named(setting, HEADINGS[key]).label);
  return addTerm(setting, HEADINGS[key], shape(value), constantOf(formula.expression) !== undefined);
}

/** To the nearest, halves up. No payment is further off than `FUTURE_YEARS`, so longer terms share a key. */
export function wholeYears(setting: Setting, key: 'term' | 'guarantee' | 'spouseTerm', formula: Formula): Node {
  return formulaTerm(
    setting,
    key,
    formula,
    'number',
    (years) => fx`max(0, min(${FUTURE_YEARS}, floor(${years} + 0.5)))`,
  );
}

export function reversionOf(setting: Setting, { reversion }: PensionTerms): Node {
  return input('plan', named(setting, HEADINGS.reversion), reversion);
}

/** When a pension from this age starts, for someone who can have it from `time`: at once, or at a whole age. */
export function startAt(age: Node, time: Node): Node {
  return fx`if(${age} <= ${FACTS.age} + ${time}, ${time}, min(${FUTURE_YEARS}, ceil(${age})) - ${FACTS.age})`;
}

function ageInput(section: Input['section'], title: Heading, age: Node): Input {
  return { ...input(section, title, age), wholeYears: true };
}

function waitingFor({ table }: Setting, age: Input, time: Node): Node {
  return table.step(HEADINGS.start, fx`max(${time}, ${age} - ${FACTS.age})`);
}

/** Those of a benefit, for an exit at `time`. */
export function termsOnExit(basis: Basis, setting: Setting, rules: PensionTerms, time: Node): Terms {
  const { startAge } = rules;
  const start =
    startAge === undefined
      ? time
      : typeof startAge === 'number'
        ? waitingFor(setting, ageInput('plan', named(setting, HEADINGS.earliestAge), startAge), time)
        : setting.table.step(HEADINGS.start, startAt(formulaTerm(setting, 'earliestAge', startAge, 'number'), time));
  return termsFrom(basis, setting, rules, time, start);
}

/** Those of a member who is no longer active. The roster's own ages come first. */
export function termsInPayment(basis: Basis, setting: Setting, isDeferred: boolean): Terms {
  const terms = termsFrom(basis, setting, basis.plan.inPayment, 0, isDeferred ? deferredStart(basis, setting) : 0);
  const years = fx`max(0, ${ageInput('member', HEADINGS.endAge, FACTS.endAge)} - ${FACTS.age} - ${terms.start})`;
  return { ...terms, end: fx`if(${FACTS.endAge} == ${ABSENT}, ${terms.end}, ${earlier(terms.end, years)})` };
}

/** Of two numbers of years, either of which may be endless. */
export function earlier(one: Node, other: Node): Node {
  return one === Infinity ? other : other === Infinity ? one : fx`min(${one}, ${other})`;
}

function deferredStart({ plan }: Basis, setting: Setting): Node {
  const { startAge = NaN } = plan.inPayment;
  const orPlans = (age: Node): Node => fx`if(${FACTS.startAge} == ${ABSENT}, ${age}, ${FACTS.startAge})`;
  if (typeof startAge === 'object') {
    const age = setting.table.step(HEADINGS.startAge, orPlans(setting.view.formula(startAge, 'number')));
    return setting.table.step(HEADINGS.start, startAt(age, 0));
  }
  const fault = (): Error => new ValuationFault('plan.in_payment.start_age', { code: 'noStartAge' });
  const age = setting.view.checked(orPlans(startAge), [0, Infinity], fault);
  return waitingFor(setting, ageInput('member', HEADINGS.startAge, age), 0);
}

function termsFrom({ economy }: Basis, setting: Setting, rules: PensionTerms, awarded: Node, start: Node): Terms {
  const { revaluation, deathInDeferment: cover } = start === awarded ? ({} as PensionTerms) : rules;
  const rate = revaluation && formulaTerm(setting, 'revaluation', revaluation, 'growth');
  return {
    awarded,
    start,
    revalued:
      rate === undefined ? 1 : setting.table.step(HEADINGS.revalued, fx`(1 + ${rate}) ^ (${start} - ${awarded})`),
    indexation: rules.indexation
      ? formulaTerm(setting, 'indexation', rules.indexation, 'growth')
      : input('assumptions', HEADINGS.indexation, economy.indexation),
    end: rules.term ? wholeYears(setting, 'term', rules.term) : Infinity,
    guarantee: rules.guarantee ? wholeYears(setting, 'guarantee', rules.guarantee) : 0,
    covered: cover ? formulaTerm(setting, 'deathInDeferment', cover, 'condition', (is) => fx`if(${is}, 1, 0)`) : 0,
  };
}
