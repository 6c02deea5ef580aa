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

/** Where a name that the layout offers to formulas and groups comes from. */
interface Offer {
  heading: RegExp;
  codes?: Record<number, string>;
  /** Every column that fits is a number of days, and they are added up. */
  inDays?: boolean;
  /** A date of the career, for which the hire date stands in where it is missing. */
  orHireDate?: boolean;
}

const YES_NO = { 1: 'yes', 2: 'no' };
const CATEGORY = /^co criterio elegibilidade$/;

const OFFERS: Record<string, Offer> = {
  prior_service: { heading: /^nu tempo (?:rgps|rpps (?:mun|est|fed))$/, inDays: true },
  category: {
    heading: CATEGORY,
    codes: { 1: 'general', 2: 'disabled', 3: 'teacher', 4: 'risk', 5: 'unhealthy', 8: 'military' },
  },
  fund: { heading: /^co tipo fundo$/, codes: { 1: 'funded', 2: 'pay-as-you-go', 3: 'treasury' } },
};

const PARITY = { heading: /^in parid serv$/, codes: YES_NO };

/** Pensioners' files repeat some columns of a career, often badly filled, and nothing depends on them. */
const OFFERS_BY_STATUS: Partial<Record<Status, Record<string, Offer>>> = {
  active: {
    public_since: { heading: /^dt ing serv pub$/, orHireDate: true },
    career_since: { heading: /^dt ing carreira$/, orHireDate: true },
    post_since: { heading: /^dt ing cargo$/, orHireDate: true },
    complementary: { heading: /^in prev comp$/, codes: YES_NO },
    benefit_class: {
      heading: CATEGORY,
      codes: { 1: 'programmed', 2: 'special', 3: 'teacher', 4: 'special', 5: 'special', 8: 'military' },
    },
  },
  retired: {
    parity: PARITY,
    benefit_class: {
      heading: /^co tipo aposentadoria$/,
      codes: {
        1: 'programmed',
        2: 'programmed',
        3: 'programmed',
        4: 'disability',
        5: 'teacher',
        6: 'special',
        7: 'special',
      },
    },
  },
  beneficiary: { parity: PARITY, whole_pension: { heading: /^vl tot pensao$/ } },
};

const STATUS_BY_HEADING: [heading: string, status: Status][] = [
  ['id pensionista matricula', 'beneficiary'],
  ['id aposentado matricula', 'retired'],
  ['id servidor matricula', 'active'],
];

/** A temporary pension with no term of its own ends at this age, unless the roster's entry gives another. */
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

/** The columns behind a name that the layout offers. */
export function sprevVariable(
  name: string,
  keys: string[],
): Omit<Offer, 'heading'> & { columns: number[]; value?: string } {
  const status = sprevStatus(keys);
  if (name === 'benefit_class' && status === 'beneficiary') return { columns: [], value: 'survivor' };
  const offers = { ...OFFERS, ...(status && OFFERS_BY_STATUS[status]) };
  if (!Object.hasOwn(offers, name)) return { columns: [] };
  const { heading, ...offer } = offers[name];
  const columns = [...keys.keys()].filter((column) => heading.test(keys[column]));
  return { ...offer, columns: offer.inDays ? columns : columns.slice(0, 1) };
}

/** Whether the layout has a name for other members than this file's, so that the file lacks nothing without it. */
export function sprevIsForOthers(name: string, keys: string[]): boolean {
  const status = sprevStatus(keys);
  if (!status) return false;
  if (['hire_date', 'prior_service', 'category'].includes(name)) return status !== 'active';
  const has = (offers = {}): boolean => Object.hasOwn(offers, name);
  return Object.values(OFFERS_BY_STATUS).some(has) && !has(OFFERS_BY_STATUS[status]);
}
