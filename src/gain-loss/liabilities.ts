import { type Basis, methodColumn } from '../basis/basis.js';
import { isFigure } from '../basis/fault.js';
import { columnsUsedBy, formulasOf, formulasOfTerms } from '../basis/formulas.js';
import type { Member, Status } from '../basis/member.js';
import { formulasOfRate } from '../basis/rates.js';
import type { Funding } from '../basis/results.js';
import type { Formula } from '../formula/syntax.js';
import { Method } from '../model/method.js';
import type { Step } from '../worksheet/graph.js';
import { MemberKernel } from './member-kernel.js';
import { isAlike } from '../basis/rewrite.js';
import type { Measure } from './sources.js';

/** A basis that works out no more than the measure needs. */
export function measuredBy(basis: Basis, measure: Measure): Basis {
  return { ...basis, methods: measure === 'reserve' ? [] : [measure], results: [], splits: undefined };
}

/** Among a valuation's money columns. The provision has no normal cost. */
export function columnOf(measure: Measure, figure: 'liability' | 'normal_cost'): string {
  return measure === 'reserve' ? measure : methodColumn(measure, figure);
}

/** The steps that give these money columns, in their order. */
export function figuresIn(method: Method, status: Status, columns: string[]): Step[] {
  const { figures } = method.of(status);
  return columns.flatMap((column) => figures.filter(({ heading }) => heading.key === column));
}

/** Values members, actual or imagined, under any basis and one measure, as if each had a `count` of 1. */
export class Liabilities {
  private readonly valuers = new Map<Basis, MemberValuer>();

  constructor(private readonly measure: Measure) {}

  /** Undefined for a member whom the basis cannot value: it may need a column or a setting that came later. */
  of(basis: Basis, member: Member): Funding | undefined {
    const valuer = this.on(basis);
    return valuer.value(member) ? { liability: valuer.liability, normalCost: valuer.normalCost } : undefined;
  }

  on(basis: Basis): MemberValuer {
    return this.valuers.get(basis) ?? this.add(basis);
  }

  /** A step that changes nothing has a copy of the basis before it, and shares its work. */
  private add(given: Basis): MemberValuer {
    const { measure, valuers } = this;
    const basis = measuredBy(given, measure);
    const valuer =
      [...valuers.values()].find((known) => isAlike(known.basis, basis)) ?? new MemberValuer(basis, measure);
    valuers.set(given, valuer);
    return valuer;
  }
}

export class MemberValuer {
  /** The last member's. */
  liability = NaN;
  normalCost = NaN;
  private member?: Member = undefined;
  private readonly method: Method;
  private readonly kernels = new Map<Status, MemberKernel>();
  private kernel?: MemberKernel = undefined;
  /** The liability, and any normal cost. */
  private readonly columns: string[];
  private readonly texts: Record<'active' | 'inactive', string[]>;

  constructor(
    readonly basis: Basis,
    measure: Measure,
  ) {
    this.method = new Method(basis);
    this.columns = [
      columnOf(measure, 'liability'),
      ...(measure === 'reserve' ? [] : [columnOf(measure, 'normal_cost')]),
    ];
    const { plan, mortality, family } = basis;
    const inPayment = formulasOfTerms(plan.inPayment);
    const textsOf = (formulas: Formula[]): string[] =>
      columnsUsedBy(formulas).flatMap(({ name, type }) => (type === 'text' ? name : []));
    this.texts = {
      active: textsOf(formulasOf(basis).filter((formula) => !inPayment.includes(formula))),
      inactive: textsOf([
        ...inPayment,
        ...plan.contributions.flatMap(({ base, amount }) => (base === 'pension' ? amount : [])),
        ...[...Object.values(mortality), family.married].flatMap(formulasOfRate),
      ]),
    };
  }

  /** False for a member whom the basis cannot value. */
  value(member: Member): boolean {
    // Two steps may have one basis and one row.
    if (member === this.member) return !Number.isNaN(this.liability);
    if (member.status !== this.member?.status)
      this.kernel = this.kernels.get(member.status) ?? this.compile(member.status);
    const kernel = this.kernel as MemberKernel;
    const { figures } = kernel;
    const isSound =
      !this.lacksText(member) && kernel.run(member) && isFigure(figures[0]) && isFigure(figures[figures.length - 1]);
    this.member = member;
    this.liability = isSound ? figures[0] : NaN;
    this.normalCost = figures.length > 1 ? figures[1] : 0;
    return isSound;
  }

  private compile(status: Status): MemberKernel {
    const kernel = new MemberKernel(this.basis, figuresIn(this.method, status, this.columns));
    this.kernels.set(status, kernel);
    return kernel;
  }

  /** A missing number is a fault of its own accord, but a missing text would pass for an empty cell. */
  private lacksText({ status, texts }: Member): boolean {
    for (const name of status === 'active' ? this.texts.active : this.texts.inactive)
      if (typeof texts[name] !== 'string') return true;
    return false;
  }
}
