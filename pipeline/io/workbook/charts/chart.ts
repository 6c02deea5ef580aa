import type { Language } from '../../../../src/language.js';
import { legalText, valueOf } from '../cells.js';
import { formatCode } from '../formats.js';
import { INK } from '../styles.js';
import type { Chart } from '../types.js';
import type { Series } from './plot.js';
import { seriesXml, type ChartContext } from './series.js';
import { DECLARATION, element, escaped, outline, paint, SCHEMAS, settings } from './xml.js';

const [CATEGORY_AXIS, VALUE_AXIS] = [1, 2];
const GREY = '595959';
const MOST_NUMBER_LABELS = 25;
/** 45°, in the format's 60,000ths of a degree. */
const SLANT = -2_700_000;

const BARS = {
  column: { barDir: 'col', grouping: 'clustered', gapWidth: 60, overlap: 0 },
  'stacked-column': { barDir: 'col', grouping: 'stacked', gapWidth: 30, overlap: 100 },
  waterfall: { barDir: 'col', grouping: 'stacked', gapWidth: 40, overlap: 100 },
  pyramid: { barDir: 'bar', grouping: 'stacked', gapWidth: 15, overlap: 100 },
  tornado: { barDir: 'bar', grouping: 'clustered', gapWidth: 50, overlap: 100 },
};

const lies = ({ type }: Chart): boolean => type === 'pyramid' || type === 'tornado';

const isLogarithmic = (chart: Chart): boolean => chart.type === 'interval' && chart.logarithmic === true;

/** The DrawingML part of one chart. */
export function chartXml(chart: Chart, context: ChartContext): string {
  const series = context.plots.get(chart) as Series[];
  const drawn = (asArea: boolean): string =>
    series.map((each, index) => (Boolean(each.area) === asArea ? seriesXml(chart, each, index, context) : '')).join('');
  const plot = plotXml(chart, drawn(false), drawn(true));
  const axes = categoryAxis(chart, context.language) + valueAxis(chart, series);
  return [
    DECLARATION,
    `<c:chartSpace xmlns:c="${SCHEMAS}/drawingml/2006/chart" xmlns:a="${SCHEMAS}/drawingml/2006/main">`,
    settings({ roundedCorners: 0 }),
    element(
      'c:chart',
      title(chart.title, `sz="1200" b="1"`, INK),
      settings({ autoTitleDeleted: 0 }),
      element('c:plotArea', '<c:layout/>', plot, axes),
      series.length > 1 && legend(series),
      settings({ plotVisOnly: 0, dispBlanksAs: 'gap' }),
    ),
    element('c:spPr', paint('FFFFFF'), outline('D9D9D9')),
    element('c:txPr', '<a:bodyPr/>', element('a:p', `<a:pPr><a:defRPr sz="900">${paint(GREY)}</a:defRPr></a:pPr>`)),
    '</c:chartSpace>',
  ].join('');
}

/** Bars on the same side of the axis would hide one another. */
function sharesASide(chart: Chart): boolean {
  if (chart.type !== 'tornado') return false;
  return chart.table.rows.some((row) => {
    const signs = chart.series.map((column) => Math.sign(Number(valueOf(row[column])))).filter(Boolean);
    return new Set(signs).size < signs.length;
  });
}

function plotXml(chart: Chart, series: string, areas: string): string {
  const { type } = chart;
  const axes = settings({ axId: CATEGORY_AXIS }) + settings({ axId: VALUE_AXIS });
  if (type === 'line' || type === 'fan' || type === 'interval') {
    const bands = areas && element('c:areaChart', settings({ grouping: 'stacked', varyColors: 0 }), areas, axes);
    return (
      bands +
      element('c:lineChart', settings({ grouping: 'standard', varyColors: 0 }), series, settings({ marker: 1 }), axes)
    );
  }
  const { barDir, grouping, gapWidth, overlap } = BARS[type];
  return element(
    'c:barChart',
    settings({ barDir, grouping, varyColors: 0 }),
    series,
    settings({ gapWidth, overlap: sharesASide(chart) ? 0 : overlap }),
    axes,
  );
}

