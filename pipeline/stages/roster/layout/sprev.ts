import type { Status } from '../../../../src/basis/member.js';

// The Ministry's layout for public servants' regimes. Its codes apply only under its own headings.

const CODES: [heading: RegExp, codes: Record<number, string>][] = [
  [/^co sexo /, { 1: 'F', 2: 'M' }],
  [
    /^co tipo aposentadoria$/,
    {
      1: 'other',
      2: 'other',
      3: 'other',
      4: 'disability',
      5: 'other',
      6: 'other',
      7: 'other',
      8: 'other',
      9: 'other',
      10: 'other',
    },
  ],
  [/^co duracao$/, { 1: 'life', 2: 'temporary' }],
  [/^co tipo dependen?cia$/, { 1: 'spouse', 2: 'spouse', 3: 'child', 4: 'disabled_child', 5: 'other', 6: 'other' }],
];

const CATEGORIES = { 1: 'general', 2: 'disabled', 3: 'teacher', 4: 'risk', 5: 'unhealthy', 8: 'military' };

const STATUS_BY_HEADING: [heading: string, status: Status][] = [
  ['id pensionista matricula', 'beneficiary'],
  ['id aposentado matricula', 'retired'],
  ['id servidor matricula', 'active'],
];

/** A temporary pension with no term of its own ends at this age. */
export const TEMPORARY_PENSION_END = 21;
export const DAYS_IN_YEAR = 365;

export function sprevCodes(key: string): Record<number, string> {
  return CODES.find(([heading]) => heading.test(key))?.[1] ?? {};
}

export function sprevDisabled(key: string, code: string): boolean {
  return key === 'co condicao dependente' && code === '2';
}

export function sprevStatus(keys: string[]): Status | undefined {
  return STATUS_BY_HEADING.find(([heading]) => keys.includes(heading))?.[1];
}

/** The columns behind the two names that the layout offers to formulas. */
export function sprevVariable(
  name: string,
  keys: string[],
): { columns: number[]; inDays?: boolean; codes?: Record<number, string> } {
  const under = (heading: RegExp): number[] => [...keys.keys()].filter((column) => heading.test(keys[column]));
  if (name === 'prior_service') return { columns: under(/^nu tempo (?:rgps|rpps (?:mun|est|fed))$/), inDays: true };
  if (name === 'category') return { columns: under(/^co criterio elegibilidade$/).slice(0, 1), codes: CATEGORIES };
  return { columns: [] };
}
