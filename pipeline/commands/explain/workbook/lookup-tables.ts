import { fold } from '../../../../src/fold.js';
import type { Branch, LookupTable } from '../../../../src/formula/lookup.js';
import type { Language } from '../../../../src/language.js';
import { heading, note } from '../../../stages/reports/sheets/parts.js';
import { Grid, span, type LiveSheet, type Series } from '../live/blocks.js';
import { fx, times, type Term } from '../live/term.js';
import { SHEETS } from './words.js';

/** Stands for a neighbouring key where there is none: no value reaches it. */
const NONE = 1e99;

/** One of a row's keys, with its neighbours among the rows that the earlier keys leave. */
type Place = Record<'key' | 'before' | 'after', number>;
type Reader = (keys: Term[]) => Term;

/** The config's lookup tables, each with a row for each value. */
export class LookupTables {
  private readonly known = new Map<LookupTable, { grid: Grid; read: Reader }>();
  private readonly words: (typeof SHEETS)['en']['lookups'];

  constructor(language: Language) {
    this.words = SHEETS[language].lookups;
  }

  /** An error where the table has no value. Texts are given as formulas compare them. */
  value(table: LookupTable, keys: Term[]): Term {
    if (!this.known.has(table)) this.known.set(table, this.add(table));
    // A key that is a hair short of a row's counts as on it, as in the valuation.
    const rounded = keys.map((key, at) => (table.keys[at].texts ? key : fx`ROUND(${key}, 10)`));
    return (this.known.get(table) as { read: Reader }).read(rounded);
  }

  sheets(): LiveSheet[] {
    const { words, known } = this;
    const tables = [...known].flatMap(([{ name, between }, { grid }]) => [heading(name), note(words[between]), grid]);
    const hasNeighbours = [...known.keys()].some((table) => !isSimple(table));
    return known.size === 0 ? [] : [{ ...words, blocks: [...tables, ...(hasNeighbours ? [note(words.none)] : [])] }];
  }

  private add(table: LookupTable): { grid: Grid; read: Reader } {
    const rows = rowsOf(table.rows, []);
    const grid = new Grid(span(0, rows.length - 1));
    const keys = table.keys.map(({ name, texts }, at) =>
      grid.add({ heading: name, format: texts ? 'text' : 'number' }, (row) => {
        const { key } = rows[row].places[at];
        return texts ? fold(texts[key]) : key;
      }),
    );
    const values = grid.add({ heading: this.words.value, format: 'number' }, (row) => rows[row].value);
    for (const cell of values.cells()) cell.input = true;
    if (isSimple(table)) return { grid, read: this.byLookup(table, grid, keys[0], values) };

    const weights = table.keys.map(({ name, texts }, at): ((wanted: Term) => Term) => {
      const key = keys[at];
      if (texts) return (wanted) => fx`EXACT(${key}, ${wanted})`;
      const neighbour = (side: 'before' | 'after'): Series =>
        grid.add({ heading: this.words[side](name), format: 'number' }, (row) => rows[row].places[at][side]);
      const before = table.between === 'linear' ? neighbour('before') : undefined;
      const after = neighbour('after');
      return (x) => {
        const from = fx`(${x} >= ${key}) * (${x} < ${after})`;
        if (!before) return from;
        const towards = fx`(${x} > ${before}) * (${x} < ${key}) * (${x} - ${before}) / (${key} - ${before})`;
        return fx`${from} * (${after} - ${x}) / (${after} - ${key}) + ${towards}`;
      };
    });
    const read: Reader = (wanted) => {
      const weight = times(weights.map((of, at) => of(wanted[at])));
      // The double minus makes numbers of Excel's TRUE and FALSE.
      const whole = fx`SUMPRODUCT(-(-${weight}))`;
      return fx`IF(${whole} < 1 - 1e-12, NA(), SUMPRODUCT(${weight} * ${values}))`;
    };
    return { grid, read };
  }

  private byLookup({ between }: LookupTable, grid: Grid, keys: Series, values: Series): Reader {
    const at = (x: Term, column: Series): Term => fx`LOOKUP(${x}, ${keys}, ${column})`;
    if (between === 'step') return ([x]) => at(x, values);
    const rise = (column: Series, row: number): Term => fx`${column.at(row + 1)} - ${column.at(row)}`;
    const slopes = grid.add({ heading: this.words.slope, format: 'rate' }, (row) =>
      row + 1 === grid.rows.length ? 0 : fx`${rise(values, row)} / ${rise(keys, row)}`,
    );
    return ([x]) => fx`${at(x, values)} + ${at(x, slopes)} * (${x} - ${at(x, keys)})`;
  }
}

function isSimple({ keys }: LookupTable): boolean {
  return keys.length === 1 && !keys[0].texts;
}

function rowsOf(branch: Branch | number, places: Place[]): { places: Place[]; value: number }[] {
  if (typeof branch === 'number') return [{ places, value: branch }];
  const { keys, next } = branch;
  return keys.flatMap((key, at) =>
    rowsOf(next[at], [...places, { key, before: keys[at - 1] ?? NONE, after: keys[at + 1] ?? NONE }]),
  );
}
