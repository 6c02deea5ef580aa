import { project, readCsv } from '../files.js';

const published = (id) => new Map(readCsv(project(`tables/${id}.csv`)).map((row) => [+row.age, +(row.qx ?? row.rate)]));

/** A bundled table with its adjustments, as a function of `age` and `year`. */
export function tableRate(id, adjustments = {}, isMortality = true) {
  const { shift = 0, scale = 1, improvement, base_year, min = 0, max = 1 } = adjustments;
  const [rates, falls] = [published(id), improvement && published(improvement)];
  const first = Math.min(...rates.keys());
  return ({ age, year }) => {
    const q = rates.get(age + shift) ?? (!isMortality ? 0 : age + shift < first ? rates.get(first) : 1);
    if (isMortality && q === 1) return 1;
    const fall = falls ? falls.get(Math.min(120, Math.max(1, age + shift))) : 0;
    return Math.min(max, Math.max(min, q * scale * (1 - fall) ** (year - (base_year ?? year))));
  };
}

export const rateBySex = (male, female) => (seen) => (seen.sex === 'M' ? male : female)(seen);
