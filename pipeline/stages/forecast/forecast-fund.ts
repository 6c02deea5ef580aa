import { isFigure, LARGEST_FIGURE } from '../../../src/basis/fault.js';
import { wholeFund, type Fund } from '../../../src/forecast/funding/fund.js';
import { fundingPeriod, singleRate } from '../../../src/forecast/funding/measures.js';
import type { Policy } from '../../../src/forecast/funding/policy.js';
import { assetProjector } from '../../../src/forecast/funding/project-assets.js';
import type { ProjectedYear, Projection } from '../../../src/forecast/projection.js';
import { say } from '../../messages/catalogue.js';
import { refuse } from '../../messages/problems.js';
import type { ForecastSettings } from '../config/forecast/form.js';
import type { Config } from '../config/load.js';
import type { Valuation } from '../valuation/result.js';
import { forecastTables, LIVES, MONEY } from './forecast-csv.js';
import { projectFund } from './project-fund.js';
import { expectedReturns, fundOf, policiesOf, targetOf, yearsToProject } from './read-funding.js';
import type { Forecast, Funding } from './result.js';
import { assessRisk, importedTrials } from './risk/assess-risk.js';
import { riskTables } from './risk/risk-csv.js';

export function forecastSettings({ settings, files }: Config): ForecastSettings {
  return settings.forecast ?? refuse({ file: files.configs.at(-1), ...say.forecast.noSection() });
}

/** Projects the members once, and then the assets under each policy. */
export async function forecastFund(config: Config, valuation: Valuation): Promise<Forecast> {
  const { basis } = config;
  const settings = forecastSettings(config);
  const policies = policiesOf(settings, basis);
  const trials = await importedTrials(config, settings);
  const projection = await projectFund(config, yearsToProject(settings, policies), valuation);
  const whole = wholeFund(projection);
  checkPayroll(config, policies, whole);
  const fund = valuation.assets === undefined ? undefined : fundOf(settings, basis, valuation.assets, whole);
  const funding = fund && fundUnder(policies, fund, projection, settings, expectedReturns(settings, basis));
  const shown = (years: ProjectedYear[]): ProjectedYear[] => years.slice(0, settings.years + 1);
  const forecast = {
    valuation,
    settings,
    current: shown(projection.current),
    future: shown(projection.future),
    futureFiles: projection.futureFiles,
    whole: shown(whole),
    target: targetOf(settings, basis),
    funding,
    risk: await assessRisk(config, settings, funding, trials),
  };
  checkSize(config, forecast);
  return forecast;
}

function fundUnder(
  policies: Policy[],
  fund: Fund,
  projection: Projection,
  { years, bond_rate: bondRate }: ForecastSettings,
  returns: number[],
): Funding {
  const results = policies.map((policy) => {
    const path = assetProjector(fund, policy, years)(returns);
    return {
      policy,
      path,
      fundingPeriod: fundingPeriod(fund, policy, path),
      singleRate: bondRate === undefined ? undefined : singleRate(fund, projection, policy, { returns, bondRate }),
    };
  });
  return { fund, returns, policies: results };
}

function checkPayroll({ places }: Config, policies: Policy[], years: ProjectedYear[]): void {
  if (years.some(({ salaries }) => salaries.paid > 0)) return;
  const idle = policies.find(
    ({ shareOfPay, cap, method, amortisation }) =>
      shareOfPay || cap !== undefined || method === 'aggregate' || amortisation?.growth === 'pay',
  );
  if (idle) refuse({ ...places.placeOfKey(`forecast.policies.${idle.name}`), ...say.forecast.noPayroll() });
}

/** Refuses the first year with an amount that growth has taken too far. A ratio may be any size, as a liability runs off. */
function checkSize({ places }: Config, forecast: Forecast): void {
  const rows = Object.values({ ...forecastTables(forecast), ...riskTables(forecast) }).flat();
  const faults = rows.flatMap((row) => {
    const year = row.find(([heading]) => heading === 'year')?.[1];
    const cell = row.find(
      ([, value = 0, decimals]) => (decimals === MONEY || decimals === LIVES) && !isFigure(Number(value)),
    );
    return cell && typeof year === 'number' ? { column: cell[0], year, limit: LARGEST_FIGURE } : [];
  });
  const [first] = faults.sort((one, other) => one.year - other.year);
  if (first) refuse({ ...places.placeOfKey('forecast.years'), ...say.forecast.tooLarge(first) });
}
