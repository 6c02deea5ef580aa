import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runValuation } from '../../../../pipeline/index.js';
import { openRun } from '../../../../pipeline/stages/config/saved/open-run.js';
import { verify } from '../../../../pipeline/commands/verify/verify.js';
import { lastro } from '../../../support/cli.js';
import { folderWith, readJson } from '../../../support/files.js';
import { sha256 } from '../../../support/small-fund.js';
import { changeManifest, copyOf } from './runs.js';

// Users' archives are like this folder, and cannot be written again. If a test here fails, mend the code, not the folder.
describe('a run folder of format 1', () => {
  const folder = join(import.meta.dirname, 'format-1');

  test('is as it was written', () => {
    expect(sha256(readFileSync(join(folder, 'manifest.json')))).toBe(
      '6c470161481a9c48df1ef46c7137057aaa8747a81bf1b8268f466aec6fd20e5a',
    );
  });

  test('opens whole', async () => {
    const { manifest, config } = await openRun(folder);
    expect(manifest).toEqual(readJson(join(folder, 'manifest.json')));
    expect(config.settings).toMatchObject({ valuation_date: '2025-12-31', language: 'pt-BR', assets: 1_500_000 });
    expect(config.basis.plan.benefits.map(({ name }) => name)).toEqual(['aposentadoria', 'peculio']);
    expect(config.scenarios).toHaveLength(11);
  });

  test('verifies, and says that its workbook was checked by hash', () => {
    const ended = lastro(['verify', folder]);
    expect(ended).toMatchObject({ status: 0, stdout: expect.stringContaining('apenas pelo hash'), stderr: '' });
  });

  test('is version 1 of the method and of the input, which its config could not say', async () => {
    const { manifest, config } = await openRun(folder);
    expect(manifest.config).not.toHaveProperty('method_version');
    expect(config.settings).toMatchObject({ method_version: 1, input_version: 1 });
  });

  test('is repeated as version 1, into a folder of format 2 that says so and verifies', async () => {
    const out = join(folderWith(), 'again');
    const { totals } = await runValuation(join(folder, 'inputs/valuation.json'), { out });
    for (const [name, saved] of Object.entries(readJson(join(folder, 'summary.json')).totals))
      expect(totals[name], name).toBeCloseTo(saved, 5);
    expect(readJson(join(out, 'manifest.json'))).toMatchObject({
      format: 2,
      config: { method_version: 1, input_version: 1 },
    });
    expect((await verify(out)).differences).toEqual([]);
  });

  test('would not verify as version 2', async () => {
    const relabelled = copyOf(folder);
    changeManifest(relabelled, (manifest) => (manifest.format = 2));
    const { differences } = await verify(relabelled);
    expect(differences.map(({ file }) => basename(file))).toContain('members.csv');
  });

  test('can be replaced by a new run', () => {
    const out = copyOf(folder);
    expect(lastro(['value', join(folder, 'inputs/valuation.json'), '--out', out]).status).toBe(3);
  });
});

describe('a run folder of format 2', () => {
  const folder = join(import.meta.dirname, 'format-2');

  test('is as it was written', () => {
    expect(sha256(readFileSync(join(folder, 'manifest.json')))).toBe(
      '40c401354be5da8b55143de5ba0b4e9b93b7fea30951859a414dd7d7f805b8e9',
    );
  });

  test('opens as version 2, and verifies with its rejected and excluded rows', async () => {
    const { manifest, config } = await openRun(folder);
    expect(config.settings).toMatchObject({ method_version: 2, input_version: 2 });
    expect(manifest.outputs.map(({ file }) => file)).toEqual(expect.arrayContaining(['rejected.csv', 'excluded.csv']));
    expect(await verify(folder)).toMatchObject({ recomputed: true, differences: [] });
  });
});
