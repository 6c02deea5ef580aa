import { paymentPattern } from '../life/interest/payment-pattern.js';
import { sum } from '../sum.js';
import type { Basis } from '../basis/basis.js';
import { ABSENT, ageInYears, MOST_CHILDREN, SEXES, type AgeRule, type Member } from '../basis/member.js';
import { discountFactor, discountPoint } from '../basis/time.js';
import type { Facts } from '../worksheet/evaluate.js';
import { fx, type Fact, type Heading, type Input, type Node, type Supplied } from '../worksheet/graph.js';
import type { Source } from './model.js';
import { COMMON, heading } from './terms.js';

const HEADINGS = {
  count: heading('number', 'Members in the row', 'Participantes na linha'),
  perYear: heading('number', 'Roster amounts in a year', 'Salários ou benefícios por ano'),
  capacity: heading('number', 'Capacity factor', 'Fator de capacidade'),
  units: heading('number', 'Roster amounts in a year × capacity factor', 'Valores por ano × fator de capacidade'),
};

const fact = (name: string): Fact => ({ kind: 'fact', name });

/** What the model knows of a member. Ages are whole years at time 0, and one that the roster lacks is `ABSENT`. */
export const FACTS = {
  male: { ...fact('male'), shared: true },
  age: { ...fact('age'), shared: true },
  service: fact('service'),
  amount: fact('amount'),
  count: fact('count'),
  spouseMale: fact('spouseMale'),
  spouseAge: fact('spouseAge'),
  startAge: fact('startAge'),
  endAge: fact('endAge'),
};

/** The ages of the children on the roster, from the youngest. */
export const CHILDREN = Array.from({ length: MOST_CHILDREN }, (_, child) => fact(`child${child}`));

const NO_CHILDREN: Record<string, number> = Object.fromEntries(CHILDREN.map(({ name }) => [name, ABSENT]));

/** The day on which a condition is tried: its time, and its calendar year. */
export const DAY = { time: fact('time'), year: fact('calendarYear') };

export function factsOf(member: Member, ages: AgeRule): Facts {
  const { service, amount, count, spouse, startAge = ABSENT, endAge = ABSENT, numbers, texts } = member;
  const facts: Record<keyof typeof FACTS, number> = {
    male: SEXES.indexOf(member.sex),
    age: ageInYears(member.ageMonths, ages),
    service,
    amount,
    count,
    spouseMale: SEXES.indexOf(spouse?.sex ?? 'F'),
    spouseAge: spouse ? ageInYears(spouse.ageMonths, ages) : ABSENT,
    startAge,
    endAge,
  };
  const all = Object.assign(facts, NO_CHILDREN);
  member.children?.forEach((months, child) => (all[CHILDREN[child].name] = ageInYears(months, ages)));
  return { facts: all, numbers, texts };
}

export function input(section: Input['section'], title: Heading, value: Node): Input {
  return { kind: 'input', section, heading: title, value };
}

export const COUNT = input('member', HEADINGS.count, FACTS.count);
export const SERVICE = input('member', { ...COMMON.service, format: 'factor' }, FACTS.service);
export const SALARY = input('member', COMMON.salary, FACTS.amount);

/** How many roster amounts of pay, pension or contribution a year is worth. */
export function yearlyUnits({ payments, economy }: Basis): Input {
  const perYear = input('assumptions', HEADINGS.perYear, payments.perYear);
  const capacity = input('assumptions', HEADINGS.capacity, economy.capacityFactor);
  return input('assumptions', HEADINGS.units, fx`${perYear} * ${capacity}`);
}

export function supplied(source: Source, operands: Node[], compute: Supplied['compute']): Node {
  return { kind: 'supplied', source, operands, compute };
}

/** The value at time 0 of 1 paid at `time`. */
export function discount(basis: Basis, time: Node): Node {
  return supplied({ kind: 'discount' }, [time], (when) => discountFactor(basis, when));
}

/** The sum of a year's instalments of 1, each by the part of the year gone if `byFraction`. In year `t`, discounted. */
export function instalments(basis: Basis, byFraction: boolean, t?: Node): Node {
  const pattern = paymentPattern(basis.payments);
  const total = (value: (fraction: number) => number): number =>
    sum(pattern, ({ weight, fraction }) => weight * (byFraction ? fraction : 1) * value(fraction));
  if (t === undefined) return total(() => 1);
  return supplied({ kind: 'instalments', byFraction }, [t], (year) =>
    total((part) => discountFactor(basis, year + discountPoint(basis, part))),
  );
}
