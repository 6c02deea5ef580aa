import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from '../../io/output/csv.js';
import { toJson } from '../../io/output/json.js';
import { withOutputFolder } from '../../io/output/output-folder.js';
import { rejectedCsvHeader, rejectedCsvLines } from '../../stages/roster/report/rejected-csv.js';
import { loadStudy, type StudyConfig } from '../../stages/study/config.js';
import type { Observation } from '../../stages/study/observation.js';
import { observe } from '../../stages/study/observe.js';
import { REJECTED } from '../../stages/valuation/collector.js';
import { averagesCsv } from './averages-csv.js';
import { exposureCsv } from './exposure-csv.js';
import { summarise } from './summary.js';

export { summarise };

export interface Study extends Observation {
  config: StudyConfig;
}

/** The stages of a study, in order. The folder `out` appears whole, or not at all. */
export async function study(file: string, out: string): Promise<Study> {
  const config = await loadStudy(file);
  const observation = await observe(config);
  const found: Study = { ...observation, config };
  await withOutputFolder(out, (folder) => writeStudy(folder, found), [...config.files, ...observation.files]);
  return found;
}

async function writeStudy(folder: string, found: Study): Promise<void> {
  const { language } = found.config.settings;
  const write = (name: string, text: string): void => writeFileSync(join(folder, name), text);
  write('exposure.csv', exposureCsv(found.experience, language));
  if (found.averages.length > 0) write('assumptions.csv', averagesCsv(found.averages, found.experience, language));
  if (found.rejectedRows.length > 0)
    write(REJECTED, marked(rejectedCsvHeader(language) + rejectedCsvLines(found.rejectedRows, language)));
  write('study.json', toJson(summarise(found)));
}
