import type { Figures } from '../../../../src/basis/results.js';
import type { Sex } from '../../../../src/basis/member.js';
import type { Blend, Proposal } from '../../../../src/experience/advice/advise.js';
import { sexesOf } from '../../../../src/experience/advice/curve.js';
import { LEAST_EXITS } from '../../../../src/experience/advice/graduation.js';
import type { Ranked } from '../../../../src/experience/advice/ranking.js';
import { bandsOf, joined } from '../../../../src/experience/fit/bands.js';
import { displayed } from '../../../io/workbook/formats.js';
import type { Block, Cell } from '../../../io/workbook/types.js';
import { field, heading, note, ratio, tableOf, type Field } from '../../../stages/reports/sheets/parts.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import { measureOf, proposalName, stated } from './conclusion.js';
import type { Findings } from './findings.js';
import { WORDS } from './words.js';

const sexName = (sex: Sex | undefined, { language }: Findings): string =>
  sex ? TERMS[language].sexes[sex] : WORDS[language].all;

export function rankingBlocks(findings: Findings): Block[] {
  const words = WORDS[findings.language];
  const blocks = findings.advice.rankings.flatMap(({ sex, ranked }): Block[] => {
    const fields: Field<Ranked>[] = [
      field(words.rank, 'whole', (each) => ranked.indexOf(each) + 1),
      field(words.table, 'text', ({ candidate }) => candidate.name),
      field(words.ae, 'percent', ({ published }) => published.byNumber.ae, words.asPublished),
      field(words.verdict, 'text', ({ published }) => words.verdicts[published.verdict], words.asPublished),
      field(words.scale, 'number', ({ scale }) => scale, words.asAdjusted),
      field(words.shift, 'whole', ({ shift }) => shift, words.asAdjusted),
      field(words.deviance, 'decimal', ({ deviance }) => deviance, words.asAdjusted),
      field(words.bic, 'decimal', ({ bic }) => bic, words.asAdjusted),
      field(words.verdict, 'text', ({ fit }) => words.verdicts[fit.verdict], words.asAdjusted),
    ];
    return [heading(sexName(sex, findings)), tableOf(fields, ranked)];
  });
  return blocks.length > 0 ? [note(words.rankingNote), ...blocks] : [];
}

export function adviceBlocks(findings: Findings): Block[] {
  return [...proposalBlocks(findings), ...credibilityBlocks(findings), ...graduationBlocks(findings)];
}

function proposalBlocks(findings: Findings): Block[] {
  const { advice, adoption, experience, language } = findings;
  if (advice.proposals.length === 0) return [];
  const words = WORDS[language];
  const label = (proposal: Proposal): Cell => {
    const name = proposalName(proposal, findings);
    return { value: name[0].toUpperCase() + name.slice(1), strong: proposal === advice.recommended };
  };
  const { from, to } = joined(bandsOf(experience, () => 0));
  const fields: Field<Proposal>[] = [
    field(words.proposal, 'text', label),
    field(words.ae, 'percent', ({ fit }) => fit.byNumber.ae),
    field(words.parameters, 'decimal', ({ parameters }) => parameters),
    field(words.p, 'percent', ({ fit }) => fit.p),
    field(words.verdict, 'text', ({ fit }) => words.verdicts[fit.verdict]),
    field(words.file, 'text', (proposal) => adoption.files[advice.proposals.indexOf(proposal)]),
  ];
  const blocks = [heading(words.options), tableOf(fields, advice.proposals), note(words.beyond(from, to))];
  const [{ valued }, { assumption = '' }] = [adoption, findings.scope];
  if (!valued) return blocks;

  type Row = { name: Cell; totals: Figures };
  const money = ({ column, name }: { column: string; name: string }): Field<Row>[] => {
    const change = ({ totals }: Row): number => totals[column] - valued.base[column];
    return [
      field(TERMS[language].total, 'money', ({ totals }) => totals[column], name),
      field(words.change, 'money', change, name),
      field('%', 'percent', (row) => ratio(change(row), Math.abs(valued.base[column])), name),
    ];
  };
  const measure = measureOf(findings);
  const reserve = { column: 'reserve', name: TERMS[language].reserve };
  const rows = advice.proposals.map((proposal, at) => ({ name: label(proposal), totals: valued.changed[at] }));
  const { name, settings } = valued.config;
  return [
    ...blocks,
    heading(words.valuedNote(name, displayed(settings.valuation_date, 'date', language), assumption)),
    tableOf<Row>(
      [
        field(words.proposal, 'text', (row) => row.name),
        ...money(measure),
        ...(measure.column === reserve.column ? [] : money(reserve)),
      ],
      [{ name: words.asValued, totals: valued.base }, ...rows],
    ),
    ...(valued.improvedFrom ? [note(words.improved(valued.improvedFrom))] : []),
  ];
}

function credibilityBlocks(findings: Findings): Block[] {
  const { advice, experience, language, standard } = findings;
  const words = WORDS[language];
  const fields: Field<Blend>[] = [
    field(words.table, 'text', ({ table, sex, weight }) =>
      [experience.tables[table], sexName(sex, findings), words.weights[weight]].join(' · '),
    ),
    field(words.actual, 'count', ({ ratio }) => ratio.actual),
    field(words.full, 'count', ({ full }) => full),
    field(words.credibility, 'percent', ({ z }) => z),
    field(words.ae, 'percent', ({ ratio }) => ratio.ae),
    field(words.factor, 'factor', ({ factor }) => factor),
  ];
  const explained = words.credibilityNote(stated(language, standard.probability), stated(language, standard.tolerance));
  return advice.blends.length > 0 ? [heading(words.credibility), tableOf(fields, advice.blends), note(explained)] : [];
}

function graduationBlocks(findings: Findings): Block[] {
  const { advice, experience, language } = findings;
  const words = WORDS[language];
  const rows = advice.graduations.flatMap(({ sex, whittaker, makeham }) => [
    { name: `Whittaker–Henderson · ${sexName(sex, findings)}`, ...whittaker },
    { name: `Gompertz–Makeham · ${sexName(sex, findings)}`, ...makeham },
  ]);
  type Row = {
    name: string;
    parameters: number;
    deviance: number;
    lambda?: number;
    a?: number;
    b?: number;
    c?: number;
  };
  const fields: Field<Row>[] = [
    field(words.method, 'text', ({ name }) => name),
    field(words.parameters, 'decimal', ({ parameters }) => parameters),
    field(words.deviance, 'decimal', ({ deviance }) => deviance),
    field('λ', 'decimal', ({ lambda }) => lambda),
    ...(['a', 'b', 'c'] as const).map((name) => field<Row>(name, 'rate', (row) => row[name])),
  ];
  return [
    heading(words.graduation),
    ...(rows.length > 0 ? [tableOf(fields, rows), note(words.graduationNote)] : []),
    ...(advice.graduations.length < sexesOf(experience).length ? [note(words.notGraduated(LEAST_EXITS))] : []),
  ];
}
