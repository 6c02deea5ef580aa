import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { localeLanguage } from '../../../pipeline/commands/terminal.js';
import { InputError, runValuation } from '../../../pipeline/index.js';
import { statedLanguage } from '../../../pipeline/stages/config/stated-language.js';
import { lastro } from '../../support/cli.js';
import { folderWith } from '../../support/files.js';
import { fundFolder, ROSTER } from '../../support/fund.js';

const BRAZIL = 'pt_BR.UTF-8';
const run = (line, cwd, locale = 'C.UTF-8') =>
  lastro(line.split(' '), { cwd, env: { ...process.env, LC_ALL: locale } });
const ENGLISH = /\b(the|is|of|it|and|with|not|undefined)\b|\[object/i;

afterEach(() => vi.restoreAllMocks());

test.each([
  [{ LANG: BRAZIL }, 'linux', 'pt-BR'],
  [{ LC_ALL: '', LC_MESSAGES: 'pt_PT', LANG: 'en_GB' }, 'linux', 'pt-BR'],
  [{ LC_ALL: 'C', LC_MESSAGES: BRAZIL, LANG: BRAZIL }, 'linux', 'en'],
  [{}, 'linux', 'en'],
  [{}, 'win32', 'pt-BR'],
  [{ LANG: 'fr_FR' }, 'win32', 'en'],
])('the locale %j on %s, where the system is Brazilian, gives %s', (env, platform, language) => {
  vi.spyOn(Intl.DateTimeFormat.prototype, 'resolvedOptions').mockReturnValue({ locale: 'pt-BR' });
  expect(localeLanguage(env, platform)).toBe(language);
});

test.each([
  ['name: x', undefined],
  ['extends: base.yaml', 'pt-BR'],
  ['extends: base.yaml\nlanguage: en', 'en'],
  ['extends: absent.yaml\nlanguage: pt-BR', 'pt-BR'],
  ['extends: own.yaml', undefined],
  ['plan: [\nlanguage: "pt-BR" # idioma', 'pt-BR'],
  ['extends: base.yaml\nplan: [', 'pt-BR'],
  ['{"language": "pt-BR", "plan": ', 'pt-BR'],
  ['# language: pt-BR\nplan: [', undefined],
])('the config %j states %s', (text, language) => {
  const folder = folderWith({ 'own.yaml': text, 'base.yaml': 'language: pt-BR' });
  expect(statedLanguage(join(folder, 'own.yaml'))).toBe(language);
});

test.each([
  [undefined, '', 'C', 'This is a file'],
  [undefined, '', BRAZIL, 'É um arquivo'],
  ['en', '', BRAZIL, 'This is a file'],
  ['pt-BR', '', 'C', 'É um arquivo'],
  ['pt-BR', ' --language=en', BRAZIL, 'This is a file'],
  ['en', ' --language pt_PT', 'C', 'É um arquivo'],
])('a config in %s, with "%s" and the locale %s, says "%s"', (language, flag, locale, text) => {
  const { status, stdout, stderr } = run(
    `value fund.json --out roster.csv --json${flag}`,
    fundFolder({ language }),
    locale,
  );
  expect(status).toBe(2);
  expect(stderr).toContain(`roster.csv: error: ${text}`);
  expect(JSON.parse(stdout).problems).toMatchObject([
    { code: 'output.notFolder', message: expect.stringContaining(text) },
  ]);
});

test('a config that fails to load still chooses the language', () => {
  const cwd = fundFolder(
    { language: 'pt-BR' },
    { 'own.yaml': 'extends: fund.json\nmortality: {healthy: 1 +}\nplan: {define: {earned: 1 +}}' },
  );
  const said = (flag) => run(`check own.yaml${flag}`, cwd).stderr;
  expect(said('')).toBe(said(' --language pt'));
  expect(said('')).not.toBe(said(' --language en'));
});

test('files follow neither the flag nor the locale', () => {
  const cwd = fundFolder({ on_invalid: 'skip' }, { 'roster.csv': `${ROSTER}013,retired,M,never,,,1,,general,0\n` });
  run('value fund.json --out plain', cwd);
  expect(run('value fund.json --out other --language pt', cwd, BRAZIL).stdout).toContain('Os resultados estão em');
  // The manifest has the hash of every other file.
  const [plain, other] = ['plain', 'other'].map((out) => readFileSync(join(cwd, out, 'manifest.json'), 'utf8'));
  expect(plain).toContain('rejected.csv');
  expect(other).toBe(plain);
  expect(run('init new', cwd, BRAZIL).stdout).toContain('gravados');
  expect(statedLanguage(join(cwd, 'new/valuation.yaml'))).toBe('en');
});

test.each(['', 'init', 'check', 'value', 'compare', 'explain', 'verify', 'history', 'forecast', 'service-table'])(
  'the help of lastro %s is in Portuguese',
  (command) => {
    const { stdout } = run(`${command} --help`.trim(), undefined, BRAZIL);
    expect(stdout).toContain('Opções:');
    expect(stdout).not.toMatch(/\b(the|of|Show|string|boolean|required|choices|Positionals|undefined)\b/i);
  },
);

test.each([
  ['value fund.json', 'Falta a opção obrigatória: out. Veja lastro --help.'],
  ['value', 'Faltam argumentos: há 0, e o mínimo é 1.'],
  ['value fund.json --out', 'Falta o valor de: out.'],
  ['valeu', 'Você quis dizer value?'],
  ['check fund.json --fast', 'Argumento desconhecido: fast.'],
  ['check fund.json --language fr', 'informado: "fr", aceitos: "en", "pt-BR".'],
  ['value fund.json --out out --workers 0', '--workers aceita um número inteiro de 1 a 64, e não "0".'],
  [`value fund.json --out ${'x'.repeat(300)}`, 'O caminho é longo demais.'],
  ['explain fund.json 7', 'Você quis dizer "007"'],
  ['verify .', 'falta o manifest.json'],
  ['history fund.json --rosters roster.csv --out out', 'O nome não tem uma data'],
  ['service-table fund.json --set x=1', 'As taxas não usam este dado.'],
])('lastro %s fails in Portuguese', (line, text) => {
  const { stderr } = run(line, fundFolder(), BRAZIL);
  expect(stderr).toContain(text);
  expect(stderr).not.toMatch(ENGLISH);
});

test('a run folder gives its language', () => {
  const cwd = fundFolder({ language: 'pt-BR' });
  run('value fund.json --out out', cwd);
  expect(run('compare out out --out gains --method aggregate', cwd).stderr).toContain('não pode ser conciliado');
  rmSync(join(cwd, 'out/members.csv'));
  expect(run('verify out', cwd).stderr).toContain('members.csv: error: O arquivo não foi encontrado.');
});

test("runValuation throws in the config's language", async () => {
  const folder = fundFolder({ language: 'pt-BR' });
  const thrown = (out) => runValuation(join(folder, 'fund.json'), { out: join(folder, out) }).catch((error) => error);
  const error = await thrown('roster.csv');
  expect(error).toBeInstanceOf(InputError);
  expect([error.message, error.problems[0].message]).toEqual(Array(2).fill(expect.stringContaining('É um arquivo')));
  expect((await thrown('x'.repeat(300))).message).toContain('O caminho é longo demais.');
});

test('explain says that a row is excluded, and why', () => {
  const cwd = fundFolder({ roster: { file: 'roster.csv', exclude: { codes: { grade: ['teacher'] } } } });
  const { status, stderr } = run('explain fund.json 010', cwd);
  expect(status).toBe(2);
  expect(stderr).toContain('roster.csv:5: error: id = "010": This row is excluded, because its grade is "teacher"');
  expect(run('explain fund.json 010 --line 2', cwd).stderr).toContain('It is at roster.csv:5.');
  expect(run('explain fund.json 008 --language pt', cwd).stdout).toContain('Salário');
});
