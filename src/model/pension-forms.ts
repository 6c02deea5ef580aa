// Each form of pension, as legs.
import { translated } from '../language.js';
import type { Leg, Pension, Person } from '../pensions/legs.js';
import type { Basis, Life } from '../basis/basis.js';
import { ValuationFault } from '../basis/fault.js';
import { ABSENT, type Status } from '../basis/member.js';
import { fx, type Heading, type Input, type Node, type Table } from '../worksheet/graph.js';
import { FACTS, input } from './inputs.js';
import type { Stream } from './streams.js';
import { heading } from './terms.js';

const HEADINGS = {
  married: heading('percent', 'Chance of having a spouse', 'Probabilidade de ter cônjuge'),
  indexation: heading('fine-percent', 'Pension increases', 'Reajuste dos benefícios'),
  reversion: heading('percent', 'Part that passes to the spouse', 'Reversão em pensão ao cônjuge'),
  earliestAge: heading('number', 'Starts no earlier than age', 'Idade mínima de início'),
  startAge: heading('number', 'Starts at age', 'Idade de início'),
  endAge: heading('number', 'Ends at age', 'Idade de término'),
  start: heading('number', 'Start time', 'Momento do início'),
};

const married = ({ family }: Basis): Node => input('assumptions', HEADINGS.married, family.married);
const member = (mortality: Life): Person<Node> => ({ mortality, male: FACTS.male, age: FACTS.age });

function assumedSpouse({ family }: Basis): Person<Node> {
  const age = fx`${FACTS.age} + if(${FACTS.male}, ${-family.ageGap}, ${family.ageGap})`;
  return { mortality: 'spouse', male: fx`1 - ${FACTS.male}`, age };
}

function forLife({ economy }: Basis, person: Person<Node>, end: Node = Infinity): Leg<Node> {
  const indexation = input('assumptions', HEADINGS.indexation, economy.indexation);
  return { payee: 'member', share: 1, chance: 1, alive: [person], dead: [], start: 0, end, indexation };
}

/** The spouse's part of a pension, on each date that its holder has not lived to see. */
function reversion(own: Leg<Node>, spouse: Person<Node>, chance: Node, share: Node): Leg<Node> {
  return { ...own, payee: 'spouse', share, chance, alive: [spouse], dead: own.alive };
}

function ageInput(section: Input['section'], title: Heading, age: Node): Input {
  return { ...input(section, title, age), wholeYears: true };
}

function waitingFor(table: Table, age: Node, time: Node): Node {
  return table.step(HEADINGS.start, fx`max(${time}, ${age} - ${FACTS.age})`);
}

/** The pension that a benefit gives to an active member who leaves at `time`. */
export function exitPension(basis: Basis, table: Table, { benefit, causes }: Stream, time: Node): Pension<Node> {
  const spouse = assumedSpouse(basis);
  if (benefit.form === 'survivor-pension') {
    const leg: Leg<Node> = { ...forLife(basis, spouse), payee: 'spouse', chance: married(basis) };
    return { awarded: time, start: time, holder: spouse, legs: [leg] };
  }
  const named = ({ label, format }: Heading): Heading => ({
    format,
    label: translated(`${benefit.name}: ${label.en.toLowerCase()}`, `${benefit.name}: ${label['pt-BR'].toLowerCase()}`),
  });
  const holder = member(causes[0] === 'disability' ? 'disabled' : 'healthy');
  const own = forLife(basis, holder);
  const { startAge } = benefit;
  return {
    awarded: time,
    start:
      startAge === undefined ? time : waitingFor(table, ageInput('plan', named(HEADINGS.earliestAge), startAge), time),
    holder,
    legs: [own, reversion(own, spouse, married(basis), input('plan', named(HEADINGS.reversion), benefit.reversion))],
  };
}

/** The pension of a member who is no longer active. */
export function pensionInPayment(basis: Basis, table: Table, status: Status): Pension<Node> {
  const { family, plan } = basis;
  const holder = member(status === 'beneficiary' ? 'spouse' : status === 'disabled' ? 'disabled' : 'healthy');
  const start =
    status === 'deferred' ? waitingFor(table, ageInput('member', HEADINGS.startAge, startAgeOf(basis)), 0) : 0;
  const years = fx`max(0, ${ageInput('member', HEADINGS.endAge, FACTS.endAge)} - ${FACTS.age} - ${start})`;
  const own = forLife(basis, holder, fx`if(${FACTS.endAge} == ${ABSENT}, ${Infinity}, ${years})`);
  if (status === 'beneficiary') return { awarded: 0, start, holder, legs: [own] };

  const assumed = assumedSpouse(basis);
  const ifKnown = (known: Node, otherwise: Node): Node =>
    fx`if(${FACTS.spouseAge} == ${ABSENT}, ${otherwise}, ${known})`;
  const spouse = {
    ...assumed,
    male: ifKnown(FACTS.spouseMale, assumed.male),
    age: ifKnown(FACTS.spouseAge, assumed.age),
  };
  const chance = ifKnown(1, family.unknownSpouse === 'assumed' ? married(basis) : 0);
  const share = input('plan', HEADINGS.reversion, plan.inPayment.reversion);
  return { awarded: 0, start, holder, legs: [own, reversion(own, spouse, chance, share)] };
}

function startAgeOf({ plan }: Basis): Node {
  return {
    kind: 'checked',
    value: fx`if(${FACTS.startAge} == ${ABSENT}, ${plan.inPayment.startAge ?? NaN}, ${FACTS.startAge})`,
    range: [0, Infinity],
    fault: () => new ValuationFault('plan.in_payment.start_age', { code: 'noStartAge' }),
  };
}
