import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkRoster, problemsOf } from '../../../../pipeline/commands/check/check.js';
import { init } from '../../../../pipeline/commands/init/init.js';
import { templateNames } from '../../../../pipeline/commands/init/templates.js';
import { loadConfig } from '../../../../pipeline/stages/config/load.js';
import { lastro } from '../../../support/cli.js';
import { folderWith, readJson } from '../../../support/files.js';
import { page } from '../../../support/manual.js';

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

describe('a template', () => {
  it.each(templateNames())('%s passes check with no warning, and is in the manual', async (template) => {
    const config = await loadConfig(init(folderWith(), { template }).config);
    // The check values every member. To do so again for each scenario would take ten times as long.
    const check = await checkRoster({ ...config, scenarios: [] });
    expect([check.status, problemsOf(check)]).toEqual([0, []]);
    expect(page('docs/recipes.md')).toContain(`| \`${template}\` |`);
  });

  it('is valued by the command that init prints', () => {
    const cwd = folderWith();
    const [, command] = /lastro (value .*)/.exec(lastro(['init', 'fund', '--template', 'indemnity'], { cwd }).stdout);
    expect(lastro(command.split(' '), { cwd }).status).toBe(0);
    const { rows, problems } = readJson(join(cwd, 'fund/results/summary.json'));
    expect([rows.valued, problems]).toEqual([40, []]);
  });

  it('keeps its language unless another is asked for', async () => {
    const languages = [undefined, 'en'].map(async (language) => {
      const written = init(folderWith(), { template: 'portugal', language });
      return [written.language, (await loadConfig(written.config)).settings.language];
    });
    expect((await Promise.all(languages)).join(' ')).toBe('pt-BR,pt-BR en,en');
  });

  it('is listed in the help, and suggested for a name like it', () => {
    expect(lastro(['init', '--help']).stdout.replace(/\s/g, '')).toContain(templateNames().join(','));
    const folder = folderWith();
    const { status, stderr } = lastro(['init', folder, '--template', 'cashbalance']);
    expect([status, readdirSync(folder)]).toEqual([2, []]);
    expect(stderr).toContain('Did you mean cash-balance?');
  });
});
