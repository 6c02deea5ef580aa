import { passes, type Assumption, type Check } from '../../../../src/brazil/assumption-checks.js';
import type { Format, Sheet } from '../../../io/workbook/types.js';
import { field, heading, note, tableOf } from '../sheets/parts.js';
import { TERMS } from '../words/terms.js';
import { fundPage, LANGUAGE, lines, strong, type Subject } from './page.js';

const ASSUMPTIONS: Record<Assumption, [label: string, format: Format]> = {
  interest: ['Taxa de juros', 'percent'],
  healthy: ['Expectativa de vida de válidos', 'decimal'],
  disabled: ['Expectativa de vida de inválidos', 'decimal'],
  spouse: ['Expectativa de vida de pensionistas', 'decimal'],
  disability: ['Soma das taxas de invalidez', 'factor'],
  turnover: ['Maior taxa de rotatividade', 'percent'],
  salaryGrowth: ['Crescimento médio da remuneração', 'percent'],
  compensation: ['Compensação sobre os benefícios a conceder', 'percent'],
};

export function assumptionsSheet(subject: Subject): Sheet {
  const { checks, horizons, allowedRate, fund, basis } = subject;
  const format = ({ assumption }: Check): Format => ASSUMPTIONS[assumption][1];
  const table = tableOf<Check>(
    [
      field(
        'Hipótese',
        'text',
        ({ assumption, sex }) =>
          ASSUMPTIONS[assumption][0] + (sex ? `: ${TERMS[LANGUAGE].sexes[sex].toLowerCase()}` : ''),
      ),
      field('Na avaliação', 'decimal', (check) => ({ value: check.found, format: format(check) })),
      field('Mínimo', 'decimal', (check) => ({
        value: check.bound === 'least' ? check.limit : undefined,
        format: format(check),
      })),
      field('Máximo', 'decimal', (check) => ({
        value: check.bound === 'most' ? check.limit : undefined,
        format: format(check),
      })),
      field('Idade média', 'whole', ({ age }) => age),
      field('Situação', 'text', (check) =>
        passes(check) ? 'Atende' : strong(passes(check) === false ? 'Não atende' : 'Não verificada'),
      ),
    ],
    checks,
  );
  const { discountRate } = basis.economy;
  const weighting = fund.previousRate ?? (typeof discountRate === 'number' ? discountRate : 'Curva');
  return fundPage(subject, 'Hipóteses', 'Duração, taxa de juros e limites das hipóteses', [
    heading('Duração do passivo e taxa de juros'),
    lines(
      ['Duração do passivo, em anos', horizons.duration, 'decimal'],
      [
        fund.previousRate === undefined ? 'Ponderada à taxa desta avaliação' : 'Ponderada à taxa da avaliação anterior',
        weighting,
        'percent',
      ],
      ['Ponto mais próximo da tabela, em anos', allowedRate?.point.duration, 'decimal'],
      ['Taxa parâmetro', allowedRate?.point.rate, 'percent'],
      ['Acréscimo por metas atingidas', allowedRate?.bonus, 'percent'],
      ['Meta de rentabilidade', fund.targetReturn, 'percent'],
      ['Maior taxa admitida', allowedRate && strong(allowedRate.rate), 'percent'],
    ),
    note(
      'A duração é o prazo médio dos benefícios, líquidos das contribuições de aposentados e pensionistas, ponderado pelo valor atual.' +
        (allowedRate
          ? ''
          : ' Sem ela ou sem a tabela de taxas parâmetro (rpps.parameter_rates), a taxa de juros não é verificada.'),
    ),
    heading('Limites'),
    table,
    note(
      'A expectativa de vida é a completa, na idade média de cada grupo. Invalidez, rotatividade e remuneração são as da carreira de um ingressante típico, a mesma da tábua de serviço de valuation.xlsx; a invalidez é somada da idade média até a aposentadoria dele.',
    ),
  ]);
}
