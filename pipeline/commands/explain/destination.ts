import { basename, dirname, join } from 'node:path';
import { readRecord } from '../../io/output/ownership.js';
import { attempt, isFolder, realPath } from '../../io/output/paths.js';
import { refuse } from '../../messages/problems.js';
import { checkOut } from '../../io/output/out-file.js';
import { say } from '../../messages/catalogue.js';

const LONGEST_ID = 60;

/** One that exists, or a path that ends in a slash. */
export function namesFolder(path: string): boolean {
  return isFolder(path) || /[\\/]$/.test(path);
}

/** Refuses a name that promises another kind of file, before a long roster is read for nothing. */
export function checkDestination(out: string | undefined): void {
  if (out === undefined || namesFolder(out) || !/\.(csv|tsv|txt|json|ya?ml|xls[mb]?|ods|pdf|html?)$/i.test(out)) return;
  refuse({ column: '--out', value: out, ...say.output.formulasNeedWorkbook() });
}

/** Where to write the workbook of each row that has the id. */
export function workbookPaths(out: string, id: string, rows: number, inputs: string[]): string[] {
  const name = `explain-${id.replace(/[^\p{L}\p{N}.-]+/gu, '_').slice(0, LONGEST_ID)}.xlsx`;
  const path = namesFolder(out) ? join(out, name) : /\.xlsx$/i.test(out) ? out : `${out}.xlsx`;
  const numbered = (_: unknown, row: number): string => path.replace(/(?=\.xlsx$)/i, `-${row + 1}`);
  const paths = rows === 1 ? [path] : Array.from({ length: rows }, numbered);
  for (const each of paths) {
    checkOut(each, inputs);
    if (isResultOfRun(each)) {
      refuse({ column: '--out', value: each, ...say.output.overwritesResult() });
    }
  }
  return paths;
}

function isResultOfRun(path: string): boolean {
  let listed = false;
  attempt(() => (listed = readRecord(dirname(realPath(path))).has(basename(realPath(path)).normalize())));
  return listed;
}
