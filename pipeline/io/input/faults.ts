import { RunFailure } from '../../messages/failure.js';
import type { Language } from '../../../src/language.js';
import { refuse } from '../../messages/problems.js';
import { LIMITS } from './limits.js';
import { word, type Details, type Wording } from './wording.js';
import { say } from '../../messages/catalogue.js';

const MIB = 1 << 20;

/** What can be wrong with a file as a whole, whatever it is meant to hold. */
export const FILE_FAULTS = {
  notFound: {
    en: ['The file was not found.', 'Check the path.'],
    pt: ['O arquivo não foi encontrado.', 'Confira o caminho.'],
  },
  unreadable: { en: ['The file cannot be read ({0}).'], pt: ['Não é possível ler o arquivo ({0}).'] },
  notAFile: {
    en: ['This is a folder, a pipe or a device.', 'Name an ordinary file.'],
    pt: ['Isto é uma pasta, um pipe ou um dispositivo.', 'Indique um arquivo comum.'],
  },
  notATable: {
    en: ['The file is not CSV text or an Excel workbook ({0}).', 'Save it as CSV or XLSX.'],
    pt: ['O arquivo não é texto CSV nem planilha do Excel ({0}).', 'Salve-o como CSV ou XLSX.'],
  },
  damaged: {
    en: ['The workbook is damaged, cut short or protected by a password ({0}).', 'Save it again from Excel.'],
    pt: ['A planilha está danificada, incompleta ou protegida por senha ({0}).', 'Salve-a de novo no Excel.'],
  },
  hole: {
    en: ['Part of the file is nothing but zero bytes, as after a copy that failed.', 'Copy or export it again.'],
    pt: ['Parte do arquivo só tem bytes nulos, como após uma cópia que falhou.', 'Copie-o ou exporte-o de novo.'],
  },
  unknownEncoding: {
    en: ['The encoding "{0}" is unknown.', 'Use a name such as utf-8, windows-1252, cp850 or macintosh.'],
    pt: ['A codificação "{0}" é desconhecida.', 'Use um nome como utf-8, windows-1252, cp850 ou macintosh.'],
  },
  longLine: {
    en: [`A line is longer than the limit of ${LIMITS.lineBytes / MIB} MiB.`, 'Look for a quotation mark left open.'],
    pt: [`Uma linha excede o limite de ${LIMITS.lineBytes / MIB} MiB.`, 'Procure aspas que não foram fechadas.'],
  },
  manyColumns: {
    en: [`A line has more than the limit of ${LIMITS.columns} columns.`],
    pt: [`Uma linha excede o limite de ${LIMITS.columns} colunas.`],
  },
  openQuote: {
    en: ['A quotation mark opens a cell and is not closed, so the cell swallows later lines.', 'Close or remove it.'],
    pt: ['Aspas abrem uma célula e não são fechadas, e a célula engole as linhas seguintes.', 'Feche-as ou remova-as.'],
  },
  largeWorkbook: {
    en: ['Unpacked, the workbook is past the limit of {0} MiB.', 'Save the data as CSV.'],
    pt: ['Descompactada, a planilha excede o limite de {0} MiB.', 'Salve os dados como CSV.'],
  },
  largeFile: {
    en: [`The file is past the limit of ${LIMITS.smallFileBytes / MIB} MiB for a file that is read whole.`],
    pt: [`O arquivo excede o limite de ${LIMITS.smallFileBytes / MIB} MiB para um arquivo lido por inteiro.`],
  },
} satisfies Record<string, Wording>;

export type FileFault = keyof typeof FILE_FAULTS;

/** Where a fault is, and the language to report it in. */
export interface Origin {
  file: string;
  sheet?: string;
  line?: number;
  language?: Language;
}

export function refuseFile({ file, sheet, line, language }: Origin, fault: FileFault, ...details: Details): never {
  return refuse({ file, sheet, line, ...word(FILE_FAULTS[fault], language ?? 'en', details) });
}

export function refuseUnreadable(origin: Origin, error: unknown): never {
  const { code, message } = error as NodeJS.ErrnoException;
  return refuseFile(origin, code === 'ENOENT' ? 'notFound' : 'unreadable', code ?? message);
}

const CHANGED: Wording = {
  en: ['The file changed while it was being read.', 'Run again once nothing is writing to it.'],
  pt: ['O arquivo mudou durante a leitura.', 'Execute de novo quando nada o estiver gravando.'],
};

/** Nothing need be wrong with the file, and the same run may well succeed later. */
export function failChanged({ file, language = 'en' }: Origin): never {
  const { message, cure } = word(CHANGED, language);
  throw new RunFailure(say.system.unexplained({ path: file, text: `${message} ${cure}` }));
}

export function limitUnpacked(origin: Origin, bytes: number, limit: number): void {
  if (bytes > limit) refuseFile(origin, 'largeWorkbook', limit / MIB);
}
