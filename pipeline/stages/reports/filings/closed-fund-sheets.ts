import { discountFactor } from '../../../../src/basis/time.js';
import { sum } from '../../../../src/sum.js';
import type { Sheet, Table } from '../../../io/workbook/types.js';
import type { Filings } from '../../valuation/filings.js';
import type { Valuation } from '../../valuation/result.js';
import { heading, note, ratio } from '../sheets/parts.js';
import { colophon, lines, page, strong, yesOrNo } from './page.js';
import { settingsSheet } from './settings-sheet.js';
import { notices } from './summary-sheet.js';

export function closedFundSheets(valuation: Valuation, efpc: NonNullable<Filings['efpc']>): Sheet[] {
  const { settings, corridor, provisions } = efpc;
  const { deficit, contingency } = settings;
  const rate = valuation.measures.equivalentRate;
  const rows = efpc.flows.map(({ year, benefits, contributions }, t) => {
    const [time, net] = [t + settings.duration_point, benefits - contributions];
    const value = net * discountFactor(valuation.basis, time);
    return [year, time, benefits, contributions, net, value, time * value];
  });
  const money = ['Benefícios', 'Contribuições sobre eles', 'Fluxo líquido', 'Valor atual', 'Valor atual × prazo'];
  const table: Table = {
    kind: 'table',
    columns: [
      { heading: 'Ano', format: 'whole' },
      { heading: 'Prazo', format: 'decimal' },
      ...money.map((heading) => ({ heading, format: 'money' as const })),
    ],
    rows,
    total: ['Total', undefined, ...money.map((_, at) => sum(rows, (row) => row[at + 2]))],
  };
  const isInside =
    corridor && rate !== undefined ? rate >= corridor.least - 1e-12 && rate <= corridor.most + 1e-12 : undefined;
  return [
    page(valuation, 'Solvência', 'Limites de solvência do plano', [
      ...notices(valuation),
      lines(
        ['Provisões matemáticas', provisions],
        ['Patrimônio de cobertura', efpc.assets],
        ['Superávit (+) ou déficit (−)', strong(efpc.result)],
        ['Duração do passivo, em anos', efpc.duration, 'decimal'],
      ),
      heading('Déficit'),
      lines(
        ['Limite de déficit, sobre as provisões', ratio(efpc.deficitLimit, provisions), 'percent'],
        ['Limite de déficit', efpc.deficitLimit],
        ['Ajuste de precificação', settings.pricing_adjustment],
        ['Déficit após o ajuste', efpc.adjustedDeficit],
        ['Mínimo a equacionar', strong(efpc.toAmortise)],
        ['Prazo máximo, em anos', efpc.longestTerm, 'decimal'],
      ),
      heading('Superávit'),
      lines(
        ['Limite da reserva de contingência, sobre as provisões', ratio(efpc.contingencyLimit, provisions), 'percent'],
        ['Limite da reserva de contingência', efpc.contingencyLimit],
        ['Reserva de contingência', strong(efpc.contingencyReserve)],
        ['Reserva especial', strong(efpc.specialReserve)],
      ),
      ...(corridor
        ? [
            heading('Taxa de juros'),
            lines(
              ['Ponto mais próximo da tabela, em anos', corridor.point.duration, 'decimal'],
              ['Taxa parâmetro', corridor.point.rate, 'percent'],
              ['Limite inferior', corridor.least, 'percent'],
              ['Limite superior', corridor.most, 'percent'],
              ['Taxa da avaliação', rate, 'percent'],
              ['Dentro do intervalo', isInside === undefined ? undefined : yesOrNo(isInside), 'text'],
            ),
          ]
        : []),
      note('Os limites valem para as provisões de benefício definido. A aba "A confirmar" lista os parâmetros usados.'),
      {
        kind: 'chart',
        type: 'line',
        title: 'Benefícios líquidos de contribuições',
        table,
        categories: 0,
        series: [4, 5],
      },
      colophon(valuation),
    ]),
    page(valuation, 'Duração', 'Duração do passivo', [
      note('A duração é o total da última coluna dividido pelo da penúltima.'),
      table,
    ]),
    settingsSheet(
      valuation,
      [
        ['Fração do ano em que cai cada fluxo, na duração', 'efpc.duration_point', settings.duration_point],
        ['Mínimo a equacionar, sobre as provisões', 'efpc.deficit.least_share', deficit.least_share, 'percent'],
        ['Prazo de equacionamento, em durações', 'efpc.deficit.term_multiple', deficit.term_multiple],
        ['Reserva de contingência: base', 'efpc.contingency.base', contingency.base, 'percent'],
        ['Reserva de contingência: por ano de duração', 'efpc.contingency.share', contingency.share, 'percent'],
        ['Reserva de contingência: teto', 'efpc.contingency.most', contingency.most, 'percent'],
        [
          'Anos de reserva especial até a revisão do plano',
          'efpc.contingency.revision_years',
          contingency.revision_years,
        ],
        ['Menor taxa, sobre a taxa parâmetro', 'efpc.corridor.floor_share', settings.corridor.floor_share, 'percent'],
        ['Maior taxa: acréscimo à taxa parâmetro', 'efpc.corridor.margin', settings.corridor.margin, 'percent'],
      ],
      'O limite de déficit padrão, 1% × (duração − 4) × provisões, é o do art. 29 da Resolução CNPC 30/2018. Confirme se ele continua em vigor; efpc.deficit.share e efpc.deficit.offset o alteram.',
    ),
  ];
}
