import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { lastro } from '../../../support/cli.js';
import { folderWith, project, readJson } from '../../../support/files.js';
import { expectFigures } from '../../../support/valuing.js';

const COPIES = 600;

it('gives the same bytes for any number of workers, and each member the row that they have in a small roster', () => {
  const [heading, ...rows] = readFileSync(project('data/roster.csv'), 'utf8').trimEnd().split('\n');
  const copies = (lines) =>
    Array.from({ length: COPIES }, (_, copy) => lines.map((line) => `${copy}-${line}\n`).join('')).join('');
  const cwd = folderWith({
    'large.csv': `${heading}\n${copies(rows)}`,
    'config.json': JSON.stringify({
      extends: project('config/example.yaml'),
      sensitivities: false,
      groups: ['status', 'sex'],
    }),
  });
  const value = (out, ...flags) => {
    expect(lastro(['value', 'config.json', '--out', out, '--quiet', ...flags], { cwd }).status).toBe(0);
    return (file) => join(cwd, out, file);
  };
  const [one, three] = ['1', '3'].map((workers) => value(workers, '--roster', 'large.csv', '--workers', workers));
  // The manifest holds the hash of every other file.
  expect(readJson(three('manifest.json'))).toEqual(readJson(one('manifest.json')));

  expect(readJson(one('manifest.json')).outputs.map(({ file }) => file)).toContain('cashflows-by-group.csv');

  const small = value('small');
  const [columns, ...members] = readFileSync(small('members.csv'), 'utf8').trimEnd().split('\n');
  expect(readFileSync(three('members.csv'), 'utf8') === `${columns}\n${copies(members)}`).toBe(true);
  const totals = Object.entries(readJson(small('summary.json')).totals).map(([name, total]) => [name, COPIES * total]);
  expectFigures(readJson(three('summary.json')).totals, Object.fromEntries(totals));
});

it("warns that a config's assets are not of another --date", () => {
  const args = ['value', project('config/years/2023.yaml'), '--out', 'out', '--date'];
  expect(lastro([...args, '2024-12-31'], { cwd: folderWith() }).stderr).toMatch(
    /2023.yaml:5: warning: assets: These assets are of 2023-12-31/,
  );
  expect(lastro([...args, '2023-12-31'], { cwd: folderWith() }).stderr).not.toMatch(/assets/);
});
