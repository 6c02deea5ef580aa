import { CHART_ROWS, type Placed, type SheetLayout } from '../layout.js';
import type { Part } from '../package.js';
import { POINTS_PER_DIGIT } from '../page.js';
import { ROW_HEIGHT, sum, type Widths } from '../sizes.js';
import type { Chart } from '../types.js';
import { chartXml } from './chart.js';
import type { ChartContext } from './series.js';
import { DECLARATION, element, escaped, SCHEMAS } from './xml.js';

const EMU_PER_POINT = 12_700;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const OFFICE = 'application/vnd.openxmlformats-officedocument';

/** A sheet's charts, the drawing that places them, and the links between the three. */
export function drawingParts(sheetId: number, { placed }: SheetLayout, widths: Widths, context: ChartContext): Part[] {
  const charts = placed.filter((each): each is Placed<Chart> => each.block.kind === 'chart');
  if (charts.length === 0) return [];
  const drawing = `drawing${sheetId}.xml`;
  const files = charts.map((_, index) => `charts/chart${sheetId}_${index + 1}.xml`);
  const width = (sum(widths.columns.slice(0, widths.proseColumns)) - 1) * POINTS_PER_DIGIT;
  const namespaces = `xmlns:xdr="${SCHEMAS}/drawingml/2006/spreadsheetDrawing" xmlns:a="${SCHEMAS}/drawingml/2006/main"`;
  const anchors = charts.map((chart, index) => anchor(chart, index + 1, width));
  return [
    relationships(`xl/worksheets/_rels/sheet${sheetId}.xml.rels`, 'drawing', [`drawings/${drawing}`]),
    {
      name: `xl/drawings/${drawing}`,
      xml: `${DECLARATION}<xdr:wsDr ${namespaces}>${anchors.join('')}</xdr:wsDr>`,
      contentType: `${OFFICE}.drawing+xml`,
    },
    relationships(`xl/drawings/_rels/${drawing}.rels`, 'chart', files),
    ...charts.map(({ block }, index) => ({
      name: `xl/${files[index]}`,
      xml: chartXml(block, context),
      contentType: `${OFFICE}.drawingml.chart+xml`,
    })),
  ];
}

function relationships(name: string, type: string, targets: string[]): Part {
  const links = targets.map(
    (target, index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="../${target}"/>`,
  );
  return {
    name,
    xml: `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`,
  };
}

function anchor({ block, firstRow }: Placed<Chart>, number: number, width: number): string {
  const chartSchema = `${SCHEMAS}/drawingml/2006/chart`;
  const chart = `<c:chart xmlns:c="${chartSchema}" xmlns:r="${RELATIONSHIPS}" r:id="rId${number}"/>`;
  return element(
    'xdr:oneCellAnchor',
    `<xdr:from><xdr:col>0</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${firstRow - 1}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from>`,
    `<xdr:ext cx="${Math.round(width * EMU_PER_POINT)}" cy="${(CHART_ROWS * ROW_HEIGHT - 2) * EMU_PER_POINT}"/>`,
    element(
      'xdr:graphicFrame',
      `<xdr:nvGraphicFramePr><xdr:cNvPr id="${number + 1}" name="Chart ${number}" descr="${escaped(block.title)}"/>`,
      '<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>',
      '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
      `<a:graphic><a:graphicData uri="${chartSchema}">${chart}</a:graphicData></a:graphic>`,
    ),
    '<xdr:clientData/>',
  );
}
