import type { Message } from '../../messages/message.js';
import { InputError, type Problem } from '../../messages/problems.js';
import type { ValueKind } from './options.js';

/** The age up to which a rate for "65+", or for any age, is repeated. */
export const OLDEST_AGE = 130;

/** What a table is of, where its source says so. */
export type TableKind = 'mortality' | 'decrement' | 'improvement';

/** One number of a table file, with where it belongs in the table and where it stands in the file. */
export interface Figure {
  /** For a select rate, the age at selection. */
  age: number;
  /** The age stands for itself and all later ones, as in "90+". */
  open?: boolean;
  year?: number;
  /** Completed years since selection. */
  duration?: number;
  /** In a table by service alone, where `age` is 0 and `open` is about the duration. */
  byService?: boolean;
  /** The file lists it by attained age, and `age` was worked out from that. */
  byAttainedAge?: boolean;
  value: number;
  /** Written with a per cent sign, which `value` already allows for. */
  percent?: boolean;
  line: number;
  column?: string;
}

/** One table of a file, as written: its figures are neither checked nor converted yet. */
export interface Part {
  description?: string;
  figures: Figure[];
  /** Why the part is no table by age. It matters only if this part is chosen. */
  fault?: Message;
  values?: ValueKind;
  /** The figures' years are years of birth. */
  byBirth?: boolean;
  /** The unit that the file states, as a power of ten. It is `uncertain` when it may not apply to these figures. */
  unit?: { digits: number; uncertain: boolean };
}

/** What every reader makes of a file. */
export interface TableFile {
  title?: string;
  kind?: TableKind;
  parts: Part[];
}

export type Finding = Omit<Problem, 'severity' | 'file'>;

export type Place = Pick<Problem, 'line' | 'column'>;

/** A wrong unit makes every figure wrong, and a few of them are enough to show it. */
const MAX_ERRORS = 10;

/** Gathers what is wrong with one table, so that its errors come at once and each names the file. */
export class Findings {
  readonly warnings: Problem[] = [];
  private readonly errors: Problem[] = [];
  sheet?: string;
  /** Of a table that is read sideways: where in the file a row and column of it are. */
  relocate = (place: Place): Place => place;

  /** @param inputVersion 1 keeps the first release's reading of the files that it accepted. */
  constructor(
    readonly file: string,
    readonly inputVersion: 1 | 2 = 2,
  ) {}

  warn(finding: Finding): void {
    this.warnings.push({
      severity: 'warning',
      file: this.file,
      sheet: this.sheet,
      ...finding,
      ...this.relocate(finding),
    });
  }

  error(finding: Finding): void {
    this.errors.push({ severity: 'error', file: this.file, sheet: this.sheet, ...finding, ...this.relocate(finding) });
  }

  refuse(finding: Finding): never {
    this.error(finding);
    throw this.failure();
  }

  stopOnErrors(): void {
    if (this.errors.length > 0) throw this.failure();
  }

  private failure(): InputError {
    return new InputError(this.errors.slice(0, MAX_ERRORS), Math.max(0, this.errors.length - MAX_ERRORS));
  }
}

export function placeOf({ line, column }: Figure): Place {
  return { line, column };
}

/** The whole numbers from `first` to `last`. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** The items that share each key, in order of first appearance. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
