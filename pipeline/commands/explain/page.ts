import { sum } from '../../../src/sum.js';
import type { Language } from '../../../src/language.js';
import { printable } from '../../messages/problems.js';
import { TERMS } from '../../stages/reports/words/terms.js';
import { displayed } from '../../io/workbook/formats.js';
import type { Format, Value } from '../../io/workbook/types.js';

export interface TextColumn<Item> {
  heading: string;
  format: Format;
  of: (item: Item) => Value;
  /** The table ends with its sum. */
  summed?: boolean;
}

export function column<Item>(heading: string, format: Format, of: (item: Item) => Value): TextColumn<Item> {
  return { heading, format, of };
}

export function summed<Item>(heading: string, of: (item: Item) => number, format: Format = 'money'): TextColumn<Item> {
  return { heading, format, of, summed: true };
}

const GAP = '  ';

/** Text for a terminal of some width. */
export class Page {
  readonly lines: string[] = [];

  constructor(
    private readonly language: Language,
    private readonly width: number,
  ) {}

  heading(text: string, ...notes: string[]): void {
    const lines = wrap(text, this.width);
    const rule = (this.lines.length === 0 ? '=' : '-').repeat(longest(lines));
    this.lines.push(...(this.lines.length === 0 ? [] : ['']), ...lines, rule);
    this.notes(...notes);
  }

  notes(...notes: string[]): void {
    this.lines.push(...notes.flatMap((note) => wrap(note, this.width)));
  }

  /** Labelled statements, less those with nothing to say. */
  facts(facts: [label: string, text: string | undefined][]): void {
    const stated = facts.filter(([, text]) => text !== undefined);
    const indent = Math.min(longest(stated.map(([label]) => label)), Math.floor(this.width * 0.6));
    for (const [label, text = ''] of stated) {
      const [labels, texts] = [wrap(label, indent), wrap(text, this.width - indent - GAP.length)];
      for (let row = 0; row < Math.max(labels.length, texts.length); row++)
        this.lines.push(((labels[row] ?? '').padEnd(indent) + GAP + (texts[row] ?? '')).trimEnd());
    }
  }

  /** A table too wide for the terminal goes on below, and repeats its first `keys` columns. */
  table<Item>(items: Item[], columns: TextColumn<Item>[], keys = 1): void {
    const shown = columns.map((each) => this.texts(items, each));
    const parts: (typeof shown)[] = [];
    for (const next of shown.slice(keys)) {
      const last = parts.at(-1);
      if (last && sum([...last, next], ({ width }) => width + GAP.length) <= this.width + GAP.length) last.push(next);
      else parts.push([...shown.slice(0, keys), next]);
    }
    for (const part of parts) {
      const depth = Math.max(...part.map(({ heading }) => heading.length));
      const hasTotal = part.some(({ total }) => total !== undefined);
      const texts = part.map(({ heading, cells, total, pad }, index) => {
        const totals = hasTotal ? [total ?? (index === 0 ? TERMS[this.language].total : '')] : [];
        return [...new Array<string>(depth - heading.length).fill(''), ...heading, ...cells, ...totals].map(pad);
      });
      this.lines.push(
        '',
        ...texts[0].map((_, row) =>
          texts
            .map((text) => text[row])
            .join(GAP)
            .trimEnd(),
        ),
      );
    }
  }

  private texts<Item>(
    items: Item[],
    { heading, format, of, summed }: TextColumn<Item>,
  ): { heading: string[]; cells: string[]; total?: string; width: number; pad: (text: string) => string } {
    const show = (value: Value): string => printable(displayed(value, format, this.language));
    const cells = items.map((item) => show(of(item)));
    const total = summed ? show(sum(items, (item) => Number(of(item)))) : undefined;
    const least = longest([...cells, total ?? '', TERMS[this.language].total, ...heading.split(' ')]);
    let width = least;
    while (wrap(heading, width).length > 3) width++;
    const pad = (text: string): string => (format === 'text' ? text.padEnd(width) : text.padStart(width));
    return { heading: wrap(heading, width), cells, total, width, pad };
  }
}

const longest = (texts: string[]): number => Math.max(0, ...texts.map(({ length }) => length));

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of printable(text).trim().split(/ +/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
