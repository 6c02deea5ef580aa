import type { CostPlan, Financing } from '../../../../src/brazil/cost-plan.js';
import { sum } from '../../../../src/sum.js';
import type { Cell, Sheet, Table } from '../../../io/workbook/types.js';
import { heading, note, ratio } from '../sheets/parts.js';
import { TERMS } from '../words/terms.js';
import { fundPage, LANGUAGE, strong, type Subject } from './page.js';

const FINANCING: Record<Financing, string> = {
  advance: 'Capitalização',
  terminal: 'Repartição de capitais de cobertura',
  'pay-as-you-go': 'Repartição simples',
};

export function normalCostOf({ costs, expenses }: CostPlan): number {
  return sum(costs, ({ cost }) => cost) + expenses;
}

export function ratesInForceOf({ inForce }: CostPlan): number {
  return sum(Object.values(inForce));
}

export function costSheet(subject: Subject): Sheet {
  const { costPlan: plan, filings, fund } = subject;
  const { costs, payroll, expenses, inForce, balancingRate } = plan;
  const row = (label: Cell, detail: Cell, amount: number): Cell[] => [label, detail, amount, ratio(amount, payroll)];
  const table = (first: string, second: string, rows: Cell[][], total?: Cell[]): Table => ({
    kind: 'table',
    columns: [
      { heading: first, format: 'text' },
      { heading: second, format: 'text' },
      { heading: 'Valor no ano', format: 'money' },
      { heading: 'Sobre a folha', format: 'percent' },
    ],
    rows,
    total,
  });
  const [cost, rates] = [normalCostOf(plan), ratesInForceOf(plan)];
  const ofExpenses = expenses > 0 ? [row('Outras despesas', undefined, expenses)] : [];
  const byBenefit = table(
    'Benefício',
    'Regime financeiro',
    [
      ...costs.map((each) => row(each.benefit ?? 'Benefícios já concedidos', FINANCING[each.financing], each.cost)),
      ...ofExpenses,
    ],
    row('Custo normal', undefined, cost),
  );
  const byRegime = Object.entries(FINANCING).flatMap(([kind, name]) => {
    const own = costs.filter(({ financing }) => financing === kind);
    return own.length > 0
      ? [
          row(
            name,
            undefined,
            sum(own, (each) => each.cost),
          ),
        ]
      : [];
  });
  const method =
    fund.regime === 'funded'
      ? `Método de financiamento: ${TERMS[LANGUAGE].method[filings.rules.costMethod]}.`
      : 'Em repartição simples, o custo é o que se paga no ano, antes das contribuições de aposentados e pensionistas.';
  return fundPage(subject, 'Custeio', 'Plano de custeio', [
    note(
      `${method} Os valores são os do primeiro ano, trazidos à data-base, como a folha. As provisões usam as alíquotas em vigor.`,
    ),
    heading('Custo normal por benefício'),
    byBenefit,
    heading('Custo normal por regime financeiro'),
    table('Regime financeiro', '', [...byRegime, ...ofExpenses]),
    heading('Alíquotas em vigor'),
    table('Contribuição', '', [
      row('Folha de contribuição', undefined, payroll),
      row('Ente', undefined, inForce.employer),
      row('Segurados ativos', undefined, inForce.members),
      ...(inForce.terminal > 0
        ? [row('Custeio à parte dos capitais de cobertura', 'Suposto igual ao custo', inForce.terminal)]
        : []),
      row(strong('Total em vigor'), undefined, rates),
      row(strong('Sobra (+) ou falta (−) ante o custo normal'), undefined, rates - cost),
      ...(balancingRate === undefined
        ? []
        : [row('Alíquota de equilíbrio, pelo método agregado', undefined, balancingRate * payroll)]),
    ]),
    note(
      'A alíquota de equilíbrio é a que, sobre toda a folha futura dos atuais ativos, zeraria o resultado sem plano de amortização nem parcelamentos. Não inclui os capitais de cobertura.',
    ),
    ...(payroll > 0 && costs.length > 0
      ? [
          {
            kind: 'chart' as const,
            type: 'column' as const,
            title: 'Custo normal sobre a folha',
            table: byBenefit,
            categories: 0,
            series: [3],
          },
        ]
      : []),
  ]);
}
