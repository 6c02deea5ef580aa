// The columns of a file of cases, which are also the command's flags. Free of imports, to cost no start-up time.

export interface Field {
  /** `numbers` are separated by spaces, one for each life. A `word` is read in any letter case. */
  kind: 'number' | 'numbers' | 'word' | 'text';
  /** Words that may stand for a number. */
  words?: readonly string[];
  /** The value that changes nothing, and so may fill the column on rows that it does not apply to. */
  neutral?: string | number;
}

export const FIELDS = {
  function: { kind: 'word' },
  ages: { kind: 'numbers' },
  status: { kind: 'word' },
  rate: { kind: 'number' },
  term: { kind: 'number' },
  defer: { kind: 'number', neutral: 0 },
  frequency: { kind: 'number', words: ['continuous'], neutral: 1 },
  timing: { kind: 'word', neutral: 'due' },
  moment: { kind: 'number', words: ['variance'], neutral: 1 },
  fractional: { kind: 'word' },
  duration: { kind: 'number' },
  amount: { kind: 'number', neutral: 1 },
  survival_amount: { kind: 'number' },
  method: { kind: 'word', neutral: 'exact' },
  pattern: { kind: 'word', neutral: 'level' },
  indexation: { kind: 'number', neutral: 0 },
  guaranteed: { kind: 'number', neutral: 0 },
  cover: { kind: 'word' },
  premium: { kind: 'number' },
  premium_term: { kind: 'number' },
  premium_frequency: { kind: 'number', words: ['continuous'] },
  premium_method: { kind: 'word' },
  table: { kind: 'text' },
  since_selection: { kind: 'numbers', words: ['ultimate'] },
  shift: { kind: 'numbers' },
  scale: { kind: 'numbers' },
  improvement: { kind: 'text' },
  base_year: { kind: 'number' },
  year: { kind: 'number' },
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
