import type { Language } from '../../../../src/language.js';
import { legalText, stored, valueOf } from '../cells.js';
import { formatCode } from '../formats.js';
import type { Addresses, Chart, Table } from '../types.js';
import type { Series } from './plot.js';
import { element, escaped, outline, paint, settings } from './xml.js';

const MOST_MARKERS = 25;

export interface ChartContext {
  plots: Map<Chart, Series[]>;
  at: Addresses;
  language: Language;
}

export function seriesXml(
  chart: Chart,
  { table, column, colour, area, reach }: Series,
  index: number,
  context: ChartContext,
): string {
  const isLine = chart.type === 'line' || chart.type === 'interval' || (chart.type === 'fan' && !area);
  const { heading, group } = table.columns[column];
  const fill = element('c:spPr', paint(colour), outline());
  // A pyramid's sides repeat their headings, so the legend needs the group too.
  const name = chart.type === 'pyramid' && group ? `${group}: ${heading}` : heading;
  const isBare = !reach && (chart.type === 'interval' || table.rows.length > MOST_MARKERS);
  const marker = isBare ? settings({ symbol: 'none' }) : settings({ symbol: 'circle', size: 6 }) + fill;
  return element(
    'c:ser',
    settings({ idx: index, order: index }),
    element('c:tx', element('c:v', escaped(legalText(name, 255)))),
    isLine ? element('c:spPr', outline(reach ? undefined : colour, 2.25)) : fill,
    isLine ? element('c:marker', marker) : !area && settings({ invertIfNegative: 0 }),
    reach &&
      element(
        'c:errBars',
        settings({ errDir: 'y', errBarType: 'both', errValType: 'cust', noEndCap: 0 }),
        element('c:plus', reference(reach, 0, context, false)),
        element('c:minus', reference(reach, 1, context, false)),
        element('c:spPr', outline(colour, 1)),
      ),
    element(
      'c:cat',
      reference(chart.table, chart.categories, context, chart.table.columns[chart.categories].format === 'text'),
    ),
    element('c:val', reference(table, column, context, false)),
    isLine && settings({ smooth: 0 }),
  );
}

/** A column's cells, with a copy of their values for viewers that do not read the sheet. */
function reference(table: Table, column: number, { at, language }: ChartContext, asText: boolean): string {
  const { format } = table.columns[column];
  const points = table.rows.map((row, index) => {
    const value = stored(valueOf(row[column]), format);
    const drawn = asText ? value !== undefined : typeof value === 'number';
    return drawn ? `<c:pt idx="${index}"><c:v>${escaped(String(value))}</c:v></c:pt>` : '';
  });
  const cells = element('c:f', escaped(at.column(table, column)));
  const cache = settings({ ptCount: points.length }) + points.join('');
  if (asText) return element('c:strRef', cells, element('c:strCache', cache));
  return element(
    'c:numRef',
    cells,
    element('c:numCache', element('c:formatCode', formatCode(format, language)), cache),
  );
}
