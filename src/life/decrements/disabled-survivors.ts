import { checkNotNegative, checkOptions, checkProbability } from '../check.js';

export interface DisabledSurvivorsOptions {
  /** l, the active lives at the start of the year. */
  lives: number;
  /** The dependent rate of disability. */
  disability: number;
  /** The yearly rate of death that they then face: a disabled table's, or the service table's own. */
  mortality: number;
}

/**
 * The number who become disabled in a year and are alive at its end: l · q(disability) · (1 − q(death) / 2), since
 * they are exposed for half of the year on average.
 *
 * @example disabledSurvivors({ lives: 1000, disability: 0.01, mortality: 0.1 }) // 9.5
 */
export function disabledSurvivors(options: DisabledSurvivorsOptions): number {
  checkOptions(options, ['lives', 'disability', 'mortality']);
  const { lives, disability, mortality } = options;
  checkNotNegative('lives', lives);
  checkProbability('disability', disability);
  checkProbability('mortality', mortality);
  return lives * disability * (1 - mortality / 2);
}
