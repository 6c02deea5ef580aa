import { EXIT_QUERIES, FUND_QUERIES } from '../../../../src/gain-loss/queries.js';
import { EXPERIENCE, LOSSES, type Source } from '../../../../src/gain-loss/sources.js';
import { sum } from '../../../../src/sum.js';
import { ratio } from '../../../stages/reports/sheets/parts.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Cell, RichCell, Table } from '../../../io/workbook/types.js';
import type { Comparison } from '../compare.js';
import { WORDS } from './words.js';

/** An unexplained amount above this share of the liability is pointed out. */
const NOTABLE = 1e-6;

/** The fund, the period and what is reconciled. */
export function subtitle({ name, dates, measure, language, isEstimate }: Comparison): string {
  const period = WORDS[language].period(
    displayed(dates.opening, 'date', language),
    displayed(dates.closing, 'date', language),
  );
  const method = measure === 'reserve' ? TERMS[language].reserve : TERMS[language].method[measure];
  return [...(isEstimate ? [WORDS[language].estimate.label] : []), name, period, method].join(' · ');
}

function changesMethod({ opening, closing }: Comparison['versions']): boolean {
  return opening !== closing;
}

/** Some sources are reported only where they can arise. */
export function reportedLosses({ has }: Pick<Comparison, 'has'>): Source[] {
  const applies: Partial<Record<Source, boolean>> = has;
  return LOSSES.filter((source) => applies[source] ?? true);
}

export function experienceLoss({ movement }: Comparison): number {
  return sum([...EXPERIENCE], (source) => movement.losses[source]);
}

/** The reconciliation as the accounts show it. Indented lines add up to the line above them. */
export function statement(comparison: Comparison): Table {
  const { movement, dates, measure, language, has, period } = comparison;
  const { losses, curveInterest } = movement;
  const { movement: words, sources } = WORDS[language];
  const line = (label: string, amount: number, style: Pick<RichCell, 'strong' | 'indent'> = {}): Cell[] => [
    { value: label, ...style },
    { value: amount, strong: style.strong },
    { value: ratio(amount, Math.abs(movement.opening)), strong: style.strong },
  ];
  const source = (name: Source, indent: boolean): Cell[] => line(sources.described[name][0], losses[name], { indent });
  const at = (date: string): string => words.opening(displayed(date, 'date', language));
  const experience = experienceLoss(comparison);
  const costs = [
    line(words.fundedInAdvance, movement.normalCost - movement.terminalCost, { indent: true }),
    line(TERMS[language].terminalCost, movement.terminalCost, { indent: true }),
  ];
  const ofCurve = [
    line(words.atShortRates, movement.interest, { indent: true }),
    line(words.ofCurve(displayed(period.rate, 'fine-percent', language)), curveInterest, { indent: true }),
  ];
  const assumptions = losses.demographic_assumptions + losses.financial_assumptions - curveInterest;
  return {
    kind: 'table',
    columns: [
      { heading: words.item, format: 'text' },
      { heading: words.amount, format: 'money' },
      { heading: words.share, format: 'percent' },
    ],
    rows: [
      line(at(dates.opening), movement.opening, { strong: true }),
      line(measure === 'reserve' ? words.contributions : words.normalCost, movement.normalCost),
      ...(has.terminalCost ? costs : []),
      line(words.pastService, losses.plan_changes),
      line(words.interest, movement.interest + curveInterest),
      ...(has.curveInterest ? ofCurve : []),
      line(words.benefits, -movement.benefits),
      line(words.remeasurements, assumptions + experience),
      source('demographic_assumptions', true),
      source('financial_assumptions', true),
      ...(has.curveInterest ? [line(words.inInterest, -curveInterest, { indent: true })] : []),
      line(words.experience, experience, { indent: true }),
      ...(has.method_changes ? [source('method_changes', false)] : []),
      source('unexplained', false),
    ],
    total: line(
      comparison.isEstimate ? WORDS[language].estimate.closing(at(dates.closing)) : at(dates.closing),
      movement.closing,
    ),
  };
}

/** What the reader must know before relying on the split. */
export function cautions(comparison: Comparison): string[] {
  const { movement, experience, queries, versions, language, period, has } = comparison;
  const words = WORDS[language];
  const { unexplained } = movement.losses;
  const presumed = sum(Object.values(experience.exits), (exits) => exits.presumed);
  const ofFund = FUND_QUERIES.flatMap((kind) => {
    const details = queries
      .filter((query) => query.kind === kind)
      .map((query) => [query.old ?? [], query.new ?? []].flat().join(' → '));
    return details.length > 0
      ? [words.queries.kinds[kind], ...(details[0] ? [`(${details.join(', ')})`] : [])].join(' ')
      : [];
  });
  const ofExits = queries.filter(({ kind, old }) => old !== undefined && EXIT_QUERIES.some((known) => known === kind));
  const isNotable = Math.abs(unexplained) > Math.max(1, NOTABLE * Math.abs(movement.closing));
  return [
    ...(comparison.isEstimate ? [words.estimate.caution] : []),
    ...(isNotable ? [words.movement.unexplained(displayed(unexplained, 'money', language))] : []),
    ...(changesMethod(versions) ? [words.movement.versions(versions.opening, versions.closing)] : []),
    ...(has.part_year && period.years % 1 !== 0 ? [words.movement.partYear] : []),
    ...(period.inflation !== 0 ? [words.movement.inflation(displayed(period.inflation, 'percent', language))] : []),
    ...ofFund,
    ...(ofExits.length > 0 ? [words.queries.ofExits(displayed(ofExits.length, 'count', language))] : []),
    ...(presumed > 0 ? [words.experience.presumedNote(displayed(presumed, 'number', language))] : []),
  ];
}
