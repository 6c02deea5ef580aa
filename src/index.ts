export { ActuarialError } from './check.js';

export { annuityCertain, type AnnuityCertainOptions } from './interest/annuity-certain.js';
export { discount, type YieldCurve } from './interest/discount.js';
export { interest, type Frequency, type InterestRates } from './interest/rates.js';

export { commutationColumns, type Cohort, type CommutationColumns } from './mortality/commutation.js';
export type { LawOptions } from './mortality/law-status.js';
export { constantForce, deMoivre, gompertz, makeham } from './mortality/laws.js';
export { lifeTable, type CohortOptions, type LifeTable, type LifeTableOptions } from './mortality/life-table.js';
export type { RateTable } from './mortality/rate-table.js';
export { fromDensity, fromForce, type SuppliedLawOptions } from './mortality/supplied-laws.js';
export type { TableColumn } from './mortality/table-columns.js';
export type { Fractional } from './mortality/table-status.js';

export { causeGivenTime, density, failure, force, survival } from './status/probabilities.js';
export { joint, lastSurvivor } from './status/several-lives.js';
export { life, type LifeOptions, type Status, type SurvivalModel } from './status/status.js';

export { annuity, type AnnuityOptions } from './contingencies/annuity.js';
export { expectation, type ExpectationOptions } from './contingencies/expectation.js';
export {
  endowment,
  insurance,
  pureEndowment,
  type EndowmentOptions,
  type InsuranceOptions,
  type PureEndowmentOptions,
} from './contingencies/insurance.js';
export { netPremium, reserve, type Policy, type ReserveOptions } from './contingencies/premiums.js';
export type { Moment, Pattern } from './contingencies/terms.js';

export { competingForces } from './decrements/competing-forces.js';
export { decrementTable, type DecrementTable, type DecrementTableOptions } from './decrements/decrement-table.js';
export { dependentRates, type Conversion } from './decrements/dependent-rates.js';
export { disabledSurvivors } from './decrements/disabled-survivors.js';
export { independentRates } from './decrements/independent-rates.js';
