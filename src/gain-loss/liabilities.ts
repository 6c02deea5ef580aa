import type { Funding } from '../basis/results.js';
import { MemberFault, Valuer } from '../fund/valuer.js';
import { type Basis, methodColumn } from '../basis/basis.js';
import { columnsUsedBy, formulasOf, formulasOfTerms } from '../basis/formulas.js';
import { batchOf, type FormulaColumn, type Member } from '../basis/member.js';
import { formulasOfRate } from '../basis/rates.js';
import type { Formula } from '../formula/syntax.js';
import type { Measure } from './sources.js';

/** Values members, actual or imagined, under one basis and one measure, as if each had a `count` of 1. */
export class Liabilities {
  private readonly valuer: Valuer;
  private readonly columns: { liability: number; normalCost: number };
  private readonly needs: FormulaColumn[];
  private readonly texts: Record<'active' | 'inactive', string[]>;

  constructor(basis: Basis, measure: Measure) {
    const methods = measure === 'reserve' ? [] : [measure];
    this.valuer = new Valuer({ ...basis, methods, results: [] }, { cashFlows: false });
    const at = (figure: 'liability' | 'normal_cost'): number =>
      this.valuer.layout.columns.indexOf(measure === 'reserve' ? measure : methodColumn(measure, figure));
    this.columns = { liability: at('liability'), normalCost: measure === 'reserve' ? -1 : at('normal_cost') };
    this.needs = columnsUsedBy(formulasOf(basis));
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

  /** Undefined for a member whom this basis cannot value: it may need a column or a setting that came later. */
  of(members: readonly Member[]): (Funding | undefined)[] {
    const batch = batchOf(members.map((member) => this.withColumns(member)));
    batch.count.fill(1);
    try {
      const { figures } = this.valuer.value(batch);
      const { length: width } = this.valuer.layout.columns;
      const { liability, normalCost } = this.columns;
      return members.map((member, row) =>
        this.lacksText(member)
          ? undefined
          : {
              liability: figures[row * width + liability],
              normalCost: normalCost < 0 ? 0 : figures[row * width + normalCost],
            },
      );
    } catch (error) {
      if (!(error instanceof MemberFault)) throw error;
      if (members.length === 1) return [undefined];
      const half = members.length >> 1;
      return [...this.of(members.slice(0, half)), ...this.of(members.slice(half))];
    }
  }

  private withColumns(member: Member): Member {
    if (this.needs.length === 0) return member;
    const [numbers, texts]: [Member['numbers'], Member['texts']] = [Object.create(null), Object.create(null)];
    for (const { name, type } of this.needs) {
      if (type === 'number') numbers[name] = Object.hasOwn(member.numbers, name) ? member.numbers[name] : NaN;
      else texts[name] = Object.hasOwn(member.texts, name) ? member.texts[name] : '';
    }
    return { ...member, numbers, texts };
  }

  /** A missing number is a fault of its own accord, but a missing text would pass for an empty cell. */
  private lacksText({ status, texts }: Member): boolean {
    return this.texts[status === 'active' ? status : 'inactive'].some((name) => !Object.hasOwn(texts, name));
  }
}
