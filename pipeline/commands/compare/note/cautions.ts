import { ties } from '../../../../src/statement/fault.js';
import { DATES } from '../../../../src/statement/statement.js';
import type { FlowKey } from '../../../../src/statement/stated.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Noted } from './draw-up.js';
import { CAUTIONS } from './caution-words.js';

/** Payments this far from those expected are more often of another period, or mistyped, than right. */
const FAR = 0.5;

/** What was presumed for want of a figure, and what looks wrong: to be settled before the note is signed. */
export function noteCautions({ note, period, measure, movement, language, isEstimate }: Noted): string[] {
  const words = CAUTIONS[language];
  const money = (amount: number): string => displayed(amount, 'money', language);
  const { obligation, assets, net_liability: net } = note.statement;
  const { rollsAssets } = note.stated.plan;
  const all = [note.stated.plan, ...note.stated.groups];
  const lacks = (key: FlowKey): boolean =>
    period.years > 0 && !note.stated.plan[key] && note.stated.groups.some((group) => !group[key]);
  const hasAssets = DATES.map((date) => all.some((stated) => stated.assets[date] !== undefined));
  const isUncapped = DATES.some(
    (date) => net[date] < -0.005 && all.every((stated) => stated.asset_ceiling[date] === undefined),
  );
  const [earlier, later] = DATES.map((date) => note.accounts[date].statement?.asset_ceiling);
  const isCeilingReused =
    typeof later === 'number' && earlier === undefined && note.statement.ceiling_effect.opening > 0;
  const isFar = Math.abs(obligation.benefits_paid - note.expectedBenefits) > FAR * note.expectedBenefits;
  const { unexplained, method_changes: ofMethod } = movement.losses;
  return [
    isEstimate === true && words.estimate,
    measure !== 'puc' && words.method,
    lacks('benefits_paid') && (note.hasLeavers ? words.onlyLeavers : words.noBenefits),
    !lacks('benefits_paid') && isFar && words.farOff(money(obligation.benefits_paid), money(note.expectedBenefits)),
    !rollsAssets && note.isFunded && lacks('employer_contributions') && words.noContributions,
    rollsAssets ? words.rolledAssets : hasAssets[0] !== hasAssets[1] && words.assetsAtOneDate,
    period.years > 0 && assets.opening > 0 && ties(assets.opening, assets.closing) && words.sameAssets,
    isUncapped && words.noCeiling,
    isCeilingReused && words.oneCeiling,
    note.presumedSettled > 0 && words.presumedSettled(money(note.presumedSettled)),
    Math.abs(ofMethod) >= 0.005 && words.methodChanges(money(ofMethod)),
    Math.abs(unexplained) >= 1 && words.unexplained(money(unexplained)),
    note.rejected > 0 && words.rejected(displayed(note.rejected, 'count', language)),
  ].filter((caution) => caution !== false);
}
