import { open, stat } from 'node:fs/promises';
import { say } from '../../messages/catalogue.js';
import { csvSource } from './csv-source.js';
import { failChanged, refuseFile, refuseUnreadable, type Origin } from './faults.js';
import type { ReadOptions, Source } from './source.js';

const HEAD_BYTES = 1 << 16;

/** A CSV file as one source, or a workbook as one for each sheet. The content decides which it is, not the name. */
export async function openSources(file: string, options: ReadOptions = {}): Promise<Source[]> {
  const origin = { file };
  const stats = await stat(file).catch((error) => refuseUnreadable(origin, error));
  if (!stats.isFile()) refuseFile(origin, say.input.notAFile());
  const blame = async (error: unknown): Promise<never> => {
    const now = await stat(file).catch(() => undefined);
    if (now?.size !== stats.size || now.mtimeMs !== stats.mtimeMs) failChanged(origin);
    throw error;
  };
  const sources = await sourcesIn(origin, stats.size, options).catch(blame);
  // A file that is cut short or replaced during the run looks damaged, which would send its user to mend it.
  for (const source of sources) {
    const { blocks } = source;
    source.blocks = async function* () {
      try {
        yield* blocks();
      } catch (error) {
        await blame(error);
      }
    };
  }
  return sources;
}

async function sourcesIn(origin: Origin, size: number, options: ReadOptions): Promise<Source[]> {
  const { file } = origin;
  const head = await readHead(file).catch((error) => refuseUnreadable(origin, error));
  const signature = head.toString('hex', 0, 4);
  if (signature === '504b0304') return (await import('./xlsx/workbook.js')).xlsxSources(origin);
  if (signature === 'd0cf11e0') return (await import('./xls-source.js')).xlsSources(origin, size);
  if (signature === '25504446') refuseFile(origin, say.input.notATable({ sign: 'PDF' }));
  if (signature.startsWith('1f8b')) refuseFile(origin, say.input.notATable({ sign: 'gzip' }));
  return [csvSource(file, head, size, options)];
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
