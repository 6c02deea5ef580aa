import { passes } from '../../../../src/brazil/assumption-checks.js';
import { sum } from '../../../../src/sum.js';
import type { Block, Cell, Format, Sheet, Table } from '../../../io/workbook/types.js';
import type { Valuation } from '../../valuation/result.js';
import { leftOutNotice } from '../sheets/key-figures.js';
import { note, ratio } from '../sheets/parts.js';
import { normalCostOf, ratesInForceOf } from './cost-sheet.js';
import { colophon, LANGUAGE, page, strong, type Subject } from './page.js';

type Row = [label: string, format: Format, of: (fund: Subject) => number | string | undefined, isStrong?: true];

const provisions = ({ lines }: Subject): number => lines[300000] + lines[400000];

const ROWS: Row[] = [
  ['Plano', 'text', ({ fund }) => (fund.regime === 'funded' ? 'Capitalização' : 'Repartição')],
  ['Segurados ativos', 'count', ({ members }) => members.active],
  ['Aposentados e pensionistas', 'count', ({ members }) => members.inactive],
  [
    'Taxa de juros',
    'percent',
    ({ basis: { economy } }) => (typeof economy.discountRate === 'number' ? economy.discountRate : 'Curva'),
  ],
  ['Duração do passivo, em anos', 'decimal', ({ horizons }) => horizons.duration],
  ['Provisão de benefícios concedidos (PMBC)', 'money', ({ lines }) => lines[300000]],
  ['Provisão de benefícios a conceder (PMBaC)', 'money', ({ lines }) => lines[400000]],
  ['Provisões matemáticas', 'money', provisions, true],
  ['Ativos garantidores', 'money', ({ lines }) => lines[500000]],
  ['Plano de amortização em vigor', 'money', ({ lines }) => lines[130101]],
  ['Parcelamentos', 'money', ({ lines }) => lines[130201]],
  ['Cobertura da insuficiência financeira', 'money', ({ lines }) => lines[139901]],
  ['Resultado atuarial: superávit (+) ou déficit (−)', 'money', ({ lines }) => lines[600000], true],
  [
    'Ativos sobre provisões',
    'percent',
    (fund) => (provisions(fund) > 0 ? fund.lines[500000] / provisions(fund) : undefined),
  ],
  ['Custo normal, sobre a folha', 'percent', ({ costPlan }) => ratio(normalCostOf(costPlan), costPlan.payroll)],
  ['Alíquotas em vigor, sobre a folha', 'percent', ({ costPlan }) => ratio(ratesInForceOf(costPlan), costPlan.payroll)],
  ['Déficit a equacionar, sem o plano em vigor', 'money', ({ amortisation }) => amortisation?.deficit.whole],
  ['Limite de déficit atuarial (LDA) adotado', 'money', ({ amortisation }) => amortisation?.chosen.limit],
  ['Ano em que os ativos se esgotam', 'whole', ({ projection }) => projection.runsOutIn ?? 'Não se esgotam'],
  [
    'Verificações de hipóteses fora do limite',
    'count',
    ({ checks }) => sum(checks, (check) => Number(passes(check) === false)),
  ],
  ['Verificações não feitas', 'count', ({ checks }) => sum(checks, (check) => Number(passes(check) === undefined))],
];

export function summarySheet(valuation: Valuation, funds: Subject[], charts: Block[]): Sheet {
  const table: Table = {
    kind: 'table',
    columns: [
      { heading: 'Geração atual', format: 'text' },
      ...funds.map(({ fund }) => ({ heading: fund.name, format: 'money' as const })),
    ],
    rows: ROWS.map(([label, format, of, isStrong]): Cell[] => [
      isStrong ? strong(label) : label,
      ...funds.map((fund) => ({ value: of(fund), format: format === 'text' ? undefined : format, strong: isStrong })),
    ]),
  };
  return page(valuation, 'Resumo', 'Resultados da avaliação atuarial do RPPS', [
    ...notices(valuation),
    table,
    note('Parte dos parâmetros legais não foi conferida em texto oficial. A aba "A confirmar" lista cada um.'),
    ...charts,
    colophon(valuation),
  ]);
}

export function notices(valuation: Valuation): Block[] {
  const text = leftOutNotice({ ...valuation, language: LANGUAGE });
  return text === undefined ? [] : [{ kind: 'notice', text }];
}
