import { translated } from '../../src/language.js';

const RESTORE = 'Restore it from a backup.';
const RESTAURE = 'Restaure-o de uma cópia de segurança.';
const PUT_BACK = 'The run kept no copy of its roster. Put the original back there.';
const REPONHA = 'A avaliação não guardou cópia do cadastro. Reponha o original nesse local.';

/** A run folder that is not as it was written, or whose figures differ from those recomputed. */
export const RUN_FOLDER = translated(
  {
    noManifest: ({ manifest }: { manifest: string }) => [
      `This is not a run folder: it has no ${manifest}.`,
      'Give a folder that lastro value wrote.',
    ],
    damagedManifest: () => ['It is damaged.', RESTORE],
    laterFormat: ({ format }: { format: number }) => [
      `It has format ${format}, from a later Lastro than this one.`,
      'Upgrade Lastro.',
    ],
    missingFile: ({ kept }: { kept: boolean }) => ['It is missing.', kept ? RESTORE : PUT_BACK],
    changedFile: ({ kept }: { kept: boolean }) => ['It has changed since the run.', kept ? RESTORE : PUT_BACK],
    unlisted: ({ manifest }: { manifest: string }) => [
      `It is not listed in ${manifest}.`,
      'Remove it if it was added after the run, or else restore the run folder from a backup.',
    ],
    otherRoster: () => 'This is not the roster that the run read.',
    disagrees: ({ config }: { config: string }) => [`It disagrees with ${config}.`, RESTORE],
    damagedReport: () => 'It is damaged.',
    otherWriter: ({ version }: { version: string }) => `It was not written by Lastro ${version}.`,
    extraFile: () => 'Recomputing does not give this file.',
    missingFigure: () => 'It is missing.',
    recomputed: ({ found }: { found?: string | number }) =>
      found === undefined ? 'Recomputing does not give it.' : `Recomputing gives ${found}.`,
    otherRows: ({ fewer }: { fewer: boolean }) => `Recomputing gives ${fewer ? 'fewer' : 'more'} rows.`,
    fewerCells: () => 'Recomputing gives fewer cells.',
    otherSheets: ({ sheets }: { sheets: string }) => `Recomputing gives other sheets: ${sheets}.`,
  },
  {
    noManifest: ({ manifest }) => [
      `Esta pasta não é de uma avaliação: falta o ${manifest}.`,
      'Indique uma pasta gravada por lastro value.',
    ],
    damagedManifest: () => ['O arquivo está danificado.', RESTAURE],
    laterFormat: ({ format }) => [
      `O arquivo tem o formato ${format}, de um Lastro mais novo do que este.`,
      'Atualize o Lastro.',
    ],
    missingFile: ({ kept }) => ['O arquivo não foi encontrado.', kept ? RESTAURE : REPONHA],
    changedFile: ({ kept }) => ['O arquivo mudou depois da avaliação.', kept ? RESTAURE : REPONHA],
    unlisted: ({ manifest }) => [
      `O arquivo não consta em ${manifest}.`,
      'Remova-o, se foi incluído depois da avaliação, ou restaure a pasta de uma cópia de segurança.',
    ],
    otherRoster: () => 'Este não é o cadastro que a avaliação leu.',
    disagrees: ({ config }) => [`O arquivo não confere com ${config}.`, RESTAURE],
    damagedReport: () => 'O arquivo está danificado.',
    otherWriter: ({ version }) => `O arquivo não foi gravado pelo Lastro ${version}.`,
    extraFile: () => 'O recálculo não gera este arquivo.',
    missingFigure: () => 'Este item está faltando.',
    recomputed: ({ found }) => (found === undefined ? 'O recálculo não gera este item.' : `O recálculo dá ${found}.`),
    otherRows: ({ fewer }) => `O recálculo dá ${fewer ? 'menos' : 'mais'} linhas.`,
    fewerCells: () => 'O recálculo dá menos células.',
    otherSheets: ({ sheets }) => `O recálculo dá outras abas: ${sheets}.`,
  },
);
