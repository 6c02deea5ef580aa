import { isByService, type AggregateTable, type RateTable } from '../../../../src/life/mortality/rate-table.js';
import type { Rate } from '../../../../src/basis/basis.js';
import { OLDEST_MEMBER, SEXES } from '../../../../src/basis/member.js';
import { inLanguage, sayTable } from '../../../messages/catalogue.js';
import type { Language } from '../../../../src/language.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Statement } from './parts.js';
import { ASSUMPTIONS } from '../words/assumptions.js';
import { TERMS } from '../words/terms.js';

/** A table with more steps than this is named rather than spelt out. */
const MOST_STEPS = 15;

/** A rate as an actuary would state it in a report, in one or more lines. */
export function rateInWords(rate: Rate, language: Language): string {
  const words = ASSUMPTIONS[language].rate;
  // A group keeps to one line, so that a condition on it is not read as one on all.
  const line = (group: string, inner: Rate): string => {
    const lines = rateInWords(inner, language).split('\n');
    return `${group}: ${lines.length > 1 ? `[${lines.join('. ')}]` : lines[0]}`;
  };
  switch (rate.kind) {
    case 'formula': {
      const { expression, text } = rate.formula;
      if (expression.kind !== 'number') return text;
      return expression.value === 0 ? words.none : percentage(expression.value, language);
    }
    case 'by-sex':
      return SEXES.map((sex) => line(TERMS[language].sexes[sex], rate[sex])).join('\n');
    case 'by':
      return casesOf(rate, language)
        .map(([group, inner]) => line(group, inner))
        .join('\n');
    case 'when':
      return `${rateInWords(rate.rate, language)}\n${words.when(rate.when.text)}`;
    case 'table': {
      const { shift = 0, scale = 1, improvement, min, max } = rate.adjustments;
      const phrases = [
        tableInWords(rate.table, language),
        shift !== 0 && words.shift(`${shift > 0 ? '+' : '−'} ${Math.abs(shift)}`),
        scale !== 1 && words.scale(displayed(scale, 'number', language)),
        improvement && words.improvement(improvement.scale.name, improvement.baseYear),
        min !== undefined && words.min(percentage(min, language)),
        max !== undefined && words.max(percentage(max, language), rate.role === 'mortality'),
      ];
      return phrases.filter(Boolean).join(', ');
    }
  }
}

/** A statement for each group of a rate that goes by a roster column, and otherwise just one. */
export function rateStatements(label: string, rate: Rate, language: Language): Statement[] {
  if (rate.kind !== 'by') return [[label, rateInWords(rate, language)]];
  return casesOf(rate, language).flatMap(([group, inner]) => rateStatements(`${label} · ${group}`, inner, language));
}

function casesOf({ by, cases, otherwise }: Rate & { kind: 'by' }, language: Language): [group: string, Rate][] {
  const words = ASSUMPTIONS[language].rate;
  const listed = cases.map(({ text, rate }): [string, Rate] => [words.group(by.text, text), rate]);
  return otherwise ? [...listed, [words.otherGroups(by.text), otherwise]] : listed;
}

/** With all its decimals: an assumption is stated, not rounded. */
export function percentage(rate: number, language: Language): string {
  return `${displayed(rate * 100, 'number', language)}%`;
}

function tableInWords(table: RateTable, language: Language): string {
  const words = ASSUMPTIONS[language].rate;
  if (isByService(table)) return serviceInWords(table.name, table.selectRates[0], table.rates[0], language);
  const steps = table.shape === 'aggregate' ? stepsOf(table) : undefined;
  if (!steps || steps.length > MOST_STEPS) return words.table(inLanguage(sayTable(table), language).message);
  const ages = (from: number, to: number): string =>
    to >= OLDEST_MEMBER ? `${from}+` : to > from ? `${from}–${to}` : `${from}`;
  return (
    steps.map(({ rate, from, to }) => words.atAges(percentage(rate, language), ages(from, to))).join('; ') || words.none
  );
}

/** @param later The rate after the last of `rates`. */
function serviceInWords(name: string, rates: number[], later: number, language: Language): string {
  const words = ASSUMPTIONS[language].rate;
  const steps = stepsOf({ firstAge: 0, rates: [...rates, later] });
  const title = `${words.table(name)}, ${words.byService}`;
  if (steps.length > MOST_STEPS) return title;
  const listed = steps.map(({ rate, from, to }) => {
    const years = to === rates.length ? `${from}+` : to > from ? `${from}–${to}` : `${from}`;
    return words.atService(percentage(rate, language), years);
  });
  return `${title}: ${listed.join('; ') || words.none}`;
}

/** The runs of ages that share a rate other than zero. */
function stepsOf({
  firstAge,
  rates,
}: Pick<AggregateTable, 'firstAge' | 'rates'>): { rate: number; from: number; to: number }[] {
  const steps: { rate: number; from: number; to: number }[] = [];
  rates.forEach((rate, index) => {
    if (rate === rates[index - 1]) steps[steps.length - 1].to++;
    else steps.push({ rate, from: firstAge + index, to: firstAge + index });
  });
  return steps.filter(({ rate }) => rate !== 0);
}
