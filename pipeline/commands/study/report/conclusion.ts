import { memberMethods, methodColumn } from '../../../../src/basis/basis.js';
import type { Proposal } from '../../../../src/experience/advice/advise.js';
import { bandsOf, joined } from '../../../../src/experience/fit/bands.js';
import type { Ratio } from '../../../../src/experience/fit/ratio.js';
import { builtInColumn } from '../../../../src/fund/group-rows.js';
import type { Language } from '../../../../src/language.js';
import { displayed } from '../../../io/workbook/formats.js';
import { showNumber } from '../../../messages/show-number.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import { SENTENCES } from './sentences.js';
import type { Findings } from './findings.js';
import { WORDS } from './words.js';

export const percent = (language: Language, value: number, decimals = 0): string =>
  `${showNumber(language, 100 * value, decimals)}%`;

/** A chance from the config, such as 95% or 97.5%. */
export const stated = (language: Language, value: number): string => `${displayed(100 * value, 'number', language)}%`;

const counted = (language: Language, value: number): string =>
  showNumber(language, value, Number.isInteger(value) ? 0 : 1);

/** The words for what is counted: deaths, or exits by a cause. */
export function exitsOf({ experience: { cause }, language }: Findings): string {
  const { exits, otherExits } = SENTENCES[language];
  return Object.entries(exits).find(([usual]) => usual === cause)?.[1] ?? otherExits(cause);
}

/** A group's texts, with the words for a status or a sex in place of their codes. */
export function groupNames(group: string[], { experience, language }: Findings): string[] {
  const { statuses, sexes } = TERMS[language];
  return group.map((text, at) => {
    const column = builtInColumn(experience.groupBy[at]);
    const names: Record<string, string> = column === 'status' ? statuses : column === 'sex' ? sexes : {};
    return Object.hasOwn(names, text) ? names[text] : text;
  });
}

export function proposalName({ kind }: Proposal, { advice, experience, language }: Findings): string {
  if (kind !== 'table') return WORDS[language].proposals[kind](experience.tables[0]);
  const { candidate, scale, shift } = advice.rankings[0].ranked[0];
  return WORDS[language].adjusted(
    candidate.name,
    scale === 1 ? undefined : displayed(scale, 'number', language),
    shift,
  );
}

/** The liability that the conclusion speaks of: that of the valuation's first method, or else its provision. */
export function measureOf({ adoption: { valued }, language }: Findings): { column: string; name: string } {
  const [method] = valued ? memberMethods(valued.config.basis) : [];
  const terms = TERMS[language];
  if (!method) return { column: 'reserve', name: terms.reserve };
  return {
    column: methodColumn(method, 'liability'),
    name: `${terms.liability} (${terms.method[method].toLowerCase()})`,
  };
}

export interface Conclusion {
  /** The verdict, in a sentence. */
  headline: string;
  paragraphs: string[];
  /** What the reader must not miss. */
  cautions: string[];
}

/** Above this, the blended rates are near the fund's own. */
const WELL_CREDIBLE = 0.9;

