// Runs the stages of a valuation one after another in a single thread, and prints the seconds that each took as JSON.
// Beside them: what it takes just to read, hash and write the same bytes. Usage: node stages.js CONFIG ROSTER FOLDER
import { createHash } from 'node:crypto';
import { closeSync, fdatasyncSync, mkdirSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [file, roster, folder] = process.argv.slice(2);
const seconds = {};
const enter = (stage, started) => (seconds[stage] = (seconds[stage] ?? 0) + (performance.now() - started) / 1000);

function timed(stage, work) {
  const started = performance.now();
  const result = work();
  if (result instanceof Promise) return result.finally(() => enter(stage, started));
  enter(stage, started);
  return result;
}

const built = (path) => import(`../../dist/${path}.js`);
const { loadConfig } = await built('pipeline/stages/config/load');
const { readRoster } = await built('pipeline/stages/roster/read-roster');
const { parseChunk } = await built('pipeline/stages/roster/rows/parse-chunk');
const { Valuer } = await built('src/fund/valuer');
const { Tally } = await built('src/fund/tally');
const { MembersCsv } = await built('pipeline/stages/valuation/members-csv');
const { csvDialect } = await built('pipeline/io/output/csv');
const { HashedFile } = await built('pipeline/io/output/hashed-file');
const { buildServiceTables } = await built('pipeline/stages/service-tables/service-tables');
const { valueFund } = await built('pipeline/stages/valuation/value-fund');
const { writeReports } = await built('pipeline/stages/reports/write-reports');

mkdirSync(folder, { recursive: true });
const config = await timed('config', () => loadConfig(file, { roster }));
const [valuer, tally] = timed('value', () => [new Valuer(config.basis), new Tally(config.basis)]);
const csv = new MembersCsv(csvDialect('en'), valuer.layout.columns.length, config.basis.ages);
const members = new HashedFile(join(folder, 'members.csv'));
const room = new Uint8Array(1 << 26);
const screening = await timed('roster', () =>
  readRoster(config.roster, {
    inFlight: 1,
    begin() {},
    async process(chunk) {
      const { members: batch, findings } = timed('parse', () => parseChunk(chunk));
      const valued = timed('value', () => valuer.value(batch));
      timed('value', () => tally.add(valued.tally));
      const bytes = timed('format', () => csv.rows(batch, valued.figures, room));
      timed('write', () => members.write(bytes));
      return { findings };
    },
    accept() {},
  }),
);
members.close();
seconds.read = seconds.roster - seconds.parse - seconds.value - seconds.format - seconds.write;
const valued = { tallies: [tally], groups: [], screening, texts: new Map() };
const valuation = timed('cashFlows', () => valueFund(config, valued, buildServiceTables(config, valued)));
await timed('reports', () => writeReports(folder, valuation));

// A block at a time through one buffer, as fresh memory would cost more than the reading.
const block = room.subarray(0, 1 << 20);
const copy = openSync(join(folder, 'copy'), 'w');
for (const path of [roster, join(folder, 'members.csv')]) {
  const [source, hash] = [openSync(path), createHash('sha256')];
  for (let length; (length = timed(path === roster ? 'bareRead' : 'readBack', () => readSync(source, block))) > 0;) {
    timed('bareHash', () => hash.update(block.subarray(0, length)));
    if (path !== roster) timed('bareWrite', () => writeFileSync(copy, block.subarray(0, length)));
  }
}
timed('bareFlush', () => fdatasyncSync(copy));
closeSync(copy);
rmSync(folder, { recursive: true });
console.log(JSON.stringify(seconds));
