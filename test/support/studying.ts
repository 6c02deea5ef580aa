import { join } from 'node:path';
import { runStudy } from '../../pipeline/index.js';
import { folderWith, readCsv } from './files.js';

/** Runs a study of these files, and gives its summary, its folder and the rows of `exposure.csv`. */
export async function studyOf(config, files = {}) {
  const text = typeof config === 'string' ? config : JSON.stringify(config, null, 1);
  const folder = folderWith({ 'study.yaml': text, ...files });
  const out = join(folder, 'out');
  const summary = await runStudy(join(folder, 'study.yaml'), { out });
  const delimiter = config.language === 'pt-BR' ? ';' : ',';
  const read = (name) => readCsv(join(out, name), { delimiter });
  return { ...summary, out, read, rows: read('exposure.csv') };
}

/** The errors that stop it, each as its line, column and code. */
export async function errorsOf(config, files) {
  const { problems } = await studyOf(config, files).then(
    () => Promise.reject(new Error('The study was not refused.')),
    (error) => (error.problems ? error : Promise.reject(error)),
  );
  return problems.filter(({ severity }) => severity === 'error').map(({ line, column, code }) => [line, column, code]);
}

export const column = (rows, name) => rows.map((row) => Number(row[name].replace(',', '.')));
