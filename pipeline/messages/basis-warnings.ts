import { translated } from '../../src/language.js';
import { CONFIG_CURES, THOUSANDS_OR_DECIMALS } from './config-cures.js';
import { comma, type Message } from './message.js';

const percentOf = (rate: number): number => Number((100 * rate).toPrecision(12));

export interface Plateau {
  years: number;
  /** It is reached in one step, as on vesting, and not year by year. */
  isStep: boolean;
  /** It is paid on withdrawal too, so service earns it from the start. */
  isForLeavers: boolean;
}

const earnedFirst = ({ years, isStep }: Plateau): string => (isStep ? `{ to: ${years} }` : 'formula');

/** What a config may validly say but most likely does not mean, and where its basis does not suit the members. */
export const BASIS_WARNINGS = translated(
  {
    rateAsAmount: ({ amount }: { amount: number }) => [
      `This is ${amount} in money, not a rate.`,
      'For a rate, multiply it by salary or benefit.',
    ],
    highRate: ({ rate }: { rate: number }) => [
      `${rate} means ${percentOf(rate)}% a year.`,
      CONFIG_CURES.en.percentage({ percent: rate }),
    ],
    lowCapacity: () => ['It more than halves all pay and pensions.', 'Give what is left: 0.98 for a loss of 2%.'],
    highScale: ({ scale }: { scale: number }) => [
      `It multiplies every rate by ${scale}.`,
      CONFIG_CURES.en.percentage({ percent: scale }),
    ],
    swappedSexes: () => ["Women have a men's table, and men a women's.", 'Swap them.'],
    thousandsPoint: ({ typed }: { typed: string }) => [
      `${typed} stands beside pay or a pension, and is read as a number with three decimals.`,
      THOUSANDS_OR_DECIMALS.en(typed),
    ],
    noEffectWithout: ({ key }: { key: string }) => `It has no effect without ${key}.`,
    noEffectOnForm: ({ form }: { form: string }) => [`It has no effect on a ${form}.`, 'Remove it.'],
    pensionAfterDeath: () => [
      "This pays a pension for the member's own life, after death.",
      'Did you mean survivor-pension?',
    ],
    noSpouses: () => ['Nothing is paid to spouses, as family.married is 0 unless given.', 'Set family.married.'],
    onlyListedSpouses: () => [
      'Only spouses on the roster are paid, as family.married is 0 unless given.',
      'Set family.married, to 0 if the roster has every spouse.',
    ],
    unusedFormula: () => ['No formula uses it.', 'Check its name, or remove it.'],
    sameAsBase: () => ['It has the same assumptions and plan as the base.', 'Check what it changes.'],
    assetsOfOtherDate: ({ date }: { date: string }) => [
      `These assets are of ${date}, not of the date given by --date.`,
      'Disregard the surplus, or give that date a config of its own.',
    ],
    notFrozen: ({ variable }: { variable: string }) => [
      `tuc freezes service, salary and final_average, but not ${variable}: what grows with ${variable} is taken as already earned, and has no normal cost.`,
      'Write what is still to be earned with service. For the years from today use service less a roster column that holds the service today, in place of t.',
    ],
    fullyEarned: () => [
      'This retirement benefit does not use service, so tuc takes it as fully earned today.',
      'If it is earned over the career, multiply it by the part earned, such as min(1, service / 35), or use puc.',
    ],
    formulaWithoutService: () => [
      'The amount uses neither service nor an account, so by its formula it is fully earned today, and has no normal cost.',
      'If it is earned over the career, write attribution: linear, or a window such as { to: 10 }.',
    ],
    stoppedGrowing: (plateau: Plateau) => [
      `This benefit stops growing after ${plateau.years} years of service, but puc attributes it evenly from hire to exit.`,
      plateau.isForLeavers
        ? `Write attribution: ${earnedFirst(plateau)}. To keep it as it is, write attribution: linear.`
        : `Write attribution: { from: service - ${plateau.years} } if only the last years earn it, as when earlier leavers get nothing, or attribution: ${earnedFirst(plateau)} if the first do. To keep it as it is, write attribution: linear.`,
    ],
    emptyWindow: () => [
      'It does not end after it starts, so the benefit is attributed linearly.',
      'Make "to" greater than "from".',
    ],
    loneChoice: ({ choice }: { choice: string }) => [
      `No other benefit of the same exit has the choice ${choice}, so there is nothing to choose between.`,
      'Give its alternatives the same name, or remove the key.',
    ],
    noChildren: () => [
      'children is always 0, as no child is valued without family.child_age_limit.',
      'Set it to the age at which children stop being dependants.',
    ],
    youngParent: ({ age }: { age: number }) => [
      `This has a child born when the member is ${age}.`,
      "Give the member's age at each birth, such as [29, 33], and not the children's number or ages.",
    ],
    swappedKeys: ({ name, keys, given }: { name: string; keys: string[]; given: string }) => [
      `The table ${name} goes by ${keys.join(', then ')}, and is given ${given} in another key's place.`,
      `Write ${name}(${keys.join(', ')}).`,
    ],
    tableStartsLate: ({ table, age }: { table: Message; age: number }) => [
      `${table.message} starts at age ${age}, and younger lives are given its first rate.`,
      'Use a table that covers them, if they matter.',
    ],
    unclosedMortality: ({ age }: { age: number }) => [
      `Under this mortality lives reach age ${age}, where pensions are made to stop.`,
      'End it with a rate of 1.',
    ],
    noBenefits: () => ['The roster has active members, and the plan gives them nothing.', 'Add their benefits.'],
    unmatchedText: ({ text, column, meant }: { text: string; column: string; meant?: string }) => [
      `No member has "${text}" in the column ${column}.`,
      meant === undefined ? 'Check it against the roster.' : `Did you mean "${meant}"?`,
    ],
  },
  {
    rateAsAmount: ({ amount }) => [
      `Isto é o valor ${comma(amount)} em dinheiro, e não uma alíquota.`,
      'Para uma alíquota, multiplique por `salary` ou `benefit`.',
    ],
    highRate: ({ rate }) => [
      `${rate} significa ${comma(percentOf(rate))}% ao ano.`,
      CONFIG_CURES['pt-BR'].percentage({ percent: rate }),
    ],
    lowCapacity: () => [
      'Este fator reduz salários e benefícios a menos da metade.',
      'Informe o que resta: 0.98 para uma perda de 2%.',
    ],
    highScale: ({ scale }) => [
      `Todas as taxas são multiplicadas por ${comma(scale)}.`,
      CONFIG_CURES['pt-BR'].percentage({ percent: scale }),
    ],
    swappedSexes: () => ['As mulheres estão com a tábua masculina, e os homens com a feminina.', 'Inverta-as.'],
    thousandsPoint: ({ typed }) => [
      `${typed} aparece junto a um salário ou benefício, e é lido como número de três casas decimais.`,
      THOUSANDS_OR_DECIMALS['pt-BR'](typed),
    ],
    noEffectWithout: ({ key }) => `Não tem efeito sem \`${key}\`.`,
    noEffectOnForm: ({ form }) => [`Não tem efeito na forma \`${form}\`.`, 'Remova esta chave.'],
    pensionAfterDeath: () => [
      'Esta forma paga renda vitalícia ao próprio participante, depois de sua morte.',
      'Seria survivor-pension?',
    ],
    noSpouses: () => [
      'Nada é pago aos cônjuges, pois `family.married` vale 0 quando não é informado.',
      'Informe a probabilidade de haver cônjuge.',
    ],
    onlyListedSpouses: () => [
      'Só há reversão para os cônjuges que constam no cadastro, pois `family.married` vale 0 quando não é informado.',
      'Informe a probabilidade de haver cônjuge, ou 0 se o cadastro traz todos.',
    ],
    unusedFormula: () => ['Nenhuma fórmula usa este nome.', 'Confira a grafia, ou remova-o.'],
    sameAsBase: () => ['O cenário tem as mesmas hipóteses e o mesmo plano da base.', 'Confira o que ele altera.'],
    assetsOfOtherDate: ({ date }) => [
      `Este patrimônio é de ${date}, e não da data indicada em --date.`,
      'Desconsidere o resultado atuarial, ou crie uma configuração para essa data.',
    ],
    notFrozen: ({ variable }) => [
      `O método tuc congela service, salary e final_average, mas não ${variable}: o que cresce com ${variable} é tido como já adquirido, e fica sem custo normal.`,
      'Escreva com service o que ainda será adquirido. Para os anos a partir de hoje, use service menos uma coluna do cadastro com o tempo de serviço de hoje, no lugar de t.',
    ],
    fullyEarned: () => [
      'Este benefício de aposentadoria não usa service, e por isso o método tuc o considera todo adquirido hoje.',
      'Se ele é adquirido ao longo da carreira, multiplique-o pela parte adquirida, como min(1, service / 35), ou use puc.',
    ],
    formulaWithoutService: () => [
      'O valor não usa service nem uma conta, e por isso, pela fórmula, está todo adquirido hoje e fica sem custo normal.',
      'Se ele é adquirido ao longo da carreira, escreva `attribution: linear`, ou um período como `{ to: 10 }`.',
    ],
    stoppedGrowing: (plateau) => [
      `Este benefício deixa de crescer após ${plateau.years} anos de serviço, mas o método puc o atribui por igual da admissão à saída.`,
      plateau.isForLeavers
        ? `Escreva \`attribution: ${earnedFirst(plateau)}\`. Para manter como está, escreva \`attribution: linear\`.`
        : `Escreva \`attribution: { from: service - ${plateau.years} }\` se só os últimos anos dão direito a ele, como quando quem sai antes nada recebe, ou \`attribution: ${earnedFirst(plateau)}\` se são os primeiros. Para manter como está, escreva \`attribution: linear\`.`,
    ],
    emptyWindow: () => [
      'O período não termina depois de começar, e por isso a atribuição é linear.',
      'Faça `to` maior que `from`.',
    ],
    loneChoice: ({ choice }) => [
      `Nenhum outro benefício da mesma saída tem a opção ${choice}, e por isso não há entre o que escolher.`,
      'Dê o mesmo nome às alternativas, ou remova a chave.',
    ],
    noChildren: () => [
      '`children` vale sempre 0, pois nenhum filho é avaliado sem `family.child_age_limit`.',
      'Informe a idade em que os filhos deixam de ser dependentes.',
    ],
    youngParent: ({ age }) => [
      `Assim, um filho nasce quando o participante tem ${age} anos.`,
      'Informe a idade do participante em cada nascimento, como [29, 33], e não o número ou as idades dos filhos.',
    ],
    swappedKeys: ({ name, keys, given }) => [
      `A tabela ${name} é por ${keys.join(', depois ')}, e recebe ${given} no lugar de outra chave.`,
      `Escreva ${name}(${keys.join(', ')}).`,
    ],
    tableStartsLate: ({ table, age }) => [
      `A tábua ${table.message} começa aos ${age} anos, e os mais jovens recebem a primeira taxa dela.`,
      'Se forem relevantes, use uma tábua que cubra essas idades.',
    ],
    unclosedMortality: ({ age }) => [
      `Com esta mortalidade há sobreviventes aos ${age} anos, idade em que as rendas são encerradas.`,
      'Termine a tábua com a taxa 1.',
    ],
    noBenefits: () => [
      'O cadastro tem ativos, e o plano não prevê benefícios para eles.',
      'Inclua os benefícios a conceder.',
    ],
    unmatchedText: ({ text, column, meant }) => [
      `Nenhum participante tem "${text}" na coluna ${column}.`,
      meant === undefined ? 'Confira com o cadastro.' : `Seria "${meant}"?`,
    ],
  },
);
