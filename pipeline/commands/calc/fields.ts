// The columns of a file of cases, which are also the command's flags. Free of imports, to cost no start-up time.

export interface Field {
  /** `numbers` are separated by spaces, one for each life. A `word` is read in any letter case. */
  kind: 'number' | 'numbers' | 'word' | 'text';
  help: string;
  /** Words that may stand for a number. */
  words?: readonly string[];
  /** The value that changes nothing, and so may fill the column on rows that it does not apply to. */
  neutral?: string | number;
}

export const FIELDS = {
  function: { kind: 'word', help: 'What to value, such as annuity, insurance, endowment, net-premium or reserve.' },
  ages: { kind: 'numbers', help: 'The exact age of each life, separated by spaces.' },
  status: { kind: 'word', help: 'single, joint, last or reversionary.' },
  rate: { kind: 'number', help: 'The effective annual rate of interest: 0.05, or 5%.' },
  term: { kind: 'number', help: 'Years of cover or payment after the deferral. Whole life unless given.' },
  defer: { kind: 'number', neutral: 0, help: 'Years before cover or payment starts.' },
  frequency: { kind: 'number', words: ['continuous'], neutral: 1, help: 'Periods in a year, or continuous.' },
  timing: { kind: 'word', neutral: 'due', help: 'When an annuity pays: due or immediate.' },
  moment: { kind: 'number', words: ['variance'], neutral: 1, help: '1, 2 or variance.' },
  fractional: { kind: 'word', help: 'Between whole ages: udd, constant-force or balducci.' },
  duration: { kind: 'number', help: 'Years from now, for a probability, a force or a reserve.' },
  amount: { kind: 'number', neutral: 1, help: 'The sum assured, or the total paid in a year.' },
  survival_amount: { kind: 'number', help: 'What an endowment pays on survival, if not the amount.' },
  method: { kind: 'word', neutral: 'exact', help: 'exact, woolhouse (annuities) or i/delta (insurances).' },
  pattern: { kind: 'word', neutral: 'level', help: 'level, increasing or decreasing; the last two also -linearly.' },
  indexation: { kind: 'number', neutral: 0, help: 'The yearly compound rise in the amount.' },
  guaranteed: { kind: 'number', neutral: 0, help: 'Years for which an annuity is paid in any case.' },
  cover: { kind: 'word', help: 'The function that a net-premium or reserve is for.' },
  premium: { kind: 'number', help: 'The yearly premium in a reserve, if not the net premium.' },
  premium_term: { kind: 'number', help: 'Years of premiums.' },
  premium_frequency: { kind: 'number', words: ['continuous'], help: 'Premiums in a year, or continuous.' },
  premium_method: { kind: 'word', help: 'exact or woolhouse.' },
  table: { kind: 'text', help: 'A bundled table, a file or a law; or one for each life, separated by |.' },
  since_selection: { kind: 'numbers', words: ['ultimate'], help: 'Years since selection, or ultimate.' },
  shift: { kind: 'numbers', help: 'Years added to the age at which the table is read.' },
  scale: { kind: 'numbers', help: "Multiplies the table's rates." },
  improvement: { kind: 'text', help: 'An improvement scale; or one for each life, separated by |.' },
  base_year: { kind: 'number', help: 'The year of the rates that are improved.' },
  year: { kind: 'number', help: 'The calendar year now, for a generational table or improvement.' },
} as const satisfies Record<string, Field>;

export type FieldName = keyof typeof FIELDS;
export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];

export function flagOf(field: FieldName): string {
  return field.replaceAll('_', '-');
}

/** The library's name for a column. */
export function optionOf(field: string): string {
  return field.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

export type FieldValue = string | number | (string | number)[];
/** The filled cells of one case, read. */
export type Case = Partial<Record<FieldName, FieldValue>>;
