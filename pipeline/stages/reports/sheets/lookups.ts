import type { Branch, LookupTable } from '../../../../src/formula/lookup.js';
import type { Formula } from '../../../../src/formula/syntax.js';
import { partsOf } from '../../../../src/formula/uses.js';
import type { Language } from '../../../../src/language.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Column, Table } from '../../../io/workbook/types.js';
import { heading, note } from './parts.js';
import { LOOKUPS } from '../words/lookups.js';

/** What a printed page or two can hold. */
const MOST_ROWS = 80;
const MOST_ACROSS = 12;

interface Entry {
  keys: (string | number)[];
  value: number;
}

/** The lookup tables that the formulas call, with their contents where they are small. */
export function lookupsCalledBy(formulas: Formula[], language: Language): Block[] {
  const parts = formulas.flatMap(({ expression }) => partsOf(expression));
  const tables = new Map(parts.flatMap((part) => (part.kind === 'lookup' ? [[part.table.name, part.table]] : [])));
  return [...tables.values()].flatMap((table) => described(table, language));
}

function described(table: LookupTable, language: Language): Block[] {
  const words = LOOKUPS[language];
  const keyColumns = table.keys.map(({ name, texts }): Column => ({
    // A key that the config does not name is called by its place, such as #1.
    heading: name.replace(/^#(?=\d$)/, `${words.key} `),
    format: texts ? 'text' : 'number',
  }));
  const entries = entriesOf(table, table.rows);
  const contents = asGrid(entries, keyColumns) ?? asList(entries, keyColumns, words.value);
  const rules = [
    table.keys.length > 1 && words.order(keyColumns.map((column) => column.heading).join(', ')),
    table.keys.some(({ texts }) => !texts) && words.between[table.between],
  ].filter((rule) => rule !== false);
  return [
    heading(words.title(table.name)),
    contents.rows.length <= MOST_ROWS ? contents : note(extent(entries, language)),
    note(rules.join(' ') || words.exactText),
  ];
}

function entriesOf(table: LookupTable, branch: Branch | number, keys: Entry['keys'] = []): Entry[] {
  if (typeof branch === 'number') return [{ keys, value: branch }];
  const { texts } = table.keys[keys.length];
  return branch.keys.flatMap((key, at) => entriesOf(table, branch.next[at], [...keys, texts?.[key] ?? key]));
}

function asList(entries: Entry[], keyColumns: Column[], valueHeading: string): Table {
  const columns: Column[] = [...keyColumns, { heading: valueHeading, format: 'number' }];
  return { kind: 'table', columns, rows: entries.map(({ keys, value }) => [...keys, value]) };
}

/** Only for two keys with a value at every pair, since a gap in a grid would read as nothing paid. */
function asGrid(entries: Entry[], keyColumns: Column[]): Table | undefined {
  if (keyColumns.length !== 2) return undefined;
  const labels = [0, 1].map((depth) => [...new Set(entries.map(({ keys }) => keys[depth]))]);
  const [down, across] = labels[1].length <= MOST_ACROSS ? [0, 1] : [1, 0];
  if (labels[across].length > MOST_ACROSS || labels[0].length * labels[1].length !== entries.length) return undefined;
  const group = keyColumns[across].heading;
  const strides = [labels[1].length, 1];
  return {
    kind: 'table',
    columns: [
      keyColumns[down],
      ...labels[across].map((label): Column => ({ heading: String(label), format: 'number', group })),
    ],
    rows: labels[down].map((label, row) => [
      label,
      ...labels[across].map((_, column) => entries[row * strides[down] + column * strides[across]].value),
    ]),
  };
}

function extent(entries: Entry[], language: Language): string {
  const sorted = Float64Array.from(entries, ({ value }) => value).sort();
  const [least, greatest] = [sorted[0], sorted.at(-1)].map((value) => displayed(value, 'number', language));
  return LOOKUPS[language].tooLarge(displayed(entries.length, 'count', language), least, greatest);
}
