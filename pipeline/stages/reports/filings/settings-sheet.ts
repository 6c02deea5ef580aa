import type { Rate } from '../../../../src/basis/basis.js';
import { flowTitle } from '../../../../src/brazil/flow-file.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Format, Sheet, Value } from '../../../io/workbook/types.js';
import type { RegimeFilings } from '../../valuation/filings.js';
import type { Valuation } from '../../valuation/result.js';
import { field, note, tableOf } from '../sheets/parts.js';
import { rateInWords } from '../sheets/rate-words.js';
import { LANGUAGE, page, yesOrNo } from './page.js';

/** A setting whose value has not been read in an official text. */
export type Unconfirmed = [subject: string, key: string, value: Value, format?: Format];

export function settingsSheet(valuation: Valuation, settings: Unconfirmed[], ...notes: string[]): Sheet {
  const shown = ([, , value, format = 'number']: Unconfirmed): string =>
    typeof value === 'boolean' ? yesOrNo(value) : displayed(value ?? 'Não informado', format, LANGUAGE);
  return page(valuation, 'A confirmar', 'Parâmetros a confirmar', [
    {
      kind: 'notice',
      text: 'Estes valores não foram conferidos em texto oficial. Confirme cada um no texto em vigor, e corrija-o na configuração.',
    },
    tableOf<Unconfirmed>(
      [
        field('Parâmetro', 'text', ([subject]) => subject),
        field('Valor usado', 'text', shown),
        field('Chave', 'text', ([, key]) => key),
      ],
      settings,
    ),
    ...[...(valuation.notes ?? []), ...notes].map(note),
  ]);
}

const REVERSIONS = {
  survivors: 'Pensões concedidas (215001)',
  retirement: 'A da própria aposentadoria',
  'to-be-granted': 'Pensões a conceder (226000)',
};

export function regimeSettings({ settings, rules }: RegimeFilings): Unconfirmed[] {
  const { amortisation: terms } = settings;
  const table = (rate?: Rate): Value => rate && rateInWords(rate, LANGUAGE);
  const percent = (share: number): string => displayed(share, 'percent', LANGUAGE);
  const shares = terms.interest_share;
  const required =
    typeof shares === 'number'
      ? percent(shares)
      : [
          ...Object.entries(shares).map(([years, share]) => `${years}: ${percent(share)}`),
          `demais anos: ${percent(1)}`,
        ].join('; ');
  const general: Unconfirmed[] = [
    ['Primeiro instante do fluxo', 'first_instant', settings.first_instant],
    [
      'Coluna das pensões deixadas pelos atuais aposentados',
      'retirees_reversions',
      REVERSIONS[settings.retirees_reversions],
    ],
    ['Fração do ano em que cai cada fluxo, na duração', 'duration_point', settings.duration_point],
    [
      'A duração inclui a compensação a pagar',
      'duration_includes_compensation',
      settings.duration_includes_compensation,
    ],
    ['As receitas do RREO incluem a rentabilidade', 'rreo_includes_return', settings.rreo_includes_return],
    ['Tábua mínima de mortalidade', 'minimum_mortality', table(rules.limits.mortality)],
    ['Tábua mínima de entrada em invalidez', 'minimum_disability', table(rules.limits.disability)],
    ['Crescimento real mínimo da remuneração', 'minimum_salary_growth', settings.minimum_salary_growth, 'percent'],
    ['Rotatividade máxima', 'maximum_turnover', settings.maximum_turnover, 'percent'],
    [
      'Compensação máxima, sobre os benefícios a conceder',
      'maximum_compensation',
      settings.maximum_compensation,
      'percent',
    ],
    ['Os ativos cobrem primeiro os benefícios concedidos', 'amortisation.granted_first', terms.granted_first],
    ['a, em LDA = duração × a / 100 × déficit a conceder', 'amortisation.duration_factor', terms.duration_factor],
    [
      'b, em LDA = (sobrevida − b) / 100 × déficit a conceder',
      'amortisation.life_expectancy_offset',
      terms.life_expectancy_offset,
    ],
    ['Prazo sem LDA, em anos', 'amortisation.years_without_limit', terms.years_without_limit],
    ['Prazo pela duração, em durações', 'amortisation.duration_multiple', terms.duration_multiple],
    [
      'Prazo pela sobrevida, em tempos até a aposentadoria',
      'amortisation.retirement_multiple',
      terms.retirement_multiple,
    ],
    ['Prazo adotado, em anos', 'amortisation.years', terms.years ?? 'O máximo'],
    ['Parcela dos juros que o pagamento deve alcançar', 'amortisation.interest_share', required],
    [
      'Crescimento anual da folha nos planos de amortização',
      'amortisation.payroll_growth',
      terms.payroll_growth,
      'percent',
    ],
    ['Crescimento anual da alíquota crescente', 'amortisation.share_growth', terms.share_growth, 'percent'],
  ];
  const ofFunds = rules.funds.flatMap(({ name, regime, title, previousRate }): Unconfirmed[] => {
    const isNamed = Object.hasOwn(settings.funds, name);
    const [key, of] = [`funds.${isNamed ? name : 'NOME'}`, rules.funds.length > 1 ? `: ${name}` : ''];
    const chart = isNamed && settings.funds[name].accounts ? 'As da configuração' : 'PCASP de 2021';
    // Only the funded plan's title has been seen on a filed file.
    const heading: Unconfirmed = [
      `Título do fluxo${of}`,
      `${key}.title`,
      (title ?? flowTitle(regime, 'current')).replace(/ +/g, ' '),
    ];
    return [
      [`Taxa que pondera a duração${of}`, `${key}.previous_rate`, previousRate ?? 'A desta avaliação', 'percent'],
      [`Contas contábeis${of}`, `${key}.accounts`, chart],
      ...(regime === 'funded' ? [] : [heading]),
    ];
  });
  return [...general, ...ofFunds].map(([subject, key, ...value]) => [subject, `rpps.${key}`, ...value]);
}
