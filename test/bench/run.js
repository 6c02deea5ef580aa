// Measures Lastro, and prints the tables of docs/performance.md. Usage: npm run bench [-- ROUNDS [CHECKOUT]]
import { rmSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import * as inputs from './inputs.js';
import { configFile, FOLDER, FORECAST, project, repeatedRoster } from './inputs.js';
import { bareImports, baseline, findPython, lastro, medians, stages, value, valueIn, writing } from './measure.js';

const MILLION = 1_000_000;
const rounds = Number(process.argv[2] ?? 3);
if (!(Number.isInteger(rounds) && rounds > 0)) throw new Error('The number of rounds must be a whole number from 1.');
const other = process.argv[3];

const python = findPython();
if (!python) {
  console.log('The NumPy baseline is not at hand: it needs Python with NumPy and pandas.');
  console.log('Its ratios are left out, and the rosters repeat the 300 members of data/roster.csv.\n');
}
console.error('Making the rosters, unless out/bench has them');
const sample = project('data/roster.csv');
const kind = python ? 'baseline' : 'sample';
const million = await (python
  ? inputs.baselineRoster(python, MILLION)
  : repeatedRoster('sample-1m.csv', sample, MILLION));
const ofSize = (rows) => repeatedRoster(`${kind}-${rows}.csv`, million, rows);
const [tenMillion, hundredThousand, asCsv] = [await ofSize(10 * MILLION), await ofSize(100_000), await ofSize(300_000)];
const workbook = await inputs.workbookRoster(`${kind}-300000.xlsx`, million, 300_000);
const regime = await inputs.regimeRoster(MILLION);

const [PUC, FOUR] = [['puc'], ['puc', 'tuc', 'ean-percent', 'ean-amount']];
const plan = (example, methods, changes) =>
  configFile(`${example}-${methods.length}${changes ? '-more' : ''}`, example, { methods, ...changes });
const onMillion =
  (config, ...flags) =>
  () =>
    value(config, million, ...flags);
const finalPay = plan('example', PUC);
const openFund = configFile('forecast', 'example', FORECAST);
const realPlan = (name, file, changes) =>
  configFile(name, name, { extends: project(file, 'valuation.yaml'), methods: PUC, method_version: 2, ...changes });
const template = realPlan('template', 'config/templates/rpps', { groups: ['orgao'] });

const REAL_PLANS = ['career-average', 'rpps', 'teachers'];
const realPlans = {};
for (const name of REAL_PLANS) {
  const [config, roster] = [realPlan(name, `test/plans/${name}`), await inputs.planRoster(name, MILLION)];
  realPlans[name] = () => value(config, roster);
}

const RUNS = join(FOLDER, 'runs');

/** The commands beside `value` that read a roster, each on so many members. Their names end in `suffix`. */
async function annualCycle(roster, rows, suffix) {
  const later = { valuation_date: '2026-12-31', economy: { discount_rate: 0.047 } };
  const years = [{ roster }, { ...later, roster: await inputs.nextYearRoster(roster) }].map((changes, year) => {
    const config = configFile(`year-${year}-${rows}`, 'example', { methods: PUC, ...changes });
    const run = join(RUNS, `${year}-${rows}`);
    lastro('value', config, '--out', run, '--quiet');
    return { config, run };
  });
  const study = inputs.studyFile(await repeatedRoster(`census-${rows}.csv`, project('data/census.csv'), rows));
  const commands = {
    check: () => lastro('check', years[0].config),
    explain: () => lastro('explain', years[0].config, String(rows).padStart(7, '0')),
    verify: () => lastro('verify', years[0].run),
    compare: () => writing('compare', years[0].run, years[1].run),
    history: () => writing('history', years[0].config, years[1].config),
    study: () => writing('study', study),
    forecast: () => writing('forecast', openFund, '--roster', roster),
  };
  return Object.fromEntries(Object.entries(commands).map(([name, measure]) => [name + suffix, measure]));
}

const cycle = await annualCycle(million, MILLION, '');
const found = medians(
  {
    ...(python && { numpy: () => baseline(python, million) }),
    million: onMillion(finalPay),
    ...(other && { other: () => valueIn(other, finalPay, million) }),
    ...realPlans,
    template: () => value(template, regime),
    ...cycle,
    ...(await annualCycle(hundredThousand, 100_000, 'Tenth')),
    oneWorker: onMillion(finalPay, '--workers', '1'),
    four: onMillion(plan('example', FOUR)),
    servants: onMillion(plan('public-servants', PUC)),
    servantsFour: onMillion(plan('public-servants', FOUR)),
    generational: onMillion(plan('generational', PUC)),
    generationalFour: onMillion(plan('generational', FOUR)),
    scenarios: onMillion(plan('example', PUC, { sensitivities: true })),
    scenariosAlone: onMillion(plan('example', PUC, { sensitivities: true }), '--workers', '1'),
    workbook: () => value(finalPay, workbook),
    asCsv: () => value(finalPay, asCsv),
    beforeForecast: () => value(openFund, hundredThousand),
    small: () => value(plan('example', FOUR), sample),
    imports: bareImports,
    stage: () => stages(finalPay, million),
    tenMillion: () => value(finalPay, tenMillion),
  },
  rounds,
  'million',
);
rmSync(RUNS, { recursive: true });
const { numpy, stage } = found;
if (numpy && !(Math.abs(numpy.pvfb / found.million.pvfb - 1) < 1e-9)) {
  throw new Error(
    `Lastro's pvfb is ${found.million.pvfb}, and the baseline's ${numpy.pvfb}: they did not do the same work.`,
  );
}

const UNITS = { seconds: (figure) => `${figure.toFixed(2)} s`, mebibytes: (figure) => `${Math.round(figure)} MiB` };

/** With the first's peak memory. */
function ratio(label, one, other) {
  if (!one || !other) return [label, 'no baseline', '', ''];
  const times = `${UNITS.seconds(one.seconds)} / ${UNITS.seconds(other.seconds)}`;
  return [
    label,
    times,
    `${(one.seconds / other.seconds).toFixed(2)}×`,
    one.mebibytes ? UNITS.mebibytes(one.mebibytes) : '',
  ];
}

const table = (headings, rows) =>
  console.log(
    `${[headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`,
  );
const COLUMNS = ['Times', 'Ratio', 'Peak memory'];
const against = (label, name) => ratio(label, found[name], found.million);

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}. Medians of ${rounds} rounds.\n`,
);
table(
  ['At 1M members, against `value` on final pay', ...COLUMNS],
  [
    ratio('The NumPy baseline', numpy, found.million),
    against('Itself', 'million'),
    ...(other ? [against(other, 'other')] : []),
    against('One worker', 'oneWorker'),
    against('Four methods', 'four'),
    against('The base and ten scenarios', 'scenarios'),
    against('`config/public-servants.yaml`', 'servants'),
    against('`config/generational.yaml`', 'generational'),
    ...REAL_PLANS.map((name) => against(`\`test/plans/${name}\``, name)),
    against('The RPPS template, with its filings and ten groups', 'template'),
    ...['check', 'compare', 'study'].map((name) => against(`\`${name}\``, name)),
  ],
);
table(
  ['Ten times the members', ...COLUMNS],
  [
    against('`value`: 10M against 1M', 'tenMillion'),
    ...Object.keys(cycle).map((name) => ratio(`\`${name}\`: 1M against 100,000`, found[name], found[`${name}Tenth`])),
  ],
);
table(
  ['Other measures', ...COLUMNS],
  [
    ratio('300,000 members from XLSX against CSV', found.workbook, found.asCsv),
    ratio('A forecast of 100,000 members against their valuation', found.forecastTenth, found.beforeForecast),
    ratio('Four methods at 1M: `public-servants` against final pay', found.servantsFour, found.four),
    ratio('The same for `generational`', found.generationalFour, found.four),
    ratio('Ten scenarios at 1M: one worker against all', found.scenariosAlone, found.scenarios),
    ratio(
      "The valuation stage at 1M, in one thread, against the baseline's",
      { seconds: stage.value },
      numpy && { seconds: numpy.value },
    ),
    ratio('300 members against starting Node with exceljs and arquero', found.small, found.imports),
  ],
);

const row = (label, own, bare) => [
  label,
  UNITS.seconds(own),
  ...(bare ? [`${bare.toFixed(3)} s`, `${(own / bare).toFixed(1)}×`] : ['', '']),
];
const bareCopy = stage.bareRead + stage.bareWrite;
table(
  ['Stage at 1M, in one thread', 'Time', 'The same bytes, bare', 'Ratio'],
  [
    row('Load the config and tables', stage.config),
    row('Read the roster, and look for repeated ids', stage.read, stage.bareRead),
    row('Parse and screen', stage.parse, stage.bareRead),
    row('Value', stage.value, bareCopy),
    row('Format `members.csv`', stage.format, stage.bareWrite),
    row('Hash and write it', stage.write, stage.bareWrite),
    row('Cash flows and measures', stage.cashFlows),
    row('The workbook and other reports', stage.reports),
    row('The whole process, in all its threads', found.million.seconds, bareCopy + stage.bareFlush),
  ],
);
console.log(`Hashing the roster and members.csv for the manifest takes ${UNITS.seconds(stage.bareHash)} by itself.`);
