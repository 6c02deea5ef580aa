import { MOST_CHILDREN } from '../../../../src/basis/member.js';
import type { Layout, Variable } from '../layout/layout.js';
import type { RosterBatch } from '../types.js';

const LINE_DIGITS = 10;

let shared: RosterBatch | undefined;

/** An empty batch with room for any chunk of so many bytes. Pages that no row reaches cost no memory. */
export function emptyBatch(chunkBytes: number, { variables, fields, children, families }: Layout): RosterBatch {
  const givenId = fields.id.value;
  const mostRows = Math.ceil(chunkBytes / 2) + 1;
  if (!shared || shared.status.length < mostRows) shared = allocate(Math.ceil(mostRows * 1.1));
  const capacity = shared.status.length;
  // An id that the config gives ends in a line number, and may be longer than its row.
  const idRoom = givenId === undefined ? 0 : mostRows * (6 + Buffer.byteLength(givenId) + LINE_DIGITS);
  if (shared.idBytes.length < idRoom) shared.idBytes = new Uint8Array(idRoom);
  const hasChildren = children.length > 0 || (families !== undefined && families.children.length > 1);
  shared.childAgeMonths = hasChildren ? (shared.childAgeMonths ?? new Int16Array(capacity * MOST_CHILDREN)) : undefined;
  const { numbers, texts } = shared;
  const named = (type: Variable['type']): string[] =>
    variables.filter((variable) => variable.type === type).map(({ name }) => name);
  shared.length = 0;
  shared.numbers = new Map(named('number').map((name) => [name, numbers.get(name) ?? new Float64Array(capacity)]));
  shared.dates = variables.filter(({ isDate }) => isDate).map(({ name }) => name);
  shared.texts = new Map(
    named('text').map((name) => [name, { values: [''], index: texts.get(name)?.index ?? new Int32Array(capacity) }]),
  );
  return shared;
}

function allocate(rows: number): RosterBatch {
  return {
    length: 0,
    status: new Uint8Array(rows),
    sex: new Uint8Array(rows),
    ageMonths: new Int16Array(rows),
    service: new Float64Array(rows),
    amount: new Float64Array(rows),
    count: new Float64Array(rows),
    spouseAgeMonths: new Int16Array(rows),
    spouseSex: new Uint8Array(rows),
    childAgeMonths: undefined,
    startAge: new Int16Array(rows),
    endAge: new Int16Array(rows),
    numbers: new Map(),
    texts: new Map(),
    dates: [],
    // A row is at least two bytes, and a byte of Windows-1252 at most three of UTF-8.
    idBytes: new Uint8Array(rows * 6),
    idOffsets: new Int32Array(rows + 1),
    lineOffsets: new Int32Array(rows),
    birthDate: new Int32Array(rows),
    hireDate: new Int32Array(rows),
  };
}

export function idAt({ idBytes, idOffsets }: Pick<RosterBatch, 'idBytes' | 'idOffsets'>, row: number): string {
  return Buffer.from(idBytes.buffer, idBytes.byteOffset).toString('utf8', idOffsets[row], idOffsets[row + 1]);
}
