import { heading, note } from '../../../stages/reports/sheets/parts.js';
import { TERMS } from '../../../stages/reports/words/terms.js';
import { rich } from '../../../io/workbook/cells.js';
import type { Block, Lines, Sheet, Workbook } from '../../../io/workbook/types.js';
import { CellList, Grid, singleCell, span, type LiveSheet } from '../live/blocks.js';
import { calculate } from '../live/calculate.js';
import { call, fx } from '../live/term.js';
import { caption, conventions, identity, type Subject } from '../subject.js';
import { WORDS } from '../words.js';
import { Book } from './book.js';
import { LiveTable } from './live-table.js';
import { SHEETS } from './words.js';

/** A member's calculation as live formulas, and whether they come to Lastro's own figures. */
export function explanationWorkbook(subject: Subject): { workbook: Workbook; agrees: boolean } {
  const { language } = subject;
  const book = new Book(subject);
  const { blocks, agrees } = check(book);

  const steps = book.sheets();
  const words = SHEETS[language].result;
  const first = finish(subject, { ...words, blocks });
  const contents = steps.map(({ name, title, about }): [string, string] => [name, title ?? about]);
  first.blocks.push(
    heading(WORDS[language].member(subject.trace.id)),
    lines([...identity(subject), ...conventions(subject)]),
  );
  first.blocks.push(heading(words.reading), ...words.notes.map(note), heading(words.contents), lines(contents));
  const sheets = [first, ...steps.map((sheet) => finish(subject, sheet))];
  return { workbook: { language, title: caption(subject), sheets }, agrees };
}

function lines(statements: [label: string, value: string][]): Lines {
  return { kind: 'lines', lines: statements.map(([label, value]) => ({ label, value })) };
}

/** Sets each live figure beside Lastro's. */
function check(book: Book): { blocks: LiveSheet['blocks']; agrees: boolean } {
  const { inputs, subject } = book;
  const { language, trace } = subject;
  const { figures } = subject.model;
  const words = SHEETS[language].result;
  const columns = figures.map(({ heading: { key } }) => key as string);
  const status = new CellList();
  const verdict = status.line({ label: words.verdict, format: 'text' }, '');
  const usable =
    inputs.limits.length > 0 &&
    status.line(
      { label: words.limits, format: 'text' },
      fx`IF(${call('AND', inputs.limits)}, ${words.yes}, ${words.no})`,
    );

  const grid = new Grid(span(0, figures.length - 1));
  grid.add({ heading: words.figure, format: 'text' }, (row) => figures[row].heading.label[language]);
  const live = grid.declare({ heading: words.live, format: 'money' });
  const parts = new CellList();
  const table = new LiveTable(book, figures[0].table, parts, {
    given: figures.map((figure, row) => [figure, singleCell(live.at(row))]),
  });
  live.fill((row) => {
    const figure = table.content(figures[row], 0);
    return usable && figure !== 0 ? fx`IF(${usable} == ${words.yes}, ${figure}, NA())` : figure;
  });
  const lastro = grid.add({ heading: words.lastro, format: 'money' }, (row) => trace.figures[columns[row]]);
  const difference = grid.add(
    { heading: words.difference, format: 'money' },
    (row) => fx`ROUND(${live.at(row)} - ${lastro.at(row)}, 2)`,
  );
  grid.add({ heading: 'members.csv', format: 'text' }, (row) => columns[row]);

  // The figures of a row that stands for millions of members have no digits left for cents.
  const same = fx`IFERROR(SUMPRODUCT(-(-(${difference} ^ 2 > (${lastro} * 1e-11) ^ 2))) == 0, ${false})`;
  verdict.content = fx`IF(${same}, ${words.agrees}, ${words.differs})`;
  return { blocks: [status, grid, ...(parts.items.length > 0 ? [parts] : [])], agrees: calculate(same) === true };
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
