import { z } from 'zod';
import { MOST_KEYS, type LookupTable } from '../../../src/formula/lookup.js';
import { say } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';
import { InputError, type Problem } from '../../messages/problems.js';
import { arrange, type Label, type LookupEntry } from '../../io/tables/lookup-entries.js';
import { tableOptions } from '../../io/tables/reference.js';
import type { ConfigProblems } from './config-problems.js';
import { entriesAt, isMapping, type KeyPath, type Mapping } from './mapping.js';
import type { TableSource } from './read-rates.js';
import { numberCure, splitValueCure } from './validate.js';

const keyName = z.string().min(1);

export const lookupForm = z.strictObject({
  values: z
    .record(z.string(), z.unknown())
    .optional()
    .describe('The value for each key, such as {0: 0.08, 5: 0.03}. For several keys, a map inside a map.'),
  file: z
    .string()
    .min(1)
    .optional()
    .describe("A file with a column for each key and the value last, a two-way grid, or a bundled table's id."),
  by: z
    .union([keyName, z.array(keyName).min(1).max(MOST_KEYS)])
    .optional()
    .describe('The names of the keys, in the order that formulas give them. For a grid, [down, across].'),
  between: z
    .enum(['step', 'linear'])
    .default('step')
    .describe('step takes the greatest key at or below a number. linear interpolates to the next.'),
  sheet: tableOptions.sheet,
  column: tableOptions.column,
  unit: tableOptions.unit,
  decimal: tableOptions.decimal,
});

type Form = z.output<typeof lookupForm>;
type Content = Pick<LookupTable, 'keys' | 'rows'>;

/** The keys that go with a file, and not with `values`. */
export const FILE_KEYS = ['file', 'sheet', 'column', 'unit', 'decimal'];

/** The config's lookup tables by name. A faulty one is reported, here or by the schema, and comes back undefined. */
export async function readLookups(
  config: Mapping,
  tables: TableSource,
  problems: ConfigProblems,
): Promise<Map<string, LookupTable | undefined>> {
  const lookups = new Map<string, LookupTable | undefined>();
  for (const [name, written] of entriesAt(config, ['tables'])) {
    const path = ['tables', name];
    const form = lookupForm.safeParse(written, { jitless: true }).data;
    const content =
      form && (form.values ? readValues(path, form, problems) : await readFile(path, form, tables, problems));
    lookups.set(
      name,
      content && { kind: 'table', name, between: form.between, keys: content.keys, rows: content.rows },
    );
  }
  return lookups;
}

function readValues(path: KeyPath, form: Form, problems: ConfigProblems): Content | undefined {
  const stray = FILE_KEYS.find((key) => key in form);
  if (stray) return problems.error([...path, stray], say.lookup.notWithValues());
  let isFaulty = false;
  const error = (at: KeyPath, message: Message, value?: unknown): [] => {
    isFaulty = true;
    problems.error(at, message, value);
    return [];
  };
  const walk = (value: unknown, at: KeyPath, labels: Label<KeyPath>[]): LookupEntry<KeyPath>[] => {
    if (typeof value === 'number' && Number.isFinite(value)) return [{ labels, value }];
    if (!isMapping(value)) {
      const cure = splitValueCure(String(at.at(-1)), value) ?? numberCure(String(value));
      return error(at, say.configKey.wrongKind({ kind: 'number', cure }), value);
    }
    if (labels.length === MOST_KEYS) return error(at, say.lookup.tooManyKeys({ most: MOST_KEYS }));
    if (Object.keys(value).length === 0) return error(at, say.lookup.empty());
    return Object.entries(value).flatMap(([key, inner]) => {
      const [text, place] = [key.trim(), [...at, key]];
      if (!text) return error(place, say.lookup.noKey());
      const number = /^-?\d+(\.\d+)?(e[+-]?\d{1,2})?$/.test(text) ? Number(text) : undefined;
      return walk(inner, place, [...labels, { text, number, place }]);
    });
  };
  const entries = walk(form.values, [...path, 'values'], []);
  if (isFaulty) return undefined;
  const names = form.by ? [form.by].flat() : entries[0].labels.map((_, index) => `#${index + 1}`);
  const odd = entries.find(({ labels }) => labels.length !== names.length)?.labels;
  if (odd)
    return problems.error(odd[odd.length - 1].place, say.lookup.depth({ found: odd.length, wanted: names.length }));
  const content = arrange(entries, names, form.between, {
    error: ({ place }, message) => error(place, message),
    warn: ({ place }, message) => problems.warn(place, message),
    lineOf: (place) => problems.place(place).line,
  });
  return isFaulty ? undefined : content;
}

async function readFile(
  path: KeyPath,
  { file, by, ...form }: Form,
  { files, locate }: TableSource,
  problems: ConfigProblems,
): Promise<Content | undefined> {
  if (file === undefined) return problems.error(path, say.lookup.noSource());
  if (by === undefined) return problems.error([...path, 'by'], say.lookup.noKeyNames());
  if (typeof by === 'string' && by.includes(','))
    return problems.error(
      [...path, 'by'],
      say.configKey.wrongKind({ kind: 'array', cure: say.configCure.brackets({ typed: by }) }),
      by,
    );
  const report = (found: Problem[]): void => found.forEach((problem) => problems.addOfTable(path, problem));
  const { loadLookup } = await import('../../io/tables/lookup-file.js');
  try {
    const loaded = await loadLookup({ ...form, file: file.trim(), by: [by].flat() }, locate);
    loaded.files.forEach((used) => files.add(used));
    report(loaded.warnings);
    return loaded;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return void report(error.problems);
  }
}
