import type { Life } from '../../../src/basis/basis.js';
import { unlessFaulty } from '../../../src/basis/fault.js';
import { SEXES, type Member, type Sex } from '../../../src/basis/member.js';
import type { Value } from '../../../src/formula/operators.js';
import type { Annuity, Paid } from '../../../src/model/annuities.js';
import type { Contributed } from '../../../src/model/contributions.js';
import type { Inactive } from '../../../src/model/inactive.js';
import type { Method } from '../../../src/model/method.js';
import type { View } from '../../../src/model/view.js';
import type { Evaluation } from '../../../src/worksheet/evaluate.js';
import type { Node } from '../../../src/worksheet/graph.js';
import { pensionYears, type PensionYear } from './pension-years.js';

export interface PensionSteps {
  mortality: Life;
  start_age: number;
  end_age?: number;
  spouse?: { sex: Sex; age: number; assumed: boolean; chance: number; reversion: number };
  children: Child[];
  years: PensionYear[];
  [key: string]: unknown;
}

/** `age` is at time 0, and below 0 for one who is assumed to be born later. They are dependants before year `until`. */
type Child = { age: number; until: number; assumed: boolean };

/** What a spouse with no children gets after the member's own pension, or −1. */
function spousePart({ parts }: Annuity): number {
  return parts.findIndex(({ dependants }, part) => part > 0 && dependants?.spouse === 1 && dependants.children === 0);
}

/** The steps of a pension: one in payment, or one that an exit leads to. */
export class PensionTracer {
  constructor(
    protected readonly method: Method,
    protected readonly steps: Evaluation,
    protected readonly member: Member,
  ) {}

  pension({ annuity, paid, contributions }: Inactive): PensionSteps {
    const { member, steps } = this;
    const pension = annuity.pensionOf(steps.key(annuity.lookup));
    const { holder, start, legs } = pension;
    const amounts = paid.amounts.map((amount) => steps.number(amount));
    const part = spousePart(annuity);
    const widowed = legs.find((leg) => leg.part === part && leg.share * leg.chance > 0 && leg.end > 0);
    const [spouse] = widowed?.alive ?? [];
    return {
      benefit: member.amount,
      mortality: holder.mortality,
      start_age: holder.age + start,
      end_age: member.endAge,
      spouse: widowed && {
        sex: SEXES[spouse.male],
        age: spouse.age,
        assumed: !member.spouse,
        chance: widowed.chance,
        reversion: annuity.parts[part].formula ? amounts[0] && amounts[part] / amounts[0] : widowed.share,
      },
      years: pensionYears(this.method.prices, pension, amounts, spouse),
      ...this.annuity(annuity, paid, member.amount, 0),
      contributions: contributions.map((due) => this.contribution(due, annuity, 0)),
    };
  }

  /** What one `amount` of a pension is worth, and why. */
  protected annuity(
    annuity: Annuity,
    paid: Paid,
    amount: number,
    t: number,
  ): { children: Child[]; [key: string]: unknown } {
    const number = (node: Node): number => this.steps.number(node, t);
    const { parts, factor, factors, weights, terms } = annuity;
    const values = factors.map((step, part) => number(step) * number(weights[part]));
    const end = number(terms.end);
    // Where a family has a least pension, an amount of 0 is worth something, and no factor says so.
    const ofWhole = factor ? number(terms.revalued) * number(factor) : amount ? number(paid.worth) / amount : undefined;
    return {
      annuity_factor: ofWhole,
      own_factor: values[0],
      spouse_factor: values[spousePart(annuity)] ?? 0,
      terms: {
        start_time: number(terms.start),
        revaluation_factor: number(terms.revalued),
        indexation: number(terms.indexation),
        term: end === Infinity ? undefined : end,
        guarantee: number(terms.guarantee),
        death_in_deferment: number(terms.covered) === 1,
      },
      parts: parts.map(({ of, dependants }, part) => ({
        to: of === 'grant' ? 'death_grant' : of,
        ...dependants,
        amount: number(paid.amounts[part]),
        factor: values[part],
      })),
      children: this.children(annuity, t),
    };
  }

  /** Those who are still dependants when a pension starts, if any part of it goes by them. */
  private children({ family, parts, terms }: Annuity, t: number): Child[] {
    const { steps, member } = this;
    const counted = Math.max(0, ...parts.map(({ dependants }) => dependants?.children ?? 0));
    if (!family || counted === 0 || steps.number(family.chance, t) === 0) return [];
    const limit = this.method.basis.family.childAgeLimit as number;
    const assumed = member.status === 'active' || !member.children;
    return family.children
      .map((node) => steps.number(node, t))
      .filter((until) => until > steps.number(terms.start, t))
      .map((until) => ({ age: limit - until, until, assumed }));
  }

  protected contribution({ name, views, amounts, presentValue }: Contributed, annuity: Annuity, t: number): object {
    const parts = amounts.map((amount) => this.steps.number(amount, t));
    return {
      name,
      formulas: this.named([views[0]], t),
      own: parts[0],
      spouse: parts[spousePart(annuity)] ?? 0,
      parts,
      present_value: this.steps.number(presentValue, t),
    };
  }

  /** A named formula with no value here, in a branch that is not taken, is left out. */
  protected named(views: View[], t: number): Record<string, Value> {
    const values = this.method.basis.plan.definitions.map(({ name }) => {
      const node = views.find(({ named }) => named.has(name))?.named.get(name);
      return [name, node === undefined ? node : unlessFaulty(() => this.steps.value(node, t))];
    });
    return Object.fromEntries(values.filter(([, value]) => value !== undefined));
  }
}
