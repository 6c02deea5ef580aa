import { translated } from '../../src/language.js';
import type { FaultDetail, Moment, Quantity } from '../../src/basis/fault.js';
import { comma, textOf, type Message } from './message.js';

type Of<Code> = Omit<Extract<FaultDetail, { code: Code }>, 'code'>;

const RULES = translated<Record<Quantity, string>>(
  {
    amount: 'An amount must be finite and not negative',
    probability: 'A probability must be from 0 to 1',
    growth: 'Growth must be finite and above -1',
    condition: 'A condition must be true or false',
    number: 'It must be a finite number',
  },
  {
    amount: 'O valor deve ser finito e não negativo',
    probability: 'A probabilidade deve estar entre 0 e 1',
    growth: 'O crescimento deve ser finito e maior que -1',
    condition: 'A condição deve ser verdadeira ou falsa',
    number: 'O resultado deve ser um número finito',
  },
);

const rounded = (value: number): number => Number(value.toFixed(4));

/** A key that the config does not name is called by its place, such as #2. */
const named = (key: string, word: string): string => (key.startsWith('#') ? `${word} ${key.slice(1)} =` : key);

const facts = (at: Moment): [keyof Moment, number][] =>
  Object.entries(at).map(([name, value]) => [name as keyof Moment, Number(value.toFixed(2))]);

const where = (at: Moment): string =>
  facts(at).reduce((text, [name, value]) => `${text} ${text ? 'and' : 'at'} ${name} ${value}`, '');

const NAMES = { age: 'idade', service: 'tempo de serviço', benefit: 'benefício' };
const onde = (at: Moment): string =>
  facts(at).reduce((text, [name, value]) => `${text} ${text ? 'e' : 'com'} ${NAMES[name]} ${comma(value)}`, '');

