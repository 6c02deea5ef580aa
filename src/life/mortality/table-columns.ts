import { check, checkNotNegative, checkOptions, checkProbability, checkWhole, refusal } from '../check.js';
import type { AggregateTable } from './rate-table.js';

/** One column of a life table, a value for each year of age. `ages`, if given, is checked for gaps. */
export type TableColumn = { name?: string; firstAge?: number; ages?: readonly number[] } & (
  { qx: readonly number[] } | { px: readonly number[] } | { lx: readonly number[] }
);

/** The rates of a table given by qx, px or lx. Those alive at the last age of an lx column die within that year. */
export function tableOfColumn(column: TableColumn): AggregateTable {
  checkOptions(column, ['name', 'firstAge', 'ages', 'qx', 'px', 'lx']);
  const { name = 'the life table', ages, firstAge = ages?.[0] ?? 0 } = column;
  const given = (['qx', 'px', 'lx'] as const).filter((key) => key in column);
  if (given.length !== 1) throw refusal('oneColumn', {});
  const [kind] = given;
  const values = (column as Record<typeof kind, readonly number[]>)[kind];
  check(values?.length > 0, kind, 'numbers', 'empty');
  checkWhole('firstAge', firstAge);
  if (ages) checkYearly(name, ages, firstAge, values.length);

  const checkValue = kind === 'lx' ? checkNotNegative : checkProbability;
  for (const [index, value] of values.entries()) checkValue(`${kind} at age ${firstAge + index}`, value);
  const rates = kind === 'lx' ? ratesOfSurvivors(values, firstAge) : values.map((v) => (kind === 'px' ? 1 - v : v));
  return { shape: 'aggregate', name, firstAge, rates };
}

function checkYearly(name: string, ages: readonly number[], firstAge: number, length: number): void {
  check(ages.length === length, 'ages', 'length', ages.length, length);
  const gap = ages.findIndex((age, index) => age !== firstAge + index);
  if (gap < 0) return;
  throw refusal('gap', { age: ages[gap], next: firstAge + gap, name }, 'ages');
}

function ratesOfSurvivors(lx: readonly number[], firstAge: number): number[] {
  check(lx[0] > 0, `lx at age ${firstAge}`, 'positive', lx[0]);
  const rates = lx.map((alive, index) => {
    const next = lx[index + 1] ?? 0;
    check(next <= alive, `lx at age ${firstAge + index + 1}`, 'falling', next, alive);
    return (alive - next) / alive;
  });
  return rates.slice(0, rates.indexOf(1) + 1);
}
