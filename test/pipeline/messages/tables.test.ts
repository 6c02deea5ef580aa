import { describe, expect, it } from 'vitest';
import { bundledTables, loadTable } from '../../../pipeline/io/tables/load.js';
import { inLanguage, sayTable } from '../../../pipeline/messages/catalogue.js';
import { ActuarialError, annuity, deMoivre, life } from '../../../src/index.js';
import { lastro } from '../../support/cli.js';
import { folderWith } from '../../support/files.js';

const ENGLISH =
  /\b(the|is|it|of|at|and|with|then|from|has|not|must|law|female|male)\b(?<!-\w+)(?!-)|undefined|\[object|\{/i;

async function problemsOf(text, options = {}, use = 'mortality') {
  const folder = folderWith({ 'q.csv': text });
  const { problems, warnings } = await loadTable({ table: 'q.csv', ...options }, { folder, use }).catch(
    (error) => error,
  );
  return (problems ?? warnings).map((problem) => inLanguage(structuredClone(problem), 'pt-BR'));
}

describe("a table file's problems, in Portuguese", () => {
  it.each([
    ['idade;qx\n60;0,1\n63;0,2\n64;1', {}, 'Há uma lacuna: falta valor para as idades de 61 a 62.'],
    ['idade;qx\n60;0,1\n60;0,2', {}, 'Há um segundo valor para a idade 60: o primeiro está na linha 2.'],
    ['idade;qx\n60;0,1\n65;0,2\n70;1', {}, 'Esta tábua é abreviada: as idades são 60, 65, 70.'],
    ['idade;qx\n60;11\n61;12\n62;13', {}, 'A taxa aos 60 anos está fora do intervalo de 0 a 1.'],
    ['idade;lx\n60;90,5\n61;95', {}, 'Os sobreviventes aumentam: eram 90,5 um ano antes.'],
    ['idade;a;b\n60;0,1;0,2\n61;1;1', {}, '2 colunas podem ser a tábua: "a" (B), "b" (C).'],
    ['idade;qx\n60;0,1\n61;1', { sheet: 'x' }, 'Esta opção não se aplica a um arquivo CSV.'],
    ['idade;qx\n60;0,1\n61;0,2\n62+;1', {}, 'O grupo aberto 62+ não é uma taxa anual, e a tábua termina aos 61 anos.'],
    [
      'idade;qx\n60;0,1\n61;1',
      { continue_with: 'gompertz' },
      'A cauda de Gompertz é ajustada a 10 taxas menores que 1, e a tábua q.csv tem menos que isso.',
    ],
  ])('of %j with %j', async (text, options, message) => {
    const [problem] = await problemsOf(text, options);
    expect(problem.message).toBe(message);
    expect(problem.cure ?? '').not.toMatch(ENGLISH);
  });
});

it("gives the library's errors a code and details beside their English", () => {
  const status = life(deMoivre({ limitAge: 100 }), 60);
  expect(() => annuity(status, { rate: 0.05, term: 5, guaranteed: 6 })).toThrow(
    expect.objectContaining({
      constructor: ActuarialError,
      message: 'guaranteed must be at most the term of 5, not 6.',
      option: 'guaranteed',
      code: 'mustBe',
      details: { option: 'guaranteed', requirement: 'inTerm', limit: 5, value: '6' },
    }),
  );
});

it('names a continued table in each language', async () => {
  const folder = folderWith({ 's.csv': 'service,rate\n0,0.2\n1,0.1' });
  const { table } = await loadTable({ table: 's.csv', continue_with: 'tasa-1927' }, { folder, use: 'rate' });
  expect(sayTable(table).message).toBe('s.csv, then tasa-1927 from service 2');
  expect(inLanguage(sayTable(table), 'pt-BR').message).toBe(
    's.csv, seguida de tasa-1927 a partir de 2 anos de serviço',
  );
});

it('has a Portuguese title for every bundled table', () => {
  expect(bundledTables().filter((entry) => ENGLISH.test(entry['pt-BR'].title))).toEqual([]);
});

describe('the commands, in Portuguese', () => {
  const run = (args, files = {}) => lastro([...args, '--language', 'pt-BR'], { cwd: folderWith(files) });

  it('words every bad case of calc', () => {
    const cases = [
      'function;ages;rate;term;table',
      'annuity;60;0,05;2,5;',
      'annuity;200;0,05;;',
      'anuity;60;0,05;;',
      'annuity;60;5;;',
      'decreasing-annuity;60;0,05;;',
      'annuity;101;0,05;;de-moivre(limit_age=100)',
      'annuity;60;0,05;;gompertz(b=0.1 c=0.5)',
      'annuity;60 61;0,05;;',
    ];
    const args = ['calc', '--cases', 'c.csv', '--table', 'ibge-2024-male', '--continue-with', 'gompertz'];
    const { status, stderr } = run(args, { 'c.csv': cases.join('\n') });
    const lines = stderr.split('\n').filter((line) => line.startsWith('c.csv:'));
    expect([status, lines.length]).toEqual([2, 8]);
    expect(lines.filter((line) => ENGLISH.test(line))).toEqual([]);
    expect(lines[0]).toContain('Deve ser um número inteiro de anos, e não 2,5.');
    expect(lines[1]).toContain(
      'fora da tábua ibge-2024-male, seguida de Gompertz a partir dos 90 anos, que vai de 0 a 120',
    );
    expect(lines[5]).toContain('Ninguém está vivo aos 101 anos pela lei de De Moivre.');
  });

  it('words the remarks of table show', () => {
    const { stderr } = run(['table', 'show', 'ibge-2024-male']);
    expect(stderr).toContain('IBGE Tábua Completa de Mortalidade 2024, masculina. IBGE.');
    expect(stderr).toContain('A tábua termina aos 89 anos, e as colunas');
  });

  it.each([['calc'], ['table', 'show']])('gives the help of %s', (...command) => {
    const { stdout } = run([...command, '--help']);
    expect(stdout).toContain('Leitura da tábua:');
    expect(stdout).not.toMatch(/\bthe\b/i);
  });
});
