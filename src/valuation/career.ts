import type { Scope } from '../formula/evaluate.js';
import type { Basis } from './basis.js';
import { exitsInYear, type YearOfExits } from './exits.js';
import { ageInYears, type Member } from './member.js';
import { PayPath } from './pay.js';

export interface CareerYear extends YearOfExits {
  t: number;
  /** What rates and salary contributions see. */
  scope: Scope;
  /** The chance of being in service at the start of the year. */
  inService: number;
}

/** An active member's path through time: age, service, pay, and the chance of still being there. */
export class Career {
  readonly age: number;
  readonly pay: PayPath;

  constructor(
    readonly basis: Basis,
    readonly member: Member,
  ) {
    this.age = ageInYears(member.ageMonths, basis.ages);
    this.pay = new PayPath(member.amount, basis, (t, salary) => this.scope(t, t, t, salary));
  }

  /** The years from `first` until nobody is left, for someone in service at time `first`. */
  *years(first = 0): Generator<CareerYear> {
    for (let t = first, inService = 1; inService > 0; t++) {
      const scope = this.scopeAt(t, t);
      const exits = exitsInYear(this.basis, scope);
      yield { t, scope, inService, ...exits };
      inService *= (1 - exits.retireAtStart) * exits.staying;
    }
  }

  /** What formulas see at `time`, which is in year t or at its end. */
  scopeAt(t: number, time: number): Scope {
    return this.scope(t, time, time, this.pay.at(t));
  }

  /** The same, had service and pay stopped growing at time 0 or 1: the traditional unit credit's view. */
  accruedScopeAt(t: number, time: number, frozenAt: 0 | 1): Scope {
    return this.scope(t, time, Math.min(frozenAt, time), this.pay.at(Math.min(frozenAt, t)));
  }

  private scope(t: number, time: number, accruedTo: number, salary: number): Scope {
    const { sex, service, numbers, texts } = this.member;
    return {
      sex,
      age: this.age + time,
      service: service + accruedTo,
      salary,
      t: time,
      year: this.basis.firstYear + t,
      numbers,
      texts,
      finalAverage: (years) => this.pay.average(years, accruedTo, salary),
    };
  }
}
