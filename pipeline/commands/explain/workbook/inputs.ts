import { fold } from '../../../../src/fold.js';
import { discountPoint } from '../../../../src/basis/time.js';
import type { Input, Series as Opening } from '../../../../src/worksheet/graph.js';
import { heading, note } from '../../../stages/reports/sheets/parts.js';
import { ASSUMPTIONS } from '../../../stages/reports/words/assumptions.js';
import type { Line } from '../../../io/workbook/types.js';
import { CellList, Grid, span, type LiveSheet, type Series } from '../live/blocks.js';
import { fx, type LiveCell, type Term } from '../live/term.js';
import { dateAt } from '../dates.js';
import type { Subject } from '../subject.js';
import { WORDS } from '../words.js';
import { timeOfDate } from './dates.js';
import { SHEETS } from './words.js';

type Label = Omit<Line, 'value'>;
const SECTIONS = ['member', 'assumptions', 'plan', 'times', 'texts'] as const;

const ACCENTED = 'áàâãéêíóôõúüç';
/** Each takes one of the 64 levels to which Excel lets functions nest. */
const MOST_SUBSTITUTIONS = 60;

/** How the valuation discounts, or one of the plan's factors. */
export interface Interest {
  factor?: string;
  hasCurve: boolean;
  /** The point of its year from which every payment is discounted, unless each is from its own date. */
  point?: number;
  /** The rate for a term of whole years. */
  spot(term: Term): Term;
  discount(time: Term): Term;
}

/** The cells that the reader may change. Each appears when a formula first needs it, so none is idle. */
export class Inputs {
  /** Conditions on the inputs. Outside them the sheets lack rows or columns, and would give a wrong figure. */
  readonly limits: Term[] = [];
  private readonly known = new Map<string, LiveCell>();
  private readonly lists = new Map(SECTIONS.map((section) => [section, new CellList()]));
  private readonly groups = new Set<string>();
  private curve?: { grid: Grid; terms: Series; rates: Series };

  constructor(private readonly subject: Subject) {
    // These lead their sections, whichever formula needs them first.
    this.of((subject.model.carried.amount.body as Opening).opening as Input, subject.member.amount);
    this.spot(1);
  }

  /** The input with this label, which is made on first use. */
  private cell(section: (typeof SECTIONS)[number], label: Label, content: Term, input = true): LiveCell {
    const key = JSON.stringify([
      section,
      label.label,
      label.format,
      section === 'texts' && typeof content === 'string' && content,
    ]);
    if (!this.known.has(key)) this.known.set(key, (this.lists.get(section) as CellList).line(label, content, input));
    return this.known.get(key) as LiveCell;
  }

  /** The cell of one of the model's inputs. One that comes from others is a formula. */
  of({ section, heading: { label, format }, wholeYears }: Input, content: Term, remark?: string): LiveCell {
    const { language } = this.subject;
    const { size } = this.known;
    const line = { label: label[language], format, note: wholeYears ? SHEETS[language].inputs.byWholeYears : remark };
    const cell = this.cell(section, line, content, typeof content === 'number');
    if (wholeYears && this.known.size > size)
      this.limits.push(fx`ROUND(${cell} - ${content}, 9) == ROUND(${cell} - ${content}, 0)`);
    return cell;
  }

  /** An empty cell is an error to whatever uses it, as in the valuation. */
  numberColumn(typed: string): LiveCell {
    const [name, value] = columnIn(this.subject.member.numbers, typed);
    const { member, valuationDate } = this.subject;
    const date = member.dates?.includes(name) ? dateAt(value, valuationDate) : undefined;
    if (date) return this.date('member', { label: name, note: this.columnNote() }, date);
    return this.cell(
      'member',
      { label: name, format: 'number', note: this.columnNote() },
      Number.isNaN(value) ? fx`NA()` : value,
    );
  }

  /** The time that formulas see for a date, which is the input. */
  date(section: 'member' | 'plan', label: Label, date: string): LiveCell {
    const time = timeOfDate(this.cell(section, { ...label, format: 'date' }, date), this.subject.valuationDate);
    return this.cell('times', { label: label.label, format: 'factor' }, time, false);
  }

