import { translated } from '../../src/language.js';
import { comma } from './message.js';

const fraction = (percent: number): number => Number((percent / 100).toPrecision(12));

/** For a number typed as 1.518. */
export const THOUSANDS_OR_DECIMALS = translated(
  (typed: string) =>
    `Write ${typed.replace('.', '')} if the point separates thousands, or ${typed}0 if it marks decimals.`,
  (typed) => `Escreva ${typed.replace('.', '')} se o ponto separa milhares, ou ${typed}0 se separa decimais.`,
);

/** Cures that are chosen by what was typed, and that go into other messages as their `cure`. */
export const CONFIG_CURES = translated(
  {
    meant: ({ names }: { names: string[] }) => `Did you mean ${names.join(' or ')}?`,
    atTop: () => 'It belongs at the top level of the config, with no indent.',
    percentage: ({ percent }: { percent: number }) =>
      `Write ${percent}% as ${fraction(percent)}, with a decimal point.`,
    fraction: () => 'Write 2% as 0.02.',
    percentSign: () => 'Write a percentage as a decimal: 0.045 for 4.5%.',
    plainNumber: () => 'Write numbers with a decimal point, and no thousands separator, currency or quotes.',
    splitNumber: () => 'If this is the end of a number, write it with a decimal point.',
    splitFormula: () => 'If this is the end of a formula, put the whole formula in quotes.',
    brackets: ({ typed }: { typed: string }) => `Put a list in brackets: [${typed}].`,
    forEachSex: ({ key }: { key: string }) => `Give it for each sex: {male: {table: …, ${key}: …}, female: …}.`,
    underRate: () => 'Put the table under rate: {rate: {table: …}, when: …}.',
    underValues: () => 'Put the keys under values: {values: {0: …, 5: …}}.',
    underCases: () => 'Write it as {by: COLUMN, cases: {TEXT: RATE}, else: RATE}.',
    knownKeys: ({ keys }: { keys: string[] }) => `The keys here are: ${keys.join(', ')}.`,
    rateForms: () => 'Ages are written as 55, 56-58 or 60+. Other rates have male and female, rate and when, or table.',
    tableList: () => 'See lastro table list.',
    laterAges: () => 'Add the later ages, ending with a rate of 1.',
    continueTable: () => 'Say how it goes on: {table: …, continue_with: gompertz}, or continue_with another table.',
  },
  {
    meant: ({ names }) => `Seria ${names.join(' ou ')}?`,
    atTop: () => 'O seu lugar é no primeiro nível da configuração, sem recuo.',
    percentage: ({ percent }) => `Escreva ${comma(percent)}% como ${fraction(percent)}, com ponto decimal.`,
    fraction: () => 'Escreva 2% como 0.02.',
    percentSign: () => 'Escreva o percentual como decimal: 0.045 para 4,5%.',
    plainNumber: () => 'Escreva os números com ponto decimal, sem separador de milhar, moeda ou aspas.',
    splitNumber: () => 'Se isto é o fim de um número, escreva-o com ponto decimal.',
    splitFormula: () => 'Se isto é o fim de uma fórmula, ponha a fórmula inteira entre aspas.',
    brackets: ({ typed }) => `Ponha a lista entre colchetes: [${typed}].`,
    forEachSex: ({ key }) => `Informe para cada sexo: \`{male: {table: …, ${key}: …}, female: …}\`.`,
    underRate: () => 'Ponha a tábua dentro de `rate`: `{rate: {table: …}, when: …}`.',
    underValues: () => 'Ponha as chaves dentro de `values`: `{values: {0: …, 5: …}}`.',
    underCases: () => 'Escreva na forma `{by: COLUNA, cases: {TEXTO: TAXA}, else: TAXA}`.',
    knownKeys: ({ keys }) => `As chaves aceitas aqui são: ${keys.join(', ')}.`,
    rateForms: () =>
      'As idades se escrevem como 55, 56-58 ou 60+. As outras taxas têm `male` e `female`, `rate` e `when`, ou `table`.',
    tableList: () => 'Veja `lastro table list`.',
    laterAges: () => 'Inclua as idades seguintes, terminando com a taxa 1.',
    continueTable: () =>
      'Diga como ela continua: `{table: …, continue_with: gompertz}`, ou outra tábua em `continue_with`.',
  },
);
