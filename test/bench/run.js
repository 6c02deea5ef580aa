// Measures Lastro, and prints the tables of docs/performance.md. Usage: npm run bench [-- ROUNDS [CHECKOUT]]
import { availableParallelism, cpus } from 'node:os';
import { baselineRoster, configFile, FORECAST, project, repeatedRoster, studyFile, workbookRoster } from './inputs.js';
import { bareImports, baseline, findPython, forecast, lastro, lastroIn, medians, stages, study } from './measure.js';

const MILLION = 1_000_000;
const rounds = Number(process.argv[2] ?? 5);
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
const million = await (python ? baselineRoster(python, MILLION) : repeatedRoster('sample-1m.csv', sample, MILLION));
const tenMillion = await repeatedRoster(`${kind}-10m.csv`, million, 10 * MILLION);
const hundredThousand = await repeatedRoster(`${kind}-100k.csv`, million, 100_000);
const workbook = await workbookRoster(`${kind}-100k.xlsx`, million, 100_000);
const census = await repeatedRoster('census-1m.csv', project('data/census.csv'), MILLION);

const [PUC, FOUR] = [['puc'], ['puc', 'tuc', 'ean-percent', 'ean-amount']];
const plan = (example, methods, changes) =>
  configFile(`${example}-${methods.length}${changes ? '-more' : ''}`, example, { methods, ...changes });
const onMillion =
  (config, ...flags) =>
  () =>
    lastro(config, million, ...flags);
const finalPay = plan('example', PUC);
const openFund = configFile('forecast', 'example', FORECAST);

const REAL_PLANS = ['career-average', 'rpps', 'teachers'];
const realPlans = {};
for (const name of REAL_PLANS) {
  const roster = await repeatedRoster(`${name}-1m.csv`, project('test/plans', name, 'roster.csv'), MILLION);
  const changes = { extends: project('test/plans', name, 'valuation.yaml'), methods: PUC, method_version: 2 };
  const config = configFile(name, name, changes);
  realPlans[name] = () => lastro(config, roster);
}

const found = medians(
  {
    ...(python && { numpy: () => baseline(python, million) }),
    million: onMillion(finalPay),
    ...(other && { other: () => lastroIn(other, finalPay, million) }),
    oneWorker: onMillion(finalPay, '--workers', '1'),
    twoWorkers: onMillion(finalPay, '--workers', '2'),
    four: onMillion(plan('example', FOUR)),
    servants: onMillion(plan('public-servants', PUC)),
    servantsFour: onMillion(plan('public-servants', FOUR)),
    generational: onMillion(plan('generational', PUC)),
    generationalFour: onMillion(plan('generational', FOUR)),
    ...realPlans,
    scenarios: onMillion(plan('example', PUC, { sensitivities: true })),
    scenariosAlone: onMillion(plan('example', PUC, { sensitivities: true }), '--workers', '1'),
    workbook: () => lastro(finalPay, workbook),
    beforeForecast: () => lastro(openFund, hundredThousand),
    forecast: () => forecast(openFund, hundredThousand),
    small: () => lastro(plan('example', FOUR), sample),
    study: () => study(studyFile(census)),
    imports: bareImports,
    stage: () => stages(finalPay, million),
    tenMillion: () => lastro(finalPay, tenMillion),
    tenMillionAlone: () => lastro(finalPay, tenMillion, '--workers', '1'),
  },
  rounds,
);
const { numpy, stage } = found;
if (numpy && !(Math.abs(numpy.pvfb / found.million.pvfb - 1) < 1e-9)) {
  throw new Error(
    `Lastro's pvfb is ${found.million.pvfb}, and the baseline's ${numpy.pvfb}: they did not do the same work.`,
  );
}

const UNITS = { seconds: (value) => `${value.toFixed(2)} s`, mebibytes: (value) => `${Math.round(value)} MiB` };

function ratio(label, one, other, unit = 'seconds') {
  if (!one || !other) return [label, 'no baseline', ''];
  return [label, `${UNITS[unit](one[unit])} / ${UNITS[unit](other[unit])}`, `${(one[unit] / other[unit]).toFixed(2)}×`];
}

const peak = (label, { mebibytes }) => [label, UNITS.mebibytes(mebibytes), ''];
const table = (headings, rows) =>
  console.log(
    `${[headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}\n`,
  );

console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}. Medians of ${rounds} rounds.\n`,
);
table(
  ['Measure', 'Figures', 'Ratio'],
  [
    ratio('1M members: the baseline against Lastro', numpy, found.million),
    ...(other ? [ratio(`1M members, against ${other}`, found.million, found.other)] : []),
    ratio(
      "The valuation stage, in one thread, against the baseline's",
      { seconds: stage.value },
      numpy && { seconds: numpy.value },
    ),
    peak(`Peak memory at 1M${numpy ? ` (the baseline's is ${UNITS.mebibytes(numpy.mebibytes)})` : ''}`, found.million),
    ratio('Peak memory: 10M against 1M', found.tenMillion, found.million, 'mebibytes'),
    ratio('Time: 10M against 1M', found.tenMillion, found.million),
    ratio('One worker against two, at 1M', found.oneWorker, found.twoWorkers),
    ratio('The same at 10M', found.tenMillionAlone, found.tenMillion),
    ratio('The same at 1M with ten scenarios', found.scenariosAlone, found.scenarios),
    ratio('Four methods against `puc`', found.four, found.million),
    ratio('`public-servants` against final pay, `puc`', found.servants, found.million),
    ratio('The same with four methods', found.servantsFour, found.four),
    ratio('`generational` against final pay, `puc`', found.generational, found.million),
    ratio('The same with four methods', found.generationalFour, found.four),
    ...REAL_PLANS.map((name) =>
      ratio(`The real plan \`${name}\` against final pay, \`puc\``, found[name], found.million),
    ),
    ratio('The base and ten scenarios against the base', found.scenarios, found.million),
    ratio("100,000 members from XLSX against the baseline's 1M", found.workbook, numpy),
    peak('Peak memory for that workbook', found.workbook),
    ratio('A study of 1M lives over five years against valuing 1M', found.study, found.million),
    peak('Peak memory for that study', found.study),
    ratio('A forecast of 100,000 members against their valuation', found.forecast, found.beforeForecast),
    peak('Peak memory for that forecast', found.forecast),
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
