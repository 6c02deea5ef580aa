import type { z } from 'zod';
import { fold } from '../../../src/fold.js';
import { isReservedName } from '../../../src/formula/check.js';
import { stopsEarly } from '../../../src/life/mortality/continuation.js';
import { isByService, lastAge, type RateTable } from '../../../src/life/mortality/rate-table.js';
import type { Rate } from '../../../src/basis/basis.js';
import type { Quantity } from '../../../src/basis/fault.js';
import { CLOSING_AGE } from '../../../src/basis/time.js';
import { say, sayTable } from '../../messages/catalogue.js';
import type { Message } from '../../messages/message.js';
import { InputError, type Problem } from '../../messages/problems.js';
import { idsLike } from '../../io/tables/bundled.js';
import { loadTable, looksLikeTable, type TableContext, type TableUse } from '../../io/tables/load.js';
import type { TableReference } from '../../io/tables/reference.js';
import { readAgeMap } from './age-map.js';
import type { ConfigProblems } from './config-problems.js';
import { dotted, entriesAt, isMapping, type KeyPath, type Mapping } from './mapping.js';
import { byColumnForm, bySexForm, conditionalForm, rateForm, tableForm, type Purpose } from './rate-forms.js';
import type { FormulaReader, FormulaUse } from './read-formulas.js';
import { guessCure, validate } from './validate.js';

const PURPOSES: Record<Purpose, { use: TableUse; formula: FormulaUse; quantity: Quantity }> = {
  pension: { use: 'mortality', formula: 'mortality', quantity: 'probability' },
  death: { use: 'mortality', formula: 'career', quantity: 'probability' },
  exit: { use: 'rate', formula: 'career', quantity: 'probability' },
  growth: { use: 'growth', formula: 'growth', quantity: 'growth' },
  reference: { use: 'rate', formula: 'mortality', quantity: 'probability' },
  family: { use: 'rate', formula: 'family', quantity: 'probability' },
};

export interface TableSource extends Pick<TableContext, 'locate' | 'inputVersion'> {
  /** Receives the path of every table file that is used. */
  files: Set<string>;
  /** Built-in names that the roster has columns of, which formulas then read. */
  shadowed?: string[];
  /** Scenarios use the same tables again. */
  loaded: Map<string, ReturnType<typeof loadTable>>;
}

/** Words side by side, as in "IBGE 2024": a table's everyday name, and never a valid formula. */
function isTitle(text: string): boolean {
  return /^\p{L}[\p{L}\d]*( [\p{L}\d]+)+$/u.test(text) && !/\b(and|or|not|if)\b/i.test(text);
}

/** Reads the rates of one config. A faulty one is reported, and comes back undefined. */
export class RateReader {
  constructor(
    private readonly formulas: FormulaReader,
    private readonly tables: TableSource,
    private readonly problems: ConfigProblems,
  ) {}

  async read(path: KeyPath, value: unknown, purpose: Purpose): Promise<Rate | undefined> {
    const { formula: use, quantity } = PURPOSES[purpose];
    if (value === undefined) return undefined;
    if (value === null) return this.problems.error(path, say.configKey.noValue());
    if (isMapping(value)) return this.readMapping(path, value, purpose);
    if (typeof value === 'string' && looksLikeTable(value)) return this.readTable(path, { table: value }, purpose);
    if (typeof value !== 'string' && typeof value !== 'number') {
      return this.problems.error(path, say.basis.notARate(), value);
    }
    if (typeof value === 'string' && isTitle(value)) {
      const cure = guessCure(idsLike(fold(value).replaceAll(' ', '-'))) ?? say.configCure.tableList();
      return this.problems.error(path, say.basis.tableTitle({ cure }), value);
    }
    if (purpose === 'family' && Number(value) > 1 && Number(value) <= 100) {
      const cure = say.configCure.percentage({ percent: Number(value) });
      return this.problems.error(path, say.configKey.tooHigh({ limit: 1, inclusive: true, cure }), value);
    }
    const formula = this.formulas.read(path, value, use, quantity);
    return formula && { kind: 'formula', formula };
  }