/** What the study shows about its first table, and what to do, for a reader who is no statistician. */
export function conclusionOf(findings: Findings): Conclusion {
  const { experience, fits, advice, adoption, language, lives, scope } = findings;
  const say = SENTENCES[language];
  const total = joined(bandsOf(experience, () => 0));
  const [fit, table] = [fits.at(0), experience.tables[0]];
  const seen = say.seen(counted(language, total.actual), exitsOf(findings), showNumber(language, total.exposure));
  const { recommended } = advice;
  // The first blend is of the first table, by number, for the sexes together.
  const credibility = advice.blends.at(0)?.z ?? 1;
  const isBold = recommended && recommended.kind !== 'blended' && credibility < WELL_CREDIBLE;
  const cautions = [
    ...(total.actual === 0 ? [say.noExits] : []),
    ...(isBold ? [say.partlyCredible(percent(language, credibility))] : []),
    ...(lives.rejected > 0 ? [say.rejectedLives(counted(language, lives.rejected))] : []),
    ...(adoption.valued?.rejected ? [say.rejectedMembers(counted(language, adoption.valued.rejected))] : []),
    ...(adoption.valued?.cautions.map((caution) => say.cautions[caution]) ?? []),
  ];
  const action = recommended
    ? say.adopt[recommended.fit.verdict === 'rejected' ? 'leastBad' : 'passes'](proposalName(recommended, findings))
    : scope.verdict && say.keep[scope.verdict];
  if (!fit)
    return {
      headline: say.noTable,
      paragraphs: [[seen, action, effectOf(findings)].filter(Boolean).join(' ')],
      cautions,
    };

  const range = ({ ae = 0, low = 0, high = 0 }: Ratio): [string, string, string] =>
    [ae, low, high].map((each) => percent(language, each)) as [string, string, string];
  const isOff = ({ low = 0, high = Infinity }: Ratio, level = 1): boolean => low > level || high < level;
  const { byNumber, byAmount, verdict } = fit;
  const against =
    byNumber.ae === undefined
      ? say.noneExpected
      : say.against(
          showNumber(language, byNumber.expected, 1),
          ...range(byNumber),
          stated(language, findings.confidence),
        );
  const isLevelOff = isOff(byNumber) || (fit.tests.z?.p ?? 0) < 1 - findings.confidence;
  const direction = !isLevelOff ? undefined : byNumber.actual > byNumber.expected ? 'more' : 'fewer';
  const isWrong = verdict === 'rejected' || verdict === 'doubtful';
  const meaning = [
    isWrong && (direction ? say.direction[direction] : say.shape[experience.by]),
    isWrong && direction && experience.cause === 'death' && say.longevity[direction],
    byAmount && isOff(byAmount) && (!direction || isOff(byAmount, byNumber.ae)) && say.byAmount(...range(byAmount)),
  ];
  const badParts = findings.parts.filter((part) => part.fits[0].verdict === 'rejected');
  const partName = ({ group, sex }: (typeof badParts)[number]): string =>
    group.length > 0 ? groupNames(group, findings).join(', ') : TERMS[language].sexes[sex ?? 'F'].toLowerCase();
  const others = experience.tables.filter((_, at) => at > 0 && fits[at].verdict === 'fits');

  const whose =
    scope.statuses &&
    say.only(
      scope.statuses.map((status) => TERMS[language].statuses[status].toLowerCase()),
      scope.assumption ?? '',
    );
  const paragraphs = [
    [seen, against],
    meaning,
    [
      verdict !== 'rejected' &&
        badParts.length > 0 &&
        say.badParts(badParts.slice(0, 5).map(partName), badParts.length),
      others.length > 0 && say.othersFit(others),
    ],
    [whose, action, effectOf(findings)],
  ];
  return {
    headline: say.verdict[verdict](table),
    paragraphs: paragraphs.map((sentences) => sentences.filter(Boolean).join(' ')).filter(Boolean),
    cautions,
  };
}

/** Of the recommended rates or, where the table stays, of the least change that could be made. */
function effectOf(findings: Findings): string | undefined {
  const { advice, adoption, language, scope } = findings;
  const say = SENTENCES[language];
  const proposal = advice.recommended ?? advice.proposals.at(0);
  if (!proposal || !scope.assumption) return undefined;
  if (!adoption.valued) return advice.recommended && say.notValued;
  const { column, name } = measureOf(findings);
  const [before, after] = [adoption.valued.base, adoption.valued.changed[advice.proposals.indexOf(proposal)]].map(
    (totals) => totals[column],
  );
  const share =
    before === 0 ? '' : ` (${after < before ? '−' : '+'}${percent(language, Math.abs(after / before - 1), 2)})`;
  const effect = say.effect(name, showNumber(language, before), showNumber(language, after) + share);
  return advice.recommended
    ? `${say.withThem} ${effect}`
    : `${say.forComparison(proposalName(proposal, findings))} ${effect}`;
}
