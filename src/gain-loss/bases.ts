import { CAUSES, type Basis, type Cause, type Rate, byCause } from '../basis/basis.js';
import { careerRates, columnsUsedBy } from '../basis/formulas.js';
import type { Status } from '../basis/member.js';
import { formulasOfRate, inputsOfRate } from '../basis/rates.js';
import { DEMOGRAPHIC, eligibilityIn, FINANCIAL, namesAfter } from './named-formulas.js';
import { PlanEffects } from './plan-effects.js';
import { fingerprint, hasSameOutline } from './thresholds.js';
import type { UnitChange } from './units.js';

const NO_RATE: Rate = { kind: 'formula', formula: { key: '', text: '0', expression: { kind: 'number', value: 0 } } };

export interface AssumptionSteps {
  /** The earlier plan with the later demographic assumptions, and then with the later financial ones too. */
  bases: [Basis, Basis];
  /** The keys of the assumptions whose change, or part of it, waits for the step of the plan. */
  withPlan: string[];
}

/**
 * The way from a rolled-forward basis to the closing one. Assumptions change first, but only as far as they make sense
 * under the old plan and in the old units. The rest of their change comes with the plan's.
 * @param statuses Those on the closing roster.
 * @param isSamePlan Whether the two configs write the plan alike. Rolled forward, its formulas may still look different.
 */
export function assumptionsBetween(
  rolled: Basis,
  closing: Basis,
  statuses: ReadonlySet<Status>,
  units?: UnitChange,
  isSamePlan = false,
): AssumptionSteps {
  const effects = new PlanEffects(isSamePlan ? closing : rolled, closing);
  const inUnits = [rolled, closing].flatMap(careerRates).filter((rate) => units && readsAmounts(rate, units));
  const withPlan = new Set<string>();

  const basisAfter = (step: number): Basis => {
    const rename = namesAfter(step, rolled, closing, inUnits);
    const [before, after] = [rolled, closing].map(rename);
    const held = <Value>(key: string, kept: Value, wanted: Value): Value => {
      if (step === FINANCIAL && !isSamePlan && differ(kept, wanted)) withPlan.add(key);
      return kept;
    };
    const part = <Value>(key: string, of: (basis: Basis) => Value, waits: boolean): Value =>
      held(key, of(waits ? before : after), of(closing));
    // A name that only rates use has its new meaning by now, and with it the ages that may have to wait for the plan.
    const old = (of: (basis: Basis) => Rate): Rate => of(hasSameOutline(of(rolled), of(before)) ? before : rolled);
    const rate = (key: string, of: (basis: Basis) => Rate, waits: boolean, cause?: Cause): Rate =>
      waits || inUnits.includes(of(rolled)) || inUnits.includes(of(closing))
        ? part(key, of, true)
        : held(key, effects.rateUnderOldPlan(old(of), of(after), cause), of(closing));

    let rates = byCause((cause) => rate(`decrements.${cause}`, (basis) => basis.decrements.rates[cause], false, cause));
    const atStart = (basis: Basis): Rate => basis.decrements.retirementAtStart ?? NO_RATE;
    const retirementAtStart = rate('decrements.retirement_at_start', atStart, false, 'retirement');
    const finalAge = held('decrements.final_age', effects.finalAgeUnderOldPlan(), closing.decrements.finalAge);
    const isHeld = (cause: Cause): boolean => differ(rates[cause], after.decrements.rates[cause]);
    // Old rates are read as they were meant: at their time of the year, and as independent or not.
    const keepsTiming = isHeld('retirement');
    const competes = [rolled, closing].some(({ decrements }) => decrements.retirementTiming === 'competing');
    const keepsAll =
      CAUSES.some(isHeld) && (rolled.decrements.conversion === 'none') !== (closing.decrements.conversion === 'none');
    if (keepsAll)
      rates = byCause((cause) => part(`decrements.${cause}`, (basis) => basis.decrements.rates[cause], true));
    const decrements: Basis['decrements'] = {
      rates,
      retirementAtStart: retirementAtStart === NO_RATE ? undefined : retirementAtStart,
      finalAge,
      conversion: part('decrements.conversion', (basis) => basis.decrements.conversion, keepsAll),
      exitTiming: part('decrements.exit_timing', (basis) => basis.decrements.exitTiming, keepsTiming && competes),
      retirementTiming: part('decrements.retirement_timing', (basis) => basis.decrements.retirementTiming, keepsTiming),
    };
    const isUnused = (need: 'spouses' | 'disabled', status: Status): boolean =>
      effects.drops(need) && !statuses.has(status);
    const mortality: Basis['mortality'] = {
      healthy: part('mortality.healthy', (basis) => basis.mortality.healthy, false),
      disabled: part('mortality.disabled', (basis) => basis.mortality.disabled, isUnused('disabled', 'disabled')),
      spouse: part('mortality.spouse', (basis) => basis.mortality.spouse, isUnused('spouses', 'beneficiary')),
    };
    const family = part('family', (basis) => basis.family, effects.drops('spouses'));
    const salaryGrowth = rate('economy.salary_growth', (basis) => basis.economy.salaryGrowth, effects.drops('pay'));
    const economy = step === FINANCIAL ? { ...after.economy, salaryGrowth } : before.economy;
    return { ...before, ages: closing.ages, mortality, decrements, family, economy };
  };

  return { bases: [basisAfter(DEMOGRAPHIC), basisAfter(FINANCIAL)], withPlan: [...withPlan] };
}

/** The plan, with who may retire: names in those conditions change with it. */
export function rulesOf(basis: Basis): unknown {
  return [basis.plan, eligibilityIn(basis)];
}

/** A rate that looks at pay is written in one roster's units. */
function readsAmounts(rate: Rate, { columns }: UnitChange): boolean {
  const inputs = inputsOfRate(rate);
  return (
    inputs.has('salary') ||
    inputs.has('final_average') ||
    columnsUsedBy(formulasOfRate(rate)).some(({ name }) => columns.includes(name))
  );
}

/** Whether two settings differ in substance. Rates may be the same under other names, or from another file. */
export function differ(one: unknown, other: unknown): boolean {
  const substance = (value: unknown): string =>
    JSON.stringify(value, (key, part) => {
      if (key === 'key' || key === 'name') return undefined;
      return part?.expression ? fingerprint(part.expression) : part;
    });
  return one !== other && substance(one) !== substance(other);
}
