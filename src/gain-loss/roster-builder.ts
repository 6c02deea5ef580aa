import { ABSENT, MOST_CHILDREN, type FormulaColumn, type MemberBatch } from '../basis/member.js';
import { PAGE, pageOf, type Page, type Roster, type Shape } from './roster.js';

export type ListedBatch = MemberBatch & Pick<Page, 'birthDate' | 'hireDate' | 'idBytes' | 'idOffsets'>;

type ArrayType<Values> = (new (buffer: SharedArrayBuffer) => Values) & { BYTES_PER_ELEMENT: number };

const FIELDS = {
  status: Uint8Array,
  sex: Uint8Array,
  ageMonths: Int16Array,
  service: Float64Array,
  amount: Float64Array,
  spouseAgeMonths: Int16Array,
  spouseSex: Uint8Array,
  startAge: Int16Array,
  endAge: Int16Array,
  birthDate: Int32Array,
  hireDate: Int32Array,
};
const FIELD_NAMES = Object.keys(FIELDS) as (keyof typeof FIELDS)[];

export function sharedColumn<Values>(Type: ArrayType<Values>, length = PAGE): Values {
  return new Type(new SharedArrayBuffer(length * Type.BYTES_PER_ELEMENT));
}

/** Gathers batches into a roster. It leaves out the rows that stand for nobody. */
export class RosterBuilder {
  readonly roster: Roster = { length: 0, pages: [], shapes: [] };
  /** The `count` of every page whose rows each stand for one member, as most do. */
  private readonly ones = sharedColumn(Float64Array).fill(1);

  add(batch: ListedBatch): void {
    for (let from = 0; from < batch.length;) {
      const most = Math.min(batch.length, from + PAGE - (this.roster.length % PAGE));
      let end = from;
      while (end < most && batch.count[end] > 0) end++;
      if (end > from) this.append(batch, from, end);
      from = Math.max(end, from + 1);
    }
  }

  private append(batch: ListedBatch, from: number, end: number): void {
    const { roster } = this;
    const at = roster.length % PAGE;
    if (at === 0) this.addPage();
    const page = pageOf(roster, roster.length);
    for (const field of FIELD_NAMES) page[field].set(batch[field].subarray(from, end), at);
    const counts = batch.count.subarray(from, end);
    if (page.count === this.ones && counts.some((count) => count !== 1))
      page.count = sharedColumn(Float64Array).fill(1);
    if (page.count !== this.ones) page.count.set(counts, at);
    if (batch.childAgeMonths) {
      page.childAgeMonths ??= sharedColumn(Int16Array, PAGE * MOST_CHILDREN).fill(ABSENT);
      page.childAgeMonths.set(
        batch.childAgeMonths.subarray(from * MOST_CHILDREN, end * MOST_CHILDREN),
        at * MOST_CHILDREN,
      );
    }
    for (const [name, values] of batch.numbers) numbersOf(page, name).set(values.subarray(from, end), at);
    for (const [name, { values, index }] of batch.texts) {
      const put = textWriter(page, name);
      for (let row = from; row < end; row++) put(at + row - from, values[index[row]]);
    }
    const dates = batch.dates?.length ? batch.dates : undefined;
    const shape = { numbers: [...batch.numbers.keys()], texts: [...batch.texts.keys()], dates };
    page.shape.fill(numbered(roster.shapes, shape), at, at + end - from);

    appendIds(page, batch, from, end);
    page.length += end - from;
    roster.length += end - from;
  }

  private addPage(): void {
    const fields = Object.fromEntries(FIELD_NAMES.map((field) => [field, sharedColumn<unknown>(FIELDS[field])]));
    const others = {
      length: 0,
      numbers: new Map(),
      texts: new Map(),
      count: this.ones,
      shape: sharedColumn(Uint16Array),
      idBytes: sharedColumn(Uint8Array, 0),
      idOffsets: sharedColumn(Int32Array, PAGE + 1),
    };
    this.roster.pages.push(Object.assign(others, fields as Pick<Page, keyof typeof FIELDS>));
  }
}

function appendIds(page: Page, { idBytes, idOffsets }: ListedBatch, from: number, end: number): void {
  const [first, used] = [page.length, page.idOffsets[page.length]];
  const added = idBytes.subarray(idOffsets[from], idOffsets[end]);
  if (used + added.length > page.idBytes.length) {
    // Enough for a whole page of such ids, and a little more.
    const room = sharedColumn(Uint8Array, Math.ceil(((used + added.length) / (first + end - from) + 0.5) * PAGE));
    room.set(page.idBytes.subarray(0, used));
    page.idBytes = room;
  }
  page.idBytes.set(added, used);
  for (let row = from + 1; row <= end; row++)
    page.idOffsets[first + row - from] = used + idOffsets[row] - idOffsets[from];
}

/** Gives a column to the rows that have a value among `cells`. */
export function addColumn(
  roster: Roster,
  { name, type, isDate }: FormulaColumn & { isDate: boolean },
  cells: readonly (number | string | undefined)[],
): void {
  const shapes: Shape[] = [];
  const widened = (shape: Shape): Shape => ({
    numbers: type === 'number' ? [...shape.numbers, name] : shape.numbers,
    texts: type === 'text' ? [...shape.texts, name] : shape.texts,
    dates: isDate ? [...(shape.dates ?? []), name] : shape.dates,
  });
  // By the old shape, for a row without the column and for one with it.
  const known: number[] = [];
  roster.pages.forEach((page, index) => {
    const [numbers, put] = type === 'number' ? [numbersOf(page, name)] : [undefined, textWriter(page, name)];
    for (let at = 0; at < page.length; at++) {
      const [cell, old] = [cells[index * PAGE + at], page.shape[at]];
      if (numbers && typeof cell === 'number') numbers[at] = cell;
      if (put && typeof cell === 'string') put(at, cell);
      page.shape[at] = known[2 * old + Number(cell !== undefined)] ??= numbered(
        shapes,
        cell === undefined ? roster.shapes[old] : widened(roster.shapes[old]),
      );
    }
  });
  roster.shapes = shapes;
}

function numbersOf({ numbers }: Page, name: string): Float64Array {
  if (!numbers.has(name)) numbers.set(name, sharedColumn(Float64Array).fill(NaN));
  return numbers.get(name) as Float64Array;
}

function textWriter({ texts }: Page, name: string): (at: number, text: string) => void {
  const column = texts.get(name) ?? { values: [''], index: sharedColumn(Int32Array) };
  texts.set(name, column);
  const places = new Map(column.values.map((text, place) => [text, place]));
  return (at, text) => {
    if (!places.has(text)) places.set(text, column.values.push(text) - 1);
    column.index[at] = places.get(text) as number;
  };
}

function numbered(shapes: Shape[], shape: Shape): number {
  const known = shapes.findIndex((other) => JSON.stringify(other) === JSON.stringify(shape));
  return known < 0 ? shapes.push(shape) - 1 : known;
}
