import { translated } from '../language.js';
import { byCause, CAUSES, type Basis, type Cause } from '../basis/basis.js';
import { ValuationFault } from '../basis/fault.js';
import { isZero } from '../basis/rates.js';
import {
  fx,
  plus,
  REACH,
  Table,
  times,
  type Condition,
  type Input,
  type Node,
  type Span,
  type Step,
} from '../worksheet/graph.js';
import { input } from './inputs.js';
import type { Remark } from './model.js';
import type { Pay } from './pay.js';
import { heading, term } from './terms.js';
import type { View } from './view.js';

const HEADINGS = {
  inService: heading('rate', 'Chance in service', 'Prob. em atividade', 'in_service'),
  retireAtStart: heading('rate', 'Retire at start', 'Aposenta no início', 'retire_at_start'),
  working: heading('rate', 'Chance after retirements', 'Prob. após aposentadorias'),
  staying: heading('rate', 'Staying', 'Permanência', 'staying'),
  finalAge: heading('number', 'Final age', 'Idade limite'),
};

const WORDS = {
  independent: translated('Independent rates', 'Taxas independentes'),
  dependent: translated('Dependent rates', 'Taxas dependentes'),
  competing: translated(
    'The causes compete for those who do not retire at the start of the year.',
    'As causas concorrem entre os que não se aposentam no início do ano.',
  ),
  udd: translated(
    'Each cause is uniform over the year in its own table.',
    'Cada causa é uniforme no ano em sua própria tábua.',
  ),
  'constant-force': translated(
    'Each cause has a constant force over the year.',
    'Cada causa tem força constante no ano.',
  ),
  none: translated('Their rates are given as dependent.', 'As suas taxas são dadas como dependentes.'),
};

/** Rates that are already dependent may add up to 1 give or take this much rounding. */
const SUM_TOLERANCE = 1e-12;

/** A member's own service table, over the years to come or those since entry. */
export interface Service extends ReturnType<Pay['addTo']> {
  table: Table;
  span: Span;
  retireAtStart: Step;
  /** The chance of being in service once the year's first retirements have gone, and the rows in which there is one. */
  working: Step;
  whileWorking: Condition;
  /** The rates as they were given, and as they are when they compete for those still working. */
  independent: Record<Cause, Node>;
  dependent: Record<Cause, Node>;
  staying: Step;
  /** The chance that someone who starts the year leaves in it. */
  leaving: Record<Cause, Node>;
  notes: Remark[];
}

export function finalAge({ decrements }: Basis): Input {
  return input('assumptions', HEADINGS.finalAge, decrements.finalAge);
}

/** The causes that compete within a year and can happen. */
export function competingCauses({ decrements }: Basis): Cause[] {
  const competes = (cause: Cause): boolean => cause !== 'retirement' || decrements.retirementTiming === 'competing';
  return CAUSES.filter((cause) => competes(cause) && !isZero(decrements.rates[cause]));
}

/** @param entry For the past: the time at which the member joined. */
export function yearsInService(basis: Basis, pay: Pay, entry?: Node): Service {
  const { rates, retirementAtStart, retirementTiming, conversion } = basis.decrements;
  const table = new Table('one');
  const running: Condition = { test: 0 };
  const clock = pay.addTo(table, 0, entry === undefined ? undefined : running);
  const inService = (running.test = table.step(HEADINGS.inService, 0));
  const span = (table.rows = { first: entry ?? 0, end: entry === undefined ? REACH : 0, state: inService, running });

  const rated = CAUSES.filter((cause) => !isZero(rates[cause]));
  const rate = byCause((cause) => (rated.includes(cause) ? clock.view.rate(rates[cause], 'probability') : 0));
  const first = retirementAtStart ? clock.view.rate(retirementAtStart, 'probability') : 0;
  const early = either(first, retirementTiming === 'start-of-year' ? rate.retirement : 0);
  const retiring = fx`if(${clock.variables.age} >= ${finalAge(basis)}, 1, ${early})`;
  const retireAtStart = table.step(HEADINGS.retireAtStart, retiring, { when: running });
  const working = table.step(HEADINGS.working, fx`${inService} * (1 - ${retireAtStart})`);
  const whileWorking = (table.when = { test: working, within: running });

  const causes = competingCauses(basis);
  const addRates = (
    group: 'independent' | 'dependent',
    body: (cause: Cause) => Node,
    when?: Condition,
  ): Service['dependent'] =>
    byCause((cause) => {
      const title = { format: 'rate' as const, label: term((terms) => terms.cause[cause]), group: WORDS[group] };
      return causes.includes(cause) ? table.step(title, body(cause), { when }) : 0;
    });
  const given = addRates(conversion === 'none' ? 'dependent' : 'independent', (cause) => rate[cause], whileWorking);
  const all = causes.map((cause) => given[cause]);
  const staying = table.step(
    HEADINGS.staying,
    conversion === 'none' ? remainder(all, clock.view) : times(all.map((q) => fx`1 - ${q}`)),
  );
  const convert = conversion === 'udd' ? uniform : constantForce;
  const dependent =
    conversion === 'none' ? given : addRates('dependent', (cause) => convert(given[cause], all, staying));
  inService.body = { kind: 'state', next: fx`${working} * ${staying}`, when: whileWorking };

  const atStart = (cause: Cause): Node => (cause === 'retirement' ? retireAtStart : 0);
  const independent = byCause((cause) => either(atStart(cause), given[cause]));
  const leaving = byCause((cause) => fx`${atStart(cause)} + (1 - ${retireAtStart}) * ${dependent[cause]}`);
  const rules = rated.map((cause) => ({ label: term((terms) => terms.cause[cause]), rule: rates[cause] }));
  if (retirementAtStart) rules.push({ label: HEADINGS.retireAtStart.label, rule: retirementAtStart });
  const notes = [...rules, WORDS.competing, WORDS[conversion]];
  return {
    ...clock,
    table,
    span,
    retireAtStart,
    working,
    whileWorking,
    independent,
    dependent,
    staying,
    leaving,
    notes,
  };
}

/** The chance of leaving by one rate, or else by the next. */
function either(first: Node, next: Node): Node {
  return fx`${first} + (1 - ${first}) * ${next}`;
}

function remainder(rates: Node[], view: View): Node {
  const total = view.checked(
    plus(rates),
    [0, 1 + SUM_TOLERANCE],
    (sum, read) =>
      new ValuationFault('decrements.conversion', { code: 'ratesAboveOne', total: sum, at: view.moment(read) }),
  );
  return fx`if(${total} > 1, ${NaN}, if(${total} >= 1, 0, 1 - ${total}))`;
}

/** q × the integral of ∏(1 − u·q) over the other causes, of which there are three at most. */
function uniform(own: Node, rates: Node[]): Node {
  const [a = 0, b = 0, c = 0] = rates.filter((rate) => rate !== own);
  const pairs = fx`${a} * ${b} + ${a} * ${c} + ${b} * ${c}`;
  return fx`${own} * (1 - (${a} + ${b} + ${c}) / 2 + ${pairs} / 3 - ${a} * ${b} * ${c} / 4)`;
}

/** A rate of 1 is an infinite force, which leaves nothing for the finite ones. */
function constantForce(own: Node, rates: Node[], staying: Node): Node {
  const total = plus(rates.map((q) => fx`force(${q})`));
  const certain = plus(rates.map((q) => fx`if(1 - ${q}, 0, 1)`));
  const share = fx`force(${own}) * if(${total}, (1 - ${staying}) / ${total}, 0)`;
  return fx`if(${staying}, ${share}, if(1 - ${own}, 0, 1 / ${certain}))`;
}
