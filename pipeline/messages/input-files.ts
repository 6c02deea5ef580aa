import { translated } from '../../src/language.js';
import type { Message } from './message.js';

/** A name that needs no translation, such as PDF or a part of the workbook, or else a phrase. */
type Sign = string | Message;

const shown = (sign: Sign): string => (typeof sign === 'string' ? sign : sign.message);

/** What can be wrong with a file as a whole, whatever it is meant to hold. */
export const INPUT_FILES = translated(
  {
    notFound: () => ['The file was not found.', 'Check the path.'],
    unreadable: ({ reason }: { reason: string }) => `The file cannot be read (${reason}).`,
    notAFile: () => ['This is a folder, a pipe or a device.', 'Name an ordinary file.'],
    notATable: ({ sign }: { sign: Sign }) => [
      `The file is not CSV text or an Excel workbook (${shown(sign)}).`,
      'Save it as CSV or XLSX.',
    ],
    damaged: ({ sign }: { sign: Sign }) => [
      `The workbook is damaged, cut short or protected by a password (${shown(sign)}).`,
      'Save it again from Excel.',
    ],
    hole: () => [
      'Part of the file is nothing but zero bytes, as after a copy that failed.',
      'Copy or export it again.',
    ],
    unknownEncoding: ({ encoding }: { encoding: string }) => [
      `The encoding "${encoding}" is unknown.`,
      'Use a name such as utf-8, windows-1252, cp850 or macintosh.',
    ],
    longLine: ({ mebibytes }: { mebibytes: number }) => [
      `A line is longer than the limit of ${mebibytes} MiB.`,
      'Look for a quotation mark left open.',
    ],
    manyColumns: ({ columns }: { columns: number }) => `A line has more than the limit of ${columns} columns.`,
    openQuote: () => [
      'A quotation mark opens a cell and is not closed, so the cell swallows later lines.',
      'Close or remove it.',
    ],
    largeWorkbook: ({ mebibytes }: { mebibytes: number }) => [
      `Unpacked, the workbook is past the limit of ${mebibytes} MiB.`,
      'Save the data as CSV.',
    ],
    largeFile: ({ mebibytes }: { mebibytes: number }) =>
      `The file is past the limit of ${mebibytes} MiB for a file that is read whole.`,
    changed: ({ file }: { file: string }) =>
      `${file}: The file changed while it was being read. Run again once nothing is writing to it.`,

    // Signs.
    binary: () => 'binary',
    cellOrder: () => 'cell order',
    rowNumber: ({ row }: { row: number }) => `row ${row}`,
    xmlDepth: () => 'XML depth',
    outOfMemory: () => 'out of memory',
    libraryError: ({ text }: { text: string }) => text,
  },
  {
    notFound: () => ['O arquivo não foi encontrado.', 'Confira o caminho.'],
    unreadable: ({ reason }) => `Não é possível ler o arquivo (${reason}).`,
    notAFile: () => ['Isto é uma pasta, um pipe ou um dispositivo.', 'Indique um arquivo comum.'],
    notATable: ({ sign }) => [
      `O arquivo não é texto CSV nem planilha do Excel (${shown(sign)}).`,
      'Salve-o como CSV ou XLSX.',
    ],
    damaged: ({ sign }) => [
      `A planilha está danificada, incompleta ou protegida por senha (${shown(sign)}).`,
      'Salve-a de novo no Excel.',
    ],
    hole: () => [
      'Parte do arquivo só tem bytes nulos, como após uma cópia que falhou.',
      'Copie-o ou exporte-o de novo.',
    ],
    unknownEncoding: ({ encoding }) => [
      `A codificação "${encoding}" é desconhecida.`,
      'Use um nome como utf-8, windows-1252, cp850 ou macintosh.',
    ],
    longLine: ({ mebibytes }) => [
      `Uma linha excede o limite de ${mebibytes} MiB.`,
      'Procure aspas que não foram fechadas.',
    ],
    manyColumns: ({ columns }) => `Uma linha excede o limite de ${columns} colunas.`,
    openQuote: () => [
      'Aspas abrem uma célula e não são fechadas, e a célula engole as linhas seguintes.',
      'Feche-as ou remova-as.',
    ],
    largeWorkbook: ({ mebibytes }) => [
      `Descompactada, a planilha excede o limite de ${mebibytes} MiB.`,
      'Salve os dados como CSV.',
    ],
    largeFile: ({ mebibytes }) => `O arquivo excede o limite de ${mebibytes} MiB para um arquivo lido por inteiro.`,
    changed: ({ file }) =>
      `${file}: O arquivo mudou durante a leitura. Execute de novo quando nada o estiver gravando.`,

    binary: () => 'binário',
    cellOrder: () => 'ordem das células',
    rowNumber: ({ row }) => `linha ${row}`,
    xmlDepth: () => 'profundidade do XML',
    outOfMemory: () => 'falta de memória',
    // The libraries that unpack a workbook speak only English.
    libraryError: () => 'erro no ZIP ou no XML',
  },
);
