import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { lastro } from './cli.js';
import { project } from './files.js';

export const page = (path) => readFileSync(project(path), 'utf8');

/** The cells of each table row of a page. */
export const tableRows = (text) =>
  [...text.matchAll(/^\|(.*)\|$/gm)].map(([, row]) => row.split('|').map((cell) => cell.trim()));

/**
 * Does in `folder` what a page tells its reader to do, and returns the exit status of each command. A block led by
 * "`FILE`:" is saved as that file, or applied to it if it is a diff. A `sh` block is run. A `text` block must have been printed
 * by the last command, apart from the gaps that "…" marks.
 */
export function follow(text, folder) {
  const statuses = [];
  let printed = '';
  for (const [, file, kind, body] of text.matchAll(/(?:`([\w.-]+)`:\n\n)?```(\w+)\n(.*?)```/gs)) {
    const lines = body.trimEnd().split('\n');
    if (kind === 'diff') {
      const [before, after] = lines.map((line) => line.slice(1));
      writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(before, after));
    } else if (file) {
      writeFileSync(join(folder, file), body);
    } else if (kind === 'text') {
      for (const part of body.split('…\n')) expect(printed).toContain(`\n${part}`);
    } else if (kind === 'sh') {
      for (const [program, ...args] of lines.map((line) => line.replace(/^npx /, '').split(' '))) {
        if (program === 'cd') {
          folder = join(folder, args[0]);
          continue;
        }
        expect(program).toBe('lastro');
        const { status, stdout, stderr } = lastro(args, { cwd: folder });
        statuses.push(status);
        printed = `\n${stdout}\n${stderr}`.replaceAll('\\', '/');
      }
    }
  }
  return statuses;
}
