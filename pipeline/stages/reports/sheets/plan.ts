import {
  hasSurvivors,
  type Benefit,
  type Factor,
  type PensionTerms,
  type Plan,
  type Result,
} from '../../../../src/basis/basis.js';
import { formulasOfResults, planFormulas } from '../../../../src/basis/formulas.js';
import type { Account, Formula } from '../../../../src/formula/syntax.js';
import { inputsOf } from '../../../../src/formula/uses.js';
import type { Language } from '../../../../src/language.js';
import type { Valuation } from '../../valuation/result.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Sheet } from '../../../io/workbook/types.js';
import { lookupsCalledBy } from './lookups.js';
import { note, opening, section, type Statement } from './parts.js';
import { percentage, rateStatements } from './rate-words.js';
import { ASSUMPTIONS } from '../words/assumptions.js';
import { PLAN } from '../words/plan.js';
import { TERMS } from '../words/terms.js';

type Rules = Pick<Valuation, 'name' | 'valuationDate' | 'language' | 'basis'>;

export function planSheet(valuation: Rules): Sheet {
  const { basis, language } = valuation;
  const { benefits, inPayment, contributions, accounts, factors, definitions } = basis.plan;
  const words = PLAN[language];
  const contributionsOn = (wanted: 'salary' | 'pension'): Block[] =>
    section(
      words.base[wanted],
      contributions.filter(({ base }) => base === wanted).map(({ name, amount }) => [name, amount.text]),
    );
  return {
    name: words.sheet,
    blocks: [
      ...opening(words.title, valuation, words.note),
      ...benefits.flatMap((benefit) => benefitRules(benefit, valuation)),
      ...inPaymentRules(inPayment, language),
      ...contributionsOn('salary'),
      ...contributionsOn('pension'),
      ...accounts.flatMap((account) => accountRules(account, language)),
      ...factors.flatMap((factor) => factorRules(factor, language)),
      ...section(
        words.results,
        basis.results.map((result) => [result.name, resultOf(result, language)]),
      ),
      ...section(
        words.definitions,
        definitions.map(({ name, text }) => [name, text]),
      ),
      ...builtInNames(basis.plan, language),
      ...lookupsCalledBy([...planFormulas(basis.plan), ...formulasOfResults(basis)], language),
    ],
  };
}

function benefitRules(benefit: Benefit, { basis, language }: Rules): Block[] {
  const { name, exits, form, amount, when, share, choice, financing } = benefit;
  const words = PLAN[language];
  const rivals = basis.plan.benefits.filter(
    (other) =>
      choice && other.choice === choice && other !== benefit && other.exits.some((cause) => exits.includes(cause)),
  );
  const isAttributed = basis.methods.includes('puc') && financing !== 'terminal';
  return section(words.benefit(name), [
    [words.exits, exits.map((cause) => TERMS[language].cause[cause]).join(', ')],
    [words.when, when?.text],
    [words.choiceLabel, rivals.length > 0 ? words.choice(rivals.map((other) => other.name).join(', ')) : undefined],
    [words.share, asRate(share, language)],
    [words.formLabel, words.form[formOf(benefit)]],
    [words.amount, amount.text],
    [words.startAge, asAge(benefit.startAge, language)],
    ...pensionRules(benefit, language, form === 'pension', benefit.startAge !== undefined),
    [words.attributionLabel, isAttributed ? attributionOf(benefit, language) : undefined],
    [words.financing, financing === 'terminal' ? words.terminal : undefined],
  ]);
}

function formOf({ form, term, survivors, spouseTerm }: Benefit): keyof typeof PLAN.en.form {
  if (form === 'lump-sum') return 'lumpSum';
  if (form === 'pension') return term ? 'temporary' : 'life';
  return term || survivors || spouseTerm ? 'survivors' : 'spouse';
}

function attributionOf({ attribution }: Benefit, language: Language): string {
  const words = PLAN[language].attribution;
  if (typeof attribution === 'string') return words[attribution];
  const { from, to } = attribution;
  const point = ({ expression, text }: Formula): string =>
    words.service(expression.kind === 'number' ? displayed(expression.value, 'number', language) : `(${text})`);
  const window = words.window(from ? point(from) : words.hire, to ? words.orExit(point(to)) : words.exit);
  const hasFormula = [from, to].some((end) => end && end.expression.kind !== 'number');
  return hasFormula ? `${window}. ${words.atExit}` : window;
}

