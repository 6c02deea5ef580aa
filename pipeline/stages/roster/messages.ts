import { FILE_FAULTS } from '../../io/input/faults.js';
import { word, type Details, type Wording } from '../../io/input/wording.js';
import type { Language } from '../../../src/language.js';

const ROW_ERRORS = {
  missing: { en: ['The value is missing.'], pt: ['Falta o valor.'] },
  missingHere: {
    en: ['The value is missing.', 'If it is the one under "{2}", set `columns: {{0}: [{1}, {2}]}`.'],
    pt: ['Falta o valor.', 'Se for o que está em "{2}", defina `columns: {{0}: [{1}, {2}]}`.'],
  },
  missingOperand: {
    en: [
      'A formula of the roster needs this value, and it is missing.',
      'If it then counts as 0, set `values: {{0}: 0}`.',
    ],
    pt: [
      'Uma fórmula do cadastro precisa deste valor, que falta.',
      'Se nesse caso ele vale 0, defina `values: {{0}: 0}`.',
    ],
  },
  formulaResult: {
    en: ['The formula gives no number for this row.', 'Look for a division by zero.'],
    pt: ['A fórmula não resulta em número nesta linha.', 'Procure uma divisão por zero.'],
  },
  leaverCode: {
    en: [
      'The code is unknown, and seems to mean someone who has left or died.',
      'Leave such rows out with `exclude: {codes: {status: [{0}]}}`, or map the code under `codes.status`.',
    ],
    pt: [
      'O código é desconhecido e parece indicar desligado ou falecido.',
      'Exclua essas linhas com `exclude: {codes: {status: [{0}]}}` ou associe o código em `codes.status`.',
    ],
  },
  looseStatus: {
    en: [
      'The word can mean a pensioner or anyone who has left, and this member is young to be retired.',
      'The age is {0}. For all such rows, set `exclude: {codes: {status: [{1}]}}` or `codes: {status: {{1}: retired}}`.',
    ],
    pt: [
      'A palavra pode indicar aposentado ou desligado, e este participante é jovem para estar aposentado.',
      'A idade é {0}. Para todas essas linhas, defina `exclude: {codes: {status: [{1}]}}` ou `codes: {status: {{1}: retired}}`.',
    ],
  },
  noColumnForRow: {
    en: ['A member of this status needs a column that was not found.', 'Add it, or map it under `columns`.'],
    pt: [
      'Um participante nesta situação precisa de uma coluna que não foi encontrada.',
      'Inclua-a ou indique-a em `columns`.',
    ],
  },
  errorCell: {
    en: ['The cell holds a spreadsheet error or a formula with no result.', 'Correct it, recalculate and save.'],
    pt: ['A célula contém um erro de planilha ou uma fórmula sem resultado.', 'Corrija, recalcule e salve.'],
  },
  notNumber: { en: ['This is not a number.'], pt: ['Isto não é um número.'] },
  negative: { en: ['The value is negative.'], pt: ['O valor é negativo.'] },
  tooLarge: { en: ['The value is too large to be right.'], pt: ['O valor é grande demais para estar certo.'] },
  notWholeYears: {
    en: ['This is not a whole number of years from 0 to {0}.'],
    pt: ['Isto não é um número inteiro de anos entre 0 e {0}.'],
  },
  againstDecimal: {
    en: ['The decimal mark is not the one set by `decimal`.'],
    pt: ['O separador decimal não é o definido em `decimal`.'],
  },
  notDate: {
    en: ['This is not a date.', 'Give the day, month and year.'],
    pt: ['Isto não é uma data.', 'Informe dia, mês e ano.'],
  },
  impossibleDate: { en: ['There is no such date.'], pt: ['Esta data não existe.'] },
  serialDate: {
    en: ["This looks like a spreadsheet's serial number, not a date.", 'Format the column as dates and save it again.'],
    pt: [
      'Isto parece o número de série de uma planilha, e não uma data.',
      'Formate a coluna como data e salve de novo.',
    ],
  },
  twoDigitYear: {
    en: ['The year has two digits, so its century is unknown.', 'Give four, or set `two_digit_years_from`.'],
    pt: ['O ano tem dois dígitos, e não se sabe o século.', 'Use quatro dígitos ou defina `two_digit_years_from`.'],
  },
  againstDateOrder: {
    en: ['There is no such date in the order set by `date_order`.'],
    pt: ['Esta data não existe na ordem definida em `date_order`.'],
  },
  afterValuation: { en: ['The date is after the valuation date.'], pt: ['A data é posterior à data da avaliação.'] },
  tooOld: { en: ['The age is over {0}.'], pt: ['A idade passa de {0} anos.'] },
  hiredBeforeBirth: { en: ['Service starts before birth.'], pt: ['A admissão é anterior ao nascimento.'] },
  unknownCode: {
    en: ['The code is unknown.', 'Correct it, or map it under `codes.{0}` to one of: {1}.'],
    pt: ['O código é desconhecido.', 'Corrija-o ou associe-o em `codes.{0}` a um destes: {1}.'],
  },
  numericSex: {
    en: ['A number can stand for either sex.', 'Say which, as in `codes: {{0}: {1: M, 2: F}}`.'],
    pt: ['Um número pode indicar qualquer dos sexos.', 'Diga qual, como em `codes: {{0}: {1: M, 2: F}}`.'],
  },
  noStartAge: {
    en: ['A deferred pension needs an age to start at.', 'Give `start_age`, or set `plan.in_payment.start_age`.'],
    pt: [
      'Um benefício diferido precisa de idade de início.',
      'Informe `start_age` ou defina `plan.in_payment.start_age`.',
    ],
  },
  badSpouseRow: {
    en: ["This member's spouse cannot be read from the list of dependants.", 'See the warning on that row.'],
    pt: [
      'Não foi possível ler o cônjuge deste participante na lista de dependentes.',
      'Veja o aviso sobre aquela linha.',
    ],
  },
  shortRow: {
    en: ['The row is short: it has {0} cells, and there are {1} columns.', 'Give every cell, even if empty.'],
    pt: ['A linha está incompleta: tem {0} células, e há {1} colunas.', 'Informe todas as células, mesmo vazias.'],
  },
  longRow: {
    en: [
      'The row has {0} cells, and there are only {1} columns.',
      'Put quotes around a value that holds the separator.',
    ],
    pt: ['A linha tem {0} células, e só há {1} colunas.', 'Ponha entre aspas o valor que contém o separador.'],
  },
  notATotal: {
    en: [
      'The row has an amount but no member, and is not the sum of the rows above.',
      'Complete it, or label it "Total".',
    ],
    pt: [
      'A linha tem valor, mas não tem participante nem é a soma das linhas acima.',
      'Complete-a ou escreva nela "Total".',
    ],
  },
} satisfies Record<string, Wording>;

