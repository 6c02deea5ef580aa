import { yearlyUnits } from '../../../src/model/inputs.js';
import { isRecurrence, operandsOf, partsOf, type Node } from '../../../src/worksheet/graph.js';
import { percentage } from '../../stages/reports/sheets/rate-words.js';
import { ASSUMPTIONS } from '../../stages/reports/words/assumptions.js';
import { TERMS } from '../../stages/reports/words/terms.js';
import { displayed } from '../../io/workbook/formats.js';
import { column, Page } from './page.js';
import { showPension } from './show-pension.js';
import { showSteps } from './show-steps.js';
import { caption, conventions, identity, mortalityInWords, pensionsOf, tablesOf, type Subject } from './subject.js';
import { WORDS } from './words.js';

/** The lines that the terminal shows for one roster row. */
export function showTrace(subject: Subject, width: number): string[] {
  const { language, trace } = subject;
  const words = WORDS[language];
  const page = new Page(language, width);
  page.heading(caption(subject));
  page.facts([...identity(subject), ...inputs(subject)]);
  showSteps(page, subject);
  const lives = new Set(
    pensionsOf(subject).flatMap(({ people }) => people.flatMap((person) => mortalityInWords(person, subject))),
  );
  if (lives.size > 0) page.heading(words.mortality, ...lives);
  if (trace.pension) showPension(page, subject, trace.pension);

  page.heading(words.figures, words.reserveNote);
  if (trace.count !== 1) page.notes(words.countNote(displayed(trace.count, 'number', language)));
  const labels = subject.model.figures.map(({ heading }) => [heading.key as string, heading.label[language]]);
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

function openingOf(node: Node): Node[] {
  const body = typeof node === 'object' && node.kind === 'step' ? node.body : 0;
  return isRecurrence(body) && body.kind === 'series' ? [body.opening] : [];
}

function inputs(subject: Subject): [string, string | undefined][] {
  const { basis, language, member, evaluation, trace } = subject;
  const [words, assumptions] = [WORDS[language], ASSUMPTIONS[language]];
  const { pension, columns, dates, count } = trace;
  const { frequency, timing, method } = basis.payments;
  const number = (value: number | string): string => displayed(value, 'number', language);
  const rates = [basis.economy.discountRate].flat().map((rate) => percentage(rate, language));
  // A choice that the member's own facts settle leaves the other branch's inputs unused.
  const used = (node: Node): Node[] => {
    const operands = operandsOf(node);
    const isChoice = typeof node === 'object' && node.kind === 'operation' && node.operator === 'if';
    const isSettled = isChoice && partsOf([operands[0]]).every(({ kind }) => kind === 'fact' || kind === 'operation');
    return isSettled ? [operands[evaluation.number(operands[0]) === 0 ? 2 : 1]] : [...operands, ...openingOf(node)];
  };
  const nodes = [yearlyUnits(basis), ...tablesOf(subject).flatMap(({ steps }) => steps)];
  const assumed = partsOf(nodes, used).flatMap((part): [string, string][] => {
    if (part.kind !== 'input' || part.section === 'member' || typeof part.value !== 'number') return [];
    const [{ label, format }, value] = [part.heading, evaluation.number(part)];
    return [[label[language], format?.endsWith('percent') ? percentage(value, language) : number(value)]];
  });
  const inColumn = (name: string, value: number | string): string => {
    const date = Object.hasOwn(dates, name) && displayed(dates[name], 'date', language);
    return date ? words.dateIs(date, number(Number(Number(value).toFixed(4)))) : number(value);
  };
  return [
    [words.service, pension ? undefined : number(Number(member.service.toFixed(4)))],
    [pension ? words.benefit : words.salary, displayed(member.amount, 'money', language)],
    [words.startAge, member.status === 'deferred' ? String(pension?.start_age) : undefined],
    [words.endAge, pension?.end_age?.toString()],
    ...conventions(subject),
    ...Object.entries(columns).map(([name, value]): [string, string] => [name, inColumn(name, value)]),
    [words.count, count === 1 ? undefined : number(count)],
    [rates.length > 1 ? words.curve : words.discountRate, rates.join('; ')],
    ...new Map(assumed),
    [assumptions.frequency, `${frequency}. ${assumptions.timing[timing]}. ${assumptions.method[method]}.`],
  ];
}
