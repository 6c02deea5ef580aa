import { translated } from '../../src/language.js';

/** Places where results cannot be written. */
export const OUTPUT = translated(
  {
    emptyPath: () => ['The output path is empty.', 'Name a place for the results.'],
    throughFile: () => ['Part of this path is a file, not a folder.', 'Choose another path.'],
    notFolder: () => ['This is a file, not a folder.', 'Name a folder for the results.'],
    notFile: () => ['This is a folder.', 'Name a file to write.'],
    exists: () => ['It already exists.', 'Choose another folder.'],
    locked: ({ pid, lapseMinutes }: { pid?: number; lapseMinutes?: number }) => [
      `Another run${pid === undefined ? '' : ` (process ${pid})`} is writing here.`,
      `Wait for it to end, or write somewhere else.${lapseMinutes ? ` If it has died, its lock lapses within ${lapseMinutes} minutes.` : ''}`,
    ],
    foreignFile: () => [
      'The results would replace this, and Lastro did not write it.',
      'Move or rename it, or choose another output folder.',
    ],
    amongRosters: () => [
      'The results would be written among the rosters, and read as members by the next run.',
      'Choose another output folder.',
    ],
    inputAmongResults: () => [
      'This input is listed among the previous results, which the run would replace.',
      'Move or rename it, or choose another output folder.',
    ],
    damagedRecord: () => [
      "This list of the previous run's files is damaged, or comes from a later version of Lastro.",
      'Delete it together with the previous results, or choose another output folder.',
    ],
    unknownKind: () => ['This kind of file cannot be written.', 'End its name in .csv or .xlsx.'],
    overwritesInput: () => ['This would overwrite an input.', 'Choose another name.'],
    overwritesResult: () => ["This would overwrite a run's result.", 'Choose another name.'],
    questionsNeedWorkbook: () => ['The questions are a workbook.', 'Name an .xlsx file, or a folder.'],
    formulasNeedWorkbook: () => [
      'Only a workbook can hold the formulas.',
      'End its name in .xlsx. For text or JSON, redirect the output.',
    ],
  },
  {
    emptyPath: () => ['O caminho de saída está vazio.', 'Indique um local para os resultados.'],
    throughFile: () => ['Parte deste caminho é um arquivo, e não uma pasta.', 'Escolha outro caminho.'],
    notFolder: () => ['É um arquivo, e não uma pasta.', 'Indique uma pasta para os resultados.'],
    notFile: () => ['É uma pasta.', 'Indique um arquivo para gravar.'],
    exists: () => ['Este arquivo já existe.', 'Escolha outra pasta.'],
    locked: ({ pid, lapseMinutes }) => [
      `Outra execução${pid === undefined ? '' : ` (processo ${pid})`} está gravando aqui.`,
      `Espere que termine, ou grave em outro local.${lapseMinutes ? ` Se ela foi interrompida, o bloqueio expira em até ${lapseMinutes} minutos.` : ''}`,
    ],
    foreignFile: () => [
      'Os resultados substituiriam este item, que não foi gravado pelo Lastro.',
      'Mova-o ou renomeie-o, ou escolha outra pasta de saída.',
    ],
    amongRosters: () => [
      'Os resultados seriam gravados entre os cadastros, e lidos como participantes na próxima execução.',
      'Escolha outra pasta de saída.',
    ],
    inputAmongResults: () => [
      'Este arquivo de entrada consta entre os resultados anteriores, que a execução substituiria.',
      'Mova-o ou renomeie-o, ou escolha outra pasta de saída.',
    ],
    damagedRecord: () => [
      'Esta lista dos arquivos da execução anterior está danificada, ou vem de uma versão mais nova do Lastro.',
      'Apague-a junto com os resultados anteriores, ou escolha outra pasta de saída.',
    ],
    unknownKind: () => ['Não é possível gravar este tipo de arquivo.', 'Termine o nome em .csv ou .xlsx.'],
    overwritesInput: () => ['Isto substituiria um arquivo de entrada.', 'Escolha outro nome.'],
    overwritesResult: () => ['Isto substituiria um resultado de uma avaliação.', 'Escolha outro nome.'],
    questionsNeedWorkbook: () => [
      'As pendências são gravadas em uma planilha.',
      'Indique um arquivo .xlsx, ou uma pasta.',
    ],
    formulasNeedWorkbook: () => [
      'Só uma planilha pode conter as fórmulas.',
      'Termine o nome em .xlsx. Para texto ou JSON, redirecione a saída.',
    ],
  },
);
