import { ageInYears, SEXES, STATUSES, type AgeRule } from '../../../src/basis/member.js';
import { each } from '../../../src/each.js';
import type { ResultColumn, ResultValue } from '../../../src/fund/result-column.js';
import { sum } from '../../../src/sum.js';
import type { Language } from '../../../src/language.js';
import type { RosterBatch } from '../roster/types.js';
import { csvLine, csvWithNames, type CsvDialect } from '../../io/output/csv.js';
import { FOUR_DIGITS, WIDEST_MONEY, writeDigits, writeId, writeMoney } from '../../io/output/digits.js';

const ACTIVE = STATUSES.indexOf('active');
const NEWLINE = 0x0a;

const WIDEST_FACTS = 40;
const RESULT_DECIMALS = 6;
/** Every label is written at this length, and what follows overwrites the excess. */
const LABEL_WORDS = 4;

/** For each extra result: its cells, each with the separator before it, and each row's place among them. */
type Endings = { cells: Uint8Array[]; index: Int32Array }[];

export function membersHeading(columns: string[], language: Language): string {
  return csvWithNames([['id', 'status', 'sex', 'age', 'service', ...columns]], language);
}

function bytesOf({ cells, index }: Endings[number]): number {
  let bytes = 0;
  for (let row = 0; row < index.length; row++) bytes += cells[index[row]].length;
  return bytes;
}

/** Writes the rows of `members.csv` as digits straight into bytes: the tuned counterpart of `csvLine`. */
export class MembersCsv {
  private readonly separator: number;
  private readonly mark: number;
  /** ",active,F," and the like, by status and sex. */
  private readonly labels: Int32Array;
  private readonly labelLengths: number[];
  private readonly cells = new WeakMap<ResultValue[], Uint8Array[]>();

  constructor(
    private readonly dialect: CsvDialect,
    private readonly width: number,
    private readonly ages: AgeRule,
  ) {
    this.separator = dialect.separator.charCodeAt(0);
    this.mark = dialect.decimalMark.charCodeAt(0);
    const labels = STATUSES.flatMap((status) => SEXES.map((sex) => ['', status, sex, ''].join(dialect.separator)));
    const padded = Buffer.from(labels.map((label) => label.padEnd(4 * LABEL_WORDS)).join(''));
    this.labels = Int32Array.from({ length: padded.length / 4 }, (_, word) => padded.readInt32LE(4 * word));
    this.labelLengths = labels.map(({ length }) => length);
  }

  /** The extra results. */
  endings(results: ResultColumn[]): Endings {
    return each(results, ({ values, index }) => {
      const cells = this.cells.get(values) ?? [];
      this.cells.set(values, cells);
      while (cells.length < values.length) cells.push(this.cellOf(values[cells.length]));
      return { cells, index };
    });
  }

  private cellOf(value: ResultValue): Uint8Array {
    const shown = typeof value === 'number' ? Number(value.toFixed(RESULT_DECIMALS)) : value;
    return Buffer.from(csvLine(['', shown], this.dialect).slice(0, -1));
  }

  mostBytes({ length, idOffsets }: RosterBatch, endings: Endings = []): number {
    return sum(endings, bytesOf) + 2 * idOffsets[length] + length * (WIDEST_FACTS + this.width * WIDEST_MONEY) + 8;
  }

  /** @param bytes Room for `mostBytes`. The part of it that was written is returned. */
  rows(batch: RosterBatch, figures: Float64Array, bytes: Uint8Array, endings: Endings = []): Uint8Array {
    const words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return bytes.subarray(0, this.lines(bytes, words, batch, figures, endings));
  }

  private lines(
    bytes: Uint8Array,
    words: DataView,
    batch: RosterBatch,
    figures: Float64Array,
    endings: Endings,
  ): number {
    let at = 0;
    for (let row = 0; row < batch.length; row++) {
      at = this.facts(bytes, words, at, batch, row);
      at = writeMoney(words, at, figures, row * this.width, (row + 1) * this.width, this.separator, this.mark);
      for (let column = 0; column < endings.length; column++) {
        const cell = endings[column].cells[endings[column].index[row]];
        for (let from = 0; from < cell.length; from++) bytes[at++] = cell[from];
      }
      bytes[at++] = NEWLINE;
    }
    return at;
  }

  private facts(bytes: Uint8Array, words: DataView, start: number, batch: RosterBatch, row: number): number {
    let at = writeId(bytes, start, batch, row, this.dialect);
    const label = batch.status[row] * SEXES.length + batch.sex[row];
    for (let word = 0; word < LABEL_WORDS; word++)
      words.setInt32(at + 4 * word, this.labels[label * LABEL_WORDS + word], true);
    at = writeDigits(words, at + this.labelLengths[label], ageInYears(batch.ageMonths[row], this.ages));
    bytes[at++] = this.separator;
    if (batch.status[row] !== ACTIVE) return at;

    const scaled = (batch.service[row] * 10_000 + 0.5) | 0;
    const years = (scaled / 10_000) | 0;
    at = writeDigits(words, at, years);
    bytes[at] = this.mark;
    words.setUint32(at + 1, FOUR_DIGITS[scaled - years * 10_000], true);
    return at + 5;
  }
}
