import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { idAt } from '../../pipeline/stages/roster/rows/batch.js';
import { inThisThread, screenRoster } from '../../pipeline/stages/roster/read-roster.js';
import { memberAt } from '../../src/basis/member.js';
import { folderWith } from './files.js';

/**
 * Screens `files` (a CSV file's content, or contents by name) at 2025-12-31. Several files are read as a folder.
 * @param entry The config's settings for them.
 */
export async function screen(files, entry = {}, { columns = {}, ...request } = {}) {
  const named = typeof files === 'string' || files instanceof Uint8Array ? { 'roster.csv': files } : files;
  const [folder, names] = [folderWith(named), Object.keys(named)];
  const file = names.length === 1 ? join(folder, names[0]) : folder;
  const found = { members: [], lines: [], passes: 0, chunks: 0 };
  const visit = (batch, { firstLine }) => {
    found.chunks++;
    for (let row = 0; row < batch.length; row++) {
      found.members.push({ id: idAt(batch, row), ...memberAt(batch, row) });
      found.lines.push(firstLine + batch.lineOffsets[row]);
    }
  };
  const begin = () => Object.assign(found, { members: [], lines: [], passes: found.passes + 1, chunks: 0 });
  const { screening, faults } = await screenRoster(
    {
      entries: [entry].flat().map((each) => ({ file, ...each })),
      valuationDate: '2025-12-31',
      methodVersion: 2,
      inputVersion: 2,
      ages: 'nearest-birthday',
      finalAge: 75,
      perYear: 13,
      deferredStartAge: 60,
      columns: Object.entries(columns).map(([name, type]) => ({ name, type, usedAt: { file: 'config.yaml' } })),
      ...request,
    },
    inThisThread(visit, begin),
  );
  const of = (wanted) => screening.problems.filter(({ severity }) => severity === wanted);
  return { ...found, ...screening, faults, errors: of('error'), warnings: of('warning') };
}

/** The members of a roster that must have no errors. */
export async function membersOf(...given) {
  const { members, faults, errors } = await screen(...given);
  if (faults.length + errors.length > 0) throw new Error(JSON.stringify([...faults, ...errors].slice(0, 3)));
  return members;
}

export const lines = (...rows) => `${rows.join('\n')}\n`;

const escapeXml = (text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/**
 * An XLSX file written by hand, so that it can be as odd as those of other programs. Style 1 is a date, 2 a code of
 * five digits and 3 money.
 * @param sheets By name: the XML of the rows, or rows of text, numbers and `{ xml }` cells.
 */
export function xlsx(sheets, { strings = [], date1904 = '', prefix = '', hidden = [] } = {}) {
  const names = Object.keys(sheets);
  const part = (root, inner) => {
    const xml = `<${root} xmlns${prefix && `:${prefix}`}="${MAIN}" xmlns:r="${RELATIONS}">${inner}</${root}>`;
    return strToU8(prefix ? xml.replace(/<(\/?)(?=\w)/g, `<$1${prefix}:`) : xml);
  };
  const relations = (targets) => {
    const each = targets.map(
      ([type, to], id) => `<Relationship Id="r${id}" Type="${RELATIONS}/${type}" Target="${to}"/>`,
    );
    return strToU8(`<Relationships>${each.join('')}</Relationships>`);
  };
  const index = names.map(
    (name, id) => `<sheet name="${name}" r:id="r${id}"${hidden.includes(name) ? ' state="hidden"' : ''}/>`,
  );
  return zipSync({
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': part('workbook', `<workbookPr date1904="${date1904}"/><sheets>${index.join('')}</sheets>`),
    'xl/_rels/workbook.xml.rels': relations([
      ...names.map((_, id) => ['worksheet', `/xl/sheet${id}.xml`]),
      ['sharedStrings', 'strings.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/strings.xml': part('sst', strings.map((inner) => `<si>${inner}</si>`).join('')),
    'xl/styles.xml': part(
      'styleSheet',
      '<numFmts><numFmt numFmtId="164" formatCode="00000"/>' +
        '<numFmt numFmtId="165" formatCode="&quot;R$ day&quot;#,##0.00;[Red]-0.00"/></numFmts>' +
        `<cellXfs>${[0, 14, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs>`,
    ),
    ...Object.fromEntries(
      names.map((name, id) => [
        `xl/sheet${id}.xml`,
        part('worksheet', `<sheetData>${rowsXml(sheets[name])}</sheetData>`),
      ]),
    ),
  });
}

function rowsXml(rows) {
  if (typeof rows === 'string') return rows;
  const cell = (value) =>
    typeof value === 'string'
      ? `<c t="inlineStr"><is><t>${escapeXml(value)}</t></is></c>`
      : (value.xml ?? `<c><v>${value}</v></c>`);
  return rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');
}
