import { LiabilitySpreader, type LiabilitySpread } from '../../../../src/forecast/risk/liability-spread.js';
import { policyRisks } from '../../../../src/forecast/risk/policy-risk.js';
import { randomReturns, type Trials } from '../../../../src/forecast/risk/returns.js';
import type { ForecastSettings } from '../../config/forecast/form.js';
import { portfolioOf } from '../../config/forecast/read-risk.js';
import type { Config } from '../../config/load.js';
import { eachBatch } from '../../roster/read-roster.js';
import type { Funding, Risk } from '../result.js';
import { readTrials } from './read-trials.js';

const USUAL_TRIALS = 10_000;

/** Those of a file. They are read before the projection, so that a fault in them is told at once. */
export async function importedTrials(
  { basis }: Config,
  { risk, years }: ForecastSettings,
): Promise<Trials | undefined> {
  return risk?.returns && readTrials(risk.returns, basis.firstYear, years);
}

export async function assessRisk(
  config: Config,
  { risk, years }: ForecastSettings,
  funding?: Funding,
  imported?: Trials,
): Promise<Risk | undefined> {
  if (!risk) return undefined;
  const lives = risk.lives ? await spreadOfLives(config, risk.seed) : undefined;
  const portfolio = portfolioOf(risk);
  if (!funding || (!imported && portfolio.classes.length === 0)) return { lives };
  const trials = imported ?? randomReturns(portfolio, risk.trials ?? USUAL_TRIALS, years + 1, risk.seed);
  const [fundedRatioBelow, contributionsAbove] = [risk.funded_ratio_below, risk.contributions_above].map((levels) => [
    ...new Set([levels ?? []].flat()),
  ]);
  const policies = funding.policies.map(({ policy }) => policy);
  return {
    lives,
    returns: {
      trials: trials.length,
      policies: policyRisks(funding.fund, policies, years, trials, { fundedRatioBelow, contributionsAbove }),
    },
  };
}

async function spreadOfLives({ basis, roster }: Config, seed: number): Promise<LiabilitySpread> {
  let spreader!: LiabilitySpreader;
  await eachBatch(
    roster,
    (batch) => spreader.add(batch),
    () => (spreader = new LiabilitySpreader(basis, seed)),
  );
  return spreader.finish();
}
