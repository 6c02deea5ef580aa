import type { Expression } from '../formula/syntax.js';
import type { Annuity, Paid } from '../model/annuities.js';
import type { Award } from '../model/benefits.js';
import { addPensionContributions, type Contributed } from '../model/contributions.js';
import type { Inactive } from '../model/inactive.js';
import { Method } from '../model/method.js';
import { View } from '../model/view.js';
import { sum } from '../sum.js';
import { byCause, CAUSES, type Basis, type Cause } from '../basis/basis.js';
import { unlessFaulty } from '../basis/fault.js';
import { STATUSES, type Member } from '../basis/member.js';
import { discountFactor } from '../basis/time.js';
import type { Evaluation } from '../worksheet/evaluate.js';
import { Table, type Node } from '../worksheet/graph.js';
import { PensionYears } from './pension-year.js';
import { withCarried } from './roll-forward.js';
import type { Measure, Source } from './sources.js';

/** The ways in which a member is assumed to leave their status. */
export type Exit = Cause | 'inactive_mortality';

export interface AssumedExit {
  exit: Exit;
  chance: number;
  /** The liability that these exits leave at the year's end, their chance included. */
  left: number;
}

/** What the opening basis expects of one member in the year, for a `count` of 1. */
export interface Assumed {
  /** The member at the year's end, if their status has not changed. */
  stayer: Member;
  exits: AssumedExit[];
  /** For those who live on: what the next valuation will make of them, less what this one expects them to be owed. */
  afresh: Partial<Record<Source, number>>;
  benefits: number;
  pvBenefits: number;
  /** Of the contributions that the measure takes credit for. */
  pvContributions: number;
  /** The value of the benefits that are funded as they start in the year. */
  terminalCost: number;
  /** Whether a temporary pension reaches its end. */
  expires: boolean;
}

/** A benefit's payments in the year, and the value at the year's end of the `rest`. */
type Split = Pick<Assumed, 'benefits' | 'pvBenefits' | 'pvContributions'> & { rest: number };

/** A pension in a worksheet. */
type Granted = { annuity: Annuity; paid: Paid; contributions: Contributed[] };

/** For two valuations at one date. */
export function noTimePassing(member: Member): Assumed {
  const nothing = { benefits: 0, pvBenefits: 0, pvContributions: 0, terminalCost: 0 };
  return { stayer: member, exits: [], afresh: {}, ...nothing, expires: false };
}

/** Reads each member's expected year from the first row of their worksheet, under the opening basis. */
export class AssumedYear {
  /** What 1 grows to in the year. */
  readonly accumulation: number;
  /** The rolled basis for a `stayer`, whose balances and terms are those expected and not a roster's. */
  readonly carried: Basis;
  private readonly now: Method;
  private readonly later: { ofRoster: Method; ofStayer: Method };
  private readonly pensions: PensionYears;
  private readonly awards: Award[];
  private readonly survivorPensions: Node[];

  /** @param rolled The same basis at the closing date. */
  constructor(
    basis: Basis,
    rolled: Basis,
    private readonly measure: Measure,
  ) {
    this.accumulation = 1 / discountFactor(basis, 1);
    this.now = new Method(basis);
    this.pensions = new PensionYears(this.now.prices);
    const keys = STATUSES.flatMap((status) => this.now.of(status).carried.formulas.map(([{ key }]) => key));
    this.carried = rolled === basis ? basis : withCarried(rolled, new Set(keys));
    const ofRoster = rolled === basis ? this.now : new Method(rolled);
    this.later = { ofRoster, ofStayer: this.carried === rolled ? ofRoster : new Method(this.carried) };

    const { pay, service, awards, terminal } = this.now.career;
    // Once it is granted, a terminal pension's provision is net of contributions like any other.
    const charged = ({ stream, table, annuity, paid, probability, discount }: Award): Contributed[] =>
      annuity
        ? addPensionContributions(
            basis,
            table,
            annuity,
            paid,
            { account: 'benefit', name: stream.benefit.name },
            { probability, discount },
          )
        : [];
    this.awards = [...awards, ...terminal.map((award) => ({ ...award, contributions: charged(award) }))];
    const table = new Table(service.span);
    const { view } = pay.addTo(table, 0.5, undefined, this.now.factors);
    this.survivorPensions = basis.plan.benefits
      .filter(({ form, exits }) => form === 'survivor-pension' && exits.includes('death'))
      .map(({ amount, survivors }) => {
        const variables = { benefit: view.formula(amount, 'amount'), spouse: 1, children: 0 };
        return survivors ? new View(table, { variables }).formula(survivors, 'amount') : variables.benefit;
      });
  }

