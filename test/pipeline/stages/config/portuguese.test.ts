import { join } from 'node:path';
import { expect, it } from 'vitest';
import { inLanguage } from '../../../../pipeline/messages/catalogue.js';
import { loadConfig } from '../../../../pipeline/stages/config/load.js';
import { folderWith } from '../../../support/files.js';

const ENGLISH = /\b(the|is|it|of|and|or|with|has|must|give|write|undefined|object)\b(?<![-_]\w+)/i;
const VALID = `valuation_date: 2025-12-31
roster: roster.csv
payments: { per_year: 13 }
economy: { discount_rate: 0.05 }
mortality: { healthy: at-2000-basic-male }
`;

const MANY_ERRORS = `valuation_date: 31/12/2025
roster: [{ separator: ab }, '']
payments: { per_year: '13,5', frequency: 0, timing: 'due, immediate' }
economy: { discount_rate: 4.5, indexation: 2%, salary_growth: 3, zzzzzz: 1 }
mortality: { healthy: ibge-2024-male, disabled: service / 100, spouse: IBGE 2024 }
decrements:
  death: { male: { table: at-49-male, improvement: 0.01 }, female: [1], scale: 2 }
  retirement: { 55: 10, 56-57: 0.1, 57: 0.2, velhos: 1, 60: muito }
  withdrawal: { rate: {} }
  disability: .inf
  conversion: constant
plan:
  define: { a: b + 1, b: a, Salary: 1 }
  benefits:
    x: { exit: [], amount: 2 * (salary }
    y: { exit: death, form: lump-sum, when: null }
    '': { exit: death, form: pension, amount: -1 }
  contributions: { c: { base: pension, amount: salary }, d: { base: salary } }
methods: [aggregate]
married: 0.8
sensitivities: sim
scenarios: { base: { roster: b.csv } }
`;

const MANY_WARNINGS = `${VALID.replace('0.05', '0.5, capacity_factor: 0.02')}
decrements: { death: { male: { table: at-49-female, scale: 90, base_year: 2000 }, female: at-49-male } }
methods: [tuc]
plan:
  define: { x: 1 }
  benefits:
    a: { exit: retirement, form: lump-sum, amount: 0.07, start_age: 60 }
    b: { exit: death, form: pension, reversion: 0.5, amount: 'max(1.518, salary) * t' }
scenarios: { igual: { ages: nearest-birthday } }
`;

async function problemsOf(text) {
  const problems = await loadConfig(join(folderWith({ 'fund.yaml': text }), 'fund.yaml')).then(
    ({ warnings }) => warnings,
    (error) => error.problems,
  );
  return problems.map((problem) => inLanguage(structuredClone(problem), 'pt-BR'));
}

const wording = ({ message, cure = '' }) => `${message} ${cure}`.trim();

it.each([
  ['many errors', MANY_ERRORS, 42],
  ['many warnings', MANY_WARNINGS, 14],
  ['no required key', 'name: x', 5],
  ['a year out of range', VALID.replace('2025', '1025'), 1],
  ['misread values', `${VALID}assets: 1.500\nroster: b.csv\nages: ! x\n__proto__: 1`, 4],
  ['a Windows path', 'roster: "dados\\q.csv"', 1],
  ['a missing parent', 'extends: base.yaml', 1],
])('words a config with %s in Portuguese', async (_, text, count) => {
  const said = (await problemsOf(text)).map(wording);
  expect(said).toHaveLength(count);
  expect(said.filter((each) => ENGLISH.test(each))).toEqual([]);
});

it.each([
  ['economy:\n    indexation: 0\n  discount_rate: 0', 'O recuo está errado'],
  ['methods: [puc\nname: x', 'falta fechar um colchete'],
  ["name: 'Fundo", 'Faltam aspas'],
  ['{ "name": "Fundo" "assets": 1 }', 'vírgula'],
  ['name: Fundo: plano A', 'Um valor tem dois-pontos'],
  ['name: x\nroster\nassets: 1', 'Uma chave está sem dois-pontos'],
  ['name: @fundo', 'não pode começar com este caractere'],
  ['name: * 2', 'reservados no YAML'],
  ['methods: [puc]]', 'o YAML não espera'],
  ['a: &a 1\nb: *a\nc: *fundo', '*fundo não tem âncora'],
  ['name: x\n---\nname: y', 'segundo documento'],
])('says what is wrong with the syntax of %j', async (text, words) => {
  expect((await problemsOf(text)).map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
});

it('words the cure inside a message, and keeps the point in what the user is to type', async () => {
  expect((await problemsOf(VALID.replace('0.05', '4.5'))).map(wording)).toEqual([
    'Deve ser menor que 1. Escreva 4,5% como 0.045, com ponto decimal.',
  ]);
});

it("says what a missing key is for, and which of the schema's rules a value breaks", async () => {
  const text = VALID.replace('roster.csv', '{ separator: ab }').replace('2025', '1025');
  expect((await problemsOf(text)).map(wording)).toEqual([
    'Não é uma data de 1900 a 2199.',
    'Falta esta chave. Inclua-a. É um arquivo CSV, uma planilha, ou uma pasta com eles.',
    'Informe um único sinal de pontuação, ou "\\t" para tabulação.',
  ]);
});
