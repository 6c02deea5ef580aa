import { join } from 'node:path';
import { expect } from 'vitest';
import { loadConfig } from '../../pipeline/stages/config/load.js';
import { inThisThread, screenRoster } from '../../pipeline/stages/roster/read-roster.js';
import { memberAt } from '../../src/basis/member.js';
import { MemberResults } from '../../src/fund/member-results.js';
import { resultsAt } from '../../src/fund/result-column.js';
import { Valuer } from '../../src/fund/valuer.js';
import { templateFiles } from '../../pipeline/commands/init/templates.js';
import { folderWith } from './files.js';
import { batchOf, valued } from './valuing.js';

const sexCode = (sex) => (sex === 'F' ? 1 : 2);

/** A row of SERVIDORES. Dates are dd/mm/yyyy, and `prior` is in days. */
export const servant = (sex, born, hired, { prior = 0, category = 1, pay = 10_000, ...columns } = {}) => ({
  ID_SERVIDOR_MATRICULA: '',
  CO_SEXO_SERVIDOR: sexCode(sex),
  DT_NASC_SERVIDOR: born,
  DT_ING_ENTE: hired,
  NU_TEMPO_RGPS: prior,
  CO_CRITERIO_ELEGIBILIDADE: category,
  VL_BASE_CALCULO: pay,
  ...columns,
});

export const retiree = (benefit, columns = {}) => ({
  ID_APOSENTADO_MATRICULA: '',
  CO_SEXO_APOSENTADO: 2,
  DT_NASC_APOSENTADO: '31/12/1955',
  VL_APOSENTADORIA: benefit,
  ...columns,
});

export const survivor = (benefit, columns = {}) => ({
  ID_PENSIONISTA_MATRICULA: '',
  CO_SEXO_PENSIONISTA: 1,
  DT_NASC_PENSIONISTA: '31/12/1955',
  VL_BENEF_PENSAO: benefit,
  ...columns,
});

/** Each row's first cell is its id. */
function csv(rows, firstId) {
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const cells = rows.map((row, at) => headings.map((heading, column) => (column ? row[heading] : firstId + at)));
  return [headings, ...cells].map((line) => line.join(';')).join('\n');
}

/**
 * The shipped template with `changes`, on a roster of these rows, which are all of one kind. For each it gives the
 * `results` by name, and `flows()`: the row's own cash flows.
 */
export async function underTemplate(rows, { define = {}, ...changes } = {}) {
  const shipped = Object.entries(templateFiles('rpps')).filter(([name]) => name.endsWith('.yaml'));
  const folder = folderWith({
    ...Object.fromEntries(shipped),
    'cadastro/a.csv': csv(rows, 1),
    'changes.json': JSON.stringify({ extends: 'valuation.yaml', ...changes, plan: { define } }),
  });
  const { basis, settings, roster } = await loadConfig(join(folder, 'changes.json'));
  const members = [];
  const visit = (batch) => members.push(...Array.from({ length: batch.length }, (_, row) => memberAt(batch, row)));
  const { screening, faults } = await screenRoster(
    roster,
    inThisThread(visit, () => (members.length = 0)),
  );
  expect([...faults, ...screening.problems.filter(({ severity }) => severity === 'error')]).toEqual([]);
  const results = new MemberResults(basis, settings.valuation_date).of(batchOf(members));
  let valuer;
  return rows.map((_, row) => ({
    ...Object.fromEntries(basis.results.map(({ name }, at) => [name, resultsAt(results, row)[at]])),
    flows: () => valued(basis, [members[row]], (valuer ??= new Valuer(basis))).cashFlows,
  }));
}
