import { posix } from 'node:path';
import { refuseDamaged, refuseFile, type Origin } from '../faults.js';
import { TYPED_SEPARATOR, type Source } from '../source.js';
import { numberStyle, type NumberStyle } from '../typed-rows.js';
import { say } from '../../../messages/catalogue.js';
import { Archive } from './archive.js';
import { SharedStrings } from './shared-strings.js';
import { sheetBlocks } from './sheet.js';
import { localName } from './xml.js';

interface Relation {
  id?: string;
  type: string;
  part: string;
}

/** The worksheets of an XLSX file. Each is unpacked only as its blocks are asked for. */
export async function xlsxSources(origin: Origin): Promise<Source[]> {
  const archive = await Archive.open(origin);
  try {
    const main = partOf(await readRelations(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
    if (!archive.has(main) || main.endsWith('.bin'))
      refuseFile(origin, say.input.notATable({ sign: 'ODS, XLSB, ZIP' }));
    const relations = await readRelations(archive, main);
    const { sheets, date1904 } = await readWorkbook(archive, main);
    const strings = await readStrings(archive, partOf(relations, 'sharedStrings'));
    const styles = await readStyles(archive, partOf(relations, 'styles'));
    return sheets.flatMap(({ sheet, id, hidden }) => {
      const relation = relations.find((known) => known.id === id) ?? refuseDamaged(origin, sheet);
      if (relation.type !== 'worksheet') return [];
      const dialect = { separator: TYPED_SEPARATOR, typed: true, date1904 };
      const blocks: Source['blocks'] = () =>
        sheetBlocks({ ...origin, sheet }, relation.part, { strings, styles, date1904 });
      return [{ file: origin.file, sheet, hidden, dialect, blocks }];
    });
  } finally {
    archive.close();
  }
}

function partOf(relations: Relation[], type: string): string | undefined {
  return relations.find((relation) => relation.type === type)?.part;
}

async function readRelations(archive: Archive, owner: string): Promise<Relation[]> {
  const folder = posix.dirname(owner);
  const part = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`);
  const relations: Relation[] = [];
  if (!archive.has(part)) return relations;
  await archive.read(part, {
    open(name, { Id: id, Type: type = '', Target: target = '' }) {
      if (name === 'Relationship')
        relations.push({ id, type: posix.basename(type), part: posix.resolve('/', folder, target).slice(1) });
    },
  });
  return relations;
}

interface WorkbookIndex {
  sheets: { sheet: string; id?: string; hidden: boolean }[];
  date1904: boolean;
}

async function readWorkbook(archive: Archive, part: string): Promise<WorkbookIndex> {
  const index: WorkbookIndex = { sheets: [], date1904: false };
  await archive.read(part, {
    open(name, attributes) {
      if (name === 'workbookPr') index.date1904 ||= attributes.date1904 === '1' || attributes.date1904 === 'true';
      if (name !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => localName(key) === 'id')?.[1];
      index.sheets.push({ sheet: attributes.name ?? '', id, hidden: /hidden/i.test(attributes.state ?? '') });
    },
  });
  return index;
}

async function readStrings(archive: Archive, part: string | undefined): Promise<string[]> {
  const shared = new SharedStrings();
  if (part !== undefined && archive.has(part)) await archive.read(part, shared);
  return shared.strings;
}

async function readStyles(archive: Archive, part: string | undefined): Promise<NumberStyle[]> {
  const styles: NumberStyle[] = [];
  if (part === undefined || !archive.has(part)) return styles;
  const formats = new Map<number, NumberStyle>();
  let section = '';
  await archive.read(part, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId ?? 0);
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      else if (section === 'numFmts' && name === 'numFmt') formats.set(id, numberStyle(formatCode));
      else if (section === 'cellXfs' && name === 'xf') styles.push(formats.get(id) ?? builtInStyle(id));
    },
    close(name) {
      if (name === section) section = '';
    },
  });
  return styles;
}

function builtInStyle(id: number): NumberStyle {
  return (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : 'plain';
}
