import type { LimitOption, ScheduleYear } from '../../../../src/brazil/amortisation.js';
import { eachYear } from '../../../../src/brazil/flow-file.js';
import type { Amortisation } from '../../../../src/brazil/fund-filing.js';
import type { LimitBasis } from '../../../../src/brazil/rules.js';
import { sum } from '../../../../src/sum.js';
import type { Block, Sheet, Table } from '../../../io/workbook/types.js';
import { field, heading, note, ratio, tableOf } from '../sheets/parts.js';
import { fundPage, lines, strong, yesOrNo, type Subject } from './page.js';

type Schedule = Amortisation['schedules'][number];

const LIMITS: Record<LimitBasis, string> = {
  none: 'Sem LDA',
  duration: 'Pela duração do passivo',
  'life-expectancy': 'Pela sobrevida média',
};

const SHAPES: Record<Schedule['shape'], string> = {
  level: 'Aportes constantes',
  'level-share': 'Alíquota constante',
  'rising-share': 'Alíquota crescente',
  'in-force': 'Plano em vigor',
};

export function amortisationSheets(subject: Subject): Sheet[] {
  const { amortisation, lines: values, horizons } = subject;
  if (!amortisation) return [];
  const { deficit, options, chosen, schedules } = amortisation;
  const debt = deficit.whole - chosen.limit;
  const position = lines(
    ['Provisões matemáticas', values[300000] + values[400000]],
    ['Ativos garantidores', values[500000]],
    ['Parcelamentos', values[130201]],
    ['Déficit a equacionar', strong(deficit.whole)],
    ['Parte dos benefícios concedidos', deficit.granted],
    ['Parte dos benefícios a conceder', deficit.toBeGranted],
    ['Duração do passivo, em anos', horizons.duration, 'decimal'],
    ['Sobrevida média dos inativos, em anos', horizons.lifeExpectancy, 'decimal'],
    ['Tempo médio até a aposentadoria, em anos', horizons.toRetirement, 'decimal'],
  );
  const sheet = (blocks: Block[]): Sheet =>
    fundPage(subject, 'Déficit', 'Equacionamento do déficit', [position, ...blocks]);
  if (deficit.whole === 0) return [sheet([note('Não há déficit a equacionar.')])];

  const limits = tableOf<LimitOption>(
    [
      field('Base do limite', 'text', (option) =>
        option === chosen ? strong(`${LIMITS[option.basis]} (adotado)`) : LIMITS[option.basis],
      ),
      field('LDA', 'money', ({ limit }) => limit),
      field('A amortizar', 'money', ({ limit }) => deficit.whole - limit),
      field('Concedidos', 'whole', ({ parts }) => parts[0].years, 'Prazo máximo, em anos'),
      field('A conceder', 'whole', ({ parts }) => parts.at(-1)?.years, 'Prazo máximo, em anos'),
    ],
    options,
  );
  const compared = tableOf<Schedule>(
    [
      field('Forma', 'text', ({ shape }) => SHAPES[shape]),
      field('Primeiro pagamento', 'money', ({ years }) => years[0].payment),
      field('Saldo ao final', 'money', ({ years }) => years.at(-1)?.closing),
      field('Anos', 'whole', ({ years }) => years.length),
      field('Anos reprovados no teste dos juros', 'whole', ({ years }) => sum(years, ({ passes }) => Number(!passes))),
      field('Primeira alíquota', 'percent', ({ years }) => ratio(years[0].payment, years[0].payroll)),
    ],
    schedules,
  );
  const payments: Table = {
    kind: 'table',
    columns: [
      { heading: 'Ano', format: 'whole' },
      ...schedules.map(({ shape }) => ({ heading: SHAPES[shape], format: 'money' as const })),
    ],
    rows: eachYear((t) => t, Math.max(0, ...schedules.map(({ years }) => years.length))).map((t) => [
      subject.basis.firstYear + t,
      ...schedules.map(({ years }) => years[t]?.payment ?? 0),
    ]),
  };
  const limit = [heading('Limite de déficit atuarial (LDA)'), limits];
  if (schedules.length === 0) return [sheet(limit)];
  return [
    sheet([
      ...limit,
      heading('Formas de amortizar'),
      lines(['Valor a amortizar', strong(debt)], ['Valor atual do plano em vigor', values[130101]]),
      compared,
      {
        kind: 'chart',
        type: 'line',
        title: 'Pagamentos anuais',
        table: payments,
        categories: 0,
        series: schedules.map((_, at) => at + 1),
      },
    ]),
    fundPage(subject, 'Amortização', 'Planos de amortização', [
      note(
        'Os pagamentos são feitos no fim de cada ano. A folha é a do primeiro ano, com o crescimento configurado, como se os ativos fossem repostos. No teste dos juros, o pagamento deve alcançar a parcela exigida dos juros do ano.',
      ),
      ...schedules.flatMap(({ shape, years }) => [heading(SHAPES[shape]), scheduleTable(years)]),
      heading('Pagamentos lado a lado'),
      payments,
    ]),
  ];
}

function scheduleTable(years: ScheduleYear[]): Table {
  return tableOf<ScheduleYear>(
    [
      field('Ano', 'whole', ({ year }) => year),
      field('Folha', 'money', ({ payroll }) => payroll),
      field('Saldo inicial', 'money', ({ opening }) => opening),
      field('Juros', 'money', ({ interest }) => interest),
      field('Pagamento', 'money', ({ payment }) => payment),
      field('Saldo final', 'money', ({ closing }) => closing),
      field('Alíquota', 'percent', ({ payment, payroll }) => ratio(payment, payroll)),
      field('Juros exigidos', 'percent', ({ required }) => required),
      field('Atende', 'text', ({ passes }) => (passes ? yesOrNo(true) : strong(yesOrNo(false)))),
    ],
    years,
  );
}
