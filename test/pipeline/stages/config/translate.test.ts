import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkRoster } from '../../../../pipeline/commands/check/check.js';
import { inLanguage } from '../../../../pipeline/messages/catalogue.js';
import { lastro } from '../../../support/cli.js';
import { folderWith } from '../../../support/files.js';
import { configOf, SMALLEST_CONFIG } from '../../../support/valuing.js';
import { readBack } from '../reports/read-back.js';

const ENGLISH = /\b(the|is|it|of|at|and|with|then|from|has|female|male)\b(?<!-\w+)/i;
const ROSTER =
  'id,status,sex,age,service,salary,benefit,extra,cargo\n1,active,F,40,10.5,1000,,,a\n2,disabled,M,18,,,9,,a\n';
const paying = (amount) => ({
  language: 'pt-BR',
  plan: { benefits: { b: { exit: 'death', form: 'lump-sum', amount } } },
});

it.each([
  ['extra * salary', 'A coluna extra está vazia, e é usada na fórmula extra * salary.', /^Preencha-a/],
  ['salary - 1000.5', 'A fórmula salary - 1000.5 resulta em -0,5 com idade 40,5 e tempo de serviço 11.', /^O valor/],
  [
    '1 / (salary - 1000)',
    'A fórmula 1 / (salary - 1000) não resulta em número finito com idade 40,5 e tempo de serviço 11.',
    /zero\.$/,
  ],
])('asks about %s in Portuguese', async (amount, message, cure) => {
  const { faults } = await checkRoster(await configOf(paying(amount), { 'roster.csv': ROSTER }));
  expect(faults.map((fault) => inLanguage(fault, 'pt-BR'))).toMatchObject([
    { message, cure: expect.stringMatching(cure) },
  ]);
});

it('leaves no English in the warnings and assumptions of a doubtful basis', async () => {
  const { language, plan } = paying('if(cargo == "b", 1, max(1.518, salary))');
  const config = {
    ...SMALLEST_CONFIG,
    language,
    economy: { discount_rate: 0.5, capacity_factor: 0.02 },
    mortality: { healthy: { table: 'ibge-2024-male', continue_with: 'gompertz' }, disabled: 'winklevoss-disabled' },
    plan: { ...plan, define: { x: 1 }, in_payment: { reversion: 0.6 } },
    amortisation_years: 10,
  };
  const cwd = folderWith({ 'config.json': JSON.stringify(config), 'roster.csv': ROSTER });
  await lastro(['value', 'config.json', '--out', 'out'], { cwd });
  const { rows } = await readBack((path) => copyFileSync(join(cwd, 'out/valuation.xlsx'), path));
  const warnings = rows('Avisos').filter(([, file]) => file === 'config.json');
  expect(warnings.map((row) => row[3]).sort()).toEqual([
    'amortisation_years',
    'economy.capacity_factor',
    'economy.discount_rate',
    'mortality.disabled',
    'plan.benefits.b.amount',
    'plan.benefits.b.amount',
    'plan.define.x',
    'plan.in_payment.reversion',
  ]);
  expect([...warnings, ...rows('Hipóteses')].flat().filter((text) => ENGLISH.test(text))).toEqual([
    'Winklevoss, mortalidade de inválidos · Winklevoss, Pension Mathematics with Numerical Illustrations, 2ª ed.',
  ]);
  expect(rows('Hipóteses').flat()).toContain('Tábua ibge-2024-male, seguida de Gompertz a partir dos 90 anos');
});
