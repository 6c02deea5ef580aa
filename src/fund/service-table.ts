import { spotRate } from '../life/interest/discount.js';
import { yearsInService } from '../model/exits.js';
import { factsOf } from '../model/inputs.js';
import { Pay } from '../model/pay.js';
import { commutationColumns } from '../life/mortality/commutation.js';
import { byCause, type Basis } from '../basis/basis.js';
import { careerRates, columnsUsedBy } from '../basis/formulas.js';
import type { Member } from '../basis/member.js';
import { formulasOfRate, inputsOfRate } from '../basis/rates.js';
import type { ServiceTable } from '../basis/results.js';
import { Evaluation } from '../worksheet/evaluate.js';

/** Where a service table starts when neither the user nor a roster says. */
export const DEFAULT_ENTRY_AGE = 20;

/** Who joins. The salary and roster columns matter only where the rates depend on them. */
export type Entrant = Pick<Member, 'sex' | 'amount' | 'numbers' | 'texts' | 'dates'> & {
  age: number;
  /** Those of the dates that must agree with the age. */
  birthDates?: string[];
};

/**
 * Follows `radix` entrants from the valuation date until none is left. Commutation columns need one rate of
 * interest: of a curve they take the last, long-term one.
 */
export function serviceTable(basis: Basis, entrant: Entrant, radix: number): ServiceTable {
  const steps = evaluationOf(basis, entrant);
  const { span, independent, leaving } = yearsInService(basis, new Pay(basis));
  const years = steps.years(span).map((t) => {
    const [rates, dependent] = [independent, leaving].map((nodes) => byCause((cause) => steps.number(nodes[cause], t)));
    const l = radix * steps.number(span.state, t);
    return {
      age: entrant.age + t,
      service: t,
      independent: rates,
      dependent,
      l,
      d: byCause((cause) => l * dependent[cause]),
    };
  });
  const { D, N, S, C, M, R } = commutationColumns(
    {
      firstAge: entrant.age,
      survivors: years.map(({ l }) => l),
      exits: byCause((cause) => years.map(({ d }) => d[cause])),
    },
    spotRate(basis.economy.discountRate, Infinity),
  );
  const rows = years.map((year, t) => {
    const [cRow, mRow, rRow] = [C, M, R].map((column) => byCause((cause) => column[cause][t]));
    return { ...year, D: D[t], N: N[t], S: S[t], C: cRow, M: mRow, R: rRow };
  });
  return { sex: entrant.sex, entryAge: entrant.age, radix, assumed: assumedOf(basis, entrant), rows };
}

/** The mean yearly growth of an entrant's pay over some years. */
export function meanPayGrowth(basis: Basis, entrant: Entrant, years: number): number {
  return (evaluationOf(basis, entrant).number(new Pay(basis).salary, years) / entrant.amount) ** (1 / years) - 1;
}

function evaluationOf(basis: Basis, entrant: Entrant): Evaluation {
  const born = (entrant.birthDates ?? []).map((name) => [name, -entrant.age]);
  const numbers = { ...entrant.numbers, ...Object.fromEntries(born) };
  const member: Member = { ...entrant, numbers, status: 'active', ageMonths: 12 * entrant.age, service: 0, count: 1 };
  return new Evaluation(factsOf(member, basis.ages));
}

/** What a service table needs to know of an entrant besides sex and age. */
export function entrantNeeds(basis: Basis): { salary: boolean; columns: ReturnType<typeof columnsUsedBy> } {
  const decrements = Object.values(basis.decrements.rates);
  const salary = decrements.map(inputsOfRate).some((inputs) => inputs.has('salary') || inputs.has('final_average'));
  return { salary, columns: columnsUsedBy(careerRates(basis).flatMap(formulasOfRate)) };
}

function assumedOf(basis: Basis, entrant: Entrant): ServiceTable['assumed'] {
  const { salary, columns } = entrantNeeds(basis);
  const values = columns.map(({ name, type }) => [name, type === 'text' ? entrant.texts[name] : entrant.numbers[name]]);
  const known = values.filter(
    ([name, value]) => !entrant.dates?.includes(String(name)) && value !== undefined && !Number.isNaN(value),
  );
  return Object.fromEntries(salary ? [['salary', entrant.amount], ...known] : known);
}
