type Entry = [english: string, portuguese: string];

/**
 * The warnings about a basis and its tables, and the faults that members meet: all can reach a workbook. The first
 * entry that fits is used. A {slot} is copied, but {number} gets a decimal comma, and {where} is itself translated.
 */
export const PORTUGUESE: Entry[] = [
  // Warnings about a table's file.
  [
    'Lives selected before age {age} lack their first rates, and are left out.',
    'As idades de seleção abaixo de {age} anos não têm as primeiras taxas, e ficam de fora.',
  ],
  [
    'The table has no ultimate rates, so the longest duration at each age stands for them.',
    'A tábua não tem taxas finais, e em seu lugar vale a maior duração de cada idade.',
  ],
  ['The rate at age {age} is {number} a year.', 'A taxa aos {age} anos é de {number} ao ano.'],
  ['If the figures are per cent, set "unit" to percent.', 'Se os valores são percentuais, defina `unit: percent`.'],
  [
    'Nobody outlives the rate of 1 at age {age}, yet lower rates follow it.',
    'Ninguém sobrevive à taxa 1 aos {age} anos, mas há taxas menores depois dela.',
  ],
  [
    'The rate jumps from {number} to 1 at age {age}, as that of an open group does.',
    'A taxa salta de {number} para 1 aos {age} anos, como a de um grupo etário aberto.',
  ],
  [
    'Nobody is taken to live longer, which understates pensions. Set "continue_with" to gompertz or a table.',
    'Ninguém vive além dessa idade, o que subestima as rendas. Defina `continue_with` como gompertz ou outra tábua.',
  ],
  ['The rate at age {age} is only {number}.', 'A taxa aos {age} anos é de apenas {number}.'],
  [
    'Check the unit, and that the table is not padded with zeros.',
    'Confira a unidade, e se a tábua não foi completada com zeros.',
  ],
  [
    'The 1 at age {age} is taken as certain death, whatever the unit.',
    'O 1 aos {age} anos é lido como morte certa, qualquer que seja a unidade.',
  ],
  [
    'The open group {group}+ is no yearly rate, so the table stops at age {age}.',
    'O grupo aberto {group}+ não é uma taxa anual, e a tábua termina aos {age} anos.',
  ],
  ['A row of totals is left out.', 'Uma linha de totais foi ignorada.'],
  [
    'The first column has no heading, and is taken for the ages.',
    'A primeira coluna não tem cabeçalho, e é lida como a das idades.',
  ],
  ['Age {age} has no figure, so the table lacks it.', 'A idade {age} não tem valor, e fica fora da tábua.'],
  [
    'The ages of this select table are taken as attained ages.',
    'As idades desta tábua seleta são lidas como idades atingidas.',
  ],
  [
    'The ages of this select table are taken as ages at entry.',
    'As idades desta tábua seleta são lidas como idades de entrada.',
  ],
  [
    'To settle it, set "by" to entry-age or attained-age.',
    'Para não haver dúvida, defina `by: entry-age` ou `by: attained-age`.',
  ],
  [
    'The ages of this select table are taken as attained ages, since only then do its rates rise with the years since selection.',
    'As idades desta tábua seleta são lidas como idades atingidas, pois só assim as taxas crescem com o tempo desde a seleção.',
  ],
  [
    'Lives selected before age {age} lack their first rates, so any ultimate rates stand in.',
    'As idades de seleção abaixo de {age} anos não têm as primeiras taxas, e em seu lugar valem as taxas finais que houver.',
  ],
  [
    'A life selected at {age} lacks its first rates, so the ultimate rates stand in.',
    'Faltam as primeiras taxas da idade de seleção {age}, e em seu lugar valem as taxas finais.',
  ],
  [
    'The table has only the entry ages {ages}, so the rates of those between are interpolated.',
    'A tábua só tem as idades de entrada {ages}, e as taxas das intermediárias são interpoladas.',
  ],
  [
    'To choose, set "entry_ages" to interpolate, nearest or lower.',
    'Para escolher, defina `entry_ages` como `interpolate`, `nearest` ou `lower`.',
  ],
  [
    'The years start at {first}, so they are taken as years since entry, not calendar years.',
    'Os anos começam em {first}, e são lidos como anos desde a entrada, e não como anos civis.',
  ],
  [
    'The years of these survivors are taken as calendar years.',
    'Os anos destes sobreviventes são lidos como anos civis.',
  ],
  [
    'To settle it, set "years" to calendar or birth.',
    'Para não haver dúvida, defina `years: calendar` ou `years: birth`.',
  ],
  [
    'The service starts at 1, which is taken as the first year, before any is completed.',
    'O tempo de serviço começa em 1, lido como o primeiro ano, antes de completar algum.',
  ],
  ['If they are completed years, add a row for 0.', 'Se são anos completos, inclua uma linha para 0.'],
  [
    'The table stops at service {last}, so later years have a rate of 0.',
    'A tábua termina no tempo de serviço {last}, e os anos seguintes têm taxa 0.',
  ],
  [
    'If its last rate goes on, write a + after its last year. If rates by age follow, set "continue_with" to their table.',
    'Se a última taxa continua, escreva + depois do último ano. Se seguem taxas por idade, indique a tábua delas em `continue_with`.',
  ],
  ['The rate at service {years} is {number} a year.', 'A taxa no tempo de serviço {years} é de {number} ao ano.'],
  [
    'The rates stop before {age}, where the file says they end.',
    'As taxas terminam antes de {age}, que o arquivo indica como fim.',
  ],
  [
    'The survivors stop at age {last} with many still alive, so the rates stop at age {age}.',
    'A coluna de sobreviventes termina aos {last} anos com muitos ainda vivos, e as taxas vão só até os {age}.',
  ],
  [
    'If nobody outlives age {last}, add age {age} with 0 survivors.',
    'Se ninguém passa dos {last} anos, inclua a idade {age} com 0 sobreviventes.',
  ],
];

/** The English in the name of a continued table, and in a bundled table's title and publisher. */
export const TABLE_PHRASES: [english: RegExp, portuguese: string][] = [
  [/, then (.+?) from age (\d+)/g, ', seguida de $1 a partir dos $2 anos'],
  [/, then (.+?) from service (\d+)/g, ', seguida de $1 a partir de $2 anos de serviço'],
  [/, female ·/, ', feminina ·'],
  [/, male ·/, ', masculina ·'],
  [/ with extension\)/, ' com extensão)'],
  [/\(Brazilian insurance market, survivorship cover\)/, '(mercado segurador brasileiro, sobrevivência)'],
  [/ disabled(-life)? mortality/, ', mortalidade de inválidos'],
  [/\(classification inferred\)/, '(classificação presumida)'],
  [/\(France\)/, '(França)'],
  [/; adopted by SUSEP/, '; adotada pela SUSEP'],
  [/\(compiler; original publication not identified\)/, '(compilação; publicação original não identificada)'],
  [/, 2nd ed\./, ', 2ª ed.'],
];
