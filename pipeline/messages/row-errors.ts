import { translated } from '../../src/language.js';

/** What is wrong in one row of a roster. */
export const ROW_ERRORS = translated(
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
  },
);
