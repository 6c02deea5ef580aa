import type { Input } from '../../src/formula/uses.js';
import { translated } from '../../src/language.js';
import type { Message } from './message.js';

const listed = (inputs: Input[], columns: string): string =>
  inputs.map((input) => (input === 'column' ? columns : input)).join(', ');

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
    formulaNameTaken: () => ['This name is taken, by a variable or by another named formula.', 'Choose another.'],
    unavailableInput: ({ name, allowed }: { name: string; allowed: Input[] }) => [
      `${name} has no meaning here.`,
      `This formula can use: ${listed(allowed, 'roster columns')}.`,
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
    formulaNameTaken: () => ['Este nome já é de uma variável ou de outra fórmula nomeada.', 'Escolha outro.'],
    unavailableInput: ({ name, allowed }) => [
      `${name} não tem significado aqui.`,
      `Esta fórmula pode usar: ${listed(allowed, 'colunas do cadastro')}.`,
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
