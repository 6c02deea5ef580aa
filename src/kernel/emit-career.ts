import { CAUSES, type MemberMethod } from '../valuation/basis.js';
import { memberMethods } from '../valuation/columns.js';
import { BACKWARD_STEPS, BACKWARD_TOLERANCE, extraGrowthIn } from '../valuation/pay.js';
import { payYear } from '../valuation/payroll.js';
import { inputsOfRate } from '../valuation/rates.js';
import { PAST_YEARS } from '../valuation/time.js';
import { literal, type Block } from './block.js';
import { FILLED } from './cohort-table.js';
import { emitCompetingExits, guard, inRange, type CompetingExits } from './emit-exits.js';
import { emitPayouts, viewAt, type Emitting, type Span } from './emit-payouts.js';
import { YEAR } from './layout.js';

/** `pay[t + PAST_YEARS]` is S(t), and `paidBefore[t + PAST_YEARS]` the pay from time 0 up to t: negative in the past. */
const THIS_YEAR = `t + ${PAST_YEARS}`;

const entryAge = (pay: string): [string, string] => {
  // Those who reach time 0 from entry go on exactly as the member does, so only the past needs a run of its own.
  const fromEntry = `(past${pay} + reached * future${pay})`;
  const level = `(${fromEntry} > 0 ? (pastBenefits + reached * pvfb) / ${fromEntry} : 0)`;
  return [`pvfb - ${level} * future${pay}`, `${level} * first${pay}`];
};

const FUNDING: Record<MemberMethod, [liability: string, normalCost: string]> = {
  puc: ['pucLiability', 'pucCost'],
  tuc: ['tucLiability', 'tucCost'],
  'ean-percent': entryAge('Pay'),
  'ean-amount': entryAge('Level'),
};

/** The body of `valueActive`: the tuned counterpart of `Projection` and `valueMember`. */
export function emitCareer(block: Block, emitting: Emitting): void {
  const { basis } = emitting;
  const benefits = basis.plan.benefits.map((_, index) => `benefit${index}`);
  const contributions = basis.plan.contributions.map((_, index) => `contribution${index}`);
  const totals = [
    ...[...benefits, ...contributions, 'pucLiability', 'pucCost', 'tucLiability', 'tucCost', 'pastBenefits'],
    ...['futurePay', 'futureLevel', 'firstPay', 'firstLevel', 'pastPay', 'pastLevel'],
  ];
  block.add(
    `let ${totals.map((name) => `${name} = 0`).join(', ')};`,
    `let earliest = ${PAST_YEARS}, inService = 1, salary = amount, nextSalary = amount, paid = 0;`,
    'const origin = table.origin(cohort);',
    `pay[${PAST_YEARS}] = amount;`,
  );
  block.nest('for (let t = 0; ; t++)', (year) => {
    emitYear(year, emitting, 'future');
    emitPayRise(year, emitting);
  });

  if (basis.methods.some((method) => method.startsWith('ean-'))) emitPast(block, emitting);
  const funding = memberMethods(basis).flatMap((method) => FUNDING[method]);
  const row = ['pvfb', ...benefits, 'futurePay', 'pvfc', ...contributions, 'pvfb - pvfc', ...funding];
  block.add(
    `const pvfb = ${benefits.join(' + ') || 0}, pvfc = ${contributions.join(' + ') || 0};`,
    ...row.map((figure, column) => `figures[at + ${column}] = count * (${figure});`),
    'return true;',
  );
}

function emitPast(block: Block, emitting: Emitting): void {
  block.add(
    `const entry = ${PAST_YEARS} - (service | 0);`,
    'if (entry < earliest) { reachBack(origin, earliest, entry); earliest = entry; }',
    'if (!(pay[entry] >= 0)) return false;',
    'inService = 1;',
  );
  if (emitting.basis.methodVersion > 1)
    block.add('pastLevel = (service - (service | 0)) * payAtOnce[entry];', 'pastPay = pastLevel * pay[entry];');
  block.nest(`for (let t = entry - ${PAST_YEARS}; t < 0; t++)`, (year) => {
    year.add(`salary = pay[${THIS_YEAR}];`, `paid = paidBefore[${THIS_YEAR}];`);
    emitYear(year, emitting, 'past');
  });
  // With no pay from entry the level is 0, and a fault in the past would not show in the figures.
  block.add('const reached = inService;', 'if (!(reached + pastBenefits < Infinity)) return false;');
}

function openYear(block: Block, { shared }: Emitting): void {
  // `now` is t as a double, which spares the optimiser a wrong guess that ages and service are whole.
  block.add(
    `const now = times[${THIS_YEAR}], row = origin + t * WIDTH;`,
    `if (cohorts[row + ${FILLED}] === 0) fillRow(t, row);`,
  );
  block.share(shared);
}

