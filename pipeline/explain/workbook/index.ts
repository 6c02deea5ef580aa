import { heading, note } from '../../reports/valuation/parts.js';
import { TERMS } from '../../reports/valuation/words/terms.js';
import { rich } from '../../reports/workbook/cells.js';
import type { Block, Lines, Sheet, Workbook } from '../../reports/workbook/types.js';
import { CellList, Grid, span } from '../live/blocks.js';
import { calculate } from '../live/calculate.js';
import { call, fx, plus, type Term } from '../live/term.js';
import { caption, figureLabels, identity, type Subject } from '../subject.js';
import { WORDS } from '../words.js';
import { activeCalculation } from './active.js';
import { inactiveCalculation } from './inactive.js';
import { Inputs } from './inputs.js';
import { Instalments } from './instalments.js';
import type { Calculation, LiveSheet, Model } from './model.js';
import { RateTables } from './rate-tables.js';
import { SHEETS } from './words.js';

/** A member's calculation as live formulas, and whether they come to Lastro's own figures. */
export function explanationWorkbook(subject: Subject): { workbook: Workbook; agrees: boolean } {
  const { language, member } = subject;
  const inputs = new Inputs(subject);
  const model = { ...subject, inputs, tables: new RateTables(subject), instalments: new Instalments(subject, inputs) };
  // These lead their sections, whichever formula needs them first.
  inputs.amount();
  inputs.spot(1);
  const calculation = (member.status === 'active' ? activeCalculation : inactiveCalculation)(model);
  const { blocks, agrees } = check(model, calculation);

  const steps = [inputs.sheet(), ...calculation.sheets, ...model.tables.sheets(), model.instalments.sheet()];
  const words = SHEETS[language].result;
  const first = finish(subject, { ...words, blocks });
  const contents = steps.map(({ name, title, about }): [string, string] => [name, title ?? about]);
  first.blocks.push(heading(WORDS[language].member(subject.trace.id)), lines(identity(subject)));
  first.blocks.push(heading(words.reading), ...words.notes.map(note), heading(words.contents), lines(contents));
  const sheets = [first, ...steps.map((sheet) => finish(subject, sheet))];
  return { workbook: { language, title: caption(subject), sheets }, agrees };
}

function lines(statements: [label: string, value: string][]): Lines {
  return { kind: 'lines', lines: statements.map(([label, value]) => ({ label, value })) };
}

/** Sets each live figure beside Lastro's. */
function check(model: Model, { figures }: Calculation): { blocks: LiveSheet['blocks']; agrees: boolean } {
  const { basis, language, inputs, trace } = model;
  const words = SHEETS[language].result;
  const labels = figureLabels(model);
  const columns = labels.map(([column]) => column);
  const status = new CellList();
  const verdict = status.line({ label: words.verdict, format: 'text' }, '');
  const usable =
    inputs.limits.length > 0 &&
    status.line(
      { label: words.limits, format: 'text' },
      fx`IF(${call('AND', inputs.limits)}, ${words.yes}, ${words.no})`,
    );

  const grid = new Grid(span(0, labels.length - 1));
  grid.add({ heading: words.figure, format: 'text' }, (row) => labels[row][1]);
  const live = grid.add({ heading: words.live, format: 'money' }, (row, self) => {
    const of = (column: string): Term => self.at(columns.indexOf(column));
    if (columns[row] === 'pvfc') return plus(basis.plan.contributions.map(({ name }) => of(`pvfc_${name}`)));
    if (columns[row] === 'reserve') return fx`${of('pvfb')} - ${of('pvfc')}`;
    const figure = fx`${inputs.count()} * ${figures[columns[row]] ?? 0}`;
    return usable && figure !== 0 ? fx`IF(${usable} == ${words.yes}, ${figure}, NA())` : figure;
  });
  const lastro = grid.add({ heading: words.lastro, format: 'money' }, (row) => trace.figures[columns[row]]);
  const difference = grid.add(
    { heading: words.difference, format: 'money' },
    (row) => fx`ROUND(${live.at(row)} - ${lastro.at(row)}, 2)`,
  );
  grid.add({ heading: 'members.csv', format: 'text' }, (row) => columns[row]);

  // The figures of a row that stands for millions of members have no digits left for cents.
  const same = fx`IFERROR(SUMPRODUCT(1 * (${difference} ^ 2 > (${lastro} * 1e-11) ^ 2)) == 0, ${false})`;
  verdict.content = fx`IF(${same}, ${words.agrees}, ${words.differs})`;
  return { blocks: [status, grid], agrees: calculate(same) === true };
}

function finish(subject: Subject, { name, title = name, about, blocks }: LiveSheet): Sheet {
  const { language } = subject;
  const finished = blocks.map((block) =>
    block instanceof Grid ? block.finish(TERMS[language].total) : block instanceof CellList ? block.finish() : block,
  );
  const remark = finished.some(hasUnknown) ? [note(SHEETS[language].unknown)] : [];
  return {
    name,
    blocks: [{ kind: 'title', text: title }, note(caption(subject)), note(about), ...finished, ...remark],
  };
}

function hasUnknown(block: Block): boolean {
  const cells =
    block.kind === 'table' ? block.rows.flat() : block.kind === 'lines' ? block.lines.map(({ value }) => value) : [];
  return cells.some((cell) => rich(cell).unknown);
}
