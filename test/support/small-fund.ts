import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';

/** Nobody dies before 110, so that a temporary pension is worth an annuity certain. */
export const TABLE = `age,qx\n${Array.from({ length: 111 }, (_, age) => `${age},${+(age === 110)}\n`).join('')}`;

export const BASIS = {
  name: 'Small fund',
  economy: { discount_rate: 0.25 },
  payments: { per_year: 1, frequency: 1 },
  mortality: { healthy: 'life.csv' },
};

/** Pensioners with two yearly payments left. At 25% they are worth `WORTH` times their benefits. */
export const pensioners = (...benefits) =>
  `id,status,sex,age,benefit,end_age\n${benefits.map((benefit, row) => `p${row + 1},retired,F,70,${benefit},72\n`).join('')}`;

export const WORTH = 1 + 1 / 1.25;

export const sha256 = (content) => createHash('sha256').update(content).digest('hex');

/** The hash of every file in a folder and the name of every folder, hidden ones too. */
export function snapshot(folder) {
  const hashOf = (path) => (statSync(path).isFile() ? sha256(readFileSync(path)) : 'folder');
  return Object.fromEntries(readdirSync(folder, { recursive: true }).map((name) => [name, hashOf(join(folder, name))]));
}

/** Replaces text in a file, which must have it. */
export function edit(file, from, to) {
  const text = readFileSync(file, 'utf8');
  expect(text).toMatch(from);
  writeFileSync(file, text.replace(from, to));
}
