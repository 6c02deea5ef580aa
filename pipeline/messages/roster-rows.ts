import { translated } from '../../src/language.js';
import { namingField } from './field.js';
import { showNumber } from './show-number.js';

/** By the time that an outlier is known, its cell's text is no longer at hand. */
type Outlier = { factor: number; amount: number };

/** What is wrong or doubtful in one row of a roster. */
export const ROSTER_ROWS = namingField(
  translated(
    {
      missing: () => 'The value is missing.',
      missingHere: ({ name, heading, other }: { name: string; heading: string; other: string }) => [
        'The value is missing.',
        `If it is the one under "${other}", set \`columns: {${name}: [${heading}, ${other}]}\`.`,
      ],
      missingOperand: ({ name }: { name: string }) => [
        'A formula of the roster needs this value, and it is missing.',
        `If it then counts as 0, set \`values: {${name}: 0}\`.`,
      ],
      formulaResult: () => ['The formula gives no number for this row.', 'Look for a division by zero.'],
      leaverCode: ({ cell }: { cell: string }) => [
        'The code is unknown, and seems to mean someone who has left or died.',
        `Leave such rows out with \`exclude: {codes: {status: [${cell}]}}\`, or map the code under \`codes.status\`.`,
      ],
      looseStatus: ({ age, cell }: { age: number; cell: string }) => [
        'The word can mean a pensioner or anyone who has left, and this member is young to be retired.',
        `The age is ${age}. For all such rows, set \`exclude: {codes: {status: [${cell}]}}\` or \`codes: {status: {${cell}: retired}}\`.`,
      ],
      noColumnForRow: () => [
        'A member of this status needs a column that was not found.',
        'Add it, or map it under `columns`.',
      ],
      errorCell: () => [
        'The cell holds a spreadsheet error or a formula with no result.',
        'Correct it, recalculate and save.',
      ],
      notNumber: () => 'This is not a number.',
      dateAmongNumbers: () => [
        'This is a date, in a column of numbers.',
        'Correct it. If the whole column holds dates, say so under `types`.',
      ],
      numberAmongDates: () => ['This is a number, in a column of dates.', 'Give the day, month and year.'],
      negative: () => 'The value is negative.',
      tooLarge: () => 'The value is too large to be right.',
      notWholeYears: ({ most }: { most: number }) => `This is not a whole number of years from 0 to ${most}.`,
      againstDecimal: () => 'The decimal mark is not the one set by `decimal`.',
      notDate: () => ['This is not a date.', 'Give the day, month and year.'],
      impossibleDate: () => 'There is no such date.',
      serialDate: () => [
        "This looks like a spreadsheet's serial number, not a date.",
        'Format the column as dates and save it again.',
      ],
      twoDigitYear: () => [
        'The year has two digits, so its century is unknown.',
        'Give four, or set `two_digit_years_from`.',
      ],
      againstDateOrder: () => 'There is no such date in the order set by `date_order`.',
      afterValuation: () => 'The date is after the valuation date.',
      tooOld: ({ oldest }: { oldest: number }) => `The age is over ${oldest}.`,
      hiredBeforeBirth: () => 'Service starts before birth.',
      unknownCode: ({ name, meanings }: { name: string; meanings: string[] }) => [
        'The code is unknown.',
        `Correct it, or map it under \`codes.${name}\` to one of: ${meanings.join(', ')}.`,
      ],
      numericSex: ({ name }: { name: string }) => [
        'A number can stand for either sex.',
        `Say which, as in \`codes: {${name}: {1: M, 2: F}}\`.`,
      ],
      noStartAge: () => [
        'A deferred pension needs an age to start at.',
        'Give `start_age`, or set `plan.in_payment.start_age`.',
      ],
      badSpouseRow: () => [
        "This member's spouse cannot be read from the list of dependants.",
        'See the warning on that row.',
      ],
      badChildRow: () => [
        'A child of this member cannot be read from the list of dependants.',
        'See the warning on that row.',
      ],
      manyChildren: ({ most }: { most: number }) => [
        `The member has more than ${most} children under \`family.child_age_limit\`.`,
        `Look for repeated rows or ids. If there are none, keep the youngest ${most}.`,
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
      shortRow: ({ cells, columns }: { cells: number; columns: number }) => [
        `The row is short: it has ${cells} cells, and there are ${columns} columns.`,
        'Give every cell, even if empty.',
      ],
      longRow: ({ cells, columns }: { cells: number; columns: number }) => [
        `The row has ${cells} cells, and there are only ${columns} columns.`,
        'Put quotes around a value that holds the separator.',
      ],
      notATotal: () => [
        'The row has an amount but no member, and is not the sum of the rows above.',
        'Complete it, or label it "Total".',
      ],
      repeatedId: ({ first }: { first: string }) => [
        'The id is repeated.',
        `It is first at ${first}. Both rows are valued.`,
      ],
      exitBeforeEntry: ({ entry }: { entry: string }) => [
        `The exit is before the entry, ${entry}.`,
        'Correct one of the dates. Someone who came back has a row for each spell.',
      ],
      entryBeforeBirth: () => ['The entry is before the birth.', 'Correct one of the dates.'],
      hiredAfterEntry: () => [
        'Service starts after the entry.',
        'Correct the date, or count service from the entry with `columns: {hire_date: null}`.',
      ],
      unknownCause: ({ cell, causes }: { cell: string; causes: string[] }) => [
        'This is not a known cause of exit.',
        `Use one of: ${causes.join(', ')}. Or say what it means, as in \`codes: {cause: {${cell}: other}}\`.`,
      ],
      exitWithoutCause: () => [
        'There is a date of exit, but no cause.',
        'Give the cause, or one for all such rows, as in `values: {cause: withdrawal}`.',
      ],
      causeWithoutExit: () => ['There is a cause of exit, but no date.', 'Give the date, or remove the cause.'],
      goneWithoutExit: () => [
        'The status says that this life has left or died, but there is no date of exit.',
        'Give the date and the cause. Until then the life is exposed to the end of the study.',
      ],
      noAmount: () => [
        'The amount is missing.',
        'Give it, for those who have left too, or study by number alone with `columns: {amount: null}`.',
      ],
      hiredYoung: ({ age }: { age: number }) => `Hired under the age of ${age}.`,
      insuredYoung: ({ age }: { age: number }) => [
        `The earlier service would have begun under the age of ${age}.`,
        'It is counted in days, and without the time since hire.',
      ],
      tooYoung: ({ age }: { age: number }) =>
        `Aged under ${age}, which is too young for a spouse or a former employee.`,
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
      missing: () => 'Falta o valor.',
      missingHere: ({ name, heading, other }) => [
        'Falta o valor.',
        `Se for o que está em "${other}", defina \`columns: {${name}: [${heading}, ${other}]}\`.`,
      ],
      missingOperand: ({ name }) => [
        'Uma fórmula do cadastro precisa deste valor, que falta.',
        `Se nesse caso ele vale 0, defina \`values: {${name}: 0}\`.`,
      ],
      formulaResult: () => ['A fórmula não resulta em número nesta linha.', 'Procure uma divisão por zero.'],
      leaverCode: ({ cell }) => [
        'O código é desconhecido e parece indicar desligado ou falecido.',
        `Exclua essas linhas com \`exclude: {codes: {status: [${cell}]}}\` ou associe o código em \`codes.status\`.`,
      ],
      looseStatus: ({ age, cell }) => [
        'A palavra pode indicar aposentado ou desligado, e este participante é jovem para estar aposentado.',
        `A idade é ${age}. Para todas essas linhas, defina \`exclude: {codes: {status: [${cell}]}}\` ou \`codes: {status: {${cell}: retired}}\`.`,
      ],
      noColumnForRow: () => [
        'Um participante nesta situação precisa de uma coluna que não foi encontrada.',
        'Inclua-a ou indique-a em `columns`.',
      ],
      errorCell: () => [
        'A célula contém um erro de planilha ou uma fórmula sem resultado.',
        'Corrija, recalcule e salve.',
      ],
      notNumber: () => 'Isto não é um número.',
      dateAmongNumbers: () => [
        'Isto é uma data, em uma coluna de números.',
        'Corrija-a. Se a coluna toda é de datas, indique-o em `types`.',
      ],
      numberAmongDates: () => ['Isto é um número, em uma coluna de datas.', 'Informe dia, mês e ano.'],
      negative: () => 'O valor é negativo.',
      tooLarge: () => 'O valor é grande demais para estar certo.',
      notWholeYears: ({ most }) => `Isto não é um número inteiro de anos entre 0 e ${most}.`,
      againstDecimal: () => 'O separador decimal não é o definido em `decimal`.',
      notDate: () => ['Isto não é uma data.', 'Informe dia, mês e ano.'],
      impossibleDate: () => 'Esta data não existe.',
      serialDate: () => [
        'Isto parece o número de série de uma planilha, e não uma data.',
        'Formate a coluna como data e salve de novo.',
      ],
      twoDigitYear: () => [
        'O ano tem dois dígitos, e não se sabe o século.',
        'Use quatro dígitos ou defina `two_digit_years_from`.',
      ],
      againstDateOrder: () => 'Esta data não existe na ordem definida em `date_order`.',
      afterValuation: () => 'A data é posterior à data da avaliação.',
      tooOld: ({ oldest }) => `A idade passa de ${oldest} anos.`,
      hiredBeforeBirth: () => 'A admissão é anterior ao nascimento.',
      unknownCode: ({ name, meanings }) => [
        'O código é desconhecido.',
        `Corrija-o ou associe-o em \`codes.${name}\` a um destes: ${meanings.join(', ')}.`,
      ],
      numericSex: ({ name }) => [
        'Um número pode indicar qualquer dos sexos.',
        `Diga qual, como em \`codes: {${name}: {1: M, 2: F}}\`.`,
      ],
      noStartAge: () => [
        'Um benefício diferido precisa de idade de início.',
        'Informe `start_age` ou defina `plan.in_payment.start_age`.',
      ],
      badSpouseRow: () => [
        'Não foi possível ler o cônjuge deste participante na lista de dependentes.',
        'Veja o aviso sobre aquela linha.',
      ],
      badChildRow: () => [
        'Não foi possível ler um filho deste participante na lista de dependentes.',
        'Veja o aviso sobre aquela linha.',
      ],
      manyChildren: ({ most }) => [
        `O participante tem mais de ${most} filhos abaixo de \`family.child_age_limit\`.`,
        `Procure linhas ou matrículas repetidas. Se não houver, mantenha os ${most} mais novos.`,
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
      shortRow: ({ cells, columns }) => [
        `A linha está incompleta: tem ${cells} células, e há ${columns} colunas.`,
        'Informe todas as células, mesmo vazias.',
      ],
      longRow: ({ cells, columns }) => [
        `A linha tem ${cells} células, e só há ${columns} colunas.`,
        'Ponha entre aspas o valor que contém o separador.',
      ],
      notATotal: () => [
        'A linha tem valor, mas não tem participante nem é a soma das linhas acima.',
        'Complete-a ou escreva nela "Total".',
      ],
      repeatedId: ({ first }) => [
        'A matrícula se repete.',
        `Aparece primeiro em ${first}. As duas linhas são avaliadas.`,
      ],
      exitBeforeEntry: ({ entry }) => [
        `A saída é anterior à entrada, ${entry}.`,
        'Corrija uma das datas. Quem saiu e voltou tem uma linha para cada período.',
      ],
      entryBeforeBirth: () => ['A entrada é anterior ao nascimento.', 'Corrija uma das datas.'],
      hiredAfterEntry: () => [
        'O tempo de serviço começa depois da entrada.',
        'Corrija a data, ou conte o serviço desde a entrada com `columns: {hire_date: null}`.',
      ],
      unknownCause: ({ cell, causes }) => [
        'Não é uma causa de saída conhecida.',
        `Use uma destas: ${causes.join(', ')}. Ou diga o que significa, como em \`codes: {cause: {${cell}: other}}\`.`,
      ],
      exitWithoutCause: () => [
        'Há data de saída, mas falta a causa.',
        'Informe a causa, ou uma para todas essas linhas, como em `values: {cause: withdrawal}`.',
      ],
      causeWithoutExit: () => ['Há causa de saída, mas falta a data.', 'Informe a data, ou remova a causa.'],
      goneWithoutExit: () => [
        'A situação indica que a pessoa saiu ou faleceu, mas falta a data de saída.',
        'Informe a data e a causa. Até lá, ela fica exposta até o fim do estudo.',
      ],
      noAmount: () => [
        'Falta o valor do salário ou benefício.',
        'Informe-o, também para quem saiu, ou estude só por quantidade com `columns: {amount: null}`.',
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
  ),
);
