import { cholesky, type Portfolio } from '../../../../src/forecast/risk/returns.js';
import { sum } from '../../../../src/sum.js';
import { say } from '../../../messages/catalogue.js';
import type { ConfigProblems } from '../config-problems.js';
import type { KeyPath } from '../mapping.js';
import type { RiskSettings } from './risk-form.js';

/** Three weights of 0.3333 will do. */
const WEIGHT_TOLERANCE = 2e-4;

const at = (...keys: string[]): KeyPath => ['forecast', 'risk', ...keys];

/** A pair that has no correlation has NaN. */
export function portfolioOf({ asset_classes: classes, correlations }: RiskSettings): Portfolio {
  const [names, total] = [Object.keys(classes), sum(Object.values(classes), ({ weight }) => weight)];
  const given = (one: string, other: string): number | undefined =>
    Object.entries(correlations[one] ?? {}).find(([name]) => name === other)?.[1];
  return {
    classes: Object.values(classes).map(({ weight, expected_return: expectedReturn, volatility }) => {
      return { weight: weight / total, expectedReturn, volatility };
    }),
    correlations: names.map((one) =>
      names.map((other) => {
        const isRiskless = classes[one].volatility === 0 || classes[other].volatility === 0;
        return one === other ? 1 : isRiskless ? 0 : (given(one, other) ?? given(other, one) ?? NaN);
      }),
    ),
  };
}

export function checkRisk(risk: RiskSettings, hasAssets: boolean, problems: ConfigProblems): void {
  const isRandom = Object.keys(risk.asset_classes).length > 0;
  const source = isRandom ? 'asset_classes' : risk.returns && 'returns';
  if (isRandom && risk.returns) problems.error(at('returns'), say.risk.twoSources());
  if (source && !hasAssets) problems.error(at(source), say.forecast.needsAssets());
  for (const key of ['funded_ratio_below', 'contributions_above'] as const)
    if (!source && risk[key] !== undefined) problems.error(at(key), say.risk.needsTrials());
  if (isRandom) return checkPortfolio(risk, problems);
  if (risk.trials !== undefined) problems.error(at('trials'), say.risk.needsClasses());
  if (Object.keys(risk.correlations).length > 0) problems.error(at('correlations'), say.risk.needsClasses());
}

function checkPortfolio(risk: RiskSettings, problems: ConfigProblems): void {
  const names = Object.keys(risk.asset_classes);
  const total = sum(Object.values(risk.asset_classes), ({ weight }) => weight);
  if (Math.abs(total - 1) > WEIGHT_TOLERANCE)
    problems.error(at('asset_classes'), say.risk.weights({ percent: Number((100 * total).toFixed(2)) }));

  for (const [one, row] of Object.entries(risk.correlations)) {
    if (!names.includes(one)) problems.error(at('correlations', one), say.risk.noSuchClass({ names }));
    for (const [other, value] of Object.entries(row)) {
      const [path, mirrored] = [at('correlations', one, other), risk.correlations[other]?.[one] ?? value];
      if (!names.includes(other)) problems.error(path, say.risk.noSuchClass({ names }));
      else if (one === other && value !== 1) problems.error(path, say.risk.ownCorrelation(), value);
      else if (mirrored !== value && one > other) problems.error(path, say.risk.notSymmetric({ one, other }), value);
    }
  }
  const { correlations } = portfolioOf(risk);
  const missing = names.flatMap((one, row) =>
    names.filter((_, column) => column > row && Number.isNaN(correlations[row][column])).map((other) => [one, other]),
  );
  for (const [one, other] of missing) problems.error(at('correlations'), say.risk.noCorrelation({ one, other }));
  if (missing.length > 0) return;
  const last = names.findIndex((_, row) => !cholesky(correlations.slice(0, row + 1)));
  if (last >= 0) problems.error(at('correlations'), say.risk.impossible({ names: names.slice(0, last + 1) }));
}
