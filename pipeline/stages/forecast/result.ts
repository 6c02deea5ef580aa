import type { FlowFile } from '../../../src/brazil/flow-file.js';
import type { Fund } from '../../../src/forecast/funding/fund.js';
import type { SingleRate } from '../../../src/forecast/funding/measures.js';
import type { Policy } from '../../../src/forecast/funding/policy.js';
import type { AssetPath } from '../../../src/forecast/funding/project-assets.js';
import type { ProjectedYear, Projection } from '../../../src/forecast/projection.js';
import type { LiabilitySpread } from '../../../src/forecast/risk/liability-spread.js';
import type { PolicyRisk } from '../../../src/forecast/risk/policy-risk.js';
import type { ForecastSettings } from '../config/forecast/form.js';
import type { Valuation } from '../valuation/result.js';

/** A policy's outcome at the expected returns. */
export interface PolicyResult {
  policy: Policy;
  path: AssetPath;
  fundingPeriod?: number;
  singleRate?: SingleRate;
}

export interface Funding {
  /** Its years may go past the forecast's. */
  fund: Fund;
  /** Expected, by t. */
  returns: number[];
  /** In the config's order. There is at least one. */
  policies: PolicyResult[];
}

export interface Risk {
  /** With random or imported returns. The policies are in the order of the `Funding`'s. */
  returns?: { trials: number; policies: PolicyRisk[] };
  lives?: LiabilitySpread;
}

export interface ProjectedFund extends Projection {
  /** The future generation's cash-flow file of each fund of a Brazilian regime that anyone joins. */
  futureFiles: (FlowFile | undefined)[];
}

/** All that a forecast found: what its reports are written from. Its rows are for t from 0 to `settings.years`. */
export interface Forecast extends ProjectedFund {
  valuation: Valuation;
  settings: ForecastSettings;
  /** Today's members and future ones together. */
  whole: ProjectedYear[];
  target: Fund['target'];
  /** Only with the config's `assets`. */
  funding?: Funding;
  /** Only with `forecast.risk`. */
  risk?: Risk;
}