  /** Limits the roster columns that pick a mortality to values that pick the same. */
  holdGroup(mortality: string, columns: string[], isSame: Term): void {
    if (this.groups.has(mortality)) return;
    this.groups.add(mortality);
    this.limits.push(isSame);
    for (const { line } of (this.lists.get('member') as CellList).items)
      if (columns.some((name) => fold(name) === fold(line.label)))
        line.note = SHEETS[this.subject.language].inputs.sameMortality;
  }

  /** A text column as formulas compare it: without regard to letter case, accents or spacing. */
  textColumn(spelt: string): LiveCell {
    const [name, value] = columnIn(this.subject.member.texts, spelt);
    const typed = this.cell('member', { label: name, format: 'text', note: this.columnNote() }, value);
    const odd = [...new Set(value.toLowerCase() + ACCENTED)].filter(
      (letter) => letter !== ' ' && fold(letter) !== letter,
    );
    const plain = odd
      .slice(0, MOST_SUBSTITUTIONS)
      .reduce(
        (text, letter) => fx`SUBSTITUTE(${text}, ${letter}, ${/\s/.test(letter) ? ' ' : fold(letter)})`,
        fx`LOWER(${typed})`,
      );
    return this.cell('texts', { label: name, format: 'text' }, fx`TRIM(${plain})`, false);
  }

  /** A plan's text goes in a cell, so that none of it becomes part of a formula. */
  text(value: string): Term {
    const label = SHEETS[this.subject.language].inputs.planText;
    return fold(value) === '' ? '' : this.cell('texts', { label, format: 'text' }, fold(value), false);
  }

  /** That of the valuation, or of the plan's factor with this name. */
  interest(factor?: string): Interest {
    const { basis, language } = this.subject;
    const { discountRate, discountAt } = basis.economy;
    const own = basis.plan.factors.find(({ name }) => name === factor);
    const spot = (term: Term): Term =>
      own
        ? this.cell('plan', { label: SHEETS[language].inputs.factorRate(own.name), format: 'fine-percent' }, own.rate)
        : this.spot(term);
    return {
      factor,
      hasCurve: !own && typeof discountRate !== 'number',
      point: own || discountAt === 'payment' ? undefined : discountPoint(basis, 0),
      spot,
      discount: (time) => (time === 0 ? 1 : fx`(1 + ${spot(fx`ROUNDUP(${time}, 0)`)}) ^ -${time}`),
    };
  }

  sheet(): LiveSheet {
    const { language } = this.subject;
    const words = SHEETS[language].inputs;
    const lists = [...this.lists].filter(([, list]) => list.items.length > 0);
    const curve = this.curve
      ? [heading(ASSUMPTIONS[language].spotRates), this.curve.grid, note(ASSUMPTIONS[language].beyondCurve)]
      : [];
    return {
      ...words,
      blocks: [...lists.flatMap(([section, list]) => [heading(words.sections[section]), list]), ...curve],
    };
  }

  private spot(term: Term): Term {
    const { language, basis } = this.subject;
    const curve = basis.economy.discountRate;
    if (typeof curve === 'number')
      return this.cell('assumptions', { label: WORDS[language].discountRate, format: 'fine-percent' }, curve);
    if (!this.curve) {
      const grid = new Grid(span(1, curve.length));
      const terms = grid.add({ heading: ASSUMPTIONS[language].term, format: 'whole' }, (row) => row);
      const rates = grid.add(
        { heading: ASSUMPTIONS[language].spotRate, format: 'fine-percent' },
        (row) => curve[row - 1],
      );
      for (const cell of rates.cells()) cell.input = true;
      this.curve = { grid, terms, rates };
    }
    return fx`LOOKUP(MAX(1, ${term}), ${this.curve.terms}, ${this.curve.rates})`;
  }

  private columnNote(): string {
    return SHEETS[this.subject.language].inputs.rosterColumn;
  }
}

/** Formulas may spell one column in several ways, and it must still be one input. */
function columnIn<Value>(values: Record<string, Value>, spelt: string): [name: string, value: Value] {
  return Object.entries(values).find(([name]) => fold(name) === fold(spelt)) as [string, Value];
}