const WARNINGS = {
  repeatedId: {
    en: ['The id is repeated.', 'It is first at {0}. Both rows are valued.'],
    pt: ['A matrícula se repete.', 'Aparece primeiro em {0}. As duas linhas são avaliadas.'],
  },
  hiredYoung: { en: ['Hired under the age of {0}.'], pt: ['Admissão com menos de {0} anos de idade.'] },
  tooYoung: {
    en: ['Aged under {0}, which is too young for a spouse or a former employee.'],
    pt: ['Idade inferior a {0} anos, baixa demais para cônjuge ou ex-empregado.'],
  },
  oldSpouse: {
    en: ['The spouse would be over {0}.', 'They are valued as aged {0}. Remove the date if they have died.'],
    pt: ['O cônjuge teria mais de {0} anos.', 'É avaliado com {0} anos. Retire a data se já faleceu.'],
  },
  pastFinalAge: {
    en: ['Active at or past the final age of {0}.', 'The member is valued as retiring at once.'],
    pt: ['Ativo que atingiu a idade final de {0} anos.', 'É avaliado com aposentadoria imediata.'],
  },
  zeroAmount: { en: ['The amount is zero.'], pt: ['O valor é zero.'] },
  highAmount: {
    en: ['The amount is an outlier, over {0} times the median.'],
    pt: ['Valor atípico, mais de {0} vezes a mediana.'],
  },
  lowAmount: {
    en: ['The amount is an outlier, under 1/{0} of the median.'],
    pt: ['Valor atípico, menos de 1/{0} da mediana.'],
  },
  ended: {
    en: ['The pension ends before any payment is due.', 'It ends at age {0}, and is valued at zero.'],
    pt: ['O benefício termina antes de qualquer pagamento.', 'Termina aos {0} anos e é avaliado em zero.'],
  },
  otherStatus: {
    en: ['The row gives another status than the config.', 'It is valued as {0}. Remove `status` to use the column.'],
    pt: [
      'A linha traz situação diferente da configuração.',
      'É avaliada como {0}. Retire `status` para usar a coluna.',
    ],
  },
  totalDiffers: {
    en: ['The total is not the sum of the rows above.', 'They add up to {0}. Check that none is missing.'],
    pt: ['O total não é a soma das linhas acima.', 'Elas somam {0}. Confira se falta alguma.'],
  },
  mixedDecimals: {
    en: ['The column mixes decimal points and commas, as in "{0}".', 'Each value could be read only one way.'],
    pt: ['A coluna mistura ponto e vírgula decimais, como em "{0}".', 'Cada valor só admitia uma leitura.'],
  },
  twoSpouses: {
    en: ['The member has more than one spouse.', 'The youngest is used.'],
    pt: ['O participante tem mais de um cônjuge.', 'Usa-se o mais jovem.'],
  },
  orphanSpouse: {
    en: ["No active or retired member has this spouse's member id."],
    pt: ['Nenhum ativo ou aposentado tem a matrícula indicada para este cônjuge.'],
  },
  sharedSpouse: {
    en: ['Different people have this id, so the spouse may be valued with the wrong one.', 'Make the ids unique.'],
    pt: [
      'Pessoas diferentes têm esta matrícula, e o cônjuge pode ser avaliado com a errada.',
      'Use matrículas únicas.',
    ],
  },
  unusedColumn: {
    en: [
      'The column is not read, though it looks like {0}.',
      'If it is, map it under `columns`. If not, set `ignore: [{1}]`.',
    ],
    pt: [
      'A coluna não é lida, embora pareça ser {0}.',
      'Se for, indique-a em `columns`. Se não, defina `ignore: [{1}]`.',
    ],
  },
  unusedSetting: {
    en: ['"{0}" under `{1}` is not a field, and no formula uses it.'],
    pt: ['"{0}" em `{1}` não é um campo, e nenhuma fórmula o usa.'],
  },
  lifelongChild: {
    en: ['A beneficiary under {0} has no age at which the pension ends.', 'It is valued for life.'],
    pt: ['Pensionista com menos de {0} anos e sem idade limite.', 'A pensão é avaliada como vitalícia.'],
  },
  otherPeriod: {
    en: ['The heading names a period that does not fit {0} such amounts a year.', 'Check `payments.per_year`.'],
    pt: ['O cabeçalho indica um período que não condiz com {0} valores por ano.', 'Confira `payments.per_year`.'],
  },
  absentText: {
    en: ['There is no column for "{0}", so formulas find it empty for these members.', 'Map it under `columns`.'],
    pt: ['Não há coluna para "{0}", que fica vazio nas fórmulas para estes participantes.', 'Indique-a em `columns`.'],
  },
  emptySource: {
    en: ['There are headings, but no members under them.'],
    pt: ['Há cabeçalho, mas nenhum participante abaixo dele.'],
  },
  leavers: {
    en: ['The name suggests people who have left or died, and they are valued.', 'Name the sheets or files to read.'],
    pt: ['O nome sugere desligados ou falecidos, e eles são avaliados.', 'Indique as abas ou os arquivos a ler.'],
  },
  exitDates: {
    en: [
      'The column is not read, so anyone with a date in it is still valued.',
      'Leave them out with `exclude: {{1}: {0}}`. If it does not matter, set `ignore: [{0}]`.',
    ],
    pt: [
      'A coluna não é lida, e quem tiver data nela continua sendo avaliado.',
      'Exclua-os com `exclude: {{1}: {0}}`. Se não importa, defina `ignore: [{0}]`.',
    ],
  },
  exitColumn: {
    en: [
      'The column is not read, so anyone whom it shows to have left or died is still valued.',
      'Leave them out with `exclude: {codes: {{0}: [CODE]}}`. If it does not matter, set `ignore: [{0}]`.',
    ],
    pt: [
      'A coluna não é lida, e quem ela indica como desligado ou falecido continua sendo avaliado.',
      'Exclua-os com `exclude: {codes: {{0}: [CÓDIGO]}}`. Se não importa, defina `ignore: [{0}]`.',
    ],
  },
  disabilityColumn: {
    en: [
      'The column is not read, so anyone whom it shows to be disabled is valued as healthy.',
      'Map it under `columns` as retirement_type or status. If it does not matter, set `ignore: [{0}]`.',
    ],
    pt: [
      'A coluna não é lida, e quem ela indica como inválido é avaliado como válido.',
      'Indique-a em `columns` como retirement_type ou status. Se não importa, defina `ignore: [{0}]`.',
    ],
  },
  unreadDates: {
    en: [
      'The column holds dates, and is not read.',
      "If they are exits or deaths, name it under `exclude`; if a field, such as a spouse's birth, under `columns`. If it does not matter, set `ignore: [{0}]`.",
    ],
    pt: [
      'A coluna contém datas e não é lida.',
      'Se forem saídas ou óbitos, indique-a em `exclude`; se um campo, como o nascimento do cônjuge, em `columns`. Se não importa, defina `ignore: [{0}]`.',
    ],
  },
  rivalColumn: {
    en: [
      'This column could also be {1}, and differs from "{2}", which is used.',
      'Say which is meant, as in `columns: {{1}: {2}}`.',
    ],
    pt: [
      'Esta coluna também pode ser {1}, e difere de "{2}", que é a usada.',
      'Diga qual vale, como em `columns: {{1}: {2}}`.',
    ],
  },
  overriddenStatus: {
    en: [
      'The column has a status that is not known, and the config makes every row {1}.',
      'Leave such rows out with `exclude: {codes: {status: [CODE]}}`, or map the code under `codes.status`.',
    ],
    pt: [
      'A coluna traz situação desconhecida, e a configuração torna todas as linhas {1}.',
      'Exclua essas linhas com `exclude: {codes: {status: [CÓDIGO]}}` ou associe o código em `codes.status`.',
    ],
  },
  presumedGone: {
    en: [
      'Rows that say the member has left or died are excluded from these actives: {0}.',
      'Confirm it with `exclude: {codes: {status: [{1}]}}`. If they are owed a pension, remove `status` and map the code under `codes.status`.',
    ],
    pt: [
      'Linhas que indicam desligamento ou óbito foram excluídas destes ativos: {0}.',
      'Confirme com `exclude: {codes: {status: [{1}]}}`. Se têm direito a benefício, retire `status` e associe o código em `codes.status`.',
    ],
  },
  rehired: {
    en: ['The exit is before the date of hire.', 'The member is valued, as one who was hired again.'],
    pt: ['A saída é anterior à admissão.', 'O participante é avaliado, como readmitido.'],
  },
  retiredYoung: {
    en: [
      'Retired under the age of {0}, and not as disabled.',
      'The pension is valued for life. Check that this is not a leaver or a disability pension.',
    ],
    pt: [
      'Aposentado com menos de {0} anos, e não por invalidez.',
      'O benefício é avaliado como vitalício. Confira se não é desligado ou inválido.',
    ],
  },
  disagrees: {
    en: [
      'The years here disagree with the date on the same row.',
      '"{0}" gives {1}, and is used. To use this column, set `columns: {{2}: null}`.',
    ],
    pt: [
      'Os anos informados não conferem com a data na mesma linha.',
      '"{0}" dá {1}, e é o que se usa. Para usar esta coluna, defina `columns: {{2}: null}`.',
    ],
  },
  twoAmounts: {
    en: ['The deferred member has another pension under "{0}", which is used.'],
    pt: ['O diferido tem outro benefício em "{0}", que é o usado.'],
  },
  onlyM: {
    en: [
      'The only letter for the sex is M, which is read as male but may be mulher or mujer.',
      'Say which, with `codes: {sex: {M: M}}` or `codes: {sex: {M: F}}`.',
    ],
    pt: [
      'A única letra para o sexo é M, lida como masculino, mas que pode ser mulher.',
      'Diga qual, com `codes: {sex: {M: M}}` ou `codes: {sex: {M: F}}`.',
    ],
  },
  spanishPensioner: {
    en: [
      '"Pensionista" is read as a survivor, but in Spanish it may be a retired member.',
      'Say which with `status` or `codes.status`.',
    ],
    pt: [
      '"Pensionista" é lido como beneficiário de pensão, mas em espanhol pode ser aposentado.',
      'Diga qual com `status` ou `codes.status`.',
    ],
  },
  restartedIds: {
    en: [
      'The ids seem to start again on each sheet or file: {0} in {1} are also in an earlier one.',
      'Every row is valued. If these are the same people, they are counted twice.',
    ],
    pt: [
      'As matrículas parecem recomeçar em cada aba ou arquivo: {0} de {1} já constam em outro.',
      'Todas as linhas são avaliadas. Se forem as mesmas pessoas, são contadas em dobro.',
    ],
  },
  takesNoCodes: {
    en: ['`codes.{0}` has no effect, because that field takes no codes.'],
    pt: ['`codes.{0}` não tem efeito, pois esse campo não aceita códigos.'],
  },
  hiddenSheet: {
    en: ['The sheet is hidden, and its members are valued.'],
    pt: ['A aba está oculta, e seus participantes são avaliados.'],
  },
  doubtfulSkip: {
    en: ['This was not read as a roster, but may hold members.', 'If it does, name it in the config.'],
    pt: ['Isto não foi lido como cadastro, mas pode conter participantes.', 'Se contiver, indique-o na configuração.'],
  },
} satisfies Record<string, Wording>;

