import type { VerifyFlags } from '../commands/verify.js';
import { ExitStatus } from '../exit-status.js';
import { describeProblem, printable } from '../problems.js';
import { toJson } from '../reports/json.js';
import { verify } from '../run-folder/verify.js';

const WORDS = {
  en: {
    same: (files: number) => `Verified: all ${files} files have their hashes, and recomputing gives the same figures.`,
    different: 'Not verified: the run folder differs, as listed above.',
    written: (version: string) => `written by Lastro ${version}`,
  },
  'pt-BR': {
    same: (files: number) =>
      `Verificado: os ${files} arquivos conferem com o manifesto, e o recálculo dá os mesmos valores.`,
    different: 'Não verificado: a pasta tem as diferenças listadas acima.',
    written: (version: string) => `gravado pelo Lastro ${version}`,
  },
};

/** `lastro verify`. Returns the exit status. */
export async function showVerdict({ run, roster, workers, quiet, json }: VerifyFlags): Promise<number> {
  const { manifest, recomputed, differences } = await verify(run, { roster, workers });
  const words = WORDS[manifest.config.language === 'pt-BR' ? 'pt-BR' : 'en'];
  const verified = differences.length === 0;
  const status = verified ? ExitStatus.done : ExitStatus.differs;
  if (json) process.stdout.write(toJson({ exit_status: status, verified, recomputed, problems: differences }));
  else if (!quiet)
    console.log(
      printable(`${manifest.name} · ${manifest.valuation_date} · ${words.written(manifest.product.version)}`),
    );
  for (const difference of differences) console.error(describeProblem(difference));
  if (!verified) console.error(words.different);
  else if (!quiet && !json) console.log(words.same(manifest.inputs.length + manifest.outputs.length));
  return status;
}
