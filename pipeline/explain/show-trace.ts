import { yearlyUnits } from '../../src/valuation/time.js';
import { percentage } from '../reports/valuation/rate-words.js';
import { ASSUMPTIONS } from '../reports/valuation/words/assumptions.js';
import { TERMS } from '../reports/valuation/words/terms.js';
import { displayed } from '../reports/workbook/formats.js';
import { column, Page } from './page.js';
import { showCareer } from './show-career.js';
import { showPension } from './show-pension.js';
import { caption, figureLabels, identity, type Subject } from './subject.js';
import { WORDS } from './words.js';

/** The lines that the terminal shows for one roster row. */
export function showTrace(subject: Subject, width: number): string[] {
  const { language, trace } = subject;
  const words = WORDS[language];
  const page = new Page(language, width);
  page.heading(caption(subject));
  page.facts([...identity(subject), ...inputs(subject)]);
  if (trace.career) showCareer(page, subject, trace.career);
  if (trace.pension) showPension(page, subject, trace.pension);

  page.heading(words.figures, words.reserveNote);
  if (trace.count !== 1) page.notes(words.countNote(displayed(trace.count, 'number', language)));
  const labels = figureLabels(subject);
  const amounts = labels.map(([name]) => displayed(trace.figures[name], 'money', language));
  const needed = (texts: string[]): number => Math.max(...texts.map(({ length }) => length)) + 2;
  const roomForWords = needed(labels.map(([name]) => name)) + needed(amounts) + needed(labels.map(([, text]) => text));
  page.table(labels, [
    column(words.column, 'text', ([name]) => name),
    column(TERMS[language].presentValue, 'money', ([name]) => trace.figures[name]),
    ...(roomForWords <= width ? [column<string[]>('', 'text', ([, text]) => text)] : []),
  ]);
  return page.lines;
}

function inputs({ basis, language, trace }: Subject): [string, string | undefined][] {
  const [words, assumptions] = [WORDS[language], ASSUMPTIONS[language]];
  const { career, pension, columns, count } = trace;
  const { discountRate, indexation } = basis.economy;
  const { frequency, timing, method } = basis.payments;
  const number = (value: number | string): string => displayed(value, 'number', language);
  const rates = [discountRate].flat().map((rate) => percentage(rate, language));
  return [
    [words.service, career && number(Number(career.service.toFixed(4)))],
    [words.salary, career && displayed(career.salary, 'money', language)],
    [words.benefit, pension && displayed(pension.benefit, 'money', language)],
    ...Object.entries(columns).map(([name, value]): [string, string] => [name, number(value)]),
    [words.count, count === 1 ? undefined : number(count)],
    [rates.length > 1 ? words.curve : words.discountRate, rates.join('; ')],
    [assumptions.indexation, percentage(indexation, language)],
    [
      words.units,
      `${number(basis.payments.perYear)} × ${number(basis.economy.capacityFactor)} = ${number(yearlyUnits(basis))}`,
    ],
    [assumptions.frequency, `${frequency}. ${assumptions.timing[timing]}. ${assumptions.method[method]}.`],
  ];
}
