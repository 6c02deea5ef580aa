// Configs as they come from mail, Word and Windows.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readLayer } from '../../../../pipeline/stages/config/layer.js';
import { runValuation } from '../../../../pipeline/index.js';
import { verify } from '../../../../pipeline/commands/verify/verify.js';
import { folderWith } from '../../../support/files.js';
import { BASIS, pensioners, TABLE } from '../../../support/small-fund.js';

const read = (text, options) => readLayer(join(folderWith({ 'fund.yaml': text }), 'fund.yaml'), options).data;

describe('what an editor does not show', () => {
  const PLAIN = 'name: Fundo teste\neconomy:\n  discount_rate: 0.045\n';

  it.each([
    ['a no-break space after a colon', PLAIN.replaceAll(': ', ':\u00a0')],
    ['no-break spaces that indent', PLAIN.replace('  ', '\u00a0\u00a0')],
    ['a thin space after a number', PLAIN.replace('45', '45\u2009')],
    ['carriage returns alone', PLAIN.replaceAll('\n', '\r')],
    ['Unicode line ends', PLAIN.replaceAll('\n', '\u2028')],
    ['zero-width marks', PLAIN.replace('economy', '\ufeffeco\u200bnomy').replace('0.0', '\u200e0.0')],
  ])('changes nothing: %s', (_, text) => {
    expect(read(text)).toEqual({ name: 'Fundo teste', economy: { discount_rate: 0.045 } });
  });

  it('stays inside a name, and in the copies of old run folders', () => {
    expect(read('roster: meu\u00a0cadastro.csv').roster).toBe('meu\u00a0cadastro.csv');
    expect(read('name: a\u00adb', { verbatim: true }).name).toBe('a\u00adb');
  });
});

describe('a Windows path', () => {
  it.each([
    ['roster: "C:\\Users\\ana\\cadastro.csv"', 'C:/Users/ana/cadastro.csv'],
    ['mortality:\n  healthy: "tabuas\\q.csv"', 'tabuas/q.csv'],
    ['mortality:\n  healthy: "tabuas\\new.csv"', 'tabuas/new.csv'],
    ['roster: ["dados\\ativos.xlsx"]', 'dados/ativos.xlsx'],
    ['roster: "dados\\"\nname: Fundo', 'dados/'],
    ['extends: "..\\base.yaml"', '../base.yaml'],
  ])('in double quotes gets advice about them: %j', (text, path) => {
    expect(() => read(text)).toThrow(`Write the path with forward slashes, as "${path}", or in single quotes.`);
  });

  it('may have its backslashes doubled', () => expect(read('roster: "dados\\\\a.csv"').roster).toBe('dados\\a.csv'));

  it('is valued and verified on any system', async () => {
    const root = folderWith({
      'base/basis.json': JSON.stringify({ ...BASIS, mortality: { healthy: '..\\tabuas\\q.csv' } }),
      'tabuas/q.csv': TABLE,
      'dados/people.csv': pensioners(1000, 2000),
      'fund.yaml': `extends: base\\basis.json
valuation_date: 2025-12-31
roster: [{ file: '.\\dados\\people.csv' }]
scenarios:
  long: { mortality: { healthy: { table: tabuas\\q.csv, continue_with: at-2000-basic-male } } }
`,
    });
    const out = join(folderWith(), 'run');
    await runValuation(join(root, 'fund.yaml'), { out });
    expect((await verify(out)).differences).toEqual([]);
  });
});
