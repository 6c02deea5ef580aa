import { STATEMENT_LINES } from '../../../../src/brazil/statement-layout.js';
import { cents } from '../../../../src/brazil/statement.js';
import { sum } from '../../../../src/sum.js';
import type { Sheet } from '../../../io/workbook/types.js';
import { field, heading, note, tableOf } from '../sheets/parts.js';
import { fundPage, lines, strong, type Subject } from './page.js';

export function statementSheet(subject: Subject): Sheet {
  const { lines: values, bridge } = subject;
  const table = tableOf<(typeof STATEMENT_LINES)[number]>(
    [
      field('Código', 'text', ([code, , isTitle]) => ({ value: String(code), strong: isTitle })),
      field('Descrição', 'text', ([, caption, isTitle]) => ({ value: caption, strong: isTitle, indent: !isTitle })),
      field('Geração atual', 'money', ([code, , isTitle]) => ({ value: values[code], strong: isTitle })),
    ],
    STATEMENT_LINES,
  );
  const remarks = [
    bridge.expenses > 0 && 'As outras despesas (239901 no fluxo) não têm linha própria, e estão em 227000.',
    values[500000] > 0 &&
      values[509001] === values[500000] &&
      'Os ativos não foram informados por segmento, e estão todos em 509001.',
    'A série 900 traz as receitas e as despesas do primeiro ano do fluxo, sem a rentabilidade dos ativos.',
  ];
  return fundPage(subject, 'DRAA', 'Valores dos compromissos (DRAA)', [
    table,
    ...remarks.flatMap((text) => (text ? note(text) : [])),
  ]);
}

export function accountsSheet(subject: Subject): Sheet {
  const { accounts, lines: values } = subject;
  const total = cents(sum(accounts, ({ balance }) => balance));
  const expected = values[300000] + values[400000] - values[130101] - values[139901];
  const named = (items: string[], sign: string): string[] =>
    items.map(
      (item) =>
        `${sign} ${item.replace('cover_granted', '139901, parte concedida').replace('cover_to_be_granted', '139901, parte a conceder')}`,
    );
  const table = tableOf<Subject['accounts'][number]>(
    [
      field('Conta', 'text', ({ account }) => account),
      field('Título', 'text', ({ caption }) => caption),
      field('Saldo', 'money', ({ balance }) => balance),
      field('Linhas do DRAA', 'text', ({ add, subtract }) =>
        [...named(add, 'mais'), ...named(subtract, 'menos')].join('; '),
      ),
    ],
    accounts,
  );
  const rest = cents(expected - total);
  return fundPage(subject, 'PCASP', 'Provisões matemáticas por conta (PCASP)', [
    note('Saldos credores são positivos. O plano de contas muda a cada ano: confirme as contas no PCASP do exercício.'),
    { ...table, total: ['Total', undefined, total, undefined] },
    note(
      rest === 0
        ? 'O total é o das provisões do DRAA, menos o plano de amortização e a cobertura da insuficiência. Os parcelamentos não entram nestas contas.'
        : 'O total difere do das provisões do DRAA, menos o plano de amortização e a cobertura da insuficiência:',
    ),
    ...(rest === 0
      ? []
      : [
          {
            kind: 'table' as const,
            columns: table.columns,
            rows: [[undefined, 'Fora destas contas', rest, undefined]],
          },
        ]),
  ]);
}

export function reconciliationSheet(subject: Subject): Sheet {
  const { bridge, lines: values, file, filings, valuation, basis } = subject;
  const isRevalued = basis !== valuation.basis;
  return fundPage(subject, 'Conciliação', 'Da avaliação ao arquivo de fluxo atuarial', [
    heading('Provisões'),
    lines(
      ['Benefícios menos contribuições dos segurados avaliados', bridge.reserve],
      ['Contribuições destinadas à repartição de capitais de cobertura', bridge.setAside],
      ['Compensação previdenciária: a pagar menos a receber', bridge.compensation],
      ['Outras despesas', bridge.expenses],
      ['Provisões matemáticas no DRAA', strong(values[300000] + values[400000])],
    ),
    ...(isRevalued
      ? [
          note(
            'Este fundo foi reavaliado com a sua própria taxa de juros ou, por ser de repartição, sem capitais de cobertura. valuation.xlsx e members.csv usam as hipóteses gerais.',
          ),
        ]
      : []),
    heading('Resultado'),
    lines(
      ['Ativos garantidores', values[500000]],
      ['Plano de amortização, parcelamentos e cobertura da insuficiência', values[130000]],
      ['Resultado atuarial no DRAA', strong(values[600000])],
      ['Efeito do momento do desconto', cents(bridge.timing)],
      ['Efeito dos fatores arredondados', bridge.rounding],
      ['Resultado no arquivo de fluxo atuarial', strong(file.result)],
    ),
    note(
      `O arquivo desconta cada ano do seu ${filings.rules.firstInstant === 1 ? 'fim' : 'início'}. Se a avaliação faz o mesmo, o efeito do momento do desconto é zero. O leiaute arredonda o fator de cada ano a cinco casas, e tira dele o do ano seguinte; o DRAA usa os fatores exatos.`,
    ),
  ]);
}
