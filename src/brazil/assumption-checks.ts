import type { Basis, Life, Rate } from '../basis/basis.js';
import { unlessFaulty } from '../basis/fault.js';
import { SEXES, type Sex, type Status } from '../basis/member.js';
import { ratesWithin } from '../basis/rates.js';
import type { AgeGroup, ServiceTable } from '../basis/results.js';
import { lifetimesOf } from '../model/mortality.js';
import { sum } from '../sum.js';
import type { Limits } from './rules.js';

export type Assumption = Life | 'disability' | 'turnover' | 'salaryGrowth' | 'compensation' | 'interest';

/** It was not made if `found` or `limit` is missing. */
export interface Check {
  assumption: Assumption;
  sex?: Sex;
  age?: number;
  found?: number;
  limit?: number;
  bound: 'least' | 'most';
}

/** The career of an entrant like the roster's typical active. */
export interface TypicalCareer {
  table: ServiceTable;
  /** The mean yearly growth of their pay. */
  growth?: number;
}

const FOLLOWED_BY: Record<Life, Status[]> = {
  healthy: ['active', 'deferred', 'retired'],
  disabled: ['disabled'],
  spouse: ['beneficiary'],
};

export function passes({ found, limit, bound }: Check): boolean | undefined {
  if (found === undefined || limit === undefined) return undefined;
  return (bound === 'least' ? found - limit : limit - found) > -1e-9;
}

export function assumptionChecks(basis: Basis, groups: AgeGroup[], careers: TypicalCareer[], limits: Limits): Check[] {
  const meanAge = (sex: Sex, statuses: Status[]): number | undefined => {
    const own = groups.filter((group) => group.sex === sex && statuses.includes(group.status));
    const members = sum(own, (group) => group.members);
    return members > 0 ? Math.round(sum(own, (group) => group.members * group.age) / members) : undefined;
  };
  const ofLives = (Object.entries(FOLLOWED_BY) as [Life, Status[]][]).flatMap(([life, statuses]) =>
    SEXES.flatMap((sex): Check | [] => {
      const age = meanAge(sex, statuses);
      if (age === undefined) return [];
      const [found, limit] = [basis.mortality[life], limits.mortality].map(
        (rate) => rate && expectancies(basis, rate)(sex, age),
      );
      return { assumption: life, sex, age, found, limit, bound: 'least' };
    }),
  );
  const ofCareers = SEXES.flatMap((sex): Check[] => {
    const age = meanAge(sex, ['active']);
    if (age === undefined) return [];
    const career = careers.find(({ table }) => table.sex === sex);
    const working = career?.table.rows.filter(({ independent }) => independent.retirement < 1) ?? [];
    const toCome = working.filter((row) => row.age >= age);
    const reference = limits.disability && lifetimesOf(withMortality(basis, limits.disability));
    const person = { mortality: 'healthy', group: 0, male: SEXES.indexOf(sex), age } as const;
    const disability = toCome.length > 0 && {
      found: sum(toCome, ({ independent }) => independent.disability),
      limit: reference && unlessFaulty(() => sum(toCome, (row) => reference.rate(person, row.age - age))),
    };
    const turnover = career && Math.max(0, ...working.map(({ independent }) => independent.withdrawal));
    return [
      { assumption: 'disability', sex, age, ...disability, bound: 'least' },
      { assumption: 'turnover', sex, found: turnover, limit: limits.turnover, bound: 'most' },
      { assumption: 'salaryGrowth', sex, found: career?.growth, limit: limits.salaryGrowth, bound: 'least' },
    ];
  });
  const order = ['disability', 'turnover', 'salaryGrowth'];
  return [...ofLives, ...order.flatMap((name) => ofCareers.filter(({ assumption }) => assumption === name))];
}

/** The mean complete expectation of life of those whose pensions are in payment. */
export function inactivesLifeExpectancy(basis: Basis, groups: AgeGroup[]): number | undefined {
  const lives = { retired: 'healthy', disabled: 'disabled', beneficiary: 'spouse' } as const;
  const parts = Object.entries(lives).flatMap(([status, life]) => {
    const expectancy = expectancies(basis, basis.mortality[life]);
    const own = groups.filter((group) => group.status === status);
    return own.map(({ sex, age, members }) => ({ members, years: expectancy(sex, age) ?? NaN }));
  });
  const mean = sum(parts, ({ members, years }) => members * years) / sum(parts, ({ members }) => members);
  return Number.isFinite(mean) ? mean : undefined;
}

/** Complete expectations of life. Of a mortality that goes by a roster column, the shortest of its cases. */
function expectancies(basis: Basis, rate: Rate): (sex: Sex, age: number) => number | undefined {
  const lifetimes = lifetimesOf(withMortality(basis, rate));
  const cases = ratesWithin(rate).reduce((count, part) => count * (part.kind === 'by' ? part.cases.length + 1 : 1), 1);
  return (sex, age) => {
    const found = Array.from({ length: cases }, (_, group) => {
      const person = { mortality: 'healthy', group, male: SEXES.indexOf(sex), age } as const;
      return unlessFaulty(() => sum([...lifetimes.survivorsFrom(person, 0)]) - 0.5) ?? [];
    }).flat();
    return found.length > 0 ? Math.min(...found) : undefined;
  };
}

function withMortality(basis: Basis, healthy: Rate): Basis {
  return { ...basis, mortality: { ...basis.mortality, healthy } };
}
