import type { Findings, Part, TableKind } from './figures.js';
import type { TableReference } from './reference.js';

/** What a table is wanted for. `any` is for looking at it. */
export type TableUse = 'mortality' | 'rate' | 'improvement' | 'growth' | 'any';

const ACCEPTED: Record<Exclude<TableUse, 'any'>, { kinds: TableKind[]; needed: string }> = {
  mortality: { kinds: ['mortality'], needed: 'a mortality table' },
  rate: { kinds: ['mortality', 'decrement'], needed: 'a table of probabilities' },
  improvement: { kinds: ['improvement'], needed: 'an improvement scale' },
  growth: { kinds: [], needed: 'a table of pay growth' },
};

const KINDS: Record<TableKind, { name: string; use: TableUse }> = {
  mortality: { name: 'a mortality table', use: 'mortality' },
  decrement: { name: 'a table of disability, withdrawal or other exits', use: 'rate' },
  improvement: { name: 'an improvement scale', use: 'improvement' },
};

/** Refuses a table of plainly the wrong kind, and narrows `any` to the table's own use where that is known. */
export function settleUse(use: TableUse, kind: TableKind | undefined, findings: Findings): TableUse {
  if (!kind) return use;
  if (use === 'any') return KINDS[kind].use;
  if (ACCEPTED[use].kinds.includes(kind)) return use;
  findings.refuse({
    message: `This is ${KINDS[kind].name}, where ${ACCEPTED[use].needed} is needed.`,
    cure: kind === 'improvement' ? 'Give it as "improvement", beside a "table" and its "base_year".' : undefined,
  });
}

/** Refuses a table that goes by the wrong things for its use, and the options about things that it does not go by. */
export function checkAxes({ figures }: Part, reference: TableReference, use: TableUse, findings: Findings): void {
  const byService = figures.some((figure) => figure.byService);
  const isSelect = !byService && figures.some(({ duration }) => duration !== undefined);
  if (byService && (use === 'mortality' || use === 'improvement')) {
    findings.refuse({
      message: `This table goes by years of service alone, where ${ACCEPTED[use].needed} by age is needed.`,
      cure: 'It can be the rate of withdrawal, disability or retirement, or of salary growth. If its years are ages, set "by" to age.',
    });
  }
  if (isSelect && use === 'improvement' && reference.part !== 'ultimate' && findings.inputVersion === 2) {
    findings.refuse({
      message: 'This table goes by years since entry, where an improvement scale goes by calendar year.',
      cure: 'Write the years in full, such as 2026.',
    });
  }
  const aboutSelect: (keyof TableReference)[] = reference.by?.endsWith('-age') ? ['by', 'entry_ages'] : ['entry_ages'];
  if (!isSelect) refuseOptions(reference, aboutSelect, 'a table that is not select', findings);
  if (figures.every(({ year }) => year === undefined))
    refuseOptions(reference, ['years'], 'a table without years', findings);
}

/** An option that did nothing would leave its user believing that it had worked. */
export function refuseOptions(
  reference: TableReference,
  options: (keyof TableReference)[],
  source: string,
  findings: Findings,
): void {
  for (const option of options.filter((each) => reference[each] !== undefined)) {
    findings.error({ column: option, message: `This option does not apply to ${source}.`, cure: 'Leave it out.' });
  }
  findings.stopOnErrors();
}
