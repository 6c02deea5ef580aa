import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadConfig } from '../../pipeline/stages/config/load.js';
import { configSchema } from '../../pipeline/stages/config/schema.js';
import { folderWith, project } from '../support/files.js';

const page = (name) => readFileSync(project('docs', `${name}.md`), 'utf8');
const examples = (name) => [...page(name).matchAll(/```yaml\n(.*?)```/gs)].map(([, text]) => text);

function keysOf(schema, prefix = '') {
  const { shape } = schema.out ?? schema;
  return shape ? Object.entries(shape).flatMap(([key, part]) => keysOf(part, `${prefix}.${key}`)) : [prefix.slice(1)];
}

it('docs/config.md lists every key', () => {
  const keys = keysOf(configSchema);
  expect(keys).toContain('plan.in_payment.start_age');
  // The terms of a pension are listed once, for benefits and for pensions in payment.
  const listed = keys.map((key) => key.replace('plan.in_payment.', ''));
  expect(listed.filter((key) => !page('config').includes(`\`${key}\``))).toEqual(['$schema']);
});

const [smallest] = examples('config');
const [scenarios, nextYear] = examples('scenarios');

it.each([
  ['the smallest config', smallest],
  ['formulas', smallest + examples('formulas')[0]],
  ['scenarios', `extends: ../2024/valuation.yaml\n${scenarios}`],
  ['inheritance', nextYear],
])('the example of %s loads without a warning', async (_, text) => {
  const parent = readFileSync(project('config/example.yaml'));
  const folder = folderWith({ '2024/valuation.yaml': parent, '2025/valuation.yaml': text });
  expect((await loadConfig(join(folder, '2025/valuation.yaml'))).warnings).toEqual([]);
});
