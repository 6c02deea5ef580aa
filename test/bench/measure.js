import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { BASELINE, FOLDER, project } from './inputs.js';

const OUT = join(FOLDER, 'out');

/** A whole process, from its start to its exit. */
function timed(command, args) {
  rmSync(OUT, { recursive: true, force: true });
  const started = performance.now();
  const { status, stdout, stderr, output } = spawnSync(command, args, {
    encoding: 'utf8',
    cwd: project(),
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stderr}`);
  return { seconds, mebibytes: Number(output[3]) / 1024, stdout };
}

/** One of Lastro's commands, from the build in `checkout`. */
function launch(checkout, words) {
  const command = [resolve(checkout, 'dist/pipeline/launch.cjs'), ...words];
  return timed(process.execPath, ['--require', project('test/bench/peak-memory.cjs'), ...command]);
}

export function lastro(...words) {
  const { seconds, mebibytes } = launch(project(), words);
  return { seconds, mebibytes };
}

/** A command that writes a folder. */
export const writing = (...words) => lastro(...words, '--out', OUT, '--quiet');

export const value = (...given) => valueIn(project(), ...given);

export function valueIn(checkout, config, roster, ...flags) {
  const { stdout, ...result } = launch(checkout, [
    'value',
    config,
    '--roster',
    roster,
    '--out',
    OUT,
    '--json',
    ...flags,
  ]);
  return { ...result, pvfb: JSON.parse(stdout).totals.pvfb };
}

export function bareImports() {
  return {
    seconds: timed(process.execPath, ['--input-type=module', '-e', "import 'exceljs'; import 'arquero';"]).seconds,
  };
}

export function stages(config, roster) {
  return JSON.parse(timed(process.execPath, [project('test/bench/stages.js'), config, roster, OUT]).stdout);
}

/** A Python that has NumPy and pandas, if there is one. */
export function findPython() {
  return ['python3', '/usr/bin/python3', 'python'].find(
    (python) => spawnSync(python, ['-c', 'import numpy, pandas']).status === 0,
  );
}

const WITH_PEAK_MEMORY = `
import os, resource, runpy, sys
sys.argv = sys.argv[1:]
runpy.run_path(sys.argv[0])
os.write(3, b"%d" % (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // (1024 if sys.platform == "darwin" else 1)))`;

export function baseline(python, roster) {
  const { stdout, ...result } = timed(python, [
    '-c',
    WITH_PEAK_MEMORY,
    join(BASELINE, 'numpy_valuation.py'),
    roster,
    OUT,
  ]);
  const [read, value, write, pvfb] = stdout.match(/\d+\.\d+/g).map(Number);
  return { ...result, read, value, write, pvfb };
}

/** How many other measures come between two of the yardstick. */
const BETWEEN = 8;

/**
 * The median of each figure of each measure. Rounds take the measures in turn, so that a slow spell falls on all.
 * @param yardstick The name of the one that most ratios are against. It is taken again and again through each round.
 */
export function medians(measures, rounds, yardstick) {
  const samples = Object.fromEntries(Object.keys(measures).map((name) => [name, []]));
  for (let round = 1; round <= rounds; round++) {
    console.error(`Round ${round} of ${rounds}`);
    const others = Object.keys(measures).filter((name) => name !== yardstick);
    const order = others.flatMap((name, at) => (at % BETWEEN === 1 ? [name, yardstick] : [name]));
    for (const name of order) samples[name].push(measures[name]());
  }
  rmSync(OUT, { recursive: true, force: true });
  const median = (results, figure) =>
    results.map((result) => result[figure]).sort((one, other) => one - other)[results.length >> 1];
  const summarise = (results) =>
    Object.fromEntries(Object.keys(results[0]).map((figure) => [figure, median(results, figure)]));
  return Object.fromEntries(Object.entries(samples).map(([name, results]) => [name, summarise(results)]));
}