function emitYear(block: Block, emitting: Emitting, span: Span): void {
  const { basis, layout, formulas } = emitting;
  const { finalAge, rates, retirementTiming } = basis.decrements;
  const tallied = span === 'future' && emitting.cashFlows;
  openYear(block, emitting);
  if (tallied)
    block.add(`const year = ${layout.year(0)} + t * ${layout.yearWidth}, dues = firstDues + t * ${layout.dueWidth};`);
  const view = viewAt(block, emitting, 0);

  const retirement = retirementTiming === 'competing' ? '0' : formulas.rate(block, rates.retirement, view);
  const retiring = block.value(`${view.age} < ${finalAge} ? ${retirement} : 1`);
  block.nest(`if (${retiring} !== 0)`, (retired) => {
    const leaving = retired.value(`inService * ${guard(retired, retiring, 'probability')}`);
    emitPayouts(retired, emitting, span, 'start', () => leaving);
    if (tallied) retired.add(`tally[year + ${YEAR.exits + CAUSES.indexOf('retirement')}] += count * ${leaving};`);
    retired.add(`inService *= 1 - ${retiring};`, 'if (inService === 0) break;');
  });

  block.add('const working = inService;');
  const exits = emitCompetingExits(block, basis, formulas, view);
  emitPayouts(
    block,
    emitting,
    span,
    'competing',
    ({ causes }) => `working * ${block.value(causes.map((cause) => exits.dependent.get(cause)).join(' + '))}`,
  );
  emitPayroll(block, emitting, span, exits);
  // NaN ends the career too, and shows in the figures.
  block.add(`inService *= ${exits.staying};`, 'if (!(inService > 0)) break;');
}

function emitPayroll(block: Block, emitting: Emitting, span: Span, { dependent, staying }: CompetingExits): void {
  const { basis, layout, formulas, cashFlows } = emitting;
  const leaving = block.value(`1 - ${staying}`);
  const factor = block.value(`working * ${block.value(`payWhole[${THIS_YEAR}] - payLost[${THIS_YEAR}] * ${leaving}`)}`);
  block.add(`${span}Pay += ${factor} * salary;`, `${span}Level += ${factor};`);
  if (span === 'past') return;
  block.add(`if (t === 0) { firstPay = ${factor} * salary; firstLevel = ${factor}; }`);

  const { whole, lost } = payYear(basis);
  const tally = (offset: number, amount: string): void => {
    if (!cashFlows) return;
    const asPaid = block.value(`count * working * ${block.value(`${whole} - ${lost} * ${leaving}`)}`);
    block.add(
      `tally[year + ${offset}] += ${asPaid} * ${amount};`,
      `tally[year + ${offset + 1}] += count * ${factor} * ${amount};`,
    );
  };
  tally(YEAR.salaries, 'salary');
  layout.onSalary.forEach((contribution, order) => {
    const amount = guard(
      block,
      formulas.formula(block, contribution.amount.expression, viewAt(block, emitting, 0)),
      'amount',
    );
    block.add(`contribution${basis.plan.contributions.indexOf(contribution)} += ${factor} * ${amount};`);
    tally(YEAR.contributions + 2 * order, amount);
  });
  for (const [cause, rate] of cashFlows ? dependent : []) {
    block.add(`tally[year + ${YEAR.exits + CAUSES.indexOf(cause)}] += count * working * ${rate};`);
  }
}

function emitGrowth(block: Block, emitting: Emitting, span: Span): string {
  const { salaryGrowth } = emitting.basis.economy;
  const extraGrowth = extraGrowthIn(emitting.basis, span === 'past' ? -1 : 0);
  const growth = emitting.formulas.rate(block, salaryGrowth, viewAt(block, emitting, 0));
  return extraGrowth ? block.value(`${growth} + ${literal(extraGrowth)}`) : growth;
}

function emitPayRise(block: Block, emitting: Emitting): void {
  const growth = guard(block, emitGrowth(block, emitting, 'future'), 'growth');
  block.add(
    'paid += salary;',
    `salary *= 1 + ${growth};`,
    `pay[${THIS_YEAR} + 1] = salary;`,
    `paidBefore[${THIS_YEAR} + 1] = paid;`,
    'if (t === 0) nextSalary = salary;',
  );
}

/** The body of `reachBack`, which extends pay into the past: the tuned counterpart of `PayPath`. NaN marks a fault. */
export function emitReachBack(block: Block, emitting: Emitting): void {
  const { salaryGrowth } = emitting.basis.economy;
  const estimate = (inner: Block): string => {
    const growth = emitGrowth(inner, emitting, 'past');
    return inner.value(`${inRange(growth, 'growth')} ? next / (1 + ${growth}) : NaN`);
  };
  block.nest(`for (let t = known - ${PAST_YEARS + 1}; ${THIS_YEAR} >= wanted; t--)`, (year) => {
    openYear(year, emitting);
    year.add(`const next = pay[${THIS_YEAR} + 1];`, 'let salary = next;');
    year.nest('for (let step = 0; ; step++)', (step) => {
      const better = estimate(step);
      const settled = inputsOfRate(salaryGrowth).has('salary')
        ? `step > 0 && Math.abs(${better} - salary) <= ${BACKWARD_TOLERANCE} * salary`
        : 'true';
      step.add(
        `const settled = ${settled};`,
        `salary = settled || step < ${BACKWARD_STEPS} ? ${better} : NaN;`,
        'if (settled || salary !== salary) break;',
      );
    });
    year.add(`pay[${THIS_YEAR}] = salary;`, `paidBefore[${THIS_YEAR}] = paidBefore[${THIS_YEAR} + 1] - salary;`);
  });
}
