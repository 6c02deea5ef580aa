import { CAUSES, LIVES } from '../../../../src/basis/basis.js';
import { ratesWithin } from '../../../../src/basis/rates.js';
import type { Valuation } from '../../valuation/result.js';
import { bundledTables, creditOf } from '../../../io/tables/bundled.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Column, Sheet } from '../../../io/workbook/types.js';
import { heading, note, opening, section } from './parts.js';
import { percentage, rateInWords } from './rate-words.js';
import { ASSUMPTIONS } from '../words/assumptions.js';
import { SUMMARY } from '../words/summary.js';
import { TERMS } from '../words/terms.js';

export function assumptionsSheet(valuation: Valuation): Sheet {
  const words = ASSUMPTIONS[valuation.language];
  return {
    name: words.sheet,
    blocks: [
      ...opening(words.sheet, valuation),
      ...financial(valuation),
      ...demographic(valuation),
      ...sources(valuation),
      ...curve(valuation),
    ],
  };
}

function financial({ basis: { economy, payments }, language }: Valuation): Block[] {
  const words = ASSUMPTIONS[language];
  const number = (value: number): string => displayed(value, 'number', language);
  const { discountRate } = economy;
  return [
    ...section(words.economy, [
      [
        SUMMARY[language].discountRate,
        typeof discountRate === 'number' ? percentage(discountRate, language) : words.curve,
      ],
      [words.salaryGrowth, rateInWords(economy.salaryGrowth, language)],
      [words.indexation, percentage(economy.indexation, language)],
      [words.capacityFactor, number(economy.capacityFactor)],
    ]),
    ...section(words.payments, [
      [words.perYear, number(payments.perYear)],
      [words.frequency, number(payments.frequency)],
      [words.timingLabel, words.timing[payments.timing]],
      [words.methodLabel, words.method[payments.method]],
    ]),
  ];
}

function demographic({ basis: { ages, mortality, decrements, family }, language }: Valuation): Block[] {
  const [terms, words] = [TERMS[language], ASSUMPTIONS[language]];
  return [
    ...section(
      words.mortality,
      LIVES.map((life) => [words.life[life], rateInWords(mortality[life], language)]),
    ),
    ...section(words.decrements, [
      ...CAUSES.map((cause): [string, string] => [terms.cause[cause], rateInWords(decrements.rates[cause], language)]),
      [words.conversionLabel, words.conversion[decrements.conversion]],
      [words.exitTimingLabel, words.exitTiming[decrements.exitTiming]],
      [words.retirementTimingLabel, words.retirementTiming[decrements.retirementTiming]],
      [words.finalAge, String(decrements.finalAge)],
      [terms.heading.age, words.ages[ages]],
    ]),
    ...section(words.family, [
      [words.married, rateInWords(family.married, language)],
      [words.ageGap, displayed(family.ageGap, 'number', language)],
      [words.unknownSpouseLabel, words.unknownSpouse[family.unknownSpouse]],
    ]),
  ];
}

/** The published tables in use, with their publishers. */
function sources({ basis: { mortality, decrements }, language }: Valuation): Block[] {
  const names = [...Object.values(mortality), ...Object.values(decrements.rates)]
    .flatMap((rate) => ratesWithin(rate))
    .flatMap((part) =>
      part.kind === 'table' ? [part.table.name, part.adjustments.improvement?.scale.name ?? ''] : [],
    );
  // A continued table's name lists its parts.
  const used = new Set(names.flatMap((name) => name.split(/[ ,]+/)));
  return section(
    ASSUMPTIONS[language].sources,
    bundledTables()
      .filter(({ id }) => used.has(id))
      .map((entry) => {
        const { title, publisher } = creditOf(entry, language);
        return [entry.id, `${title} · ${publisher}`];
      }),
  );
}

function curve({ basis, language }: Valuation): Block[] {
  const words = ASSUMPTIONS[language];
  const { discountRate } = basis.economy;
  if (typeof discountRate === 'number') return [];
  const columns: Column[] = [
    { heading: words.term, format: 'whole' },
    { heading: words.spotRate, format: 'fine-percent' },
  ];
  const rows = discountRate.map((rate, index) => [index + 1, rate]);
  return [heading(words.spotRates), { kind: 'table', columns, rows }, note(words.beyondCurve)];
}