  of(member: Member): Assumed {
    return member.status === 'active' ? this.ofActive(member) : this.ofInactive(member);
  }

  /** The member at the year's end, if their status has not changed. */
  aYearOn(member: Member): Member {
    return this.now.advance(member);
  }

  /** A `stayer` as the next roster would list them: a column that is all of a carried formula has its value. */
  asListed(stayer: Member): Member {
    const { formulas } = this.now.of(stayer.status).carried;
    const numbers = { ...stayer.numbers };
    for (const [{ key, expression }] of formulas) {
      const column = columnOf(expression);
      if (column !== undefined && key in numbers) numbers[column] = numbers[key];
    }
    return { ...stayer, numbers };
  }

  /** What a row of the closing roster gives for the carried formulas, by their keys. */
  carriedBy(member: Member): Record<string, number> {
    const { ofRoster } = this.later;
    const { formulas } = ofRoster.of(member.status).carried;
    if (formulas.length === 0) return {};
    const steps = ofRoster.evaluation(member);
    return Object.fromEntries(
      formulas.map(([{ key }, value]) => [key, unlessFaulty(() => steps.number(value)) ?? NaN]),
    );
  }

  /** Why an active who is on no roster any more most likely left. */
  likelyExit(member: Member): Cause {
    const { service } = this.now.career;
    const steps = this.now.evaluation(member);
    const { death, withdrawal, retirement } = byCause((cause) => steps.number(service.leaving[cause]));
    const retiresToPension = this.awards.some(
      ({ stream, annuity, table }) => annuity && stream.causes.includes('retirement') && steps.holds(table.when),
    );
    if (retirement > withdrawal && !retiresToPension) return 'retirement';
    return withdrawal === 0 && death > 0 ? 'death' : 'withdrawal';
  }

  /** About what the plan would pay the member's spouse, in roster units. */
  survivorPension(member: Member): number {
    const steps = this.now.evaluation(member);
    const known = (amount: Node): number => unlessFaulty(() => steps.number(amount)) ?? 0;
    if (member.status === 'active') return sum(this.survivorPensions, known);
    const { annuity, paid } = this.now.of(member.status) as Inactive;
    return known(paid.amounts[annuity.parts.findIndex(({ of }) => of === 'family')] ?? 0);
  }

  private ofActive(member: Member): Assumed {
    const { service, onPay } = this.now.career;
    const steps = this.now.evaluation(member);
    const due = this.awards.filter(({ table }) => steps.holds(table.when));
    const splits = due.map((award) => ({ award, ...this.ofAward(award, steps) }));
    const terminal = splits.filter(({ award }) => award.stream.benefit.financing === 'terminal');
    const shareOf = (cause: Cause, { stream: { causes, moment } }: Award): number => {
      if (!causes.includes(cause) || moment === 'start') return Number(causes.includes(cause));
      return steps.number(service.dependent[cause]) / sum(causes, (other) => steps.number(service.dependent[other]));
    };
    return {
      stayer: this.now.advance(member, steps),
      exits: CAUSES.map((exit) => ({
        exit,
        chance: steps.number(service.leaving[exit]),
        left: sum(splits, ({ award, rest }) => rest * shareOf(exit, award)),
      })),
      afresh: {},
      benefits: sum(splits, ({ benefits }) => benefits),
      pvBenefits: sum(splits, ({ pvBenefits }) => pvBenefits),
      pvContributions:
        sum(splits, ({ pvContributions }) => pvContributions) +
        sum(this.credited(onPay), ({ presentValue }) => steps.number(presentValue)),
      terminalCost: sum(
        terminal,
        ({ award }) =>
          steps.number(award.presentValue) -
          sum(
            this.credited(award.contributions),
            ({ presentValue }) => unlessFaulty(() => steps.number(presentValue)) ?? 0,
          ),
      ),
      expires: false,
    };
  }

