import type { Counts } from '../../../../src/experience/counts.js';
import { headingKey } from '../../roster/layout/headings.js';
import { columnsHeaded } from '../../roster/layout/match-columns.js';
import { causeNamed, USUAL_CAUSES } from '../causes.js';

/** By number, and with `amount_` before it by amount. */
const FIGURES = {
  lives: /^(?:lives|vidas|participantes|members)$/,
  exposure: /^(?:exposure|exposed(?: to risk)?|life years|exposicao|expostos(?: ao risco)?)$/,
  actual: /^(?:actual|exits|observed|saidas|observad[oa]s?|eventos|ocorrencias)$/,
  entrants: /^(?:(?:new )?entrants|entradas|ingressos)$/,
  earlier_exits: /^(?:earlier exits|saidas anteriores)$/,
  other_exits: /^(?:other exits|outras saidas)$/,
};

const KEYS = {
  age: /^(?:age|attained age|age (?:band|group)|idade|faixa etaria|edad|x)$/,
  service: /^(?:service|duration|(?:tempo|anos) (?:servico|plano|empresa))$/,
  sex: /^(?:sex|gender|sexo|genero)$/,
  year: /^(?:year|calendar year|ano|exercicio)$/,
  start: /^(?:start|inicio)$/,
  end: /^(?:end|fim)$/,
};

export const COUNT_FIELDS = [...Object.keys(KEYS), ...Object.keys(FIGURES).flatMap((name) => [name, `amount_${name}`])];

/** Which of a row's `Counts` each figure adds to. */
export const PARTS: Record<string, keyof Counts> = {
  lives: 'lives',
  entrants: 'entrants',
  actual: 'exits',
  other_exits: 'otherExits',
  earlier_exits: 'earlierExits',
};

const OF_AMOUNT = /^(?:amount|valor) | (?:amount|valor)$/;
const FILLER = /^(?:number|numero|n|no|qtde?|quantidade|observed|actual) (?=.)| (?:observad[oa]s|ocorrid[oa]s)$/;

/** The columns of each field. One that is headed by a cause is `actual` if it is the one studied, or else `other_exits`. */
export function countColumns(
  headings: string[],
  cause: string,
  mapping: Record<string, string | number | undefined> = {},
): Map<string, number[]> {
  const columns = new Map(Object.entries(mapping).map(([name, text]) => [name, columnsHeaded(String(text), headings)]));
  const taken = [...columns.values()].flat();
  headings.forEach((heading, column) => {
    const field = taken.includes(column) ? undefined : fieldOf(headingKey(heading), cause);
    if (field && !Object.hasOwn(mapping, field)) columns.set(field, [...(columns.get(field) ?? []), column]);
  });
  return columns;
}

function fieldOf(key: string, cause: string): string | undefined {
  const own = Object.entries(KEYS).find(([, words]) => words.test(key))?.[0];
  const word = key.replace(OF_AMOUNT, '').replace(FILLER, '');
  const named = causeNamed(word);
  const ofCause = named === cause ? 'actual' : USUAL_CAUSES.includes(named) ? 'other_exits' : undefined;
  const figure = Object.entries(FIGURES).find(([, words]) => words.test(word))?.[0] ?? ofCause;
  return own ?? (figure && (OF_AMOUNT.test(key) ? `amount_${figure}` : figure));
}
