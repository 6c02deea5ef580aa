import { benefitStreams, competingCauses, type Stream } from '../../src/benefits/streams.js';
import { exitPension } from '../../src/benefits/pension.js';
import { CAUSES } from '../../src/valuation/basis.js';
import { careerRates } from '../../src/valuation/formulas.js';
import { formulasOfRate } from '../../src/valuation/rates.js';
import { percentage } from '../reports/valuation/rate-words.js';
import { ASSUMPTIONS } from '../reports/valuation/words/assumptions.js';
import { TERMS } from '../reports/valuation/words/terms.js';
import { displayed } from '../reports/workbook/formats.js';
import type { Format } from '../reports/workbook/types.js';
import { column, namedColumns, summed, type Page, type TextColumn } from './page.js';
import type { CareerSteps, Credit, Exit, PayYear, Year } from './steps.js';
import { benefitRules, causesWithRates, definitionsIn, rateFor, streamTitle, type Subject } from './subject.js';
import { contributionsOn, formulasOfStream } from './trace.js';
import { WORDS } from './words.js';

/** An active member's years, benefits, contributions and funding methods. */
export function showCareer(page: Page, subject: Subject, career: CareerSteps): void {
  showYears(page, subject, career.years);
  showRates(page, subject, career.years);
  const streams = benefitStreams(subject.basis);
  const words = WORDS[subject.language];
  if (streams.length > 0) page.heading(TERMS[subject.language].benefits, words.probabilityNote, words.exitNote);
  streams.forEach((stream, index) => showBenefit(page, subject, stream, career.benefits[index].exits));
  showContributions(page, subject, career.years);
  for (const method of ['puc', 'tuc'] as const)
    if (subject.basis.methods.includes(method)) showUnitCredit(page, subject, method, streams, career);
  if (career.entry_age.length > 0) showEntryAge(page, subject, career);
}

function yearKeys({ language }: Subject): TextColumn<PayYear>[] {
  return [column('t', 'whole', ({ t }) => t), column(TERMS[language].heading.age, 'whole', ({ age }) => age)];
}

function exitKeys({ language }: Subject): TextColumn<Exit>[] {
  return [
    column(WORDS[language].time, 'number', ({ time }) => time),
    column(TERMS[language].heading.age, 'number', ({ age }) => age),
  ];
}

function payColumns({ language }: Subject): TextColumn<PayYear>[] {
  const words = WORDS[language];
  return [
    column(words.salary, 'money', ({ salary }) => salary),
    column(words.inService, 'rate', (year) => year.in_service),
    summed(words.payFactor, (year) => year.pay_factor, 'factor'),
    summed(words.pvPay, (year) => year.pv_salary),
  ];
}

function showYears(page: Page, subject: Subject, years: Year[]): void {
  const { basis, language, trace } = subject;
  const words = WORDS[language];
  const { salaryGrowth, extraGrowth } = basis.economy;
  const extra = extraGrowth ? ` ${extraGrowth > 0 ? '+' : '−'} ${percentage(Math.abs(extraGrowth), language)}` : '';
  const growth = `${ASSUMPTIONS[language].salaryGrowth}: ${rateFor(salaryGrowth, trace.sex, language)}${extra}.`;
  page.heading(words.career, growth, words.careerNote);
  const columns: TextColumn<Year>[] = [
    ...yearKeys(subject),
    column(TERMS[language].heading.year, 'whole', ({ year }) => year),
    column(words.service, 'decimal', ({ service }) => service),
    ...payColumns(subject),
  ];
  page.table(years, columns, 2);

  const named = namedColumns(years);
  if (named.length === 0) return;
  const onPay = contributionsOn(basis, 'salary').map(({ amount }) => amount);
  page.heading(words.named, ...definitionsIn(basis, [...careerRates(basis).flatMap(formulasOfRate), ...onPay]));
  page.table(years, [...yearKeys(subject), ...named], 2);
}

