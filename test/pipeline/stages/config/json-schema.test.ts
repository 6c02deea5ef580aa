import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { jsonSchema } from '../../../../pipeline/stages/config/json-schema.js';
import { loadConfig } from '../../../../pipeline/stages/config/load.js';
import { project, readJson } from '../../../support/files.js';

const published = readJson(project('config/schema.json'));
const accepts = (config) => z.fromJSONSchema(published).safeParse(config).success;

it('config/schema.json is what "npm run schema" writes', () => {
  expect(published).toEqual(JSON.parse(JSON.stringify(jsonSchema())));
});

it.each(readdirSync(project('config')).filter((name) => name.endsWith('.yaml')))(
  '%s fits it, and loads without a warning',
  async (name) => {
    expect(accepts(parse(readFileSync(project('config', name), 'utf8')))).toBe(true);
    expect((await loadConfig(project('config', name))).warnings).toEqual([]);
  },
);

it.each(['career-average', 'indemnity', 'rpps', 'teachers'])(
  'the plan %s fits it, and loads without a warning',
  async (name) => {
    const file = project('test/plans', name, 'valuation.yaml');
    expect(accepts(parse(readFileSync(file, 'utf8')))).toBe(true);
    expect((await loadConfig(file)).warnings).toEqual([]);
  },
);

it('accepts a file that holds only changes', () => {
  expect(accepts({ extends: 'base.yaml', assets: null, mortality: { healthy: { scale: 0.9 } } })).toBe(true);
  const changes = { tables: { a: null, b: { between: 'linear' } }, mortality: { healthy: { cases: { x: null } } } };
  expect(accepts({ scenarios: { a: changes } })).toBe(true);
});

it.each([
  [{ economy: { discount: 0.04 } }],
  [{ economy: { discount_rate: 4.5 } }],
  [{ tables: { a: { between: 'cubic' } } }],
  [{ plan: { benefits: { a: { attribution: { until: 10 } } } } }],
  [{ scenarios: { a: { roster: 'b.csv' } } }],
])('refuses %j', (config) => expect(accepts(config)).toBe(false));
