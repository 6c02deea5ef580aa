import { translated } from '../../src/language.js';
import { showNumber } from './show-number.js';

/** By the time that an outlier is known, its cell's text is no longer at hand. */
type Outlier = { factor: number; amount: number };

/** What is doubtful in one row of a roster, which is valued all the same. */
export const ROW_WARNINGS = translated(
  {
    repeatedId: ({ first }: { first: string }) => [
      'The id is repeated.',
      `It is first at ${first}. Both rows are valued.`,
    ],
    oldChild: ({ age }: { age: number }) => [
      `A child is less than ${age} years younger than the member.`,
      'Check both dates of birth.',
    ],
    otherChildren: () => [
      "The list of dependants has other children than the member's own row.",
      'Those on the row are used. To use the list, set `columns: {child_birth_date: null}`.',
    ],
    youngDependant: () => [
      'The dependant is under `family.child_age_limit` but is not a child, and is not valued.',
      'If they count as one, map the code to child under `codes.relationship`.',
    ],
    hiredYoung: ({ age }: { age: number }) => `Hired under the age of ${age}.`,
    insuredYoung: ({ age }: { age: number }) => [
      `The earlier service would have begun under the age of ${age}.`,
      'It is counted in days, and without the time since hire.',
    ],
    tooYoung: ({ age }: { age: number }) => `Aged under ${age}, which is too young for a spouse or a former employee.`,
    oldSpouse: ({ oldest }: { oldest: number }) => [
      `The spouse would be over ${oldest}.`,
      `They are valued as aged ${oldest}. Remove the date if they have died.`,
    ],
    pastFinalAge: ({ finalAge }: { finalAge: number }) => [
      `Active at or past the final age of ${finalAge}.`,
      'The member is valued as retiring at once.',
    ],
    zeroAmount: () => 'The amount is zero.',
    highAmount: ({ factor, amount }: Outlier) => [
      `The amount is an outlier, over ${factor} times the median.`,
      undefined,
      showNumber('en', amount, 2),
    ],
    lowAmount: ({ factor, amount }: Outlier) => [
      `The amount is an outlier, under 1/${factor} of the median.`,
      undefined,
      showNumber('en', amount, 2),
    ],
    ended: ({ age }: { age: number }) => [
      'The pension ends before any payment is due.',
      `It ends at age ${age}, and is valued at zero.`,
    ],
    otherStatus: ({ status }: { status: string }) => [
      'The row gives another status than the config.',
      `It is valued as ${status}. Remove \`status\` to use the column.`,
    ],
    totalDiffers: ({ sum }: { sum: number }) => [
      'The total is not the sum of the rows above.',
      `They add up to ${showNumber('en', sum, 2)}. Check that none is missing.`,
    ],
    lifelongChild: ({ age }: { age: number }) => [
      `A beneficiary under ${age} has no age at which the pension ends.`,
      'It is valued for life.',
    ],
    rehired: () => ['The exit is before the date of hire.', 'The member is valued, as one who was hired again.'],
    retiredYoung: ({ age }: { age: number }) => [
      `Retired under the age of ${age}, and not as disabled.`,
      'The pension is valued for life. Check that this is not a leaver or a disability pension.',
    ],
    disagrees: ({ heading, years, name }: { heading: string; years: number; name: string }) => [
      'The years here disagree with the date on the same row.',
      `"${heading}" gives ${years}, and is used. To use this column, set \`columns: {${name}: null}\`.`,
    ],
    twoAmounts: ({ heading }: { heading: string }) =>
      `The deferred member has another pension under "${heading}", which is used.`,
  },
  {
    repeatedId: ({ first }) => [
      'A matrícula se repete.',
      `Aparece primeiro em ${first}. As duas linhas são avaliadas.`,
    ],
    oldChild: ({ age }) => [
      `A diferença de idade entre o participante e um filho é inferior a ${age} anos.`,
      'Confira as duas datas de nascimento.',
    ],
    otherChildren: () => [
      'A lista de dependentes traz filhos diferentes dos da linha do participante.',
      'Usam-se os da linha. Para usar a lista, defina `columns: {child_birth_date: null}`.',
    ],
    youngDependant: () => [
      'O dependente está abaixo de `family.child_age_limit`, mas não é filho e não é avaliado.',
      'Se for equiparado a filho, associe o código a child em `codes.relationship`.',
    ],
    hiredYoung: ({ age }) => `Admissão com menos de ${age} anos de idade.`,
    insuredYoung: ({ age }) => [
      `O tempo anterior teria começado antes dos ${age} anos de idade.`,
      'Ele é contado em dias, e sem o tempo no ente.',
    ],
    tooYoung: ({ age }) => `Idade inferior a ${age} anos, baixa demais para cônjuge ou ex-empregado.`,
    oldSpouse: ({ oldest }) => [
      `O cônjuge teria mais de ${oldest} anos.`,
      `É avaliado com ${oldest} anos. Retire a data se já faleceu.`,
    ],
    pastFinalAge: ({ finalAge }) => [
      `Ativo que atingiu a idade final de ${finalAge} anos.`,
      'É avaliado com aposentadoria imediata.',
    ],
    zeroAmount: () => 'O valor é zero.',
    highAmount: ({ factor, amount }) => [
      `Valor atípico, mais de ${factor} vezes a mediana.`,
      undefined,
      showNumber('pt-BR', amount, 2),
    ],
    lowAmount: ({ factor, amount }) => [
      `Valor atípico, menos de 1/${factor} da mediana.`,
      undefined,
      showNumber('pt-BR', amount, 2),
    ],
    ended: ({ age }) => [
      'O benefício termina antes de qualquer pagamento.',
      `Termina aos ${age} anos e é avaliado em zero.`,
    ],
    otherStatus: ({ status }) => [
      'A linha traz situação diferente da configuração.',
      `É avaliada como ${status}. Retire \`status\` para usar a coluna.`,
    ],
    totalDiffers: ({ sum }) => [
      'O total não é a soma das linhas acima.',
      `Elas somam ${showNumber('pt-BR', sum, 2)}. Confira se falta alguma.`,
    ],
    lifelongChild: ({ age }) => [
      `Pensionista com menos de ${age} anos e sem idade limite.`,
      'A pensão é avaliada como vitalícia.',
    ],
    rehired: () => ['A saída é anterior à admissão.', 'O participante é avaliado, como readmitido.'],
    retiredYoung: ({ age }) => [
      `Aposentado com menos de ${age} anos, e não por invalidez.`,
      'O benefício é avaliado como vitalício. Confira se não é desligado ou inválido.',
    ],
    disagrees: ({ heading, years, name }) => [
      'Os anos informados não conferem com a data na mesma linha.',
      `"${heading}" dá ${years}, e é o que se usa. Para usar esta coluna, defina \`columns: {${name}: null}\`.`,
    ],
    twoAmounts: ({ heading }) => `O diferido tem outro benefício em "${heading}", que é o usado.`,
  },
);