/** Figures that the basis gives a member, and that cannot be right. */
export const FAULTS = translated(
  {
    emptyColumn: ({ formula, column }: Of<'emptyColumn'>) => [
      `The formula ${formula} needs the roster column ${column}, which is empty.`,
      'Fill it in, with 0 if there is none.',
    ],
    formulaOutOfRange: ({ formula, value, quantity, at }: Of<'formulaOutOfRange'>) => [
      `The formula ${formula} gives ${Number.isFinite(value) ? value : 'no finite number'}${where(at)}.`,
      `${RULES.en[quantity]}: ${Number.isFinite(value) ? 'bound it with min or max' : 'look for a division by zero'}.`,
    ],
    tableOutOfRange: ({ table, value, quantity, at }: Of<'tableOutOfRange'>) => [
      `${table} gives ${value}${where(at)}.`,
      `${RULES.en[quantity]}.`,
    ],
    constantOutOfRange: ({ quantity }: { quantity: Quantity }) => [
      `${RULES.en[quantity]}.`,
      quantity === 'amount' || quantity === 'number' ? undefined : 'Write 2% as 0.02.',
    ],
    keyOutsideTable: ({ table, key, value, first, at }: Of<'keyOutsideTable'>) => [
      `The table ${table} has no value for ${named(key, 'key')} ${typeof value === 'number' ? rounded(value) : `"${value}"`}${where(at)}.`,
      first === undefined
        ? 'Add that text to the table, or correct it on the roster.'
        : `Its first ${key.startsWith('#') ? 'key' : key} there is ${first}: add a lower one, or bound the key with max.`,
    ],
    inNoPart: ({ parts }: Of<'inNoPart'>) => [
      `They meet the condition of none of these: ${parts.join(', ')}.`,
      'Add one whose `when` they meet, or correct the roster.',
    ],
    noCase: ({ column, cases }: Of<'noCase'>) => [
      `Their ${column} is none of the cases: ${cases.join(', ')}.`,
      'Add its case, or an else, or correct it on the roster.',
    ],
    ratesAboveOne: ({ total, at }: Of<'ratesAboveOne'>) => [
      `The rates of exit add up to ${total}${where(at)}.`,
      'With conversion: none they must add up to 1 at most. If they are independent rates, use udd.',
    ],
    noPastPay: ({ t, salary }: Of<'noPastPay'>) => [
      `No pay in year ${t} grows into ${salary.toFixed(2)}, so past pay cannot be estimated.`,
      'Make growth change smoothly with salary, or not at all.',
    ],
    noStartAge: () => [
      'A deferred pension needs an age at which to start.',
      'Set it, or give the roster a start_age column.',
    ],
    tooLarge: ({ column, limit }: Of<'tooLarge'>) => [
      `${column} comes to more than can be held to the cent (${limit.toExponential()}).`,
      "Check the member's amounts and count, the formulas and the growth rates.",
    ],
    notUnderMethod: ({ id, method }: Of<'notUnderMethod'>) => [
      `Member ${id} cannot be valued under ${method}.`,
      'Choose a method that both runs used.',
    ],
    row: ({ file, sheet, line }: { file: string; sheet?: string; line: number }) =>
      [file, sheet, `line ${line}`].filter(Boolean).join(', '),
    ofMember: ({
      id,
      place,
      scenario,
      fault,
    }: {
      id: string;
      place: Message | string;
      scenario?: string;
      fault: Message;
    }) => [
      `For member ${id} (${textOf(place)})${scenario === undefined ? '' : `, in scenario ${scenario}`}: ${fault.message}`,
      fault.cure,
    ],
    noServiceTable: ({ age, fault }: { age: number; fault: Message }) => [
      `There is no service table for entrants aged ${age}. ${fault.message}`,
      'The members are valued as usual.',
    ],
  },
  {
    emptyColumn: ({ formula, column }) => [
      `A coluna ${column} está vazia, e é usada na fórmula ${formula}.`,
      'Preencha-a, com 0 se não houver valor.',
    ],
    formulaOutOfRange: ({ formula, value, quantity, at }) => [
      `A fórmula ${formula} ${Number.isFinite(value) ? `resulta em ${comma(value)}` : 'não resulta em número finito'}${onde(at)}.`,
      `${RULES['pt-BR'][quantity]}: ${Number.isFinite(value) ? 'use `min` ou `max` para limitar o resultado' : 'procure uma divisão por zero'}.`,
    ],
    tableOutOfRange: ({ table, value, quantity, at }) => [
      `A tábua ${table} resulta em ${comma(value)}${onde(at)}.`,
      `${RULES['pt-BR'][quantity]}.`,
    ],
    constantOutOfRange: ({ quantity }) => [
      `${RULES['pt-BR'][quantity]}.`,
      quantity === 'amount' || quantity === 'number' ? undefined : 'Escreva 2% como 0.02.',
    ],
    keyOutsideTable: ({ table, key, value, first, at }) => [
      `A tabela ${table} não tem valor para ${named(key, 'a chave')} ${typeof value === 'number' ? comma(rounded(value)) : `"${value}"`}${onde(at)}.`,
      first === undefined
        ? 'Inclua esse texto na tabela, ou corrija-o no cadastro.'
        : `Ali, ${key.startsWith('#') ? 'a chave' : key} começa em ${comma(first)}: inclua um valor menor, ou limite a chave com \`max\`.`,
    ],
    inNoPart: ({ parts }) => [
      `Não atende à condição de nenhum destes: ${parts.join(', ')}.`,
      'Inclua um a cujo `when` ele atenda, ou corrija o cadastro.',
    ],
    noCase: ({ column, cases }) => [
      `O valor de ${column} não é nenhum dos casos: ${cases.join(', ')}.`,
      'Inclua o caso, ou um `else`, ou corrija o cadastro.',
    ],
    ratesAboveOne: ({ total, at }) => [
      `As taxas de saída somam ${comma(total)}${onde(at)}.`,
      'Com `conversion: none`, a soma não pode passar de 1. Se as taxas são independentes, use `udd`.',
    ],
    noPastPay: ({ t, salary }) => [
      `Nenhum salário do ano ${t} cresce até ${comma(salary.toFixed(2))}, o que impede estimar os salários passados.`,
      'Faça o crescimento variar com `salary` sem saltos, ou não depender dele.',
    ],
    noStartAge: () => [
      'Falta a idade de início do benefício diferido.',
      'Defina-a, ou inclua no cadastro a coluna `start_age`.',
    ],
    tooLarge: ({ column, limit }) => [
      `O valor de ${column} é grande demais para ter precisão de centavos (${limit.toExponential()}).`,
      'Confira os valores e a quantidade do participante, as fórmulas e as taxas de crescimento.',
    ],
    notUnderMethod: ({ id, method }) => [
      `O participante ${id} não pode ser avaliado pelo método ${method}.`,
      'Escolha um método usado nas duas avaliações.',
    ],
    row: ({ file, sheet, line }) => [file, sheet, `linha ${line}`].filter(Boolean).join(', '),
    ofMember: ({ id, place, scenario, fault }) => [
      `Participante ${id} (${textOf(place)})${scenario === undefined ? '' : `, no cenário ${scenario}`}: ${fault.message}`,
      fault.cure,
    ],
    noServiceTable: ({ age, fault }) => [
      `Não há tábua de serviço para quem ingressa aos ${age} anos. ${fault.message}`,
      'Os participantes são avaliados normalmente.',
    ],
  },
);
