import type { Rate } from '../basis/basis.js';
import { SEXES } from '../basis/member.js';
import { DAY, FACTS } from '../model/inputs.js';
import { View } from '../model/view.js';
import { Evaluation } from '../worksheet/evaluate.js';
import { Table } from '../worksheet/graph.js';
import type { Axis, CellKey } from './cells.js';

/** What a rate may depend on, besides a cell's keys. */
export interface Traits {
  salary?: number;
  numbers?: Record<string, number>;
  texts?: Record<string, string>;
}

/** Reads rates as a valuation does. @throws ValuationFault where one gives no probability. */
export function ratesReader(rates: Rate[]): (key: Omit<CellKey, 'group'>, traits: Traits) => number[] {
  const { age, service, amount: salary } = FACTS;
  const variables = { age, service, projected_service: service, salary, year: DAY.year };
  const nodes = rates.map((rate) => new View(new Table('one'), { variables }).rate(rate, 'probability'));
  return ({ sex = 'F', age = NaN, service = NaN, year = NaN }, { salary = NaN, numbers, texts }) => {
    const facts = { male: SEXES.indexOf(sex), age, service, amount: salary, calendarYear: year };
    const evaluation = new Evaluation({ facts, numbers, texts });
    return nodes.map((node) => evaluation.number(node));
  };
}

/** The order of a study's cells. */
export function inCellOrder(by: Axis): (one: CellKey, other: CellKey) => number {
  const compare = (one = '', other = ''): number => Number(one > other) - Number(one < other);
  return (one, other) =>
    one.group.reduce((order, text, at) => order || compare(text, other.group[at]), 0) ||
    compare(one.sex, other.sex) ||
    (one[by] ?? 0) - (other[by] ?? 0);
}
