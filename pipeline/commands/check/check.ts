import type { Config } from '../../stages/config/load.js';
import { ExitStatus } from '../../messages/exit-status.js';
import type { Valuation } from '../../stages/valuation/result.js';
import { rowsStopRun, screenRoster } from '../../stages/roster/read-roster.js';
import type { RosterProblem, Screening } from '../../stages/roster/types.js';
import type { ValuingOptions } from '../../stages/valuation/worker-valuation.js';
import { TrialValuation } from './trial-valuation.js';

/** What a check found. Its `warnings` are about the config, and its `ageGroups` have no figures. */
export interface Check extends Pick<
  Valuation,
  'name' | 'valuationDate' | 'language' | 'basis' | 'ageGroups' | 'screening' | 'warnings'
> {
  /** Errors that stop a valuation whatever `on_invalid` says. Those of single rows are in `screening`. */
  faults: RosterProblem[];
  /** What `value` would exit with. */
  status: number;
}

export async function checkRoster(config: Config, options: ValuingOptions = {}): Promise<Check> {
  const trial = new TrialValuation(config, options);
  return checkWith(trial, config).finally(() => trial.close());
}

async function checkWith(trial: TrialValuation, config: Config): Promise<Check> {
  const { name, settings, basis } = config;
  const { screening, faults } = await screenRoster(config.roster, trial);
  // A file that was not understood may have given wrong figures, which are not worth profiling or blaming.
  const understood = faults.length === 0;
  const stopping = understood ? trial.problems() : faults;
  const stops = stopping.length > 0 || rowsStopRun(screening, settings.on_invalid);
  return {
    name,
    valuationDate: settings.valuation_date,
    language: settings.language,
    basis,
    ageGroups: understood ? trial.ageGroups() : [],
    screening,
    warnings: stopping.length === 0 && screening.valued.rows > 0 ? await trial.warnings(screening) : config.warnings,
    faults: stopping,
    status: stops ? ExitStatus.badInput : screening.rejected.rows > 0 ? ExitStatus.rowsLeftOut : ExitStatus.done,
  };
}

export function problemsOf({ warnings, faults, screening }: Check): RosterProblem[] {
  return [...warnings, ...faults, ...screening.problems];
}

/** Listed or not. */
export function problemCounts({ warnings, faults, screening }: Check): Screening['counts'] {
  const { counts } = screening;
  return { errors: faults.length + counts.errors, warnings: warnings.length + counts.warnings };
}
