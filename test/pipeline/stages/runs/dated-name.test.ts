import { expect, test } from 'vitest';
import { dateInName } from '../../../../pipeline/stages/runs/dated-name.js';

test.each([
  ['2023-12-31', '2023-12-31'],
  ['20230630', '2023-06-30'],
  ['plano2_2023_06_30 v3', '2023-06-30'],
  ['Cadastro 31.12.2023', '2023-12-31'],
  ['census 06-30-2023', '2023-06-30'],
  ['01-01-2024', '2024-01-01'],
  ['2023-12', '2023-12-31'],
  ['roster-2024-02', '2024-02-29'],
  ['2023', '2023-12-31'],
  ['Servidores de Marília 2023', '2023-12-31'],
])('%s is of %s', (name, date) => expect(dateInName(name).date).toBe(date));

test.each([
  ['roster', 'no date'],
  ['202312', 'no date'],
  ['31122023', 'no date'],
  ['31-12-23', 'no date'],
  ['2023-02-30', 'not in the calendar'],
  ['2023-13', 'not in the calendar'],
  ['31-31-2023', 'not in the calendar'],
  ['01-02-2023', 'day or the month'],
  ['2023-2024', 'more than one'],
  ['2023-12-31 sent 20240215', 'more than one'],
  ['2011-12', 'financial year'],
  ['2023-6-30', 'rest of its name'],
  ['2023-06-3', 'rest of its name'],
  ['06-2023', 'rest of its name'],
  ['2023-Q2', 'rest of its name'],
  ['jun2023', 'rest of its name'],
  ['2023_MARÇO', 'rest of its name'],
])('%s gives no date', (name, reason) =>
  expect(dateInName(name)).toEqual({ reason: expect.objectContaining({ message: expect.stringContaining(reason) }) }),
);
