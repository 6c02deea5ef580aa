import { PaymentLedger } from '../../src/benefits/payment-ledger.js';
import type { Pension, Person } from '../../src/benefits/pension.js';
import type { Stream } from '../../src/benefits/streams.js';
import { evaluate, type Scope, type Value } from '../../src/formula/evaluate.js';
import type { Formula } from '../../src/formula/syntax.js';
import { partsOf } from '../../src/formula/uses.js';
import { entryAgeNormal, entryTime, projectedUnitCredit, traditionalUnitCredit } from '../../src/funding/methods.js';
import { sum } from '../../src/sum.js';
import type { Basis, Contribution } from '../../src/valuation/basis.js';
import { Career } from '../../src/valuation/career.js';
import { memberMethods } from '../../src/valuation/columns.js';
import { ValuationFault } from '../../src/valuation/fault.js';
import { careerRates } from '../../src/valuation/formulas.js';
import { ageInYears, type Member } from '../../src/valuation/member.js';
import { Projection, type Award, type Payout, type ProjectedYear } from '../../src/valuation/projection.js';
import { formulasOfRate } from '../../src/valuation/rates.js';
import { discountFactor } from '../../src/valuation/time.js';
import { valueMember } from '../../src/valuation/value-member.js';
import type { Row } from './find-member.js';
import type * as Steps from './steps.js';

/** Every step from a roster row to its figures. @throws ValuationFault as the valuation itself would. */
export function traceMember(basis: Basis, { member, ...place }: Row): Steps.Trace {
  const projection = new Projection(basis);
  const { status, sex, count, numbers, texts } = member;
  const figures = valueMember(projection, member);
  const filled = Object.entries(numbers).filter(([, value]) => !Number.isNaN(value));
  return {
    ...place,
    status,
    sex,
    age: ageInYears(member.ageMonths, basis.ages),
    count,
    columns: { ...Object.fromEntries(filled), ...texts },
    ...(status === 'active'
      ? { career: traceCareer(projection, new Career(basis, member)) }
      : { pension: tracePension(projection, member) }),
    figures,
  };
}

export function contributionsOn(basis: Basis, base: Contribution['base']): Contribution[] {
  return basis.plan.contributions.filter((contribution) => contribution.base === base);
}

function traceCareer(projection: Projection, career: Career): Steps.CareerSteps {
  const { basis } = projection;
  const years = [...projection.years(career)];
  const payouts = years.flatMap((year) => year.payouts);
  const methods = memberMethods(basis).filter((method) => method === 'ean-percent' || method === 'ean-amount');
  const fromEntry = methods.length > 0 ? [...projection.years(career, entryTime(career))] : [];
  return {
    service: career.member.service,
    salary: career.member.amount,
    years: years.map((year) => traceYear(career, year)),
    benefits: projection.streams.map((stream) => ({
      name: stream.benefit.name,
      causes: stream.causes,
      moment: stream.moment,
      exits: payouts.filter((payout) => payout.stream === stream).map((payout) => traceExit(career, payout)),
    })),
    from_entry: fromEntry.map((year) => ({
      ...payIn(career, year),
      pv_benefits: sum(year.payouts, (payout) => payout.presentValue),
    })),
    entry_age: methods.map((method) => {
      const steps = entryAgeNormal(method, projection, career, years);
      return {
        method,
        benefits_from_entry: steps.benefitsFromEntry,
        part_year_pay: steps.partYearPay,
        pay_from_entry: steps.payFromEntry,
        level: steps.level,
        future_pay: steps.futurePay,
        first_year_pay: steps.firstYearPay,
        liability: steps.liability,
        normal_cost: steps.normalCost,
      };
    }),
  };
}

function payIn(career: Career, { t, inService, payFactor }: ProjectedYear): Steps.PayYear {
  const salary = career.pay.at(t);
  return {
    t,
    age: career.age + t,
    salary,
    in_service: inService,
    pay_factor: payFactor,
    pv_salary: payFactor * salary,
  };
}

function traceYear(career: Career, year: ProjectedYear): Steps.Year {
  const { basis } = career;
  const onPay = contributionsOn(basis, 'salary');
  const formulas = [...careerRates(basis).flatMap(formulasOfRate), ...onPay.map(({ amount }) => amount)];
  return {
    ...payIn(career, year),
    year: basis.firstYear + year.t,
    service: career.member.service + year.t,
    formulas: namedValues(basis, formulas, year.scope),
    independent: year.independent,
    retire_at_start: year.retireAtStart,
    dependent: year.competing,
    staying: year.staying,
    contributions: onPay.map((contribution) => {
      const amount = year.contributions[basis.plan.contributions.indexOf(contribution)];
      return { name: contribution.name, amount, present_value: amount * year.payFactor };
    }),
  };
}

export function formulasOfStream({ benefit: { when, share, amount } }: Stream): Formula[] {
  return [when ?? [], share ?? [], amount].flat();
}