function inPaymentRules(terms: PensionTerms, language: Language): Block[] {
  const words = PLAN[language];
  const notes = [
    (terms.term ?? terms.guarantee) && words.yearsLeft,
    (terms.survivors ?? terms.deathGrant) && words.beneficiaries,
  ];
  return [
    ...section(words.inPayment, [
      [words.amount, words.rosterBenefit],
      [words.deferredAge, asAge(terms.startAge, language)],
      ...pensionRules(terms, language, true, true),
    ]),
    ...notes.flatMap((text) => (text ? note(text) : [])),
  ];
}

/** @param isOwn Whether it is paid to the member first. */
function pensionRules(terms: PensionTerms, language: Language, isOwn: boolean, canWait: boolean): Statement[] {
  const words = PLAN[language];
  const { survivors, deathInDeferment } = terms;
  const statesCover = deathInDeferment !== undefined || (canWait && hasSurvivors(terms));
  return [
    [words.revaluation, asRate(terms.revaluation, language)],
    [words.indexation, asRate(terms.indexation, language)],
    [words.term, asYears(terms.term, language)],
    [words.guarantee, asYears(terms.guarantee, language)],
    [words.reversion, isOwn && !survivors ? percentage(terms.reversion, language) : undefined],
    [words.survivorsLabel, survivors && words.survivors(survivors.text)],
    [words.spouseTerm, asYears(terms.spouseTerm, language)],
    [words.deathInDeferment, statesCover ? coverOf(deathInDeferment, language) : undefined],
    [words.deathGrant, terms.deathGrant?.text],
  ];
}

function coverOf(condition: Formula | undefined, language: Language): string {
  const words = PLAN[language];
  if (condition && condition.expression.kind !== 'number') return words.coveredWhen(condition.text);
  return constantOf(condition) ? words.covered : words.notCovered;
}

function accountRules({ name, opening: balance, credit, interest }: Account, language: Language): Block[] {
  const words = PLAN[language];
  return section(words.account(name), [
    [words.opening, balance?.text ?? words.estimated],
    [words.credit, credit?.text ?? words.none],
    [words.interest, asRate(interest, language) ?? words.none],
  ]);
}

function factorRules({ name, rate, mortality }: Factor, language: Language): Block[] {
  const words = PLAN[language];
  const lives: Statement[] =
    typeof mortality === 'string'
      ? [[words.mortality, words.assumedMortality(ASSUMPTIONS[language].life[mortality])]]
      : rateStatements(words.mortality, mortality, language);
  return section(words.factor(name), [
    [words.meaning, words.factorMeaning],
    [words.factorRate, percentage(rate, language)],
    ...lives,
  ]);
}

function resultOf({ value, first, isDate }: Result, language: Language): string | undefined {
  const words = PLAN[language];
  if (!first) return value && words[isDate ? 'asDate' : 'today'](value.text);
  const moment = `${words.first[first.of]}: ${first.condition.text}`;
  return value ? `${moment}\n${words.valueThen(value.text)}` : moment;
}

/** Those that the plan uses, and that a reader who has no manual could not guess. */
function builtInNames(plan: Plan, language: Language): Block[] {
  const words = PLAN[language];
  const used = new Set<string>(planFormulas(plan).flatMap(({ expression }) => [...inputsOf(expression)]));
  return section(
    words.builtIn,
    Object.entries(words.variables).filter(([name]) => used.has(name)),
  );
}

function constantOf(formula?: Formula): number | undefined {
  return formula?.expression.kind === 'number' ? formula.expression.value : undefined;
}

function asRate(formula: Formula | undefined, language: Language): string | undefined {
  const rate = constantOf(formula);
  return rate === undefined ? formula?.text : percentage(rate, language);
}

function asYears(formula: Formula | undefined, language: Language): string | undefined {
  const [words, years] = [PLAN[language], constantOf(formula)];
  return years === undefined ? formula && words.wholeYears(formula.text) : words.years(String(Math.round(years)));
}

function asAge(age: PensionTerms['startAge'], language: Language): string | undefined {
  if (typeof age === 'object') return PLAN[language].roundedUp(age.text);
  return age === undefined ? undefined : displayed(age, 'number', language);
}
