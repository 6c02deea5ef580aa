import { refusal } from '../check.js';
import type { Status } from './status.js';

/** A status that never fails, on which an annuity is an annuity certain. */
export const CERTAIN: Status = { survival: () => 1, density: () => 0, horizon: Infinity, corners: () => [] };

/**
 * A status on its own clock, given that it is intact at `duration`.
 *
 * @param onward Its future from then on, where more is known, such as which of two lives is left.
 */
export function intactAt(status: Status, duration: number, onward?: Status): Status {
  const [source, delay] = onward ? [onward, duration] : [status, 0];
  const intact = source.survival(duration - delay);
  if (intact === 0) throw refusal('notIntact', { duration }, 'duration');
  const later = (original: (time: number) => number, before: number) => (time: number) =>
    time <= duration ? before : original(time - delay) / intact;
  const { densityBy } = source;
  return {
    survival: later((time) => source.survival(time), 1),
    density: later((time) => source.density(time), 0),
    densityBy: densityBy && ((causes) => later(densityBy(causes), 0)),
    horizon: source.horizon + delay,
    corners: (from, to) => [
      ...(from < duration && duration < to ? [duration] : []),
      ...source.corners(from - delay, to - delay).map((time) => time + delay),
    ],
  };
}