  private async readMapping(path: KeyPath, value: Mapping, purpose: Purpose): Promise<Rate | undefined> {
    const inner = (key: string): Promise<Rate | undefined> => this.read([...path, key], value[key], purpose);
    switch (rateForm(value)) {
      case 'by-sex': {
        validate(bySexForm, value, path, this.problems);
        const [M, F] = [await inner('male'), await inner('female')];
        return M && F && { kind: 'by-sex', M, F };
      }
      case 'by-column':
        return this.readCases(path, value, purpose);
      case 'conditional': {
        validate(conditionalForm, value, path, this.problems);
        const rate = await inner('rate');
        const when = this.formulas.read([...path, 'when'], value.when, PURPOSES[purpose].formula, 'condition');
        return rate && when && { kind: 'when', rate, when };
      }
      case 'table': {
        const form = validate(tableForm, value, path, this.problems);
        if (form && !looksLikeTable(form.table) && this.formulas.refuseUncalled([...path, 'table'], form.table))
          return undefined;
        return form && this.readTable(path, form, purpose);
      }
      case 'ages':
        return this.readAges(path, value, purpose);
    }
  }

  private async readCases(path: KeyPath, value: Mapping, purpose: Purpose): Promise<Rate | undefined> {
    const form = validate(byColumnForm, value, path, this.problems);
    const cases: { text: string; rate?: Rate }[] = [];
    for (const [text, given] of entriesAt(value, ['cases'])) {
      const key = [...path, 'cases', text];
      if (cases.some((other) => fold(other.text) === fold(text))) this.problems.error(key, say.basis.repeatedCase());
      cases.push({ text, rate: await this.read(key, given, purpose) });
    }
    const otherwise = await this.read([...path, 'else'], value.else, purpose);
    if (!form || !cases.every((each): each is { text: string; rate: Rate } => each.rate !== undefined))
      return undefined;
    if (fold(form.by) === 'sex') {
      // As `male` and `female` are, it is the sex of whoever's rate it is: a spouse's is not the member's.
      const [F, M] = [/^f/, /^m/].map(
        (initial) => cases.find(({ text }) => initial.test(fold(text)))?.rate ?? otherwise,
      );
      const isClear = cases.every(({ text }) => /^(f|m|female|male|feminino|masculino)$/.test(fold(text)));
      return F && M && isClear
        ? { kind: 'by-sex', F, M }
        : this.problems.error([...path, 'cases'], say.basis.casesOfSex());
    }
    if (isReservedName(form.by)) return this.problems.error([...path, 'by'], say.basis.casesOfNumber(), form.by);
    const by = this.formulas.readColumn(
      [...path, 'by'],
      form.by,
      purpose === 'pension' ? 'group' : PURPOSES[purpose].formula,
    );
    return by && { kind: 'by', by, cases, otherwise };
  }

  private readAges(path: KeyPath, map: Mapping, purpose: Purpose): Rate | undefined {
    const { use, quantity } = PURPOSES[purpose];
    const table = readAgeMap(path, map, quantity, this.problems);
    if (!table || (purpose === 'pension' && !this.suitsPensions(path, table, say.configCure.laterAges())))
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
    const { shift, scale, improvement: scaleName, base_year: baseYear, min, max, ...reference } = form;
    const { use } = PURPOSES[purpose];
    const table = await this.load(path, reference, use);
    const falls = scaleName === undefined ? undefined : await this.loadScale([...path, 'improvement'], scaleName);
    if (scaleName !== undefined && baseYear === undefined) {
      return this.problems.error([...path, 'base_year'], say.basis.noBaseYear());
    }
    if (scaleName === undefined && baseYear !== undefined)
      this.problems.warn([...path, 'base_year'], say.basisWarning.noEffectWithout({ key: 'improvement' }));
    const cure = say.configCure.continueTable();
    if (!table || (purpose === 'pension' && !this.suitsPensions(path, table, cure))) return undefined;
    if (isByService(table) && shift) {
      return this.problems.error([...path, 'shift'], say.basis.shiftedService());
    }
    if ((min ?? -1) > (max ?? 1)) return this.problems.error([...path, 'min'], say.basis.floorAboveCap());
    const improvement = falls && { scale: falls, baseYear: baseYear as number };
    return {
      kind: 'table',
      key: dotted(path),
      table,
      role: use === 'mortality' ? use : 'other',
      adjustments: { shift, scale, improvement, min, max },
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
      problems.forEach((problem) => this.problems.addOfTable(path, problem));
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

  private suitsPensions(path: KeyPath, table: RateTable, cure: Message): boolean {
    if (table.shape === 'select') {
      this.problems.error(path, say.basis.selectForPensions({ table: sayTable(table) }));
      return false;
    }
    if (!stopsEarly(table)) return true;
    this.problems.error(path, say.basis.stopsEarly({ table: sayTable(table), age: lastAge(table), cure }));
    return false;
  }
}
