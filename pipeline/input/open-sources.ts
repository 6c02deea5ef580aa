import { open, stat } from 'node:fs/promises';
import { csvSource } from './csv-source.js';
import { refuseFile, refuseUnreadable } from './faults.js';
import type { ReadOptions, Source } from './source.js';

const HEAD_BYTES = 1 << 16;

/** A CSV file as one source, or a workbook as one for each sheet. The content decides which it is, not the name. */
export async function openSources(file: string, options: ReadOptions = {}): Promise<Source[]> {
  const origin = { file, language: options.language };
  const failed = (error: unknown): never => refuseUnreadable(origin, error);
  const stats = await stat(file).catch(failed);
  if (!stats.isFile()) refuseFile(origin, 'notAFile');
  const head = await readHead(file).catch(failed);
  const signature = head.toString('hex', 0, 4);
  if (signature === '504b0304') return (await import('./xlsx/workbook.js')).xlsxSources(origin);
  if (signature === 'd0cf11e0') return (await import('./xls-source.js')).xlsSources(origin, stats.size);
  if (signature === '25504446') refuseFile(origin, 'notATable', 'PDF');
  if (signature.startsWith('1f8b')) refuseFile(origin, 'notATable', 'gzip');
  return [csvSource(file, head, stats.size, options)];
}

async function readHead(file: string): Promise<Buffer> {
  const handle = await open(file);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}
