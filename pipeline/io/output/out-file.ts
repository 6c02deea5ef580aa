import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { writeWhole } from './output-folder.js';
import { attempt, realPath } from './paths.js';
import { refuse } from '../../messages/problems.js';
import { marked } from './csv.js';
import { say } from '../../messages/catalogue.js';

/** Refuses an `--out` that is neither CSV nor a workbook, or that would replace one of the command's `inputs`. */
export function checkOut(out: string | undefined, inputs: readonly string[] = []): void {
  if (out === undefined) return;
  const place = { column: '--out', value: out };
  if (!/\.(csv|xlsx)$/i.test(out)) {
    refuse({ ...place, ...say.output.unknownKind() });
  }
  if (inputs.some((input) => isSameFile(input, out))) {
    refuse({ ...place, ...say.output.overwritesInput() });
  }
}

export function isWorkbook(out: string | undefined): out is string {
  return out !== undefined && extname(out).toLowerCase() === '.xlsx';
}

/** Writes the text of a CSV file, whole or not at all. */
export function writeCsvFile(out: string, text: string): Promise<void> {
  return writeWhole(out, (path) => writeFile(path, marked(text)));
}

/** A path that cannot be followed is no clash, and gets its own message when it is opened. */
function isSameFile(one: string, other: string): boolean {
  let same = false;
  attempt(() => (same = realPath(one) === realPath(other)));
  return same;
}
