import { translated } from '../../src/language.js';
import type { Message } from './message.js';

type Cured = { cure?: Message };
type Bound = { limit: number; inclusive?: boolean } & Cured;

const REQUIRED = translated(
  {
    valuationDate: 'The date of the valuation, as YYYY-MM-DD.',
    roster: 'A file, a workbook or a folder, or a list of them.',
    rosterFile: 'A CSV file, a workbook, or a folder of them.',
    discountRate: 'One annual rate, or spot rates for terms of 1, 2, … years.',
    perYear: 'How many roster amounts make a year: 13 in Brazil, 14 in Portugal, 1 for annual amounts.',
    mortality:
      'The mortality of pensioners, such as at-2000-basic-male, and of actives unless decrements.death is given.',
    forecastYears: 'How many years to project, up to 150.',
    table: "A bundled table's id, or the path of a table file.",
    condition: 'A condition. The rate is 0 when it is false.',
    benefit: "A formula, in the roster's units: a monthly pension if salaries are monthly.",
    contribution: 'A formula. On a pension it sees benefit, sex and the roster columns.',
  },
  {
    valuationDate: 'É a data da avaliação, como AAAA-MM-DD.',
    roster: 'É o cadastro: um arquivo, uma planilha ou uma pasta, ou uma lista deles.',
    rosterFile: 'É um arquivo CSV, uma planilha, ou uma pasta com eles.',
    discountRate: 'É uma taxa de juros anual, ou as taxas à vista para os prazos de 1, 2, … anos.',
    perYear: 'Diz quantos valores do cadastro formam um ano: 13 no Brasil, 14 em Portugal, 1 para valores anuais.',
    mortality:
      'É a mortalidade dos assistidos, como at-2000-basic-male, e também a dos ativos se não houver `decrements.death`.',
    forecastYears: 'Diz quantos anos projetar, até 150.',
    table: 'É o identificador de uma tábua incluída, ou o caminho de um arquivo de tábua.',
    condition: 'É uma condição. A taxa vale 0 quando ela é falsa.',
    benefit: 'É uma fórmula, na unidade do cadastro: renda mensal, se os salários são mensais.',
    contribution: 'É uma fórmula. Sobre um benefício, pode usar `benefit`, `sex` e as colunas do cadastro.',
  },
);

export type RequiredKey = keyof typeof REQUIRED.en;

/** The metadata of a required key's schema. Editors show its description, and so does the error if it is missing. */
export function about(key: RequiredKey): { description: string; about: RequiredKey } {
  return { description: REQUIRED.en[key], about: key };
}

const KINDS = translated(
  {
    number: 'a number',
    int: 'a whole number',
    string: 'text',
    boolean: 'true or false',
    array: 'a list, such as [a, b]',
    object: 'keys and values',
  },
  {
    number: 'um número',
    int: 'um número inteiro',
    string: 'um texto',
    boolean: '`true` ou `false`',
    array: 'uma lista, como [a, b]',
    object: 'um conjunto de chaves e valores',
  },
);

export type ValueKind = keyof typeof KINDS.en;

/** Keys that are unknown or missing, or whose values are of the wrong kind. */
export const CONFIG_KEYS = translated(
  {
    unknown: ({ cure }: Cured) => ['Unknown key.', cure?.message],
    missing: ({ about }: { about?: RequiredKey }) => [
      'It is missing.',
      `Add it.${about ? ` ${REQUIRED.en[about]}` : ''}`,
    ],
    missingChoice: ({ choices }: { choices: string[] }) => [
      'It is missing.',
      `Add it. It is one of: ${choices.join(', ')}.`,
    ],
    // Also of a null that finds nothing to remove, as when its key is mistyped.
    noValue: () => [
      'It has no value.',
      'Give it one, or leave the key out. null only removes a key that is inherited.',
    ],
    notAChoice: ({ choices, cure }: { choices: string[] } & Cured) => [
      `It must be one of: ${choices.join(', ')}.`,
      cure?.message,
    ],
    wrongKind: ({ kind, cure }: { kind: ValueKind } & Cured) => [`It must be ${KINDS.en[kind]}.`, cure?.message],
    tooHigh: ({ limit, inclusive, cure }: Bound) => [
      `It must be ${inclusive ? 'at most' : 'below'} ${limit}.`,
      cure?.message,
    ],
    tooLow: ({ limit, inclusive }: Bound) => `It must be ${inclusive ? 'at least' : 'above'} ${limit}.`,
    empty: () => 'It must not be empty.',
    notFinite: () => 'It must be a finite number.',
    invalid: () => 'It is not a value that this key takes.',
    badDateFlag: () => ['Not a date.', 'Write it as YYYY-MM-DD, such as 2025-12-31.'],
  },
  {
    unknown: ({ cure }) => ['Chave desconhecida.', cure?.message],
    missing: ({ about }) => ['Falta esta chave.', `Inclua-a.${about ? ` ${REQUIRED['pt-BR'][about]}` : ''}`],
    missingChoice: ({ choices }) => ['Falta esta chave.', `Inclua-a, com um destes valores: ${choices.join(', ')}.`],
    noValue: () => [
      'A chave está sem valor.',
      'Informe um valor, ou retire a chave. `null` só remove uma chave herdada.',
    ],
    notAChoice: ({ choices, cure }) => [`Deve ser um destes valores: ${choices.join(', ')}.`, cure?.message],
    wrongKind: ({ kind, cure }) => [`Deve ser ${KINDS['pt-BR'][kind]}.`, cure?.message],
    tooHigh: ({ limit, inclusive, cure }) => [
      `Deve ser ${inclusive ? 'no máximo' : 'menor que'} ${limit}.`,
      cure?.message,
    ],
    tooLow: ({ limit, inclusive }) => `Deve ser ${inclusive ? 'no mínimo' : 'maior que'} ${limit}.`,
    empty: () => 'O valor não pode ficar vazio.',
    notFinite: () => 'Deve ser um número finito.',
    invalid: () => 'Esta chave não aceita este valor.',
    badDateFlag: () => ['Não é uma data.', 'Escreva-a como AAAA-MM-DD, por exemplo 2025-12-31.'],
  },
);

/** The schema's own rules. Each gives zod its code in place of a message, and `validate` finds it by that. */
export const SCHEMA_RULES = translated(
  {
    name: () => 'A name has 1 to 100 printable characters.',
    date: () => 'Not a date. Write it as YYYY-MM-DD, such as 2025-12-31.',
    years: () => 'Give a year or a span of years, such as 2026, 2026-2055 or 2026+.',
    century: () => 'Not a date from 1900 to 2199.',
    separator: () => 'Give one punctuation mark, or "\\t" for a tab.',
  },
  {
    name: () => 'Um nome tem de 1 a 100 caracteres visíveis.',
    date: () => 'Não é uma data. Escreva-a como AAAA-MM-DD, por exemplo 2025-12-31.',
    years: () => 'Informe um ano ou um intervalo de anos, como 2026, 2026-2055 ou 2026+.',
    century: () => 'Não é uma data de 1900 a 2199.',
    separator: () => 'Informe um único sinal de pontuação, ou "\\t" para tabulação.',
  },
);