function showRates(page: Page, subject: Subject, years: Year[]): void {
  const { basis, language, trace } = subject;
  const [words, terms, assumptions] = [WORDS[language], TERMS[language], ASSUMPTIONS[language]];
  const { rates, conversion, exitTiming, finalAge } = basis.decrements;
  const rated = causesWithRates(basis);
  const byCause = (kind: 'independent' | 'dependent', causes: typeof rated): TextColumn<Year>[] =>
    causes.map((cause) => column(terms.cause[cause], 'rate', (year) => year[kind][cause]));

  page.heading(words.independent);
  page.facts([
    ...rated.map((cause): [string, string] => [terms.cause[cause], rateFor(rates[cause], trace.sex, language)]),
    [words.finalAge, String(finalAge)],
  ]);
  const shown = CAUSES.filter((cause) => cause === 'retirement' || rated.includes(cause));
  page.table(years, [...yearKeys(subject), ...byCause('independent', shown)], 2);

  const timing = `${assumptions.exitTimingLabel}: ${assumptions.exitTiming[exitTiming].toLowerCase()}.`;
  page.heading(words.dependent, `${assumptions.conversion[conversion]}. ${words.dependentNote} ${timing}`);
  const columns: TextColumn<Year>[] = [
    ...yearKeys(subject),
    column(words.retireAtStart, 'rate', (year) => year.retire_at_start),
    ...byCause('dependent', competingCauses(basis)),
    column(words.staying, 'rate', ({ staying }) => staying),
  ];
  page.table(years, columns, 2);
}

function showBenefit(page: Page, subject: Subject, stream: Stream, exits: Exit[]): void {
  const { basis, language, trace } = subject;
  const [words, terms] = [WORDS[language], TERMS[language]];
  const definitions = definitionsIn(basis, formulasOfStream(stream));
  page.heading(streamTitle(stream, language), benefitRules(stream, language), ...definitions);
  if (exits.length === 0) return page.notes(words.neverDue);

  if (stream.benefit.form !== 'lump-sum') {
    const { recipient, spouse } = exitPension(basis, stream.benefit, stream.causes[0], trace, 0);
    const widowed = recipient.life === 'spouse' ? recipient : spouse;
    const married = percentage(basis.family.married, language);
    page.facts([
      [
        words.mortality,
        widowed === recipient ? undefined : rateFor(basis.mortality[recipient.life], trace.sex, language),
      ],
      [words.spouse, widowed && `${words.spouseIs(widowed.sex, widowed.age, true)} (${married})`],
      [words.spouseMortality, widowed && rateFor(basis.mortality.spouse, widowed.sex, language)],
    ]);
  }
  const seen: TextColumn<Exit>[] = [
    column(words.service, 'decimal', ({ service }) => service),
    column(words.salary, 'money', ({ salary }) => salary),
    ...namedColumns(exits),
    column(words.amount, 'money', ({ amount }) => amount),
  ];
  page.table(exits, [...exitKeys(subject), ...seen], 2);
  page.table(exits, [
    exitKeys(subject)[0],
    column(words.probability, 'rate', ({ probability }) => probability),
    column(words.amount, 'money', ({ amount }) => amount),
    ...(stream.benefit.form === 'lump-sum'
      ? []
      : [column<Exit>(words.annuityFactor, 'factor', (exit) => exit.annuity_factor)]),
    column(words.discount, 'rate', ({ discount }) => discount),
    summed(terms.presentValue, (exit) => exit.present_value),
  ]);

  if (stream.benefit.form === 'lump-sum') return;
  contributionsOn(basis, 'pension').forEach(({ name, amount }, index) => {
    page.lines.push('');
    page.notes(`${words.contribution(name)} = ${amount.text}`, ...definitionsIn(basis, [amount]));
    const rows = exits.map((exit) => ({ ...exit, ...exit.contributions[index] }));
    const columns: TextColumn<(typeof rows)[number]>[] = [
      exitKeys(subject)[0],
      ...namedColumns(rows),
      column(words.onOwn, 'money', ({ own }) => own),
      column(words.ownUnit, 'factor', (row) => row.own_factor),
      column(words.onSpouse, 'money', ({ spouse }) => spouse),
      column(words.spouseUnit, 'factor', (row) => row.spouse_factor),
      summed(terms.presentValue, (row) => row.present_value),
    ];
    page.table(rows, columns);
  });
}

