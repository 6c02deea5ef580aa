export { ActuarialError } from './life/check.js';

export { annuityCertain, type AnnuityCertainOptions } from './life/interest/annuity-certain.js';
export { discount, type YieldCurve } from './life/interest/discount.js';
export { interest, type Frequency, type InterestRates } from './life/interest/rates.js';

export { commutationColumns, type Cohort, type CommutationColumns } from './life/mortality/commutation.js';
export type { LawOptions } from './life/mortality/law-status.js';
export { constantForce, deMoivre, gompertz, makeham } from './life/mortality/laws.js';
export { lifeTable, type CohortOptions, type LifeTable, type LifeTableOptions } from './life/mortality/life-table.js';
export type { RateTable } from './life/mortality/rate-table.js';
export { fromDensity, fromForce, type SuppliedLawOptions } from './life/mortality/supplied-laws.js';
export type { TableColumn } from './life/mortality/table-columns.js';
export type { Fractional } from './life/mortality/table-status.js';

export { causeGivenTime, density, failure, force, survival } from './life/status/probabilities.js';
export { joint, lastSurvivor } from './life/status/several-lives.js';
export { life, type LifeOptions, type Status, type SurvivalModel } from './life/status/status.js';

export { annuity, type AnnuityOptions } from './life/contingencies/annuity.js';
export { expectation, type ExpectationOptions } from './life/contingencies/expectation.js';
export {
  endowment,
  insurance,
  pureEndowment,
  type EndowmentOptions,
  type InsuranceOptions,
  type PureEndowmentOptions,
} from './life/contingencies/insurance.js';
export { netPremium, reserve, type Policy, type ReserveOptions } from './life/contingencies/premiums.js';
export type { Moment, Pattern } from './life/contingencies/terms.js';

export { competingForces } from './life/decrements/competing-forces.js';
export { decrementTable, type DecrementTable, type DecrementTableOptions } from './life/decrements/decrement-table.js';
export { dependentRates, type Conversion } from './life/decrements/dependent-rates.js';
export { disabledSurvivors } from './life/decrements/disabled-survivors.js';
export { independentRates } from './life/decrements/independent-rates.js';
