import { TERMS } from '../../stages/reports/words/terms.js';
import { column, summed, type Page, type TextColumn } from './page.js';
import { PAYEES, type PensionYear } from './pension-years.js';
import type { Subject } from './subject.js';
import type { PensionSteps } from './trace-pension.js';
import { WORDS } from './words.js';

/** The survival and payments behind the factors of a member who is no longer active. */
export function showPension(page: Page, { basis, language }: Subject, { years, spouse }: PensionSteps): void {
  const [words, terms] = [WORDS[language], TERMS[language]];
  const ifSpouse = (...columns: TextColumn<PensionYear>[]): TextColumn<PensionYear>[] => (spouse ? columns : []);
  const t = column<PensionYear>('t', 'whole', (year) => year.t);
  page.heading(words.survival, ...(spouse ? [words.survivalNote[basis.family.marriedAt]] : []));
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
  const paid = PAYEES.filter((payee) => payee === 'to_member' || years.some((year) => year[payee] > 0));
  page.heading(words.payments, words.paymentsNote[basis.economy.discountAt === 'payment' ? 'ownDate' : 'onePoint']);
  page.table(years, [
    t,
    column(terms.heading.year, 'whole', ({ year }) => year),
    ...paid.map((payee) => summed<PensionYear>(words.payee[payee], (year) => year[payee])),
    column(words.discount, 'rate', ({ discount }) => discount),
    summed(terms.presentValue, (year) => year.present_value),
  ]);
}
