import type { Input } from '../../src/formula/uses.js';
import { translated, type Language } from '../../src/language.js';
import type { Message } from './message.js';

const KINDS = translated<Partial<Record<Input, string>>>(
  { column: 'roster columns', account: 'accounts', factor: 'annuity factors' },
  { column: 'colunas do cadastro', account: 'contas', factor: 'fatores de anuidade' },
);

const listed = (inputs: Input[], language: Language): string =>
  inputs.map((input) => KINDS[language][input] ?? input).join(', ');

/** Rates, formulas and scenarios that a config cannot have. */
export const BASIS_ERRORS = translated(
  {
    notARate: () => ['This is not a rate.', 'Give a number, a formula, a table or a map of ages.'],
    tableTitle: ({ cure }: { cure: Message }) => ['This is neither a formula nor the id of a table.', cure.message],
    noSuchTable: () => ['There is no such bundled table or file.', 'See lastro table list.'],
    ofTable: ({ source, fault }: { source: string; fault: Pick<Message, 'message' | 'cure'> }) => [
      `${source}: ${fault.message}`,
      fault.cure,
    ],
    noBaseYear: () => ['It is missing.', "Improvement needs the calendar year of the table's rates."],
    shiftedService: () => ['A table by service has no ages to shift.', 'Remove it.'],
    selectForPensions: ({ table }: { table: Message }) => [
      `${table.message} is a select table, but a pensioner's mortality depends on sex, age and year only.`,
      'Add part: ultimate, and give the select table as decrements.death.',
    ],
    stopsEarly: ({ table, age, cure }: { table: Message; age: number; cure: Message }) => [
      `${table.message} stops at age ${age} without reaching 1, which would misstate the pensions.`,
      cure.message,
    ],
    noAges: () => ['It is empty.', 'Give a rate, or 0 for none.'],
    overlappingAges: () => ['Some of these ages already have a rate.', 'Give each age one rate.'],
    formulaNameTaken: () => [
      'This name is taken, by a variable, a function or another name in the config.',
      'Choose another.',
    ],
    unavailableInput: ({ name, allowed }: { name: string; allowed: Input[] }) => [
      `${name} has no meaning here.`,
      `This formula can use: ${listed(allowed, 'en')}.`,
    ],
    accountInAccount: ({ name }: { name: string }) => [
      `An account cannot use an account, and this one uses ${name}.`,
      "Write what grows with its own balance as interest, and combine accounts in the benefit's amount.",
    ],
    resultNameTaken: () => ['This name is kept for a column of members.csv.', 'Choose another.'],
    resultForm: () => [
      'It needs one of first_age and first_date, or date alone.',
      'For a value today, give the formula alone.',
    ],
    accountOpensItself: ({ name }: { name: string }) => [
      `An account cannot open with an account, and ${name} is one.`,
      `If ${name} is meant as the roster's column, give the account another name.`,
    ],
    notCallable: () => ['No formula could call this name.', 'Use only letters, digits and _, and start with a letter.'],
    tableNotCalled: ({ name, keys }: { name: string; keys: string[] }) => [
      `${name} is a lookup table, which a formula calls with its keys.`,
      `Write the formula '${name}(${keys.join(', ')})', with each key's variable or roster column.`,
    ],
    repeatedCase: () => ['This case is repeated: letter case and accents do not count.', 'Give each text one rate.'],
    casesOfNumber: () => [
      'Cases are texts, and this is a number.',
      'Use a map of ages, or call a lookup table in a formula.',
    ],
    casesOfSex: () => ['By sex, the cases are M and F.', 'Give both, or write {male: …, female: …}.'],
    floorAboveCap: () => ['It is above max.', 'Lower it, or raise max.'],
    notForForm: ({ form, forms }: { form: string; forms: string[] }) => [
      `A ${form} cannot have this key.`,
      `Remove it, or make the form ${forms.join(' or ')}.`,
    ],
    reversionAndSurvivors: () => [
      'reversion and survivors both say what the family gets.',
      'Keep one: reversion: 0.6 is short for survivors: 0.6 * benefit * spouse.',
    ],
    aggregateWithoutAssets: () => ["The aggregate method needs the fund's assets.", 'Add assets.'],
    tooManyScenarios: ({ limit }: { limit: number }) => [
      `There are more than the limit of ${limit}.`,
      'Split them over several runs.',
    ],
    scenarioNameTaken: () => ['This name is taken by a row of scenarios.csv.', 'Choose another.'],
    fixedInScenario: ({ changeable }: { changeable: string[] }) => [
      'A scenario cannot change this.',
      `It shares the run's roster and date, and may change: ${changeable.join(', ')}.`,
    ],
  },
  {
    notARate: () => ['Isto não é uma taxa.', 'Informe um número, uma fórmula, uma tábua ou taxas por idade.'],
    tableTitle: ({ cure }) => ['Isto não é uma fórmula nem o identificador de uma tábua.', cure.message],
    noSuchTable: () => ['Não há tábua incluída nem arquivo com este nome.', 'Veja `lastro table list`.'],
    ofTable: ({ source, fault }) => [`${source}: ${fault.message}`, fault.cure],
    noBaseYear: () => ['Falta esta chave.', '`improvement` precisa do ano civil a que se referem as taxas da tábua.'],
    shiftedService: () => ['Uma tábua por tempo de serviço não tem idades a deslocar.', 'Remova esta chave.'],
    selectForPensions: ({ table }) => [
      `A tábua ${table.message} é seleta, mas a mortalidade dos assistidos só depende de sexo, idade e ano.`,
      'Inclua `part: ultimate`, e indique a tábua seleta em `decrements.death`.',
    ],
    stopsEarly: ({ table, age, cure }) => [
      `A tábua ${table.message} termina aos ${age} anos sem chegar à taxa 1, o que distorceria as rendas.`,
      cure.message,
    ],
    noAges: () => ['Não há nenhuma taxa.', 'Informe uma taxa, ou 0 se não houver.'],
    overlappingAges: () => ['Algumas destas idades já têm taxa.', 'Informe uma só taxa para cada idade.'],
    formulaNameTaken: () => [
      'Este nome já é de uma variável, de uma função ou de outro item da configuração.',
      'Escolha outro.',
    ],
    unavailableInput: ({ name, allowed }) => [
      `${name} não tem significado aqui.`,
      `Esta fórmula pode usar: ${listed(allowed, 'pt-BR')}.`,
    ],
    accountInAccount: ({ name }) => [
      `Uma conta não pode usar contas, e esta usa ${name}.`,
      'Escreva em `interest` o que cresce com o próprio saldo, e combine as contas no `amount` do benefício.',
    ],
    resultNameTaken: () => ['Este nome é reservado a uma coluna de members.csv.', 'Escolha outro.'],
    resultForm: () => [
      'É preciso ter `first_age` ou `first_date`, e só um deles, ou apenas `date`.',
      'Para o valor de hoje, informe apenas a fórmula.',
    ],
    accountOpensItself: ({ name }) => [
      `O saldo inicial de uma conta não pode usar contas, e ${name} é uma.`,
      `Se ${name} é a coluna do cadastro, dê outro nome à conta.`,
    ],
    notCallable: () => [
      'Nenhuma fórmula conseguiria chamar este nome.',
      'Use só letras, algarismos e _, começando por uma letra.',
    ],
    tableNotCalled: ({ name, keys }) => [
      `${name} é uma tabela de consulta, que uma fórmula chama com suas chaves.`,
      `Escreva a fórmula '${name}(${keys.join(', ')})', com a variável ou a coluna do cadastro de cada chave.`,
    ],
    repeatedCase: () => [
      'Este caso está repetido: maiúsculas e acentos não contam.',
      'Informe uma só taxa para cada texto.',
    ],
    casesOfNumber: () => [
      'Os casos são textos, e isto é um número.',
      'Use um mapa de idades, ou chame uma tabela de `tables` em uma fórmula.',
    ],
    casesOfSex: () => ['Por sexo, os casos são M e F.', 'Informe os dois, ou escreva `{male: …, female: …}`.'],
    floorAboveCap: () => ['O valor é maior que `max`.', 'Reduza-o, ou aumente `max`.'],
    notForForm: ({ form, forms }) => [
      `Um benefício da forma \`${form}\` não pode ter esta chave.`,
      `Remova-a, ou mude a forma para \`${forms.join('` ou `')}\`.`,
    ],
    reversionAndSurvivors: () => [
      '`reversion` e `survivors` definem ambos o que a família recebe.',
      'Mantenha só um: `reversion: 0.6` equivale a `survivors: 0.6 * benefit * spouse`.',
    ],
    aggregateWithoutAssets: () => ['O método agregado precisa do patrimônio do plano.', 'Inclua `assets`.'],
    tooManyScenarios: ({ limit }) => [
      `Os cenários passam do limite de ${limit}.`,
      'Divida-os entre várias avaliações.',
    ],
    scenarioNameTaken: () => ['Este nome já é de uma linha de scenarios.csv.', 'Escolha outro.'],
    fixedInScenario: ({ changeable }) => [
      'Um cenário não pode alterar esta chave.',
      `Ele usa o cadastro e a data da avaliação, e pode alterar: ${changeable.join(', ')}.`,
    ],
  },
);
