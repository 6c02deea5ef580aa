import {
  life,
  lifeTable,
  type LifeTableOptions,
  type RateTable,
  type Status,
  type SurvivalModel,
} from '../../../src/index.js';
import { namedForTerminal } from '../table-flags.js';
import { say } from '../../messages/catalogue.js';
import { InputError, type Problem } from '../../messages/problems.js';
import { isBundledTable, loadTable } from '../../io/tables/load.js';
import type { TableReference } from '../../io/tables/reference.js';
import { CaseFault } from './case-fault.js';
import type { Case, FieldName } from './fields.js';
import { readLaw } from './laws.js';

type TableField = 'table' | 'improvement';

/** The tables and laws that the cases name, each loaded once. */
export class Models {
  /** What was wrong or doubtful in the tables' own files. */
  readonly problems: Problem[] = [];
  /** The table files that were read. */
  readonly files: string[] = [];
  private readonly tables = new Map<string, RateTable | undefined>();
  private readonly models = new Map<string, SurvivalModel>();
  private readonly loaded = new Set<string>();

  /** @param reading How to read a mortality table, from the command's flags. */
  constructor(private readonly reading: Omit<TableReference, 'table'>) {}

  /** Loads what a cell or a flag names. Its paths start from `folder`. */
  async load(field: TableField, text: string, folder: string): Promise<void> {
    for (const name of namesIn(text)) {
      const key = `${field} ${name}`;
      if (this.loaded.has(key)) continue;
      this.loaded.add(key);
      if (/^[\w-]+ *\(.*\)$/.test(name)) continue;
      try {
        const use = field === 'table' ? 'mortality' : 'improvement';
        const { table, files, warnings } = await loadTable(this.reference(field, name), { folder, use });
        this.tables.set(key, namedForTerminal(table));
        this.files.push(...files);
        this.problems.push(...warnings);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.tables.set(key, undefined);
        this.problems.push(...error.problems);
      }
    }
  }

  /** Whether a case names a table that could not be loaded, which `problems` already explains. */
  failed(given: Case): boolean {
    return (['table', 'improvement'] as const).some((field) =>
      namesIn(given[field] as string | undefined).some((name) => {
        const key = `${field} ${name}`;
        return this.tables.has(key) && !this.tables.get(key);
      }),
    );
  }

  lives(given: Case): Status[] {
    const ages = given.ages as number[] | undefined;
    if (!ages) throw new CaseFault('ages', say.calc.noAges());
    if (!given.table) throw new CaseFault('table', say.calc.noTable());
    return ages.map((age, index) => {
      const own = <Value>(field: FieldName): Value => ownValue(given, field, index, ages.length) as Value;
      const since = own<number | 'ultimate' | undefined>('since_selection');
      const options = { fractional: given.fractional, year: given.year, shift: own('shift'), scale: own('scale') };
      const model = this.model(
        own('table'),
        own('improvement'),
        given.base_year as number,
        options as LifeTableOptions,
      );
      return life(model, age, { sinceSelection: since === 'ultimate' ? Infinity : since });
    });
  }

  private reference(field: TableField, name: string): TableReference {
    const [, table = name, column] = /^(.+\.\w+)#(.+)$/.exec(name) ?? [];
    if (field === 'improvement') return { table, column };
    if (isBundledTable(table)) return { table, continue_with: this.reading.continue_with };
    return { ...this.reading, table, column: column ?? this.reading.column };
  }

  private model(name: string, scale: string | undefined, baseYear: number, options: LifeTableOptions): SurvivalModel {
    const key = JSON.stringify([name, scale, baseYear, options]);
    let model = this.models.get(key);
    if (!model) {
      const table = this.tables.get(`table ${name}`);
      const improvement = scale === undefined ? undefined : { scale: this.improvement(scale, baseYear), baseYear };
      model = table ? lifeTable(table, { ...options, improvement }) : unadjustedLaw(name, { ...options, improvement });
      this.models.set(key, model);
    }
    return model;
  }

  private improvement(name: string, baseYear?: number): RateTable {
    const scale = this.tables.get(`improvement ${name}`);
    if (!scale) throw new CaseFault('improvement', say.calc.notAScale());
    if (baseYear === undefined) throw new CaseFault('base_year', say.calc.noBaseYear());
    return scale;
  }
}

function unadjustedLaw(name: string, { shift = 0, scale = 1, improvement }: LifeTableOptions): SurvivalModel {
  const law = readLaw(name);
  if (!law) throw new CaseFault('table', say.calc.noSuchLaw());
  const adjusted = shift !== 0 ? 'shift' : scale !== 1 ? 'scale' : improvement && 'improvement';
  if (adjusted) throw new CaseFault(adjusted, say.calc.adjustedLaw());
  return law;
}

function namesIn(text?: string): string[] {
  return text?.split('|').map((name) => name.trim()) ?? [];
}

/** One life's part of a cell that holds one value for all lives, or one for each. */
function ownValue(given: Case, field: FieldName, index: number, lives: number): unknown {
  const cell = given[field];
  if (cell === undefined) return undefined;
  const values = Array.isArray(cell) ? cell : namesIn(cell as string);
  if (values.length === 1) return values[0];
  if (values.length === lives) return values[index];
  throw new CaseFault(field, say.calc.unevenValues({ values: values.length, lives }));
}
