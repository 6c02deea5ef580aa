import { describeProblem } from '../../../../pipeline/messages/problems.js';
import { loadTable } from '../../../../pipeline/io/tables/load.js';
import { folderWith } from '../../../support/files.js';

/** Loads a file of this content, and gives its table with the `warnings` as text. */
export async function load(content, { table = 'table.csv', use = 'mortality', inputVersion = 2, ...options } = {}) {
  const loaded = await loadTable(
    { table, ...options },
    { folder: folderWith({ [table]: content }), use, inputVersion },
  );
  return { ...loaded.table, warnings: loaded.warnings.map(describeProblem).join('\n') };
}

/** A CSV file with a row for each age. */
export function byAge(heading, first, last, figure) {
  const rows = Array.from({ length: last - first + 1 }, (_, index) => `${first + index},${figure(first + index)}`);
  return [heading, ...rows].join('\n');
}

// XTbML, whose grids start at age 60.
const values = (first, rates) => `<Axis>${rates.map((y, at) => `<Y t="${first + at}">${y}</Y>`).join('')}</Axis>`;
const part = (axes, body, more = '') =>
  `<Table><MetaData>${more}${axes.map((name) => `<AxisDef><AxisName>${name}</AxisName></AxisDef>`).join('')}</MetaData>
  <Values>${body}</Values></Table>`;
export const ages = (first, rates, more) => part(['Age'], values(first, rates), more);
export const grid = (across, first, rows, more) =>
  part(['Age', across], rows.map((row, at) => `<Axis t="${60 + at}">${values(first, row)}</Axis>`).join(''), more);
export const xtbml = (parts, type = 'Annuitant Mortality') =>
  `\ufeff<?xml version="1.0" encoding="utf-8"?><XTbML><ContentClassification><ContentType>${type}</ContentType>
  <TableName>Tábua &amp; Co</TableName></ContentClassification>${parts}</XTbML>`;
