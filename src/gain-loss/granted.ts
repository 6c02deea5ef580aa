import { unlessFaulty } from '../basis/fault.js';
import type { Annuity, Paid as Amounts } from '../model/annuities.js';
import { addPensionContributions, type Contributed } from '../model/contributions.js';
import type { Method } from '../model/method.js';
import type { Levied } from '../pensions/payment-ledger.js';
import { fx, type Node } from '../worksheet/graph.js';
import { addBenefit, type Flows, type Steps } from './assumed.js';
import type { Clock, Paid } from './clock.js';
import { paidInPeriod } from './pension-splits.js';
import type { Measure } from './sources.js';

/** A pension in a worksheet, with the contributions on it that the measure takes credit for. */
export class Granted {
  private readonly contributions: Contributed[];
  private readonly inPeriod: Record<keyof Paid, Node>[];
  private readonly raised = new Map<number, { rise: Node; contributions: Contributed[] }>();

  constructor(
    private readonly method: Method,
    clock: Clock,
    private readonly measure: Measure,
    readonly annuity: Annuity,
    private readonly paid: Amounts,
    private readonly on: Levied,
  ) {
    // Once it is granted, even a terminal pension's provision is net of contributions.
    this.contributions = this.contributionsOn(paid.amounts);
    this.inPeriod = paidInPeriod(method.prices, clock, annuity);
  }

  /** The nodes that `net` reads. */
  netNodes(): Node[] {
    return [...this.paid.amounts, ...this.contributions.flatMap(({ amounts }) => amounts)];
  }

  /** All that it reads, if it is asked about these times. */
  nodes(ends: number[]): Node[] {
    const raised = ends.map((end) => this.raisedAt(end));
    return [
      ...this.netNodes(),
      ...this.annuity.weights,
      ...this.inPeriod.flatMap((unit) => Object.values(unit)),
      ...raised.flatMap(({ rise, contributions }) => [rise, ...contributions.flatMap(({ amounts }) => amounts)]),
    ];
  }

  /** One of its amounts, less the contributions on it. */
  net(part: number, steps: Steps, t = 0): number {
    return steps.number(this.paid.amounts[part], t) - taken(this.contributions, part, steps, t);
  }

  /** What it has been raised by at time `end`. */
  rise(end: number, steps: Steps, t = 0): number {
    return steps.number(this.raisedAt(end).rise, t);
  }

  /**
   * What the `net` amount gains when a valuation at time `end` works the contributions out on the raised pension, where
   * this one raises them with it.
   */
  gainAt(end: number, part: number, steps: Steps, t = 0): number {
    const rise = this.contributions.length > 0 ? this.rise(end, steps, t) : 1;
    if (rise === 1) return 0;
    return taken(this.contributions, part, steps, t) - taken(this.raisedAt(end).contributions, part, steps, t) / rise;
  }

  /**
   * Adds one part's payments in the period, if it is awarded in year `t` with this `weight`.
   * @returns The value at time 0 of the payments of one roster unit.
   */
  addTo(flows: Flows, part: number, steps: Steps, t: number, weight: number): number {
    const unit = this.inPeriod[part];
    const value = steps.number(unit.value, t);
    const paid = { paid: steps.number(unit.paid, t), timed: steps.number(unit.timed, t), value };
    addBenefit(flows, weight * steps.number(this.paid.amounts[part], t), paid, this.annuity.parts[part].of === 'grant');
    flows.contributions += weight * taken(this.contributions, part, steps, t) * value;
    return value;
  }

  private raisedAt(end: number): { rise: Node; contributions: Contributed[] } {
    let raised = this.raised.get(end);
    if (!raised) {
      const { indexation, start } = this.annuity.terms;
      const rise = fx`(1 + ${indexation}) ^ max(0, floor(${end} - ${start}))`;
      const contributions = this.contributionsOn(this.paid.amounts.map((amount) => fx`${amount} * ${rise}`));
      this.raised.set(end, (raised = { rise, contributions }));
    }
    return raised;
  }

  private contributionsOn(amounts: Node[]): Contributed[] {
    const { method, annuity, paid, on } = this;
    if (this.measure !== 'reserve') return [];
    return addPensionContributions(method.basis, annuity.factors[0].table, annuity, { ...paid, amounts }, on);
  }
}

/** No valuation has checked those on a terminal pension, or on a raised one. */
function taken(contributions: Contributed[], part: number, steps: Steps, t: number): number {
  let total = 0;
  for (const { amounts } of contributions) total += orNothing(steps, amounts[part], t);
  return total;
}

function orNothing(steps: Steps, node: Node, t: number): number {
  return unlessFaulty(() => steps.number(node, t)) ?? 0;
}