function showContributions(page: Page, subject: Subject, years: Year[]): void {
  const words = WORDS[subject.language];
  contributionsOn(subject.basis, 'salary').forEach(({ name, amount }, index) => {
    page.heading(words.contribution(name), `${words.amount}: ${amount.text}`);
    const columns: TextColumn<Year>[] = [
      ...yearKeys(subject),
      column(words.amount, 'money', (year) => year.contributions[index].amount),
      column(words.payFactor, 'factor', (year) => year.pay_factor),
      summed(TERMS[subject.language].presentValue, (year) => year.contributions[index].present_value),
    ];
    page.table(years, columns, 2);
  });
}

function showUnitCredit(
  page: Page,
  subject: Subject,
  method: 'puc' | 'tuc',
  streams: Stream[],
  career: CareerSteps,
): void {
  const [words, terms] = [WORDS[subject.language], TERMS[subject.language]];
  const credit = (exit: Exit): Credit => exit[method] as Credit;
  const steps: TextColumn<Exit>[] =
    method === 'puc'
      ? [
          column(terms.presentValue, 'money', (exit) => exit.present_value),
          column(words.service, 'decimal', ({ service }) => service),
        ]
      : [
          column(words.accrued, 'money', (exit) => credit(exit).accrued),
          column(words.accruedNext, 'money', (exit) => credit(exit).accrued_next),
          column(words.valueOfOne, 'factor', (exit) => exit.probability * exit.annuity_factor * exit.discount),
        ];
  page.heading(terms.method[method], words[`${method}Note`]);
  career.benefits.forEach(({ exits }, index) => {
    if (exits.length === 0) return;
    page.lines.push('');
    page.notes(streamTitle(streams[index], subject.language));
    page.table(exits, [
      exitKeys(subject)[0],
      ...steps,
      summed(terms.liability, (exit) => credit(exit).liability),
      summed(terms.normalCost, (exit) => credit(exit).normal_cost),
    ]);
  });
}

function showEntryAge(page: Page, subject: Subject, career: CareerSteps): void {
  const { language } = subject;
  const words = WORDS[language];
  page.heading(words.fromEntry, words.fromEntryNote);
  const benefits = summed<CareerSteps['from_entry'][number]>(words.pvBenefits, (year) => year.pv_benefits);
  page.table(career.from_entry, [...yearKeys(subject), ...payColumns(subject), benefits], 2);

  const labels = words.entryAge;
  for (const steps of career.entry_age) {
    const onPay = steps.method === 'ean-percent';
    const pay: Format = onPay ? 'money' : 'factor';
    page.heading(TERMS[language].method[steps.method]);
    page.facts([
      [labels.benefits, displayed(steps.benefits_from_entry, 'money', language)],
      [labels.partYear, displayed(steps.part_year_pay, pay, language)],
      [onPay ? labels.pay : labels.levelPay, displayed(steps.pay_from_entry, pay, language)],
      [labels.level, displayed(steps.level, 'rate', language)],
      [onPay ? labels.future : labels.levelFuture, displayed(steps.future_pay, pay, language)],
      [labels.firstYear, displayed(steps.first_year_pay, pay, language)],
      [labels.liability, displayed(steps.liability, 'money', language)],
      [labels.normalCost, displayed(steps.normal_cost, 'money', language)],
    ]);
  }
}
