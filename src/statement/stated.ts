import type { Payment } from './flows.js';
import type { AtEachDate } from './statement.js';

export const FLOWS = ['benefits_paid', 'employer_contributions', 'member_contributions', 'expenses'] as const;
export type FlowKey = (typeof FLOWS)[number];

/** `amount` is the price. */
export interface Settlement extends Payment {
  obligation?: number;
}

/** What the user says of the period, for the plan or for one group, under the config's keys. */
export interface Stated extends Partial<Record<FlowKey, Payment[]>> {
  /** Where it is in the config. */
  path: string[];
  settlements?: Settlement[];
  assets: Partial<AtEachDate>;
  /** In an estimate with no closing assets: they are taken to earn the period's interest. */
  rollsAssets?: boolean;
  asset_ceiling: Partial<AtEachDate>;
  assets_transferred?: number;
}
