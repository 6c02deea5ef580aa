import { CAUSES, type Cause } from '../../basis/basis.js';
import type { Member } from '../../basis/member.js';
import type { Annuity, Paid } from '../../model/annuities.js';
import type { Award } from '../../model/benefits.js';
import type { Inactive } from '../../model/inactive.js';
import type { Method } from '../../model/method.js';
import type { Stream } from '../../model/streams.js';
import { sum } from '../../sum.js';
import type { Evaluation } from '../../worksheet/evaluate.js';
import { PensionFates, type Fate, type Payout } from './pension-fates.js';
import type { Random } from './random.js';

/** Draws what becomes of one life, and gives the present value of all that is then paid. Its mean is the `pvfb`. */
export type Life = (random: Random) => number;

interface Exit {
  t: number;
  moment: Stream['moment'];
  cause: Cause;
  /** The chance of this exit or an earlier one. */
  reached: number;
  /** Worked out when the exit is first drawn. */
  benefits?: Due[];
}

/** Those who take it have a number, from 0 up to 1, in the `share` that starts at `from` and may go on from 0. */
interface Due {
  payout: Payout;
  from: number;
  share: number;
}

/** Reads each member's exits and benefits from the method's own worksheet. */
export class MemberFates {
  private readonly pensions: PensionFates;

  constructor(private readonly method: Method) {
    this.pensions = new PensionFates(method.prices);
  }

  /** One of the row's `count`. */
  lifeOf(member: Member): Life {
    const steps = this.method.evaluation(member);
    const fate: Fate = { member: 0.5, spouse: 0.5, family: 0.5 };
    const draw = (random: Random): Fate => {
      fate.member = random();
      fate.spouse = random();
      fate.family = random();
      return fate;
    };
    if (member.status !== 'active') {
      const { annuity, paid } = this.method.of(member.status) as Inactive;
      const payout = this.pension(steps, annuity, paid, 0);
      return (random) => payout(draw(random));
    }
    const exits = this.exits(steps);
    return (random) => {
      const exit = exitAt(exits, random());
      const taker = random();
      draw(random);
      let value = 0;
      for (const { payout, from, share } of (exit.benefits ??= this.benefits(steps, exit)))
        if (taker - from + (taker < from ? 1 : 0) < share) value += payout(fate);
      return value;
    };
  }

  private exits(steps: Evaluation): Exit[] {
    const { span, retireAtStart, working, dependent } = this.method.career.service;
    const exits: Exit[] = [];
    const add = (t: number, moment: Exit['moment'], cause: Cause, chance: number): void => {
      if (chance > 0)
        exits.push({ t, moment, cause, reached: (exits.at(-1)?.reached ?? 0) + chance, benefits: undefined });
    };
    for (const t of steps.years(span)) {
      add(t, 'start', 'retirement', steps.number(span.state, t) * steps.number(retireAtStart, t));
      const atWork = steps.number(working, t);
      if (atWork > 0)
        for (const cause of CAUSES) add(t, 'competing', cause, atWork * steps.number(dependent[cause], t));
    }
    return exits;
  }

  private benefits(steps: Evaluation, { t, moment, cause }: Exit): Due[] {
    const awards = this.method.career.awards.filter(
      ({ stream, table }) => stream.moment === moment && stream.causes.includes(cause) && steps.holds(table.when, t),
    );
    const shares = awards.map(({ share }) => steps.number(share, t));
    const starts = endToEnd(shares);
    return awards.map((award, at) => ({ payout: this.award(steps, award, t), from: starts[at], share: shares[at] }));
  }

  private award(steps: Evaluation, { annuity, paid, discount, offer }: Award, t: number): Payout {
    const lumpSum = annuity ? 0 : steps.number(paid.worth, t) * steps.number(discount, t);
    const whole = annuity ? this.pension(steps, annuity, paid, t) : (): number => lumpSum;
    if (!offer?.byFamily) return whole;
    const [married, withFamily, alone] = offer.byFamily.map((node) => steps.number(node, t));
    if (withFamily === alone) return whole;
    // The family's parts have their own chance of a family, and are paid only if a leaver with one chooses them.
    const own = annuity ? this.pension(steps, annuity, paid, t, false) : whole;
    if (alone) return (fate) => (fate.family < married ? 0 : own(fate));
    return (fate) => whole(fate) - (fate.family < married ? 0 : own(fate));
  }

  private pension(steps: Evaluation, annuity: Annuity, paid: Paid, t: number, withFamily = true): Payout {
    const { parts, lookup, pensionOf } = annuity;
    const amounts = parts.map(({ of }, part) =>
      withFamily || of !== 'family' ? steps.number(paid.amounts[part], t) : 0,
    );
    return this.pensions.payout(pensionOf(steps.key(lookup, t)), amounts);
  }
}

function exitAt(exits: Exit[], chance: number): Exit {
  let low = 0;
  for (let high = exits.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (exits[middle].reached > chance) high = middle;
    else low = middle + 1;
  }
  return exits[low];
}

/**
 * Where each benefit's share of the leavers starts. A plan does not say who takes which, so shares that fit in 1 are
 * alternatives. Where they do not fit, equal shares are taken by the same people.
 */
function endToEnd(shares: number[]): number[] {
  const fit = sum(shares, (share) => share % 1) <= 1 + 1e-9;
  const firsts = shares.map((share, at) => (fit ? at : shares.findIndex((other) => Math.abs(other - share) < 1e-9)));
  const lengths = shares.map((share, at) => (firsts[at] === at ? share % 1 : 0));
  return firsts.map((first) => sum(lengths.slice(0, first)) % 1);
}
