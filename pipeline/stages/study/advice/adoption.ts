import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { stringify } from 'yaml';
import { SEXES, type Sex } from '../../../../src/basis/member.js';
import { inputsOfRate, ratesWithin } from '../../../../src/basis/rates.js';
import type { Proposal } from '../../../../src/experience/advice/advise.js';
import { sexesOf } from '../../../../src/experience/advice/curve.js';
import { translated, type Language } from '../../../../src/language.js';
import type { Config } from '../../config/load.js';
import type { Mapping } from '../../config/mapping.js';
import { mapPaths } from '../../config/paths.js';
import { isPlain, middleYear, type Assessment } from './assess.js';
import { assumed, fragment, replacement, SEX_KEYS, tableCsv, type TablePaths } from './fragment.js';
import { valueChanges, type Baseline, type Liabilities } from './liability.js';

const ADOPT = 'adopt';

/** Why the change in the liability may not be all that it seems. */
export type Caution = 'finer' | 'dependent' | 'atStart' | 'generational' | 'mixed' | 'oneSex' | 'untested';

export interface Adoption {
  /** For each proposal, the file to start from, within the study's folder. */
  files: string[];
  valued?: Liabilities & { config: Config; cautions: Caution[]; improvedFrom?: number };
}

const REMARKS = translated<string[]>(
  ['Written by lastro study, which replaces this folder on each run. Copy it before changing it or relying on it.'],
  ['Gerado por lastro study, que substitui esta pasta a cada execução. Copie-a antes de alterá-la ou de adotá-la.'],
);

/**
 * Writes each proposal as table files and a config that uses them, and values the fund with each.
 * @param folders Where the files are written, and where they will be once the study is published.
 */
export async function adopt(
  { experience, scope, isUntested, advice: { proposals } }: Assessment,
  language: Language,
  baseline: Baseline | undefined,
  folders: { staging: string; out: string },
): Promise<Adoption> {
  if (proposals.length === 0) return { files: [] };
  const { assumption, isMixed = false } = scope;
  const folder = resolve(folders.staging, ADOPT);
  mkdirSync(folder);
  const sexes = sexesOf(scope.experience);
  const nameOf = ({ kind }: Proposal, sex?: Sex): string => `${kind}${sex ? `-${SEX_KEYS[sex]}` : ''}.csv`;
  for (const proposal of proposals)
    for (const sex of sexes)
      writeFileSync(join(folder, nameOf(proposal, sex)), tableCsv(proposal.curve, sex, experience, language));
  if (!assumption) return { files: proposals.map((proposal) => `${ADOPT}/${nameOf(proposal, sexes[0])}`) };

  const old = baseline && assumed(baseline.config, assumption);
  const baseYear = middleYear(experience) ?? Number(baseline?.config.settings.valuation_date.slice(0, 4));
  const changes = proposals.map((proposal): [string, Mapping] => {
    const paths: TablePaths = {};
    for (const sex of sexes) for (const key of sex ? [sex] : SEXES) paths[key] = join(folder, nameOf(proposal, sex));
    // A decrement that the valuation leaves out is 0.
    return [
      proposal.kind,
      fragment(assumption, replacement(paths, old && (old.written ?? 0), old?.isOwn ?? false, baseYear)),
    ];
  });
  const published = (path: string): string => {
    const from = resolve(path).startsWith(folder + sep) ? folder : resolve(folders.out, ADOPT);
    return relative(from, path).replaceAll(sep, '/');
  };
  for (const [kind, change] of changes) {
    const content = { ...(baseline && { extends: published(baseline.file) }), ...mapPaths(change, published) };
    const text = `# ${REMARKS[language].join('\n# ')}\n${stringify(content, { aliasDuplicateObjects: false })}`;
    writeFileSync(join(folder, `${kind}.yaml`), text);
  }
  const files = changes.map(([kind]) => `${ADOPT}/${kind}.yaml`);
  if (!baseline || !old) return { files };

  const { config } = baseline;
  const { decrements } = config.basis;
  const isImproved = ratesWithin(old.rate).some((part) => part.kind === 'table' && part.adjustments.improvement);
  const improvementKept = JSON.stringify(changes[0]).includes('"base_year":');
  const applies: Record<Caution, boolean> = {
    untested: isUntested,
    mixed: isMixed,
    oneSex: sexes.length === 1 && sexes[0] !== undefined,
    finer: !isPlain(old.rate, experience.by),
    dependent: decrements.conversion === 'none' && Object.values(decrements.rates).includes(old.rate),
    atStart: assumption === 'decrements.retirement' && decrements.retirementAtStart !== undefined,
    generational: inputsOfRate(old.rate).has('year') && !(isImproved && improvementKept),
  };
  const cautions = (Object.keys(applies) as Caution[]).filter((caution) => applies[caution]);
  const liabilities = await valueChanges(baseline, Object.fromEntries(changes), folders.staging);
  return { files, valued: { ...liabilities, config, cautions, improvedFrom: improvementKept ? baseYear : undefined } };
}
