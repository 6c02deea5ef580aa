import { byCause, CAUSES, type Cause } from '../basis/basis.js';
import type { Member } from '../basis/member.js';
import { discountFactor, discountPoint } from '../basis/time.js';
import { each } from '../each.js';
import type { Award } from '../model/benefits.js';
import type { Method } from '../model/method.js';
import { sum } from '../sum.js';
import { addBenefit, type Assumed, type AssumedExit, type Flows, type Steps } from './assumed.js';
import type { Clock, Paid } from './clock.js';
import { FirstRows, type Wanted } from './first-rows.js';
import { Granted } from './granted.js';
import type { Measure } from './sources.js';

/** At time 0 and net of contributions: all of an award, what is paid after the period, and what the next valuation adds. */
type Values = Record<'whole' | 'rest' | 'gain', number>;

const noExit = (exit: Cause): AssumedExit & { exit: Cause } => ({ exit, chance: 0, left: 0 });

interface Awarded {
  award: Award;
  pension?: Granted;
  /** In each year: a payment of 1 on the exit, or at the point from which a lump sum is discounted. */
  atExit: Paid[];
}

/** Reads an active's period from the first rows of their worksheet. */
export class AssumedActive {
  private readonly awards: Awarded[];
  private readonly rows: FirstRows;

  constructor(
    private readonly method: Method,
    private readonly clock: Clock,
    private readonly measure: Measure,
  ) {
    const { awards, terminal, service, onPay } = method.career;
    this.awards = [...awards, ...terminal].map((award) => {
      const { annuity, paid, stream } = award;
      const on = { account: 'benefit', name: stream.benefit.name } as const;
      const point = annuity ? stream.fraction : discountPoint(method.basis, stream.fraction);
      const atExit = Array.from({ length: clock.reach }, (_, t) => clock.payment(t + point));
      return { award, pension: annuity && new Granted(method, clock, measure, annuity, paid, on), atExit };
    });
    const rates = [service.working, ...Object.values(service.leaving), ...Object.values(service.dependent)];
    const contributions = measure === 'reserve' ? onPay.map(({ presentValue }) => presentValue) : [];
    const ofAward = ({ award, pension }: Awarded): Wanted => [
      [
        award.probability,
        ...(pension ? [...pension.annuity.factors, ...pension.nodes([clock.years])] : [award.amount]),
      ],
      award.table.when,
    ];
    this.rows = new FirstRows(method, service.table, clock.reach, [
      [[...rates, ...contributions], service.span.running],
      ...this.awards.map(ofAward),
    ]);
  }

  /** @param advanced The member at a whole time. */
  addTo(assumed: Assumed, member: Member, advanced: (time: number) => Member): void {
    const { clock, method } = this;
    const { service, onPay } = method.career;
    const steps = this.rows.of(member);
    const exits = (assumed.exits = each(CAUSES, noExit));
    for (let t = 0; t < clock.reach; t++) {
      const inService = steps.number(service.span.state, t);
      if (inService === 0) break;
      if (t === 1) assumed.secondYear = { member: advanced(1), weight: clock.share(1) * clock.discount(1) * inService };
      // Rates are spread over their year, but those who are all sure to retire as it starts do so then.
      const share = steps.number(service.working, t) === 0 ? 1 : clock.share(t);
      for (const own of exits) own.chance += share * inService * steps.number(service.leaving[own.exit], t);
      for (const { award, pension, atExit } of this.awards) {
        if (!steps.holds(award.table.when, t)) continue;
        const chance = share * steps.number(award.probability, t);
        const { whole, rest, gain } = pension
          ? this.addPension(assumed, pension, steps, t, chance, atExit[t].value)
          : addLumpSum(assumed, chance * steps.number(award.amount, t), atExit[t]);
        if (award.stream.benefit.financing === 'terminal') assumed.terminalCost += whole;
        assumed.afresh.recalculation += gain * clock.accumulation;
        const left = (rest + gain) * clock.accumulation;
        if (left !== 0) for (const own of exits) own.left += left * this.shareOf(own.exit, award, steps, t);
      }
      if (this.measure !== 'reserve') continue;
      const sooner = clock.discount(t + 0.5) / discountFactor(method.basis, t + 0.5);
      for (const { presentValue } of onPay)
        assumed.contributions += clock.share(t) * sooner * steps.number(presentValue, t);
    }
  }

  /** Why an active who is on no roster any more most likely left. */
  likelyExit(member: Member): Cause {
    const steps = this.rows.of(member);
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

  private addPension(
    flows: Flows,
    pension: Granted,
    steps: Steps,
    t: number,
    chance: number,
    discount: number,
  ): Values {
    const { factors, weights } = pension.annuity;
    const values = { whole: 0, rest: 0, gain: 0 };
    for (let part = 0; part < factors.length; part++) {
      const weight = chance * steps.number(weights[part], t);
      const value = pension.addTo(flows, part, steps, t, weight);
      const net = pension.net(part, steps, t);
      const whole = discount * steps.number(factors[part], t);
      values.whole += weight * net * whole;
      values.rest += weight * net * (whole - value);
      values.gain += weight * pension.gainAt(this.clock.years, part, steps, t) * (whole - value);
    }
    return values;
  }

  /** Of those who get an award. */
  private shareOf(cause: Cause, { stream: { causes, moment } }: Award, steps: Steps, t: number): number {
    if (!causes.includes(cause) || moment === 'start' || causes.length === 1) return Number(causes.includes(cause));
    const { dependent } = this.method.career.service;
    let all = 0;
    for (const exit of causes) all += steps.number(dependent[exit], t);
    return steps.number(dependent[cause], t) / all;
  }
}

function addLumpSum(flows: Flows, amount: number, payment: Paid): Values {
  addBenefit(flows, amount, payment, true);
  return { whole: amount * payment.value, rest: 0, gain: 0 };
}
