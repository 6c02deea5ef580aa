import { translated } from '../../src/language.js';

/** Of `lastro table show`. */
export const LISTING = translated(
  {
    notANumber: () => ['Not a number.', 'Write it with a decimal point, as in 0.05.'],
    notAYear: () => 'Not a calendar year.',
    largeRate: () => ['That is 100% or more.', 'Write 5% as 0.05.'],
    noBaseYear: () => '--improvement and --base-year go together.',
    tooLarge: () => 'The commutation columns are too large to hold.',
    lastRateHolds: () => 'The last rate holds for all later years.',
    ultimateRates: ({ isLifeTable }: { isLifeTable: boolean }) => [
      'These are the ultimate rates.',
      isLifeTable ? 'Give --age for a life selected at that age.' : undefined,
    ],
    stopsEarly: ({ age }: { age: number }) => [
      `The table stops at age ${age}, so the columns that sum over later ages are left out.`,
      'Say how it goes on with --continue-with gompertz, or with another table.',
    ],
  },
  {
    notANumber: () => ['Não é um número.', 'Escreva-o com ponto decimal, como 0.05.'],
    notAYear: () => 'Não é um ano civil.',
    largeRate: () => ['Isso é 100% ou mais.', 'Escreva 5% como 0.05.'],
    noBaseYear: () => '--improvement e --base-year devem ser usados juntos.',
    tooLarge: () => 'Os valores das colunas de comutação são grandes demais.',
    lastRateHolds: () => 'A última taxa vale para todos os anos seguintes.',
    ultimateRates: ({ isLifeTable }) => [
      'Estas são as taxas finais.',
      isLifeTable ? 'Informe --age para ver as de quem foi selecionado nessa idade.' : undefined,
    ],
    stopsEarly: ({ age }) => [
      `A tábua termina aos ${age} anos, e as colunas que somam as idades seguintes ficam de fora.`,
      'Diga como ela continua, com --continue-with gompertz ou com outra tábua.',
    ],
  },
);