const SOURCE_ERRORS = {
  noHeadings: {
    en: [
      'No row of headings was found.',
      'A roster needs id, sex and birth_date or age. Map other names under `columns`.',
    ],
    pt: [
      'Não foi encontrada a linha de cabeçalho.',
      'O cadastro precisa de matrícula, sexo e nascimento ou idade. Indique outros nomes em `columns`.',
    ],
  },
  unknownHeadings: {
    en: [
      'No row of headings was recognised. The likeliest has: {0}.',
      'No column was found for {1}. Map each under `columns`, or give it under `values`.',
    ],
    pt: [
      'Não foi reconhecida a linha de cabeçalho. A mais provável tem: {0}.',
      'Não foi encontrada coluna para {1}. Indique cada uma em `columns` ou dê o valor em `values`.',
    ],
  },
  noColumnOrValue: {
    en: [
      'No column was found for {0}.',
      'Map it under `columns`, or give it a value, as in `values: {{0}: {2}}`. The headings are: {1}.',
    ],
    pt: [
      'Não foi encontrada coluna para {0}.',
      'Indique-a em `columns` ou dê um valor, como em `values: {{0}: {2}}`. Os cabeçalhos são: {1}.',
    ],
  },
  badValue: {
    en: ['`values.{0}` is "{1}".', 'Use one of: {2}.'],
    pt: ['`values.{0}` é "{1}".', 'Use um destes: {2}.'],
  },
  badFormula: {
    en: ['The formula cannot be read.', '{0}'],
    pt: ['Não é possível ler a fórmula.', '{0}'],
  },
  formulaForText: {
    en: ['`formulas.{0}` gives a number, and {0} is not one.', 'Use `columns`, `codes` or `values`.'],
    pt: ['`formulas.{0}` resulta em número, e {0} não é número.', 'Use `columns`, `codes` ou `values`.'],
  },
  columnAndFormula: {
    en: ['{0} is under both `columns` and `formulas`.', 'Remove one.'],
    pt: ['{0} está em `columns` e em `formulas`.', 'Retire de um deles.'],
  },
  allExcluded: {
    en: ['Every row of the roster is excluded.', 'Check `exclude` and `status`.'],
    pt: ['Todas as linhas do cadastro foram excluídas.', 'Confira `exclude` e `status`.'],
  },
  ambiguousSex: {
    en: [
      'The only letter here is M, which is male in some of the roster and female in the rest.',
      'Give this file an entry of its own, with `codes: {sex: {M: M}}` or `codes: {sex: {M: F}}`.',
    ],
    pt: [
      'A única letra aqui é M, que é masculino em parte do cadastro e mulher no restante.',
      'Dê a este arquivo uma entrada própria, com `codes: {sex: {M: M}}` ou `codes: {sex: {M: F}}`.',
    ],
  },
  noColumn: {
    en: ['No column was found for {0}.', 'Map it under `columns`. The headings are: {1}.'],
    pt: ['Não foi encontrada coluna para {0}.', 'Indique-a em `columns`. Os cabeçalhos são: {1}.'],
  },
  noStatus: {
    en: ['No column or name gives the status.', 'Set `status`, or map it under `columns`. The headings are: {0}.'],
    pt: [
      'Nenhuma coluna ou nome indica a situação.',
      'Defina `status` ou indique a coluna em `columns`. Os cabeçalhos são: {0}.',
    ],
  },
  twoColumns: {
    en: [
      'More than one column could be {0}: {1}.',
      'Choose one under `columns`, or list them there to read the first that is filled.',
    ],
    pt: [
      'Mais de uma coluna pode ser {0}: {1}.',
      'Escolha uma em `columns` ou liste-as ali, para ler a primeira preenchida.',
    ],
  },
  noSuchHeading: {
    en: ['The heading "{0}", given for {1}, was not found.', 'The headings are: {2}.'],
    pt: ['O cabeçalho "{0}", indicado para {1}, não foi encontrado.', 'Os cabeçalhos são: {2}.'],
  },
  misspeltField: {
    en: ['"{0}" under `{1}` is not a field, and no formula uses it.', 'Did you mean "{2}"?'],
    pt: ['"{0}" em `{1}` não é um campo, e nenhuma fórmula o usa.', 'Seria "{2}"?'],
  },
  badMeaning: {
    en: ['`codes.{0}` maps a code to "{1}".', 'Use one of: {2}.'],
    pt: ['`codes.{0}` associa um código a "{1}".', 'Use um destes: {2}.'],
  },
  unknownName: {
    en: [
      '"{0}" is not a variable, a name in `plan.define` or a roster column.',
      'Define it, or map it under `columns`.',
    ],
    pt: ['"{0}" não é variável, nome em `plan.define` nem coluna do cadastro.', 'Defina-o ou indique-o em `columns`.'],
  },
  misspeltName: {
    en: ['"{0}" is not a variable, a name in `plan.define` or a roster column.', 'Did you mean "{1}"?'],
    pt: ['"{0}" não é variável, nome em `plan.define` nem coluna do cadastro.', 'Seria "{1}"?'],
  },
  shadowedField: {
    en: [
      '"{0}" is the column read as {1}, and by that name a formula would see only the cell as typed, in every year.',
      'Write {1} instead. If the cell is what you mean, say so with `columns: {{0}: {2}}`.',
    ],
    pt: [
      '"{0}" é a coluna lida como {1}, e por esse nome a fórmula veria só a célula como digitada, em todos os anos.',
      'Escreva {1}. Se quiser mesmo a célula, indique `columns: {{0}: {2}}`.',
    ],
  },
  statusAgainstName: {
    en: [
      'The name and the benefits are those of inactive members, but this column calls them active.',
      'Set `status` and `columns: {status: null}`, or map the column under `columns` if it is right.',
    ],
    pt: [
      'O nome e os benefícios são de assistidos, mas esta coluna os chama de ativos.',
      'Defina `status` e `columns: {status: null}` ou, se a coluna estiver certa, indique-a em `columns`.',
    ],
  },
  noSuchSheet: {
    en: ['There is no sheet "{0}".', 'The sheets are: {1}.'],
    pt: ['Não existe a aba "{0}".', 'As abas são: {1}.'],
  },
  readTwice: {
    en: ['The roster lists this twice, so its members would be counted twice.'],
    pt: ['O cadastro lista isto duas vezes, e seus participantes seriam contados em dobro.'],
  },
  memberAboveHeadings: {
    en: ['This row looks like a member, but is above the headings.', 'Move it below them, or remove it.'],
    pt: ['Esta linha parece um participante, mas está acima do cabeçalho.', 'Mova-a para baixo dele ou remova-a.'],
  },
  secondTable: {
    en: ['Another table starts here, with other headings.', 'Give it a sheet or file of its own.'],
    pt: ['Aqui começa outra tabela, com outro cabeçalho.', 'Ponha-a em aba ou arquivo próprio.'],
  },
  secondGroup: {
    en: [
      'This title names another status than the one that the rows below it would get.',
      'Give them a sheet or file of their own, or remove the title.',
    ],
    pt: [
      'Este título indica situação diferente da que as linhas abaixo receberiam.',
      'Ponha-as em aba ou arquivo próprio, ou remova o título.',
    ],
  },
  noMembers: { en: ['The roster has no members.'], pt: ['O cadastro não tem participantes.'] },
  ambiguousDate: {
    en: [
      'The dates are ambiguous: none shows whether the day or the month is first.',
      'Set `date_order` to dmy or mdy.',
    ],
    pt: ['As datas são ambíguas: nenhuma mostra se o dia vem antes do mês.', 'Defina `date_order` como dmy ou mdy.'],
  },
  ambiguousDecimal: {
    en: [
      'The numbers are ambiguous: none shows whether this mark is decimal or for thousands.',
      'Set `decimal` to "," or ".".',
    ],
    pt: [
      'Os números são ambíguos: nenhum mostra se o separador é decimal ou de milhar.',
      'Defina `decimal` como "," ou ".".',
    ],
  },
  conflictingDate: {
    en: [
      'The column mixes day-first and month-first dates: line {0} has "{1}".',
      'Correct them, or set `date_order` to list the wrong ones.',
    ],
    pt: [
      'A coluna mistura datas dia/mês e mês/dia: a linha {0} tem "{1}".',
      'Corrija-as ou defina `date_order` para listar as erradas.',
    ],
  },
  conflictingDecimal: {
    en: [
      'The column mixes decimal points and commas: line {0} has "{1}".',
      'Correct them, or set `decimal` to list the wrong ones.',
    ],
    pt: [
      'A coluna mistura ponto e vírgula decimais: a linha {0} tem "{1}".',
      'Corrija-os ou defina `decimal` para listar os errados.',
    ],
  },
  conflictingSex: {
    en: ['The column has both H and F, so M could be either sex: line {0} has "{1}".', 'Map M under `codes`.'],
    pt: ['A coluna tem H e F, e M pode ser qualquer dos sexos: a linha {0} tem "{1}".', 'Indique M em `codes`.'],
  },
  swappedDates: {
    en: [
      'Only dates with a day past 12 are text, so a spreadsheet has probably swapped day and month in the others.',
      'Import the original again, or set `date_order` if they are right.',
    ],
    pt: [
      'Só as datas com dia após 12 são texto: é provável que a planilha tenha trocado dia e mês nas demais.',
      'Importe o original de novo ou, se estiverem certas, defina `date_order`.',
    ],
  },
} satisfies Record<string, Wording>;

