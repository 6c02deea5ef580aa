import { translated } from '../../src/language.js';
import { comma } from './message.js';
import { showNumber } from './show-number.js';

/** The sections `rpps` and `efpc`. */
export const FILINGS = translated(
  {
    fundName: () => [
      "This name would not tell the fund's files from another's.",
      'Give each fund a name with letters or digits of its own.',
    ],
    takesEveryone: () => [
      'This fund has no `when`, and so would leave no member for the funds after it.',
      'Give it a condition, such as `when: fund == "funded"`, or put it last.',
    ],
    noAssets: ({ several }: { several: boolean }) => [
      'The filings need the assets.',
      several ? 'Give this fund its own `assets`, even if they are 0.' : 'Give `assets`, even if they are 0.',
    ],
    assetsDiffer: ({ total }: { total: number }) => [
      `The funds' assets add up to ${showNumber('en', total, 2)}, and the filings use those.`,
      'Make the two agree.',
    ],
    yearsReversed: () => ['The last year is before the first.', 'Write them in order, as in 2026-2055.'],
    yearTwice: () => [
      'One of these years already has a value.',
      'Give each year once. To drop years that come through `extends`, set them to null.',
    ],
    notAmong: ({ known, meant }: { known: string[]; meant?: string }) => [
      `This is none of those that the config has and that can go here: ${known.join(', ') || 'there are none'}.`,
      meant ? `Did you mean "${meant}"?` : 'Give one of them, or remove it.',
    ],
    mixedExits: ({ name }: { name: string }) => [
      "The cash-flow file has separate columns for retirement, disability and death, and this benefit's payments are not kept apart.",
      `Make it one benefit for each exit, or choose its columns, as in \`rpps.benefits: {${name}: retirement}\`.`,
    ],
    otherTiming: ({ matching }: { matching: string }) => [
      'The cash-flow file discounts each year from another point than the valuation does, so it will not total to the provisions.',
      `Set \`economy.discount_at: ${matching}\`. rpps.xlsx shows the difference.`,
    ],
    terminalCostUnstated: () => [
      "The filings take the plan's contributions as already net of the cost of its terminal benefits. If they are not, the provisions are too low.",
      'Set `rpps.rates_include_terminal_cost` to true if the rates are the whole of those in law, or else to false.',
    ],
    notRatesByDuration: () => [
      'This is not the name of a lookup table whose one key is the duration.',
      'Add one under `tables`, as in `rates: {file: rates.csv, by: duration}`, and give its name.',
    ],
    ratesInPercent: ({ duration, rate }: { duration: number; rate: number }) => [
      `The rate for a duration of ${duration} is ${rate}, which is no real rate of interest.`,
      'Write 4.9% as 0.049 or, for a file, add `unit: percent`.',
    ],
    emptyFund: () => ['No member is in this fund, so its filings have no benefits.', 'Check its `when`, or remove it.'],
    checksFail: ({ fund, count }: { fund: string; count: number }) => [
      `In "${fund}", ${count} of the checks of the assumptions against their limits failed.`,
      'See them in rpps.xlsx.',
    ],
    outsideRates: ({ duration, nearest }: { duration: number; nearest: number }) => [
      `The duration is ${duration} years, and the nearest in the table of parameter rates is ${nearest}.`,
      'Complete the table.',
    ],
    noLimit: ({ fund }: { fund: string }) => [
      `"${fund}" has none of the members that this limit is based on, so its whole deficit is amortised.`,
      'Choose another limit.',
    ],
    termTooLong: ({ fund, longest }: { fund: string; longest: number }) => [
      `For "${fund}", this is longer than the ${longest} years that the limit allows.`,
      'Shorten it, unless a rule of its own gives the regime longer.',
    ],
    contributionsTooLow: ({ fund }: { fund: string }) => [
      `In "${fund}", the terminal benefits cost more than all the contributions on pay. The provisions leave out the excess.`,
      'Check the rates, or fund those benefits in advance.',
    ],
  },
  {
    fundName: () => [
      'Este nome não distinguiria os arquivos do fundo dos de outro.',
      'Dê a cada fundo um nome com letras ou algarismos próprios.',
    ],
    takesEveryone: () => [
      'Este fundo não tem `when`, e não deixaria nenhum segurado para os fundos seguintes.',
      'Dê-lhe uma condição, como `when: fund == "funded"`, ou ponha-o por último.',
    ],
    noAssets: ({ several }) => [
      'Os demonstrativos precisam dos ativos garantidores.',
      several ? 'Informe `assets` neste fundo, mesmo que seja 0.' : 'Informe `assets`, mesmo que seja 0.',
    ],
    assetsDiffer: ({ total }) => [
      `Os ativos dos fundos somam ${showNumber('pt-BR', total, 2)}, e são eles que os demonstrativos usam.`,
      'Faça os dois valores coincidirem.',
    ],
    yearsReversed: () => ['O último ano é anterior ao primeiro.', 'Escreva-os em ordem, como em 2026-2055.'],
    yearTwice: () => [
      'Um destes anos já tem valor.',
      'Informe cada ano uma só vez. Para retirar anos herdados por `extends`, dê-lhes null.',
    ],
    notAmong: ({ known, meant }) => [
      `Não é nenhum dos que a configuração tem e que cabem aqui: ${known.join(', ') || 'não há nenhum'}.`,
      meant ? `Seria "${meant}"?` : 'Informe um deles, ou remova-o.',
    ],
    mixedExits: ({ name }) => [
      'O fluxo atuarial separa aposentadoria, invalidez e morte, e os pagamentos deste benefício não ficam separados.',
      `Faça um benefício para cada saída, ou escolha as colunas dele, como em \`rpps.benefits: {${name}: retirement}\`.`,
    ],
    otherTiming: ({ matching }) => [
      'O fluxo atuarial desconta cada ano de um ponto diferente do da avaliação, e o seu total não será o das provisões.',
      `Use \`economy.discount_at: ${matching}\`. rpps.xlsx mostra a diferença.`,
    ],
    terminalCostUnstated: () => [
      'Os demonstrativos tomam as contribuições do plano como já líquidas do custo dos benefícios em repartição de capitais de cobertura. Se não forem, as provisões ficam subestimadas.',
      'Informe `rpps.rates_include_terminal_cost`: true se as alíquotas são as da lei, inteiras; senão, false.',
    ],
    notRatesByDuration: () => [
      'Não é o nome de uma tabela de consulta cuja única chave seja a duração.',
      'Inclua uma em `tables`, como `taxas: {file: taxas.csv, by: duracao}`, e informe o nome dela.',
    ],
    ratesInPercent: ({ duration, rate }) => [
      `A taxa para a duração ${comma(duration)} é ${comma(rate)}, que não é uma taxa real de juros.`,
      'Escreva 4,9% como 0.049 ou, para um arquivo, inclua `unit: percent`.',
    ],
    emptyFund: () => [
      'Nenhum segurado está neste fundo, e os seus demonstrativos não têm benefícios.',
      'Confira o `when`, ou remova o fundo.',
    ],
    checksFail: ({ fund, count }) => [
      `Em "${fund}", ${count} das verificações das hipóteses ${count === 1 ? 'ficou' : 'ficaram'} fora do limite.`,
      'Veja-as em rpps.xlsx.',
    ],
    outsideRates: ({ duration, nearest }) => [
      `A duração é de ${comma(duration)} anos, e a mais próxima na tabela de taxas parâmetro é ${comma(nearest)}.`,
      'Complete a tabela.',
    ],
    noLimit: ({ fund }) => [
      `"${fund}" não tem os segurados em que este limite se baseia, e todo o seu déficit é amortizado.`,
      'Escolha outro limite.',
    ],
    termTooLong: ({ fund, longest }) => [
      `Para "${fund}", o prazo passa dos ${longest} anos que o limite permite.`,
      'Reduza-o, salvo se uma regra própria der mais prazo ao regime.',
    ],
    contributionsTooLow: ({ fund }) => [
      `Em "${fund}", os benefícios em repartição de capitais de cobertura custam mais que todas as contribuições sobre a folha. As provisões não incluem o excesso.`,
      'Confira as alíquotas, ou financie esses benefícios por capitalização.',
    ],
  },
);