function title(text: string | undefined, font = 'sz="900" b="0"', colour = GREY): string | undefined {
  if (text === undefined) return undefined;
  const run = element('a:r', `<a:rPr ${font}>${paint(colour)}</a:rPr>`, element('a:t', escaped(legalText(text, 255))));
  return element(
    'c:title',
    element('c:tx', element('c:rich', '<a:bodyPr/>', element('a:p', run))),
    settings({ overlay: 0 }),
  );
}

function legend(series: Series[]): string {
  const unlisted = series.map((each, idx) => each.unlisted && element('c:legendEntry', settings({ idx, delete: 1 })));
  return element('c:legend', settings({ legendPos: 'b' }), ...unlisted, settings({ overlay: 0 }));
}

function categoryAxis(chart: Chart, language: Language): string {
  const { format } = chart.table.columns[chart.categories];
  const crowded = format !== 'text' && chart.table.rows.length > MOST_NUMBER_LABELS;
  return element(
    'c:catAx',
    settings({ axId: CATEGORY_AXIS }),
    element('c:scaling', settings({ orientation: chart.type === 'tornado' ? 'maxMin' : 'minMax' })),
    settings({ delete: 0, axPos: lies(chart) ? 'l' : 'b' }),
    title(chart.categoryTitle),
    `<c:numFmt formatCode="${formatCode(format, language)}" sourceLinked="0"/>`,
    settings({ majorTickMark: 'none', minorTickMark: 'none', tickLblPos: 'low' }),
    element('c:spPr', outline('8C8C8C')),
    // LibreOffice ignores tickLblSkip, and sets level labels so close that they run together.
    crowded &&
      element('c:txPr', `<a:bodyPr rot="${SLANT}" vert="horz"/>`, element('a:p', '<a:pPr><a:defRPr/></a:pPr>')),
    settings({ crossAx: VALUE_AXIS, crosses: isLogarithmic(chart) ? 'min' : 'autoZero', auto: 0 }),
    crowded && settings({ tickLblSkip: 5 * Math.ceil(chart.table.rows.length / 5 / MOST_NUMBER_LABELS) }),
  );
}

function valueAxis(chart: Chart, series: Series[]): string {
  const code = valueCode(series, chart.highest);
  const top = chart.highest ? settings({ max: chart.highest }) : undefined;
  // Left to itself, Excel cuts off the foot of columns of like height, which exaggerates their differences.
  const fromZero =
    (chart.fromZero ?? ['column', 'fan'].includes(chart.type)) && valuesOf(series).every((value) => value >= 0);
  return element(
    'c:valAx',
    settings({ axId: VALUE_AXIS }),
    element(
      'c:scaling',
      isLogarithmic(chart) && settings({ logBase: 10 }),
      settings({ orientation: 'minMax' }),
      top,
      fromZero && settings({ min: 0 }),
    ),
    settings({ delete: 0, axPos: lies(chart) ? 'b' : 'l' }),
    element('c:majorGridlines', element('c:spPr', outline('E3E7EC'))),
    title(chart.valueTitle),
    `<c:numFmt formatCode="${chart.type === 'pyramid' ? `${code};${code}` : code}" sourceLinked="0"/>`,
    settings({ majorTickMark: 'none', minorTickMark: 'none', tickLblPos: 'nextTo' }),
    element('c:spPr', outline()),
    settings({
      crossAx: CATEGORY_AXIS,
      crosses: chart.type === 'tornado' ? 'max' : 'autoZero',
      crossBetween: chart.type === 'fan' ? 'midCat' : 'between',
    }),
  );
}

/** Decimals only where the axis's steps may be fractions. */
function valueCode(series: Series[], highest = 0): string {
  const largest = valuesOf(series).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (series[0].table.columns[series[0].column].format.endsWith('percent')) return highest < 0.2 ? '0.00%' : '0%';
  return largest < 10 ? 'General' : '#,##0';
}

function valuesOf(series: Series[]): number[] {
  return series.flatMap(({ table, column }) => table.rows.map((row) => Number(valueOf(row[column])) || 0));
}