const SKIPS = {
  title: { en: ['Title: {0}'], pt: ['Título: {0}'] },
  emptyRows: { en: ['Empty rows: {1}'], pt: ['Linhas vazias: {1}'] },
  note: { en: ['Note: {0}'], pt: ['Anotação: {0}'] },
  beside: {
    en: ['Notes beside the data, starting with: {0}'],
    pt: ['Anotações ao lado dos dados, a começar por: {0}'],
  },
  heading: { en: ['The headings again'], pt: ['Cabeçalho repetido'] },
  total: { en: ['Total: {0}'], pt: ['Total: {0}'] },
  notRoster: { en: ['Not a roster'], pt: ['Não é um cadastro'] },
  notChosen: { en: ['A sheet that the config does not name'], pt: ['Aba que a configuração não indica'] },
  otherFile: { en: ['Not a CSV file or an Excel workbook'], pt: ['Não é arquivo CSV nem planilha do Excel'] },
  moreSkipped: { en: ['And {0} more, not listed'], pt: ['E mais {0}, não listados'] },
} satisfies Record<string, Wording>;

const UNDERSTOOD = {
  csv: { en: ['{0} text, separated by {1}'], pt: ['texto {0}, separado por {1}'] },
  headingLine: { en: ['headings on line {0}'], pt: ['cabeçalho na linha {0}'] },
  statusFromColumn: { en: ['status from its column'], pt: ['situação pela coluna'] },
  statusFromConfig: { en: ['status {0}, from the config'], pt: ['situação {0}, pela configuração'] },
  statusFromName: { en: ['status {0}, from the name'], pt: ['situação {0}, pelo nome'] },
  statusFromLayout: { en: ['status {0}, from the headings'], pt: ['situação {0}, pelo cabeçalho'] },
  sprev: { en: ["the Ministry's layout (SPREV)"], pt: ['leiaute do Ministério (SPREV)'] },
  dependants: { en: ['dependants: {0}, of whom spouses: {1}'], pt: ['dependentes: {0}, dos quais cônjuges: {1}'] },
  inDays: { en: ['{0} in years of {1} days'], pt: ['{0} em anos de {1} dias'] },
  date1: { en: ['day before month'], pt: ['dia antes do mês'] },
  date2: { en: ['month before day'], pt: ['mês antes do dia'] },
  decimal1: { en: ['decimal point'], pt: ['ponto decimal'] },
  decimal2: { en: ['decimal comma'], pt: ['vírgula decimal'] },
  sex2: { en: ['M is female'], pt: ['M é mulher'] },
  byValues: { en: ['{0} in {1}'], pt: ['{0} em {1}'] },
  bySetting: { en: ['{0} in {1}, as the config says'], pt: ['{0} em {1}, conforme a configuração'] },
  byNeighbours: {
    en: ["{0} in {1}, as in the file's other columns"],
    pt: ['{0} em {1}, como nas outras colunas do arquivo'],
  },
  byOtherFiles: {
    en: ["{0} in {1}, as in the roster's other files"],
    pt: ['{0} em {1}, como nos outros arquivos do cadastro'],
  },
  givenValue: {
    en: ['{0} is {1} where the file has none, from the config'],
    pt: ['{0} é {1} onde o arquivo não informa, pela configuração'],
  },
  givenId: {
    en: ['{0} is "{1}" and the line number where the file has none'],
    pt: ['{0} é "{1}" e o número da linha onde o arquivo não informa'],
  },
  serials: { en: ['plain numbers in {0} read as date serials'], pt: ['números em {0} lidos como datas seriais'] },
  firstYear: { en: ['two-digit years from {0}'], pt: ['anos de dois dígitos a partir de {0}'] },
  unread: { en: ['columns not read: {0}'], pt: ['colunas não lidas: {0}'] },
} satisfies Record<string, Wording>;

