import { expect, test } from 'vitest';
import { headline } from '../../../../pipeline/stages/reports/headline.js';
import { eventfulFund, fund } from './fund.js';

const squeezed = (valuation) => headline(valuation).map((line) => line.replace(/ {2,}/g, ' | '));

test('gives the provisions and each method', () => {
  expect(squeezed(fund({ name: 'Fund\n\x1bA' }))).toEqual([
    'Fund A · Actuarial valuation at 2025-12-31',
    '',
    ' | Granted | To be granted | Total',
    'Members | 2 | 5 | 7',
    'Future benefits (PVFB) | 900,000.00 | 350,000.00 | 1,250,000.00',
    'Less: Future contributions (PVFC) | 0.00 | 70,000.00 | 70,000.00',
    'Provision | 900,000.00 | 280,000.00 | 1,180,000.00',
    '',
    'Method | Accrued liability | Normal cost | % of pay',
    'Projected unit credit | 1,050,000.00 | 10,000.00 | 12.50%',
    '',
    'Discount rate: 4.1250%',
    'Duration of all benefits, in years: 14.26',
  ]);
});

test('speaks Portuguese, and ends with any rows left out', () => {
  const lines = squeezed(eventfulFund({ language: 'pt-BR' }));
  expect(lines).toContain(' | PMBC | PMBaC | Total');
  expect(lines).toContain('Provisão matemática | -80.000,00 | 93,22% | 7.000,00');
  expect(lines.at(-1)).toMatch(/incompleta.*1 de 5/);
});
