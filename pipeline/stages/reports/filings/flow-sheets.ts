import type { ProjectedYear } from '../../../../src/brazil/projection.js';
import { sum } from '../../../../src/sum.js';
import type { Chart, Sheet, Table } from '../../../io/workbook/types.js';
import { field, note, tableOf } from '../sheets/parts.js';
import { fundPage, type Subject } from './page.js';

const [INCOME, OUTGO] = ['Receitas', 'Despesas'];

const SHOWN: [heading: string, codes: number[], group?: string][] = [
  ['Base de contribuição', [109001]],
  ['Ente', [121000], INCOME],
  ['Segurados ativos', [122000], INCOME],
  ['Aposentados e pensionistas', [111000, 112000, 123000, 124000], INCOME],
  ['Compensação', [119900, 129000], INCOME],
  ['Amortização, parcelas e cobertura', [130101, 130201, 139901], INCOME],
  ['Benefícios concedidos', [210000], OUTGO],
  ['Benefícios a conceder', [220000], OUTGO],
  ['Outras', [239901], OUTGO],
  ['Receitas menos despesas', [250001]],
];

function chartOf(
  { filings, fund }: Subject,
  type: 'line' | 'stacked-column',
  title: string,
  table: Table,
  series: number[],
): Chart {
  return {
    kind: 'chart',
    type,
    title: filings.funds.length > 1 ? `${title}: ${fund.name}` : title,
    table,
    categories: 0,
    series,
  };
}

/** The sheet, and a chart of it for the summary. */
export function flowSheet(subject: Subject): { sheet: Sheet; chart: Chart } {
  const { columns, presentValues } = subject.file;
  const last = columns[100201].findLastIndex((_, t) => Math.max(columns[190000][t], columns[240000][t]) >= 0.005);
  const added = (of: (code: number) => number): number[] => SHOWN.map(([, codes]) => sum(codes, of));
  const table: Table = {
    kind: 'table',
    keyColumns: 1,
    columns: [
      { heading: 'Ano', format: 'whole' },
      { heading: 'Fator', format: 'factor' },
      ...SHOWN.map(([heading, , group]) => ({ heading, group, format: 'money' as const })),
    ],
    rows: columns[100201]
      .slice(0, Math.max(0, last) + 1)
      .map((year, t) => [year, columns[100401][t], ...added((code) => columns[code][t])]),
    total: ['Valor atual', undefined, ...added((code) => presentValues[code])],
  };
  return {
    sheet: fundPage(subject, 'Fluxo', 'Fluxo atuarial resumido', [
      note('Soma as colunas do arquivo de fluxo atuarial. O valor atual usa os fatores arredondados do leiaute.'),
      table,
    ]),
    chart: chartOf(subject, 'stacked-column', 'Benefícios esperados', table, [8, 9]),
  };
}

export function projectionSheet(subject: Subject): { sheet: Sheet; charts: Chart[] } {
  const { years, runsOutIn } = subject.projection;
  const table = tableOf<ProjectedYear>(
    [
      field('Exercício', 'whole', ({ year }) => year),
      field('Receitas previdenciárias', 'money', ({ income }) => income),
      field('Despesas previdenciárias', 'money', ({ outgo }) => outgo),
      field('Resultado previdenciário', 'money', ({ result }) => result),
      field('Saldo financeiro do exercício', 'money', ({ balance }) => balance),
      field('Rentabilidade incluída nas receitas', 'money', ({ earned }) => earned),
    ],
    years,
  );
  return {
    sheet: fundPage(subject, 'RREO', 'Projeção atuarial (RREO, Anexo 10)', [
      runsOutIn === undefined
        ? note('Os ativos não se esgotam.')
        : { kind: 'notice', text: `Os ativos se esgotam em ${runsOutIn}.` },
      note(
        'Somente a geração atual, a partir dos ativos na data-base. A rentabilidade segue a fórmula do fluxo atuarial, e o saldo negativo não rende juros. Ficam de fora a cobertura da insuficiência pelo ente e, se houver, os benefícios em repartição de capitais de cobertura.',
      ),
      table,
    ]),
    charts: [
      chartOf(subject, 'line', 'Receitas e despesas', table, [1, 2]),
      chartOf(subject, 'line', 'Saldo financeiro projetado', table, [4]),
    ],
  };
}
