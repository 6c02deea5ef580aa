import { fold } from '../../../src/fold.js';
import type { SelectTable } from '../../../src/life/mortality/rate-table.js';
import { say } from '../../messages/catalogue.js';
import { OLDEST_AGE, range, type Figure, type Findings } from './figures.js';
import { readSpan, type Span } from './headings.js';
import { checkRun } from './run.js';
import type { TableUse } from './use.js';

/** Years of service as tables write them: as ages are, and as "< 2", "até 2" or "more than 10". */
export function readService(cell: string): Span | undefined {
  const text = fold(cell).replace(/ ?\b(anos?|years?|yrs?|ans?)\b/g, '');
  const [, under] = /^(?:<|under|less than|menos de|moins de) ?(\d+)$/.exec(text) ?? [];
  if (under) return readSpan(`0-${Number(under) - 1}`);
  const [, from, below] = /^(\d+) (?:(?:but|to) (?:less than|under)|a menos de) (\d+)$/.exec(text) ?? [];
  if (below) return readSpan(`${from}-${Number(below) - 1}`);
  const [, upTo] = /^(?:<=|≤|up to|ate|hasta) ?(\d+)$/.exec(text) ?? [];
  if (upTo) return readSpan(`0-${upTo}`);
  const [, over] = /^(?:>|over|more than|mais de|acima de|mas de|plus de) ?(\d+)$/.exec(text) ?? [];
  if (over) return { from: Number(over), open: true, band: false, exclusive: true };
  return readSpan(text.replace(/ (o mas|y mas|et plus|ou plus)$/, '+').replace(/^de (?=\d)/, ''));
}

/** Figures that hold their row's years of service as an age, placed by completed years. */
export function byService(figures: Figure[], key: { heading: string; role?: string }, findings: Findings): Figure[] {
  const fromOne = Math.min(...figures.map(({ age }) => age)) === 1 && !/complet/i.test(key.heading);
  if (fromOne && key.role === 'service') {
    findings.warn({ line: figures[0].line, ...say.tableRates.serviceFromOne() });
  }
  return figures.map((figure) => ({ ...figure, age: 0, duration: figure.age - (fromOne ? 1 : 0), byService: true }));
}

/** A select table whose every entrant has the same rates. They are 0 outside its years, unless the last is open. */
export function serviceTable(rates: Figure[], name: string, findings: Findings): SelectTable {
  const run = checkRun(rates, 'duration', findings);
  const last = run.at(-1) as Figure;
  if ((last.duration as number) > OLDEST_AGE) {
    findings.refuse({ line: last.line, value: String(last.duration), ...say.tableRates.notService() });
  }
  const early = run.find((rate) => rate.open && rate !== last);
  if (early) findings.refuse({ line: early.line, ...say.tableRates.openServiceNotLast() });
  const row = [...Array<number>(run[0].duration ?? 0).fill(0), ...run.map(({ value }) => value)];
  const ages = range(0, OLDEST_AGE);
  return {
    shape: 'select',
    byService: true,
    name,
    firstSelectAge: 0,
    selectRates: ages.map(() => row),
    firstAge: 0,
    rates: ages.map(() => (last.open ? last.value : 0)),
  };
}

export function warnOfServiceRates(
  { selectRates: [rates], rates: [later] }: { selectRates: number[][]; rates: number[] },
  use: TableUse,
  continued: boolean,
  findings: Findings,
): void {
  const large = use === 'growth' ? rates.findIndex((rate) => Math.abs(rate) > 0.5) : -1;
  if (large >= 0) findings.warn(say.tableRates.largeRate({ service: large, rate: rates[large] }));
  const last = rates.at(-1);
  if (continued || later === last || (last === 1 && use !== 'growth')) return;
  findings.warn(say.tableRates.stopsAtService({ last: rates.length - 1 }));
}
