import { say } from '../../messages/catalogue.js';
import type { TableSource } from '../../messages/table.js';
import type { Findings, Part, TableKind } from './figures.js';
import type { TableReference } from './reference.js';

/** What a table is wanted for. `any` is for looking at it. */
export type TableUse = 'mortality' | 'rate' | 'improvement' | 'growth' | 'any';

const ACCEPTED: Record<Exclude<TableUse, 'any'>, TableKind[]> = {
  mortality: ['mortality'],
  rate: ['mortality', 'decrement'],
  improvement: ['improvement'],
  growth: [],
};

const USES: Record<TableKind, TableUse> = { mortality: 'mortality', decrement: 'rate', improvement: 'improvement' };

/** Refuses a table of plainly the wrong kind, and narrows `any` to the table's own use where that is known. */
export function settleUse(use: TableUse, kind: TableKind | undefined, findings: Findings): TableUse {
  if (!kind) return use;
  if (use === 'any') return USES[kind];
  if (ACCEPTED[use].includes(kind)) return use;
  findings.refuse(say.table.wrongKind({ kind, use }));
}

/** Refuses a table that goes by the wrong things for its use, and the options about things that it does not go by. */
export function checkAxes({ figures }: Part, reference: TableReference, use: TableUse, findings: Findings): void {
  const byService = figures.some((figure) => figure.byService);
  const isSelect = !byService && figures.some(({ duration }) => duration !== undefined);
  if (byService && (use === 'mortality' || use === 'improvement')) {
    findings.refuse(say.table.byServiceAlone({ use }));
  }
  if (isSelect && use === 'improvement' && reference.part !== 'ultimate' && findings.inputVersion === 2) {
    findings.refuse(say.table.selectScale());
  }
  const aboutSelect: (keyof TableReference)[] = reference.by?.endsWith('-age') ? ['by', 'entry_ages'] : ['entry_ages'];
  if (!isSelect) refuseOptions(reference, aboutSelect, 'notSelect', findings);
  if (figures.every(({ year }) => year === undefined)) refuseOptions(reference, ['years'], 'noYears', findings);
}

/** An option that did nothing would leave its user believing that it had worked. */
export function refuseOptions(
  reference: TableReference,
  options: (keyof TableReference)[],
  source: TableSource,
  findings: Findings,
): void {
  for (const option of options.filter((each) => reference[each] !== undefined)) {
    findings.error({ column: option, ...say.table.idleOption({ source }) });
  }
  findings.stopOnErrors();
}
