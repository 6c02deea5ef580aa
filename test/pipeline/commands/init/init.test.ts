import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { lastro } from '../../../support/cli.js';
import { folderWith, readJson } from '../../../support/files.js';

it('writes a fund that the printed command values, with the same figures in both languages', () => {
  const [english, portuguese] = ['en', 'pt-BR'].map((language) => {
    const cwd = folderWith();
    const command = /lastro (value .*)/
      .exec(lastro(['init', 'fund', '--language', language], { cwd }).stdout)[1]
      .split(' ');
    const { status, stdout } = lastro(command, { cwd });
    expect(status).toBe(0);
    expect(stdout).toContain(language === 'en' ? 'Normal cost' : 'PMBaC');
    return readJson(join(cwd, command.at(-1), 'summary.json'));
  });
  expect(english.rows).toEqual({ read: 300, valued: 300, rejected: 0 });
  expect(english.problems.filter(({ file }) => file.endsWith('.yaml'))).toEqual([]);
  expect(Object.values(portuguese.totals)).toEqual(Object.values(english.totals));
});

it.each(['valuation.yaml', 'roster.csv'])('writes nothing where there is already a %s', (name) => {
  const folder = folderWith({ [name]: 'mine' });
  const { status, stderr } = lastro(['init', folder]);
  expect([status, readdirSync(folder), readFileSync(join(folder, name), 'utf8')]).toEqual([2, [name], 'mine']);
  expect(stderr).toContain('already exists');
});
