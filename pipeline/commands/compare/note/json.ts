import { join } from 'node:path';
import type { Basis } from '../../../../src/basis/basis.js';
import type { Account } from '../../../../src/statement/note.js';
import { fingerprintOf } from '../../../io/output/hashed-file.js';
import { MANIFEST } from '../../../io/run-folder/manifest.js';
import { rateInWords } from '../../../stages/reports/sheets/rate-words.js';
import type { Noted } from './draw-up.js';
import { noteCautions } from './cautions.js';

/** The content of `statement.json`. */
export function statementJson(comparison: Noted): object {
  const { name, dates, measure, period, note, language } = comparison;
  const assumptions = ({ economy, mortality, decrements }: Basis): object => {
    const { salaryGrowth: growth } = economy;
    const figure = growth.kind === 'formula' && growth.formula.expression;
    const inWords = (rates: Basis['mortality'] | Basis['decrements']['rates']): object =>
      Object.fromEntries(Object.entries(rates).map(([key, rate]) => [key, rateInWords(rate, language)]));
    return {
      discount_rate: economy.discountRate,
      salary_growth: figure && figure.kind === 'number' ? figure.value : rateInWords(growth, language),
      indexation: economy.indexation,
      capacity_factor: economy.capacityFactor,
      mortality: inWords(mortality),
      decrements: inWords(decrements.rates),
    };
  };
  const groups = note.groupNames.map((group, at) => [group, accountJson(note.groups[at], true)]);
  return {
    name,
    estimate: comparison.isEstimate,
    opening_date: dates.opening,
    closing_date: dates.closing,
    method: measure,
    funded: note.isFunded,
    period,
    ...accountJson(note, false),
    assumptions: { opening: assumptions(note.bases.opening), closing: assumptions(note.bases.closing) },
    groups: groups.length > 0 ? Object.fromEntries(groups) : undefined,
    cautions: noteCautions(comparison),
    sources: note.sources,
  };
}

/** Transfers between groups come to nothing in the plan. */
function accountJson({ statement, position, nextYear }: Account, isGroup: boolean): object {
  const { obligation, assets } = statement;
  const sensitivities = position.sensitivities.map(({ of, direction, obligation: varied }) => [
    `${of}_${direction}`,
    varied === undefined ? undefined : { obligation: varied, change: varied - position.obligation },
  ]);
  return {
    ...statement,
    obligation: { ...obligation, transfers: isGroup ? obligation.transfers : undefined },
    assets: {
      ...assets,
      settlements: assets.settlements || undefined,
      transfers: isGroup ? assets.transfers : undefined,
    },
    sensitivities: Object.fromEntries(sensitivities),
    duration: position.duration,
    equivalent_rate: position.equivalentRate,
    maturity: position.paymentsByYear,
    by_status: position.byStatus,
    next_year: nextYear,
  };
}

/** The SHA-256 of each run's manifest, and of the file of exits. */
export function sourcesOf(older: string, newer: string, exits?: string): Promise<Record<string, string>> {
  return hashesOf({ opening: join(older, MANIFEST), closing: join(newer, MANIFEST), ...(exits && { exits }) });
}

export async function hashesOf(files: Record<string, string>): Promise<Record<string, string>> {
  const hashes = Object.entries(files).map(async ([key, file]) => [key, (await fingerprintOf(file)).sha256]);
  return Object.fromEntries(await Promise.all(hashes));
}
