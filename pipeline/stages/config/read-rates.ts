import type { z } from 'zod';
import { fold } from '../../../src/fold.js';
import { stopsEarly } from '../../../src/life/mortality/continuation.js';
import { isByService, lastAge, type RateTable } from '../../../src/life/mortality/rate-table.js';
import type { Rate } from '../../../src/basis/basis.js';
import type { Quantity } from '../../../src/basis/fault.js';
import { CLOSING_AGE } from '../../../src/basis/time.js';
import { InputError, type Problem } from '../../messages/problems.js';
import { idsLike } from '../../io/tables/bundled.js';
import { loadTable, looksLikeTable, type TableContext, type TableUse } from '../../io/tables/load.js';
import type { TableReference } from '../../io/tables/reference.js';
import { readAgeMap } from './age-map.js';
import type { Complaints } from './complaints.js';
import { dotted, isMapping, type KeyPath, type Mapping } from './mapping.js';
import { bySexForm, conditionalForm, rateForm, tableForm, type Purpose } from './rate-forms.js';
import type { FormulaReader, Sight } from './read-formulas.js';
import { NO_VALUE, percentageCure, validate } from './validate.js';

const PURPOSES: Record<Purpose, { use: TableUse; sight: Sight; quantity: Quantity }> = {
  pension: { use: 'mortality', sight: 'mortality', quantity: 'probability' },
  death: { use: 'mortality', sight: 'career', quantity: 'probability' },
  exit: { use: 'rate', sight: 'career', quantity: 'probability' },
  growth: { use: 'growth', sight: 'growth', quantity: 'growth' },
};

export interface TableSource extends Pick<TableContext, 'locate' | 'inputVersion'> {
  /** Receives the path of every table file that is used. */
  files: Set<string>;
  /** Scenarios use the same tables again. */
  loaded: Map<string, ReturnType<typeof loadTable>>;
}

/** Words side by side, as in "IBGE 2024": a table's everyday name, and never a valid formula. */
function isTitle(text: string): boolean {
  return /^\p{L}[\p{L}\d]*( [\p{L}\d]+)+$/u.test(text) && !/\b(and|or|not|if)\b/i.test(text);
}

/** Reads the rates of one config. A faulty one is complained of, and comes back undefined. */
export class RateReader {
  constructor(
    private readonly formulas: FormulaReader,
    private readonly tables: TableSource,
    private readonly complaints: Complaints,
  ) {}

  async read(path: KeyPath, value: unknown, purpose: Purpose): Promise<Rate | undefined> {
    const { sight, quantity } = PURPOSES[purpose];
    if (value === undefined) return undefined;
    if (value === null) return this.complaints.error(path, ...NO_VALUE);
    if (isMapping(value)) return this.readMapping(path, value, purpose);
    if (typeof value === 'string' && looksLikeTable(value)) return this.readTable(path, { table: value }, purpose);
    if (typeof value !== 'string' && typeof value !== 'number') {
      return this.complaints.error(
        path,
        'This is not a rate.',
        'Give a number, a formula, a table or a map of ages.',
        value,
      );
    }
    if (typeof value === 'string' && isTitle(value)) {
      const meant = idsLike(fold(value).replaceAll(' ', '-'));
      const cure = meant.length > 0 ? `Did you mean ${meant.join(' or ')}?` : 'See lastro table list.';
      return this.complaints.error(path, 'This is neither a formula nor the id of a table.', cure, value);
    }
    if (purpose === 'growth' && Number(value) >= 1)
      return this.complaints.error(path, 'It must be below 1.', percentageCure(Number(value)), value);
    const formula = this.formulas.read(path, value, sight, quantity);
    return formula && { kind: 'formula', formula };
  }

  private async readMapping(path: KeyPath, value: Mapping, purpose: Purpose): Promise<Rate | undefined> {
    const inner = (key: string): Promise<Rate | undefined> => this.read([...path, key], value[key], purpose);
    switch (rateForm(value)) {
      case 'by-sex': {
        validate(bySexForm, value, path, this.complaints);
        const [M, F] = [await inner('male'), await inner('female')];
        return M && F && { kind: 'by-sex', M, F };
      }
      case 'conditional': {
        validate(conditionalForm, value, path, this.complaints);
        const rate = await inner('rate');
        const when = this.formulas.read([...path, 'when'], value.when, PURPOSES[purpose].sight, 'condition');
        return rate && when && { kind: 'when', rate, when };
      }
      case 'table': {
        const form = validate(tableForm, value, path, this.complaints);
        return form && this.readTable(path, form, purpose);
      }
      case 'ages':
        return this.readAges(path, value, purpose);
    }
  }

