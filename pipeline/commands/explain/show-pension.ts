import { TERMS } from '../../stages/reports/words/terms.js';
import { column, summed, type Page, type TextColumn } from './page.js';
import type { Subject } from './subject.js';
import type { PensionSteps, PensionYear } from './trace.js';
import { WORDS } from './words.js';

/** The survival and payments behind the factors of a member who is no longer active. */
export function showPension(page: Page, { language }: Subject, { years, spouse }: PensionSteps): void {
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
