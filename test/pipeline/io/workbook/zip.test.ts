import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { afterEach, expect, it, vi } from 'vitest';
import { fromBuffer } from 'yauzl';
import { ZipFile } from '../../../../pipeline/io/workbook/zip.js';

afterEach(() => vi.unstubAllEnvs());

function zipOf(texts) {
  const zip = new ZipFile();
  // The entries are open together and end in reverse, as a sheet's may.
  const entries = Object.entries(texts).map(([name, parts]) => [zip.add(name), parts]);
  for (const [entry, parts] of entries.reverse()) {
    parts.forEach((part) => entry.write(part));
    entry.end();
  }
  return zip.close();
}

it('makes a file that another library opens, with entries of no, one and many pieces', async () => {
  const texts = {
    empty: [],
    'a/short.xml': ['pensão 😀'],
    long: Array.from({ length: 300_000 }, (_, row) => `<é r="${row}"/>`),
    noise: Array.from({ length: 60_000 }, (_, row) => createHash('sha256').update(`${row}`).digest('base64')),
  };
  const file = await promisify(fromBuffer)(await zipOf(texts), { lazyEntries: true });
  expect(file.entryCount).toBe(4);
  for (const [name, parts] of Object.entries(texts)) {
    const entry = await new Promise((resolve) => file.once('entry', resolve).readEntry());
    const content = await buffer(await promisify(file.openReadStream.bind(file))(entry));
    const expected = Buffer.from(parts.join(''));
    expect([entry.fileName, entry.crc32, content.equals(expected)]).toEqual([name, crc32(expected), true]);
  }
});

it('gives the same bytes in any time zone', async () => {
  const [west, east] = ['America/Sao_Paulo', 'Pacific/Auckland'].map((zone) => {
    vi.stubEnv('TZ', zone);
    return zipOf({ a: ['text'] });
  });
  expect(await west).toEqual(await east);
});
