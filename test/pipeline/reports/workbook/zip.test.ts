import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { zip, ZipEntry } from '../../../../pipeline/reports/workbook/zip.js';

it('makes a file that another library opens, with entries of no, one and many pieces', () => {
  const texts = {
    empty: [],
    'a/short.xml': ['pensão 😀'],
    long: Array.from({ length: 300_000 }, (_, row) => `<é r="${row}"/>`),
  };
  const entries = Object.entries(texts).map(([name, parts]) => {
    const entry = new ZipEntry();
    parts.forEach((part) => entry.write(part));
    entry.end();
    return [name, entry];
  });
  expect(entries[2][1].packed.length).toBeGreaterThan(2);
  const opened = unzipSync(zip(new Map(entries)));
  expect(Object.keys(opened)).toEqual(Object.keys(texts));
  for (const [name, parts] of Object.entries(texts))
    expect(Buffer.from(opened[name]).equals(Buffer.from(parts.join(''))), name).toBe(true);
});
