import { CAUSES, LIVES, type Basis, type Rate } from '../../../../src/basis/basis.js';
import { careerRates } from '../../../../src/basis/formulas.js';
import { formulasOfRate, ratesWithin } from '../../../../src/basis/rates.js';
import type { Valuation } from '../../valuation/result.js';
import { bundledTables, creditOf } from '../../../io/tables/bundled.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Column, Sheet } from '../../../io/workbook/types.js';
import { lookupsCalledBy } from './lookups.js';
import { heading, note, opening, section } from './parts.js';
import { percentage, rateStatements } from './rate-words.js';
import { ASSUMPTIONS } from '../words/assumptions.js';
import { SUMMARY } from '../words/summary.js';
import { TERMS } from '../words/terms.js';

export function assumptionsSheet(valuation: Valuation): Sheet {
  const words = ASSUMPTIONS[valuation.language];
  return {
    name: words.sheet,
    blocks: [
      ...opening(words.sheet, valuation, ...(valuation.notes ?? [])),
      ...financial(valuation),
      ...demographic(valuation),
      ...family(valuation),
      ...sources(valuation),
      ...lookupsCalledBy(assumedRates(valuation.basis).flatMap(formulasOfRate), valuation.language),
      ...curve(valuation),
    ],
  };
}

function assumedRates(basis: Basis): Rate[] {
  return [...careerRates(basis), ...Object.values(basis.mortality), basis.family.married];
}

function financial({ basis: { economy, payments, plan }, language }: Valuation): Block[] {
  const words = ASSUMPTIONS[language];
  const number = (value: number): string => displayed(value, 'number', language);
  const { discountRate } = economy;
  const indexation = percentage(economy.indexation, language);
  const someHaveOwn = [...plan.benefits, plan.inPayment].some((terms) => terms.indexation);
  return [
    ...section(words.economy, [
      [
        SUMMARY[language].discountRate,
        typeof discountRate === 'number' ? percentage(discountRate, language) : words.curve,
      ],
      [words.discountAtLabel, words.discountAt[economy.discountAt]],
      ...rateStatements(words.salaryGrowth, economy.salaryGrowth, language),
      [words.indexation, someHaveOwn ? words.unlessOwn(indexation) : indexation],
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

function demographic({ basis: { ages, mortality, decrements }, language }: Valuation): Block[] {
  const [terms, words] = [TERMS[language], ASSUMPTIONS[language]];
  const { rates, retirementAtStart } = decrements;
  return [
    ...section(
      words.mortality,
      LIVES.flatMap((life) => rateStatements(words.life[life], mortality[life], language)),
    ),
    ...section(words.decrements, [
      ...CAUSES.flatMap((cause) => rateStatements(terms.cause[cause], rates[cause], language)),
      ...(retirementAtStart ? rateStatements(words.retirementAtStart, retirementAtStart, language) : []),
      [words.conversionLabel, words.conversion[decrements.conversion]],
      [words.exitTimingLabel, words.exitTiming[decrements.exitTiming]],
      [words.retirementTimingLabel, words.retirementTiming[decrements.retirementTiming]],
      [words.finalAge, String(decrements.finalAge)],
      [terms.heading.age, words.ages[ages]],
    ]),
  ];
}

function family({ basis, language }: Valuation): Block[] {
  const words = ASSUMPTIONS[language];
  const { married, marriedAt, ageGap, unknownSpouse, children, childAgeLimit: limit } = basis.family;
  const hasChildren = limit !== undefined && children.length > 0;
  return section(words.family, [
    ...rateStatements(hasChildren ? words.hasFamily : words.married, married, language),
    [words.marriedAtLabel, words.marriedAt[marriedAt]],
    [words.ageGap, displayed(ageGap, 'number', language)],
    [words.childrenLabel, hasChildren ? words.children(children.join(', ')) : limit ? words.noChildren : undefined],
    [words.childAgeLimitLabel, limit ? words.childAgeLimit(limit) : undefined],
    [limit ? words.unknownFamilyLabel : words.unknownSpouseLabel, words.unknownSpouse[unknownSpouse]],
  ]);
}

/** The published tables in use, with their publishers. */
function sources({ basis, language }: Valuation): Block[] {
  const ofFactors = basis.plan.factors.flatMap(({ mortality }) => (typeof mortality === 'string' ? [] : mortality));
  const names = [...assumedRates(basis), ...ofFactors]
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
