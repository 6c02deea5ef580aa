import { say } from '../../../messages/catalogue.js';
import { DATE_FIELDS } from '../layout/headings.js';
import type { Variable } from '../layout/layout.js';
import type { SourcePlan } from '../layout/plan-source.js';
import type { CellKinds, ChunkFindings } from '../rows/findings.js';
import type { RosterRequest } from '../types.js';
import type { Log } from './log.js';

// A name that formulas use as a number holds numbers or dates, and the same in every file.

type Found = ChunkFindings['kinds'][];
type Column = RosterRequest['columns'][number];

/** Marks the columns that the config alone shows to be dates. */
export function presumeDates(request: RosterRequest, plans: SourcePlan[], log: Log): void {
  for (const [index, column] of request.columns.entries()) {
    const { name, type, againstDate, asFigure, asTime } = column;
    const variables = variablesAt(index, plans);
    const stated = statedTypes(request, name);
    if (stated.size > 1) log.fault(column.usedAt, say.rosterSetting.twoTypes({ name }));
    const slots = variables.flatMap((variable) => variable.slots);
    const computed = variables.some(({ inDays }) => inDays) || slots.some(({ formula }) => formula);
    const isDate =
      stated.size > 0
        ? stated.has('date')
        : slots.some(({ value }) => value !== undefined && !Number.isFinite(Number(value))) ||
          (!computed && (againstDate || (DATE_FIELDS.includes(name) && (asTime || !asFigure))));
    if (type === 'number' && isDate) for (const variable of variables) variable.isDate = true;
  }
}

/**
 * Marks the columns in which most cells were dates, and tells whether there were any. The other cells are then errors of
 * their rows, as are a few dates among numbers.
 */
export function adoptDates(request: RosterRequest, plans: SourcePlan[], found: Found): boolean {
  const changed = request.columns.flatMap(({ name, asTime }, index) => {
    const { dates, numbers, either } = kindsAt(index, found);
    const isDate = asTime ? dates + either > numbers : dates > numbers + either;
    return isDate && statedTypes(request, name).size === 0 ? variablesAt(index, plans) : [];
  });
  for (const variable of changed) variable.isDate = true;
  return changed.length > 0;
}

export function reportDates(request: RosterRequest, plans: SourcePlan[], found: Found, log: Log): void {
  for (const [index, column] of request.columns.entries()) {
    const { name, usedAt, againstFigureAt } = column;
    const { numbers, either } = kindsAt(index, found);
    if (variablesAt(index, plans).some(({ isDate }) => isDate)) checkDateColumn(column, request, log);
    else if (either > 0 && numbers === 0 && !againstFigureAt && statedTypes(request, name).size === 0)
      log.warn(usedAt, say.rosterSetting.mayBeDates({ name }));
  }
}

function checkDateColumn({ name, againstFigureAt }: Column, { entries }: RosterRequest, log: Log): void {
  if (againstFigureAt) log.fault(againstFigureAt, say.rosterSetting.dateAgainstNumber({ name }));
  for (const { file, sheet, formulas = {}, codes = {}, values = {} } of entries) {
    const numeric = { formulas, codes, values: Number.isFinite(Number(values[name])) ? values : {} };
    for (const [setting, given] of Object.entries(numeric))
      if (Object.hasOwn(given, name)) log.fault({ file, sheet }, say.rosterSetting.numberForDate({ name, setting }));
  }
}

function variablesAt(index: number, plans: SourcePlan[]): Variable[] {
  return plans.flatMap(({ layout }) => layout.variables[index] ?? []);
}

function statedTypes({ entries }: RosterRequest, name: string): Set<string> {
  return new Set(entries.flatMap(({ types = {} }) => (Object.hasOwn(types, name) ? types[name] : [])));
}

function kindsAt(index: number, found: Found): CellKinds {
  const total = (kind: keyof CellKinds): number => found.reduce((sum, kinds) => sum + (kinds[index]?.[kind] ?? 0), 0);
  return { dates: total('dates'), numbers: total('numbers'), either: total('either') };
}
