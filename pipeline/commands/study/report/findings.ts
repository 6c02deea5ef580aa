import type { Standard } from '../../../../src/experience/advice/credibility.js';
import type { Language } from '../../../../src/language.js';
import type { Problem } from '../../../messages/problems.js';
import type { Adoption } from '../../../stages/study/advice/adoption.js';
import type { Assessment } from '../../../stages/study/advice/assess.js';
import type { StudyConfig } from '../../../stages/study/config.js';
import type { Observation } from '../../../stages/study/observation.js';

/** All that a study found: what its reports are written from. */
export interface Findings extends Assessment {
  name: string;
  language: Language;
  confidence: number;
  standard: Standard;
  lives: Observation['lives'];
  averages: Observation['averages'];
  warnings: Problem[];
  adoption: Adoption;
}

export function findingsOf(
  config: StudyConfig,
  { lives, averages, problems }: Observation,
  assessment: Assessment,
  adoption: Adoption,
): Findings {
  const { language, confidence, credibility: standard } = config.settings;
  const warnings = [...config.warnings, ...problems].filter(({ severity }) => severity === 'warning');
  return { ...assessment, name: config.name, language, confidence, standard, lives, averages, warnings, adoption };
}
