import { SaxesParser } from 'saxes';
import { say } from '../../messages/catalogue.js';
import type { Findings, TableFile } from './figures.js';
import type { TableReference } from './reference.js';
import { soaKind, soaParts, type SoaTable } from './soa.js';

/** Reads XTbML, the format of the Society of Actuaries' table database. */
export function readXtbml(xml: string, reference: TableReference, findings: Findings): TableFile {
  const parser = new SaxesParser();
  const tables: SoaTable[] = [];
  const header = new Map<string, string>();
  // The `t` of each open element: a value's position is that of its Axis elements, then its own.
  const positions: (string | undefined)[] = [];
  let text = '';

  parser.on('error', (error) =>
    findings.refuse({ line: parser.line, ...say.table.damagedXml({ reason: error.message.replace(/^[\d:]+ /, '') }) }),
  );
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ name, attributes }) => {
    if (localName(name) === 'Table') tables.push({ axes: [], cells: [] });
    if (localName(name) === 'AxisDef') tables.at(-1)?.axes.push(attributes.id ?? '');
    if (positions.push(attributes.t) > MAX_DEPTH) findings.refuse(say.table.notXtbml());
    text = '';
  });
  parser.on('closetag', ({ name }) => {
    const table = tables.at(-1);
    const content = text.trim();
    if (!table) header.set(localName(name), content);
    else if (localName(name) !== 'Y') describe(table, localName(name), content);
    else {
      const keys = positions.filter((key) => key !== undefined);
      table.cells.push({ keys, value: readValue(content, parser.line, findings), line: parser.line });
    }
    positions.pop();
  });
  parser.write(xml.trimStart()).close();

  if (!tables.some(({ cells }) => cells.length > 0)) findings.refuse(say.table.notXtbml());
  const parts = soaParts(tables, `${header.get('TableName')}. ${header.get('TableDescription')}`, reference, findings);
  return { title: header.get('TableName'), kind: soaKind(header.get('ContentType')), parts };
}

const MAX_DEPTH = 32;

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function describe(table: SoaTable, element: string, content: string): void {
  if (element === 'TableDescription') table.description = content;
  if (element === 'ScalingFactor') table.scalingFactor = content;
  if (element === 'AxisName' && content) table.axes[table.axes.length - 1] = content;
}

/** XML has one way to write a number, whatever the country. */
function readValue(text: string, line: number, findings: Findings): number | undefined {
  if (/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  if (text !== '') findings.error({ line, value: text, ...say.tableSheet.notANumber({}) });
  return undefined;
}
