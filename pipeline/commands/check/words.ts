import { translated } from '../../../src/language.js';

export const CHECK = translated(
  {
    counts: (errors: string, warnings: string) => `Errors: ${errors}. Warnings: ${warnings}.`,
    verdict: {
      ready: 'The roster can be valued.',
      partly: 'The roster can be valued without its rejected rows.',
      unfit: 'The roster cannot be valued until the errors are corrected.',
    },
    written: (file: string) => `The questions are in ${file}.`,
    inAll: (count: string) => `${count} in all:`,
    whereListed: 'For the longer list, add --out questions.xlsx or --json.',
    sheet: 'Questions',
    title: 'Questions about the membership data',
    howTo:
      'Please answer in the last column, or send a corrected file. An error must be corrected before the member can be valued. A warning is unusual but may be right: please confirm it.',
    none: 'There are no questions.',
    number: 'No.',
    id: 'Member',
    answer: 'Your answer: the correct value, or why this one is right',
    overview: { sheet: 'Overview', title: 'Questions by kind', count: 'How many' },
    profileNote: 'Rejected rows are not counted here.',
  },
  {
    counts: (errors, warnings) => `Erros: ${errors}. Avisos: ${warnings}.`,
    verdict: {
      ready: 'O cadastro pode ser avaliado.',
      partly: 'O cadastro pode ser avaliado sem as linhas rejeitadas.',
      unfit: 'O cadastro só pode ser avaliado depois de corrigidos os erros.',
    },
    written: (file) => `As pendências estão em ${file}.`,
    inAll: (count) => `${count} ao todo:`,
    whereListed: 'Para a lista mais longa, acrescente --out pendencias.xlsx ou --json.',
    sheet: 'Pendências',
    title: 'Pendências da base cadastral',
    howTo:
      'Responda na última coluna ou envie o arquivo corrigido. Um erro precisa ser corrigido para que o participante seja avaliado. Um aviso indica algo incomum, que pode estar certo: confirme-o, por favor.',
    none: 'Não há pendências.',
    number: 'Nº',
    id: 'Matrícula',
    answer: 'Sua resposta: o valor correto, ou por que este está certo',
    overview: { sheet: 'Resumo', title: 'Pendências por tipo', count: 'Quantidade' },
    profileNote: 'As linhas rejeitadas não são contadas aqui.',
  },
);
