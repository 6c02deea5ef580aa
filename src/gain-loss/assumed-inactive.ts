import { unlessFaulty } from '../basis/fault.js';
import type { Member, Status } from '../basis/member.js';
import { discountFactor } from '../basis/time.js';
import type { Inactive } from '../model/inactive.js';
import type { Method } from '../model/method.js';
import { Table, type Node } from '../worksheet/graph.js';
import type { Assumed } from './assumed.js';
import type { Clock } from './clock.js';
import { FirstRows } from './first-rows.js';
import { Granted } from './granted.js';
import { holderLives, owedFrom, type Owed } from './pension-splits.js';
import type { Measure } from './sources.js';

/** A whole time after 0 that has a part in what is expected at the period's end. */
interface End {
  time: number;
  weight: number;
  /** What 1 at time 0 has grown to by then. */
  grown: number;
  alive: Node;
  owed: Owed[];
  /** The pension under the method as it is then. */
  pension: Granted;
  rows: FirstRows;
}

/** Reads the period of the members of one inactive status from the legs of their pension. */
export class AssumedInactive {
  private readonly pension: Granted;
  private readonly ends: End[];
  private readonly rows: FirstRows;

  /** @param later The method at a whole time, for a member who has been carried there. */
  constructor(
    method: Method,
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
    const { annuity } = own;
    const rowOf = (under: Method, nodes: Node[]): FirstRows => new FirstRows(under, new Table('one'), 1, [[nodes]]);
    this.ends = clock.ends().flatMap(([time, weight]) => {
      if (time === 0) return [];
      const next = later(time);
      const pension = pensionIn(next);
      return {
        ...{ time, weight, pension },
        grown: 1 / discountFactor(method.basis, time),
        alive: holderLives(method.prices, time, annuity),
        owed: owedFrom(method.prices, time, annuity),
        rows: rowOf(next, [...pension.annuity.factors, ...pension.netNodes()]),
      };
    });
    this.rows = rowOf(method, [
      ...[annuity.terms.start, annuity.terms.end],
      ...own.nodes(this.ends.map(({ time }) => time)),
      ...this.ends.flatMap(({ alive, owed }) => [alive, ...owed.flatMap((part) => Object.values(part))]),
    ]);
  }

  /** @param advanced The member at a whole time. */
  addTo(assumed: Assumed, member: Member, advanced: (time: number) => Member): void {
    const { pension, clock } = this;
    const { annuity } = pension;
    const { afresh } = assumed;
    const steps = this.rows.of(member);
    const deaths = { exit: 'inactive_mortality' as const, chance: 0, left: 0 };

    for (const { time, weight, grown, alive: holder, owed, pension: then, rows } of this.ends) {
      const lives = steps.number(holder);
      const money = weight * (1 + clock.inflation);
      const nextSteps = rows.of(advanced(time));
      deaths.chance += weight * (1 - lives);
      for (let part = 0; part < owed.length; part++) {
        const { alive, onDeath } = owed[part];
        const { of } = annuity.parts[part];
        const net = pension.net(part, steps);
        const left = money * steps.number(onDeath) * grown;
        const gain = pension.gainAt(time, part, steps);
        deaths.left += (net + gain) * left;
        afresh.recalculation += gain * left;
        const factor = lives * (unlessFaulty(() => nextSteps.number(then.annuity.factors[part])) ?? 0);
        // A floor, a death grant or a contribution is worked out on the raised pension, where this valuation raises its result.
        const raised = of === 'grant' ? net : net * pension.rise(time, steps);
        if (factor !== 0)
          afresh.recalculation += money * factor * ((unlessFaulty(() => then.net(part, nextSteps)) ?? raised) - raised);
        // The next valuation takes the family as whole again. Actual deaths of spouses offset that.
        if (of === 'family') afresh.family += money * (factor * raised - net * steps.number(alive) * grown);
      }
    }
    for (let part = 0; part < annuity.weights.length; part++)
      pension.addTo(assumed, part, steps, 0, steps.number(annuity.weights[part]));
    assumed.exits = [deaths];
    assumed.expires = steps.number(annuity.terms.start) + steps.number(annuity.terms.end) <= clock.reach;
  }
}
