import { translated } from '../../src/language.js';
import type { Message } from './message.js';

type Later = { id?: string; year: number; fault: Message };

/** Faults in a forecast's experience and new entrants. */
export const PROJECTION = translated(
  {
    notWith: ({ key }: { key: string }) => [`It cannot be given with ${key}.`, 'Remove one of the two.'],
    needsPayGrowth: () => [
      'The growth of salaries is not one number, so that of starting pay must be given.',
      'Give it without the rises that come with age or service, as in pay_growth: 0.01.',
    ],
    ownIncreases: ({ names }: { names: string[] }) => [
      `It does not reach pensions that have their own indexation: ${names.join(', ')}.`,
      'To move those too, remove their indexation and use economy.indexation.',
    ],
    terminal: () => [
      'The forecast leaves out this benefit, those who get it, and its cost.',
      'To project it, use financing: advance.',
    ],
    noRecentHires: ({ years }: { years: number }) => [
      `No active member has ${years} years of service or fewer, so there is nobody to model entrants on.`,
      'Raise hired_within, or give a profile.',
    ],
    emptyProfile: () => ['The profile has no active member.', 'Give each kind of entrant a row, with a count above 0.'],
    noActives: () => [
      'The fund has no active members to replace, so nobody would join.',
      'Give the number of actives wanted in headcount, or remove entrants.',
    ],
    later: ({ id, year, fault }: Later) => [
      `${id === undefined ? 'A new entrant' : `Member ${id}`}, as forecast from ${year}: ${fault.message}`,
      fault.cure,
    ],
  },
  {
    notWith: ({ key }) => [`Não pode ser informada junto com \`${key}\`.`, 'Retire uma das duas.'],
    needsPayGrowth: () => [
      'O crescimento salarial não é um único número, e por isso o do salário inicial deve ser informado.',
      'Informe-o sem os aumentos por idade ou tempo de serviço, como em `pay_growth: 0.01`.',
    ],
    ownIncreases: ({ names }) => [
      `Não alcança os benefícios que têm reajuste próprio: ${names.join(', ')}.`,
      'Para alterá-los também, retire o seu `indexation` e use `economy.indexation`.',
    ],
    terminal: () => [
      'A projeção deixa de fora este benefício, quem o recebe e o seu custo.',
      'Para projetá-lo, use `financing: advance`.',
    ],
    noRecentHires: ({ years }) => [
      `Nenhum ativo tem até ${years} anos de serviço, e por isso não há em quem basear os novos entrados.`,
      'Aumente `hired_within`, ou informe um `profile`.',
    ],
    emptyProfile: () => [
      'O perfil não tem nenhum ativo.',
      'Dê uma linha a cada tipo de entrado, com quantidade acima de 0.',
    ],
    noActives: () => [
      'O plano não tem ativos a repor, e por isso ninguém ingressaria.',
      'Informe em `headcount` o número de ativos desejado, ou retire `entrants`.',
    ],
    later: ({ id, year, fault }) => [
      `${id === undefined ? 'Um novo entrado' : `Participante ${id}`}, na projeção a partir de ${year}: ${fault.message}`,
      fault.cure,
    ],
  },
);
