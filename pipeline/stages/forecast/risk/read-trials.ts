import type { Trials } from '../../../../src/forecast/risk/returns.js';
import { decimalFormat, NumberParser } from '../../../io/input/number-parser.js';
import { openSources } from '../../../io/input/open-sources.js';
import { rowsByBlock, type Sheet } from '../../../io/input/read-sheets.js';
import type { Source } from '../../../io/input/source.js';
import { Findings } from '../../../io/tables/figures.js';
import { chooseSheet } from '../../../io/tables/lookup-file.js';
import { say } from '../../../messages/catalogue.js';
import { MOST_TRIALS, type RiskSettings } from '../../config/forecast/risk-form.js';
import { layoutUnder, type Layout, type TrialCell } from './trial-cells.js';

type TrialsFile = NonNullable<RiskSettings['returns']>;

/** A year before this one is counted from the valuation. */
const FIRST_CALENDAR_YEAR = 1900;
const HIGHEST_RETURN = 10;
/** Returns that average more are percentages, or factors such as 1.05. */
const HIGHEST_MEAN = 0.5;

/** The returns of each trial for `years` years from `firstYear`, and for one more if the file has it. */
export async function readTrials(form: TrialsFile, firstYear: number, years: number): Promise<Trials> {
  const findings = new Findings(form.file);
  const found = new FoundReturns(form, firstYear, years, findings);
  let layout: Layout | undefined;
  for await (const rows of rowsByBlock(await chooseSource(form, findings))) {
    for (const row of rows) {
      if (layout) for (const cell of layout(row)) found.add(cell);
      else layout = layoutUnder(row, findings);
    }
    findings.stopOnErrors();
  }
  return layout ? found.trials() : findings.refuse(say.risk.noHeadings());
}

async function chooseSource(form: TrialsFile, findings: Findings): Promise<Source> {
  const sources = await openSources(form.file);
  const sheets: Sheet[] = [];
  for (const source of sources) {
    const sheet: Sheet = { file: source.file, name: source.sheet, hidden: source.hidden, rows: [] };
    sheets.push(sheet);
    // Its first rows tell whether it has any.
    for await (sheet.rows of rowsByBlock(source)) if (sheet.rows.length > 0) break;
  }
  const chosen = chooseSheet(sheets, form, findings);
  findings.sheet = chosen.name;
  return sources[sheets.indexOf(chosen)];
}

class FoundReturns {
  private readonly parser = new NumberParser();
  /** Whether the years count from 0 or from 1 is known only at the end, so there is room for either. */
  private readonly paths = new Map<string, { line: number; returns: Float64Array }>();
  private origin?: number;
  private hasYearZero = false;

  constructor(
    private readonly form: TrialsFile,
    private readonly firstYear: number,
    private readonly years: number,
    private readonly findings: Findings,
  ) {}

  add({ trial, year, text, line, column }: TrialCell): void {
    const { paths, findings } = this;
    if (!paths.has(trial)) paths.set(trial, { line, returns: new Float64Array(this.years + 2).fill(NaN) });
    if (paths.size > MOST_TRIALS) findings.refuse({ line, ...say.risk.tooManyTrials({ most: MOST_TRIALS }) });
    const { returns } = paths.get(trial) as { returns: Float64Array };
    const at = year - (this.origin ??= year < FIRST_CALENDAR_YEAR ? 0 : this.firstYear);
    if (text === '' || at < 0 || at >= returns.length) return;
    this.hasYearZero ||= at === 0;
    const value = this.number(text);
    const fault = Number.isNaN(value)
      ? say.tableSheet.notANumber({})
      : value <= -1 || value > HIGHEST_RETURN
        ? say.risk.notAReturn()
        : !Number.isNaN(returns[at]) && say.risk.repeated({ trial, year });
    if (fault) findings.error({ line, column, value: text, ...fault });
    returns[at] = value;
  }

  trials(): Trials {
    const { paths, findings, years, origin = 0 } = this;
    if (paths.size === 0) findings.refuse(say.risk.noTrials());
    const first = origin === 0 && !this.hasYearZero ? 1 : 0;
    let total = 0;
    const trials = [...paths].map(([trial, { line, returns: all }]) => {
      const returns = all.subarray(first, first + years + 1);
      const gap = returns.findIndex(Number.isNaN);
      if (gap >= 0 && gap < years)
        findings.refuse({ line, ...say.risk.noReturn({ trial, year: origin + first + gap }) });
      for (let t = 0; t < years; t++) total += returns[t];
      return gap < 0 ? returns : returns.subarray(0, years);
    });
    const mean = total / (years * trials.length);
    if (mean > HIGHEST_MEAN) findings.refuse(say.risk.highMean({ percent: Math.round(100 * mean) }));
    if (origin + first === 0 && trials.every(([start]) => start === 0)) findings.refuse(say.risk.startingColumn());
    return trials;
  }

  /** No return runs to thousands, so either mark is decimal. */
  private number(text: string): number {
    const isPlain = /^-?\d+[.,]?\d*$/.test(text);
    const format = decimalFormat(text.includes(',') ? ',' : '.');
    const value = isPlain ? Number(text.replace(',', '.')) : this.parser.parseText(text, format);
    return this.form.unit === 'percent' && !text.includes('%') ? value / 100 : value;
  }
}
