import { translated } from '../../src/language.js';

const IN_USE = 'Close it in Excel or any other program that has it open';
const TOO_MANY_FILES = 'Too many files are open. Raise the limit (ulimit -n), or use fewer workers.';
const EM_USO = 'Feche-o no Excel ou em qualquer outro programa que o tenha aberto';
const ARQUIVOS_DEMAIS = 'Há arquivos abertos demais. Aumente o limite (ulimit -n), ou reduza --workers.';

const EXPLANATIONS = translated(
  {
    ENOSPC: 'The disk is full. Free some space, or write to another disk.',
    EDQUOT: 'Your disk quota is used up. Free some space, or write to another disk.',
    EFBIG: 'The file is larger than the system allows. Raise the limit (ulimit -f), or write to another disk.',
    EACCES: 'Permission is denied. Change the permissions, or choose another place.',
    EPERM: `The system does not permit this. ${IN_USE}, and check its permissions.`,
    EBUSY: `It is in use. ${IN_USE}.`,
    EROFS: 'The disk is read-only. Write to another disk.',
    EIO: 'The disk reported an error. Check the disk, or the connection to it.',
    ESTALE: 'The network folder is no longer there. Mount it again.',
    ENOENT: 'It is not there. Check the path, and that nothing moves it during the run.',
    ENOTDIR: 'Part of the path is a file, not a folder. Check the path.',
    ENAMETOOLONG: 'The path is too long. Choose a shorter one.',
    ELOOP: 'Its symbolic links go round in a circle. Check where they point.',
    EMFILE: TOO_MANY_FILES,
    ENFILE: TOO_MANY_FILES,
    ENOMEM: 'The system is out of memory. Close other programs, or use fewer workers.',
  },
  {
    ENOSPC: 'O disco está cheio. Libere espaço, ou grave em outro disco.',
    EDQUOT: 'A sua cota de disco acabou. Libere espaço, ou grave em outro disco.',
    EFBIG: 'O arquivo é maior do que o sistema permite. Aumente o limite (ulimit -f), ou grave em outro disco.',
    EACCES: 'Permissão negada. Altere as permissões, ou escolha outro local.',
    EPERM: `O sistema não permite a operação neste arquivo. ${EM_USO}, e confira as permissões.`,
    EBUSY: `O arquivo está em uso. ${EM_USO}.`,
    EROFS: 'O disco é somente leitura. Grave em outro disco.',
    EIO: 'O disco acusou um erro. Verifique o disco, ou a conexão com ele.',
    ESTALE: 'A pasta de rede não está mais disponível. Conecte-a de novo.',
    ENOENT: 'O arquivo ou a pasta não existe. Confira o caminho, e se nada o altera durante a execução.',
    ENOTDIR: 'Parte do caminho é um arquivo, e não uma pasta. Confira o caminho.',
    ENAMETOOLONG: 'O caminho é longo demais. Escolha um mais curto.',
    ELOOP: 'Os links simbólicos formam um círculo. Confira para onde apontam.',
    EMFILE: ARQUIVOS_DEMAIS,
    ENFILE: ARQUIVOS_DEMAIS,
    ENOMEM: 'O sistema está sem memória. Feche outros programas, ou reduza --workers.',
  },
);

type SystemCode = keyof typeof EXPLANATIONS.en;

export function isExplained(code: string): code is SystemCode {
  return Object.hasOwn(EXPLANATIONS.en, code);
}

const at = (path: string | undefined, text: string): string => (path ? `${path}: ${text}` : text);

/** Why a run could not finish, through no fault of its input. */
export const SYSTEM = translated(
  {
    explained: ({ path, errno }: { path?: string; errno: SystemCode }) =>
      at(path, `${EXPLANATIONS.en[errno]} (${errno})`),
    unexplained: ({ path, text }: { path?: string; text: string }) => at(path, text),
    internal: () => 'Lastro failed through a fault of its own. Please report it, with what follows.',
    moreErrors: ({ count }: { count: number }) => `… and ${count} more errors.`,
    lockLost: ({ path }: { path: string }) => `${path}: This run's unfinished files were removed. Run it again.`,
    outputChanged: ({ file }: { file: string }) => `${file} changed during the run.`,
    inputChanged: ({ file }: { file: string }) => `${file} changed during the run. Run again once it is complete.`,
    configChanged: ({ file }: { file: string }) => `${file} changed during the run. Run again.`,
    workersStopped: () => 'The workers were stopped before they had finished.',
    workerExited: ({ status }: { status: number }) => `A worker exited unexpectedly, with status ${status}.`,
    workerOutOfMemory: () => 'A worker ran out of memory. Use fewer workers, or give the run more memory.',
    workerNotStarted: ({ reason }: { reason: string }) => `A worker could not start: ${reason}`,
    workerFailed: ({ reason }: { reason: string }) => `A worker failed: ${reason}`,
  },
  {
    explained: ({ path, errno }) => at(path, `${EXPLANATIONS['pt-BR'][errno]} (${errno})`),
    unexplained: ({ path, text }) => at(path, `Falha inesperada: ${text}`),
    internal: () => 'O Lastro falhou por um defeito próprio. Por favor, relate-o, com o texto a seguir.',
    moreErrors: ({ count }) => `… e mais ${count} erros.`,
    lockLost: ({ path }) => `${path}: Os arquivos inacabados desta execução foram removidos. Execute de novo.`,
    outputChanged: ({ file }) => `${file} mudou durante a execução.`,
    inputChanged: ({ file }) => `${file} mudou durante a execução. Execute de novo quando o arquivo estiver completo.`,
    configChanged: ({ file }) => `${file} mudou durante a execução. Execute de novo.`,
    workersStopped: () => 'As threads de cálculo foram interrompidas antes de terminar.',
    workerExited: ({ status }) => `Uma thread de cálculo terminou inesperadamente, com o código ${status}.`,
    workerOutOfMemory: () =>
      'Uma thread de cálculo ficou sem memória. Reduza --workers, ou dê mais memória à execução.',
    workerNotStarted: ({ reason }) => `Não foi possível iniciar uma thread de cálculo: ${reason}`,
    workerFailed: ({ reason }) => `Uma thread de cálculo falhou: ${reason}`,
  },
);
