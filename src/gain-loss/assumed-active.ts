import { byCause, CAUSES, type Cause } from '../basis/basis.js';
import { discountFactor, discountPoint } from '../basis/time.js';
import type { Award } from '../model/benefits.js';
import type { Method } from '../model/method.js';
import { sum } from '../sum.js';
import { addBenefit, noFlows, type Assumed, type Flows, type Steps } from './assumed.js';
import type { Clock } from './clock.js';
import { Granted } from './granted.js';
import type { Measure } from './sources.js';

/** At time 0 and net of contributions: all of an award, what is paid after the period, and what the next valuation adds. */
type Values = Record<'whole' | 'rest' | 'gain', number>;

/** Reads an active's period from the first rows of their worksheet. */
export class AssumedActive {
  private readonly awards: { award: Award; pension?: Granted }[];

  constructor(
    private readonly method: Method,
    private readonly clock: Clock,
    private readonly measure: Measure,
  ) {
    const { awards, terminal } = method.career;
    this.awards = [...awards, ...terminal].map((award) => {
      const { annuity, paid, stream } = award;
      const on = { account: 'benefit', name: stream.benefit.name } as const;
      return { award, pension: annuity && new Granted(method, clock, measure, annuity, paid, on) };
    });
  }

  of(steps: Steps): Flows & Pick<Assumed, 'exits' | 'afresh'> {
    const { clock, method } = this;
    const { service, onPay } = method.career;
    const [flows, afresh] = [noFlows(), { recalculation: 0 }];
    const exits = CAUSES.map((exit) => ({ exit, chance: 0, left: 0 }));
    for (let t = 0; t < clock.reach; t++) {
      const inService = steps.number(service.span.state, t);
      if (inService === 0) break;
      // Rates are spread over their year, but those who are all sure to retire as it starts do so then.
      const share = steps.number(service.working, t) === 0 ? 1 : clock.share(t);
      for (const own of exits) own.chance += share * inService * steps.number(service.leaving[own.exit], t);
      for (const { award, pension } of this.awards) {
        if (!steps.holds(award.table.when, t)) continue;
        const chance = share * steps.number(award.probability, t);
        const { whole, rest, gain } = pension
          ? this.addPension(flows, award, pension, steps, t, chance)
          : this.addLumpSum(flows, award, steps, t, chance);
        if (award.stream.benefit.financing === 'terminal') flows.terminalCost += whole;
        afresh.recalculation += gain * clock.accumulation;
        const left = (rest + gain) * clock.accumulation;
        if (left !== 0) for (const own of exits) own.left += left * this.shareOf(own.exit, award, steps, t);
      }
      for (const { presentValue } of this.measure === 'reserve' ? onPay : []) {
        const sooner = clock.discount(t + 0.5) / discountFactor(method.basis, t + 0.5);
        flows.contributions += clock.share(t) * sooner * steps.number(presentValue, t);
      }
    }
    return { ...flows, exits, afresh };
  }

  /** Why an active who is on no roster any more most likely left. */
  likelyExit(steps: Steps): Cause {
    const { service } = this.method.career;
    const years = [0, 1].filter((t) => t < Math.max(1, this.clock.reach) && steps.number(service.span.state, t) > 0);
    const { death, withdrawal, retirement } = byCause((cause) =>
      sum(years, (t) => steps.number(service.span.state, t) * steps.number(service.leaving[cause], t)),
    );
    const retiresToPension = this.awards.some(
      ({ award: { stream, table }, pension }) =>
        pension && stream.causes.includes('retirement') && years.some((t) => steps.holds(table.when, t)),
    );
    if (retirement > withdrawal && !retiresToPension) return 'retirement';
    return withdrawal === 0 && death > 0 ? 'death' : 'withdrawal';
  }

  private addPension(flows: Flows, award: Award, pension: Granted, steps: Steps, t: number, chance: number): Values {
    const discount = this.clock.discount(t + award.stream.fraction);
    const values = { whole: 0, rest: 0, gain: 0 };
    pension.addTo(flows, steps, t, chance).forEach(({ weight, value }, part) => {
      const [net, whole] = [pension.net(part, steps, t), discount * steps.number(pension.annuity.factors[part], t)];
      values.whole += weight * net * whole;
      values.rest += weight * net * (whole - value);
      values.gain += weight * pension.gainAt(this.clock.years, part, steps, t) * (whole - value);
    });
    return values;
  }

  private addLumpSum(flows: Flows, award: Award, steps: Steps, t: number, chance: number): Values {
    const amount = chance * steps.number(award.amount, t);
    const payment = this.clock.payment(t + discountPoint(this.method.basis, award.stream.fraction));
    addBenefit(flows, amount, payment, true);
    return { whole: amount * payment.value, rest: 0, gain: 0 };
  }

  /** Of those who get an award. */
  private shareOf(cause: Cause, { stream: { causes, moment } }: Award, steps: Steps, t: number): number {
    if (!causes.includes(cause) || moment === 'start' || causes.length === 1) return Number(causes.includes(cause));
    const rate = (exit: Cause): number => steps.number(this.method.career.service.dependent[exit], t);
    return rate(cause) / sum(causes, rate);
  }
}
