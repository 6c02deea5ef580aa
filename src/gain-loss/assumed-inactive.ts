import { unlessFaulty } from '../basis/fault.js';
import type { Member, Status } from '../basis/member.js';
import { discountFactor } from '../basis/time.js';
import type { Inactive } from '../model/inactive.js';
import type { Method } from '../model/method.js';
import { noFlows, type Assumed, type Steps } from './assumed.js';
import type { Clock } from './clock.js';
import { Granted } from './granted.js';
import { owedFrom, type Owed } from './pension-splits.js';
import type { Measure } from './sources.js';

/** A whole time after 0 that has a part in what is expected at the period's end. */
interface End {
  time: number;
  weight: number;
  owed: Owed[];
  /** The method as it is then, and its pension. */
  next: Method;
  pension: Granted;
}

/** Reads the period of the members of one inactive status from the legs of their pension. */
export class AssumedInactive {
  private readonly pension: Granted;
  private readonly ends: End[];

  /** @param later The method at a whole time, for a member who has been carried there. */
  constructor(
    private readonly method: Method,
    status: Status,
    private readonly clock: Clock,
    measure: Measure,
    later: (time: number) => Method,
  ) {
    const pensionIn = (own: Method): Granted => {
      const { annuity, paid } = own.of(status) as Inactive;
      return new Granted(own, clock, measure, annuity, paid, { account: 'status', name: status });
    };
    const own = (this.pension = pensionIn(method));
    this.ends = clock.ends().flatMap(([time, weight]) => {
      if (time === 0) return [];
      const next = later(time);
      return { time, weight, owed: owedFrom(method.prices, time, own.annuity), next, pension: pensionIn(next) };
    });
  }

  /** @param advanced The member at a whole time. */
  of(steps: Steps, advanced: (time: number) => Member): Omit<Assumed, 'stayer'> {
    const { pension, method, clock } = this;
    const { annuity } = pension;
    const { holder } = annuity.pensionOf(annuity.lookup.key.map((term) => steps.number(term)));
    const deaths = { exit: 'inactive_mortality' as const, chance: 0, left: 0 };
    const afresh = { recalculation: 0, inactive_mortality: 0 };

    for (const { time, weight, owed, next, pension: then } of this.ends) {
      const lives = method.prices.lifetimes.survival(holder, 0, time);
      const [money, grown] = [weight * (1 + clock.inflation), 1 / discountFactor(method.basis, time)];
      const nextSteps = next.evaluation(advanced(time));
      deaths.chance += weight * (1 - lives);
      owed.forEach(({ alive, onDeath }, part) => {
        const { of } = annuity.parts[part];
        const net = pension.net(part, steps);
        const [left, gain] = [money * steps.number(onDeath) * grown, pension.gainAt(time, part, steps)];
        deaths.left += (net + gain) * left;
        afresh.recalculation += gain * left;
        const factor = lives * (unlessFaulty(() => nextSteps.number(then.annuity.factors[part])) ?? 0);
        // A floor, a death grant or a contribution is worked out on the raised pension, where this valuation raises its result.
        const raised = of === 'grant' ? net : net * pension.rise(time, steps);
        if (factor !== 0)
          afresh.recalculation += money * factor * ((unlessFaulty(() => then.net(part, nextSteps)) ?? raised) - raised);
        // The next valuation takes the family as whole again. Actual deaths of spouses offset that.
        if (of === 'family') afresh.inactive_mortality += money * (factor * raised - net * steps.number(alive) * grown);
      });
    }
    const flows = noFlows();
    pension.addTo(flows, steps, 0, 1);
    const lasts = steps.number(annuity.terms.start) + steps.number(annuity.terms.end);
    return { ...flows, exits: [deaths], afresh, expires: lasts <= clock.reach };
  }
}
