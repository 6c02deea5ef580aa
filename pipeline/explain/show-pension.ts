import { percentage } from '../reports/valuation/rate-words.js';
import { ASSUMPTIONS } from '../reports/valuation/words/assumptions.js';
import { PLAN } from '../reports/valuation/words/plan.js';
import { TERMS } from '../reports/valuation/words/terms.js';
import { displayed } from '../reports/workbook/formats.js';
import { column, summed, type Page, type TextColumn } from './page.js';
import type { PensionSteps, PensionYear } from './steps.js';
import { definitionsIn, rateFor, type Subject } from './subject.js';
import { contributionsOn } from './trace.js';
import { WORDS } from './words.js';

/** The pension of a member who is no longer active. */
export function showPension(page: Page, subject: Subject, pension: PensionSteps): void {
  const { basis, language, trace } = subject;
  const words = WORDS[language];
  const { spouse } = pension;
  page.heading(words.pension);
  page.facts([
    [words.mortality, rateFor(basis.mortality[pension.mortality], trace.sex, language)],
    [words.startAge, trace.status === 'deferred' ? String(pension.start_age) : undefined],
    [words.endAge, pension.end_age?.toString()],
    [words.spouse, spouse && words.spouseIs(spouse.sex, spouse.age, spouse.assumed)],
    [ASSUMPTIONS[language].married, spouse && percentage(spouse.chance, language)],
    [PLAN[language].reversion, spouse && percentage(spouse.reversion, language)],
    [words.spouseMortality, spouse && rateFor(basis.mortality.spouse, spouse.sex, language)],
  ]);
  showYears(page, subject, pension);

  page.heading(words.annuityFactor, words.inactiveNote);
  page.facts([
    [words.ownFactor, displayed(pension.own_factor, 'factor', language)],
    [words.spouseFactor, spouse && displayed(pension.spouse_factor, 'factor', language)],
    [words.wholeFactor, spouse && displayed(pension.annuity_factor, 'factor', language)],
  ]);

  contributionsOn(basis, 'pension').forEach(({ name, amount }, index) => {
    const paid = pension.contributions[index];
    const product = (part: number, factor: number): string =>
      `${displayed(part, 'money', language)} × ${displayed(factor, 'factor', language)}`;
    page.heading(words.contribution(name), `${words.amount}: ${amount.text}`, ...definitionsIn(basis, [amount]));
    page.facts([
      ...Object.entries(paid.formulas).map(([label, value]): [string, string] => [
        label,
        displayed(value, 'number', language),
      ]),
      [words.onOwn, product(paid.own, pension.own_factor)],
      [words.onSpouse, spouse && product(paid.spouse, pension.spouse_factor)],
      [TERMS[language].presentValue, displayed(paid.present_value, 'money', language)],
    ]);
  });
}

function showYears(page: Page, { language }: Subject, { years, spouse }: PensionSteps): void {
  const [words, terms] = [WORDS[language], TERMS[language]];
  const ifSpouse = (...columns: TextColumn<PensionYear>[]): TextColumn<PensionYear>[] => (spouse ? columns : []);
  const t = column<PensionYear>('t', 'whole', (year) => year.t);
  page.heading(words.survival, ...(spouse ? [words.survivalNote] : []));
  page.table(years, [
    t,
    column(terms.heading.age, 'whole', ({ member }) => member.age),
    column('q', 'rate', ({ member }) => member.q),
    column(words.alive, 'rate', ({ member }) => member.alive),
    ...ifSpouse(
      column(words.spouseAge, 'whole', (year) => year.spouse?.age),
      column(words.spouseQ, 'rate', (year) => year.spouse?.q),
      column(words.spouseAlive, 'rate', (year) => year.spouse?.alive),
    ),
  ]);
  page.heading(words.payments, words.paymentsNote);
  page.table(years, [
    t,
    column(terms.heading.year, 'whole', ({ year }) => year),
    summed(words.toMember, (year) => year.to_member),
    ...ifSpouse(summed(words.toSpouse, (year) => year.to_spouse)),
    column(words.discount, 'rate', ({ discount }) => discount),
    summed(terms.presentValue, (year) => year.present_value),
  ]);
}
