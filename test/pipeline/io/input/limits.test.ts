import { spawnSync } from 'node:child_process';
import { appendFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { CLI } from '../../../support/cli.js';
import { folderWith } from '../../../support/files.js';
import { lines, xlsx } from '../../../support/rosters.js';
import { SMALLEST_CONFIG } from '../../../support/valuing.js';

const HEADINGS = ['id', 'status', 'sex', 'age', 'benefit'];
const START = lines(HEADINGS, '1,retired,F,70,100');
const MIB = 1 << 20;

/** A workbook whose index of parts says that its last, the sheet, unpacks to `size` bytes. */
function declaring(bytes, size) {
  const zip = Buffer.from(bytes);
  zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
  return zip;
}

const padded = () => zipSync({ ...unzipSync(xlsx({ A: [HEADINGS] })), 'xl/sheet0.xml': Buffer.alloc(70 * MIB, ' ') });

it.each([
  ['a line that never ends', () => START + 'x'.repeat(3 * MIB), /:3: error: .*limit of 1 MiB/, 200 * MIB],
  ['a quote that never closes', () => `${START}"${'x\n'.repeat(2 * MIB)}`, /:3: error: .*quotation mark/],
  ['too many columns', () => START + ','.repeat(20_000), /:3: error: .*limit of 16384 columns/],
  ['a cell past the last column', () => xlsx({ A: '<row><c r="ZZZZZZ1"><v>1</v></c></row>' }), /16384 columns/],
  ['a row past the last', () => xlsx({ A: '<row r="2000000000"><c><v>1</v></c></row>' }), /damaged/],
  ['an endless cell', () => xlsx({ A: [['x'.repeat(8 * MIB)]] }), /limit of 1 MiB/],
  ['a workbook that unpacks to 4 GB', () => declaring(xlsx({ A: [HEADINGS] }), 4e9), /limit of 2048 MiB/],
  ['a workbook packed a thousandfold', padded, /limit of 64 MiB/],
  ['a workbook that understates its size', () => declaring(padded(), 1000), /damaged/],
])('value refuses %s under a cap on memory and time', (_, content, message, size) => {
  const folder = folderWith({ 'config.json': JSON.stringify(SMALLEST_CONFIG), 'roster.csv': content() });
  if (size) {
    // A sparse file is quick to make, and as text it would not fit the heap.
    truncateSync(join(folder, 'roster.csv'), size);
    appendFileSync(join(folder, 'roster.csv'), '\n');
  }
  // The heap's own limit does not count buffers, so the system's limit on data is set too where there is one.
  const node = [
    process.execPath,
    '--max-old-space-size=128',
    CLI,
    'value',
    'config.json',
    '--out',
    'out',
    '--workers',
    '1',
  ];
  const capped = ['sh', '-c', 'ulimit -d 800000 && ulimit -t 20 && exec "$@"', 'sh', ...node];
  const [command, ...args] = process.platform === 'linux' ? capped : node;
  const { status, stderr } = spawnSync(command, args, { cwd: folder, encoding: 'utf8', timeout: 120_000 });
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
