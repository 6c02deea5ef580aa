import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from '../../io/output/csv.js';
import { toJson } from '../../io/output/json.js';
import { withOutputFolder } from '../../io/output/output-folder.js';
import { writeWorkbook } from '../../io/workbook/index.js';
import { rejectedCsvHeader, rejectedCsvLines } from '../../stages/roster/report/rejected-csv.js';
import { adopt } from '../../stages/study/advice/adoption.js';
import { assess } from '../../stages/study/advice/assess.js';
import { openBaseline } from '../../stages/study/advice/liability.js';
import { loadStudy, type StudyConfig } from '../../stages/study/config.js';
import type { Observation } from '../../stages/study/observation.js';
import { observe } from '../../stages/study/observe.js';
import { REJECTED } from '../../stages/valuation/collector.js';
import { averagesCsv } from './averages-csv.js';
import { exposureCsv } from './exposure-csv.js';
import { findingsCsv } from './report/files.js';
import { findingsOf, type Findings } from './report/findings.js';
import { STUDY_WORKBOOK, studyWorkbook } from './report/workbook.js';
import { summarise } from './summary.js';

export { summarise };

export interface Study extends Observation {
  config: StudyConfig;
  findings: Findings;
}

/** The stages of a study, in order. The folder `out` appears whole, or not at all. */
export async function study(file: string, out: string): Promise<Study> {
  const config = await loadStudy(file);
  const { settings } = config;
  // A valuation that is named is opened first, so that its errors do not wait for a long census.
  const named = settings.valuation === undefined ? undefined : await openBaseline(settings.valuation);
  const observation = await observe(config);
  const baseline = named ?? (observation.lastRun === undefined ? undefined : await openBaseline(observation.lastRun));
  const assessment = await assess(observation.experience, config, baseline?.config);
  const work = async (staging: string): Promise<Study> => {
    const adoption = await adopt(assessment, settings.language, baseline, { staging, out });
    const found = { ...observation, config, findings: findingsOf(config, observation, assessment, adoption) };
    await writeStudy(staging, found);
    return found;
  };
  return withOutputFolder(out, work, [...config.files, ...observation.files, ...(baseline?.files ?? [])]);
}

async function writeStudy(folder: string, found: Study): Promise<void> {
  const { language } = found.config.settings;
  const write = (name: string, text: string): void => writeFileSync(join(folder, name), text);
  write('exposure.csv', exposureCsv(found.experience, language));
  if (found.averages.length > 0) write('assumptions.csv', averagesCsv(found.averages, found.experience, language));
  if (found.rejectedRows.length > 0)
    write(REJECTED, marked(rejectedCsvHeader(language) + rejectedCsvLines(found.rejectedRows, language)));
  for (const [name, content] of findingsCsv(found.findings)) write(name, content);
  await writeWorkbook(join(folder, STUDY_WORKBOOK), studyWorkbook(found.findings));
  write('study.json', toJson(summarise(found)));
}
