import type { Basis } from '../basis/basis.js';
import { ageInYears, STATUSES, type MemberBatch } from '../basis/member.js';
import { discountFactor } from '../basis/time.js';
import { cohortIndex, COHORTS } from '../fund/layout.js';
import { MemberSlots } from '../fund/member-slots.js';
import { Valuer } from '../fund/valuer.js';
import { COUNT } from '../model/inputs.js';
import { Method } from '../model/method.js';
import type { Flow } from '../model/model.js';
import { sum } from '../sum.js';
import { compile, type Kernel } from '../worksheet/compile.js';
import { fx, REACH, type Node, type Tally } from '../worksheet/graph.js';
import { entriesOf, ROOM } from '../worksheet/register.js';
import { Actives, picked } from './actives.js';
import { holders } from './holders.js';
import type { ProjectedYear } from './projection.js';
import { RunOff, type Awarded } from './run-off.js';

const ACTIVE = STATUSES.indexOf('active');

/** The columns in which a later valuation finds the accounts' balances. */
export function carriedColumns({ plan }: Basis): string[] {
  return plan.accounts.flatMap(({ opening }) => opening?.key ?? []);
}

/** What becomes of members under the forecast's experience: their careers, their cash flows, and their pensions. */
export class Outcome {
  private readonly method: Method;
  private readonly slots: MemberSlots;
  private readonly parts: { kernel: Kernel; flows: Flow[] }[];
  private readonly people = new Set<Flow>();
  /** The first columns of the actives' table of years: one member's path, and then the number in service. */
  private readonly path: Tally[];
  private readonly figures: Float64Array;

  constructor(
    private readonly basis: Basis,
    private readonly extraIndexation: number,
  ) {
    const method = (this.method = new Method({ ...basis, methods: [] }));
    const { service, pay, figures } = method.career;
    const balances = basis.plan.accounts
      .filter(({ opening }) => opening)
      .map((account) => pay.accounts.ledger(account).balance);
    const { state, running } = service.span;
    const inService = (value: Node): Tally => ({ value, table: service.table, when: running });
    this.path = [state, pay.salary, ...balances, fx`${COUNT} * ${state}`].map(inService);
    this.slots = new MemberSlots(basis);
    this.figures = new Float64Array(figures.length);
    this.parts = STATUSES.map((status) => {
      const [model, people] = [method.of(status), holders(method, status)];
      for (const flow of people) this.people.add(flow);
      const flows = [...model.flows.filter((flow) => flow.form !== 'yearly' || flow.account !== 'exits'), ...people];
      const tallies = status === 'active' ? [...this.path, ...flows] : flows;
      return { flows, kernel: compile(model.figures, tallies, this.slots, COHORTS) };
    });
  }

  /**
   * Follows a batch, and gives its active members and their rows. Call `finish` with the same `years` after the last.
   * @throws MemberFault
   */
  add(batch: MemberBatch, years: ProjectedYear[]): { actives: Actives; rows: number[] } {
    const { slots, parts, figures } = this;
    const rows = [...batch.status.subarray(0, batch.length).keys()].filter((row) => batch.status[row] === ACTIVE);
    const actives = new Actives(picked(batch, rows), carriedColumns(this.basis));
    const { byYear } = parts[ACTIVE].kernel;
    slots.open(batch);
    for (let row = 0; row < batch.length; row++) {
      const status = batch.status[row];
      const age = ageInYears(batch.ageMonths[row], this.basis.ages);
      slots.load(batch, row, age);
      if (!parts[status].kernel.run(cohortIndex(batch.sex[row], age), figures, 0) || !isFinite(figures)) {
        new Valuer({ ...this.basis, methods: [] }).value(batch);
        throw new Error('The forecast refused a member whom the valuation accepts.');
      }
      if (status === ACTIVE) actives.take(byYear, byYear.length / REACH);
      else years[0].members[STATUSES[status]] += batch.count[row];
      if (row % 1024 === 1023 && this.held() > ROOM) this.finish(years);
    }
    return { actives, rows };
  }

  /** Adds all but the actives' liabilities to the rows of a projection, the first of which is time 0. */
  finish(years: ProjectedYear[]): void {
    const runOff = new RunOff(this.method.prices);
    this.addYearsInService(years, runOff);
    for (const { kernel, flows } of this.parts) {
      for (const [lookup, results] of kernel.byKey) {
        const own = flows.filter((flow) => flow.by === lookup) as (Flow & { form: 'pension' })[];
        if (own.length > 0) this.addPensions(own, results.drain(lookup.width), runOff);
      }
    }
    runOff.addTo(years);
    if (this.held() > ROOM) for (const { kernel } of this.parts) kernel.forget();
  }

  private held(): number {
    return sum(this.parts, ({ kernel }) => kernel.held());
  }

  private addYearsInService(years: ProjectedYear[], { benefits }: RunOff): void {
    const { kernel, flows } = this.parts[ACTIVE];
    const yearly = flows.filter(({ by }) => !by);
    const [first, width] = [this.path.length, this.path.length + yearly.length];
    years.slice(0, REACH).forEach((year, t) => {
      year.members.active += kernel.byYear[t * width + first - 1];
      yearly.forEach((flow, column) => {
        const amount = kernel.byYear[t * width + first + column];
        if (amount === 0) return;
        if (flow.form === 'lump-sum') {
          benefits.paid[t] += amount;
          benefits.value[t] += amount * discountFactor(this.basis, t + flow.fraction);
        } else if (flow.form === 'yearly') {
          const total = flow.account === 'salaries' ? year.salaries : year.contributions[flow.name];
          if (flow.discounted) total.atStart += amount / discountFactor(this.basis, t);
          else total.paid += amount;
        }
      });
    });
    kernel.byYear.fill(0);
  }

  private addPensions(flows: (Flow & { form: 'pension' })[], drained: Float64Array, runOff: RunOff): void {
    const [{ by: lookup, lentPension }] = flows;
    const stream = this.method.career.awards.find(({ annuity }) => annuity?.lookup === lookup)?.stream;
    const hasOwnIncreases = (stream?.benefit ?? this.basis.plan.inPayment).indexation !== undefined;
    const awarded: Awarded = { from: 0, extraIndexation: hasOwnIncreases ? 0 : this.extraIndexation };
    const accountOf = (flow: Flow & { form: 'pension' }): RunOff['benefits'] =>
      flow.account === 'contribution' ? runOff.contribution(flow.name) : runOff.benefits;
    const accounts = [...new Set(flows.map(accountOf))];
    // The people come after the accounts.
    const places = flows.map((flow) => (this.people.has(flow) ? accounts.length : accounts.indexOf(accountOf(flow))));
    const parts = flows.map(({ part = -1 }) => part);
    const amounts = new Array<number>(accounts.length + 1);
    for (const { key, values } of entriesOf(drained, lookup?.key.length ?? 0, flows.length)) {
      const pension = lentPension(key);
      awarded.from = stream ? Math.round(pension.awarded - stream.fraction) + 1 : 0;
      for (const leg of pension.legs) {
        amounts.fill(0);
        for (let at = 0; at < parts.length; at++)
          amounts[places[at]] += values[at] * (parts[at] < 0 ? leg.share : Number(parts[at] === leg.part));
        runOff.add(pension, leg, awarded, accounts, amounts, amounts[accounts.length]);
      }
    }
  }
}

function isFinite(figures: Float64Array): boolean {
  return figures.every(Number.isFinite);
}