  private readAges(path: KeyPath, map: Mapping, purpose: Purpose): Rate | undefined {
    const { use, quantity } = PURPOSES[purpose];
    const table = readAgeMap(path, map, quantity, this.complaints);
    if (
      !table ||
      (purpose === 'pension' && !this.suitsPensions(path, table, 'Add the later ages, ending with a rate of 1.'))
    )
      return undefined;
    if (use !== 'mortality') return { kind: 'table', key: dotted(path), table, role: 'other', adjustments: {} };
    // A map gives 0 beyond its ages, where a mortality table would give 1.
    const rates = Array.from({ length: CLOSING_AGE + 1 }, (_, age) => table.rates[age] ?? 0);
    return { kind: 'table', key: dotted(path), table: { ...table, rates }, role: use, adjustments: {} };
  }

  private async readTable(
    path: KeyPath,
    form: z.output<typeof tableForm>,
    purpose: Purpose,
  ): Promise<Rate | undefined> {
    const { shift, scale, improvement: scaleName, base_year: baseYear, ...reference } = form;
    const { use } = PURPOSES[purpose];
    const table = await this.load(path, reference, use);
    const falls = scaleName === undefined ? undefined : await this.loadScale([...path, 'improvement'], scaleName);
    if (scaleName !== undefined && baseYear === undefined) {
      return this.complaints.error(
        [...path, 'base_year'],
        'It is missing.',
        "Improvement needs the calendar year of the table's rates.",
      );
    }
    if (scaleName === undefined && baseYear !== undefined)
      this.complaints.warn([...path, 'base_year'], 'It has no effect without improvement.');
    const cure = 'Say how it goes on: {table: …, continue_with: gompertz}, or continue_with another table.';
    if (!table || (purpose === 'pension' && !this.suitsPensions(path, table, cure))) return undefined;
    if (isByService(table) && shift) {
      return this.complaints.error([...path, 'shift'], 'A table by service has no ages to shift.', 'Remove it.');
    }
    const improvement = falls && { scale: falls, baseYear: baseYear as number };
    return {
      kind: 'table',
      key: dotted(path),
      table,
      role: use === 'mortality' ? use : 'other',
      adjustments: { shift, scale, improvement },
    };
  }

  private async loadScale(path: KeyPath, scale: string | number | TableReference): Promise<RateTable | undefined> {
    if (typeof scale === 'number') return { shape: 'aggregate', name: String(scale), firstAge: 0, rates: [scale] };
    return this.load(path, typeof scale === 'string' ? { table: scale } : scale, 'improvement');
  }

  private async load(path: KeyPath, reference: TableReference, use: TableUse): Promise<RateTable | undefined> {
    const { files, loaded, locate, inputVersion } = this.tables;
    const key = JSON.stringify([reference, use]);
    const loading = loaded.get(key) ?? loadTable(reference, { folder: '.', use, locate, inputVersion });
    loaded.set(key, loading);
    const report = (problems: Problem[]): void =>
      problems.forEach((problem) =>
        this.complaints.add(problem.line === undefined ? this.atKey(path, problem) : problem),
      );
    try {
      const { table, files: used, warnings } = await loading;
      used.forEach((file) => files.add(file));
      report(warnings);
      return table;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return void report(error.problems);
    }
  }

  /** A fault of a table as a whole is mended in the config, so that is where it points. */
  private atKey(path: KeyPath, problem: Problem): Problem {
    const source = [problem.file, problem.sheet, problem.column].filter(Boolean).join(', ');
    return {
      ...problem,
      ...this.complaints.place(path),
      sheet: undefined,
      message: source ? `${source}: ${problem.message}` : problem.message,
    };
  }

  private suitsPensions(path: KeyPath, table: RateTable, cure: string): boolean {
    if (table.shape === 'select') {
      const message = `${table.name} is a select table, but a pensioner's mortality depends on sex, age and year only.`;
      this.complaints.error(path, message, 'Add part: ultimate, and give the select table as decrements.death.');
      return false;
    }
    if (!stopsEarly(table)) return true;
    this.complaints.error(
      path,
      `${table.name} stops at age ${lastAge(table)} without reaching 1, which would misstate the pensions.`,
      cure,
    );
    return false;
  }
}