  private ofAward(award: Award, steps: Evaluation): Split {
    const [chance, discount] = [steps.number(award.probability), steps.number(award.discount)];
    if (award.annuity) return this.ofPension(award as Granted, steps, chance, discount);
    const benefits = chance * steps.number(award.amount);
    return { benefits, pvBenefits: benefits * discount, pvContributions: 0, rest: 0 };
  }

  private ofInactive(member: Member): Assumed {
    const model = this.now.of(member.status) as Inactive;
    const { annuity } = model;
    const steps = this.now.evaluation(member);
    const stayer = this.now.advance(member, steps);
    const [start, end, indexation] = (['start', 'end', 'indexation'] as const).map((term) =>
      steps.number(annuity.terms[term]),
    );
    const dies = this.now.prices.lifetimes.rate(annuity.pensionOf(steps.key(annuity.lookup)).holder, 0);
    const next = this.later.ofStayer.of(member.status) as Inactive;
    const nextSteps = this.later.ofStayer.evaluation(stayer);

    let left = 0;
    const afresh = { recalculation: 0, inactive_mortality: 0 };
    this.pensions.of(annuity, steps).forEach(({ value, onDeath }, part) => {
      const { of } = annuity.parts[part];
      const net = this.net(model, part, steps);
      left += net * onDeath * this.accumulation;
      const owed = net * (steps.number(annuity.factors[part]) - value - onDeath) * this.accumulation;
      const factor = (1 - dies) * (unlessFaulty(() => nextSteps.number(next.annuity.factors[part])) ?? 0);
      // A floor, a death grant or a contribution is worked out on the raised pension, where this valuation raises its result.
      const raised = start === 0 && of !== 'grant' ? net * (1 + indexation) : net;
      if (factor !== 0)
        afresh.recalculation += factor * ((unlessFaulty(() => this.net(next, part, nextSteps)) ?? raised) - raised);
      // The next valuation takes the family as whole again. Actual deaths of spouses offset that.
      if (of === 'family') afresh.inactive_mortality += factor * raised - owed;
    });
    const exits: AssumedExit[] = [{ exit: 'inactive_mortality', chance: dies, left }];
    return { ...this.ofPension(model, steps), stayer, exits, afresh, terminalCost: 0, expires: start + end <= 1 };
  }

  private ofPension(pension: Granted, steps: Evaluation, chance = 1, discount = 1): Split {
    const { annuity } = pension;
    const split = { benefits: 0, pvBenefits: 0, pvContributions: 0, rest: 0 };
    this.pensions.of(annuity, steps).forEach(({ paid, value }, part) => {
      const weight = chance * steps.number(annuity.weights[part]);
      const [gross, net] = [weight * steps.number(pension.paid.amounts[part]), weight * this.net(pension, part, steps)];
      split.benefits += gross * paid;
      split.pvBenefits += gross * value;
      split.pvContributions += (gross - net) * value;
      split.rest += net * (discount * steps.number(annuity.factors[part]) - value) * this.accumulation;
    });
    return split;
  }

  /** One of a pension's amounts, less the contributions on it. Those on a terminal one were never checked. */
  private net({ paid, contributions }: Granted, part: number, steps: Evaluation): number {
    const taken = sum(
      this.credited(contributions),
      ({ amounts }) => unlessFaulty(() => steps.number(amounts[part])) ?? 0,
    );
    return steps.number(paid.amounts[part]) - taken;
  }

  private credited(contributions: Contributed[]): Contributed[] {
    return this.measure === 'reserve' ? contributions : [];
  }
}

function columnOf(expression: Expression): string | undefined {
  if (expression.kind === 'defined') return columnOf(expression.body);
  return expression.kind === 'column' ? expression.name : undefined;
}
