import { join } from 'node:path';
import type { VerifyFlags } from './command.js';
import { ExitStatus } from '../../messages/exit-status.js';
import { fingerprintOf } from '../../io/output/hashed-file.js';
import { printable } from '../../messages/problems.js';
import { toJson } from '../../io/output/json.js';
import { isOwnProgram, isOwnVersion, MANIFEST } from '../../io/run-folder/manifest.js';
import { verify } from './verify.js';
import { statedLanguage } from '../../stages/config/stated-language.js';
import { followConfig, forTerminal, printProblems, terminalLanguage } from '../terminal.js';
import { translated } from '../../../src/language.js';

const WORDS = translated(
  {
    same: (files: number) => `Verified: all ${files} files have their hashes, and recomputing gives the same figures.`,
    different: 'Not verified: the run folder differs, as listed above.',
    written: (version: string) => `written by Lastro ${version}`,
    rounding:
      'Another version of Lastro or of Node wrote the run, so figures were allowed to differ by rounding: one in the last decimal, and one part in a billion.',
    hashOnly: 'The workbook comes from another version, so it was checked by its hash alone.',
    fingerprint: (sha256: string) => `SHA-256 of ${MANIFEST}: ${sha256}`,
  },
  {
    same: (files) => `Verificado: os ${files} arquivos conferem com o manifesto, e o recálculo dá os mesmos valores.`,
    different: 'Não verificado: a pasta tem as diferenças listadas acima.',
    written: (version) => `gravado pelo Lastro ${version}`,
    rounding:
      'A avaliação foi gravada por outra versão do Lastro ou do Node, e por isso se admitiram diferenças de arredondamento: uma unidade na última casa decimal e uma parte em um bilhão.',
    hashOnly: 'A pasta de trabalho vem de outra versão e foi conferida apenas pelo hash.',
    fingerprint: (sha256) => `SHA-256 de ${MANIFEST}: ${sha256}`,
  },
);

/** `lastro verify`. Returns the exit status. */
export async function showVerdict({ run, roster, workers, quiet, json }: VerifyFlags): Promise<number> {
  followConfig(statedLanguage(run));
  const { manifest, recomputed, differences } = await verify(run, { roster, workers });
  const words = WORDS[terminalLanguage()];
  const verified = differences.length === 0;
  const status = verified ? ExitStatus.done : ExitStatus.differs;
  const roundingAllowed = !isOwnProgram(manifest);
  const { sha256 } = await fingerprintOf(join(run, MANIFEST));
  if (json)
    process.stdout.write(
      toJson({
        exit_status: status,
        verified,
        recomputed,
        rounding_allowed: roundingAllowed,
        manifest_sha256: sha256,
        problems: forTerminal(differences),
      }),
    );
  else if (!quiet)
    console.log(
      printable(`${manifest.name} · ${manifest.valuation_date} · ${words.written(manifest.product.version)}`),
    );
  printProblems(differences);
  if (!verified) console.error(words.different);
  else if (!quiet && !json) {
    const same = words.same(manifest.inputs.length + manifest.outputs.length);
    const caveats = [...(roundingAllowed ? [words.rounding] : []), ...(isOwnVersion(manifest) ? [] : [words.hashOnly])];
    console.log([same, ...caveats, words.fingerprint(sha256)].join('\n'));
  }
  return status;
}