const SUMMARY = {
  columnsRead: { en: ['columns: {0}'], pt: ['colunas: {0}'] },
  skippedAt: { en: ['Skipped {0}: {1}'], pt: ['Ignorado {0}: {1}'] },
  excludedAt: {
    en: ['Excluded {0}: member {1}, {2} = "{3}"'],
    pt: ['Excluído {0}: participante {1}, {2} = "{3}"'],
  },
  plusExcludedRows: {
    en: ['{0} + {1} excluded'],
    pt: ['{0} + {1} excluídas'],
  },
  plusExcluded: {
    en: ['{0} + {1} excluded'],
    pt: ['{0} + {1} excluídos'],
  },
  rowCount: { en: ['rows: {0}'], pt: ['linhas: {0}'] },
  reconciled: {
    en: ['Rows: {0} read = {1} valued + {2} rejected'],
    pt: ['Linhas: {0} lidas = {1} avaliadas + {2} rejeitadas'],
  },
  salaries: {
    en: ['Salaries: {0} read = {1} valued + {2} rejected'],
    pt: ['Salários: {0} lidos = {1} avaliados + {2} rejeitados'],
  },
  benefits: {
    en: ['Benefits: {0} read = {1} valued + {2} rejected'],
    pt: ['Benefícios: {0} lidos = {1} avaliados + {2} rejeitados'],
  },
} satisfies Record<string, Wording>;

export type RowError = keyof typeof ROW_ERRORS;
export type RowWarning = keyof typeof WARNINGS | 'looseStatus';
export type SkipReason = keyof typeof SKIPS;

const MESSAGES = { ...FILE_FAULTS, ...ROW_ERRORS, ...WARNINGS, ...SOURCE_ERRORS, ...SKIPS, ...UNDERSTOOD, ...SUMMARY };
export type MessageKey = keyof typeof MESSAGES;

export function explain(language: Language, key: MessageKey, ...details: Details): { message: string; cure?: string } {
  return word(MESSAGES[key], language, details);
}

export function say(language: Language, key: MessageKey, ...details: Details): string {
  return explain(language, key, ...details).message;
}

export function showNumber(language: Language, value: number, decimals = 0): string {
  const [whole, fraction] = value.toFixed(decimals).split('.');
  const [thousands, mark] = language === 'pt-BR' ? '.,' : ',.';
  return whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (fraction ? mark + fraction : '');
}
