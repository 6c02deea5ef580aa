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
export function subtitle({ name, dates, measure, language }: Comparison): string {
  const period = WORDS[language].period(
    displayed(dates.opening, 'date', language),
    displayed(dates.closing, 'date', language),
  );
  return [name, period, measure === 'reserve' ? TERMS[language].reserve : TERMS[language].method[measure]].join(' · ');
}

function changesMethod({ opening, closing }: Comparison['versions']): boolean {
  return opening !== closing;
}

/** Some sources are reported only where they can arise. */
export function reportedLosses({ versions, has }: Pick<Comparison, 'versions' | 'has'>): Source[] {
  const applies: Partial<Record<Source, boolean>> = { ...has, method_changes: changesMethod(versions) };
  return LOSSES.filter((source) => applies[source] ?? true);
}

export function experienceLoss({ movement }: Comparison): number {
  return sum([...EXPERIENCE], (source) => movement.losses[source]);
}

/** The reconciliation as the accounts show it. Indented lines add up to the line above them. */
export function statement(comparison: Comparison): Table {
  const { movement, dates, measure, language } = comparison;
  const { losses } = movement;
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
      ...(comparison.has.terminalCost ? costs : []),
      line(words.pastService, losses.plan_changes),
      line(words.interest, movement.interest),
      line(words.benefits, -movement.benefits),
      line(words.remeasurements, losses.demographic_assumptions + losses.financial_assumptions + experience),
      source('demographic_assumptions', true),
      source('financial_assumptions', true),
      line(words.experience, experience, { indent: true }),
      ...(changesMethod(comparison.versions) ? [source('method_changes', false)] : []),
      source('unexplained', false),
    ],
    total: line(at(dates.closing), movement.closing),
  };
}

/** What the reader must know before relying on the split. */
export function cautions(comparison: Comparison): string[] {
  const { movement, experience, queries, versions, language } = comparison;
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
    ...(isNotable ? [words.movement.unexplained(displayed(unexplained, 'money', language))] : []),
    ...(changesMethod(versions) ? [words.movement.versions(versions.opening, versions.closing)] : []),
    ...ofFund,
    ...(ofExits.length > 0 ? [words.queries.ofExits(displayed(ofExits.length, 'count', language))] : []),
    ...(presumed > 0 ? [words.experience.presumedNote(displayed(presumed, 'number', language))] : []),
  ];
}
