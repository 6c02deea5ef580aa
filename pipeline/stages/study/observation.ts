import { columnsUsedBy } from '../../../src/basis/formulas.js';
import { ValuationFault } from '../../../src/basis/fault.js';
import { formulasOfRate } from '../../../src/basis/rates.js';
import type { AveragesOf } from '../../../src/experience/averages.js';
import { inCellOrder } from '../../../src/experience/cell-rates.js';
import type { Cell, Experience } from '../../../src/experience/cells.js';
import { builtInColumn } from '../../../src/fund/group-rows.js';
import { sayFault } from '../../messages/catalogue.js';
import { refuse, type Problem } from '../../messages/problems.js';
import type { KeyPlaces } from '../config/config-problems.js';
import { columnUses } from '../roster/layout/column-uses.js';
import type { RejectedRow, RosterRequest, Screening } from '../roster/types.js';
import type { StudyConfig } from './config.js';

/** What any of a study's inputs becomes. */
export interface Observation {
  experience: Experience;
  /** Pay growth, the share married and the age gap, as far as the input shows them. */
  averages: AveragesOf[];
  /** read = used + rejected + outside. */
  lives: { read: number; used: number; rejected: number; outside: number };
  /** A member of a run has no line. */
  rejectedRows: (Omit<RejectedRow, 'line'> & { line?: number })[];
  /** Warnings, and the errors of the rows that were rejected. */
  problems: Problem[];
  /** How a census was understood. */
  screening?: Screening;
  /** Of a folder of runs. The advice is valued on it. */
  lastRun?: string;
  /** Every file that was read. */
  files: string[];
}

export function experienceOf({ settings, tables }: StudyConfig, cells: Cell[]): Experience {
  const { cause, method, by, groups = [], from, to } = settings;
  return {
    cause,
    method,
    by,
    groupBy: groups,
    tables: tables.map(({ name }) => name),
    period: from && to ? { from, to } : undefined,
    cells: cells.sort(inCellOrder(by)),
  };
}

/** The columns that the tables and the groups need. */
export function columnsNeeded({ tables, settings, places }: StudyConfig): RosterRequest['columns'] {
  const formulas = tables.flatMap(({ rate }) => formulasOfRate(rate));
  const uses = columnUses(formulas);
  const columns = new Map<string, RosterRequest['columns'][number]>();
  for (const name of settings.groups ?? [])
    if (builtInColumn(name) !== 'sex')
      columns.set(`text ${name}`, { name, type: 'text', usedAt: places.place(['groups']), forGroups: true });
  for (const { key, name, type } of columnsUsedBy(formulas)) {
    const { againstFigure, ...use } = (type === 'number' && uses.get(name)) || {};
    const againstFigureAt = againstFigure === undefined ? undefined : places.placeOfKey(againstFigure);
    columns.set(`${type} ${name}`, { name, type, ...use, againstFigureAt, usedAt: places.placeOfKey(key) });
  }
  return [...columns.values()];
}

/** A rate that gives no probability is reported at its key. */
export function withRates<T>({ places }: { places: KeyPlaces }, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ValuationFault)) throw error;
    refuse({ ...places.placeOfKey(error.key), ...sayFault(error.detail) });
  }
}