function traceExit(career: Career, payout: Payout): Steps.Exit {
  const { basis, member } = career;
  const { t, time, probability, amount, factor } = payout;
  const discount = discountFactor(basis, time);
  const credits = (['puc', 'tuc'] as const).filter((method) => basis.methods.includes(method));
  const credit = (method: 'puc' | 'tuc'): Steps.Credit => {
    const { liability, normalCost } = (method === 'puc' ? projectedUnitCredit : traditionalUnitCredit)(career, payout);
    const accrued = (frozenAt: 0 | 1): number =>
      evaluate(payout.stream.benefit.amount.expression, career.accruedScopeAt(t, time, frozenAt));
    return {
      ...(method === 'tuc' && { accrued: accrued(0), accrued_next: accrued(1) }),
      liability,
      normal_cost: normalCost,
    };
  };
  return {
    t,
    time,
    age: career.age + time,
    service: member.service + time,
    salary: career.pay.at(t),
    formulas: namedValues(basis, formulasOfStream(payout.stream), career.scopeAt(t, time)),
    probability,
    amount,
    annuity_factor: factor / discount,
    own_factor: payout.unit.own / discount,
    spouse_factor: payout.unit.spouse / discount,
    discount,
    present_value: payout.presentValue,
    contributions: payout.pension ? pensionContributions(basis, member, payout, probability) : [],
    ...Object.fromEntries(credits.map((method) => [method, credit(method)])),
  };
}

function pensionContributions(basis: Basis, member: Member, award: Award, chance: number): Steps.PensionContribution[] {
  const { sex, numbers, texts } = member;
  return contributionsOn(basis, 'pension').map((contribution) => {
    const { own, spouse, presentValue } = award.contributions[basis.plan.contributions.indexOf(contribution)];
    const formulas = namedValues(basis, [contribution.amount], { sex, numbers, texts, benefit: award.amount });
    return { name: contribution.name, formulas, own, spouse, present_value: chance * presentValue };
  });
}

function tracePension(projection: Projection, member: Member): Steps.PensionSteps {
  const award = projection.inPayment(member);
  const pension = award.pension as Pension;
  const { recipient, spouse, start, end } = pension;
  return {
    benefit: member.amount,
    mortality: recipient.life,
    start_age: recipient.age + start,
    end_age: end === undefined ? undefined : recipient.age + end,
    spouse: spouse && {
      sex: spouse.sex,
      age: spouse.age,
      assumed: !member.spouse,
      chance: spouse.chance,
      reversion: award.reversion,
    },
    years: pensionYears(projection, pension, award),
    own_factor: award.unit.own,
    spouse_factor: award.unit.spouse,
    annuity_factor: award.factor,
    contributions: pensionContributions(projection.basis, member, award, 1),
  };
}

function pensionYears({ basis, pensions }: Projection, pension: Pension, award: Award): Steps.PensionYear[] {
  const [own, widowed] = [new PaymentLedger(), new PaymentLedger()];
  const expected = pensions.expectedPayments(pension);
  own.addPension(expected, award.amount, 0);
  widowed.addPension(expected, 0, award.amount * award.reversion);
  const payments = [own.payments(), widowed.payments()];
  const { lifetimes } = pensions;
  const life = (person: Person, from: number, t: number): Steps.LifeYear => {
    const alive = lifetimes.survival(person, from, t);
    return { age: person.age + t, q: alive > 0 ? lifetimes.rate(person, t) : undefined, alive };
  };
  const last = payments.flat().reduce((latest, { t }) => Math.max(latest, t), 0);
  return Array.from({ length: last + 1 }, (_, t) => {
    const [toMember, toSpouse] = payments.map((dated) => dated.filter((payment) => payment.t === t));
    return {
      t,
      year: basis.firstYear + t,
      member: life(pension.recipient, 0, t),
      spouse: pension.spouse && t >= pension.start ? life(pension.spouse, pension.start, t) : undefined,
      to_member: sum(toMember, ({ amount }) => amount),
      to_spouse: sum(toSpouse, ({ amount }) => amount),
      discount: discountFactor(basis, t),
      present_value: sum([...toMember, ...toSpouse], ({ amount, time }) => amount * discountFactor(basis, time)),
    };
  });
}

/** The named formulas that `formulas` use. One with no value here, in a branch that is not taken, is left out. */
function namedValues({ plan }: Basis, formulas: Formula[], scope: Scope): Record<string, Value> {
  const parts = formulas.flatMap(({ expression }) => partsOf(expression)).filter((part) => part.kind === 'defined');
  const values = plan.definitions.flatMap(({ name }): [string, Value][] => {
    const part = parts.find((used) => used.name === name);
    const value: Value = part ? unlessFaulty(() => evaluate(part, scope)) : NaN;
    return typeof value === 'string' || Number.isFinite(value) ? [[name, value]] : [];
  });
  return Object.fromEntries(values);
}

/** For a value that the valuation itself may never need, and whose fault would then stop nothing. */
export function unlessFaulty(value: () => number): number {
  try {
    return value();
  } catch (error) {
    if (error instanceof ValuationFault) return NaN;
    throw error;
  }
}
