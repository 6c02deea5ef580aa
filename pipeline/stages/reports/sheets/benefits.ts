import { sum } from '../../../../src/sum.js';
import { methodColumn } from '../../../../src/basis/basis.js';
import { isGranted, SEXES, type Status } from '../../../../src/basis/member.js';
import type { AgeGroup } from '../../../../src/basis/results.js';
import type { Valuation } from '../../valuation/result.js';
import type { Block, Cell, Chart, Sheet, Table } from '../../../io/workbook/types.js';
import {
  field,
  fundedInAdvance,
  heading,
  inactiveStatuses,
  note,
  opening,
  ratio,
  shareOfPay,
  tableOf,
} from './parts.js';
import { RESULTS } from '../words/results.js';
import { SUMMARY } from '../words/summary.js';
import { TERMS } from '../words/terms.js';

/** One money column of some of the members. A row with `parts` is their subtotal. */
interface Row {
  label: string;
  column: string;
  groups: AgeGroup[];
  parts?: Row[];
}

export function benefitsSheet(valuation: Valuation, chart: Chart): Sheet {
  const { ageGroups: groups, basis, language } = valuation;
  const [terms, words] = [TERMS[language], RESULTS[language].benefits];
  const having = (wanted: Status): AgeGroup[] => groups.filter(({ status }) => status === wanted);
  const side = (label: string, granted: boolean, ofActives: Row[]): Row => ({
    label,
    column: 'pvfb',
    groups: groups.filter(({ status }) => isGranted(status) === granted),
    parts: [
      ...inactiveStatuses(valuation)
        .filter((status) => isGranted(status) === granted)
        .map((status) => ({ label: terms.statuses[status], column: 'pvfb', groups: having(status) })),
      ...ofActives,
    ],
  });
  const byName = fundedInAdvance(valuation).map((name) => ({
    label: name,
    column: `pvfb_${name}`,
    groups: having('active'),
  }));
  const benefits = [side(words.granted, true, []), side(words.toBeGranted, false, byName)];
  const contributions = basis.plan.contributions.map(({ name }) => ({ label: name, column: `pvfc_${name}`, groups }));
  const blocks: Block[] = [
    heading(terms.pvfb),
    splitTable(valuation, words.benefit, 'pvfb', benefits),
    note(words.note),
  ];
  if (contributions.length > 0)
    blocks.push(heading(terms.pvfc), splitTable(valuation, words.contribution, 'pvfc', contributions));
  return {
    name: words.sheet,
    blocks: [...opening(words.title, valuation), ...blocks, ...normalCosts(valuation), chart],
  };
}

function normalCosts(valuation: Valuation): Block[] {
  const { totals, language } = valuation;
  const [terms, words] = [TERMS[language], RESULTS[language].benefits];
  const names = fundedInAdvance(valuation);
  if (valuation.normalCosts.length === 0 || names.length === 0) return [];
  type Named = { name?: string };
  const fields = valuation.normalCosts.flatMap(([method, costs]) => {
    const cost = ({ name }: Named): number =>
      name === undefined ? totals[methodColumn(method, 'normal_cost')] : costs[name];
    return [
      field(terms.normalCost, 'money', cost, terms.method[method]),
      field<Named>(
        SUMMARY[language].shareOfPay,
        'percent',
        (row) => shareOfPay(valuation, cost(row)),
        terms.method[method],
      ),
    ];
  });
  const label = field<Named>(words.benefit, 'text', ({ name }) => name ?? terms.total);
  const table = tableOf<Named>(
    [label, ...fields],
    names.map((name) => ({ name })),
    {},
  );
  return [heading(words.normalCosts), table, note(words.normalCostsNote)];
}

function splitTable(
  { ageGroups: groups, totals, language }: Valuation,
  title: string,
  whole: string,
  rows: Row[],
): Table {
  const terms = TERMS[language];
  const values = ({ label, column, groups: chosen }: Row): (string | number | undefined)[] => {
    const bySex = SEXES.map((wanted) => sum(chosen, ({ sex, figures }) => (sex === wanted ? figures[column] : 0)));
    return [label, ...bySex, bySex[0] + bySex[1], ratio(bySex[0] + bySex[1], totals[whole])];
  };
  const cells = (row: Row): Cell[][] => [
    values(row).map((value) => ({ value, strong: row.parts !== undefined })),
    ...(row.parts ?? []).map((part) => values(part).map((value) => ({ value, indent: true }))),
  ];
  return {
    kind: 'table',
    columns: [
      { heading: title, format: 'text' },
      ...[...SEXES.map((sex) => terms.sexes[sex]), terms.total].map((name) => ({
        heading: name,
        format: 'money' as const,
      })),
      { heading: RESULTS[language].benefits.share, format: 'percent' },
    ],
    rows: rows.flatMap(cells),
    total: values({ label: terms.total, column: whole, groups }),
  };
}
