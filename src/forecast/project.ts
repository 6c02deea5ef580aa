import type { Basis } from '../basis/basis.js';
import type { ValuationFault } from '../basis/fault.js';
import { batchOf, type MemberBatch } from '../basis/member.js';
import { MemberFault, Valuer } from '../fund/valuer.js';
import { withCarried } from '../basis/roll-forward.js';
import type { Actives } from './actives.js';
import { datesLater, type Entrants } from './entrants.js';
import { carriedColumns, Outcome } from './outcome.js';
import { addScaled, emptyYears, type ProjectedYear, type Projection } from './projection.js';
import { ELAPSED, Timeline } from './timeline.js';

/** So many actives' careers are held at once, which bounds the memory. */
const MOST_HELD = 200_000;

/** A formula or a rate that fails in a later year, or under the experience. */
export class ForecastFault extends Error {
  /** @param id Undefined for a new entrant. */
  constructor(
    readonly fault: ValuationFault,
    readonly t: number,
    readonly ofExperience: boolean,
    readonly id?: string,
  ) {
    super(fault.message);
  }
}

/** Actives who are first valued at time `from`, and the rows, from then on, that take their liabilities. */
interface Cohort {
  actives: Actives;
  from: number;
  years: ProjectedYear[];
  ids?: string[];
}

/** Those who join at the start of a year. */
export interface Intake {
  t: number;
  count: number;
  /** One of them. */
  batch: MemberBatch;
}

export interface Projected extends Projection {
  intakes: Intake[];
}

/**
 * Carries a fund forward in expectation. Careers and payments follow the `experience`. At the start of each year those
 * still in service are valued on the valuation's basis, as that year's roster, and so is what is left of every pension.
 */
export class Projector {
  private readonly current: ProjectedYear[];
  private readonly experience: Basis;
  private readonly extraIndexation: number;
  private readonly outcome: Outcome;
  private readonly carried: ReadonlySet<string>;
  private readonly valuers: Timeline<Valuer>;
  private cohorts: Cohort[] = [];
  private held = 0;

  /** @param experience It may differ from the `basis` in pay growth, indexation and the decrements. */
  constructor(
    private readonly basis: Basis,
    experience: Basis,
    private readonly years: number,
  ) {
    const { indexation } = basis.economy;
    // Pensions are priced with the assumed increases, and the real ones are laid over those.
    this.experience = { ...experience, economy: { ...experience.economy, indexation } };
    this.extraIndexation = experience.economy.indexation - indexation;
    this.outcome = new Outcome(this.experience, this.extraIndexation);
    this.current = emptyYears(basis, years);
    this.carried = new Set(carriedColumns(basis));
    const valuerOf = (later: Basis): Valuer => new Valuer(later, { cashFlows: false });
    this.valuers = new Timeline(withCarried(basis, this.carried), valuerOf);
  }

  /** Some of today's members. @throws ForecastFault */
  add(batch: MemberBatch, idAt: (row: number) => string = String): void {
    const { actives, rows } = attempt(0, true, idAt, () => this.outcome.add(batch, this.current));
    this.cohorts.push({ actives, from: 0, years: this.current, ids: rows.map(idAt) });
    if ((this.held += rows.length) >= MOST_HELD) this.value();
  }

  /** @throws ForecastFault */
  finish(entrants?: Entrants): Projected {
    const { basis, current } = this;
    this.outcome.finish(current);
    const joined = entrants ? this.hire(entrants) : [];
    this.value();
    const future = emptyYears(basis, this.years);
    for (const { t, count, years } of joined) addScaled(future.slice(t), years, count);
    return { current, future, intakes: joined.map(({ t, count, batch }) => ({ t, count, batch })) };
  }

  /** Follows one entrant of each year in which any are needed. Their accounts open empty. */
  private hire({ profile, payGrowth, headcount }: Entrants): (Intake & { years: ProjectedYear[] })[] {
    const outcomeOf = (later: Basis): Outcome => new Outcome(later, this.extraIndexation);
    const outcomes = new Timeline(withCarried(this.experience, this.carried), outcomeOf);
    const inService = this.current.map(({ members }) => members.active);
    const today = inService[0];
    const empty = Object.fromEntries([...this.carried].map((name) => [name, 0]));
    return inService.flatMap((_, t) => {
      const count = headcount(t, today) - inService[t];
      if (t === 0 || !(count > 1e-12 * today)) return [];
      const batch = batchOf(
        profile.map((member) => ({
          ...member,
          amount: member.amount * (1 + payGrowth) ** t,
          numbers: { ...datesLater(member, t), ...empty, [ELAPSED]: t },
        })),
      );
      const [outcome, years] = [outcomes.at(t), emptyYears(this.basis, this.years - t)];
      const { actives } = attempt(t, true, undefined, () => outcome.add(batch, years));
      outcome.finish(years);
      years.forEach(({ members }, later) => (inService[t + later] += count * members.active));
      this.cohorts.push({ actives, from: t, years });
      return { t, count, batch, years };
    });
  }

  /** Year by year, so that each year's basis is compiled once. */
  private value(): void {
    for (let t = 0; t <= this.years; t++) {
      for (const { actives, from, years, ids } of this.cohorts) {
        if (t < from || t - from >= actives.length) continue;
        const [valuer, { batch, rows }] = [this.valuers.at(t), actives.after(t - from, t)];
        const { figures } = attempt(t, false, ids && ((row) => ids[rows[row]]), () => valuer.value(batch));
        const [{ columns }, totals] = [valuer.layout, years[t - from].figures];
        for (const name in totals) totals[name] += sumOfColumn(figures, columns.indexOf(name), columns.length);
      }
    }
    [this.cohorts, this.held] = [[], 0];
  }
}

function sumOfColumn(table: Float64Array, column: number, width: number): number {
  let total = 0;
  for (let at = column; at < table.length; at += width) total += table[at];
  return total;
}

/** Gives a member's fault its year. */
export function attempt<Result>(
  t: number,
  ofExperience: boolean,
  idAt: ((row: number) => string) | undefined,
  work: () => Result,
): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof MemberFault ? new ForecastFault(error.fault, t, ofExperience, idAt?.(error.row)) : error;
  }
}
